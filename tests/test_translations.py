import re

import pytest
from django.conf import settings

from configurator.services.language import translations
from configurator.sizing.basics.text import Localized


def _placeholders(text):
    return sorted(re.findall(r"\{\w+\}|%\(\w+\)s", text))


def test_every_text_is_translated_with_its_placeholders():
    german = {message.id: message.string for message in translations.german_catalog() if message.id}
    wanted = translations.messages_in_source()
    assert "Skip to content" in wanted
    assert [text for text in wanted if not german.get(text)] == []
    assert set(german) - set(wanted) == set()
    assert [text for text in wanted if _placeholders(text) != _placeholders(german[text])] == []


def test_the_compiled_file_is_current():
    compiled = translations.GERMAN_PO.with_suffix(".mo").read_bytes()
    assert compiled == translations.compiled(translations.german_catalog())


def test_every_shipped_catalog_text_is_translated(shipped):
    rows = list(shipped.shaft_materials)
    for family in shipped.families.values():
        rows += [family, *family.features, *family.advice, *(unit.series for unit in family.types)]
    texts = [value for row in rows for value in vars(row).values() if isinstance(value, Localized)]
    assert [text.en for text in texts if text.en and not text.de] == []


# The admin is in English only.
_TEMPLATES = [
    p
    for p in sorted((settings.RESOURCE_DIR / "templates").rglob("*.*"))
    if p.parent.name != "admin"
]


@pytest.mark.parametrize("path", _TEMPLATES, ids=lambda path: path.name)
def test_no_template_holds_unmarked_words(path):
    source = re.sub(r"\{% blocktranslate.*?endblocktranslate %\}", "", path.read_text(), flags=re.S)
    text = re.sub(r"<[^>]*>|&\w+;", " ", re.sub(r"\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}", " ", source))
    assert set(re.findall("[A-Za-z]{3,}", text)) <= {"API", "HRC", "CSV", "XLSX", "PDF", "pdf"}
