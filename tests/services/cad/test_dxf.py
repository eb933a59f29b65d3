import pytest

from configurator.guards import rate_limits
from tests.drawings import dxf_dimensions, dxf_notes, dxf_outlines, read_dxf
from tests.helpers import ENTERED, NUT, TRAVERSE, page_text, url

pytestmark = pytest.mark.django_db

# RS3-08-4 is 40 long, 54 with wipers, and 30 high.
SMALL = NUT | {"type": "RS3-08-4", "bearings": "single", "shaft_length_mm": 500}


@pytest.fixture
def post(client):
    return lambda answers: client.post("/api/v1/drawing", answers, "application/json")


@pytest.mark.parametrize("unit_system", ["metric", "us"])
def test_the_axis_is_dimensioned_in_millimetres(post, unit_system):
    drawing = read_dxf(post(SMALL | {"unit_system": unit_system}).content)
    # Worked: 500 + 4 · 8 = 532, cut to 540; the first bearing is 3 · 8 from the drive end.
    assert dxf_dimensions(drawing) == [
        ("Bearing distance", 500),
        ("Cut length", 540),
        ("Stroke", 400),
    ]
    assert dxf_outlines(drawing, "SHAFT") == [(0, 540, 8)]
    assert [line.dxf.start.x for line in drawing.query("LINE[layer=='BEARINGS']")] == [24, 524]
    assert "The outline is an envelope of 40 × 30" in dxf_notes(drawing)
    assert not drawing.query("CIRCLE ARC")


def test_the_far_end_has_the_chamfer_of_the_notes(post):
    drawing = read_dxf(post(SMALL).content)
    [outline] = drawing.query("LWPOLYLINE[layer=='SHAFT']")
    upper = [(x, round(y, 3)) for x, y in outline.get_points("xy") if y > 0]
    # Worked: 1 mm at 30° takes tan 30° = 0.577 mm off the radius of 4 mm.
    assert upper == [(0, 4), (539, 4), (540, 3.423)]
    assert "1 × 30°" in dxf_notes(drawing)


# The middle of the span is at 274.
@pytest.mark.parametrize(
    ("changes", "strokes", "starts", "ends"),
    [
        ({}, [400], [(54, 94)], [(454, 494)]),
        ({"extras": ["wipers"]}, [400], [(47, 101)], [(447, 501)]),
        ({"stroke_mm": None}, [460], [(24, 64)], [(484, 524)]),
        ({"extra_force_n": 50}, [400], [(34, 74), (74, 114)], [(434, 474), (474, 514)]),
        (
            {"pitch_direction": "opposed", "stroke_mm": 200},
            [200, 200],
            [(34, 74), (474, 514)],
            [(234, 274), (274, 314)],
        ),
    ],
)
def test_the_envelopes_stand_at_both_ends_of_the_stroke(post, changes, strokes, starts, ends):
    drawing = read_dxf(post(SMALL | changes).content)
    assert [length for name, length in dxf_dimensions(drawing) if name == "Stroke"] == strokes
    assert dxf_outlines(drawing, "ENVELOPE") == [(*each, 30) for each in starts]
    assert dxf_outlines(drawing, "ENVELOPE_END") == [(*each, 30) for each in ends]


def test_no_envelope_is_invented(client):
    drawing = read_dxf(client.get(url("drawing", TRAVERSE | ENTERED)).content)
    assert dxf_outlines(drawing, "ENVELOPE") == []
    assert "No envelope is drawn: the unit's dimensions are not on file." in dxf_notes(drawing)


def test_an_assembly_has_no_cut_length(client):
    drawing = read_dxf(client.get(url("drawing", TRAVERSE | ENTERED | {"assembly": True})).content)
    assert dxf_dimensions(drawing) == [("Bearing distance", 800), ("Stroke", 500)]


@pytest.mark.parametrize(
    ("answers", "field", "cause"),
    [
        (NUT | {"extra_force_n": 99_000}, "type", "No unit can be recommended"),
        (SMALL | {"extra_force_n": 900}, "type", "RS3-08-4 does not suit"),
        (
            SMALL | {"bearings": "double_both_ends", "shaft_cut_length_mm": 510},
            "shaft_cut_length_mm",
            "does not reach through all the bearing blocks",
        ),
    ],
)
def test_a_refusal_names_its_cause(client, post, answers, field, cause):
    reply, page = post(answers), client.get(url("drawing", answers))
    assert reply.status_code == page.status_code == 422
    assert reply.json()["detail"][0]["field"] == field
    assert cause in reply.json()["detail"][0]["msg"]
    assert cause in page_text(page)
    assert "(DXF)" not in page.text


def test_drawings_count_against_the_limit_of_pdfs(client, post, settings, monkeypatch):
    settings.RATE_LIMITS_ON = True
    monkeypatch.setattr(rate_limits, "PDFS", rate_limits.Limit("pdf", 1, 10**9))
    replies = [post(SMALL), post(SMALL), client.get(url("drawing", SMALL))]
    assert [reply.status_code for reply in replies] == [200, 429, 429]


def test_the_code_comes_with_its_remarks(post):
    answers = NUT | {"type": "RS4-25-4", "max_thrust_n": 270}
    notes = dxf_notes(read_dxf(post(answers).content))
    assert "1 × RS4-25-4R12.5X Remarks for the order: Thrust reduced to 270 N" in notes
