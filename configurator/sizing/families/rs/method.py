"""How a drive nut is sized."""

from collections.abc import Iterator

from configurator.sizing.asking.move_questions import MOVES
from configurator.sizing.axis.cycle import Cycle
from configurator.sizing.basics.catalog import Family
from configurator.sizing.basics.text import Text, exact, text
from configurator.sizing.checks.base import Case
from configurator.sizing.checks.buckling import Buckling
from configurator.sizing.checks.critical_speed import CriticalSpeed
from configurator.sizing.checks.life import Life
from configurator.sizing.checks.riding_load import RidingLoad
from configurator.sizing.checks.sag import Sag
from configurator.sizing.checks.shaft_speed import ShaftSpeed
from configurator.sizing.checks.surroundings import Features, Space, Temperature
from configurator.sizing.codes.orders import Build
from configurator.sizing.families.method import Method
from configurator.sizing.families.rs.adjustments import DIALS, finer_pitches, switches
from configurator.sizing.families.rs.application import RsApplication
from configurator.sizing.families.rs.assumptions import assumptions
from configurator.sizing.families.rs.builds import build, build_answers, build_questions
from configurator.sizing.families.rs.checks import CycleTime, Move, NutThrust, Pitch
from configurator.sizing.families.rs.code import has_specific_pitch, read_code, write_code
from configurator.sizing.families.rs.cycle import cycle_of, cycle_values
from configurator.sizing.families.rs.demand import demand, move_thrusts_n
from configurator.sizing.families.rs.geometry import (
    standard_pitch_mm,
)
from configurator.sizing.families.rs.own_motor import OwnMotor
from configurator.sizing.families.rs.questions import TASKS, conflicts, questions
from configurator.sizing.families.rs.room import StrokeFits
from configurator.sizing.families.rs.workings import workings
from configurator.sizing.formulas.drive import shaft_inertia_kg_m2, spin_up_torque_ncm
from configurator.sizing.formulas.shaft import shaft_speed_rpm
from configurator.sizing.motion_plan import GivenMove, covered_mm
from configurator.sizing.questions import Answers, nested


class RsMethod(Method[RsApplication]):
    questions = staticmethod(questions)
    conflicts = staticmethod(conflicts)
    assumptions = staticmethod(assumptions)
    demand = staticmethod(demand)
    workings = staticmethod(workings)
    finer_pitches = staticmethod(finer_pitches)
    cycle = staticmethod(cycle_of)
    move_thrusts_n = staticmethod(move_thrusts_n)
    switches = staticmethod(switches)
    build = staticmethod(build)
    build_questions = staticmethod(build_questions)
    build_answers = staticmethod(build_answers)
    has_specific_pitch = staticmethod(has_specific_pitch)
    write_code = staticmethod(write_code)
    read_code = staticmethod(read_code)

    code = "RS"
    dials = DIALS
    tasks = TASKS
    figures = (
        "rated_thrust_n",
        "max_shaft_speed_rpm",
        "idle_torque_ncm",
        "mass_kg",
        "load_rating_n",
        "radial_load_factor",
    )
    rules = (
        NutThrust(),
        ShaftSpeed(),
        CriticalSpeed(),
        Sag(),
        RidingLoad(),
        Buckling(),
        Life(),
        StrokeFits(),
        Move(),
        CycleTime(),
        OwnMotor(),
        Pitch(),
        Space(),
        Temperature(),
        Features(),
    )

    def application(self, fields: Answers) -> RsApplication:
        fields = nested({name: value for name, value in fields.items() if name != MOVES.name})
        motor, rows = fields.pop("motor", {}), fields.pop(MOVES.name, ())
        fields["moves"] = moves = tuple(
            GivenMove(**{name: value for name, value in move.items() if value is not None})
            for move in rows
        )
        if moves:
            range_mm = covered_mm(move.distance_mm for move in moves)
            fields["stroke_mm"] = max(fields["stroke_mm"] or 0, range_mm)
        return RsApplication(**fields, motor=motor if motor.get("rated_speed_rpm") else None)

    def needed_figures(self, app: RsApplication) -> tuple[str, ...]:
        return (*self.figures, app.length_figure)

    def extra_values(
        self, case: Case[RsApplication], cycle: Cycle | None = None
    ) -> dict[str, float]:
        inertia = shaft_inertia_kg_m2(case.unit.shaft_diameter_mm, case.duty.shaft_length_mm)
        move = max(case.app.plan, key=lambda move: move.speed_m_s / move.ramp_s)
        speed_rpm = shaft_speed_rpm(move.speed_m_s, case.duty.pitch_mm)
        torque_ncm = move.peak_factor * spin_up_torque_ncm(inertia, speed_rpm, move.ramp_s)
        return {"shaft_acceleration_torque_ncm": float(torque_ncm)} | cycle_values(case, cycle)

    def conditions(self, case: Case[RsApplication]) -> set[str]:
        return {"positioning"} | self.build_conditions(self.builds(case)[0], case.family)

    def build_conditions(self, build: Build, family: Family) -> set[str]:
        is_fine = (build.pitch_mm or 0) < standard_pitch_mm(build.unit, family)
        return {"fine_pitch"} if is_fine else set()

    def our_rules(self, case: Case[RsApplication]) -> Iterator[Text]:
        if case.app.shaft_length_mm is None:
            yield text(
                "The shaft length is the sum of stroke, nuts, overtravel and bearing blocks. It "
                "is at least stroke and nuts plus {clearance} shaft diameters.",
                clearance=exact(case.family.end_clearance_diameters),
            )
        if case.app.pitch_mm is not None:
            yield text("A specific pitch may not be finer than the finest pitch step.")
        if case.app.moves:
            yield text(
                "The thrust is the largest that a move needs by the maker's formula. The life "
                "takes the mean speed of the moves."
            )
        if case.app.smoothing:
            yield text("A smooth ramp counts with its peak acceleration in the maker's formula.")
        yield text(
            "Cycle, motor, stopping, cut length and bearing loads follow our own rules, for a "
            "solid steel shaft. The torques leave out bearings and seals."
        )

    def builds(self, case: Case[RsApplication]) -> list[Build]:
        wanted = case.app.pitch_direction
        directions = ["right", "left"] if wanted == "opposed" else [wanted]
        return [Build(case.unit, case.features, hand, case.duty.pitch_mm) for hand in directions]
