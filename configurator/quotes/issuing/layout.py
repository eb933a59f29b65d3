"""A quote's lines as the letter and the desk show them: by axis, with alternatives and tiers."""

from collections.abc import Mapping
from dataclasses import dataclass

from configurator.quotes.drafting.axes import Block, groups_of
from configurator.quotes.models import QuoteLine


@dataclass(frozen=True)
class Entry:
    number: int
    line: QuoteLine
    shows_warning: bool
    """Both nuts of a pair have the same warning, which is shown once."""
    signer: str
    """Who acknowledged the axis's warnings. It stands after the last of them."""


@dataclass(frozen=True)
class Section:
    block: Block
    entries: list[Entry]
    instead_of: str
    """The positions that it is an alternative to."""
    name: str
    """The axis's name, unless it stands above the offer whose alternative this is."""

    @property
    def positions(self) -> str:
        first, last = self.entries[0].number, self.entries[-1].number
        return str(first) if first == last else f"{first}–{last}"

    @property
    def tiers(self) -> list[tuple[Block, list[tuple[int, QuoteLine]]]]:
        """Returns the block at each further quantity, and its lines with their numbers."""
        numbers = [entry.number for entry in self.entries]
        return [(at, list(zip(numbers, at.lines, strict=True))) for at in self.block.at_tiers]


def sections_of(lines: list[QuoteLine], signers: Mapping[str, str] | None = None) -> list[Section]:
    """`signers` gives the name to show for each name that has acknowledged a warning."""
    numbers = {id(line): number for number, line in enumerate(lines, 1)}
    sections: list[Section] = []
    for group in groups_of(lines):
        instead_of = ""
        for block in group:
            name = block.first.axis_name
            name = "" if instead_of and name == group[0].first.axis_name else name
            entries = _entries(block, numbers, signers or {})
            sections.append(Section(block, entries, instead_of, name))
            instead_of = instead_of or sections[-1].positions
    return sections


def _entries(block: Block, numbers: dict[int, int], signers: Mapping[str, str]) -> list[Entry]:
    warned = [line for line in block.lines if line.needs_acknowledgement]
    firsts = {line.texts_in("en")["warning"]: line for line in reversed(warned)}
    shown = [line for line in warned if any(line is first for first in firsts.values())]
    names = [signers.get(line.acknowledged_by, line.acknowledged_by) for line in warned]
    signer = ", ".join(dict.fromkeys(names)) if all(names) else ""
    return [
        Entry(numbers[id(line)], line, line in shown, signer if shown[-1:] == [line] else "")
        for line in block.lines
    ]
