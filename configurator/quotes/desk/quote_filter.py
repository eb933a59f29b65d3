"""The list's filter and order, as its address gives them."""

from dataclasses import dataclass
from typing import Any

from django import forms
from django.contrib.auth.models import User
from django.http import HttpRequest
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.keys import number_in
from configurator.quotes.desk import base
from configurator.quotes.models.ledger import NOBODY
from configurator.quotes.models.quotes import STATE_LABELS
from configurator.quotes.reporting import ledger
from configurator.quotes.reporting.listing import STATES, Listing

STATUSES = {"open": _("Open"), "expiring": _("Expiring soon"), "decided": _("Won or lost")}
STATUSES |= STATE_LABELS
SORTS = {
    "-date": _("Newest first"),
    "date": _("Oldest first"),
    "-number": _("Highest number first"),
    "number": _("Lowest number first"),
    "customer": _("Customer, A to Z"),
    "-customer": _("Customer, Z to A"),
    "-value": _("Highest value first"),
    "value": _("Lowest value first"),
    "valid_until": _("First to expire"),
    "-valid_until": _("Last to expire"),
}


class _Days(forms.Form):
    since = forms.DateField(required=False)
    until = forms.DateField(required=False)


@dataclass(frozen=True)
class Asked:
    listing: Listing
    sort: str
    problem: str
    """Why the dates cannot be used; empty if they can."""

    @property
    def is_sorted(self) -> bool:
        return self.sort != "-date"

    @property
    def order(self) -> str:
        """As the ledger's rows name it."""
        return self.sort.replace("date", self.listing.day)


def _problem(days: _Days) -> str:
    if not days.is_valid():
        return gettext("A date could not be read. Write it like 2026-03-31.")
    since, until = days.cleaned_data["since"], days.cleaned_data["until"]
    return (
        gettext("The first date lies after the last.") if since and until and since > until else ""
    )


def _owner(typed: str, user: User) -> int | None:
    if not typed:
        return None
    return {"me": user.pk, "nobody": NOBODY}.get(typed, number_in(typed) or -1)


def asked(request: HttpRequest, user: User) -> Asked:
    ledger.catch_up()
    query, days = request.GET, _Days(request.GET)
    problem = _problem(days)
    dates: dict[str, Any] = {} if problem else days.cleaned_data
    status, sort, currency = (query.get(name, "") for name in ("status", "sort", "currency"))
    listing = Listing(
        user,
        words=tuple(base.search_words(request)),
        status=status if status in STATES else "",
        owner=_owner(query.get("owner", ""), user),
        currency=currency.upper() if currency.isalpha() else "",
        day="counted_on" if query.get("dated") == "decision" else "dated_on",
        **dates,
    )
    return Asked(listing, sort if sort in SORTS else "-date", problem)
