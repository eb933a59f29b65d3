"""Telling a type from a mistyped one, from an order code and from somebody else's item."""

import re
import unicodedata
from decimal import Decimal

from django.core.exceptions import ValidationError

from catalog.models import Feature, UnitType

_TYPE_LIKE = re.compile(
    r"[A-Z]{1,4}\W?[0-9]{0,2}[-_./][0-9OIL]{0,2}[0-9]|[0-9]-[0-9]{1,3}(-[0-9])?$"
    r"|[A-Z]{1,3}[0-9A-Z]-[0-9][0-9A-Z]|A?(RS|RGK?|KI)\W?[0-9]{2}"
    r"|^[A-Z]{5,8}-?[0-9]-[0-9]{1,3}(-[0-9])?$"
)
_AFTER_TYPE = re.compile(r"-?(?:([RL])?-?([0-9]+(?:[.,][0-9]+)?))?([-A-Z]*)")
_ALWAYS_CHOSEN = ("reversal", "pitch_setting")


def tidied_code(typed: str) -> str:
    marks = unicodedata.normalize("NFKC", typed).upper().replace("−", "-")
    return "".join(
        "-" if unicodedata.category(char) == "Pd" else char
        for char in marks
        if not char.isspace() and unicodedata.category(char) != "Cf"
    )


def looks_like_type(typed: str) -> bool:
    """“**RS4-25-4**” does; “Wiper for RS4-25-4” is another item."""
    code = tidied_code(typed)
    has_words = re.search(r"[^\W\d_]{4}", typed)
    return bool(_TYPE_LIKE.match(code) or (not has_words and _TYPE_LIKE.search(code)))


def type_of_plain_code(typed: str, types: dict[str, UnitType]) -> UnitType | None:
    """None if it is no order code. One with extras is refused: its price is not the type's."""
    code = re.sub(r"^([A-Z]+[0-9])-([0-9])(?![0-9])", r"\1-0\2", tidied_code(typed))
    name = max((name for name in types if name in code), key=len, default="")
    prefix, _, rest = code.partition(name) if name else ("", "", "")
    after = _AFTER_TYPE.fullmatch(rest)
    if not name or not after or len(prefix) > 1 or re.match("-?[0-9]", rest):
        return None
    unit = types[name]
    hand, pitch, letters = after[1], after[2], prefix + after[3].replace("-", "")
    steps = unit.series.family.pitch_steps
    if steps.exists() and not hand and letters[:1] in ("R", "L"):
        hand, letters = letters[0], letters[1:]
    extras = ["left-hand pitch"] if hand == "L" else []
    if pitch:
        ratios = steps.filter(is_standard=True).values_list("ratio", flat=True)
        standard_mm = [Decimal(str(ratio)) * unit.shaft_diameter_mm for ratio in ratios]
        if Decimal(pitch.replace(",", ".")) not in standard_mm:
            extras.append(f"a pitch of {pitch} mm")
    if extras := extras + _extras(letters, unit):
        raise ValidationError(
            f"“{typed[:40]}” is not the plain {name}: it includes {', '.join(extras)}. "
            "Give the type's own price, and surcharges as options."
        )
    return unit


def _extras(letters: str, unit: UnitType) -> list[str]:
    features = list(Feature.objects.filter(family=unit.series.family))
    plain = {next((f for f in features if f.question == asked), None) for asked in _ALWAYS_CHOSEN}
    plain |= {
        feature
        for feature in features
        if feature.question == "shaft_rotation"
        and (feature.key != "both" or unit.series.turns_both_ways)
    }
    extras = []
    for letter in letters:
        feature = next((f for f in features if letter in f.letter + f.also_read_as), None)
        if feature is None:
            extras.append(
                "customer-specific wishes (X)" if letter == "X" else f"an unknown {letter}"
            )
        elif feature not in plain:
            extras.append(f"{feature.name} ({letter})")
    return extras
