"""Entering a list of moves without JavaScript, and reading its result."""

import io
import re

import pytest
import segno
from PIL import Image
from pypdf import PdfReader

from configurator.services.addresses import packed, public_address
from tests.forms import Page
from tests.helpers import NUT, datasheet, pdf_pages, pdf_text, url
from tests.move_cases import FEED, LOADED_LIFT, NAMED_FEED, TWELVE, flat, with_move, with_names

pytestmark = pytest.mark.django_db


def motion(client, answers, **query):
    return Page(
        client, url("step", flat(answers) if "moves" in answers else answers, "motion", **query)
    )


def column(page, member):
    return [page.value(f"moves.{n}.{member}") for n in range(1, int(page.value("moves")) + 1)]


def test_the_table_opens_with_the_answers_so_far_and_closes_again(client):
    page = motion(client, NUT).submit("moves:open", speed_m_s="12 m/min")
    assert (column(page, "distance_mm"), column(page, "speed_m_s")) == (
        ["400", "-400"],
        ["0.2"] * 2,
    )
    assert "speed_m_s" not in page.names("answers")
    assert "stroke_mm" not in page.query
    page = page.submit("moves:close", {"moves.2.speed_m_s": "0.3"})
    assert (page.value("speed_m_s"), page.value("stroke_mm")) == ("0.3", "400")
    assert "moves" not in page.query


def test_a_time_and_an_unknown_stroke_open_as_they_are(client):
    page = motion(client, {"family": "RS", "mass_kg": 4}).submit("moves:open", move_time_s="3 s")
    assert (column(page, "distance_mm"), column(page, "time_s")) == (["", ""], ["3", "3"])
    assert "There is a problem" not in page.text
    page = page.submit("moves:start:carry", stroke_mm="240")
    assert column(page, "distance_mm") == ["240", "-240"]


def test_the_one_page_form_has_the_table_too(client):
    page = Page(client, url("step", NUT, "all")).submit("moves:open").submit("moves:start:feed")
    assert (page.path, column(page, "name")) == ("/size/all/", ["Approach", "Feed", "Return"])
    assert "Your cycle" in page.submit("result").text


@pytest.mark.parametrize(
    ("start", "query", "member", "expected"),
    [
        ("feed", {}, "distance_mm", ["350", "50", "-400"]),
        ("feed", {}, "speed_m_s", ["0.15", "0.01", "0.15"]),
        ("feed", {"unit_system": "us"}, "force_n", ["", "20", ""]),
        ("carry", {"incline_deg": 90, "language": "de"}, "name", ["Aufwärts", "Abwärts"]),
        ("carry", {}, "added_mass_kg", ["5", ""]),
        ("index", {}, "distance_mm", ["130", "130", "140", "-400"]),
    ],
)
def test_a_starting_point_keeps_stroke_and_speed(client, start, query, member, expected):
    page = motion(client, NUT, **query).submit("moves:open").submit(f"moves:start:{start}")
    assert column(page, member) == expected
    assert page.submit("result").path == "/result/"


def test_rows_are_added_reordered_and_removed_with_all_that_was_typed(client):
    page = motion(client, NAMED_FEED).submit("moves:add", {"moves.1.force_n": "some"})
    assert column(page, "name") == ["Approach", "Feed", "Return", ""]
    page = page.submit("moves:up:4").submit("moves:down:1")
    assert column(page, "name") == ["Feed", "Approach", "", "Return"]
    assert column(page, "force_n") == ["200", "some", "", ""]
    page = page.submit("moves:remove:3").submit("moves:remove:1")
    assert column(page, "name") == ["Approach", "Return"]
    assert column(page.submit("moves:remove:7").submit("moves:up:x"), "time_s") == ["", "1.1"]


def test_an_empty_row_is_asked_for_and_survives_other_steps(client):
    page = motion(client, FEED).submit("moves:add").submit("load").submit("motion").submit()
    assert "Distance of move 4 – This answer is needed." in page.text
    page = page.submit("moves:remove:4").submit()
    assert (page.path, "moves=" in page.query) == ("/size/shaft/", False)
    assert "Stroke (optional) Left empty, it is what your moves cover." in page.submit("back").text


