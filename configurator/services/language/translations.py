"""Collecting and compiling the translations with Babel, so that nobody needs gettext."""

import io
from collections.abc import Iterator

from babel.messages.catalog import Catalog
from babel.messages.extract import extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.conf import settings
from django.utils.translation.template import templatize

GERMAN_PO = settings.PACKAGE_DIR / "locale" / "de" / "LC_MESSAGES" / "django.po"
_MARKERS = dict.fromkeys(("text", "gettext", "gettext_lazy", "_"))


def messages_in_source() -> list[str]:
    return list(dict.fromkeys(_messages()))


def _messages() -> Iterator[str]:
    sources = [path.read_text("utf-8") for path in sorted(settings.PACKAGE_DIR.rglob("*.py"))]
    for path in sorted((settings.RESOURCE_DIR / "templates").rglob("*.*")):
        # Indentation in a template means nothing, but would upset Python's tokenizer.
        lines = templatize(path.read_text("utf-8")).splitlines()
        sources.append("\n".join(line.strip() for line in lines))
    for source in sources:
        for _line, message, *_rest in extract("python", io.BytesIO(source.encode()), _MARKERS):
            yield str(message)


def german_catalog() -> Catalog:
    with GERMAN_PO.open("rb") as file:
        return read_po(file, locale="de")


def compiled(catalog: Catalog) -> bytes:
    buffer = io.BytesIO()
    write_mo(buffer, catalog)
    return buffer.getvalue()


def update_german() -> list[str]:
    """Bring the .po and .mo files in line with the source. Return what is untranslated."""
    catalog, wanted = german_catalog(), messages_in_source()
    for unused in [message.id for message in catalog if message.id and message.id not in wanted]:
        catalog.delete(unused)
    for message_id in wanted:
        if message_id not in catalog:
            catalog.add(message_id)
    for message in catalog:
        message.flags.clear()
    with GERMAN_PO.open("wb") as file:
        write_po(file, catalog, width=100, no_location=True, sort_output=True)
    GERMAN_PO.with_suffix(".mo").write_bytes(compiled(german_catalog()))
    return [str(message.id) for message in catalog if message.id and not message.string]
