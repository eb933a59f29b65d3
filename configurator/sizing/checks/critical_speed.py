"""Does the shaft run without whipping?"""

from configurator.sizing.application import Application
from configurator.sizing.basics.status import Status, exceeds, grade, missing
from configurator.sizing.basics.steps import Origin, Step, step
from configurator.sizing.basics.text import Amount, Text, text
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.formulas.shaft import critical_speed_rpm


class CriticalSpeed(Rule[Application]):
    id = "critical_speed"
    title = text("Critical speed")
    condition = text("The shaft speed should stay below the start of whipping.")
    in_live_panel = True
    unit = "rpm"
    origin = Origin.BOTH

    def judge(self, trial: Trial[Application]) -> Reading:
        duty, family, variants = trial.duty, trial.family, trial.variants
        ratio = duty.shaft_speed_rpm / duty.critical_speed_rpm
        least_ratio = duty.shaft_speed_rpm / critical_speed_rpm(
            variants.diameter_mm, duty.least_length_mm, variants.column("bearings.speed_factor")
        )
        above_band = exceeds(ratio, family.clear_of_whip_ratio)
        in_band = exceeds(ratio, family.whip_ratio) & ~above_band
        status = grade(
            fails=in_band | exceeds(least_ratio, family.second_mode_ratio),
            unknown=missing(ratio),
            warns=above_band,
        )
        return Reading(status, duty.shaft_speed_rpm, family.whip_ratio * duty.critical_speed_rpm)

    def describe(
        self, case: Case[Application], status: Status, value: Amount, limit: Amount
    ) -> Text:
        critical = Amount(case.duty.critical_speed_rpm, "rpm")
        if status is Status.UNKNOWN:
            return case.not_checked(case.app.length_figure if value.value else "max_pitch_mm")
        if status is Status.PASS:
            return text("The shaft runs smoothly: it could whip from {limit}.", limit=limit)
        if status is Status.WARN:
            return text(
                "At {value} the shaft runs above its critical speed of {critical} and must "
                "pass through it on every start. The maker must confirm this.",
                value=value,
                critical=critical,
            )
        if limit.value is None:
            return text("At {value} even the shortest possible shaft would whip.", value=value)
        return text(
            "At {value} the shaft would whip; it runs smoothly up to {limit}.",
            value=value,
            limit=limit,
        )

    def steps(self, case: Case[Application]) -> list[Step]:
        duty = case.duty
        return [
            step(
                text("Critical speed"),
                "n_crit = {k} · 1.225 · 10⁸ · {d} / {l}²",
                duty.critical_speed_rpm,
                "rpm",
                k=case.bearings.speed_factor,
                d=case.unit.shaft_diameter_mm,
                l=duty.shaft_length_mm,
            ),
            step(
                text("Start of whipping"),
                f"n_max = {case.family.whip_ratio:g} · {{n_crit}}",
                case.family.whip_ratio * duty.critical_speed_rpm,
                "rpm",
                n_crit=duty.critical_speed_rpm,
            ),
        ]
