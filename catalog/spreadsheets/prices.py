"""The price lists as a spreadsheet. A row is matched by everything but its price."""

import copy
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from decimal import Decimal
from typing import Any

from babel.numbers import get_currency_precision
from django.core.exceptions import ValidationError

from catalog.models import Company, Price, PriceList, ShaftMaterial, UnitType
from catalog.models.prices import option_names
from catalog.spreadsheets.cells import text_of
from catalog.spreadsheets.items import looks_like_type, type_of_plain_code
from catalog.spreadsheets.options import OptionNames
from catalog.spreadsheets.plans import CellChange, Plan, RowChange, RowReader, changed_cells
from catalog.spreadsheets.price_currencies import RowCurrencies, currency_cell
from catalog.spreadsheets.tables import Row, read_table
from catalog.spreadsheets.types import named_fields
from catalog.spreadsheets.writing import plain, write_table

_TITLES = {"price_list": "currency", "unit_type": "type", "amount": "price"}
COLUMNS = {
    _TITLES.get(field.name, field.name): field
    for field in Price._meta.concrete_fields
    if field.name not in ("id", "item")
}


def _stored() -> list[Price]:
    return list(Price.objects.select_related("unit_type", "material"))


def export_prices(ending: str) -> bytes:
    """With an empty row for every type, option and shaft that a list lacks, ready to be filled in.

    Before the first list, the rows are in the company's currency.
    """
    return write_table(list(COLUMNS), map(_cells, _with_gaps()), ending)


def prices_file(prices: list[Price]) -> bytes:
    return write_table(list(COLUMNS), map(_cells, prices), "xlsx")


def prices_before(records: list[Any]) -> bytes:
    """A file that gives each price that an import touched its earlier amount, or none."""
    rows = []
    for record in records:
        price = record.instance
        if record.history_type != "-":
            price.amount = record.prev_record.amount if record.history_type == "~" else None
        # A price of a material that has been deleted since has nothing to go back to.
        with suppress(ShaftMaterial.DoesNotExist):
            rows.append(_cells(price))
    return write_table(list(COLUMNS), rows, "xlsx")


def _with_gaps() -> Iterator[Price]:
    stored = _stored()
    yield from stored
    priced = {(price.price_list_id, price.item) for price in stored}
    listed = list(PriceList.objects.values_list("currency", flat=True))
    for currency in listed or [Company.current().currency]:
        for price in _all_items():
            if (currency, price.priced_item()) not in priced:
                price.price_list_id = currency
                yield price


def _all_items() -> Iterator[Price]:
    types = list(UnitType.objects.filter(retired=False))
    yield from (Price(kind=Price.Kind.TYPE, unit_type=unit) for unit in types)
    yield from (Price(kind=Price.Kind.OPTION, option=key) for key in option_names())
    for material in ShaftMaterial.objects.all():
        for is_fine in (False, True) if material.fine_runout_mm_per_m else (False,):
            for size_mm in sorted({unit.shaft_diameter_mm for unit in types}):
                shaft = {"material": material, "shaft_diameter_mm": size_mm, "fine_runout": is_fine}
                yield Price(kind=Price.Kind.SHAFT, **shaft)


def _cells(price: Price) -> list[object]:
    return [
        price.price_list_id,
        price.kind,
        price.unit_type.name if price.unit_type else None,
        price.option,
        # The steel's name, since a spreadsheet would take 1.4034 for a number.
        price.material.steel if price.material else None,
        price.shaft_diameter_mm,
        price.fine_runout or None,
        price.min_quantity,
        None if price.amount is None else Decimal(plain(price.amount)),
    ]


def _one_of(
    rows: Mapping[str, Any], key: Callable[[object], str], what: str
) -> Callable[[object], Any]:
    def find(cell: object) -> Any:
        if not text_of(cell):
            return None
        if key(cell) not in rows:
            raise ValidationError(f"There is no {what} “{text_of(cell)[:40]}”.")
        return rows[key(cell)]

    return find


def _material_key(cell: object) -> str:
    return text_of(cell).casefold().replace(" ", "").replace(",", ".")


