"""Which of the user's moves decides the nut, the shaft and the motor."""

from collections.abc import Iterator, Sequence

from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.basics.status import exceeds
from configurator.sizing.basics.text import Amount, Sayable, Text, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.motion_plan import PlannedMove, during, foremost

_AT_REST = text("at rest")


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
    moves = moves_behind(candidate, "thrust")
    return text(
        "The load needs the most thrust {when}: {thrust}.",
        when=during(moves, candidate.case.app.plan) if moves else _AT_REST,
        thrust=Amount(candidate.case.duty.required_thrust_n, "N"),
    )


def _shaft(candidate: Candidate) -> Iterator[Text]:
    app, fastest = candidate.case.app, moves_behind(candidate, "shaft_speed")
    speed = Amount(candidate.case.duty.shaft_speed_rpm, "rpm")
    yield text("It turns fastest {when}: {speed}.", when=during(fastest, app.plan), speed=speed)
    if (whipping := moves_behind(candidate, "critical_speed")) != fastest:
        yield text("It is nearest to whipping {when}.", when=during(whipping, app.plan))
    if app.riding_kg and app.most_added_kg:
        when = during(moves_behind(candidate, "riding_load"), app.plan)
        mass = Amount(app.riding_kg, "kg")
        yield text("It carries the most {when}: {mass}.", when=when, mass=mass)


def _motor(cycle: Cycle, plan: Sequence[PlannedMove]) -> Iterator[Text]:
    hardest = foremost(cycle.hardest_load.moves, lambda move: move.peak_nm())
    is_holding = exceeds(cycle.peak_nm, hardest[0].peak_nm())
    yield text(
        "Its torque peaks {when}: {peak} at the shaft.",
        when=_AT_REST if is_holding else during([move.plan for move in hardest], plan),
        peak=Amount(100 * cycle.peak_nm, "Ncm"),
    )
    load = max(cycle.loads, key=lambda load: load.rms_nm)
    warmest = foremost(load.moves, lambda move: move.heat_nm2_s())
    if load.pause_s * load.weight_nm**2 > warmest[0].heat_nm2_s():
        yield text("It warms up most {when}.", when=_AT_REST)
    elif len(warmest) < len(plan):
        yield text("It warms up most {when}.", when=during([move.plan for move in warmest], plan))
