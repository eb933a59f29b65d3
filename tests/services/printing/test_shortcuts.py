import io
import subprocess
import sys

import pytest
import weasyprint
from django.conf import settings
from pypdf import PdfReader

from configurator.services.printing.datasheets import datasheet_html
from configurator.services.printing.pdf import Job, render_pdf
from configurator.services.printing.shortcuts import CHECKED_RELEASE, install, xml_tree
from tests.helpers import NUT

# The shortcut cannot be taken back, so each side needs a process of its own.
RENDER = """
import sys
from pathlib import Path
from configurator.services.printing import pdf_renderer, shortcuts
if sys.argv[2] == "quick":
    shortcuts.install()
renderer = pdf_renderer.Renderer(Path(sys.argv[1]))
sys.stdout.buffer.write(renderer.render(sys.stdin.buffer.read().decode(), False, b"", None))
"""
ODD_TEXT = """
<ul><li>One<br>two\N{LINE SEPARATOR}three</li></ul>
<p class="names">{}</p>
<p class="onward" style="text-align: justify">{}</p>
""".format("W" * 200, "Wälzmutter " * 40)


def rendered(html, way):
    command = [sys.executable, "-c", RENDER, str(settings.RESOURCE_DIR / "static"), way]
    return subprocess.run(command, input=html.encode(), capture_output=True, check=True).stdout


def test_the_shortcut_is_for_the_pinned_release():
    assert weasyprint.__version__ == CHECKED_RELEASE


def test_no_glyph_moves(size, db):
    html = datasheet_html(size(NUT)).replace("</body>", f"{ODD_TEXT}</body>")
    assert xml_tree(html) is not None
    quick, plain = (
        [
            page.get_contents().get_data()
            for page in PdfReader(io.BytesIO(rendered(html, way))).pages
        ]
        for way in ("quick", "plain")
    )
    assert quick == plain


def test_another_release_is_left_alone(monkeypatch):
    parser = weasyprint.tinyhtml5
    monkeypatch.setattr(weasyprint, "tinyhtml5", parser)
    monkeypatch.setattr(weasyprint, "__version__", f"{CHECKED_RELEASE}.1")
    install()
    assert weasyprint.tinyhtml5 is parser


def test_a_label_in_a_drawing_is_text():
    label = '<text y="20" font-family="Inter">Cut length</text>'
    page = PdfReader(io.BytesIO(render_pdf(Job(f'<svg height="40">{label}</svg>')))).pages[0]
    assert page.extract_text().startswith("Cut length")


@pytest.mark.parametrize("body", ["<p>Open", "<p><ul></ul></p>", "&euro;", "\x0b"])
def test_what_xml_would_read_otherwise_is_left_to_the_html_parser(body):
    assert xml_tree(f"<!DOCTYPE html><html><body>{body}</body></html>") is None
