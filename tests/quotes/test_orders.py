"""A code keeps its count and its remarks wherever it goes."""

import csv
import io
from decimal import Decimal

import pytest

from catalog.models import ShaftMaterial, UnitType
from configurator.models import OutgoingMail
from configurator.quotes.customers import privacy
from configurator.quotes.drafting import drafts, lines
from configurator.quotes.issuing import finalising
from configurator.quotes.models import Quote
from configurator.services.live_catalog import current_catalog
from tests.desk import (
    CONTACT,
    bearer,
    check_page,
    draft,
    editor_of,
    enquire,
    enquiry_page,
    list_price,
    post_quote,
    reply_of,
    save,
)
from tests.forms import Page
from tests.helpers import NUT, pdf_pages, pdf_text, url

CODE, REMARK = "RS4-25-4R12.5X", "Thrust reduced to 270 N"
LOWERED = NUT | {"type": "RS4-25-4", "max_thrust_n": 270}
UNEXPLAINED = f"Nothing says what the X in {CODE} stands for"


def axis(answers=LOWERED, axes=1, **options):
    return lines.axis_lines(lines.resized(answers, current_catalog()), axes, **options)


def priced(quote):
    quote.lines.update(unit_price=10, price_is_typed=True)
    return quote


def test_the_desk_takes_a_pasted_count_and_asks_about_a_doubtful_one(agent):
    quote = draft(agent.user, "RS4-10-4R5")
    page = save(editor_of(agent, quote), go="code", head={"code": "RS4-25-4R7.5 2x; RS4-20-4\t3"})
    page = save(page, go="code", head={"code": "RS4-20-4 2"})
    assert "Is “2” a count, or a part of the code?" in page.text
    assert page.value("code", "draft") == "RS4-20-4 2"
    assert "100,000 units at most" in save(page, head={"code": "100001 x RS4-20-4"}).text
    held = list(quote.lines.values_list("quantity", "code"))
    assert held == [(1, "RS4-10-4R5"), (2, "RS4-25-4R7.5"), (3, "RS4-20-4R10")]
    new = Page(agent, "/sales/quotes/new/").submit(
        None, form="form", customer="A", code="RS4-20-4 2"
    )
    assert "Is “2” a count" in new.text


def test_an_enquiry_carries_count_and_remarks(client, agent):
    assert f"{CODE} {REMARK}" in enquiry_page(client, LOWERED).text
    enquire(client, LOWERED)
    order = f"1 × {CODE} ({REMARK})"
    bodies = OutgoingMail.objects.values_list("body", flat=True)
    assert [f"For each axis: {order}\n" in body for body in bodies] == [True, True]
    assert order in Page(agent, "/sales/").text


def test_the_reply_holds_all_that_the_letter_prints(agent, real_pdfs):
    quote = priced(draft(agent.user, *axis()))
    quote.lines.filter(kind="shaft").update(description="Ends turned\nto drawing")
    letter = pdf_pages(finalising.issue(quote.pk).document.pdf)[0]
    nut, shaft = reply_of(agent, quote)["lines"]
    assert (nut["title"], nut["details"], nut["remarks"]) == (
        "Linear drive nut",
        [REMARK],
        [REMARK],
    )
    assert shaft["title"].startswith("Shaft Ø 25 h6 × ")
    assert shaft["details"][1:] == ["Run-out at most 0.1 mm/m", "Ends turned", "to drawing"]
    assert shaft["details"][0].startswith("Standard: Cf 53")
    assert all(words in letter for words in (shaft["title"], *shaft["details"], REMARK))


@pytest.mark.parametrize("is_from_0_2", [False, True])
def test_both_exports_carry_count_and_remarks(agent, is_from_0_2):
    quote = draft(agent.user, *axis(axes=3), "2 × RS4-20-4FW", "RS4-25-4R11X")
    for line in quote.lines.all() if is_from_0_2 else ():
        for words in line.texts.values():
            words.pop("remarks", None)
        line.save()
    (row,) = csv.DictReader(io.StringIO(agent.get("/sales/quotes/export.csv").text))
    assert row["Counts, codes and remarks"] == (
        f"3 × {CODE} ({REMARK}) + 2 × RS4-20-4R10FX (Wipers) "
        "+ 1 × RS4-25-4R11X (Specific pitch of 11 mm)"
    )
    assert privacy.personal_data(quote.customer)["quotes"][0]["lines"][0]["remarks"] == [REMARK]
    assert "Nothing says" not in editor_of(agent, quote).text


