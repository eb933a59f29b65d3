import re

import pytest
from django.conf import settings

_MAX_LINE_LENGTH = 160
_TEMPLATES = sorted((settings.RESOURCE_DIR / "templates").rglob("*.*"))
_STYLE_SHEETS = sorted((settings.RESOURCE_DIR / "static" / "css").glob("*.css"))
_TRANSLATED = re.compile(r"\{% translate .*?%\}|\{% blocktranslate.*?endblocktranslate %\}")
# In a mail these share the first line, because a line break after them would be sent.
_MAIL_OPENING = re.compile(r"^\{# .*? #\}\{% autoescape off %\}")


def _name(path):
    return f"{path.parent.name}/{path.name}"


def _is_one_translated_text(line):
    """Nothing but the text, and at most the element around it."""
    rest, count = _TRANSLATED.subn("", _MAIL_OPENING.sub("", line.strip()))
    return count == 1 and bool(re.fullmatch(r"(<[^<>]*></\w+>)?", rest))


@pytest.mark.parametrize("path", _TEMPLATES + _STYLE_SHEETS, ids=_name)
def test_only_a_translated_text_makes_a_line_too_long(path):
    long = [line for line in path.read_text("utf-8").splitlines() if len(line) > _MAX_LINE_LENGTH]
    assert [line for line in long if not _is_one_translated_text(line)] == []


@pytest.mark.parametrize("path", _TEMPLATES, ids=_name)
def test_a_template_opens_with_a_comment(path):
    assert re.match(r"\{# .+ #\}", path.read_text("utf-8"))


@pytest.mark.parametrize("path", _STYLE_SHEETS, ids=_name)
def test_a_style_sheet_opens_with_a_comment(path):
    assert re.match(r"/\* .+ \*/", path.read_text("utf-8"))
