"""Candidates side by side."""

from dataclasses import dataclass

from configurator.services.results.candidate_rows import axis_rows, drive_rows
from configurator.services.results.figures import Row, dimension_rows
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.checks.base import Check

MOST_COMPARED = 3


@dataclass(frozen=True)
class ComparedRow:
    label: Sayable
    checks: list[Check]
    values: list[Sayable]


def comparison_rows(candidates: list[Candidate]) -> list[ComparedRow]:
    """The checks first, then every figure that at least one of the candidates has."""
    rows = [
        ComparedRow(checks[0].title, list(checks), [])
        for checks in zip(*(candidate.checks for candidate in candidates), strict=True)
    ]
    columns = [{row.label: row.value for row in _figures(candidate)} for candidate in candidates]
    for label in dict.fromkeys(label for column in columns for label in column):
        rows.append(ComparedRow(label, [], [column.get(label, "–") for column in columns]))
    return rows


_UNITS = text("Linked units")


def _figures(candidate: Candidate) -> list[Row]:
    outline = [row for row in dimension_rows(candidate.unit) if isinstance(row.label, Text)]
    return [
        Row(_UNITS, candidate.case.units),
        *axis_rows(candidate),
        *drive_rows(candidate),
        *outline,
    ]
