import io
import re

import pytest
import segno
from django.conf import settings
from PIL import Image
from pypdf import PdfReader

from catalog.models import Company
from configurator.services.printing.datasheets import datasheet
from configurator.services.printing.pdf_renderer import BundledOnly
from tests.cases import WORKED
from tests.helpers import ENTERED, NUT, TRAVERSE, WINDER, pdf_pages, pdf_text

DOOR = WORKED["Double sliding door"]["answers"]
EVERYTHING = {
    "incline_deg": 30,
    "own_carriage": True,
    "friction_coefficient": 0.02,
    "extra_force_n": 5,
    "safety_factor": 1.1,
    "min_life_h": 30_000,
    "max_thrust_n": 250,
    "max_sag_mm": 2,
    "max_shaft_speed_rpm": 5000,
    "max_shaft_diameter_mm": 50,
    "min_temperature_c": -20,
    "max_temperature_c": 90,
    "bearings": "double_both_ends",
    "free_movement": "mechanical",
    "extras": [
        "adapter",
        "wipers",
        "felt_rings",
        "corrosion_protection",
        "grease_nipples",
        "special_paint",
    ],
    "language": "de",
    "unit_system": "us",
}
WEAK_MOTOR = {
    "motor.rated_speed_rpm": 1000,
    "motor.rated_torque_nm": 0.3,
    "motor.peak_torque_nm": 0.9,
    "motor.rotor_inertia_kg_cm2": 0.05,
}
SLIDE = NUT | {
    "mass_kg": 12,
    "speed_m_s": 0.3,
    "stroke_mm": 800,
    "aim": "balanced",
    "cycles_per_hour": 300,
    "hours_per_year": 4000,
}


@pytest.fixture
def pdf(api):
    def pdf(answers):
        response = api(answers, "datasheet")
        assert response["Content-Type"] == "application/pdf"
        return response.content

    return pdf


def test_the_datasheet_holds_all_that_an_order_needs(pdf):
    Company.objects.update(name="Łódź <b>Drives</b>", address="Mill Lane 1")
    document = pdf(DOOR)
    text = pdf_text(document)
    for expected in (
        "Łódź <b>Drives</b>",
        "Mill Lane 1",
        "1 × RS4-25-4R12.5X",
        "1 × RS4-25-4L12.5X",
        "Thrust reduced to 150 N",
        "Left-hand pitch",
        "35 kg per side",
        "42.6 N",
        "99.7 Ncm",
        "more than 100,000 h",
        "h 29.4 mm",
        "4 = 4 rolling rings; 25 = ",
        "Cf 53",
        "tolerance h6",
        "Every ten weeks",
        "Which rules are ours",
        "0.3 · 60000 / 12.5",
        "Catalog revision 2",
    ):
        assert expected in text
    assert "brake motor" not in text
    reader = PdfReader(io.BytesIO(document))
    assert round(reader.pages[0].mediabox.height) == 842
    fonts = {
        font.get_object()["/BaseFont"]
        for p in reader.pages
        for font in p["/Resources"]["/Font"].values()
    }
    assert all("Inter" in name for name in fonts)


def test_the_first_page_stands_alone(size, db):
    document = datasheet(size(SLIDE), project="<b>Müller</b> & Co", axis_name="Z {{ 1 }}").content
    page = pdf_pages(document)[0]
    # The life is worked from the method: 25.27 years, 30.33 million cycles, 48,521 km.
    for expected in (
        "Project: <b>Müller</b> & Co",
        "Axis: Z {{ 1 }}",
        "Checked by",
        "1 × RS4-15-4R7.5X",
        "Guard the turning shaft",
        "Why this size",
        "Other ways to build it",
        "Motor: Servo",
        "25 years",
        "30,000,000 cycles",
        "49,000 km",
    ):
        assert expected in page


def test_motor_shaft_and_parts_follow_in_the_order_of_the_work(pdf):
    text = pdf_text(pdf(SLIDE | WEAK_MOTOR))
    assert "Project" not in text
    assert "Cut length 1050 ±1 mm" in text
    for expected in (
        "Peak torque 12.5 Ncm",
        "Servo 100 W, direct",
        "Fails 2,400 rpm max. 1,000 rpm",
        "Torque over one cycle",
        "Axial load on the locating bearing 120 N",
        "Slide if the shaft stops dead: 4.54 mm",
        "We supply",
        "1 × Shaft Ø 15 h6 × 1050 mm",
        "3 × Bearing block",
        "Cycles per hour 300",
        "Which rules are ours",
    ):
        assert expected in text
        text = text.partition(expected)[2]


def test_a_long_answer_is_printed_whole(pdf):
    answers = pdf_text(pdf(NUT | {"extras": EVERYTHING["extras"]})).partition("Your answers")[2]
    assert "Grease nipples, Special paint" in answers.partition("Catalog figures")[0]


def test_us_units_reach_paper_and_advice_but_not_the_remarks(pdf, client):
    document = pdf(NUT | {"extras": ["wipers"], "free_movement": "pneumatic", "unit_system": "us"})
    pages = PdfReader(io.BytesIO(document)).pages
    assert {(page.mediabox.width, page.mediabox.height) for page in pages} == {(612, 792)}
    text = pdf_text(document)
    for expected in ("+70 °C (+158 °F)", "0.1 mm/m (0.0012 in/ft)", "0.35 µm (13.8 µin)"):
        assert expected in text
    assert "lever (6 bar)" in text
    link = pages[0]["/Annots"][0].get_object()["/A"]["/URI"]
    assert "+70 °C (+158\N{NO-BREAK SPACE}°F)" in client.get(link).text


