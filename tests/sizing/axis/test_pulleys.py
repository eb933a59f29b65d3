"""The pulleys between spool and traverse shaft."""

import math

import pytest
from hypothesis import example, given, settings
from hypothesis import strategies as st

from configurator.sizing.asking.answers import questions_of
from configurator.sizing.axis.winding import PULLEY_TEETH, pulleys_for
from tests.helpers import ENTERED, WINDER, plainly

WIDEST_GAP = 84 / 96


@settings(max_examples=200)
@given(st.floats(math.log(0.05), math.log(1000)).map(math.exp))
@example(0.05)
@example(1000)
@example(1e-5)
@example(1e6)
@example(1 / 8)
@example(1 / 8 - 1e-11)
@example(1 / 64)
@example(7.999)
def test_pulleys_come_close_to_the_ratio_and_never_exceed_it(ratio):
    stages = pulleys_for(ratio)
    made = math.prod(driven / driving for driving, driven in stages)
    assert WIDEST_GAP <= made / ratio <= 1 + 1e-11
    assert {teeth for stage in stages for teeth in stage} <= set(PULLEY_TEETH)


@pytest.mark.parametrize(("ratio", "count"), [(0.125, 1), (0.12, 2), (8.8, 1), (9, 2), (100, 3)])
def test_one_belt_does_where_it_can(ratio, count):
    assert len(pulleys_for(ratio)) == count


def pulley_notes(size, answers):
    return [plainly(note.message) for note in size(answers).subject.notes if note.id == "pulleys"]


@pytest.mark.parametrize(
    ("material_mm", "words"),
    [
        # Worked: 0.95 · 24 / 4 = 5.7; 84 / 15 = 5.6; 9.5 · 5.6 / 5.7 = 9.33
        (
            4,
            "15 teeth on the spool and 84 on the traverse shaft make a ratio of 5.6. With them "
            "the pitch scale stands at 9.3 for the thickest material.",
        ),
        # Worked: 0.95 · 24 / 3.84 = 5.9375; 9.5 · 5.6 / 5.9375 = 8.96; 5.9375 / 5.6 = 1.060
        (
            3.84,
            "15 teeth on the spool and 84 on the traverse shaft make a ratio of 5.6. With them "
            "the pitch scale stands at 9 for the thickest material. The traverse shaft then "
            "turns 6 % faster than the speed checks assume.",
        ),
        # Worked: 0.95 · 24 / 1.425 = 16 = 4 · 4
        (
            1.425,
            "From the spool on, belt stages of 12:48, 12:48 teeth make a ratio of 16. With "
            "them the pitch scale stands at 9.5 for the thickest material.",
        ),
    ],
)
def test_the_pulleys_in_words(size, material_mm, words):
    answers = WINDER | ENTERED | {"winding.material_diameter_mm": material_mm}
    assert pulley_notes(size, answers) == [words]


def test_no_pulleys_without_the_pitch(size):
    assert pulley_notes(size, WINDER | {"type": "RG3-20-2"}) == []


@pytest.mark.parametrize(("pitch_end", "material_end"), [(0, 1), (1, 0)])
def test_the_extremes_of_the_answers_have_pulleys(shipped, pitch_end, material_end):
    asked = questions_of(shipped.families["RG"])
    pitch_mm = asked["unit_data.max_pitch_mm"].limits[pitch_end]
    material_mm = asked["winding.material_diameter_mm"].limits[material_end]
    ratio = 0.95 * pitch_mm / material_mm
    assert WIDEST_GAP <= math.prod(stage.ratio for stage in pulleys_for(ratio)) / ratio <= 1
