"""HTML to PDF. The renderer opens bundled fonts and nothing else."""

import atexit
import threading
from functools import cache
from typing import Any

from django.conf import settings

_STATIC = "bundled:"
_FONTS = ("inter-regular.ttf", "inter-semibold.ttf")

# Pango's font map is shared by all renderings of a process and is not thread-safe.
_rendering = threading.Lock()


def render_pdf(
    html: str, *, letter_paper: bool = False, logo_png: bytes = b"", most_pages: int | None = None
) -> bytes:
    """A document that would run over `most_pages` is set again, more densely."""
    # Imported late: it takes most of a second, which other commands need not pay.
    from weasyprint import HTML

    with _rendering:
        fonts, styles = _styles()
        chosen = [styles["pdf"], styles["letter"]] if letter_paper else [styles["pdf"]]
        source = HTML(string=html, url_fetcher=bundled_only_fetcher(logo_png))
        document = source.render(stylesheets=chosen, font_config=fonts)
        if most_pages and len(document.pages) > most_pages:
            document = source.render(stylesheets=[*chosen, styles["dense"]], font_config=fonts)
        pdf: bytes = document.write_pdf()
        return pdf


def bundled_only_fetcher(logo_png: bytes = b"") -> Any:
    from weasyprint.urls import URLFetcher, URLFetcherResponse

    class BundledOnly(URLFetcher):  # type: ignore[misc]
        def fetch(self, url: str, headers: object = None) -> Any:
            name = url.removeprefix(_STATIC)
            if url == f"{_STATIC}logo.png" and logo_png:
                return URLFetcherResponse(url, logo_png, {"Content-Type": "image/png"})
            if url.startswith(_STATIC) and name in _FONTS:
                font = (settings.RESOURCE_DIR / "static" / "fonts" / name).read_bytes()
                return URLFetcherResponse(url, font, {"Content-Type": "font/ttf"})
            raise ValueError(f"A PDF may hold bundled files only, not {url}")

    return BundledOnly()


@cache
def _styles() -> tuple[Any, dict[str, Any]]:
    from weasyprint import CSS
    from weasyprint.text.fonts import FontConfiguration

    # The font configuration removes its temporary folder, and cannot once Python is shutting down.
    atexit.register(_styles.cache_clear)
    fonts = FontConfiguration()
    source = (settings.RESOURCE_DIR / "static" / "css" / "pdf.css").read_text("utf-8")
    return fonts, {
        "pdf": CSS(string=source, font_config=fonts, url_fetcher=bundled_only_fetcher()),
        "letter": CSS(string="@page { size: Letter }"),
        "dense": CSS(string="html { font-size: 7.5pt } .new-page { break-before: auto }"),
    }
