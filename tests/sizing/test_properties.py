import json
import math
import re

import numpy as np
import pytest
from hypothesis import given, reject, settings
from hypothesis import strategies as st

from configurator.services.language.wording import wording_for
from configurator.services.results.result_json import selection_json
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.units import US_UNITS, Unit
from configurator.sizing.codes.reader import read_code
from configurator.sizing.explain.symbols import legend
from configurator.sizing.questions import InvalidAnswersError
from configurator.sizing.selection import all_variants, evaluate
from configurator.sizing.what_if.changes import changes_that_help
from configurator.sizing.what_if.headroom import headroom, longer_lives
from configurator.sizing.what_if.sweeps import type_map
from tests.helpers import NUT, say, with_made_up_rg, with_types
from tests.strategies import (
    any_application,
    applications,
    between,
    built_nuts,
    cycling_nuts,
    extreme_applications,
    lasting_lifts,
    nuts,
    some,
    timed_nuts,
    traverses,
)

unit_systems = st.sampled_from([Unit, lambda unit: US_UNITS.get(unit, Unit(unit))])


@pytest.fixture(scope="module")
def full(shipped):
    return with_made_up_rg(shipped)


@given(answers=applications, more_kg=between(0, 100))
def test_more_load_never_needs_less_thrust(size, full, answers, more_kg):
    answers = answers | {
        "counterweight_kg": None,
        "steady_force_n": None,
    }  # A load may balance them.
    one_unit = {"max_units": 1} if answers["family"] == "RS" else {}
    light, heavy = (
        {
            c.unit.name: c.values["required_thrust_n"]
            for c in size(answers | one_unit, full, mass_kg=kg).ranked
        }
        for kg in (answers["mass_kg"], answers["mass_kg"] + more_kg)
    )
    assert all(heavy[name] >= light[name] for name in light)


@given(answers=any_application)
def test_every_written_code_reads_back(size, full, answers):
    lines = [line for candidate in size(answers, full).ranked for line in candidate.order]
    for line in some(lines):
        for spelling in (line.code, line.code.lower().replace(".", ",")):
            read = read_code(spelling, full).line
            assert (read.code, read.build.pitch_mm) == (line.code, line.build.pitch_mm)


@given(
    answers=any_application,
    figure=st.sampled_from(
        [
            "mass_kg",
            "rated_thrust_n",
            "a_mm",
            "max_pitch_mm",
            "reversal_time_s",
            "load_rating_n",
            "b_mm",
        ]
    ),
)
def test_a_missing_figure_never_rules_out_a_type_that_fits(size, full, answers, figure):
    lacking = with_types(full, answers["family"], lambda unit: {figure: None})
    fitting = some({c.unit.name for c in size(answers, full).ranked if c.verdict.fits})
    assert not [
        c
        for c in size(answers, lacking).ranked
        if c.unit.name in fitting and c.verdict is Status.FAIL
    ]


@given(data=st.data(), answers=applications, unit_of=unit_systems)
def test_every_offered_change_really_fits(size, full, data, answers, unit_of):
    names = [unit.name for unit in full.families[answers["family"]].types]
    selection = size(answers, full, type=data.draw(st.none() | st.sampled_from(names)))
    for change in some(changes_that_help(selection, unit_of)):
        assert size(change.answers, full).recommended


# Worked: RS4-50-3 is the fastest, at 3400 rpm · 25 mm = 1.417 m/s. Ramps of 0.5 s fit into the
# stroke up to 1.2 m/s.
@pytest.mark.parametrize(("ramp_s", "speed"), [(0.2, "1.4"), (0.5, "1.2")])
def test_the_offered_change_is_the_smallest_round_one(size, ramp_s, speed):
    answers = {
        "family": "RS",
        "mass_kg": 10,
        "speed_m_s": 2,
        "acceleration_time_s": ramp_s,
        "stroke_mm": 600,
    }
    assert [say(c.description) for c in changes_that_help(size(answers))] == [
        f"Travel at {speed}\xa0m/s at most"
    ]


def test_changes_for_a_chosen_type(size):
    answers = NUT | {"type": "RS3-08-4", "max_units": 1, "acceleration_time_s": 0.02}
    # Worked: 2 · 4.09 · 0.15 / t + 0.39 < 50 needs t > 0.0247 s.
    offered = {say(change.description) for change in changes_that_help(size(answers))}
    assert {"Start and brake over 0.025\xa0s", "Link up to 2 nuts"} <= offered
    riding = {"own_carriage": False, "mass_kg": 5, "max_sag_mm": 0.2}
    sagging = size(NUT | riding, type="RS4-15-4", bearings="single")
    offered = {say(change.description) for change in changes_that_help(sagging)}
    assert {"Allow double bearings", "Put the load on a carriage (friction 0.1 assumed)"} <= offered


@given(answers=any_application | lasting_lifts, unit_of=unit_systems)
def test_headroom_and_lower_thrust_hold(size, full, answers, unit_of):
    selection = size(answers, full)
    best = some(selection.recommended)
    at_its_speed = same = selection.application.answers | {"type": best.unit.name}
    if same.get("move_time_s"):
        at_its_speed = same | {"move_time_s": None, "speed_m_s": best.case.duty.speed_m_s}
    rooms = headroom(best, unit_of)
    assert len(rooms) == 3
    for room in rooms:
        assert size(at_its_speed | {room.question.name: room.most}, full).recommended
    for option in longer_lives(best):
        lowered = size(same, full, max_thrust_n=option.max_thrust_n).recommended
        assert lowered.values["life_h"] >= option.life_h * (1 - 1e-9) > best.values["life_h"]


