import pytest

from configurator.sizing.codes.reader import read_code
from configurator.sizing.explain.operating_advice import general_notes
from tests.helpers import NUT, TRAVERSE, say

RG = TRAVERSE | {"type": "RG3-30-2"}
# Its pitch is 25 mm, so 0.125 m/s is 300 rpm.
SLIPPING = RG | {"max_thrust_n": 200}
CAMS = RG | {"reversal": "slowdown", "cam_length_mm": 50}
SCREWS = RG | {"pitch_setting": "set_screws"}
RIDING = NUT | {"own_carriage": False}


@pytest.fixture
def notes(size):
    return lambda answers: {note.id: note for note in size(answers).candidates[0].notes}


@pytest.mark.parametrize(
    ("words", "applies", "does_not"),
    [
        ("the way that was ordered", RG, RG | {"shaft_rotation": "both"}),
        ("the way that was ordered", RG, RG | {"type": "RGK3-20"}),
        ("end stops at working speed", RG, CAMS),
        ("any speed profile", CAMS, RG),
        ("flying cut", SCREWS, SCREWS | {"type": "KI3-15-6"}),
        ("from one side only", RG, RG | {"type": "RG4-30-2"}),
        ("thrust rises", SLIPPING | {"speed_m_s": 0.124}, SLIPPING | {"speed_m_s": 0.125}),
        ("thrust rises", SLIPPING | {"speed_m_s": 0.1}, RG | {"speed_m_s": 0.1}),
        ("+70 °C", RG | {"extras": ["wipers"]}, RG),
        ("a1", NUT | {"extras": ["wipers"]}, RG | {"extras": ["wipers"]}),
        ("One more nut adds reserve", NUT | {"incline_deg": 30}, NUT),
        ("twists the unit", RIDING, RIDING | {"mass_kg": 0, "extra_force_n": 10}),
        ("another family only", RG | {"extras": ["felt_rings"]}, NUT | {"extras": ["felt_rings"]}),
    ],
)
def test_advice_is_given_where_it_applies(notes, words, applies, does_not):
    said = [any(words in say(n.message) for n in notes(a).values()) for a in (applies, does_not)]
    assert said == [True, False]


@pytest.mark.parametrize("topic", ["anti_rotation", "wipers"])
def test_the_nuts_advice_is_ours_on_a_traverse_drive(notes, topic):
    wish = {"extras": ["wipers"]}
    assert [notes(base | wish)[topic].is_ours for base in (RIDING, RG)] == [False, True]


def test_a_code_alone_gets_the_advice_for_its_letters(shipped):
    read = read_code("RG3-30-2MSR", shipped)
    topics = {note.id for note in general_notes(read.line.build, read.family)}
    assert {"shaft_rotation", "end_stops", "set_screws"} <= topics


def test_a_borrowed_extra_is_marked_for_people_only(size):
    line = size(RG, extras=["wipers"]).candidates[0].lines_whatever_the_verdict()[0]
    assert (line.code, say(line.remarks[0])) == ("RG3-30-2MCRX", "Wipers")
    assert say(line.marked_remarks[0]) == "Wipers (our addition; the maker must confirm it)"
