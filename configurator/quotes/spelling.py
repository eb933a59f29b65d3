"""When two spellings of a name or an email address are the same."""

import hashlib
import re
import unicodedata

# Fillers, joiners and variation selectors: unseen, though Unicode files them as letters or marks.
_BLANK_MARKS = re.compile(
    "[\u034f\u115f\u1160\u17b4\u17b5\u180b-\u180f\u2800\u3164\ufe00-\ufe0f\uffa0"
    "\U000e0100-\U000e01ef]"
)


def without_invisibles(typed: str) -> str:
    """Also without spaces."""
    seen = (c for c in typed if not c.isspace() and unicodedata.category(c) not in ("Cc", "Cf"))
    return _BLANK_MARKS.sub("", "".join(seen))


def spelling_key(typed: str) -> str:
    """The same for any case, spacing and invisible characters; empty if nothing is to be seen.

    A digest, because folding can make a text longer than an index takes.
    """
    folded = unicodedata.normalize("NFKC", without_invisibles(typed)).casefold()
    folded = without_invisibles(unicodedata.normalize("NFKC", folded))
    return hashlib.sha256(folded.encode()).hexdigest() if folded else ""