def test_headroom_keeps_the_reserve_of_a_lift_that_must_last(size):
    lift = NUT | {"type": "RS4-15-4", "max_units": 1, "incline_deg": 90, "min_life_h": 30000}
    best = size(lift).recommended
    assert best.values["set_thrust_n"] == 170
    # Worked: (m + 0.23) · (2 · 0.15 / 0.2 + 3 · 9.81) < 170 gives m < 5.266 kg.
    assert headroom(best)[0].most == 5.26
    assert size(lift, mass_kg=5.26).recommended
    assert not size(lift, mass_kg=5.27).recommended


def test_headroom_in_load(size):
    # Worked for RS3-08-4: 1.5 · (m + 0.09) + 0.0981 · m < 50 gives m < 31.203 kg.
    assert headroom(size(NUT).recommended)[0].most == 31.2


@given(answers=nuts | traverses.filter(lambda a: "winding" not in a))
def test_the_map_agrees_with_single_selections(size, full, answers):
    if "lightest_mass_kg" in answers:
        answers = answers | {"lightest_mass_kg": min(answers["lightest_mass_kg"], 1)}
    selection, masses, speeds = size(answers, full), np.array([1.0, 60.0]), np.array([0.05, 0.7])
    swept = type_map(selection.application, selection.family, masses, speeds)
    for (row, column), winner in np.ndenumerate(swept.winners):
        best = size(answers, full, mass_kg=masses[row], speed_m_s=speeds[column]).recommended
        assert (best and best.unit) == (swept.types[winner] if winner >= 0 else None)


@pytest.mark.parametrize(
    ("name", "values"),
    [
        ("move_time_s", [4.0, 30.0]),
        ("cycles_per_hour", [10.0, 2000.0]),
        ("min_life_years", [1.0, 300.0]),
        ("shaft_cut_length_mm", [400.0, 4000.0]),
    ],
)
@settings(max_examples=15)
@given(answers=timed_nuts)
def test_a_swept_answer_agrees_with_single_ones(size, full, answers, name, values):
    answers = {"cycles_per_hour": 60} | answers
    selection = size(answers, full)
    app, family = selection.application, selection.family
    variants = all_variants(app, family)
    swept = evaluate(app.swept(name, np.array(values)[:, None]), family, variants).verdicts
    rows = np.broadcast_to(swept, (len(values), len(variants.rows)))
    for value, verdicts in zip(values, rows, strict=True):
        single = size(answers | {name: value}, full).application
        assert verdicts.tolist() == evaluate(single, family, variants).verdicts.ravel().tolist()


@given(answers=extreme_applications)
def test_the_json_holds_only_numbers(size, full, answers):
    try:
        selection = size(answers, full)
    except InvalidAnswersError:
        reject()
    written = json.dumps(selection_json(selection, wording_for()), allow_nan=False)
    assert not re.search(r"\b(nan|inf)\b", written, re.I)


def _by_hand(step):
    expression = re.sub(r"\{(\w+)\}", lambda m: f"({step.values[m[1]]!r})", step.expression)
    powers = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
    expression = re.sub("[⁻⁰¹²³⁴-⁹]+", lambda m: f"**({m[0].translate(powers)})", expression)
    for written, python in {
        "·": "*",
        "−": "-",
        "π": "pi",
        "√": "sqrt",
        "^": "**",
        ";": ",",
        "°": "*pi/180",
    }.items():
        expression = expression.replace(written, python)
    return eval(expression, vars(math))


@given(answers=applications | built_nuts | cycling_nuts)
def test_every_written_step_gives_its_result(size, full, answers):
    for steps in size(answers, full).ranked[0].workings.values():
        for step in steps:
            assert _by_hand(step) == pytest.approx(step.result.value, rel=1e-9, abs=1e-6), (
                step.symbol
            )


@given(answers=applications | built_nuts | cycling_nuts)
def test_every_symbol_is_worked_out_or_named(size, full, answers):
    steps = [step for steps in size(answers, full).ranked[0].workings.values() for step in steps]
    used = {name for step in steps for name in re.findall(r"\{(\w+)\}", step.expression)}
    given = used - {step.symbol for step in steps}
    assert {re.sub(r"^([stTv])_\d+$", r"\1_i", name) for name in given} == legend(steps).keys()


def test_a_reduced_thrust_is_worked_out(size):
    def results(**changes):
        steps = size(NUT, type="RS4-15-4", **changes).recommended.workings["thrust"]
        return {step.symbol: step.result.value for step in steps}

    # Worked: 5590 / (2.5 · (60 · 1200 · 30000 / 10⁶)^(1/3)) = 172.98
    lasting = results(min_life_h=30000)
    assert (lasting["F_L"], lasting["F_set"]) == (pytest.approx(172.98, abs=0.01), 170)
    assert results(max_thrust_n=99)["F_set"] == 99
    assert "F_set" not in results()
