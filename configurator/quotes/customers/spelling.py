"""When two spellings of a name, an email address or a VAT ID are the same."""

import hashlib
import re
import unicodedata

from catalog.mail_addresses import address_key
from catalog.pasted_text import search_text, without_invisibles


def spelling_key(typed: str) -> str:
    """The same for any case, spacing and invisible characters; empty if nothing is to be seen.

    Accents count: Müller and Muller may be two companies.
    """
    folded = unicodedata.normalize("NFKC", without_invisibles(typed)).casefold()
    return _digest(unicodedata.normalize("NFKC", folded))


def begin_alike(name: str, other: str) -> bool:
    """Returns whether two names share their first word, as Example and Example Ltd. do."""
    first, second = (search_text(*re.findall(r"\w+", each)[:1]).split() for each in (name, other))
    return not set(first).isdisjoint(second)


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
