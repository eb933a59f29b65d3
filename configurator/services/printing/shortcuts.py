"""Lets WeasyPrint read our pages with the XML parser, which is much quicker than its own.

This reaches into the library, so it applies only to the very release that it was checked with.
Any other release renders the same pages, more slowly.
"""

import re
from types import SimpleNamespace
from typing import Any
from xml.etree import ElementTree

import weasyprint

CHECKED_RELEASE = "70.0"
_DOCTYPE = "<!DOCTYPE html>"
_BLOCKS = {"div", "h1", "h2", "h3", "ol", "p", "section", "table", "ul"}


def install() -> None:
    if weasyprint.__version__ == CHECKED_RELEASE:
        _parse_as_xml_first()


def xml_tree(html: str) -> ElementTree.Element | None:
    """The tree of one of our pages, or None where it takes an HTML parser."""
    if not (html := html.lstrip()).startswith(_DOCTYPE):
        return None
    xml = re.sub(r"<((?:br|img|meta)\b[^>]*)>", r"<\1/>", html.removeprefix(_DOCTYPE))
    try:
        root = ElementTree.fromstring(xml.replace("&nbsp;", "\N{NO-BREAK SPACE}"))
    except ElementTree.ParseError:
        return None
    # In HTML, a block ends the paragraph around it, and rows get a body.
    if any(inner.tag in _BLOCKS for p in root.iter("p") for child in p for inner in child.iter()):
        return None
    for table in list(root.iter("table")):
        if rows := table.findall("tr"):
            table[:] = [child for child in table if child.tag != "tr"]
            ElementTree.SubElement(table, "tbody").extend(rows)
    return root


def _parse_as_xml_first() -> None:
    """The HTML parser is written in Python, the XML parser in C."""
    as_html = weasyprint.tinyhtml5.parse

    def parse(source: Any, **options: Any) -> Any:
        html = source if isinstance(source, str) else source.read()
        root = xml_tree(html) if isinstance(html, str) else None
        return as_html(html, **options) if root is None else root

    weasyprint.tinyhtml5 = SimpleNamespace(parse=parse)
