"""Customers as a spreadsheet: their export, and the plan of an import."""

import copy
import hashlib
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from django.contrib.auth.base_user import AbstractBaseUser
from django.core.exceptions import ValidationError
from django.db import transaction
from django.utils import translation

from catalog.models import Revision
from catalog.spreadsheets.faults import Fault, refused
from catalog.spreadsheets.headings import COMPANY_HEADINGS, squeezed
from catalog.spreadsheets.plans import Plan, RowChange, RowReader, changed_cells
from catalog.spreadsheets.tables import Row, Table, left_out, read_table
from catalog.spreadsheets.writing import plain, write_table
from configurator.quotes.customers.addresses import PARTS, address_of
from configurator.quotes.customers.sheet_cells import COLUMNS, cell_readers
from configurator.quotes.customers.sheet_matching import Doubts, Matches, number_key
from configurator.quotes.drafting import drafts
from configurator.quotes.models import Customer
from configurator.quotes.models.customers import DETAILS
from configurator.quotes.pricing.money import without_padding

_EXPORTED = (*DETAILS, "agent")
_TOTALS = frozenset({"total", "subtotal", "grandtotal", "sum", "summe", "gesamt", "gesamtsumme"})
_FIVE_DIGITS = frozenset({"DE", "ES", "FI", "FR", "IT", "US"})
# A choice has no empty value, and later imports match by the number.
_NEVER_CLEARED = ("customer_number", "language", "unit_system", "tax_treatment")
_Values = dict[str, Any]
_Seen = dict[object, tuple[Row, bool]]


def _cells(customer: Customer | None) -> dict[str, object]:
    """A new customer is compared with the defaults, so that only what the file says is shown."""
    customer = customer or Customer()
    return {name: getattr(customer, name) for name in DETAILS} | {
        "discount_percent": without_padding(customer.discount_percent),
        "agent": customer.owner.username if customer.owner else "",
    }


def export_customers(
    customers: Iterable[Customer], ending: str, *, decimal_comma: bool = False
) -> bytes:
    rows = ([*_cells(customer).values()] for customer in customers)
    widths = [32 if name in ("name", "email", "address") else 18 for name in _EXPORTED]
    return write_table(_EXPORTED, rows, ending, decimal_comma=decimal_comma, widths=widths)


@dataclass
class CustomerPlan(Plan):
    """Its revision stands for its changes, so that only what was previewed is saved."""

    doubts: list[str] = field(default_factory=list)
    plan_again: "Callable[[], CustomerPlan] | None" = None

    def warnings(self) -> list[str]:
        return self.doubts

    def impact(self) -> list[str]:
        return []

    @transaction.atomic
    def apply(self, user: AbstractBaseUser | None = None, file_name: str = "") -> None:
        # Two imports at once must not both find a customer new.
        Revision.objects.select_for_update().first()
        changed = [change.old.pk for change in self.changes if change.old]
        for start in range(0, len(changed), 500):
            list(Customer.objects.select_for_update().filter(pk__in=changed[start : start + 500]))
        now = self.plan_again() if self.plan_again else self
        if now.revision != self.revision:
            raise refused("The customers have changed meanwhile. Check the file again.")
        for change in now.changes:
            assert isinstance(change.new, Customer)
            if change.old:
                drafts.save_customer(change.new)
            else:
                change.new.save()


@translation.override("en")
def plan_customers(content: bytes, *, picks: Mapping[str, str] | None = None) -> CustomerPlan:
    """Only the columns in the file change, and no customer is deleted."""
    table = read_table(content, COLUMNS, "name", picks)
    reader = RowReader(table, COLUMNS)
    rows = _read_rows(table, reader)
    stored = list(Customer.objects.filter(erased_at=None).select_related("owner").order_by("pk"))
    as_said = [_with(None, values) for _, values in rows]
    matches = Matches(
        as_said,
        stored,
        lambda place, known: not changed_cells(_cells(known), _cells(_with(known, rows[place][1]))),
    )
    plan = CustomerPlan(table.notes, choices=table.choices)
    doubts = Doubts(stored)
    seen: _Seen = {}
    for place, (row, values) in enumerate(rows):
        old = matches.found.get(place)
        new = _with(old, values)
        cells = changed_cells(_cells(old), _cells(new))
        if fault := _repetition(row, (as_said[place], new), seen, is_changed=bool(cells)):
            reader.faults.append(fault)
        elif doubtful := matches.in_doubt(place):
            reader.faults.append(row.fault(_which_one(doubtful), "name"))
        elif cells:
            with reader.blaming(row):
                _check(new, {cell.column for cell in cells})
            plan.changes.append(RowChange(old, new, cells))
            if doubt := doubts.about(old, new, as_said[place]):
                plan.doubts.append(row.note(doubt))
    reader.raise_faults()
    previewed = [(change.old and change.old.pk, change.cells) for change in plan.changes]
    plan.revision = hashlib.sha256(repr(previewed).encode()).hexdigest()
    plan.plan_again = lambda: plan_customers(content, picks=picks)
    return plan


