"""Text as the clipboard brings it: what cannot be seen in it, and how it is searched."""

import re
import unicodedata

import regex

_UNSEEN = r"[[\p{Default_Ignorable_Code_Point}\p{Cf}\p{Cc}\u2800]--\s]"
_JOINING = r"[[\p{L}\p{M}]&&[\p{Arabic}\p{Syriac}\p{Mongolian}\p{Nko}\u064b-\u065f\u0900-\u109f]]"
_PICTURE = r"[\p{Extended_Pictographic}\p{Emoji_Modifier}]"
_NEEDED = "|".join(
    (
        rf"(?<={_JOINING})[\u200c\u200d\u180b-\u180f](?={_JOINING})",
        r"(?<=\p{ccc=Virama})[\u200c\u200d]",
        rf"(?<={_PICTURE}\ufe0f?)\u200d(?={_PICTURE})",
        rf"(?<={_PICTURE}|\p{{Han}})\p{{Variation_Selector}}",
        r"\ufe0f(?=\u20e3)",
        # The flags of regions, such as Scotland's.
        r"(?<=\U0001f3f4)[\U000e0020-\U000e007f]+",
    )
)
_ANY_UNSEEN = regex.compile(rf"{_UNSEEN}|\s", regex.V1)
_STRAY = regex.compile(rf"({_NEEDED})|{_UNSEEN}", regex.V1)
_ACCENT_OR_DASH = re.compile("[\u0300-\u036f\u0591-\u05c7\u064b-\u065f\\-‐-―−]")
# Unicode does not take these apart into a letter and an accent.
_PLAIN_LETTERS = str.maketrans(
    {"ł": "l", "ø": "o", "đ": "d", "ð": "d", "ħ": "h", "ı": "i", "æ": "ae", "œ": "oe", "þ": "th"}
    | {",": "."}
)
_SPELLED_OUT = str.maketrans({"ä": "ae", "ö": "oe", "ü": "ue", "ø": "oe", "å": "aa"})


def without_invisibles(typed: str) -> str:
    """Also without spaces. For comparing, not for showing."""
    return _ANY_UNSEEN.sub("", typed)


def as_seen(typed: str) -> str:
    """Without invisible characters, but with the joiners that a script or an emoji needs.

    A NUL stays, to be refused: it means a wrong encoding rather than a careless copy.
    """
    return _STRAY.sub(lambda found: found[1] or ("\0" if found[0] == "\0" else ""), typed).strip()


def _folded(typed: str) -> str:
    return unicodedata.normalize("NFKC", without_invisibles(typed)).casefold()


def searchable(*parts: str) -> str:
    """One spelling for stored text and for what is typed: no case, accents, spaces or dashes."""
    apart = (unicodedata.normalize("NFD", _folded(part)) for part in parts)
    plain = (_ACCENT_OR_DASH.sub("", part).translate(_PLAIN_LETTERS) for part in apart)
    words = (without_invisibles(unicodedata.normalize("NFC", part)) for part in plain)
    return " ".join(filter(None, dict.fromkeys(words)))


def search_text(*parts: str) -> str:
    """What to search in: with both ways round an umlaut, so Müller and Mueller find each other."""
    spelled_out = [_folded(part).translate(_SPELLED_OUT) for part in parts]
    shortened = [re.sub("(?<=[aou])e", "", part) for part in spelled_out]
    return searchable(*parts, *spelled_out, *shortened)


def is_right_to_left(line: str) -> bool:
    """By its first letter, as Unicode decides it."""
    kinds = map(unicodedata.bidirectional, line)
    return next((kind for kind in kinds if kind in ("L", "R", "AL")), "L") != "L"
