"""Whether the shafts of a quote go with its units. Reads lines of any age."""

import math
import re
from collections.abc import Iterator
from itertools import product

from catalog.models.prices import shaft_item
from configurator.quotes.drafting.lines import shaft_line
from configurator.quotes.drafting.sizing_changes import shaft_changes
from configurator.quotes.models import QuoteLine
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.codes.reader import WrongCodeError, read_code


def unit_diameter_mm(line: QuoteLine, catalog: Catalog) -> int | None:
    """None for a code that the catalog no longer reads, which blocks issuing anyway."""
    try:
        return read_code(line.code, catalog).line.build.unit.shaft_diameter_mm
    except WrongCodeError:
        return None


def span_mm(line: QuoteLine) -> int:
    """Between the bearing centres; 0 without a sizing."""
    if not line.sizing:
        return 0
    return math.ceil(line.sizing["result"]["values"]["shaft_length_mm"] or 0)


def shaft_diameter_mm(shaft: QuoteLine) -> int:
    # The title is what the customer orders, and every shaft line has had the diameter in it.
    return int(re.findall(r"\d+", shaft.texts_in("en")["title"])[0])


def misfits(lines: list[QuoteLine], catalog: Catalog) -> Iterator[tuple[int, Text]]:
    """Each shaft's index, with what is wrong. The shaft of an axis was made for its units."""
    shafts = [line for line in lines if line.kind == QuoteLine.Kind.SHAFT]
    if all(shaft.axis for shaft in shafts):
        return
    units = [(line, unit_diameter_mm(line, catalog)) for line in lines if line.code]
    for index, line in enumerate(lines):
        if line.kind != QuoteLine.Kind.SHAFT or line.axis:
            continue
        diameter_mm = shaft_diameter_mm(line)
        takers = [unit for unit, bore_mm in units if bore_mm == diameter_mm]
        counted = [line] if line.is_alternative else [s for s in shafts if not s.is_alternative]
        alike = [shaft for shaft in counted if shaft_diameter_mm(shaft) == diameter_mm]
        if problem := _misfit(line, takers, sum(shaft.axes for shaft in alike)):
            yield index, problem


def outdated(lines: list[QuoteLine], catalog: Catalog) -> Iterator[tuple[int, Text]]:
    """Each shaft that stands alone and that the catalog describes otherwise today."""
    for index, line in enumerate(lines):
        if line.kind != QuoteLine.Kind.SHAFT or line.axis:
            continue
        size = shaft_diameter_mm(line), line.length_mm or 0
        for material, is_fine in product(catalog.shaft_materials, (False, True)):
            item = shaft_item(material.material_number, size[0], fine_runout=is_fine)
            if [[item]] == line.price_items:
                for change in shaft_changes(line, shaft_line(material, *size, fine_runout=is_fine)):
                    yield index, text("{change} Remove it, and add it again.", change=change)


def _misfit(shaft: QuoteLine, takers: list[QuoteLine], shafts: int) -> Text | None:
    diameter_mm = shaft_diameter_mm(shaft)
    if not takers:
        return text("This Ø {diameter} mm shaft fits no unit of the quote.", diameter=diameter_mm)
    if (shaft.length_mm or 0) < (least_mm := min(map(span_mm, takers))):
        return text(
            "This shaft is too short: the sizing has {span} mm between the bearing centres.",
            span=least_mm,
        )
    # The two lines of an opposed pair share their shafts.
    by_sizing = {u.sizing["group"] if u.sizing else n: u.axes for n, u in enumerate(takers)}
    if shafts > (axes := sum(by_sizing.values())):
        return text(
            "The quote has {shafts} shafts of Ø {diameter} mm, but units for only {axes}.",
            shafts=exact(shafts),
            diameter=diameter_mm,
            axes=exact(axes),
        )
    return None
