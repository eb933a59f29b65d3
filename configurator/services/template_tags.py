"""Filters and tags that every template has."""

import math
import re
from dataclasses import dataclass
from datetime import date, datetime
from functools import lru_cache
from typing import Any
from urllib.parse import urlencode

from django import template
from django.conf import settings
from django.http import HttpRequest
from django.template.base import Parser, Token
from django.utils import timezone
from django.utils.html import escape, format_html
from django.utils.safestring import SafeString, mark_safe

from configurator.services.addresses import address
from configurator.services.language import preferences
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.writing import written
from configurator.services.projects.items import ShownItem
from configurator.services.results.folds import DeferredNode
from configurator.services.results.result_json import OrderJson
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.steps import Step
from configurator.sizing.basics.text import Amount, Sayable, exact, text
from configurator.sizing.basics.verdicts import Verdict, verdict_for
from configurator.sizing.codes.orders import OrderLine, plain_number

register = template.Library()

_STATUS_WORDS = (text("Passes"), text("Maker to confirm"), text("Not known"), text("Fails"))
_STATUS_ICONS = ("✓", "!", "?", "✗")
_LONGEST_IN_A_COLUMN = 45
_SYMBOL = re.compile(r"\{(\w+)\}")


@register.filter
def say(what: Sayable) -> str:
    return current_wording().say(what)


@register.filter
def advise(what: Sayable) -> str:
    return current_wording().advise(what)


@register.filter
def also_in_us(value: float, unit: str) -> str:
    """A metric figure that a workshop must meet, followed by the reader's if that is another."""
    return advise(f"{say(exact(value))}\N{NO-BREAK SPACE}{unit}")


@register.filter
def amount(value: float | None, unit: str = "") -> str:
    return current_wording().amount(Amount(value, unit))


@register.filter
def stated(value: float | None, unit: str = "") -> str:
    """A figure from the catalog or the user, which is not rounded."""
    return current_wording().say(text("not on file") if value is None else exact(value, unit))


@register.filter
def printed_code(line: OrderLine | str) -> str:
    wording = current_wording()
    return (line if isinstance(line, str) else line.code).replace(".", wording.decimal_mark)


@register.filter
def as_ordered(order: OrderLine | OrderJson, with_count: object = True) -> str:
    return written(order, current_wording(), with_count=bool(with_count))


@register.filter
def day(when: date) -> str:
    return current_wording().date(
        timezone.localdate(when) if isinstance(when, datetime) else when, "medium"
    )


@register.filter
def percent(share: float) -> str:
    return f"{current_wording().number(round(min(share, 9.99) * 100))}\N{NO-BREAK SPACE}%"


@register.filter
def bar_width(share: float) -> str:
    return f"{min(max(share, 0.01), 1):.1%}"


@lru_cache(maxsize=32)
def _badge(status: Status, word: str) -> SafeString:
    return format_html(
        '<span class="status {}"><span class="icon" aria-hidden="true">{}</span>{}</span>',
        status.key,
        _STATUS_ICONS[status],
        word,
    )


def _status_word(status: Status, check_id: str) -> str:
    warns = status is Status.WARN
    return say(verdict_for(status, [check_id]).words if warns else _STATUS_WORDS[status])


@register.filter
def status_badge(status: Status, check_id: str = "") -> SafeString:
    return _badge(status, _status_word(status, check_id))


@register.filter
def status_words(status: Status, check_id: str = "") -> str:
    """The badge as plain text, which a PDF sets faster."""
    return f"{_STATUS_ICONS[status]} {_status_word(status, check_id)}"


@register.filter
def side_by_side(rows: list[Any]) -> list[list[Any]]:
    """The lines of two columns, of which the left is read first. Long values are left out."""
    long = too_long_for_a_column(rows)
    short = [row for row in rows if row not in long]
    half = math.ceil(len(short) / 2)
    return [short[index::half] for index in range(half)]


@register.filter
def too_long_for_a_column(rows: list[Any]) -> list[Any]:
    return [row for row in rows if len(say(row.value)) > _LONGEST_IN_A_COLUMN]


