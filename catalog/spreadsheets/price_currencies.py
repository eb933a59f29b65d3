"""The currency of each price: from its row, its heading, its own cell, or the editor."""

from django.core.exceptions import ValidationError

from catalog.models import Company, PriceList
from catalog.models.prices import validate_currency
from catalog.spreadsheets.cells import text_of
from catalog.spreadsheets.currencies import currencies_of, split_currency
from catalog.spreadsheets.faults import Fault
from catalog.spreadsheets.plans import RowReader
from catalog.spreadsheets.tables import Row
from catalog.spreadsheets.workbooks.sheets import SheetNumber

_COMMON = ("EUR", "USD", "GBP", "CHF")


def currency_cell(cell: object) -> str:
    sign = text_of(cell).upper()
    if sign and (len(sign) > 3 or not currencies_of(sign)):
        validate_currency(sign)
    return sign


def _signs(row: Row) -> list[str]:
    price, stated = row.cells["price"], row.cells.get("currency")
    shown = price.label if isinstance(price, SheetNumber) else str(price)
    signs = (
        stated.upper() if isinstance(stated, str) else "",
        row.headings["price"][1].currency_sign,
        split_currency(shown)[1],
    )
    return [sign.strip() for sign in signs if currencies_of(sign)]


class RowCurrencies:
    def __init__(self, reader: RowReader, rows: list[Row], chosen: str) -> None:
        self._reader, self._chosen = reader, chosen.strip().upper()
        self._is_asked = False
        self._of_sheet: dict[str, set[str]] = {}
        for row in rows:
            self._of_sheet.setdefault(row.sheet, set()).update(*map(currencies_of, _signs(row)))
        if self._chosen and currencies_of(self._chosen) != {self._chosen}:
            reader.faults.append(Fault(f"“{chosen[:10]}” is no currency code, such as EUR."))
            self._chosen = ""

    def of(self, row: Row) -> str:
        """Empty where it cannot be told; the editor is then asked, once."""
        signs = _signs(row)
        possible = set(frozenset.intersection(*map(currencies_of, signs))) if signs else set()
        if signs and not possible:
            cause = f"The cell's currency, {signs[-1]}, is not the row's, {signs[0]}."
            raise ValidationError(cause)
        if len(possible) == 1:
            (stated,) = possible
            if self._chosen not in ("", stated):
                self._reader.note(f"Prices that the file gives in {stated} stay in {stated}.")
            return stated
        self._offer(possible)
        if self._chosen and possible and self._chosen not in possible:
            raise ValidationError(f"The cell's currency, {signs[-1]}, is not {self._chosen}.")
        if self._chosen:
            self._reader.note(f"Prices without a clear currency were read as {self._chosen}.")
            return self._chosen
        if "currency" not in row.cells and len(others := self._of_sheet[row.sheet]) == 1:
            (only,) = others
            self._reader.note(f"Prices without a currency were read as {only}, like the others.")
            return only
        if not self._is_asked:
            told = (
                f"“{signs[0]}” stands for several currencies" if signs else "No currency is given"
            )
            self._reader.faults.append(row.fault(f"{told}. Choose the currency.", "price"))
        self._is_asked = True
        return ""

    def _offer(self, possible: set[str]) -> None:
        offered = self._reader.choices.currencies
        if not offered:
            own = Company.current().currency
            listed = PriceList.objects.values_list("currency", flat=True)
            offered += dict.fromkeys([own, *listed, *_COMMON, *sorted(possible)])
