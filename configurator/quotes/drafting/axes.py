"""What belongs together on a quote: the lines of an axis, and an offer with its alternatives."""

import copy
import uuid
from dataclasses import dataclass
from decimal import Decimal

from configurator.quotes.models import QuoteLine
from configurator.quotes.pricing import tiers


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

    @property
    def quantity(self) -> int | Decimal:
        """The number of axes, or the quantity of a line that stands alone."""
        return self.count if self.first.axis else self.first.quantity

    @property
    def net(self) -> Decimal | None:
        nets = [net for line in self.lines if (net := line.net) is not None]
        return sum(nets, Decimal(0)) if len(nets) == len(self.lines) else None

    def at(self, quantity: int | Decimal) -> "Block":
        """Returns the same at another quantity, as lines that are only to be read."""
        if quantity == self.quantity:
            return self
        return Block([tiers.at_quantity(line, quantity) for line in self.lines])

    @property
    def at_tiers(self) -> list["Block"]:
        further = (tier["quantity"] for tier in self.first.tiers)
        return [self.at(quantity) for quantity in further if quantity != self.quantity]

    def set_alternative(self, is_alternative: bool) -> None:
        for line in self.lines:
            line.is_alternative = is_alternative
            line.save()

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


def groups_of(lines: list[QuoteLine]) -> list[list[Block]]:
    """Returns each line or axis that counts, followed by its alternatives."""
    groups: list[list[Block]] = []
    for block in blocks_of(lines):
        if not (groups and block.first.is_alternative):
            groups.append([])
        groups[-1].append(block)
    return groups


def group_with(line: QuoteLine, lines: list[QuoteLine]) -> list[Block]:
    return next(group for group in groups_of(lines) if any(line in b.lines for b in group))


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
    """An offer takes its alternatives along. The first alternative swaps roles with it."""
    groups, group = groups_of(lines), group_with(line, lines)
    index, place = groups.index(group), group.index(block_with(line, lines))
    if place:
        groups[index].insert(place - 1, groups[index].pop(place))
        for number, block in enumerate(groups[index]):
            block.set_alternative(number > 0)
    else:
        groups.insert(max(index - 1, 0), groups.pop(index))
    arrange([each for group in groups for block in group for each in block.lines])


def move_below(block: Block, last: QuoteLine, lines: list[QuoteLine]) -> None:
    end = lines.index(last) + 1
    above = [line for line in lines[:end] if line not in block.lines]
    arrange([*above, *block.lines, *lines[end:]])


def remove(line: QuoteLine, lines: list[QuoteLine]) -> None:
    """A unit takes its whole axis along, and its first alternative then counts in its place.

    The shaft of an axis can be left out.
    """
    if line.axis and line.kind == QuoteLine.Kind.SHAFT:
        line.delete()
        return
    offer, *alternatives = group_with(line, lines)
    if alternatives and line in offer.lines:
        alternatives[0].set_alternative(False)
    for each in block_with(line, lines).lines:
        each.delete()