def test_the_return_takes_one_click(client):
    page = motion(client, FEED | {"moves": FEED["moves"][:2]}).submit()
    assert "The moves end 350 mm from their start." in page.text
    assert "Add the return of −350 mm" in page.text
    assert "Change the last move" not in page.text
    page = page.submit("moves:return")
    assert [column(page, m)[2] for m in ("name", "distance_mm", "speed_m_s")] == [
        "Return",
        "-350",
        "0.4",
    ]
    assert "do not end at their start" not in page.text


def test_a_return_that_is_there_can_be_fitted(client):
    page = motion(client, with_move(TWELVE, 1, distance_mm=61.1))
    assert "Add the return" not in page.text
    assert "Change the last move to −726.1 mm" in page.text
    assert column(page.submit("moves:fit"), "distance_mm")[-1] == "-726.1"


def test_a_thirteenth_move_is_not_added_and_an_address_with_one_is_refused(client):
    page = motion(client, TWELVE).submit("moves:add")
    assert page.value("moves") == "12"
    assert "A cycle can have 12 moves at most. To make room, join moves" in page.text
    page = Page(client, url("result", flat(TWELVE) | {"moves.13.distance_mm": 5}))
    assert "12 moves at most, and this one has 13." in page.text
    assert page.submit("moves:remove:13").submit("result").path == "/result/"


def test_units_are_typed_as_everywhere_and_untouched_figures_stay_exact(client):
    typed = {"moves.2.force_n": "0,2 kN", "moves.2.dwell_s": "500 ms"}
    page = motion(client, FEED, unit_system="us", language="de").submit("result", typed)
    assert "moves.1.distance_mm=300&" in page.query
    assert "moves.2.force_n=200&" in page.query
    assert "Wartezeit der Fahrt 2: 500 ms" in page.text


def test_the_live_panel_sizes_the_moves_and_offers_the_return(client):
    def live(answers):
        address = url("step", flat(answers), "motion", typed="1", moves="3")
        return Page(client, response=client.get(address, headers={"HX-Request": "true"})).text

    assert "RS4-20-4R10" in live(FEED)
    assert "Add the return of −10 mm" in live(with_move(FEED, 1, distance_mm=310))


def test_the_review_lists_each_move(client):
    page = Page(client, url("step", flat(with_move(NAMED_FEED, 3, added_mass_kg=2)), "review"))
    assert "Move 3 (Return) −350 mm within 1.1 s, with 2 kg more Change" in page.text
    assert "Stroke What the moves cover" in page.text
    assert "Travel speed" not in page.text
    assert page.address_of("Change Move 2").endswith("#move-2")


@pytest.mark.parametrize("stump", ["moves.2.forc", "moves.0.force_n", "moves.100.force_n"])
def test_a_damaged_member_is_named_and_makes_no_datasheet(client, stump):
    response = client.get(url("datasheet", flat(FEED), **{stump: "1"}))
    assert response.status_code == 422
    assert f"were ignored: {stump}." in response.text


# Worked for RS4-20-4: the rest of the cycle's own figures are those of the known case.
FEED_ROW = "2 Feed 50 0.02 0.1 2.6 1 200 204 43.1 42 40.8 35.7"
RETURN_ROW = "3 Return −350 0.35 0.1 1.1 0 0 60.6 −30.6 −10.1 10.4"


def test_the_result_shows_the_cycle(client):
    page = Page(client, url("result", flat(NAMED_FEED))).unfolded()
    assert FEED_ROW in page.text
    assert RETURN_ROW in page.text
    chart = re.search(r"moves-chart wide.*?</svg>", page.response.text, re.S)[0]
    for label in ("1 Approach", "2 Feed", "3 Return", "Position (mm)", "Torque at the shaft (Ncm)"):
        assert f">{label}</text>" in chart
    assert "The moves and their dwells take 5.55 s, and the pause 3.45 s." in page.text
    assert "The load needs the most thrust in move 2 (Feed): 204 N." in page.text
    assert "A process force ends before the dwell." in page.text
    assert "Move 2 (Feed): Process force 200 N 415 N" in page.text
    assert "Out and back" not in page.text
    assert "were ignored" not in page.text


