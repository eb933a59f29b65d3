"""Nothing is called the maker's rule because its author said nothing."""

import ast

import pytest
from django.conf import settings

from configurator.sizing.checks.base import Rule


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