@register.filter
def verdict_badge(verdict: Verdict | Status) -> SafeString:
    status, words = verdict_for(verdict, ()) if isinstance(verdict, Status) else verdict
    return _badge(status, say(words))


@register.filter
def item_badge(item: ShownItem) -> SafeString:
    if not item["verdict"]:
        return format_html('<span class="tag">{}</span>', say(text("Not sized")))
    return _badge(Status[item["status"].upper()], item["verdict"])


@register.filter
def subscripts(formula: str) -> SafeString:
    return mark_safe(re.sub(r"_(\w+?)(?=[^0-9A-Za-z]|$)", r"<sub>\1</sub>", escape(formula)))


def _with_decimal_mark(expression: str) -> str:
    return expression.replace(".", current_wording().decimal_mark)


@register.filter
def in_symbols(step: Step) -> SafeString:
    return subscripts(_with_decimal_mark(f"{step.symbol} = " + _SYMBOL.sub(r"\1", step.expression)))


@register.filter
def in_numbers(step: Step) -> str:
    """The expression with the numbers put in, and "?" for one that is not on file."""

    def number(match: re.Match[str]) -> str:
        value = step.values[match[1]]
        if not math.isfinite(value):
            return "?"
        return plain_number(float(f"{value:.5g}" if abs(value) < 1e5 else f"{value:.0f}"))

    return _with_decimal_mark(_SYMBOL.sub(number, step.expression))


@register.filter
def step_result(step: Step) -> str:
    """In the formula's own metric unit, and then in the reader's if that is another."""
    wording, result = current_wording(), step.result
    if result.value is None or not math.isfinite(result.value) or result.value > result.ceiling:
        return wording.amount(result)
    unit = wording.unit(result.unit)
    symbol = result.unit if unit.size != 1 else unit.symbol
    metric = f"{wording.number(result.value, result.digits)}\N{NO-BREAK SPACE}{symbol}".strip()
    return metric if unit.size == 1 else f"{metric} ({wording.amount(result)})"


@register.tag
def deferred(parser: Parser, token: Token) -> DeferredNode:
    """`{% deferred fold_name [is_open] %}…{% enddeferred %}`, with `folds` in the context."""
    content = parser.parse(("enddeferred",))
    parser.delete_first_token()
    return DeferredNode(content, *map(parser.compile_filter, token.split_contents()[1:]))


@register.simple_tag(takes_context=True)
def link(context: dict[str, Any], view: str, *args: object, **query: str) -> str:
    """An address within the site that keeps the visitor's language and units."""
    return preferences.link(context["request"], view, query, *args)


@register.simple_tag
def preferences_of(request: HttpRequest) -> dict[str, str]:
    return preferences.preferences(request)


@dataclass(frozen=True)
class Setting:
    name: str
    value: str
    label: str
    is_current: bool
    address: str


@dataclass(frozen=True)
class Frame:
    """What the header and footer of every page show."""

    catalog: Catalog
    preferences: dict[str, str]
    settings: list[list[Setting]]
    is_demo: bool

    @property
    def public_url(self) -> str:
        return str(settings.PUBLIC_URL)

    @property
    def project_address(self) -> str:
        in_hand, key = preferences.PROJECT_IN_HAND, self.preferences[preferences.IN_PROJECT]
        return address(
            "project", {k: v for k, v in self.preferences.items() if k not in in_hand}, key
        )


@register.simple_tag(takes_context=True)
def page_frame(context: dict[str, Any]) -> Frame:
    request: HttpRequest = context["request"]
    wording, given = current_wording(), dict(request.GET.lists())
    labels = {"en": "English", "de": "Deutsch", "metric": say(text("Metric")), "us": "US"}

    def setting(name: str, value: str) -> Setting:
        query = urlencode(given | {name: [value]}, doseq=True, safe=",")
        is_current = getattr(wording, name) == value
        return Setting(name, value, labels[value], is_current, f"?{query}")

    return Frame(
        context.get("catalog") or current_catalog(),
        preferences.preferences(request),
        [[setting(name, v) for v in values] for name, values in preferences.PREFERENCES.items()],
        settings.DEMO,
    )