def test_an_x_is_asked_about_until_it_is_answered_and_is_then_priced(agent, real_pdfs):
    list_price("100", "RS4-25-4")
    list_price("7", option="reduced_thrust")
    list_price("5", option="wipers")
    quote = draft(agent.user, "RS4-25-4X", language="de")
    line, page = quote.lines.get(), editor_of(agent, quote)
    assert UNEXPLAINED in page.text
    assert UNEXPLAINED in check_page(agent, quote).text
    assert UNEXPLAINED in reply_of(agent, quote)["warnings"][0]

    refused = save(page, line, remarks="Thrust reduced to 900 N")
    assert "What the X stands for – This type's full thrust is 600 N." in refused.text
    page = save(refused, line, remarks=f"{REMARK}; wipers")
    assert UNEXPLAINED not in page.text
    assert page.value(f"line{line.pk}-remarks", "draft") == f"Wipers; {REMARK}"
    assert "right-hand is assumed" in page.text
    assert quote.lines.get().unit_price == 112

    page = save(page, line, remarks=f"{REMARK}; <b>blue</b>")
    assert (quote.lines.get().unit_price, "Wipers" in page.text) == (None, False)
    save(page, line, unit_price="120")
    issued = finalising.issue(quote.pk)
    letter, sheet, *_ = pdf_pages(issued.document.pdf)
    for printed in (letter, sheet):
        assert "Schubkraft reduziert auf 270 N" in printed
        assert "<b>blue</b>" in printed
    for copy in (drafts.revise(quote.pk, agent.user), drafts.duplicate(issued, agent.user)):
        remarks = reply_of(agent, copy)["lines"][0]["remarks"]
        assert remarks == ["Schubkraft reduziert auf 270 N", "<b>blue</b>"]


def test_one_code_with_two_thrusts_has_two_datasheets(agent, real_pdfs):
    quote = priced(draft(agent.user, f"{CODE} ({REMARK})", f"{CODE} (Thrust reduced to 130 N)"))
    sheets = " ".join(pdf_pages(finalising.issue(quote.pk).document.pdf)[1:])
    assert [f"reduced to {thrust} N" in sheets for thrust in (270, 130)] == [True, True]


def test_the_api_issues_an_unexplained_x_with_a_warning(agent):
    made = post_quote(agent, {"code": CODE, "unit_price": "1"})
    issued = agent.post(f"/api/v1/quotes/{made['id']}/issue", headers=bearer(agent)).json()
    assert issued["status"] == "issued"
    assert issued["warnings"][0].startswith(f"Line 1: {UNEXPLAINED}")


@pytest.mark.parametrize(
    ("line", "quantity", "remarks"),
    [
        ({"code": f"2 × {CODE}", "remarks": [REMARK, "a; b"]}, 2, [REMARK, "a; b"]),
        ({"code": f"{CODE} 2x ({REMARK})", "quantity": 2}, 2, [REMARK]),
        ({"code": "RS4-20-4R10", "quantity": 5}, 5, []),
    ],
)
def test_a_program_sends_count_and_remarks(agent, line, quantity, remarks):
    reply = post_quote(agent, line)
    assert [(each["quantity"], each["remarks"]) for each in reply["lines"]] == [(quantity, remarks)]
    assert not any("Line 1" in warning for warning in reply["warnings"])


