"""What is declared in sizing reaches the customer whole."""

import inspect

import pytest

from configurator.sizing.asking.answers import questions_of
from configurator.sizing.families import FAMILY_OF_TASK, METHODS, RULES, TASKS
from configurator.sizing.families.rg import formulas as rg_formulas
from configurator.sizing.formulas import drive, forces, life, shaft, thrust
from configurator.wizard.state import State
from configurator.wizard.steps import SIDE_STEPS


@pytest.mark.parametrize("task", TASKS)
def test_every_question_of_a_task_stands_on_one_step(shipped, task):
    state = State({"task": task}, shipped)
    asked = [question.name for step in (*state.steps, *SIDE_STEPS) for question in state.on(step)]
    assert sorted(asked) == sorted(state.questions)


@pytest.mark.parametrize("code", METHODS)
def test_every_question_of_a_family_belongs_to_a_task(shipped, code):
    tasks = [task for key, task in TASKS.items() if FAMILY_OF_TASK[key] == code]
    names = questions_of(shipped.families[code])
    assert [name for name in names if not any(task.asks(name) for task in tasks)] == []


def test_every_check_states_its_condition():
    assert [rule.id for rule in RULES if not rule.condition] == []


@pytest.mark.parametrize("module", [drive, forces, life, shaft, thrust, rg_formulas])
def test_every_formula_names_its_source(module):
    own = [f for _, f in inspect.getmembers(module, inspect.isfunction)]
    texts = {f.__name__: f.__doc__ for f in own if f.__module__ == module.__name__}
    assert [n for n, doc in texts.items() if "design guide" not in doc and "Ours" not in doc] == []
