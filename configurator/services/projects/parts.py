"""The parts of all items of a project in one list, and that list as a spreadsheet."""

from collections.abc import Iterator
from dataclasses import dataclass, field, replace

from django.http import HttpResponse

from catalog.spreadsheets.writing import download, write_table
from configurator.services.language.wording import current_wording
from configurator.services.projects.items import Item
from configurator.sizing.axis.parts import Part, unit_part
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Sayable, text

_WIDTHS = (14, 10, 32, 22, 70, 28, 50)


@dataclass
class SummedPart:
    name: str
    code: str
    details: str
    quantity: int = 0
    used_in: list[str] = field(default_factory=list)
    doubts: list[str] = field(default_factory=list)
    """For each item that is not simply suitable, its name and why."""


class PartsList:
    """Parts are added up only where their code, remarks and requirements are all the same."""

    def __init__(self, items: list[Item]) -> None:
        self.left_out = [item for item in items if not item.order]
        self.supplied = _summed([(item, part) for item in items for part in _supplied(item)])
        self.added = _summed([(item, part) for item in items for part in _added(item)])

    def spreadsheet(self, ending: str) -> HttpResponse:
        wording = current_wording()
        header = (
            text("Group"),
            text("Quantity"),
            text("Part"),
            text("Order code"),
            text("Remarks and requirements"),
            text("Used in"),
            text("To check before ordering"),
        )
        content = write_table(
            [wording.say(title) for title in header],
            self._rows(),
            ending,
            decimal_comma=wording.decimal_mark == ",",
            widths=_WIDTHS,
        )
        return download(content, "parts-list", ending)

    def _rows(self) -> Iterator[tuple[object, ...]]:
        say = current_wording().say
        for group, parts in ((text("We supply"), self.supplied), (text("You add"), self.added)):
            for part in parts:
                uses, doubts = "; ".join(part.used_in), " ".join(part.doubts)
                yield say(group), part.quantity, part.name, part.code, part.details, uses, doubts
        for item in self.left_out:
            causes = " ".join(map(say, item.cautions))
            yield (
                say(text("No order code")),
                item.quantity,
                say(item.title),
                "",
                "",
                item.name,
                causes,
            )


def _supplied(item: Item) -> list[Part]:
    if not (item.order and item.family):
        return []
    if not (item.report and item.report.axis):
        return [unit_part(line, item.family) for line in item.order]
    units = item.report.axis.candidate.case.units
    linked: list[Sayable] = [
        text("{remark}.", remark=text("To be linked in sets of {units}", units=units))
    ]
    return [
        replace(part, details=[*part.details, *linked]) if part.code and units > 1 else part
        for part in item.report.axis.supplied
    ]


def _added(item: Item) -> list[Part]:
    return item.report.axis.added if item.report and item.report.axis else []


def _doubts(item: Item) -> Sayable:
    if item.verdict is None:
        return " ".join(map(current_wording().say, item.cautions))
    if item.verdict.status is Status.PASS:
        return ""
    return text("{remark}.", remark=item.verdict.words)


def _summed(parts: list[tuple[Item, Part]]) -> list[SummedPart]:
    say = current_wording().say
    found: dict[tuple[str, str, str], SummedPart] = {}
    for item, part in parts:
        key = say(part.name), part.code, " ".join(map(say, part.details))
        summed = found.setdefault(key, SummedPart(*key))
        summed.quantity += item.quantity * part.quantity
        summed.used_in.append(item.name)
        if part.code and (doubts := _doubts(item)):
            summed.doubts.append(say(text("{label}: {message}", label=item.name, message=doubts)))
    # Units first, and then each kind of part together, as it first came.
    kinds = list(dict.fromkeys(part.name for part in found.values()))
    return sorted(found.values(), key=lambda part: (not part.code, kinds.index(part.name)))
