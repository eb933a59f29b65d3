"""Money: exact, and rounded half up in three places only."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass
from decimal import ROUND_HALF_UP, Decimal
from typing import Self

from babel.numbers import format_currency, get_currency_precision


class CurrencyAsIssued(str):
    """A currency's code with the decimals of an amount, since Babel's differ by its release."""

    places: int

    def __new__(cls, code: str, amount: str) -> Self:
        currency = super().__new__(cls, code)
        currency.places = len(amount.partition(".")[2])
        return currency


def _places(currency: str) -> int:
    if isinstance(currency, CurrencyAsIssued):
        return currency.places
    return get_currency_precision(currency)


def rounded(amount: Decimal, currency: str) -> Decimal:
    unit = Decimal(1).scaleb(-_places(currency))
    # Adding 0 takes the sign off a credit that rounds to nothing.
    return amount.quantize(unit, ROUND_HALF_UP) + 0


def line_net(
    quantity: int | Decimal, unit_price: Decimal, discount_percent: Decimal, currency: str
) -> Decimal:
    return rounded(quantity * unit_price * (100 - discount_percent) / 100, currency)


@dataclass(frozen=True)
class Totals:
    lines: Decimal
    discount: Decimal
    net: Decimal
    tax: Decimal
    gross: Decimal

    def as_json(self) -> dict[str, str]:
        return {name: str(amount) for name, amount in asdict(self).items()}


def totals(
    line_nets: Iterable[Decimal], discount_percent: Decimal, tax_percent: Decimal, currency: str
) -> Totals:
    lines = sum(line_nets, rounded(Decimal(0), currency))
    discount = rounded(lines * discount_percent / 100, currency)
    net = lines - discount
    tax = rounded(net * tax_percent / 100, currency)
    return Totals(lines, discount, net, tax, net + tax)


def without_padding(amount: Decimal, currency: str | None = None) -> Decimal:
    """Without the database's trailing zeros, but with as many places as the currency has."""
    exponent = min(int(amount.normalize().as_tuple().exponent), 0)
    places = max(-exponent, _places(currency) if currency else 0)
    return amount.quantize(Decimal(1).scaleb(-places))


def shown(amount: Decimal, currency: str, language: str) -> str:
    """With the currency's code, since a sign such as $ stands for many."""
    decimals = f".{'0' * _places(currency)}".rstrip(".")
    pattern = f"#,##0{decimals}\N{NO-BREAK SPACE}¤¤"
    return format_currency(
        amount, currency, pattern, language, currency_digits=False, decimal_quantization=False
    )
