import json

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from configurator.api.schemas import OrderCode
from configurator.wizard.state import question_names
from tests.helpers import MADE_UP, NUT, SPOOL, TRAVERSE, WINDER
from tests.strategies import extreme_applications

SLOWDOWN = TRAVERSE | {"reversal": "slowdown"}


@pytest.mark.parametrize(
    ("answers", "field"),
    [
        ({}, "family"),
        (NUT | {"family": "XY"}, "family"),
        (NUT | {"family": ["RS"]}, "family"),
        (NUT | {"mass_kg": None}, "mass_kg"),
        *((NUT | {"mass_kg": bad}, "mass_kg") for bad in (-1, 10_001, "5", True, 10**400, [1])),
        *((NUT | {"speed_m_s": float(bad)}, "speed_m_s") for bad in ("nan", "inf", "0")),
        (NUT | {"mas_kg": 1}, "mas_kg"),
        (NUT | {"type": "RG3-30-2"}, "type"),
        (NUT | {"stroke_mm": None}, "stroke_mm"),
        (NUT | {"friction_coefficient": None}, "friction_coefficient"),
        (NUT | {"pitch_ratio": 0.25}, "pitch_ratio"),
        (NUT | {"pitch_ratio": 0.5, "pitch_mm": 4}, "pitch_mm"),
        (NUT | {"min_temperature_c": 30, "max_temperature_c": 20}, "min_temperature_c"),
        (NUT | {"max_units": 1.5}, "max_units"),
        (NUT | {"min_life_h": 0}, "min_life_h"),
        (NUT | {"extras": "wipers"}, "extras"),
        (NUT | {"extras": ["chrome"]}, "extras"),
        (NUT | {"steady_rollers": 1}, "steady_rollers"),
        (NUT | {"language": "fr"}, "language"),
        (NUT | {"reversal": "instant"}, "reversal"),
        (NUT | {"winding": SPOOL}, "winding"),
        (TRAVERSE | {"free_movement": "pneumatic"}, "free_movement"),
        (TRAVERSE | {"shaft_length_mm": None}, "shaft_length_mm"),
        (TRAVERSE | {"speed_m_s": None}, "speed_m_s"),
        (TRAVERSE | {"stroke_mm": 801}, "stroke_mm"),
        (TRAVERSE | {"unit_data": MADE_UP}, "type"),
        (TRAVERSE | {"type": "RG3-50", "unit_data": {"mass_kg": -1}}, "unit_data.mass_kg"),
        (TRAVERSE | {"type": "RG3-50", "unit_data": {"colour": 1}}, "unit_data.colour"),
        (TRAVERSE | {"winding": 5}, "winding"),
        (SLOWDOWN, "deceleration_m_s2"),
        (SLOWDOWN | {"deceleration_m_s2": 5, "cam_length_mm": 50}, "cam_length_mm"),
        (WINDER | {"speed_m_s": 0.1}, "speed_m_s"),
        (WINDER | {"stroke_mm": 300}, "stroke_mm"),
        (WINDER | {"winding.tension_n": None}, "winding.tension_n"),
        (WINDER | {"winding.material_diameter_mm": 401}, "winding.material_diameter_mm"),
    ],
)
def test_a_bad_answer_is_refused_by_name(api, answers, field):
    response = api(answers)
    assert response.status_code == 422
    assert [problem["field"] for problem in response.json()["detail"]] == [field]


def test_every_bad_answer_is_named_at_once(api):
    detail = api(NUT | {"mass_kg": -1, "incline_deg": 91, "unit_system": "x"}).json()["detail"]
    assert {problem["field"] for problem in detail} == {"mass_kg", "incline_deg", "unit_system"}


