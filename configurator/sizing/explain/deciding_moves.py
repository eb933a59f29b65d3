"""Which of the user's moves decides the nut, the shaft and the motor."""

from collections.abc import Iterator, Sequence

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.motion_plan import PlannedMove, foremost, naming


def moves_behind(candidate: Candidate, check_id: str) -> Sequence[PlannedMove]:
    """Returns the moves from which that check's value comes."""
    finding = next((each for each in candidate.findings if each.rule.id == check_id), None)
    return finding.rule.deciding_moves(candidate.case, finding.value) if finding else ()


def deciding_moves(candidate: Candidate) -> list[tuple[Text, Sayable]]:
    """Returns a sentence for each part. It is empty without a list of moves, or their figures."""
    cycle = candidate.cycle
    if not (cycle and cycle.listed) or candidate.values["rms_torque_ncm"] is None:
        return []
    return [
        (text("Nut"), _nut(candidate)),
        (text("Shaft"), _in_a_row(*_shaft(candidate))),
        (text("Motor"), _in_a_row(*_motor(cycle, candidate.case.app.plan))),
    ]


def _in_a_row(first: Text, *others: Text) -> Text:
    return text("{first} {second}", first=first, second=_in_a_row(*others)) if others else first


def _nut(candidate: Candidate) -> Text:
    thrust = Amount(candidate.case.duty.required_thrust_n, "N")
    if not (moves := moves_behind(candidate, "thrust")):
        return text(
            "Holding the load between cycles needs the most thrust, {thrust}.", thrust=thrust
        )
    moves_named = naming(moves, candidate.case.app.plan)
    return text("{moves}: the most thrust, {thrust}.", moves=moves_named, thrust=thrust)


def _shaft(candidate: Candidate) -> Iterator[Text]:
    app, fastest = candidate.case.app, moves_behind(candidate, "shaft_speed")
    speed = Amount(candidate.case.duty.shaft_speed_rpm, "rpm")
    yield text("{moves}: the highest speed, {speed}.", moves=naming(fastest, app.plan), speed=speed)
    if (whipping := moves_behind(candidate, "critical_speed")) != fastest:
        yield text("{moves}: the nearest to whipping.", moves=naming(whipping, app.plan))
    if app.riding_kg and app.most_added_kg:
        heaviest = naming(moves_behind(candidate, "riding_load"), app.plan)
        mass = Amount(app.riding_kg, "kg")
        yield text("{moves}: the most weight on it, {mass}.", moves=heaviest, mass=mass)


def _motor(cycle: Cycle, plan: Sequence[PlannedMove]) -> Iterator[Text]:
    peak = Amount(100 * cycle.peak_nm, "Ncm")
    hardest = foremost(cycle.hardest_load.moves, lambda move: move.peak_nm())
    if exceeds(cycle.peak_nm, hardest[0].peak_nm()):
        yield text("Holding the load takes the peak torque, {peak}.", peak=peak)
    else:
        moves = naming([move.plan for move in hardest], plan)
        yield text("{moves}: the peak torque, {peak}.", moves=moves, peak=peak)
    load = max(cycle.loads, key=lambda load: load.rms_nm)
    warmest = foremost(load.moves, lambda move: move.heat_nm2_s())
    if load.pause_s * load.weight_nm**2 > warmest[0].heat_nm2_s():
        yield text("Holding the load between cycles adds the most to the RMS torque.")
    else:
        moves = naming([move.plan for move in warmest], plan)
        yield text("{moves}: the largest part of the RMS torque.", moves=moves)
