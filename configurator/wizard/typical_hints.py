"""The hints of questions that the wizard lets a visitor leave empty, for a typical value."""

from configurator.sizing.basics.text import Text, text
from configurator.wizard.spelling import Spelled

_FOR_A_NUT = {
    "acceleration_time_s": text(
        "Whichever is shorter. Left empty, a typical 0.2 s is assumed, or less for a short move."
    ),
}
_FOR_A_WINDER = {
    "winding.tension_n": text("Left empty, the result says up to which tension the drive holds."),
    "winding.payoff_distance_mm": text(
        "From the last fixed guide to the traverse. Left empty, a typical distance is assumed."
    ),
    "mass_kg": text("The guide roller and its bracket. Left empty, a typical mass is assumed."),
    "reversal": text("Left open, the kind that suits your speed is assumed."),
    "shaft_length_mm": text(
        "Between the bearing centres. Left empty, it follows from the width of the spool."
    ),
}


def typical_values(answers: Spelled) -> dict[str, Text]:
    return _FOR_A_WINDER if answers.get("task") == "wind" else _FOR_A_NUT
