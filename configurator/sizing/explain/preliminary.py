"""Where no type can be confirmed: the size to ask the maker about, and the types known best."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.explain.needs import Needs
from configurator.sizing.families import METHODS
from configurator.sizing.selection import Selection

_MOST_KNOWN_TYPES = 2


@dataclass(frozen=True)
class Preliminary:
    lead: Candidate
    """Of the smallest size that the shaft and the speed allow."""
    same_size: list[Candidate]
    """The lead, and the other types of its size that are as open."""
    needs: Needs
    with_known_thrust: list[tuple[Candidate, Needs]]
    doubts: list[Text]
    """Why a larger size may be needed after all."""


def needs_of(candidate: Candidate) -> Needs | None:
    if candidate.verdict is not Status.UNKNOWN:
        return None
    return METHODS[candidate.case.family.code].needs(candidate.case)


def preliminary(selection: Selection) -> Preliminary | None:
    in_doubt = [c for c in selection.ranked if c.verdict is Status.UNKNOWN and not c.unit.retired]
    if not in_doubt:
        return None
    fewest = min(c.warnings for c in in_doubt)
    likely = [c for c in in_doubt if c.warnings == fewest]
    lead = min(likely, key=lambda candidate: candidate.unit.shaft_diameter_mm)
    if (needs := needs_of(lead)) is None:
        return None
    doubts = list(_pitch_in_doubt(lead, likely))
    needs = replace(needs, sentences=[*needs.sentences, *doubts])
    size_mm, bearings = lead.unit.shaft_diameter_mm, lead.case.bearings
    known = [c for c in likely if c.unit.rated_thrust_n is not None and c is not lead]
    return Preliminary(
        lead,
        [c for c in likely if c.unit.shaft_diameter_mm == size_mm and c.case.bearings is bearings],
        needs,
        [(c, found) for c in known[:_MOST_KNOWN_TYPES] if (found := needs_of(c))],
        doubts,
    )


def _pitch_in_doubt(lead: Candidate, likely: list[Candidate]) -> Iterator[Text]:
    """Where the lead would need a steeper pitch, for its shaft, than any type on file has."""
    types = lead.case.family.types
    on_file = [unit.max_pitch_mm / unit.shaft_diameter_mm for unit in types if unit.max_pitch_mm]

    def is_too_steep(candidate: Candidate) -> bool:
        pitch_mm = candidate.values.get("least_pitch_mm") or 0
        return pitch_mm > max(on_file) * candidate.unit.shaft_diameter_mm

    if not on_file or lead.unit.max_pitch_mm or not is_too_steep(lead):
        return
    doubt = text("For its shaft, it would need a steeper pitch than any type on file has.")
    sizes_mm = [c.unit.shaft_diameter_mm for c in likely if not is_too_steep(c)]
    yield (
        text("{doubt} Expect size {size}.", doubt=doubt, size=min(sizes_mm)) if sizes_mm else doubt
    )
