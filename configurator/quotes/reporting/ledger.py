"""Keeps a narrow row for each quote, and totals of those rows, in step with the quotes."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator
from datetime import date
from decimal import Decimal
from typing import Any

from django.apps import apps as live_apps
from django.apps.registry import Apps
from django.db import transaction
from django.db.models import Q
from django.utils import timezone

from configurator.quotes.models.customers import searchable
from configurator.quotes.models.expiry import EXPIRED, UNANSWERED, past_last_day, state_of
from configurator.quotes.models.ledger import NOBODY, LedgerRow

OPEN, DECIDED = UNANSWERED, ("won", "lost")
REVISING = "revising"
"""The state of a draft whose earlier revision still stands."""
WON_REVISED = "won_revised"
"""The state of a won quote whose issued revision is not decided yet."""
ALL_TIME = "all"
MEASURES = ("net_minor", "quotes", "unpriced", "undated")

_KEY = ("span", "starts_on", "owner", "state", "currency")
_READ = (
    *("pk", "owner", "status", "currency", "number", "revises", "revised_by__number", "summary"),
    *("created_at", "issued_on", "decided_on", "valid_until", "ordered"),
)
# Sums have two decimals, or these. The scale is ours, so that no upgrade of Babel moves it.
_MORE_PLACES = dict.fromkeys(("BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND"), 3)
_MORE_PLACES |= {"CLF": 4, "UYW": 4}
_BATCH = 500
_Row = dict[str, Any]
_Sums = dict[tuple[Any, ...], list[int]]


def amount(net_minor: int, currency: str) -> Decimal:
    return Decimal(net_minor).scaleb(-_MORE_PLACES.get(currency, 2))


def _state(quote: _Row, today: date) -> str:
    if quote["status"] == "won" and quote["revised_by__number"]:
        return WON_REVISED
    is_revising = quote["status"] == "draft" and quote["revises"]
    return REVISING if is_revising else state_of(quote["status"], quote["valid_until"], today)


def _row(quote: _Row, today: date) -> _Row:
    currency, totals = quote["currency"], quote["summary"].get("totals")
    if quote["status"] == "won" and quote["ordered"]:
        totals = quote["ordered"]["totals"]
    net_minor = round(Decimal(totals["net"] if totals else 0) / amount(1, currency))
    dated_on = quote["issued_on"] or timezone.localdate(quote["created_at"])
    is_decided = quote["status"] in DECIDED
    number = quote["number"] or f"Z{quote['pk']}"
    return {
        "id": quote["pk"],
        "owner": quote["owner"] or NOBODY,
        "state": _state(quote, today),
        "currency": currency,
        "net_minor": net_minor,
        "quotes": 1,
        "unpriced": int(not totals),
        "undated": int(is_decided and not quote["decided_on"]),
        "number": re.sub(r"\d+", lambda digits: digits[0].zfill(8), number)[:100],
        "customer": searchable(quote["summary"].get("customer", ""))[:60],
        # By currency first: 100 JPY is not more than 99 EUR. The offset lifts credits above zero.
        "value": f"{currency}{net_minor + 10**19:020}",
        "dated_on": dated_on,
        "counted_on": (is_decided and quote["decided_on"]) or dated_on,
        "valid_until": quote["valid_until"] or date.max,
    }


def _spans(row: _Row) -> Iterator[tuple[str, date]]:
    yield ALL_TIME, date.min
    for day in ("dated_on", "counted_on"):
        yield f"{day} day", row[day]
        yield f"{day} month", row[day].replace(day=1)


def _add(sums: _Sums, key: tuple[Any, ...], figures: _Row, sign: int = 1) -> None:
    sums[key] = [so_far + sign * figures[m] for so_far, m in zip(sums[key], MEASURES, strict=True)]


def _refresh(keys: list[int], apps: Apps) -> None:
    quotes, rows, totals = (
        apps.get_model("quotes", name)._base_manager
        for name in ("Quote", "LedgerRow", "LedgerTotal")
    )
    today = timezone.localdate()
    old = list(rows.filter(pk__in=keys).order_by("pk").values())
    new = [_row(q, today) for q in quotes.filter(pk__in=keys).order_by("pk").values(*_READ)]
    if old == new:
        return
    rows.filter(pk__in=keys).delete()
    rows.bulk_create(rows.model(**row) for row in new)

    sums: _Sums = defaultdict(lambda: [0] * len(MEASURES))
    for sign, changed in ((-1, old), (1, new)):
        for row in changed:
            for span in _spans(row):
                _add(sums, (*span, row["owner"], row["state"], row["currency"]), row, sign)
    # A total that another transaction holds is left to it, and this change goes into a second one
    # beside it. So nobody waits or deadlocks here, and the next change merges the two.
    near = totals.filter(**{f"{name}__in": {key[i] for key in sums} for i, name in enumerate(_KEY)})
    merged = []
    for total in near.select_for_update(skip_locked=True).values():
        if (key := tuple(total[name] for name in _KEY)) in sums:
            _add(sums, key, total)
            merged.append(total["id"])
    totals.filter(pk__in=merged).delete()
    totals.bulk_create(
        totals.model(**dict(zip((*_KEY, *MEASURES), (*key, *figures), strict=True)))
        for key, figures in sums.items()
        if any(figures)
    )


def refresh(quote_ids: Iterable[int], apps: Apps = live_apps) -> None:
    """Call it in the transaction that wrote or deleted these quotes, which holds their locks."""
    keys = sorted(quote_ids)
    for start in range(0, len(keys), _BATCH):
        _refresh(keys[start : start + _BATCH], apps)


@transaction.atomic
def rebuild(apps: Apps = live_apps) -> None:
    """Counts everything anew. From a migration it does nothing: see `quotes.migrating`."""
    if apps is not live_apps:
        return
    quotes = apps.get_model("quotes", "Quote")._base_manager
    keys = list(quotes.select_for_update().values_list("pk", flat=True))
    for name in ("LedgerRow", "LedgerTotal"):
        apps.get_model("quotes", name)._base_manager.all().delete()
    refresh(keys, apps)


def catch_up() -> None:
    """Quotes expire without being written to, so whoever reads the ledger calls this first."""
    due = LedgerRow.objects.filter(
        Q(past_last_day(), state__in=OPEN) | Q(~past_last_day(), state=EXPIRED)
    )
    if keys := list(due.values_list("pk", flat=True)):
        with transaction.atomic():
            quotes = live_apps.get_model("quotes", "Quote").objects.filter(pk__in=keys)
            refresh(quotes.select_for_update(skip_locked=True).values_list("pk", flat=True))
