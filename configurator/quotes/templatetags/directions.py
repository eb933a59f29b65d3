"""Typed text in its own writing direction. Decided here, as the PDF renderer has no `dir=auto`."""

import re
from itertools import groupby

from django import template
from django.template.defaultfilters import linebreaksbr
from django.utils.html import format_html, format_html_join

from catalog.pasted_text import is_right_to_left

register = template.Library()


def _blocks(typed: str, tag: str) -> str:
    runs = groupby(typed.splitlines(), is_right_to_left)
    return format_html_join(
        "",
        '<{0} dir="{1}">{2}</{0}>',
        ((tag, "rtl" if is_rtl else "ltr", linebreaksbr("\n".join(run))) for is_rtl, run in runs),
    )


@register.filter
def typed_lines(typed: str) -> str:
    return _blocks(typed, "div")


@register.filter
def typed_paragraphs(typed: str) -> str:
    paragraphs = re.split(r"(?:\r?\n){2,}", typed)
    return format_html_join("", "{}", ((_blocks(each, "p"),) for each in paragraphs))


@register.filter
def typed_words(typed: object) -> str:
    """Within a line of ours."""
    return format_html('<bdi dir="rtl">{}</bdi>' if is_right_to_left(str(typed)) else "{}", typed)
