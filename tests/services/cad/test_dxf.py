import pytest
from ezdxf import bbox
from ezdxf.math import BoundingBox

from configurator.guards import rate_limits
from tests.drawings import dxf_dimensions, dxf_notes, dxf_outlines, read_dxf
from tests.helpers import ENTERED, NUT, TRAVERSE, page_text, url

pytestmark = pytest.mark.django_db

# RS3-08-4 is 40 long, 54 with wipers, and 30 high.
SMALL = NUT | {"type": "RS3-08-4", "bearings": "single", "shaft_length_mm": 500}


@pytest.fixture
def post(client):
    return lambda answers, view="drawing": client.post(
        f"/api/v1/{view}", answers, "application/json"
    )


def test_librecad_finds_what_it_reads(post):
    drawing = read_dxf(post(SMALL).content)
    document = drawing.doc
    # Letters are a 90th of the shaft.
    assert document.header["$DIMTXT"] == document.dimstyles.get("Standard").dxf.dimtxt == 6
    line_types = [document.layers.get(name).dxf.linetype for name in ("CENTRE", "ENVELOPE_END")]
    assert line_types == ["CENTER", "DASHED"]
    assert "60-64 HRC" in dxf_notes(drawing)
    extents, drawn = (
        BoundingBox([document.header["$EXTMIN"], document.header["$EXTMAX"]]),
        bbox.extents(drawing),
    )
    assert extents.contains(drawn)
    assert extents.size.x < 1.1 * drawn.size.x
    # It puts twice the centre of the first view at the top right corner of the window.
    [view] = document.viewports.get("*Active")
    assert (2 * view.dxf.center).isclose(extents.extmax)
    assert view.dxf.height >= extents.size.y


@pytest.mark.parametrize("unit_system", ["metric", "us"])
def test_the_axis_is_dimensioned_in_millimetres(post, unit_system):
    drawing = read_dxf(post(SMALL | {"unit_system": unit_system}).content)
    # Worked: a block is 13 wide, so the first is 2 · 8 + 6.5 + 5 from the drive end; 539 in all.
    assert dxf_dimensions(drawing) == [
        ("<>", 27.5),
        ("<>", 527.5),
        ("Bearing distance", 500),
        ("Cut length", 540),
        ("Stroke", 400),
    ]
    assert dxf_outlines(drawing, "SHAFT") == [(0, 540, 8)]
    assert dxf_outlines(drawing, "BEARINGS") == [(21, 34, 29), (521, 534, 29)]
    assert dxf_outlines(drawing, "OVERTRAVEL") == [(47.5, 57.5, 30), (497.5, 507.5, 30)]
    assert "Locating bearing, at the drive end Right-hand nut" in dxf_notes(drawing)
    assert "The outline is an envelope of 40 × 30" in dxf_notes(drawing)
    assert not drawing.query("CIRCLE ARC")


def test_both_ends_have_the_chamfer_of_the_notes(post):
    drawing = read_dxf(post(SMALL).content)
    [outline] = drawing.query("LWPOLYLINE[layer=='SHAFT']")
    upper = [(x, round(y, 3)) for x, y in outline.get_points("xy") if y > 0]
    # Worked: 1 mm at 30° takes tan 30° = 0.577 mm off the radius of 4 mm.
    assert upper == [(0, 3.423), (1, 4), (539, 4), (540, 3.423)]
    assert "1 × 30°" in dxf_notes(drawing)


# The middle of the span is at 277.5.
@pytest.mark.parametrize(
    ("changes", "strokes", "starts", "ends"),
    [
        ({}, [400], [(57.5, 97.5)], [(457.5, 497.5)]),
        ({"incline_deg": 1}, [400], [(457.5, 497.5)], [(57.5, 97.5)]),
        ({"extras": ["wipers"]}, [400], [(50.5, 104.5)], [(450.5, 504.5)]),
        ({"stroke_mm": None}, [427], [(44, 84)], [(471, 511)]),
        (
            {"extra_force_n": 50, "stroke_mm": 387},
            [387],
            [(44, 84), (84, 124)],
            [(431, 471), (471, 511)],
        ),
        (
            {"pitch_direction": "opposed", "stroke_mm": 183.5},
            [183.5, 183.5],
            [(44, 84), (471, 511)],
            [(227.5, 267.5), (287.5, 327.5)],
        ),
        (
            {"pitch_direction": "opposed", "stroke_mm": 177, "centre_bearing": True},
            [177, 177],
            [(44, 84), (471, 511)],
            [(221, 261), (294, 334)],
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
@pytest.mark.parametrize("view", ["drawing", "model"])
def test_a_refusal_names_its_cause(client, post, view, answers, field, cause):
    reply, page = post(answers, view), client.get(url(view, answers))
    assert reply.status_code == page.status_code == 422
    assert reply.json()["detail"][0]["field"] == field
    assert cause in reply.json()["detail"][0]["msg"]
    assert cause in page_text(page)
    assert "for CAD" not in page.text


@pytest.mark.parametrize("view", ["drawing", "model"])
def test_cad_files_count_against_the_limit_of_pdfs(client, post, view, settings, monkeypatch):
    settings.RATE_LIMITS_ON = True
    monkeypatch.setattr(rate_limits, "PDFS", rate_limits.Limit("pdf", 1, 10**9))
    replies = [post(SMALL, view), post(SMALL, view), client.get(url(view, SMALL))]
    assert [reply.status_code for reply in replies] == [200, 429, 429]


def test_the_code_comes_with_its_remarks(post):
    answers = NUT | {"type": "RS4-25-4", "max_thrust_n": 270}
    notes = dxf_notes(read_dxf(post(answers).content))
    assert "1 × RS4-25-4R12.5X Remarks for the order: Thrust reduced to 270 N" in notes
