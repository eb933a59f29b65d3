"""Which characters a PDF cannot show."""

import subprocess
import unicodedata
from functools import cache

from django.conf import settings

_NEED_NO_GLYPH = ("Cc", "Cf", "Zs", "Zl", "Zp")


@cache
def _bundled() -> frozenset[int]:
    from fontTools.ttLib import TTFont

    with TTFont(settings.RESOURCE_DIR / "static" / "fonts" / "inter-regular.ttf") as font:
        return frozenset(font.getBestCmap())


def _system_ranges() -> list[range]:
    """What the system's fonts cover. Nothing, where fontconfig cannot be asked."""
    try:
        listing = subprocess.run(
            ["fc-list", "--format", "%{charset} "],
            capture_output=True,
            text=True,
            timeout=10,
            check=True,
        )
    except (OSError, subprocess.SubprocessError):
        return []
    spans = (span.split("-") for span in set(listing.stdout.split()))
    return [range(int(span[0], 16), int(span[-1], 16) + 1) for span in spans]


def unprintable(text: str) -> list[str]:
    """The characters that neither the bundled font nor any font of the system has."""
    foreign = [
        char
        for char in dict.fromkeys(text)
        if ord(char) not in _bundled() and unicodedata.category(char) not in _NEED_NO_GLYPH
    ]
    ranges = _system_ranges() if foreign else []
    return [char for char in foreign if not any(ord(char) in span for span in ranges)]
