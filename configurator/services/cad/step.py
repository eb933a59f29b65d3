"""The axis as a STEP assembly in mm. X runs along the shaft from its drive end, and Z is up."""

from collections.abc import Iterator

from django.http import HttpResponse
from django.utils import timezone

from configurator.services.cad.layout import AxisLayout, cad_response
from configurator.services.cad.step_file import BoredBox, Component, Turned, step_text
from configurator.services.charts import canvas
from configurator.services.charts.shaft import millimetres
from configurator.services.language.wording import current_wording
from configurator.sizing.axis.parts import shaft_title
from configurator.sizing.basics.text import Sayable, text

CONTENT_TYPE = "model/step"


def _shaft(layout: AxisLayout) -> Component:
    name = shaft_title(layout.shaft.diameter_mm, layout.length_mm)
    if not layout.is_cut:
        name = text("Shaft between its bearings")
    shape = Turned(tuple(layout.shaft_profile_mm))
    return Component(current_wording().say(name), canvas.STEEL, shape, [0])


def _units(layout: AxisLayout) -> Iterator[Component]:
    """At the start of the stroke. A unit of unknown size is left out."""
    length_mm, width_mm, height_mm = (
        layout.unit_length_mm,
        layout.unit_width_mm,
        layout.unit_height_mm,
    )
    bore_mm = layout.shaft.diameter_mm
    if not (length_mm and width_mm and height_mm and min(width_mm, height_mm) > bore_mm):
        return
    shape = BoredBox(length_mm, width_mm, height_mm / 2, height_mm / 2, bore_mm)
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
