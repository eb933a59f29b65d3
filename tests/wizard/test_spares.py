"""Replacing a unit by its plate or its measurements, up to the quote."""

import pytest
from django.urls import reverse

from catalog.models import UnitType
from configurator.models import OutgoingMail
from configurator.quotes.customers.privacy import erase, personal_data
from configurator.quotes.enquiries.receiving import quote_for
from configurator.quotes.models import Enquiry, Quote
from configurator.services.addresses import address
from configurator.services.spares.identifying import identify
from configurator.services.spares.questions import read_measurements
from tests.desk import CONTACT, list_price
from tests.forms import Page
from tests.helpers import plainly, with_types

NUT_20 = {"shaft_mm": 20, "length_mm": 83, "width_mm": 52, "travel_mm": 100}
NUT_20 |= {"direction": "right", "free_movement": "none"}


def identified(catalog, **changes):
    return identify(read_measurements(NUT_20 | changes, catalog), catalog)


def measured(client, **changes):
    typed = {name: str(value) for name, value in (NUT_20 | changes).items()}
    return Page(client, "/replace/").submit(None, typed)


def ask(page, **typed):
    return page.submit(None, typed, form="ask").submit(None, CONTACT, form="enquiry")


def test_every_nut_is_found_again_from_its_own_figures(shipped):
    family = shipped.families["RS"]
    for unit in family.types:
        for ratio in family.pitch_ratios:
            for length_mm, x in ((unit.a_mm + 1, ""), (unit.a1_mm - 1, "X")):
                pitch_mm = round(ratio * unit.shaft_diameter_mm, 6)
                found = identified(
                    shipped,
                    shaft_mm=unit.shaft_diameter_mm - 0.02,
                    length_mm=length_mm,
                    width_mm=unit.b_mm + 1,
                    travel_mm=9.8 * pitch_mm,
                    direction="left",
                )
                assert found.line.code == f"{unit.name}L{pitch_mm:g}{x}"


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"free_movement": "pneumatic", "extras": ["steady_rollers"]}, "RS4-20-4R10PR"),
        ({"extras": ["wipers"]}, "RS4-20-4R10X"),
        ({"special": "yes"}, "RS4-20-4R10X"),
        ({"special": "no", "remarks": "Thrust reduced to 270 N"}, "RS4-20-4R10"),
        ({"shaft_mm": 19.8, "length_mm": 85, "width_mm": 50, "travel_mm": 96}, "RS4-20-4R10"),
    ],
)
def test_the_answers_make_the_code(shipped, changes, code):
    assert identified(shipped, **changes).line.code == code


@pytest.mark.parametrize(
    ("changes", "cause"),
    [
        ({"shaft_mm": 19.05}, "No drive nut on file"),
        ({"length_mm": 85.1}, "No drive nut on file"),
        ({"width_mm": 49.9}, "No drive nut on file"),
        ({"travel_mm": 95.9}, "9.59 mm per turn is no standard pitch"),
        ({"travel_mm": None}, "the pitch is not known"),
        ({"direction": "unknown"}, "whether the pitch is right- or left-hand"),
        (
            {"plate": "RS4-20-4L5X"},
            "RS4-20-4L5X on the unit, but your answers give RS4-20-4R10",
        ),
        ({"special": "yes", "remarks": "Thrust reduced to 900 N"}, "full thrust is 420 N"),
        (
            {"shaft_mm": 8, "length_mm": 40, "width_mm": 30, "travel_mm": 40}
            | {"extras": ["steady_rollers"]},
            "Not available for size 8: Steady rollers.",
        ),
    ],
)
def test_no_code_is_guessed(shipped, changes, cause):
    found = identified(shipped, **changes)
    assert (found.line, cause in plainly(found.why_no_code)) == (None, True)


def test_types_that_measure_alike_give_no_code(shipped):
    catalog = with_types(shipped, "RS", lambda unit: {"a_mm": 40})
    found = identified(catalog, shaft_mm=8, length_mm=40, width_mm=30)
    assert plainly(found.why_no_code) == "These types measure alike: RS3-08-4, RS4-08-4."


def test_a_retired_type_gives_way_to_a_current_one_that_measures_alike(shipped):
    catalog = with_types(shipped, "RS", lambda u: {"a_mm": 40, "retired": u.name == "RS3-08-4"})
    assert identified(catalog, shaft_mm=8, length_mm=40, width_mm=30).unit.name == "RS4-08-4"


@pytest.mark.parametrize(
    ("changes", "doubts"),
    [
        ({"plate": "RS 4-20-4 R 10"}, []),
        ({"plate": "RS4-20-4"}, ["is no whole code"]),
        ({"plate": "L5X"}, ["is no whole code"]),
        ({"extras": ["wipers"]}, ["too short for one with wipers"]),
        ({"extras": ["wipers"], "length_mm": 108}, []),
    ],
)
def test_answers_that_may_contradict_the_code_are_pointed_out(shipped, changes, doubts):
    findings = identified(shipped, special="no", **changes).findings
    _design, *found = (plainly(each.reason) for each in findings if not each.is_certain)
    assert all(doubt in reason for doubt, reason in zip(doubts, found, strict=True))


def test_the_desk_shows_what_was_measured_and_read(client, agent):
    ask(measured(client, plate="L5X"))
    desk = Page(agent, reverse("desk:enquiry", args=[Enquiry.objects.get().pk]))
    assert ("Housing length 83 mm" in desk.text, "read on it L5X" in desk.text) == (True, True)


