"""Issuing a quote, and what happens to it afterwards."""

from datetime import timedelta

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import F
from django.utils import timezone

from catalog.models import Company
from configurator.quotes import first_day
from configurator.quotes.drafting import shaft_fit, text_limit
from configurator.quotes.drafting.drafts import locked, store
from configurator.quotes.drafting.lines import code_line, sizing_change
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import letters
from configurator.quotes.models import NumberCounter, Quote, QuoteDocument, QuoteLine
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing import discount_limit
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.fonts import unprintable
from configurator.services.turns import Turn, in_turn
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, Text, text

CHANGED_MEANWHILE = text("The draft has changed meanwhile. Look at it again before you issue it.")
_MOST_RENDERINGS = 3


def obstacles(lines: list[QuoteLine], catalog: Catalog) -> dict[str, Sayable]:
    """What must be mended before issuing, by field as the API names it."""
    if not lines:
        return {"lines": text("The quote has no lines.")}
    rows = text_limit.rows_of(lines[0].quote, (line.description for line in lines))
    if too_long := text_limit.excess(rows):
        return {"lines": too_long}
    return {
        f"lines.{index}.{field}": _on_line(index, problem)
        for index, line in enumerate(lines)
        for field, problem in _line_obstacles(line, catalog).items()
    }


def tax_obstacles(quote: Quote) -> dict[str, Sayable]:
    if quote.tax_treatment == TaxTreatment.REVERSE_CHARGE and not quote.letterhead().get("vat_id"):
        return {"customer.vat_id": text("Reverse charge needs the customer's VAT ID.")}
    return {}


def needs_manager(quote: Quote, lines: list[QuoteLine], user: User | None) -> dict[str, Sayable]:
    """Why this user may not issue the draft, if so."""
    return discount_limit.excesses(quote, lines) if discount_limit.binds(user) else {}


def sender_warnings(quote: Quote) -> list[Text]:
    """What the letter lacks of the company: as it was printed, or as it would be now."""
    printed = quote.frozen["company"] if quote.frozen else None
    found = first_day.missing_for_issuing(printed)
    if quote.tax_treatment != TaxTreatment.STANDARD and not (
        printed.get("vat_id") if printed else Company.objects.exclude(vat_id="").exists()
    ):
        found.append(text("The company's own VAT ID is missing from the company settings."))
    return found


def _on_line(index: int, problem: Sayable) -> Text:
    return text("Line {number}: {problem}", number=index + 1, problem=problem)


def shaft_warnings(lines: list[QuoteLine], catalog: Catalog) -> list[Text]:
    return [_on_line(index, problem) for index, problem in shaft_fit.misfits(lines, catalog)]


def warnings(quote: Quote, lines: list[QuoteLine], catalog: Catalog) -> list[Text]:
    """What a program should know before it issues a draft, and what an issued letter lacks."""
    if not quote.is_draft:
        return sender_warnings(quote)
    found = [
        _on_line(index, change)
        for index, line in enumerate(lines)
        if line.sizing and (change := sizing_change(line.sizing, catalog))
    ]
    found += shaft_warnings(lines, catalog)
    found += sender_warnings(quote)
    return [*found, fonts] if (fonts := font_warning(quote, lines, catalog)) else found


def _line_obstacles(line: QuoteLine, catalog: Catalog) -> dict[str, Sayable]:
    found: dict[str, Sayable] = {}
    if line.unit_price is None:
        found["unit_price"] = text("Enter a price.")
    if line.kind == QuoteLine.Kind.TEXT and not line.description:
        found["description"] = text("Enter a description.")
    if line.needs_acknowledgement and not line.acknowledged_by:
        found["acknowledged"] = text("Acknowledge its warning.")
    if line.sizing:
        if change := sizing_change(line.sizing, catalog):
            found["code"] = text("{change} Size it again.", change=change)
    elif line.code:
        try:
            today = code_line(line.code, catalog)
        except QuoteRefusedError as error:
            return found | {"code": error.problems[""]}
        if (
            today.needs_acknowledgement
            and today.texts["en"]["warning"] != line.texts["en"]["warning"]
        ):
            found["code"] = text("The catalog now warns of this type. Add its code again.")
    return found