@pytest.mark.parametrize(
    ("line", "field"),
    [
        ({"code": f"2 × {CODE}", "quantity": 1}, "quantity"),
        ({"code": "RS4-20-4R10", "remarks": ["Wipers"]}, "remarks"),
        ({"description": "Packing", "remarks": ["Wipers"]}, "remarks"),
        ({"code": "RS4-25-4R7.5 2"}, "code"),
    ],
)
def test_a_program_is_told_what_disagrees(agent, line, field):
    assert [fault["field"] for fault in post_quote(agent, line)["detail"]] == [f"lines.0.{field}"]


def test_a_programs_doubtful_number_keeps_its_meaning_with_a_warning(agent):
    reply = post_quote(agent, {"code": "RS4-20-4 10"})
    assert (reply["lines"][0]["code"], reply["lines"][0]["quantity"]) == ("RS4-20-4R10", 1)
    assert reply["warnings"][0].startswith("Line 1: Is “10” a count")
    assert "count" not in str(reply["lines"][0]["details"])


@pytest.mark.parametrize(
    ("code", "read"),
    [
        ("RS4-25-4R7.5 2x", ("RS4-25-4R7.5", 2, [])),
        (CODE, (CODE, None, [])),
        (f"1 × {CODE} ({REMARK})", (CODE, 1, [REMARK])),
    ],
)
def test_the_order_code_route_gives_the_count(client, db, code, read):
    reply = client.get("/api/v1/order-code", {"code": code}).json()
    assert (reply["code"], reply["quantity"], reply["remarks"]) == read


def test_a_looked_up_x_stays_on_the_options_page(client, db):
    page = Page(client, f"/code/?code={CODE}").follow("Options and datasheet")
    assert "What does the X stand for?" in page.text
    assert f"{CODE} Copy The code does not say what its X stands for." in page.text
    page = page.submit(None, remarks=REMARK, pitch_direction="left")
    assert f'data-copy="RS4-25-4L12.5X ({REMARK})"' in page.response.text
    assert "does not say" not in page.text
    assert "max_thrust_n=270" in page.address_of("Check this in my application")
    assert REMARK in pdf_text(client.get(page.address_of("Download datasheet")).content)
    assert "full thrust is 600 N" in page.submit(None, remarks="Thrust reduced to 900 N").text
    assert "RS4-25-4L12.5 Copy" in page.submit(None, x=[]).text


def test_looked_up_remarks_reach_the_options_page(client, db):
    page = Page(client, f"/code/?code=2 × {CODE} (Wipers; {REMARK}; blue)")
    assert f"2 × {CODE} Copy Wipers {REMARK} blue" in page.text
    assert f"{CODE} Copy Wipers {REMARK} blue" in page.follow("Options and datasheet").text


def test_a_changed_shaft_is_a_changed_sizing(agent):
    quote = priced(draft(agent.user, *axis()))
    ShaftMaterial.objects.filter(steel="Cf 53").update(runout_mm_per_m=0.2)
    change = "The shaft is now: Run-out at most 0.2 mm/m."
    assert change in reply_of(agent, quote)["warnings"][0]
    assert "cannot be issued yet" in check_page(agent, quote).text
    page = editor_of(agent, quote)
    assert change in page.text
    page = save(page, go=f"resize:{quote.lines.first().pk}")
    assert "The shaft is now" not in page.text
    shaft = reply_of(agent, quote)["lines"][1]
    assert (shaft["details"][1], shaft["unit_price"]) == ("Run-out at most 0.2 mm/m", "10.00")


def test_a_changed_shaft_that_stands_alone_is_named(agent):
    steel = current_catalog().shaft_materials[0]
    quote = draft(agent.user, "RS4-25-4R12.5", lines.shaft_line(steel, 25, 800, fine_runout=False))
    assert "The shaft is now" not in editor_of(agent, quote).text
    ShaftMaterial.objects.filter(steel="Cf 53").update(runout_mm_per_m=0.2)
    assert "Run-out at most 0.2 mm/m. Remove it, and add it again." in editor_of(agent, quote).text


def reopened(agent, quote, name):
    return save(editor_of(agent, quote), go=f"reopen:{quote.lines.filter(axis_name=name)[0].pk}")


@pytest.fixture
def two_axes(agent):
    return draft(agent.user, *axis(NUT, name="X"), *axis(NUT | {"mass_kg": 5}, name="Y"))


