"""The least thrust and pitch that a type with missing figures must offer."""

from dataclasses import dataclass

from configurator.services.language.wording import current_wording
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text
from configurator.sizing.candidate import Candidate


@dataclass(frozen=True)
class Offer:
    """The least that a type with missing figures must offer."""

    candidate: Candidate
    thrust: Sayable
    pitch: Sayable
    missing: list[Text]

    @property
    def is_open(self) -> bool:
        """Whether thrust or pitch are in doubt at all, and not only a dimension."""
        return any(
            finding.status is Status.UNKNOWN and finding.rule.id in ("thrust", "shaft_speed")
            for finding in self.candidate.findings
        )


def _least_thrust(candidate: Candidate) -> Text:
    least = Amount(candidate.case.duty.least_thrust_n, "N")
    thrust: Sayable = least
    if "reversal_time_s" in candidate.missing_figures:
        impulse = Amount(candidate.values["least_reversal_impulse_n_s"], "N·s")
        thrust = text("{impulse} ÷ reversal time in s", impulse=impulse)
        if least.value:
            thrust = text("{first} + ({second})", first=least, second=thrust)
    if "mass_kg" in candidate.missing_figures:
        return text("more than {amount}, plus what its own mass needs", amount=thrust)
    return text("more than {amount}", amount=thrust)


def least_offer(candidate: Candidate) -> Offer:
    pitch_mm, wording = candidate.values.get("least_pitch_mm"), current_wording()
    thrust = _least_thrust(candidate)
    pitch: Sayable = ""
    if pitch_mm is not None:
        pitch = text("at least {amount}", amount=wording.rounded_up(pitch_mm, "mm"))
    unit = candidate.unit
    return Offer(
        candidate,
        _beside_what_it_has(thrust, unit.rated_thrust_n, "N"),
        _beside_what_it_has(pitch, None if pitch_mm is None else unit.max_pitch_mm, "mm"),
        candidate.case.lacks(*candidate.missing_figures),
    )


def _beside_what_it_has(demand: Sayable, figure: float | None, unit: str) -> Sayable:
    if figure is None:
        return demand
    return text("{demand}; it has {figure}", demand=demand, figure=exact(figure, unit))
