"""Filters for quotes, on the desk and in the letter."""

from decimal import Decimal

from babel import Locale
from babel.numbers import format_decimal
from django import template
from django.contrib.auth.models import User
from django.urls import reverse
from django.utils.formats import localize
from django.utils.html import format_html

from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.access import may_open
from configurator.quotes.customers.addresses import town_in
from configurator.quotes.field_words import label_of
from configurator.quotes.issuing import approvals
from configurator.quotes.issuing.layout import Section
from configurator.quotes.models import Customer, Enquiry, Quote, QuoteLine
from configurator.quotes.models.quotes import fields_where
from configurator.quotes.models.stored_json import LineTexts
from configurator.quotes.pricing import money as amounts
from configurator.quotes.templatetags.directions import typed_words
from configurator.services.addresses import address, answers_query
from configurator.services.language.wording import current_wording
from configurator.services.results.result_json import stored_verdict
from configurator.sizing.basics.status import Status

register = template.Library()


@register.filter
def money(amount: Decimal | str | None, currency: str) -> str:
    if amount is None or amount == "":
        return "–"
    return amounts.shown(Decimal(amount), currency, current_wording().language)


@register.filter
def bracketed(amount: str, is_left_out: object) -> str:
    """An amount that is not in the total stands in brackets."""
    return f"({amount})" if is_left_out else amount


@register.filter
def rate(percent: Decimal) -> str:
    number = format(amounts.without_padding(percent), "f").replace(
        ".", current_wording().decimal_mark
    )
    return f"{number}\N{NO-BREAK SPACE}%"


@register.filter
def quantity(number: int | Decimal) -> str:
    """With every decimal that it has, since the line's net is worked from them."""
    return format_decimal(number, locale=current_wording().language)


@register.filter
def country_name(code: str) -> str:
    return str(Locale(current_wording().language).territories.get(code, code))


@register.filter
def worded(line: QuoteLine) -> LineTexts | None:
    return line.texts.get(current_wording().language)


@register.filter
def listed_fields(quote: Quote) -> list[tuple[object, str]]:
    """Returns label and words of each filled field that stands below the totals."""
    return [
        (field.verbose_name, str(dict(field.flatchoices).get(value, localize(value))))
        for field in fields_where(lambda use: use.listed)
        if (value := field.value_from_object(quote)) not in field.empty_values
    ]


@register.filter
def run_on(details: list[str]) -> str:
    """Semicolons part the details, except after one that ends as a sentence."""
    parted = [detail if detail.endswith(".") else f"{detail};" for detail in details[:-1]]
    return " ".join([*parted, *details[-1:]])


@register.filter
def as_status(key: str) -> Status:
    return Status[key.upper()]


register.filter(stored_verdict)
register.filter(town_in)


@register.simple_tag
def any_discount(rows: list[Section | tuple[QuoteLine, object]]) -> bool:
    """Programs may still pass pairs that start with a line."""
    lines = (row.block.lines if isinstance(row, Section) else row[:1] for row in rows)
    return any(line.discount_percent for each in lines for line in each)


@register.simple_tag
def any_option(sections: list[Section]) -> bool:
    return any(section.instead_of or section.tiers for section in sections)


@register.filter
def customer_label(column: str) -> str:
    return label_of(Customer, "owner" if column == "agent" else column)


@register.filter
def sizing_address(line: QuoteLine) -> str:
    return address("result", answers_query(line.sizing["answers"])) if line.sizing else ""


@register.simple_tag
def waiting_approvals(user: User) -> int:
    return approvals.waiting().count() if user.has_perm(MANAGE_DESK) else 0


@register.simple_tag
def desk_link(user: User, row: Customer | Enquiry | Quote, label: object = "") -> str:
    """Only the words where the row is a colleague's, since a link would lead nowhere."""
    if not may_open(user, row):
        return format_html("{}", typed_words(label or row))
    address = reverse(f"desk:{row._meta.model_name}", args=[row.pk])
    return format_html('<a href="{}">{}</a>', address, typed_words(label or row))