def test_an_agent_learns_why_an_x_has_no_price(agent):
    list_price("123", "RS4-20-4")
    assert "no price until it is known what the X" in Page(agent, "/code/?code=RS4-20-4R10X").text


@pytest.mark.django_db
def test_the_page_says_what_is_certain(client):
    page = measured(client, length_mm="4.25 in", travel_mm=99, free_movement="mechanical")
    for said in (
        "RS4-20-4R10FX",
        "RS4-20 ✓ Certain",
        "R ✓ Certain Right-hand pitch",
        "10 ✓ Certain You measured 9.9 mm per turn",
        "X ? Not certain The housing is as long as one with wipers.",
        "Thrust ? Not certain A reduced thrust cannot be measured with a ruler. The new nut has "
        "the full 420 N.",
    ):
        assert said in page.text
    assert page.follow("Change answers").value("travel_mm") == "99"
    assert "with a ruler. The new" not in measured(client, special="no").text


@pytest.mark.django_db
def test_bad_measurements_are_named_and_kept(client):
    page = measured(client, shaft_mm="twenty", width_mm="")
    assert "Shaft diameter – Enter a number." in page.text
    assert "Housing width – This answer is needed." in page.text
    assert (page.value("shaft_mm"), page.value("length_mm")) == ("twenty", "83")


def test_a_plate_becomes_an_enquiry_and_a_quote(client, agent):
    page = Page(client, address("replace", {"code": "2 x RS 4-20-4 R 10 FX"}))
    form = page.submit(None, {"remarks": "Thrust reduced to 270 N"}, form="ask")
    assert (form.value("quantity", "enquiry"), "1 ×" in form.text) == ("2", False)
    assert "We have your enquiry" in form.submit(None, CONTACT, form="enquiry").text
    assert "3 × RS4-20-4R10FX (Thrust reduced to 270 N)" in Page(agent, "/sales/").text
    assert "RS4-20-4R10FX" in Page(agent, "/sales/?q=RS4-20-4R10FX").text.partition("Agent")[2]
    [line] = quote_for(Enquiry.objects.get().pk, agent.user).lines.all()
    assert (line.code, line.quantity) == ("RS4-20-4R10FX", 3)
    assert line.texts["en"]["remarks"] == ["Thrust reduced to 270 N"]
    assert not line.needs_acknowledgement


def test_the_quote_warns_where_the_measurements_give_another_code_by_now(client, agent):
    ask(measured(client))
    unit = UnitType.objects.get(name="RS4-20-4")
    unit.a_mm, unit.a1_mm = 70, 83
    unit.save()
    [line] = quote_for(Enquiry.objects.get().pk, agent.user).lines.all()
    assert line.code == "RS4-20-4R10X"
    assert "The enquiry named RS4-20-4R10. This code differs." in line.texts["en"]["warning"]


def test_what_measuring_leaves_open_must_be_acknowledged_on_the_quote(client, agent):
    ask(measured(client))
    [line] = quote_for(Enquiry.objects.get().pk, agent.user).lines.all()
    assert line.code == "RS4-20-4R10"
    assert "A reduced thrust cannot be measured" in line.texts["en"]["warning"]


def test_an_older_design_goes_through_with_its_measurements(client, agent):
    page = measured(client, length_mm=70, plate="<b>RS 20</b>")
    assert "Nothing on file matches" in page.text
    ask(page)
    enquiry = Enquiry.objects.get()
    desk = Page(agent, reverse("desk:enquiry", args=[enquiry.pk]))
    assert "Housing length 70 mm" in desk.text
    assert "<b>RS 20</b>" in desk.text
    assert "RS 20" not in OutgoingMail.objects.get(key__endswith="confirmation").body
    [line] = quote_for(enquiry.pk, agent.user).lines.all()
    assert (line.kind, line.quantity, line.unit_price) == ("text", 3, None)
    assert line.description.startswith("Spare (Not identified)")
    assert "Housing length: 70" in line.description

    assert "RS 20" in str(personal_data(enquiry.customer)["enquiries"])
    erase(enquiry.customer)
    assert "RS 20" not in str(list(Enquiry.objects.values()))
    assert "3 × Spare" in Page(agent, desk.path).text


def test_a_plate_that_is_not_on_file_can_be_sent_or_measured(client, agent):
    page = Page(client, address("code", {"code": "RS 4-22-1 R 11"}))
    assert page.follow("Add its measurements").value("plate") == "RS 4-22-1 R 11"
    ask(page)
    desk = Page(agent, reverse("desk:enquiry", args=[Enquiry.objects.get().pk]))
    assert "Code as entered RS 4-22-1 R 11" in desk.text
    assert "The code was entered as “RS 4-22-1 R 11”." in desk.text


@pytest.mark.parametrize(
    "path", ["/code/?code=RS4-20-4L10", "/catalog/RS4-20-4/?pitch_direction=left"]
)
def test_an_agent_sees_the_price_and_adds_the_unit(client, agent, path):
    list_price("123", "RS4-20-4")
    visitor, page = Page(client, path), Page(agent, path)
    assert ("EUR" in visitor.text, "Ask for a quote" in visitor.text) == (False, True)
    assert "List price of one piece: 123.00 EUR" in page.text
    assert "no-store" in page.response["Cache-Control"]
    page.submit(None, {"quantity": "4"}, form="ask").submit(None, form="form", customer="Mill")
    [line] = Quote.objects.get().lines.all()
    assert (line.code, line.quantity, line.unit_price) == ("RS4-20-4L10", 4, 123)
