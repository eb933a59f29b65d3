"""Every way to build the axis (type × linked units × bearings) as columns of numbers."""

from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import product
from operator import attrgetter

import numpy as np

from configurator.sizing.basics.bearings import AROUND_A_CENTRE_BEARING, BEARINGS, Bearings
from configurator.sizing.basics.catalog import Family, UnitType
from configurator.sizing.formulas import Array


@dataclass(frozen=True)
class Variant:
    unit: UnitType
    units: int
    bearings: Bearings

    @property
    def preference(self) -> tuple[int, int, int, int, str]:
        """Among variants with the same verdict, the lowest wins."""
        unit = self.unit
        return self.units, self.bearings.double_ends, unit.shaft_diameter_mm, unit.rings, unit.name


class Variants:
    """Rows in order of preference, so that the first row with the best verdict wins."""

    def __init__(self, rows: list[Variant]) -> None:
        self.rows = sorted(rows, key=attrgetter("preference"))
        self._columns: dict[str, Array] = {}
        self.units = self.column("units")
        self.diameter_mm = self.figure("shaft_diameter_mm")

    def column(self, path: str) -> Array:
        """An attribute of every row, with NaN for None."""
        if path not in self._columns:
            column = np.array(list(map(attrgetter(path), self.rows)), dtype=np.float64)
            column.flags.writeable = False
            self._columns[path] = column
        return self._columns[path]

    def figure(self, name: str) -> Array:
        """A catalog figure of every row's type, with NaN where it is not on file."""
        return self.column(f"unit.{name}")

    def figure_or(self, name: str, favourable: float) -> Array:
        """The same with the most favourable reading filled in. Only for ruling a type out."""
        key = f"{name} or {favourable}"
        if key not in self._columns:
            figures = self.figure(name)
            self._columns[key] = np.where(np.isnan(figures), favourable, figures)
            self._columns[key].flags.writeable = False
        return self._columns[key]

    @cached_property
    def is_complete(self) -> bool:
        """Whether every row has the mass and lengths that would else need a favourable reading."""
        return not any(np.isnan(self.figure(name)).any() for name in ("mass_kg", "a_mm", "a1_mm"))


@lru_cache(maxsize=64)
def variants_of(
    types: tuple[UnitType, ...], max_units: int, bearings: str, centre_bearing: bool = False
) -> Variants:
    options = AROUND_A_CENTRE_BEARING if centre_bearing else BEARINGS
    allowed = [option for option in options if bearings in ("auto", option.key)]
    return Variants([Variant(*row) for row in product(types, range(1, max_units + 1), allowed)])


@lru_cache(maxsize=128)
def ordinary_block_widths_mm(variants: Variants, family: Family) -> Array:
    """Returns each row's block on file by its width. Without one, the shaft diameter stands in."""
    return np.array(
        [
            block.width_mm if (block := family.block_for(diameter_mm)) else diameter_mm
            for diameter_mm in variants.diameter_mm.tolist()
        ]
    )
