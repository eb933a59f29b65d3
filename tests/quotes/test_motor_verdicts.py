"""The desk says of a motor what the result page said."""

import re

import pytest

from configurator.quotes.drafting import drafts
from configurator.quotes.models import Enquiry
from tests.desk import draft, editor_of, enquire
from tests.forms import Page
from tests.helpers import NUT, headline, url

SLIDE = NUT | {"aim": "balanced"}
HARD = SLIDE | {"mass_kg": 30, "speed_m_s": 1, "acceleration_time_s": 0.1, "stroke_mm": 1500}


def servo(speed_rpm, torque_nm, inertia_kg_cm2):
    return {
        "motor.rated_speed_rpm": speed_rpm,
        "motor.rated_torque_nm": torque_nm,
        "motor.peak_torque_nm": 3 * torque_nm,
        "motor.rotor_inertia_kg_cm2": inertia_kg_cm2,
    }


def verdicts_in(text):
    return re.findall("Suitable|No motor found|Not with your motor", text)


@pytest.mark.parametrize(
    ("answers", "words"),
    [
        (SLIDE, "Suitable"),
        (SLIDE | servo(600, 2, 1.4), "Not with your motor"),
        (HARD, "No motor found"),
        (HARD | servo(9000, 200, 200), "Suitable"),
    ],
)
def test_page_draft_and_enquiry_agree(agent, client, answers, words):
    assert verdicts_in(headline(Page(client, url("result", answers)))) == [words]
    quote = draft(agent.user, answers)
    for each in (quote, drafts.duplicate(quote, agent.user)):
        assert verdicts_in(editor_of(agent, each).text) == [words]
    enquire(client, answers)
    enquiry = Page(agent, f"/sales/enquiries/{Enquiry.objects.get().pk}/")
    assert verdicts_in(enquiry.text) == [words]
