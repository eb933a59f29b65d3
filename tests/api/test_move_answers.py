"""A list of moves through the API, a quote and an enquiry."""

import pytest

from configurator.models import OutgoingMail
from configurator.quotes.customers.privacy import erase
from configurator.quotes.models import Enquiry, Quote
from tests.desk import editor_of, enquire, post_quote, save
from tests.forms import Page
from tests.helpers import TRAVERSE
from tests.move_cases import FEED, NAMED_FEED, flat, with_move

STEPS = [{"distance_mm": 10, "speed_m_s": 0.01}] * 12


@pytest.mark.parametrize(
    ("answers", "field", "message"),
    [
        (
            with_move(FEED, 2, time_s=3),
            "moves.2.time_s",
            "speed or the time of this move, not both",
        ),
        (with_move(FEED, 2, speed_m_s=None), "moves.2.speed_m_s", "Give the speed or the time"),
        (with_move(FEED, 3, time_s=0.15), "moves.3.time_s", "alone take 0.2 s"),
        (with_move(FEED, 3, acceleration_time_s=0.6), "moves.3.time_s", "within 0.55 s"),
        (with_move(FEED, 1, distance_mm=0), "moves.1.distance_mm", "A move needs a distance."),
        (with_move(FEED, 1, distance_mm=None), "moves.1.distance_mm", "This answer is needed."),
        (with_move(FEED, 2, force_n=-1), "moves.2.force_n", "from 0 N to 100,000 N"),
        (with_move(FEED, 2, forse_n=1), "moves.2.forse_n", "There is no question of this name."),
        (with_move(FEED, 2, name=7), "moves.2.name", "Give it as text."),
        (with_move(FEED, 2, name="x" * 41), "moves.2.name", "at most 40 characters; this has 41"),
        (with_move(FEED, 1, distance_mm=300.02), "moves", "Add a move of −0.02 mm"),
        (FEED | {"moves": FEED["moves"][:2]}, "moves", "end 350 mm from their start"),
        (FEED | {"moves": FEED["moves"][:1]}, "moves", "at least two moves"),
        (FEED | {"moves": []}, "moves", "at least two moves"),
        (
            FEED | {"moves": [*STEPS, {"distance_mm": -120, "speed_m_s": 0.1}]},
            "moves",
            "12 moves at most, and this one has 13. Join moves",
        ),
        (
            FEED
            | {"moves": [{"distance_mm": mm, "time_s": 99} for mm in (15e3, 15e3, -15e3, -15e3)]},
            "moves",
            "cover 30,000 mm",
        ),
        (FEED | {"moves": FEED["moves"][0]}, "moves", "Give one list"),
        (FEED | {"moves": [1, 2]}, "moves", "Give one list"),
        (FEED | {"stroke_mm": 349}, "stroke_mm", "The moves cover 350 mm."),
        (FEED | {"speed_m_s": 1}, "speed_m_s", "their own speeds and times"),
        (FEED | {"move_time_s": 1}, "move_time_s", "their own speeds and times"),
        (FEED | {"smoothing": 1.1}, "smoothing", "from 0 to 1"),
        (TRAVERSE | {"moves": FEED["moves"]}, "moves", "does not apply to the family RG"),
    ],
)
def test_a_conflict_names_its_field_and_its_remedy(api, answers, field, message):
    response = api(answers)
    assert response.status_code == 422
    [problem] = response.json()["detail"]
    assert problem["field"] == field
    assert message in problem["msg"].replace("\xa0", " ")


@pytest.mark.parametrize("distance_mm", [299.99, 300.01])
def test_the_moves_may_miss_their_start_by_a_hundredth(api, distance_mm):
    assert api(with_move(FEED, 1, distance_mm=distance_mm)).json()["recommended"]


def test_numbered_names_are_the_same_list_and_none_may_be_left_out(api):
    assert api(flat(NAMED_FEED)).json() == api(NAMED_FEED).json()
    skipping = {name.replace("moves.3", "moves.4"): value for name, value in flat(FEED).items()}
    assert api(skipping).json()["detail"][0]["field"] == "moves.3.distance_mm"


def test_the_schema_describes_the_list(client, db):
    answers = client.get("/api/v1/openapi.json").json()["components"]["schemas"]["RSAnswers"]
    moves, smoothing = (answers["properties"][name] for name in ("moves", "smoothing"))
    assert (moves["type"], moves["minItems"], moves["maxItems"]) == ("array", 2, 12)
    assert moves["items"]["required"] == ["distance_mm"]
    members = {name: each["type"] for name, each in moves["items"]["properties"].items()}
    figures = "distance_mm speed_m_s time_s acceleration_time_s force_n added_mass_kg dwell_s"
    assert members == dict.fromkeys(figures.split(), "number") | {"name": "string"}
    assert (smoothing["minimum"], smoothing["maximum"], smoothing["default"]) == (0, 1, 0)


def test_a_quote_keeps_the_moves(signed_in):
    agent = signed_in("agent")
    reply = post_quote(agent, {"answers": with_move(NAMED_FEED, 2, name="\u202eFeed\x00\ud800 in")})
    assert [line["title"] for line in reply["lines"]][1] == "Shaft Ø 20 h6 × 580 mm"
    quote = Quote.objects.get()
    result = save(editor_of(agent, quote), go=f"reopen:{quote.lines.first().pk}")
    assert "Move 2 (Feed in) 50 mm at 0.02 m/s, against 200 N, dwell 1 s" in result.text


def test_a_quote_names_the_move_that_is_wrong(signed_in):
    reply = post_quote(signed_in("agent"), {"answers": with_move(FEED, 2, time_s=3)})
    assert reply["detail"][0]["field"].endswith("answers.moves.2.time_s")


def test_an_enquiry_brings_the_moves_to_the_desk(client, signed_in):
    agent = signed_in("agent")
    enquire(client, flat(NAMED_FEED))
    page = Page(agent, "/sales/").follow(Enquiry.objects.get().reference)
    assert "Move 3 (Return) −350 mm within 1.1 s" in page.text
    assert "RS4-20-4R10" in page.submit("quote", form="actions").text
    stored = Quote.objects.get().lines.first().sizing["answers"]
    assert flat(NAMED_FEED).items() - {("own_carriage", True)} <= stored.items()


def test_a_visitors_names_reach_no_stranger_and_are_erased(client, db):
    enquire(client, flat(with_move(NAMED_FEED, 2, name='Für "Kunz"')))
    enquiry = Enquiry.objects.get()
    confirmation = OutgoingMail.objects.get(key__endswith="confirmation").body
    assert "moves.2.force_n=200" in confirmation
    assert "Kunz" not in confirmation
    assert "Kunz" in str(enquiry.result)
    erase(enquiry.customer)
    enquiry.refresh_from_db()
    assert "Kunz" not in str([enquiry.answers, enquiry.result])
    assert enquiry.result["answer_rows"][-2][0] == "Move 2"
    assert enquiry.answers["moves.2.force_n"] == 200