@pytest.mark.parametrize("route", ["selection", "datasheet"])
@pytest.mark.parametrize(
    ("body", "status"),
    [
        (b"{", 400),
        (b"", 400),
        (b"\xff\xfe\xfd", 400),
        (b"[" * 100_000, 400),
        (b"[]", 422),
        (b" " * 1_000_001, 413),
    ],
    ids=["cut", "empty", "bytes", "deep", "list", "large"],
)
def test_a_broken_body(client, db, route, body, status):
    response = client.generic("POST", f"/api/v1/{route}", body, "application/json")
    assert response.status_code == status
    assert response.json()["detail"]


@given(answers=extreme_applications)
def test_extreme_answers_give_finite_numbers(api, answers):
    response = api(answers)
    assert response.status_code in (200, 422)
    json.loads(response.content, parse_constant=pytest.fail)


_JSON = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.text(), inner, max_size=2),
    max_leaves=4,
)


@settings(max_examples=300)
@given(data=st.data(), base=st.sampled_from([NUT, TRAVERSE, WINDER]), value=_JSON)
def test_any_value_for_any_name_is_taken_or_refused(api, shipped, data, base, value):
    name = data.draw(st.sampled_from([*question_names(shipped), "winding", "unit_data", "family"]))
    assert api(base | {name: value}).status_code in (200, 422)


def test_language_and_units_change_wording_only(api):
    plain, other = api(NUT).json(), api(NUT | {"language": "de", "unit_system": "us"}).json()
    assert other["recommended"]["values"] == plain["recommended"]["values"]
    # Worked: 6.5274 N and 50 N are 1.47 lbf and 11.2 lbf.
    message = other["recommended"]["checks"][0]["message"]
    assert message == "Die Last braucht 1,47\xa0lbf; eingestellt sind 11,2\xa0lbf."


def test_the_code_stays_canonical_in_german(api):
    result = api(NUT | {"type": "rs 4-25-4", "language": "de"}).json()
    assert [c["order"][0]["code"] for c in result["candidates"]] == ["RS4-25-4R12.5"]


def test_a_selection_makes_one_query(api, django_assert_num_queries):
    api(NUT)
    with django_assert_num_queries(1):
        assert api(NUT | {"mass_kg": 5}).status_code == 200


def test_healthz_makes_one_query(client, db, django_assert_num_queries):
    with django_assert_num_queries(1):
        assert client.get("/healthz").status_code == 200


def test_the_schema_states_the_declared_ranges(client, db):
    schema = client.get("/api/v1/openapi.json").json()
    assert {"/api/v1/selection", "/api/v1/datasheet", "/api/v1/order-code"} <= set(schema["paths"])
    nut, traverse = (schema["components"]["schemas"][f"{code}Answers"] for code in ("RS", "RG"))
    assert set(nut["required"]) == {"family", "mass_kg", "acceleration_time_s"}
    assert {"speed_m_s", "move_time_s"} <= set(nut["properties"])
    assert nut["properties"]["mass_kg"]["maximum"] == 10_000
    spool = {*SPOOL, "full_diameter_mm", "min_material_diameter_mm"}
    assert set(traverse["properties"]["winding"]["properties"]) == spool


def test_the_docs_page_loads_nothing_from_elsewhere(client, db):
    page = client.get("/api/v1/docs").text
    assert "/static/ninja/swagger-ui-bundle.js" in page
    assert "https://" not in page


def test_order_code(client, db):
    reply = client.get("/api/v1/order-code", {"code": "RS 4 - 25 - 4 R 12,5 P X"}).json()
    assert OrderCode.model_validate(reply).model_dump() == reply
    assert (reply["code"], reply["pitch_mm"]) == ("RS4-25-4R12.5PX", 12.5)
    assert reply["features"] == ["pneumatic"]


def test_a_wrong_or_missing_order_code(client, db):
    wrong = client.get("/api/v1/order-code", {"code": "RS4-25-4R11"})
    assert wrong.status_code == 422
    assert wrong.json()["nearest"][0] == "RS4-25-4R11X"
    assert client.get("/api/v1/order-code").json()["detail"][0]["field"] == "code"
