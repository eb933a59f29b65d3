"""An axis on a quote: the lines of its units and its shaft, which only change together."""

import copy
import uuid
from dataclasses import dataclass

from configurator.quotes.models import QuoteLine


@dataclass(frozen=True)
class Block:
    """What moves as one: an axis, or a line that stands alone."""

    lines: list[QuoteLine]

    @property
    def first(self) -> QuoteLine:
        return self.lines[0]

    @property
    def shaft(self) -> QuoteLine | None:
        return next((line for line in self.lines if line.kind == QuoteLine.Kind.SHAFT), None)

    @property
    def count(self) -> int:
        return min(line.axes for line in self.lines)

    def copied(self) -> list[QuoteLine]:
        """As a further axis, unsaved."""
        key, lines = uuid.uuid4().hex, [unsaved_copy(line) for line in self.lines]
        for line in lines:
            line.axis = key
            if line.sizing:
                line.sizing = {**line.sizing, "group": key}
        return lines


def blocks_of(lines: list[QuoteLine]) -> list[Block]:
    found: dict[str | int, Block] = {}
    for index, line in enumerate(lines):
        found.setdefault(line.axis or index, Block([])).lines.append(line)
    return list(found.values())


def block_with(line: QuoteLine, lines: list[QuoteLine]) -> Block:
    return next(block for block in blocks_of(lines) if line in block.lines)


def unsaved_copy(source: QuoteLine) -> QuoteLine:
    line = copy.copy(source)
    line.pk, line._state.adding = None, True
    # What was acknowledged for one line is asked again for the next.
    line.acknowledged_by = ""
    line.price_is_typed = line.price_is_typed or (
        not line.price_steps and line.unit_price is not None
    )
    return line


def arrange(in_order: list[QuoteLine]) -> None:
    for position, line in enumerate(in_order, 1):
        if line.position != position:
            line.position = position
            line.save()


def move_up(line: QuoteLine, lines: list[QuoteLine]) -> None:
    blocks = blocks_of(lines)
    index = blocks.index(block_with(line, lines))
    blocks.insert(max(index - 1, 0), blocks.pop(index))
    arrange([each for block in blocks for each in block.lines])


def remove(line: QuoteLine, lines: list[QuoteLine]) -> None:
    """A unit takes its whole axis along; a shaft can be left out."""
    for each in [line] if line.kind == QuoteLine.Kind.SHAFT else block_with(line, lines).lines:
        each.delete()
