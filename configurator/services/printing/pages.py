"""The frame that every datasheet's HTML gets, and the QR code in it."""

import base64
import io
import re
from typing import Any

import segno
from django.template.loader import render_to_string
from django.utils import timezone

from configurator.services.language.wording import current_wording
from configurator.sizing.basics.catalog import Catalog


def framed(template: str, context: dict[str, Any], catalog: Catalog, link: str) -> str:
    wording = current_wording()
    frame = {
        "catalog": catalog,
        "company": catalog.company,
        "language": wording.language,
        "date": wording.date(timezone.localdate()),
        "link": link,
    }
    return _without_idle_space(render_to_string(template, frame | context))


def _without_idle_space(html: str) -> str:
    """WeasyPrint would parse each indentation, and build a box for it only to drop that."""
    html = re.sub(r"\n\s+", "\n", html, flags=re.ASCII)
    return re.sub(r"\n?(</?(?:br|div|h[1-3]|p|section|table|t[dhr])\b[^>]*>)\n?", r"\1", html)


def qr_code(link: str) -> str:
    """A PNG in base64, which is quicker to print than a path of a thousand strokes."""
    # A fixed mask saves trying all eight; any mask gives a valid code.
    code, png = segno.make_qr(link, error="l", mask=2), io.BytesIO()
    # Enlarged, so that it stays sharp in a viewer that smooths pictures.
    code.save(png, kind="png", border=0, scale=4)
    return base64.b64encode(png.getvalue()).decode()
