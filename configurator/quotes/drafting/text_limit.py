"""How much text a quote may hold. The renderer's memory grows with the rows that it sets."""

from collections.abc import Iterable

from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote
from configurator.sizing.basics.text import Sayable, text

MOST_ROWS = 3000
ROW_LENGTH = 60
_ROWS_PER_TIER = 3


def rows_of(quote: Quote, descriptions: Iterable[str] | None = None) -> int:
    """Of the stored lines, unless their descriptions are given."""
    if descriptions is None:
        descriptions = quote.lines.values_list("description", flat=True)
    rows = [row for description in descriptions for row in description.splitlines()]
    # In the note and the terms, empty rows only part the paragraphs.
    rows += filter(None, f"{quote.note}\n{quote.terms}".splitlines())
    tiers = sum(map(len, quote.lines.values_list("tiers", flat=True))) if quote.pk else 0
    return sum(max(1, -(-len(row) // ROW_LENGTH)) for row in rows) + _ROWS_PER_TIER * tiers


def excess(rows: int) -> Sayable | None:
    if rows <= MOST_ROWS:
        return None
    return text(
        "Descriptions, note and terms have {rows} rows together, and a quote holds {most} at most. "
        "A long row counts once for every {length} characters, and a quantity price {tier} times. "
        "Shorten them or split the quote.",
        tier=_ROWS_PER_TIER,
        rows=rows,
        most=MOST_ROWS,
        length=ROW_LENGTH,
    )


def refuse_excess(quote: Quote, rows_before: int = 0) -> None:
    """A draft that was too long already may be saved as long as it does not grow."""
    rows = rows_of(quote)
    if rows > rows_before and (problem := excess(rows)):
        raise QuoteRefusedError(problem)