def _readers() -> dict[str, Callable[[object], Any]]:
    types = {unit.name: unit for unit in UnitType.objects.all()}
    materials = {
        _material_key(name): material
        for material in ShaftMaterial.objects.all()
        for name in filter(
            None, [material.name, material.name_de, material.steel, material.material_number]
        )
    }
    by_name = _one_of(types, lambda cell: named_fields(cell)["name"], "type")

    def type_of(cell: object) -> Any:
        try:
            return by_name(cell)
        except ValidationError:
            if unit := type_of_plain_code(text_of(cell), types):
                return unit
            raise

    return {
        "currency": currency_cell,
        "kind": lambda cell: text_of(cell).lower(),
        "option": text_of,
        "type": type_of,
        "material": _one_of(materials, _material_key, "material"),
    }


def _is_ours(row: Row, name: str, reader: RowReader) -> bool:
    if any(plain(row.cells.get(column)).strip() for column in ("option", "material")):
        return True
    if name:
        return looks_like_type(name)
    # A price without a type is a fault, unless a column of the supplier's says what it is for.
    is_described = len(row.texts) > sum(bool(plain(c).strip()) for c in row.cells.values())
    is_break = "min_quantity" in row.cells or any(map(looks_like_type, row.texts))
    return reader.has_figures(row) and (is_break or not is_described)


def _row_values(
    row: Row,
    reader: RowReader,
    readers: Mapping[str, Any],
    currencies: RowCurrencies,
    options: OptionNames,
) -> dict[str, Any] | None:
    currency = ""
    with reader.blaming(row, "currency"):
        currency_cell(row.cells.get("currency"))
        with reader.blaming(row, "price"):
            currency = currencies.of(row)
    values = reader.values(row, readers, get_currency_precision(currency))
    if not currency or len(values) < len(row.cells):
        return None
    if quantity := row.headings["price"][1].quantity:
        values["min_quantity"] = quantity
    unit, typed = values.get("type"), plain(row.cells.get("type")).strip()
    if unit and typed != unit.name:
        reader.note(row.note(f"“{typed}” was read as {unit.name}."))
    if typed := values.pop("option", ""):
        with reader.blaming(row):
            values["option"] = options.key_of(typed, unit)
        if "option" not in values:
            return None
        if values["option"] != typed.lower():
            reader.note(row.note(f"“{typed}” was read as the option {values['option']}."))
    return values | {"currency": currency}


def plan_prices(
    content: bytes, *, currency: str = "", picks: Mapping[str, str] | None = None
) -> Plan:
    """An empty price takes that price off the list. Rows that the file lacks stay.

    `currency` is for prices whose currency the file does not tell.
    """
    table = read_table(content, COLUMNS, "price", picks)
    plan, reader, readers = (
        Plan(table.notes, choices=table.choices),
        RowReader(table, COLUMNS),
        _readers(),
    )
    rows = reader.our_rows("type", lambda row, name: _is_ours(row, name, reader))
    row_currencies, options = RowCurrencies(reader, rows, currency), OptionNames()
    stored = {str(price): price for price in _stored()}
    currencies = set(PriceList.objects.values_list("currency", flat=True))
    for row in rows:
        if (values := _row_values(row, reader, readers, row_currencies, options)) is None:
            continue
        wanted = _price(values)
        with reader.blaming(row):
            wanted.clean_fields(
                exclude=["price_list", "item", *(["amount"] if values["price"] is None else [])]
            )
            wanted.check_item()
        if reader.is_repeated(str(wanted), row, "price"):
            continue
        old = stored.get(str(wanted))
        if cells := changed_cells({"price": old and old.amount}, {"price": values["price"]}):
            if values["currency"] not in currencies:
                currencies.add(values["currency"])
                added = CellChange("currency", "", values["currency"])
                plan.changes.append(RowChange(None, PriceList(values["currency"]), [added]))
            new = copy.copy(old) if old else wanted
            new.amount = values["price"]
            plan.changes.append(RowChange(old, None if values["price"] is None else new, cells))
    reader.raise_faults()
    return plan


def _price(values: dict[str, Any]) -> Price:
    fields = {
        COLUMNS[column].name: value for column, value in values.items() if value not in (None, "")
    }
    implied = "shaft" if "material" in fields else "option" if "option" in fields else "type"
    return Price(price_list_id=fields.pop("price_list"), **{"kind": implied, **fields})
