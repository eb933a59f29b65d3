"""What the buttons under a draft's line or axis do."""

from django.contrib import messages

from configurator.quotes.desk import remedies
from configurator.quotes.desk.draft_forms import DraftForm
from configurator.quotes.drafting import axes, drafts, lines
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models.stored_json import LineSizing
from configurator.quotes.pricing.price_book import PriceBook
from configurator.services.addresses import address, answers_query
from configurator.services.language.preferences import DRAFT_IN_HAND, REOPENED_LINE
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.text import text
from configurator.sizing.selection import Selection


def on_line(
    form: DraftForm, action: str, line_id: int, notices: list[remedies.Notice]
) -> str | None:
    """Returns the address to go on to, if it is not the draft's own."""
    line = next((line for line in form.lines if line.pk == line_id), None)
    if line is None:
        return None
    block, group = axes.block_with(line, form.lines), axes.group_with(line, form.lines)
    # What is added goes below the alternatives, which must stay under their offer.
    last = group[-1].lines[-1]
    if action == "remove":
        if group[1:] and line is group[0].first:
            notices.append((text("Its first alternative now counts instead."), messages.WARNING))
        axes.remove(line, form.lines)
    elif action in ("alternative", "counted") and block.first is not form.lines[0]:
        if action == "counted":
            axes.move_below(block, last, form.lines)
        block.set_alternative(action == "alternative")
    elif action == "ways" and line.axis and line.sizing:
        if not drafts.add_other_ways(form.quote, line, form.lines, _unchanged(line.sizing)):
            notices.append((text("Its result has no further way to build it."), messages.WARNING))
    elif action == "up":
        axes.move_up(line, form.lines)
    elif action == "copy" and line.axis:
        drafts.add_after(form.quote, last, block.copied())
    elif action == "shaft" and line.axis and line.sizing:
        drafts.add_axis_shaft(form.quote, block, _unchanged(line.sizing))
        return address("desk:quote", {}, form.quote.pk)
    elif action == "list-price":
        line.price_is_typed = False
        PriceBook(form.quote.currency, [line]).take(line)
        line.save()
    elif action == "resize" and line.sizing:
        today = _sized_today(line.sizing)
        notices += remedies.dropped_entries(
            drafts.replace_sizing(form.quote, line.pk, today, block.count)
        )
    elif action == "reopen" and line.sizing:
        in_hand = {DRAFT_IN_HAND: form.quote.pk, REOPENED_LINE: line.pk}
        return address("result", {**answers_query(line.sizing["answers"]), **in_hand})
    return None


def _sized_today(sizing: LineSizing) -> Selection:
    if selection := lines.resized(sizing["answers"], current_catalog()):
        return selection
    raise QuoteRefusedError(text("The catalog no longer accepts these answers. Reopen the sizing."))


def _unchanged(sizing: LineSizing) -> Selection:
    if change := lines.sizing_change(sizing, current_catalog()):
        raise QuoteRefusedError(text("{change} Size it again.", change=change))
    return _sized_today(sizing)