def _check(customer: Customer, changed: set[str]) -> None:
    """The email has been checked as it was read, by our own rule."""
    unchanged = {each.name for each in Customer._meta.fields} - changed
    customer.clean_fields(exclude=unchanged | {"email"})
    if len(customer.address) > (most := COLUMNS["address"].max_length):
        raise ValidationError({"address": f"An address has {most} characters at most."})


def _repetition(
    row: Row, readings: Iterable[Customer], seen: _Seen, *, is_changed: bool
) -> Fault | None:
    """Two rows may be alike only where both are on file as they are."""
    for customer in readings:
        number = number_key(customer)
        identity = number or (customer.name_key, customer.email_key, customer.address)
        first, changes_too = seen.setdefault(identity, (row, is_changed))
        if first is not row and (is_changed or changes_too):
            what = f"The number {customer.customer_number}" if number else customer.name
            sheet = f" of sheet “{first.sheet}”" if first.sheet != row.sheet else ""
            cause = f"{what} stands in row {first.number}{sheet} already."
            return row.fault(cause, "customer_number" if number else "name")
    return None


def _which_one(doubtful: list[Customer]) -> str:
    if doubtful[1:]:
        return (
            f"{len(doubtful)} customers on file may be meant. Merge them first, "
            "or enter this row's customer number on the desk for the right one."
        )
    return (
        f"Several rows may be “{doubtful[0].name}”, who is on file. "
        "Enter the right row's customer number on the desk for that customer."
    )


def _with(known: Customer | None, values: _Values) -> Customer:
    """Returns a copy of the customer, or a new one, with a row's values."""
    customer = copy.copy(known) if known else Customer()
    if not known and values.get("country") in ("AT", "DE", "LI"):
        customer.language = "de"
    for column in DETAILS:
        if column in values and (values[column] or column not in _NEVER_CLEARED):
            setattr(customer, column, values[column])
    if values.get("agent"):
        customer.owner = values["agent"]
    if values.keys() & PARTS:
        street = {"street": values["address"]} if "address" in values else {}
        customer.address = address_of(street | values, customer.country)
    if known and customer.address.split() == known.address.split():
        customer.address = known.address
    vars(customer).update(customer.spelled())
    return customer


def _read_rows(table: Table, reader: RowReader) -> list[tuple[Row, _Values]]:
    reader.faults += _header_faults(table)
    if any("name" not in row.cells for row in table.rows):
        reader.raise_faults()
    readers, rows = cell_readers(), []
    for row in table.rows:
        words = [text for text in row.texts if any(map(str.isalpha, text))]
        is_total = len(words) == 1 and squeezed(words[0]).rstrip("0123456789") in _TOTALS
        if is_total or not any(squeezed(plain(cell)) for cell in row.cells.values()):
            reader.note(left_out(row))
            continue
        if row.stray_column:
            cause = "This cell is in none of our columns. Has a comma split a cell?"
            reader.faults.append(row.fault(cause, row.stray_column))
        values = reader.values(row, readers)
        postcode = values.get("postcode", "")
        if values.get("country") in _FIVE_DIGITS and postcode.isdecimal() and len(postcode) < 5:
            cause = f"“{postcode}” is too short. Has the spreadsheet dropped a 0 in front?"
            reader.faults.append(row.fault(cause, "postcode"))
        if len(values) == len(row.cells):
            rows.append((row, values))
    return rows


def _header_faults(table: Table) -> Iterable[Fault]:
    companies = {squeezed(heading) for heading in COMPANY_HEADINGS.split(", ")}
    for choice in table.choices.columns.values():
        if (
            squeezed(choice.title) in companies
            and choice.read_as == "left out"
            and not choice.picked
        ):
            yield Fault(
                f"Both “Name” and “{choice.title}” may hold the customer's name. "
                f"Choose how each is read, or leave “{choice.title}” out."
            )
    for columns in {frozenset(row.cells) for row in table.rows}:
        if {"address", "street"} <= columns:
            yield Fault("The file has both an address and a street. Leave one out.")
        elif columns & {*PARTS} and not ("town" in columns and columns & {"address", "street"}):
            yield Fault(
                "An address in parts needs a street and a town, since it replaces the whole "
                "address. Add the missing column, or leave its parts out."
            )
