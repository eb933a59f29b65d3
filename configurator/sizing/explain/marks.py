"""The marks of good practice that a case misses, in words."""

import math
from collections.abc import Iterator

from configurator.sizing.application import Application
from configurator.sizing.basics.text import Amount, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.families.method import Note
from configurator.sizing.ranking import marks_missed_by


def mark_notes(case: Case[Application]) -> Iterator[Note]:
    duty, family, missed = case.duty, case.family, marks_missed_by(case)
    if missed.reserve:
        available_n = case.available_thrust_n
        # Rounded down, so that a missed mark never reads as the mark itself.
        percent = math.floor(1000 * (available_n / duty.required_thrust_n - 1)) / 10
        message = text(
            "The load needs {needed} of {available}. That leaves {percent} % in reserve, where we "
            "advise {advised} %.",
            needed=Amount(duty.required_thrust_n, "N"),
            available=Amount(available_n, "N"),
            percent=Amount(percent),
            advised=Amount(100 * (family.thrust_reserve - 1)),
        )
        yield Note("thin_reserve", text("Thin reserve"), message, is_ours=True)
    if missed.life:
        message = text(
            "The rings last {life} of running, where we advise {advised}. If the axis runs "
            "much, enter the life that you want.",
            life=case.life(duty.life_h),
            advised=exact(family.good_life_h, "h"),
        )
        if hours := case.app.running_h_per_year:
            message = text(
                "The rings last {life} at your cycle, where we advise {advised}.",
                life=Amount(duty.life_h / float(hours), "years", 2),
                advised=exact(family.good_life_years, "years"),
            )
        yield Note("short_life", text("Short life"), message, is_ours=True)
    if missed.speed:
        message = text(
            "The shaft turns at {speed}. Above {advised} few motors drive it directly.",
            speed=Amount(duty.shaft_speed_rpm, "rpm"),
            advised=exact(family.good_shaft_speed_rpm, "rpm"),
        )
        yield Note("fast_shaft", text("Fast shaft"), message, is_ours=True)
