"""Nothing is called the maker's rule because its author said nothing."""

import ast

import pytest
from django.conf import settings

from configurator.sizing.basics.steps import Origin
from configurator.sizing.checks.base import Rule
from configurator.sizing.checks.life import Life
from tests.helpers import NUT, say


def test_a_check_must_say_whose_rule_it_is():
    class Newcomer(Rule):
        judge = describe = None

    with pytest.raises(TypeError, match="Newcomer must say whose rule it is"):
        Newcomer()


def test_every_step_of_a_calculation_names_its_origin():
    calls = [
        (f"{path.name}:{node.lineno}", len(node.args))
        for path in settings.PACKAGE_DIR.rglob("*.py")
        for node in ast.walk(ast.parse(path.read_text("utf-8")))
        if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "step"
    ]
    assert calls
    assert [place for place, arguments in calls if arguments != 5] == []


def test_the_life_equation_is_called_ours(size):
    candidate = size(NUT, type="RS4-25-4", min_life_h=500_000).subject
    steps = [step for found in candidate.workings.values() for step in found]
    of_life = {
        say(s.label): s.origin
        for s in steps
        if say(s.label) in ("Life", "Thrust for the wanted life")
    }
    assert of_life == {"Life": Origin.OURS, "Thrust for the wanted life": Origin.OURS}
    assert Life.origin is Origin.OURS
