import pytest

from configurator.api.schemas import Result
from tests.cases import PUBLISHED, WORKED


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
    for field in ("type", "units", "bearings", "verdict"):
        assert recommended[field] == expected[field]
    if "order" in expected:
        order = [{"code": o["code"], "quantity": o["quantity"]} for o in recommended["order"]]
        assert order == expected["order"]
    values = {name: recommended["values"][name] for name in expected["values"]}
    assert values == pytest.approx(expected["values"], rel=1e-5)
