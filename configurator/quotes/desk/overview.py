"""Open, won and lost value by month and agent. Each figure leads to its list."""

from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date
from decimal import ROUND_HALF_UP, Decimal
from typing import Any
from urllib.parse import urlencode

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.urls import reverse
from django.utils import timezone
from django.utils.formats import date_format
from django.utils.translation import gettext

from catalog.keys import number_in
from configurator.quotes.desk import base
from configurator.quotes.desk.quote_list import listed
from configurator.quotes.models import LedgerTotal
from configurator.quotes.reporting import ledger
from configurator.quotes.reporting.listing import (
    SOON_DAYS,
    STATES,
    Listing,
    Tally,
    by_currency,
    grouped,
    month_end,
)

EXPIRING_SHOWN = 5
_COLUMNS = ("open", "won", "lost")
_Groups = list[dict[str, Any]]


@dataclass(frozen=True)
class Figure:
    tally: Tally
    address: str


@dataclass(frozen=True)
class Line:
    label: str
    figures: dict[str, list[Figure]]
    """By status, one for each currency."""
    won: int
    decided: int
    decided_address: str

    @property
    def win_percent(self) -> Decimal:
        return (Decimal(100 * self.won) / self.decided).quantize(Decimal(1), ROUND_HALF_UP)


def _address(**query: object) -> str:
    return f"{reverse('desk:quotes')}?{urlencode(query)}"


def _figures(tallies: Iterable[Tally], **query: object) -> list[Figure]:
    return [Figure(tally, _address(**query | {"currency": tally.currency})) for tally in tallies]


def _line(label: str, groups: _Groups, **query: object) -> Line:
    query["dated"] = "decision"
    figures = {
        status: _figures(
            by_currency(g for g in groups if g["state"] in STATES[status]), status=status, **query
        )
        for status in _COLUMNS
    }
    won, lost = (sum(f.tally.quotes for f in figures[status]) for status in ledger.DECIDED)
    return Line(label, figures, won, won + lost, _address(status="decided", **query))


def _months(year: int | None, today: date) -> list[date]:
    """Newest first: those of a year so far, or the last twelve."""
    now = today.year * 12 + today.month - 1
    counts = (
        range(min(year * 12 + 11, now), year * 12 - 1, -1) if year else range(now, now - 12, -1)
    )
    return [date(count // 12, count % 12 + 1, 1) for count in counts]


def _by(name: str, groups: _Groups) -> dict[Any, _Groups]:
    found = defaultdict(list)
    for group in groups:
        found[group[name]].append(group)
    return found


def _agent_lines(groups: _Groups, **query: object) -> list[Line]:
    owners = _by("owner", groups)
    names = dict(User.objects.filter(pk__in=owners).values_list("pk", "username"))
    return [
        _line(names.get(key, gettext("Unassigned")), owners[key], owner=key or "nobody", **query)
        for key in sorted(owners, key=lambda key: (not key, names.get(key, "").casefold()))
    ]


def _years(today: date) -> range:
    months = LedgerTotal.objects.filter(span="counted_on month").order_by("starts_on")
    first = months.values_list("starts_on", flat=True).first() or today
    return range(today.year, first.year - 1, -1)


@base.desk_view
def overview(request: HttpRequest, user: User) -> HttpResponse:
    ledger.catch_up()
    today = timezone.localdate()
    years, asked_year = _years(today), number_in(request.GET.get("year", ""))
    year = asked_year if asked_year in years else None
    months = _months(year, today)
    period: dict[str, Any] = {"since": months[-1], "until": month_end(months[0])}
    seen = Listing(user, day="counted_on")
    totals = replace(seen, **period).totals().filter(state__in=ledger.OPEN + STATES["decided"])
    groups = grouped(totals, "starts_on")

    tallies = by_currency(groups)
    currencies = [tally.currency for tally in tallies]
    currency = request.GET.get("currency", "")
    if currency not in currencies:
        currency = max(tallies, key=lambda tally: tally.quotes, default=Tally()).currency
    shown = [group for group in groups if group["currency"] == currency]
    by_month = _by("starts_on", shown)
    expiring = replace(seen, status="expiring")
    first_to_expire = expiring.rows().order_by("valid_until", "pk").values_list("pk", flat=True)
    context = {
        "years": years,
        "year": year,
        "currencies": currencies,
        "currency": currency,
        "open_now": _figures(replace(seen, status="open").sums(), status="open"),
        "whole": _line("", groups, **period),
        "undated": sum(tally.undated for tally in tallies),
        "months": [
            _line(
                date_format(m, "M Y"), by_month[m], since=m, until=month_end(m), currency=currency
            )
            for m in months
            if m in by_month
        ],
        "total": _line(gettext("Total"), shown, currency=currency, **period),
        "agents": _agent_lines(
            grouped(totals.filter(currency=currency), "owner"), currency=currency, **period
        ),
        "soon_days": SOON_DAYS,
        "expiring": _figures(expiring.sums(), status="expiring", sort="valid_until"),
        "first_to_expire": listed(list(first_to_expire[:EXPIRING_SHOWN])),
    }
    return base.page(request, "overview", context)
