"""What a project lists and an enquiry asks for: a sized axis, or a spare."""

import json
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, TypeAlias, TypedDict

from configurator.services.addresses import answers_query, spelled
from configurator.services.language.wording import current_wording, wording_for
from configurator.services.orders.reading import read_order
from configurator.services.orders.remarks import split_remarks
from configurator.services.orders.writing import written
from configurator.services.results.figures import Row
from configurator.services.results.reports import Report
from configurator.services.results.result_json import OrderJson
from configurator.services.spares.identifying import identify
from configurator.services.spares.questions import measured_rows, read_measurements
from configurator.sizing.asking.answers import read_application
from configurator.sizing.basics.catalog import Catalog, Family
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.basics.verdicts import Verdict
from configurator.sizing.codes.orders import OrderLine
from configurator.sizing.codes.reader import WrongCodeError
from configurator.sizing.explain.rank_reasons import RETIRED
from configurator.sizing.questions import Answers, InvalidAnswersError, on_one_line
from configurator.sizing.selection import select

Source: TypeAlias = dict[str, Any]
"""What the visitor said: `answers`, `measured`, or a `code` with its `remarks`."""

_LONGEST_TEXT = 1000
_NOT_IDENTIFIED = Verdict(Status.UNKNOWN, text("Not identified"))
_SPARE = text("Spare")


class ShownItem(TypedDict):
    """An item in the visitor's language, as pages show it and as an enquiry keeps it."""

    name: str
    quantity: int
    source: Source
    title: str
    order: list[OrderJson]
    """Of all its pieces together."""
    status: str
    verdict: str
    """Empty for a spare, which is not checked against an application."""
    rows: list[list[str]]
    cautions: list[str]


@dataclass(frozen=True)
class Item:
    source: Source
    title: Sayable
    verdict: Verdict | None
    rows: list[Row]
    cautions: list[Sayable]
    order: tuple[OrderLine, ...] = ()
    """Of one axis or one spare."""
    family: Family | None = None
    report: Report | None = field(default=None, repr=False)
    name: str = ""
    quantity: int = 1

    @property
    def as_ordered(self) -> str:
        """One spelling of what would be ordered, to tell whether that has changed."""
        return " + ".join(written(line, wording_for()) for line in self.order)

    @property
    def whole_order(self) -> list[OrderLine]:
        return [replace(line, quantity=line.quantity * self.quantity) for line in self.order]

    @property
    def pinned_source(self) -> Source:
        """The source with the type that is shown, so that a later quote is for that type."""
        if not (self.report and self.report.sheet):
            return self.source
        named = {"type": self.report.sheet.unit.name}
        return {"answers": self.report.selection.application.answers | named}

    @property
    def shown(self) -> ShownItem:
        say = current_wording().say
        return {
            "name": self.name,
            "quantity": self.quantity,
            "source": self.pinned_source,
            "title": say(self.title),
            "order": [
                {
                    "code": line.code,
                    "quantity": line.quantity,
                    "remarks": [say(remark) for remark in line.marked_remarks],
                }
                for line in self.whole_order
            ],
            "status": self.verdict.status.key if self.verdict else "",
            "verdict": say(self.verdict.words) if self.verdict else "",
            "rows": [[say(row.label), say(row.value)] for row in self.rows],
            "cautions": [say(caution) for caution in self.cautions],
        }


def most_sets(items: list[Item], most_pieces: int) -> int:
    """Returns how often they can all be ordered, with no more than so many pieces of one part."""
    pieces = (item.quantity * max((o.quantity for o in item.order), default=1) for item in items)
    return most_pieces // max(pieces)


def page_of(source: Source) -> tuple[str, dict[str, str]]:
    """Returns the view that shows a source, and its query."""
    if "answers" in source:
        return "result", answers_query(source["answers"])
    if "measured" in source:
        return "replace", {name: spelled(value) for name, value in source["measured"].items()}
    return "code", dict(source)


def source_query(source: Source) -> dict[str, str]:
    """Returns the query from which `item_in` reads it back."""
    return {
        name: value if isinstance(value, str) else json.dumps(value, separators=(",", ":"))
        for name, value in source.items()
    }


