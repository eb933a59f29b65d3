"""When two spellings of a name, an email address or a VAT ID are the same."""

import hashlib
import re
import unicodedata

from catalog.mail_addresses import address_key
from catalog.pasted_text import as_seen, without_invisibles
from catalog.spreadsheets.headings import squeezed

_LEGAL_FORMS = frozenset(
    {"ab", "ag", "bv", "co", "company", "corp", "corporation", "ek", "gbr", "gmbh", "inc", "kg"}
    | {"limited", "llc", "ltd", "mbh", "nv", "ohg", "plc", "sa", "sarl", "se", "spa", "srl", "ug"}
)


def spelling_key(typed: str) -> str:
    """The same for any case, spacing and invisible characters; empty if nothing is to be seen.

    Accents count: Müller and Muller may be two companies.
    """
    folded = unicodedata.normalize("NFKC", without_invisibles(typed)).casefold()
    return _digest(unicodedata.normalize("NFKC", folded))


def core_name(name: str) -> tuple[str, ...]:
    """Returns its words without case, punctuation and legal form, and with ü as ue."""
    words = (squeezed(word) for word in re.split(r"[\s,&+/-]+", as_seen(name)))
    return tuple(word for word in words if word and word not in _LEGAL_FORMS)


def begin_alike(name: str, other: str) -> bool:
    """Returns whether one name is the start of the other, as Example is of Example Drives Ltd."""
    short, long = sorted((core_name(name), core_name(other)), key=len)
    return bool(short) and long[: len(short)] == short


def email_key(typed: str) -> str:
    """Not folded like a name, since straße and strasse are two domains."""
    return _digest(address_key(typed))


def plain_vat_id(typed: str) -> str:
    """Returns its letters and digits, in capitals."""
    return "".join(filter(str.isalnum, unicodedata.normalize("NFKC", typed))).upper()


def _digest(folded: str) -> str:
    """Folding can make a text longer than an index takes."""
    seen = without_invisibles(folded)
    return hashlib.sha256(seen.encode()).hexdigest() if seen else ""