def font_warning(quote: Quote, lines: list[QuoteLine], catalog: Catalog) -> Text | None:
    html = letters.letter_html(quote, lines, letters.frozen_facts(quote, [], catalog), catalog)
    if missing := unprintable(html):
        return text(
            "No font on this server has these characters, so the PDF cannot show them: "
            "{characters}",
            characters=" ".join(missing[:20]),
        )
    return None


def issue(quote_id: int, *, seen_version: int | None = None, by: User | None = None) -> Quote:
    """Number, frozen facts and PDF are stored together or not at all. Again: the same quote."""
    with transaction.atomic():
        draft = locked(quote_id)
        lines = list(draft.lines.all())
    if not draft.is_draft:
        return draft
    if seen_version not in (None, draft.version):
        raise QuoteRefusedError(CHANGED_MEANWHILE)
    catalog = current_catalog()
    if found := needs_manager(draft, lines, by) | tax_obstacles(draft) | obstacles(lines, catalog):
        raise QuoteRefusedError(found)
    # The datasheets need no number, so nobody has to wait for them.
    attached = letters.attachments(draft, lines, catalog, patient=True)

    # The letter prints its number before that is taken, so issuers go one by one.
    with in_turn(Turn.ISSUING):
        for _ in range(_MOST_RENDERINGS):
            with transaction.atomic():
                quote = locked(quote_id)
            if not quote.is_draft:
                return quote
            if quote.version != draft.version:
                break
            # Editing the customer does not move the draft's version.
            if found := tax_obstacles(quote):
                raise QuoteRefusedError(found)
            quote.frozen = letters.frozen_facts(quote, lines, catalog)
            quote.issued_on = timezone.localdate()
            quote.valid_until = quote.issued_on + timedelta(days=quote.valid_days)
            quote.number = _next_number(quote, quote.issued_on.year)
            quote.status = Quote.Status.ISSUED
            html = letters.letter_html(quote, lines, quote.frozen, catalog)
            pdf = letters.letter_pdf(
                html, attached, catalog, patient=True, unit_system=quote.unit_system
            )
            if _store_if_current(quote, pdf):
                return quote
    raise QuoteRefusedError(CHANGED_MEANWHILE)


def _next_number(quote: Quote, year: int) -> str:
    """Without taking it. A revision keeps its quote's number."""
    if quote.revises:
        return f"{str(quote.revises.number).partition('-R')[0]}-R{quote.revision}"
    counter = NumberCounter.objects.filter(year=year).first() or NumberCounter()
    return f"Q-{year}-{counter.last + 1:04}"


@transaction.atomic
def _store_if_current(quote: Quote, pdf: bytes) -> bool:
    """False if the draft, its addressee, its agent or the next number is no longer as printed."""
    assert quote.frozen
    assert quote.issued_on
    stored, year = locked(quote.pk), quote.issued_on.year
    if (
        not stored.is_draft
        or (stored.version, stored.owner_id) != (quote.version, quote.owner_id)
        or stored.letterhead() != quote.frozen["customer"]
        or _next_number(stored, year) != quote.number
    ):
        return False
    if not quote.revises_id:
        NumberCounter.objects.get_or_create(year=year)
        NumberCounter.objects.filter(year=year).update(last=F("last") + 1)
    store(quote)
    QuoteDocument(quote=quote, pdf=pdf).save()
    Quote.objects.filter(pk=quote.revises_id or 0).update(status=Quote.Status.SUPERSEDED)
    return True


def standing(quote_id: int) -> Quote:
    quote = locked(quote_id)
    if quote.status in (Quote.Status.DRAFT, Quote.Status.SUPERSEDED):
        raise QuoteRefusedError(text("This is open only to the latest issued revision."))
    return quote


@transaction.atomic
def mark(quote_id: int, status: str) -> None:
    """Another outcome drops the order number or the reason of the last."""
    quote = standing(quote_id)
    if quote.status == status:
        return
    is_decided = status in (Quote.Status.WON, Quote.Status.LOST)
    quote.status, quote.decided_on = status, timezone.localdate() if is_decided else None
    quote.order_number = quote.lost_reason = ""
    quote.save(update_fields=["status", "decided_on", "order_number", "lost_reason"])