def item_in(query: Mapping[str, Any], catalog: Catalog) -> Item | None:
    """Returns None where the query names none, or one that cannot be read."""
    if code := on_one_line(query.get("code", ""))[:_LONGEST_TEXT]:
        remarks = on_one_line(query.get("remarks", ""))[:_LONGEST_TEXT]
        return _by_its_code({"code": code} | ({"remarks": remarks} if remarks else {}), catalog)
    name = "measured" if "measured" in query else "answers"
    try:
        given = json.loads(query.get(name, ""))
        return _READERS[name](given, catalog) if isinstance(given, dict) else None
    except (ValueError, RecursionError):
        return None


def read_item(source: Source, catalog: Catalog, name: str = "", quantity: int = 1) -> Item:
    """Returns a stored source as today's catalog reads it."""
    kind = next((kind for kind in _READERS if kind in source), None)
    try:
        item = _READERS[kind](source[kind], catalog) if kind else _by_its_code(source, catalog)
    except InvalidAnswersError:
        cause = text("The catalog no longer accepts these answers. Reopen the sizing.")
        item = Item(source, text("No result"), Verdict(Status.FAIL, text("No result")), [], [cause])
    return replace(item, name=name, quantity=quantity)


def _sized(answers: Answers, catalog: Catalog) -> Item:
    report = Report(select(read_application(answers, catalog), catalog))
    source, family = {"answers": report.asked.application.answers}, report.selection.family
    assumed: list[Sayable] = [report.assumptions] if report.assumptions else []
    if (sheet := report.sheet) is None:
        status = Status.UNKNOWN if report.offers else Status.FAIL
        verdict, cautions = Verdict(status, text("No recommendation")), report.why_none[:1]
        rows = report.answer_rows
        return Item(source, family.name, verdict, rows, [*cautions, *assumed], (), family, report)
    candidate = sheet.candidate
    doubts: list[Sayable] = [
        *([RETIRED] if sheet.unit.retired else []),
        *(sheet.preliminary_reasons if candidate.is_preliminary else []),
        *(check.message for check in sheet.objections),
        *(note.message for note in report.cautions),
        *assumed,
        *filter(None, [sheet.tension_limit]),
    ]
    title = text("{figure} {amount}", figure=family.name, amount=sheet.unit.name)
    verdict, rows = candidate.shown_verdict, report.answer_rows
    return Item(source, title, verdict, rows, doubts, candidate.order, family, report)


def _spare(
    source: Source, line: OrderLine, family: Family, rows: list[Row], doubts: list[Sayable]
) -> Item:
    unit = line.build.unit
    title = text("{figure} {amount}", figure=family.name, amount=unit.name)
    cautions = [*([RETIRED] if unit.retired else []), *doubts]
    return Item(source, title, None, rows, cautions, (replace(line, quantity=1),), family)


def _by_its_code(source: Source, catalog: Catalog) -> Item:
    rows = [Row(text("Code as entered"), source["code"])]
    if remarks := source.get("remarks", ""):
        rows.append(Row(text("What does the X stand for?"), remarks))
    try:
        read = read_order(source["code"], catalog, split_remarks(remarks))
    except WrongCodeError as error:
        as_entered = text("The code was entered as “{code}”.", code=source["code"])
        return Item(source, _SPARE, _NOT_IDENTIFIED, rows, [as_entered, *error.faults])
    doubts = [*filter(None, [read.doubt]), *read.assumptions, *read.line.thrust_cautions]
    return _spare(source, read.line, read.family, rows, list(doubts))


def _measured(given: Answers, catalog: Catalog) -> Item:
    measured = read_measurements(given, catalog)
    source, found = {"measured": measured}, identify(measured, catalog)
    rows = measured_rows(measured, catalog)
    if found.line is None or found.family is None:
        causes: list[Sayable] = [found.why_no_code] if found.why_no_code else []
        if found.unit:
            causes.insert(0, text("The housing is that of {name}.", name=found.unit.name))
        return Item(source, _SPARE, _NOT_IDENTIFIED, rows, causes)
    doubts: list[Sayable] = [
        text("This code was worked out from measurements."),
        *(finding.reason for finding in found.findings if not finding.is_certain),
    ]
    return _spare(source, found.line, found.family, rows, doubts)


_READERS = {"answers": _sized, "measured": _measured}