def test_the_link_leads_back_to_the_same_result(pdf, client):
    page = PdfReader(io.BytesIO(pdf(DOOR))).pages[0]
    link = page["/Annots"][0].get_object()["/A"]["/URI"]
    assert link.startswith("http://127.0.0.1:8000/result/?")
    assert "RS4-25-4L12.5X" in client.get(link).text


@pytest.mark.parametrize(
    "answers",
    [
        NUT,
        NUT
        | EVERYTHING
        | WEAK_MOTOR
        | {
            "cycles_per_hour": 100,
            "pitch_direction": "opposed",
            "pitch_mm": 6.5,
            "shaft_length_mm": 1200,
            "steady_rollers": True,
            "max_housing_mm": 90,
        },
        NUT
        | EVERYTHING
        | WEAK_MOTOR
        | {
            "cycles_per_hour": 100,
            "counterweight_kg": 3,
            "steady_force_n": -5,
            "lightest_mass_kg": 1,
            "max_contact_force_n": 400,
            "shaft_length_mm": 540,
            "shaft_cut_length_mm": 700,
            "language": "de",
            "unit_system": "us",
        },
        NUT | EVERYTHING | {"type": "RS3-08-4", "mass_kg": 500, "steady_rollers": True},
        WINDER
        | ENTERED
        | EVERYTHING
        | {
            "reversal": "slowdown",
            "cam_length_mm": 20,
            "stops_on_rotating_shaft": True,
            "control_lever": True,
            "assembly": True,
        },
        WINDER | EVERYTHING | {"type": "RG3-40-2"},
        TRAVERSE,
        NUT | {"speed_m_s": 9},
    ],
)
def test_two_to_five_pages(pdf, answers):
    assert 2 <= len(pdf_pages(pdf(answers))) <= 5


@pytest.mark.parametrize(
    "answers", [NUT | {"type": "RS3-08-4", "mass_kg": 500}, NUT | {"speed_m_s": 9}]
)
def test_what_fails_is_marked_on_every_page_and_has_no_code(pdf, answers):
    pages = pdf_pages(pdf(answers))
    assert all("NOT SUITABLE" in page for page in pages)
    assert not re.search(r"RS\d-\d\d-\d[RL]", " ".join(pages))


@pytest.mark.parametrize("answers", [TRAVERSE, TRAVERSE | {"type": "RG3-40-2"}, WINDER | ENTERED])
def test_an_unconfirmed_type_is_preliminary_on_every_page(pdf, answers):
    assert all("PRELIMINARY SIZING" in page for page in pdf_pages(pdf(answers)))


def test_the_fullest_request_to_the_maker_is_one_page(pdf):
    extras = {"winding.full_diameter_mm": 400, "winding.min_material_diameter_mm": 0.2}
    request, report, *_ = pdf_pages(pdf(WINDER | EVERYTHING | extras | {"max_housing_mm": 200}))
    assert "Für den Absender" in request
    assert "Auslegungsbericht" in report


def test_entered_figures_are_marked(pdf):
    assert "300 N (entered by you)" in pdf_text(pdf(WINDER | ENTERED))


def test_german_on_letter_paper(pdf):
    document = pdf(DOOR | {"language": "de", "unit_system": "us"})
    assert list(PdfReader(io.BytesIO(document)).pages[0].mediabox)[2:] == [612, 792]
    for expected in ("RS4-25-4R12,5X", "Wälzmutter", "Schubkraft reduziert auf 150 N", "77,16 lb"):
        assert expected in pdf_text(document)


@pytest.mark.parametrize(
    "address", ["file:///etc/hostname", "http://localhost/", "bundled:../css/pdf.css", "data:,x"]
)
def test_the_renderer_opens_bundled_files_only(address):
    with pytest.raises(ValueError, match="bundled files only"):
        BundledOnly(settings.RESOURCE_DIR / "static").fetch(address)


@pytest.mark.parametrize("wording", [{}, {"language": "de"}, {"unit_system": "us"}])
def test_a_winders_report_fits_one_page_after_the_request(pdf, wording):
    too_slow_to_be_probable = WINDER | {"winding.line_speed_m_s": 0.1}
    assert len(pdf_pages(pdf(too_slow_to_be_probable | wording))) == 2


def test_the_catalog_figures_stay_together(pdf):
    pages = pdf_pages(pdf(SLIDE | {"mass_kg": 4, "own_carriage": False}))
    (page,) = (page for page in pages if "Catalog figures" in page)
    assert "Radial load factor" in page.partition("Catalog figures")[2]


def test_the_qr_code_holds_the_link(pdf):
    page = PdfReader(io.BytesIO(pdf(NUT))).pages[0]
    link = page["/Annots"][0].get_object()["/A"]["/URI"]
    rows = segno.make_qr(link, error="l", mask=2).matrix
    picture = page.images[0].image.convert("L").resize((len(rows), len(rows)), Image.NEAREST)
    assert [shade == 0 for shade in picture.tobytes()] == [
        bool(dark) for row in rows for dark in row
    ]
