"""Spares WeasyPrint work that it repeats for each element and each piece of text.

This reaches into the library, so it applies only to the release that it was checked with. Any
other release renders the same pages, more slowly.
"""

import re
from collections.abc import Iterator
from types import SimpleNamespace
from typing import Any
from xml.etree import ElementTree

import weasyprint

CHECKED_RELEASE = "70"
_DOCTYPE = "<!DOCTYPE html>"
_BLOCKS = {"div", "h1", "h2", "h3", "ol", "p", "section", "table", "ul"}
_LINE_END = re.compile(r"[\n\r\N{LINE SEPARATOR}\N{PARAGRAPH SEPARATOR}]")


def install() -> None:
    if weasyprint.__version__.partition(".")[0] == CHECKED_RELEASE:
        _parse_as_xml_first()
        _style_no_footnotes()
        _take_plain_lengths_as_they_are()
        _set_labels_whole()
        _set_up_each_style_once()
        _shape_each_line_once()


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


def _style_no_footnotes() -> None:
    """The default style sheet gives every element a list marker and five parts of a footnote."""
    from weasyprint.html import UA

    rules = re.sub(r"^::(foot)?note-.*$", "", UA, flags=re.MULTILINE)
    sheet = weasyprint.CSS(string=rules.replace("\n::marker", "\nli::marker"))
    weasyprint.HTML._ua_stylesheets = lambda html, forms=False: [sheet]


def _take_plain_lengths_as_they_are() -> None:
    """Each of a box's fourteen lengths is searched for percentages and calc()."""
    from weasyprint.layout import percent

    in_full = percent.resolve_one_percentage

    def resolve(box: Any, name: str, refer_to: Any) -> None:
        length = box.style[name]
        if getattr(length, "unit", None) == "px":
            setattr(box, name, length.value)
        else:
            in_full(box, name, refer_to)

    percent.resolve_one_percentage = resolve


class _Unbroken(str):
    def __iter__(self) -> Iterator[str]:
        yield str(self)


def _set_labels_whole() -> None:
    """SVG text is set letter by letter, in case each has a position. Ours never has."""
    from weasyprint.svg import Node

    plain = Node.text.fget
    Node.text = property(lambda node: (text := plain(node)) and _Unbroken(text))


def _set_up_each_style_once() -> None:
    """Pango's font, language and features are set up twice a line. A copy does as well."""
    from weasyprint.css import AnonymousStyle
    from weasyprint.text.ffi import ffi, gobject, pango
    from weasyprint.text.line_break import Layout

    ffi.cdef("PangoLayout *pango_layout_copy (PangoLayout *src);", override=True)
    from_scratch = Layout.setup

    def copied(layout: Any, style: Any) -> None:
        # A run of text inherits all that matters here from its element.
        owner = style.parent_style if isinstance(style, AnonymousStyle) else style
        if not hasattr(owner, "blank_layout"):
            owner.blank_layout = Layout.__new__(Layout)
            from_scratch(owner.blank_layout, owner)
        copy = ffi.gc(pango.pango_layout_copy(owner.blank_layout.layout), gobject.g_object_unref)
        vars(layout).update(vars(owner.blank_layout), layout=copy, style=style)

    Layout.setup = copied


def _shape_each_line_once() -> None:
    """A line's glyphs are dropped after layout to save memory, and found again for drawing."""
    from weasyprint.text.ffi import pango
    from weasyprint.text.line_break import Layout

    set_text, reactivate = Layout.set_text, Layout.reactivate

    def set_as_drawn(layout: Any, text: str, justify: bool = False) -> None:
        # Drawing switches this mode on, and a change of it makes Pango start anew.
        pango.pango_layout_set_single_paragraph_mode(layout.layout, not _LINE_END.search(text))
        set_text(layout, text, justify)

    def reactivate_if_changed(layout: Any, style: Any) -> None:
        if layout.justification_spacing or _LINE_END.search(layout.text):
            reactivate(layout, style)

    Layout.set_text, Layout.reactivate = set_as_drawn, reactivate_if_changed
    Layout.deactivate = lambda layout: None
