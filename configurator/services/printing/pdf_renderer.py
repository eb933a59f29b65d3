"""The program that turns HTML into PDF, run as a child of a web process. It knows no Django.

Arguments: the number of its end of a socket, and the folder of the static files.
"""

import base64
import gc
import os
import re
import signal
import sys
from multiprocessing.connection import Connection
from pathlib import Path
from typing import Any

from weasyprint import CSS, HTML
from weasyprint.text.fonts import FontConfiguration
from weasyprint.urls import URLFetcher, URLFetcherResponse

from configurator.services.printing import shortcuts

LONGEST_WORK_S = 60.0
"""In processor time, so that a busy host delays a PDF and does not fail it."""
_NICENESS = 3
_QR_CODE = "bundled:qr.png;base64,"
_FONTS = ("inter-regular.ttf", "inter-semibold.ttf")
_DENSER = (
    "html, .datasheet { font-size: 7.3pt } .new-page { break-before: auto }",
    "html, .datasheet { font-size: 6.8pt } .whole { break-inside: auto }",
)
_ODD_BREAK = re.compile("[\x0b\x0c\x1c-\x1e\x85\u2028\u2029]")
_WITHOUT_LINES = re.compile(r"(<title\b.*?</title>|<svg\b.*?</svg>|<[^>]*>)", re.DOTALL)
_TIGHTER = """
    .datasheet { font-size: 7.3pt; line-height: 1.2 }
    .qr { width: 27mm; height: 27mm }
    .winding svg { height: 38mm }
"""


class BundledOnly(URLFetcher):  # type: ignore[misc]
    """Serves the bundled fonts, the company's logo and the QR code, and opens nothing else."""

    def __init__(self, static: Path, logo_png: bytes = b"") -> None:
        super().__init__()
        self.static, self.logo_png = static, logo_png

    def fetch(self, url: str, headers: object = None) -> Any:
        if url == "bundled:logo.png" and self.logo_png:
            return URLFetcherResponse(url, self.logo_png, {"Content-Type": "image/png"})
        if url.startswith(_QR_CODE):
            png = base64.b64decode(url.removeprefix(_QR_CODE))
            return URLFetcherResponse(url, png, {"Content-Type": "image/png"})
        for name in _FONTS:
            if url == f"bundled:{name}":
                font = (self.static / "fonts" / name).read_bytes()
                return URLFetcherResponse(url, font, {"Content-Type": "font/ttf"})
        raise ValueError("A PDF may hold bundled files only")


class Renderer:
    def __init__(self, static: Path) -> None:
        self.static, self.fonts = static, FontConfiguration()
        source = (static / "css" / "pdf.css").read_text("utf-8")
        self.style = CSS(string=source, font_config=self.fonts, url_fetcher=BundledOnly(static))
        self.letter = CSS(string="@page { size: Letter }")
        self.denser = [CSS(string=rules) for rules in _DENSER]
        self.tighter = CSS(string=_TIGHTER)

    def render(
        self, html: str, letter_paper: bool, logo_png: bytes, most_pages: int | None
    ) -> bytes:
        """A document that would run over `most_pages` is set again, more densely.

        So is a report with little on its last page, if that saves the page.
        """
        styles = [self.style, self.letter] if letter_paper else [self.style]
        source = HTML(
            string=_with_plain_breaks(html), url_fetcher=BundledOnly(self.static, logo_png)
        )
        document = source.render(stylesheets=styles, font_config=self.fonts)
        for denser in self.denser:
            if most_pages and len(document.pages) > most_pages:
                styles.append(denser)
                document = source.render(stylesheets=styles, font_config=self.fonts)
        if _ends_in_a_stub(document, most_pages):
            tighter = source.render(stylesheets=[*styles, self.tighter], font_config=self.fonts)
            if len(tighter.pages) < len(document.pages):
                document = tighter
        pdf: bytes = document.write_pdf()
        return pdf


def _with_plain_breaks(html: str) -> str:
    """WeasyPrint crashes on a paragraph separator after a space, and prints the others as boxes."""
    if not _ODD_BREAK.search(html):
        return html
    parts = enumerate(_WITHOUT_LINES.split(html))
    return "".join(_ODD_BREAK.sub(" " if index % 2 else "<br>", part) for index, part in parts)


def _ends_in_a_stub(document: Any, most_pages: int | None) -> bool:
    """A datasheet takes long to set twice, so only one that has reached its limit counts."""
    last = document.pages[-1]
    end = last.anchors.get("sheet-end" if len(document.pages) == most_pages else "end")
    return end is not None and bool(end[1] < last.height / 3)


def main() -> None:
    # Pages come first: a visitor who is typing should not feel somebody else's PDF.
    # This leaves half a usual share of the processor; with much less, a busy host starves it.
    os.nice(_NICENESS)
    shortcuts.install()
    # Ctrl-C reaches the whole process group; this program ends when its parent hangs up.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    parent, renderer = Connection(int(sys.argv[1])), Renderer(Path(sys.argv[2]))
    # A layout is one large web of objects that all live to its end, so collecting before that
    # only costs time.
    gc.freeze()
    gc.disable()
    try:
        while True:
            job = parent.recv()
            # Nothing handles this timer's signal, so it ends the program.
            signal.setitimer(signal.ITIMER_PROF, LONGEST_WORK_S)
            parent.send_bytes(renderer.render(*job))
            gc.collect()
    except (EOFError, ConnectionError):
        return


if __name__ == "__main__":
    main()
