"""A result's other ways to build an axis, as alternatives on a quote."""

from configurator.quotes.drafting import drafts
from configurator.quotes.drafting.axes import Block, block_with, group_with
from configurator.quotes.drafting.lines import axis_lines
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing import tiers
from configurator.services.language.wording import wording_for
from configurator.sizing.asking.answers import read_application
from configurator.sizing.selection import Selection, select
from configurator.sizing.what_if.other_ways import other_ways


def other_way_lines(selection: Selection, axis: Block, group: list[Block]) -> list[QuoteLine]:
    """Returns each way that the group lacks, with the axis's name, quantities and discount."""
    offered = [block.first.sizing["answers"] for block in group if block.first.sizing]
    quantities = [tier["quantity"] for tier in axis.first.tiers]
    found: list[QuoteLine] = []
    for way in other_ways(selection):
        lines = axis_lines(
            select(read_application(way.answers, selection.catalog), selection.catalog),
            axis.count,
            name=axis.first.axis_name,
            with_shaft=axis.shaft is not None,
        )
        if lines[0].sizing and lines[0].sizing["answers"] in offered:
            continue
        # A way may ask something of the machine, such as a carriage, so the letter names it.
        for language, words in lines[0].texts.items():
            words["details"].insert(0, wording_for(language).say(way.title))
        for line in lines:
            like = axis.shaft if axis.shaft and not line.sizing else axis.first
            line.is_alternative, line.discount_percent = True, like.discount_percent
            tiers.refuse_unfit(line, quantities)
            tiers.set_quantities(line, quantities)
        found += lines
    return found


def add_other_ways(
    quote: Quote, line: QuoteLine, lines: list[QuoteLine], selection: Selection
) -> bool:
    """Adds them below the line's axis and its alternatives. Returns whether there were any."""
    group = group_with(line, lines)
    new = other_way_lines(selection, block_with(line, lines), group)
    drafts.add_after(quote, group[-1].lines[-1], new)
    return bool(new)
