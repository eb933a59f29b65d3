"""The types that a preliminary sizing does not lead with, in brief."""

from configurator.services.language.wording import current_wording
from configurator.services.results.reports import Report


def other_open_types(report: Report) -> list[str]:
    """The names of those that are neither ruled out nor spoken of already."""
    if not (preliminary := report.preliminary):
        return []
    shown = [*preliminary.same_size, *(each for each, _ in preliminary.with_known_thrust)]
    others = [offer.candidate.unit for offer in report.offers if offer.candidate not in shown]
    return [unit.name for unit in sorted(others, key=lambda unit: unit.shaft_diameter_mm)]


def ruled_out_by_reason(report: Report) -> list[tuple[str, list[str]]]:
    """Types that fail for the same reasons share a line."""
    names: dict[str, list[str]] = {}
    for row in report.ruled_out:
        reasons = " ".join(map(current_wording().say, row.reasons))
        names.setdefault(reasons, []).append(row.candidate.unit.name)
    return list(names.items())
