"""What one click beside a check's finding does to a draft, and what the agent is told of it."""

from collections.abc import Iterable, Iterator

from django.contrib import messages
from django.http import HttpRequest

from configurator.quotes.desk import base
from configurator.quotes.drafting import customer_terms
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing import money, tiers
from configurator.quotes.pricing.price_book import PriceBook, price_anew
from configurator.quotes.pricing.tax import Sale
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import Text, text

REMEDIES = ("terms", "exemption", "prices")
Notice = tuple[Text, int]
"""What to say once the draft is saved, and the level of that message."""
OTHER_CURRENCY: Notice = (
    text("The currency has changed. List prices were taken anew; check those that you typed."),
    messages.WARNING,
)


def mend(draft: Quote, remedy: str) -> list[Notice]:
    """Changes a draft that is being edited."""
    if remedy == "prices":
        lines = list(draft.lines.all())
        price_anew(PriceBook(draft.currency, lines).outdated(lines), draft.currency)
        done = text("The list prices are today's. Prices that were typed have stayed.")
        return [(done, messages.SUCCESS)]
    if remedy == "terms":
        changes = customer_terms.differences(draft)
    else:
        treatment = Sale.of(draft).treatment_for_goods or draft.tax_treatment
        changes = customer_terms.changes_to(draft, {"tax_treatment": treatment})
    customer_terms.apply(draft, changes)
    done = text("Changed – {changes}.", changes=customer_terms.in_words(changes))
    warnings = [OTHER_CURRENCY for change in changes if change.field == "currency"]
    return [(done, messages.SUCCESS), *warnings] if changes else []


def dropped_entries(replaced: list[QuoteLine]) -> Iterator[Notice]:
    """Yields a notice for each line whose typed price or description a new sizing drops."""
    for line in replaced:
        notice = text(
            "What was typed for {line} does not go over to the new part: {typed}.",
            line=str(line),
            typed=list(filter(None, [*_typed_prices(line), line.description[:200]])),
        )
        yield notice, messages.WARNING


def _typed_prices(line: QuoteLine) -> list[str]:
    typed = [line.unit_price if line.price_is_typed else None, *tiers.typed_prices(line).values()]
    language = current_wording().language
    return [
        money.shown(price, line.quote.currency, language) for price in typed if price is not None
    ]


def tell_of(request: HttpRequest, notices: Iterable[Notice]) -> None:
    for notice in notices:
        base.tell(request, *notice)
