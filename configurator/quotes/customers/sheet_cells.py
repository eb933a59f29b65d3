"""The columns of a list of customers, and how each cell is read. Faults are in English."""

import re
from collections.abc import Callable
from decimal import Decimal
from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.db import models
from django.utils import translation

from catalog.mail_addresses import one_address, validate_address
from catalog.pasted_text import as_seen
from catalog.spreadsheets.cells import as_shown, decimal_of, text_of
from catalog.spreadsheets.headings import squeezed
from catalog.spreadsheets.workbooks.sheets import SheetNumber
from catalog.spreadsheets.writing import plain
from configurator.accounts.roles import USE_DESK, users_who_may
from configurator.quotes.customers.addresses import PARTS, country_in
from configurator.quotes.models import Customer
from configurator.quotes.models.customers import DETAILS
from configurator.services.language.wording import LANGUAGES

COLUMNS: dict[str, Any] = {
    **{name: Customer._meta.get_field(name) for name in DETAILS},
    **{name: models.CharField(verbose_name=name) for name in ("agent", *PARTS)},
}
_OTHER_WORDS = {"language": {"german": "de", "englisch": "en", "d": "de", "e": "en"}}
_NOTHING = re.compile(r"[-–—]+|n/a|k\. ?a\.", re.IGNORECASE)
_ERROR = re.compile(r"#(?:[A-ZÄÖÜ/0]+[!?]|N/A|NV|ERROR)|Err:\d+")


def _text(cell: object) -> str:
    typed = text_of(cell)
    if _NOTHING.fullmatch(typed):
        return ""
    if _ERROR.fullmatch(typed):
        raise ValidationError(f"The cell holds the spreadsheet's error {typed}.")
    is_rounded = isinstance(cell, float) and abs(cell) >= 1e15
    if is_rounded or re.fullmatch(r"\d[.,]\d+E\+\d+", typed):
        raise ValidationError(f"The spreadsheet has rounded this to {typed[:40]}. Type it as text.")
    if isinstance(cell, SheetNumber):
        if cell.label:
            raise ValidationError("Its number format adds to this cell. Type it as text.")
        typed = plain(as_shown(cell))
        return typed.zfill(min(cell.least_digits, 40)) if typed.isdecimal() else typed
    # Some programs write every number with a decimal.
    return re.sub(r"^(\d{3,})[.,]0$", r"\1", typed)


def _one_line(cell: object) -> str:
    return as_seen(" ".join(_text(cell).split()))


def _name(cell: object) -> str:
    if not (name := _one_line(cell)):
        raise ValidationError("A customer needs a name.")
    return name


def _address(cell: object) -> str:
    return "\n".join(line.strip() for line in _text(cell).splitlines())


def _email(cell: object) -> str:
    if address := one_address(_text(cell)):
        try:
            validate_address(address)
        except ValidationError:
            raise ValidationError(f"“{address[:60]}” is not one email address.") from None
    return address


def _country(cell: object) -> str:
    typed = _one_line(cell)
    if typed and not country_in(typed):
        raise ValidationError(f"“{typed[:40]}” is no country. Give its two letters, such as DE.")
    return country_in(typed)


def _currency(cell: object) -> str:
    return _one_line(cell).upper().replace("€", "EUR")


def _percent(cell: object) -> Decimal:
    shown = text_of(cell)
    if isinstance(cell, SheetNumber):
        if cell.label not in ("", "%"):
            raise ValidationError("This is no percentage.")
        return Decimal(plain(decimal_of(as_shown(cell), None) * 100**cell.is_percentage))
    typed = "" if _NOTHING.fullmatch(shown) else shown.removesuffix("%").strip()
    # Up to 100, a mark can only be a decimal one.
    return Decimal(plain(decimal_of(typed.replace(",", "."), ".") if typed else 0))


def _choice(column: str) -> Callable[[object], str]:
    field, keys = COLUMNS[column], dict(_OTHER_WORDS.get(column, {}))
    for language in LANGUAGES:
        with translation.override(language):
            keys |= {squeezed(word): key for key, label in field.choices for word in (key, label)}

    def read(cell: object) -> str:
        typed = _one_line(cell)
        if typed and squeezed(typed) not in keys:
            allowed = ", ".join(key for key, _ in field.choices)
            raise ValidationError(f"“{typed[:40]}” is none of {allowed}.")
        return keys.get(squeezed(typed), "")

    return read


def _agent() -> Callable[[object], object]:
    agents = {user.username.casefold(): user for user in users_who_may(USE_DESK)}
    owners = Customer.objects.exclude(owner=None).values("owner")
    # Who has left may still be named, so that an export can be read back.
    former = User.objects.filter(pk__in=owners)
    agents |= {user.username.casefold(): user for user in former}

    def read(cell: object) -> object:
        name = _one_line(cell)
        if name and name.casefold() not in agents:
            raise ValidationError(f"“{name[:40]}” is not the user name of an agent or a manager.")
        return agents.get(name.casefold())

    return read


def cell_readers() -> dict[str, Callable[[object], Any]]:
    readers: dict[str, Callable[[object], Any]] = dict.fromkeys(COLUMNS, _one_line)
    return readers | {
        "name": _name,
        "address": _address,
        "email": _email,
        "country": _country,
        "currency": _currency,
        "discount_percent": _percent,
        "agent": _agent(),
        **{column: _choice(column) for column in ("language", "unit_system", "tax_treatment")},
    }
