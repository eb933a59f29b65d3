import pytest

from configurator.api.schemas import Result
from tests.axis_cases import AXES
from tests.buildable_cases import BUILDABLE
from tests.cases import PUBLISHED, WORKED
from tests.judgement_cases import JUDGEMENT
from tests.move_cases import MOVES


@pytest.mark.parametrize("name", PUBLISHED)
def test_published(api, name):
    case = PUBLISHED[name]
    candidate = api(case["answers"]).json()["candidates"][0]
    assert [line["code"] for line in candidate["order"]] == [case["code"]]
    for value, published in case["values"].items():
        tolerance = 0.05 if value == "life_h" else 1e-4
        assert candidate["values"][value] == pytest.approx(published, rel=tolerance)


@pytest.mark.parametrize("name", WORKED)
def test_worked(api, name):
    result, expected = api(WORKED[name]["answers"]).json(), WORKED[name]["recommended"]
    assert Result.model_validate(result).model_dump() == result
    recommended = result["recommended"]
    if expected is None:
        assert recommended is None
        assert result["reasons"][0] == "Shaft speed rules out 10 of 10 types."
        assert all(candidate["order"] == [] for candidate in result["candidates"])
        return
    assert_recommends(recommended, expected)


@pytest.mark.parametrize("name", JUDGEMENT)
def test_judgement(api, name):
    case = JUDGEMENT[name]
    result = api(case["answers"]).json()
    if case["recommended"] is None:
        assert result["recommended"] is None
        for check_id in case["every_type_fails"]:
            assert [not_passing(each)[check_id] for each in result["candidates"]] == ["fail"] * 10
        return
    assert_recommends(result["recommended"], case["recommended"])
    assert not_passing(result["recommended"]) == case["not_passing"]


@pytest.mark.parametrize("name", AXES | BUILDABLE)
def test_whole_axis(api, name):
    case = (AXES | BUILDABLE)[name]
    result = api(case["answers"]).json()
    assert Result.model_validate(result).model_dump() == result
    if case["recommended"] is None:
        assert [not_passing(each) for each in result["candidates"]] == [{"motor": "fail"}]
        return
    assert_recommends(result["recommended"], case["recommended"])
    assert not_passing(result["recommended"]) == case.get("not_passing", {})
    assert [{"motor": m["motor"], "ratio": m["ratio"]} for m in result["motors"]] == case["motors"]


@pytest.mark.parametrize("name", MOVES)
def test_several_moves(api, name):
    case = MOVES[name]
    result = api(case["answers"]).json()
    assert Result.model_validate(result).model_dump() == result
    assert all(each["values"]["move_time_s"] is None for each in result["candidates"])
    if case["recommended"] is None:
        check_id = "critical_speed" if "type" in case["answers"] else "cycle"
        assert {not_passing(each)[check_id] for each in result["candidates"]} == {"fail"}
        return
    assert_recommends(result["recommended"], case["recommended"])
    assert [{"motor": m["motor"], "ratio": m["ratio"]} for m in result["motors"]] == case["motors"]


def test_no_aim_means_the_simplest(api):
    answers = JUDGEMENT["Smallest: the same axis"]["answers"]
    absent, simplest = (api(answers | {"aim": aim}).json() for aim in (None, "simplest"))
    assert absent == simplest
    assert absent["recommended"]["order"][0]["code"] == "RS4-35-4R17.5"
    assert api(answers | {"aim": "best"}).json()["detail"][0]["field"] == "aim"


def not_passing(candidate):
    return {each["id"]: each["status"] for each in candidate["checks"] if each["status"] != "pass"}


def assert_recommends(recommended, expected):
    for field in ("type", "units", "bearings", "verdict"):
        assert recommended[field] == expected[field]
    if "order" in expected:
        order = [{"code": o["code"], "quantity": o["quantity"]} for o in recommended["order"]]
        assert order == expected["order"]
    values = {name: recommended["values"][name] for name in expected["values"]}
    assert values == pytest.approx(expected["values"], rel=1e-5)
