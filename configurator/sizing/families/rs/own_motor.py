"""Can the user's own motor drive this nut?"""

from functools import reduce

import numpy as np

from configurator.sizing.axis.motors import INERTIA_CHECK, own_drive
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.cycle import cycle_of, cycles_of
from configurator.sizing.formulas import largest


class OwnMotor(Rule[RsApplication]):
    """Its value is the share of the motor's nearest limit; the motor's own checks have the rest."""

    id = "motor"
    title = text("Motor")
    condition = text("Your motor must have the speed and the torque.")
    shortfall = text("would not suit your motor")
    in_live_panel = True
    unit = "%"
    origin = Origin.OURS

    def judge(self, trial: Trial[RsApplication]) -> Reading | None:
        if not trial.app.motor_must_fit:
            return None
        drive = own_drive(trial.app, cycles_of(trial), trial.family)
        assert drive is not None
        shares = {name: value / limit for name, (value, limit) in drive.readings.items()}
        inertia = shares.pop(INERTIA_CHECK)
        # A share that is not known hides none that is.
        known = reduce(np.fmax, shares.values())
        every = largest(inertia, *shares.values())
        fails = exceeds(known, 1)
        status = grade(fails=fails, unknown=missing(every), warns=exceeds(inertia, 1))
        return Reading(status, 100 * np.where(fails, known, every), 100)

    def describe(
        self, case: Case[RsApplication], status: Status, value: Amount, limit: Amount
    ) -> Text:
        if status is Status.UNKNOWN:
            return case.not_checked("mass_kg", "idle_torque_ncm", case.app.length_figure)
        drive = own_drive(case.app, cycle_of(case), case.family)
        assert drive is not None
        return drive.finding