def test_the_table_has_the_peaks_of_smooth_ramps_and_the_guide_the_heaviest_load(client):
    assert " 57 10.1 " in Page(client, url("result", flat(FEED | {"smoothing": 1}))).text
    assert "It must carry 16 kg" in Page(client, url("result", flat(LOADED_LIFT))).unfolded().text


def test_the_table_rounds_a_torque_as_the_motors_figures_do(client):
    page = Page(client, url("result", flat(LOADED_LIFT), unit_system="us"))
    assert "79.3 5.73 4.65 3.58" in page.text  # Worked: 52.5923 Ncm are 4.6548 in·lbf.
    assert "Running torque 4.65 in·lbf" in page.text


def test_an_opposed_pair_says_what_is_per_side(client):
    page = Page(client, url("result", flat(FEED | {"pitch_direction": "opposed"})))
    assert "Forces and masses are those of one side, and torques those of both." in page.text


def test_the_drift_counts_the_whole_path(client):
    twice = FEED | {"moves": [{"distance_mm": mm, "speed_m_s": 0.4} for mm in (350, -350) * 2]}
    assert "drifts up to 14 mm" in Page(client, url("result", flat(twice))).text


def test_a_name_stays_text(client):
    name = '<i x="1">{0}&amp;).'
    answers = flat(with_names(FEED, "1", "Feed", name))
    for address in (url("step", answers, "motion"), url("result", answers, open="all")):
        assert "<i x" not in client.get(address).text
    assert f"Move 3 ({name})" in Page(client, url("result", answers)).text
    assert f"3 {name}" in pdf_text(datasheet(client, answers))


def test_the_datasheet_has_the_table_and_its_link_the_moves(client):
    pdf = datasheet(client, flat(NAMED_FEED))
    assert FEED_ROW in pdf_text(pdf)
    assert "It turns fastest in move 1 (Approach): 2,400 rpm." in pdf_text(pdf)
    link = PdfReader(io.BytesIO(pdf)).pages[0]["/Annots"][0].get_object()["/A"]["/URI"]
    assert FEED_ROW in Page(client, link).text


def test_a_report_without_a_unit_lists_the_moves(client):
    report = pdf_text(datasheet(client, flat(NAMED_FEED | {"cycles_per_hour": 700})))
    assert "300 mm at 0.4 m/s 50 mm at 0.02 m/s, against 200 N, dwell 1 s −350 mm" in report


def test_twelve_moves_fit_five_pages_and_a_packed_qr_code(client):
    pdf = datasheet(client, flat(TWELVE | {"incline_deg": 30, "smoothing": 0.5}))
    assert len(pdf_pages(pdf)) <= 5
    first = PdfReader(io.BytesIO(pdf)).pages[0]
    whole = Page(client, first["/Annots"][0].get_object()["/A"]["/URI"])
    link = public_address("packed_result", {}, packed(whole.response.wsgi_request.GET.dict()))
    rows = segno.make_qr(link, error="l", mask=2).matrix
    picture = first.images[0].image.convert("L").resize((len(rows), len(rows)), Image.NEAREST)
    assert [shade == 0 for shade in picture.tobytes()] == [
        bool(dark) for row in rows for dark in row
    ]
    assert len(rows) < 110
    assert Page(client, link).text == whole.text
    assert client.get(link[:-9]).status_code == 404


def test_the_longest_names_still_give_a_datasheet(api):
    names = ["".join(chr(0x4E00 + 97 * (40 * n + i) % 20000) for i in range(40)) for n in range(12)]
    assert api(with_names(TWELVE, *names), "datasheet").status_code == 200
