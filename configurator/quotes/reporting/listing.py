"""Which quotes a filter means, and what they add up to."""

from collections.abc import Iterable
from dataclasses import dataclass, replace
from datetime import date, timedelta
from decimal import Decimal
from functools import cached_property
from typing import Any

from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, Q, QuerySet, Sum
from django.utils import timezone

from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.models import LedgerRow, LedgerTotal, QuoteIndex
from configurator.quotes.models.ledger import NOBODY
from configurator.quotes.models.quotes import STATE_LABELS
from configurator.quotes.reporting import ledger, search

SOON_DAYS = 14
FEW = 300
"""So many rows can be fetched, sorted and added up without being felt."""
STATES = {state: (state,) for state in STATE_LABELS} | {
    "draft": ("draft", ledger.REVISING),
    "open": ledger.OPEN,
    "expiring": ledger.OPEN,
    "won": ("won", ledger.WON_REVISED),
    "decided": (*ledger.DECIDED, ledger.WON_REVISED),
}
_COUNTED_ELSEWHERE = ("superseded", ledger.REVISING, ledger.WON_REVISED)


@dataclass(frozen=True)
class Tally:
    net_minor: int = 0
    quotes: int = 0
    unpriced: int = 0
    undated: int = 0
    currency: str = ""

    @property
    def net(self) -> Decimal:
        return ledger.amount(self.net_minor, self.currency)


def by_currency(groups: Iterable[dict[str, Any]]) -> list[Tally]:
    sums: dict[str, list[int]] = {}
    for group in groups:
        so_far = sums.setdefault(group["currency"], [0] * len(ledger.MEASURES))
        for place, measure in enumerate(ledger.MEASURES):
            so_far[place] += int(group[f"sum_{measure}"])
    return [
        Tally(**dict(zip(ledger.MEASURES, figures, strict=True)), currency=currency)
        for currency, figures in sorted(sums.items())
        if any(figures)
    ]


def grouped(figures: QuerySet[Any], *names: str) -> list[dict[str, Any]]:
    sums = {f"sum_{measure}": Sum(measure) for measure in ledger.MEASURES}
    return list(figures.values("currency", "state", *names).annotate(**sums))


def month_end(day: date) -> date:
    if day.month == date.max.month:
        return day.replace(day=31)
    return day.replace(month=day.month + 1, day=1) - timedelta(days=1)


@dataclass(frozen=True)
class Listing:
    """The quotes that a user may see, narrowed by a filter. Call `ledger.catch_up` first."""

    user: User
    words: tuple[str, ...] = ()
    status: str = ""
    owner: int | None = None
    currency: str = ""
    day: str = "dated_on"
    since: date | None = None
    until: date | None = None

    def _whose(self) -> Q:
        wanted = Q() if self.user.has_perm(MANAGE_DESK) else Q(owner__in=(self.user.pk, NOBODY))
        if self.owner is not None:
            wanted &= Q(owner=self.owner)
        return wanted & Q(currency=self.currency) if self.currency else wanted

    def _in_state(self) -> Q:
        return Q(state__in=STATES[self.status]) if self.status else Q()

    def _spans(self) -> Q:
        """Whole months where the dates allow, and single days at their edges."""
        if not (self.since or self.until):
            return Q(span=ledger.ALL_TIME)
        since, until = self.since or date.min, self.until or date.max
        days, months = Q(span=f"{self.day} day"), Q(span=f"{self.day} month")
        if month_end(since) > until:
            return days & Q(starts_on__range=(since, until))
        edges, whole = Q(), Q(starts_on__range=(since, until))
        if since.day != 1:
            edges |= days & Q(starts_on__range=(since, month_end(since)))
        if until != month_end(until):
            edges |= days & Q(starts_on__range=(until.replace(day=1), until))
            whole &= Q(starts_on__lt=until.replace(day=1))
        return edges | (months & whole)

    def totals(self) -> QuerySet[LedgerTotal]:
        """They know nothing of words, nor of how soon a quote expires."""
        return LedgerTotal.objects.filter(self._spans(), self._whose(), self._in_state())

    @cached_property
    def _hits(self) -> list[int] | None:
        return search.hits(list(self.words), FEW) if self.words else None

    @cached_property
    def _groups(self) -> list[dict[str, Any]]:
        if self.words or self.status == "expiring":
            return grouped(self.rows())
        return grouped(self.totals())

    def _is_rare_state(self) -> bool:
        groups = replace(self, words=())._groups if self.words else self._groups
        return bool(sum(group["sum_quotes"] for group in groups) <= FEW)

    def rows(self) -> QuerySet[LedgerRow]:
        rows = LedgerRow.objects.filter(self._whose())
        for bound, day in (("gte", self.since), ("lte", self.until)):
            if day:
                rows = rows.filter(**{f"{self.day}__{bound}": day})
        if self._hits is not None:
            rows = rows.filter(pk__in=self._hits)
        elif self.words:
            texts = QuoteIndex.objects.filter(search.holding(list(self.words)), pk=OuterRef("pk"))
            rows = rows.filter(Exists(texts))
        if self.status == "expiring":
            # The state implies the first day, but PostgreSQL would read all the past to see that.
            today = timezone.localdate()
            days = today, today + timedelta(days=SOON_DAYS)
            return rows.filter(self._in_state(), valid_until__range=days)
        if self.status and (self._hits is not None or self.since or not self._is_rare_state()):
            # Said the other way round, or SQLite would fetch and sort all rows in that state.
            others = {state for states in STATES.values() for state in states}
            return rows.exclude(state__in=sorted(others - set(STATES[self.status])))
        return rows.filter(self._in_state())

    def is_slow_to_add_up(self) -> bool:
        """Only a search with many hits is."""
        return bool(self.words) and self._hits is None and self.rows()[FEW:].exists()

    def _counts(self, group: dict[str, Any]) -> bool:
        return bool(self.status) or group["state"] not in _COUNTED_ELSEWHERE

    def sums(self) -> list[Tally]:
        """Without a status, each quote counts once: as its latest issued revision."""
        return by_currency(filter(self._counts, self._groups))

    def other_revisions(self) -> int:
        """How many rows the sums leave out."""
        return sum(group["sum_quotes"] for group in self._groups if not self._counts(group))
