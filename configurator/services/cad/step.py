"""The axis as a STEP assembly in mm. X runs along the shaft from its drive end, and Z is up."""

from collections.abc import Iterator

from django.http import HttpResponse
from django.utils import timezone
from django.utils.http import content_disposition_header

from configurator.services.cad.layout import AxisLayout, cad_response
from configurator.services.cad.step_file import BoredBox, Component, Turned, step_text
from configurator.services.charts import canvas
from configurator.services.charts.shaft import millimetres
from configurator.services.language.wording import current_wording
from configurator.services.orders.writing import written
from configurator.sizing.axis.parts import shaft_title
from configurator.sizing.basics.catalog import UnitType
from configurator.sizing.basics.text import Sayable, text
from configurator.sizing.codes.orders import OrderLine

CONTENT_TYPE = "model/step"


def _shaft(layout: AxisLayout) -> Component:
    name = shaft_title(layout.shaft.diameter_mm, layout.length_mm)
    if not layout.is_cut:
        name = text("Shaft between its bearings")
    shape = Turned(tuple(layout.shaft_profile_mm))
    return Component(current_wording().say(name), canvas.STEEL, shape, [0])


def _envelope(unit: UnitType, length_mm: float | None) -> BoredBox | None:
    width_mm, height_mm, bore_mm = unit.b_mm, unit.c_mm, unit.shaft_diameter_mm
    if not (length_mm and width_mm and height_mm and min(width_mm, height_mm) > bore_mm):
        return None
    return BoredBox(length_mm, width_mm, height_mm / 2, height_mm / 2, bore_mm)


def envelope_of(line: OrderLine) -> BoredBox | None:
    """Returns None where the dimensions of the unit as ordered are not on file."""
    unit, has_wipers = line.build.unit, any(f.key == "wipers" for f in line.build.features)
    return _envelope(unit, unit.a1_mm if has_wipers else unit.a_mm)


def _units(layout: AxisLayout) -> Iterator[Component]:
    """At the start of the stroke. A unit of unknown size is left out."""
    if (shape := _envelope(layout.candidate.unit, layout.unit_length_mm)) is None:
        return
    sides = zip(layout.unit_sides, layout.candidate.order, canvas.SIDE_COLOURS, strict=False)
    for side, line, colour in sides:
        name = text("{unit} {code} (envelope)", unit=side.name, code=line.code)
        starts_mm = [start_mm for start_mm, _ in layout.units_at(side.travel_mm[0])]
        yield Component(current_wording().say(name), colour, shape, starts_mm)


def _blocks(layout: AxisLayout) -> Iterator[Component]:
    if not layout.is_cut:
        return
    say, shaft = current_wording().say, layout.shaft
    shape = BoredBox(shaft.block_mm, *layout.block_section_mm, shaft.diameter_mm)
    locating_mm, *others_mm = (start_mm for start_mm, _ in layout.blocks_mm)
    yield Component(
        say(text("Locating bearing block (envelope)")), canvas.INK, shape, [locating_mm]
    )
    yield Component(say(text("Floating bearing block (envelope)")), canvas.BLOCK, shape, others_mm)


def step_response(layout: AxisLayout) -> HttpResponse:
    say = current_wording().say
    name: Sayable = layout.candidate.unit.name
    if layout.overtravel_mm:
        name = text(
            "{name}, stroke {stroke} mm, overtravel {overtravel} mm",
            name=name,
            stroke=millimetres(layout.stroke_mm),
            overtravel=millimetres(layout.overtravel_mm),
        )
    components = [_shaft(layout), *_units(layout), *_blocks(layout)]
    made = timezone.now().isoformat(timespec="seconds")
    content = step_text(say(name), list(map(say, layout.notes())), components, made)
    return cad_response(layout, content.encode("ascii"), CONTENT_TYPE, "step")


def envelope_response(line: OrderLine, shape: BoredBox) -> HttpResponse:
    """Returns one unit by itself, from X = 0 on."""
    wording, unit = current_wording(), line.build.unit
    notes = [
        written(line, wording, with_count=False),
        wording.say(
            text("It shows no holes, levers or other fittings: take those from the maker.")
        ),
    ]
    name = wording.say(text("{unit} {code} (envelope)", unit=unit.series.name, code=line.code))
    made = timezone.now().isoformat(timespec="seconds")
    content = step_text(unit.name, notes, [Component(name, canvas.ACCENT, shape, [0])], made)
    headers = {"Content-Disposition": content_disposition_header(True, f"{unit.name}.step") or ""}
    return HttpResponse(content.encode("ascii"), CONTENT_TYPE, headers=headers)
