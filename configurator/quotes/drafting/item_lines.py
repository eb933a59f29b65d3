"""The lines for the axes and spares of a project or an enquiry."""

from configurator.quotes.drafting.lines import axis_lines, spare_line, text_line
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import QuoteLine
from configurator.quotes.models.quotes import MAX_DESCRIPTION_LENGTH
from configurator.services.language.wording import LANGUAGES, current_wording, wording_for
from configurator.services.projects.items import Item
from configurator.sizing.basics.text import text
from configurator.sizing.explain.rank_reasons import RETIRED


def item_lines(items: list[Item]) -> list[QuoteLine]:
    """An item without a unit becomes free text without a price, so that none is lost."""
    return [line for item in items for line in _unit_lines(item) or [_as_text(item)]]


def _unit_lines(item: Item) -> list[QuoteLine]:
    if item.report:
        try:
            return axis_lines(item.report.selection, item.quantity, name=item.name)
        except QuoteRefusedError:
            return []
    if not (item.order and item.family):
        return []
    doubts = [caution for caution in item.cautions if caution is not RETIRED]
    line = spare_line(item.order[0], item.family, doubts=doubts)
    line.quantity, line.description = item.quantity, "" if _is_unnamed(item) else item.name
    return [line]


def _is_unnamed(item: Item) -> bool:
    """A spare that has kept the number which its project gave it needs no description."""
    usual = text("Item {number}", number=item.name.rpartition(" ")[2])
    return item.name[-1:].isdigit() and any(
        wording_for(language).say(usual) == item.name for language in LANGUAGES
    )


def _as_text(item: Item) -> QuoteLine:
    say = current_wording().say
    heading = ": ".join(filter(None, [item.name, say(item.title)]))
    if item.verdict:
        heading += f" ({say(item.verdict.words)})"
    rows = (f"{say(row.label).removesuffix('?')}: {say(row.value)}" for row in item.rows)
    line = text_line(f"{heading}\n{'; '.join(rows)}"[:MAX_DESCRIPTION_LENGTH])
    line.quantity = item.quantity
    return line
