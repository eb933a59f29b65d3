"""A family's types side by side, and the range that they cover."""

from collections.abc import Callable
from dataclasses import dataclass

from configurator.services.language.wording import current_wording, wording_for
from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text


def _top_speed_m_s(unit: UnitType) -> float | None:
    if unit.max_pitch_mm is None or unit.max_shaft_speed_rpm is None:
        return None
    return unit.max_pitch_mm * unit.max_shaft_speed_rpm / 60_000


def _stated(name: str, unit: str) -> Callable[[UnitType], Amount]:
    return lambda each: exact(getattr(each, name), unit)


_COLUMNS: tuple[tuple[Text, Callable[[UnitType], Amount]], ...] = (
    (text("Thrust"), _stated("rated_thrust_n", "N")),
    (text("Largest pitch"), _stated("max_pitch_mm", "mm")),
    (text("Top speed"), lambda unit: Amount(_top_speed_m_s(unit), "m/s", digits=2)),
    (text("Highest speed at instant reversal"), _stated("max_instant_reversal_speed_m_s", "m/s")),
    (text("Length a"), _stated("a_mm", "mm")),
    (text("Width b"), _stated("b_mm", "mm")),
    (text("Height c"), _stated("c_mm", "mm")),
    (text("Mass of the unit"), _stated("mass_kg", "kg")),
    (text("Load rating C"), _stated("load_rating_n", "N")),
)


@dataclass(frozen=True)
class CatalogTable:
    family: Family
    headings: list[Text]
    rows: list[tuple[UnitType, list[str]]]
    """An empty cell is a figure that is not on file."""

    @property
    def has_gaps(self) -> bool:
        return not all(cell for _, cells in self.rows for cell in cells)

    @property
    def has_top_speeds(self) -> bool:
        return any(map(_top_speed_m_s, self.family.types))


def catalog_table(family: Family) -> CatalogTable:
    """Leaves out the columns in which no type has a figure."""
    columns = [
        (heading, figure)
        for heading, figure in _COLUMNS
        if any(figure(unit).value is not None for unit in family.types)
    ]

    def cell(amount: Amount) -> str:
        # The parts are metric, so their sizes are.
        wording = current_wording()
        wording = wording_for(wording.language) if amount.unit == "mm" else wording
        return "" if amount.value is None else wording.say(amount)

    rows = [(unit, [cell(figure(unit)) for _, figure in columns]) for unit in family.types]
    return CatalogTable(family, [heading for heading, _ in columns], rows)


def range_of(family: Family) -> dict[str, Sayable]:
    """Returns what the types on offer reach. A figure that none of them has is left out."""
    types = [unit for unit in family.types if not unit.retired]
    thrusts_n = [unit.rated_thrust_n for unit in types if unit.rated_thrust_n]
    reached = {
        "thrust": exact(max(thrusts_n, default=None), "N"),
        "speed": Amount(max(filter(None, map(_top_speed_m_s, types)), default=None), "m/s", 2),
        "drift": exact(family.pitch_difference_percent, "%"),
    }
    return {name: amount for name, amount in reached.items() if amount.value is not None}
