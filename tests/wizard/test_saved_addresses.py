"""Addresses of the first release stand in QR codes and mails. Never change these."""

import pytest

from tests.forms import Page

_NUT = "task=position&mass_kg=35&speed_m_s=0.3&acceleration_time_s=0.6&stroke_mm=500&own_carriage=true&friction_coefficient=0.02"  # noqa: E501
_SPOOL = (
    "task=wind&mass_kg=2&reversal=instant&shaft_length_mm=800&winding.line_speed_m_s=5"
    "&winding.material_diameter_mm=4&winding.barrel_diameter_mm=200&winding.traverse_width_mm=400"
    "&winding.payoff_distance_mm=1500&winding.tension_n=120"
)
_FIGURES = (
    "type=RG3-30-2&unit_data.rated_thrust_n=300&unit_data.max_pitch_mm=24"
    "&unit_data.idle_torque_ncm=9&unit_data.mass_kg=3&unit_data.reversal_time_s=0.03"
)


@pytest.mark.parametrize(
    ("address", "worked"),
    [
        (f"/result/?{_NUT}&pitch_direction=opposed&max_thrust_n=150", "1 × RS4-25-4L12.5X"),
        (
            f"/result/?{_NUT}&type=RS4-35-4&extras=wipers,adapter&language=de&unit_system=us",
            "RS4-35-4R17,5X",
        ),
        (f"/result/?{_SPOOL}&{_FIGURES}", "The load needs 33.8 N"),
        ("/code/?code=RS4-25-4R12.5PX", "Pneumatic free-movement lever"),
        ("/catalog/RS4-25-4/?pitch_direction=left&pitch_ratio=0.3", "RS4-25-4L7.5"),
    ],
)
def test_a_saved_address_still_opens(client, db, address, worked):
    assert worked in Page(client, address).text
