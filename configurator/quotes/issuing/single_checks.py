"""Parts of the list of checks, as programs for earlier releases ask for them."""

from django.contrib.auth.models import User

from configurator.quotes.issuing import approvals, checks, terms_checks
from configurator.quotes.issuing.checks import Draft
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing import discount_limit
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable


def obstacles(lines: list[QuoteLine], catalog: Catalog) -> dict[str, Sayable]:
    found = checks.refusals(Draft(lines[0].quote if lines else Quote(), lines, catalog))
    return {path: problem for path, problem in found.items() if path.startswith("lines")}


def tax_obstacles(quote: Quote) -> dict[str, Sayable]:
    return {o.path: o.message for o in terms_checks.vat_id(Draft(quote, [], current_catalog()))}


def needs_manager(quote: Quote, lines: list[QuoteLine], user: User | None) -> dict[str, Sayable]:
    return approvals.open_excesses(quote, lines) if discount_limit.binds(user) else {}


def sender_warnings(quote: Quote) -> list[Sayable]:
    return [o.message for o in checks._sender(Draft(quote, [], current_catalog()))]


def shaft_warnings(lines: list[QuoteLine], catalog: Catalog) -> list[Sayable]:
    return [o.numbered for o in checks._shafts(Draft(Quote(), lines, catalog))]


def font_warning(quote: Quote, lines: list[QuoteLine], catalog: Catalog) -> Sayable | None:
    return next((o.message for o in checks._fonts(Draft(quote, lines, catalog))), None)


def warnings(quote: Quote, lines: list[QuoteLine], catalog: Catalog) -> list[Sayable]:
    if not quote.is_draft:
        return sender_warnings(quote)
    kinds = checks._sizings, checks._shafts, checks._sender, checks._fonts
    return [o.numbered for find in kinds for o in find(Draft(quote, lines, catalog))]