def test_each_tab_keeps_its_own_axis(agent, two_axes):
    first, second = (reopened(agent, two_axes, name) for name in "XY")
    Page(agent, "/sales/")
    assert "ignored" not in first.text
    first = first.follow("Change answers").submit("result").unfolded().follow("Choose RS4-25-4")
    adding = first.follow("Add to quote")
    assert "Replace X RS3-08-4R4 in" in adding.text
    adding.submit(None, form="form")
    second.follow("Add to quote").submit(None, form="form", axes="2")
    units = two_axes.lines.exclude(code="").values_list("axis_name", "code", "quantity")
    assert list(units) == [("X", "RS4-25-4R12.5", 1), ("Y", "RS3-08-4R4", 2)]


def test_each_tab_keeps_its_own_draft(agent):
    quotes = [draft(agent.user) for _ in range(2)]
    first, _ = (save(editor_of(agent, quote), go="size") for quote in quotes)
    typed = {
        name: NUT[name] for name in ("mass_kg", "speed_m_s", "acceleration_time_s", "stroke_mm")
    }
    first.submit("result", typed).follow("Add to quote").submit(None, form="form")
    assert [quote.lines.count() for quote in quotes] == [3, 1]
    assert Page(agent, url("result", NUT)).follow("Add to quote").value("target", "form") == "new"


def test_an_axis_that_has_changed_meanwhile_is_not_replaced_in_silence(agent, two_axes):
    result = reopened(agent, two_axes, "X")
    adding, nut = result.follow("Add to quote"), two_axes.lines.first()
    save(editor_of(agent, two_axes), nut, axes="7")
    again = adding.submit(None, form="form")
    assert "Number of axes: the saved value is “7”." in again.text
    assert two_axes.lines.first().quantity == 7
    again.submit(None, form="form")
    assert two_axes.lines.first().quantity == 1
    assert "has changed meanwhile. Choose again." in adding.submit(None, form="form").text
    assert "issued, replaced or deleted meanwhile" in result.follow("Add to quote").text
    assert Quote.objects.get().lines.count() == 4


def test_a_typed_price_that_a_new_part_drops_is_named(agent, two_axes):
    two_axes.lines.filter(pk=two_axes.lines.first().pk).update(
        unit_price=Decimal(33), price_is_typed=True
    )
    same = reopened(agent, two_axes, "X").follow("Add to quote").submit(None, form="form")
    assert "What was typed" not in same.text
    other = reopened(agent, two_axes, "X").unfolded().follow("Choose RS4-25-4")
    page = other.follow("Add to quote").submit(None, form="form")
    assert "for RS3-08-4R4 does not go over to the new part: 33.00 EUR." in page.text


def test_the_longest_remark_still_has_a_datasheet(agent, real_pdfs):
    quote = priced(draft(agent.user, f"{CODE} ({'€' * 150}{'🙂' * 150})"))
    assert len(pdf_pages(finalising.issue(quote.pk).document.pdf)) == 1 + 2


def test_an_enquiry_is_not_sent_with_a_remark_that_the_visitor_has_not_seen(client, db):
    page = enquiry_page(client, NUT | {"aim": "balanced", "mass_kg": 60})
    assert "RS4-10-4R5X Thrust reduced to 130 N" in page.text
    UnitType.objects.filter(name="RS4-10-4").update(rated_thrust_n=300)
    page = page.submit(None, CONTACT, form="enquiry")
    assert (
        "RS4-10-4R5X Thrust reduced to 140 N" in page.text,
        "has just changed" in page.text,
    ) == (True, True)


def test_an_enquiry_notices_another_count_of_a_unit_that_fails(client, db):
    page = enquiry_page(client, NUT | {"type": "RS3-08-4", "mass_kg": 500})
    verdict, units, order = page.value("shown", "enquiry").split()
    assert (verdict, order) == ("fail", "[]")
    page = page.submit(None, CONTACT, form="enquiry", shown=f"fail {int(units) + 1} []")
    assert "has just changed" in page.text
