"""The STEP file, read back by a kernel that shares no code with its writer."""

import math
import re

import arris
import pytest

from catalog.models import BearingBlock
from configurator.services.cad.step_file import Component, Turned, step_text
from tests.buildable_cases import BUILDABLE
from tests.helpers import ENTERED, NUT, TRAVERSE, url

pytestmark = pytest.mark.django_db

DOORS = BUILDABLE["Double doors on a centre bearing, in place of size 50"]["answers"]


def read_step(content):
    """The assembly's name, and for each solid its name, colour, corners and volume."""
    model = arris.Model()
    read = model.read_step(content, heal=False)
    [assembly], solids = read.products, []
    for part in assembly.children:
        [body] = [read.solids[index].body for index in part.solids]
        assert model.check(body, "full").ok
        corners = [round(each, 4) for corner in model.bounds(body) for each in corner]
        solids.append((part.name, part.colour, corners, model.mass_properties(body).volume))
    return assembly.name, solids


@pytest.fixture
def model_of(client):
    def model_of(answers):
        reply = client.post("/api/v1/model", answers, "application/json")
        assert reply["Content-Type"] == "model/step"
        return read_step(reply.content.decode("ascii"))

    return model_of


@pytest.mark.parametrize("unit_system", ["metric", "us"])
def test_every_part_stands_in_its_place_in_millimetres(model_of, unit_system):
    name, solids = model_of(DOORS | {"unit_system": unit_system})
    assert name == "RS4-25-4, stroke 900 mm, overtravel 10 mm"

    def block(kind, centre_mm):
        # UCP205: 38 wide, 140 long, 71 high, with its centre at 36.5
        corners = [centre_mm - 19, -70, -36.5, centre_mm + 19, 70, 34.5]
        return f"{kind} bearing block (envelope)", corners

    # Worked: the centres are at 75 and 62.5 further, then twice 1043 and 62.5 again.
    assert [(name, corners) for name, _, corners, _ in solids] == [
        ("Shaft Ø 25 h6 × 2320 mm", [0, -12.5, -12.5, 2320, 12.5, 12.5]),
        ("Right-hand nut RS4-25-4R12.5X (envelope)", [166.5, -30, -30, 251.5, 30, 30]),
        ("Left-hand nut RS4-25-4L12.5X (envelope)", [2109.5, -30, -30, 2194.5, 30, 30]),
        block("Locating", 75),
        *(block("Floating", centre_mm) for centre_mm in (137.5, 1180.5, 2223.5, 2286)),
    ]
    assert len({colour for _, colour, _, _ in solids} - {None}) == 5


def test_the_volumes_leave_room_for_the_bore_and_for_no_other_hole(model_of):
    shaft, nut, block, _ = (volume for *_, volume in model_of(NUT)[1])
    area, tip = math.pi * 4**2, 4 - math.tan(math.radians(30))
    chamfer = math.pi * (4**2 + 4 * tip + tip**2) / 3
    expected = 518 * area + 2 * chamfer, 40 * (30 * 30 - area), 13 * (55 * 29 - area)
    assert (shaft, nut, block) == pytest.approx(expected, rel=1e-9)


def test_linked_nuts_touch_and_own_blocks_have_their_width(model_of):
    linked = {"type": "RS3-08-4", "extra_force_n": 50, "bearings": "single"}
    _, solids = model_of(NUT | linked | {"bearing_width_mm": 20})
    # Worked: the first centre is at 2 · 8 + 10 + 5, and the span is 400 + 80 + 20 + 20.
    faces = [(corners[0], corners[3]) for _, _, corners, _ in solids[1:]]
    assert faces == [(51, 91), (91, 131), (21, 41), (541, 561)]


def test_no_size_is_invented(model_of, client):
    names = [solid[0] for solid in model_of(TRAVERSE | ENTERED)[1]]
    assert [name.split()[0] for name in names] == ["Shaft", "Locating", "Floating"]
    [(name, _, corners, _)] = model_of(TRAVERSE | ENTERED | {"assembly": True})[1]
    assert (name, corners[3]) == ("Shaft between its bearings", 800)
    BearingBlock.objects.all().delete()
    assert b"8 wide. Their other sizes are not on file." in client.get(url("model", NUT)).content


def test_the_page_gives_the_file_in_its_language(client):
    reply = client.get(url("model", NUT, language="de"))
    assert reply["Content-Disposition"] == 'attachment; filename="RS3-08-4.step"'
    assert read_step(reply.text)[1][2][0] == "Festlagerbock (Hüllkontur)"


def test_any_name_stays_a_name():
    name = "It's a \\X2\\ trap'); #1=ENDSEC; ü 🔩"
    content = step_text(
        name, [name], [Component(name, "#000000", Turned(((0, 1), (5, 1))), [0])], ""
    )
    assert re.fullmatch(r"[ -~\n]+", content)
    assembly, [(part, *_)] = read_step(content)
    assert assembly == part == name
