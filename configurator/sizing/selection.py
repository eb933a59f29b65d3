"""Try every variant, keep the best of each type, and rank them."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import cached_property, reduce

import numpy as np
from numpy.typing import ArrayLike, NDArray

from configurator.sizing.application import Application
from configurator.sizing.basics.catalog import Catalog, Family, Motor
from configurator.sizing.basics.status import Status, Statuses, exceeds
from configurator.sizing.basics.variants import Variants, variants_of
from configurator.sizing.candidate import Candidate, Finding
from configurator.sizing.checks.base import Case, Reading, Rule, Trial
from configurator.sizing.checks.shaft_speed import ShaftSpeed
from configurator.sizing.duty import Duty, duty_of
from configurator.sizing.families import METHODS
from configurator.sizing.families.method import features_asked_for
from configurator.sizing.formulas import Array
from configurator.sizing.ranking import rank_order

_STATUSES = tuple(Status)
_SUPPOSED_LENGTH_DIAMETERS = 3


@dataclass(frozen=True)
class Selection:
    application: Application
    catalog: Catalog
    ranked: tuple[Candidate, ...]
    """Every type of the family, also where the application names one."""
    evaluation: "Evaluation | None" = field(default=None, compare=False, repr=False)
    """Every variant that was tried, for saying why one is not chosen."""

    @property
    def family(self) -> Family:
        return self.catalog.families[self.application.family]

    @property
    def candidates(self) -> tuple[Candidate, ...]:
        named = self.application.type
        return tuple(c for c in self.ranked if named in (None, c.unit.name))

    @property
    def recommended(self) -> Candidate | None:
        return next((c for c in self.candidates if c.can_be_recommended), None)

    @property
    def best(self) -> Candidate | None:
        """What would be recommended if no type were named."""
        return next((c for c in self.ranked if c.can_be_recommended), None)

    @property
    def subject(self) -> Candidate | None:
        """What a result or datasheet is about: the named type, else the recommendation."""
        return self.candidates[0] if self.application.type else self.recommended


@dataclass(frozen=True)
class Evaluation:
    trial: Trial[Application]
    readings: dict[Rule[Application], Reading]
    verdicts: Statuses
    """The last axis runs over the variants; any before it come from swept answers."""

    @cached_property
    def order(self) -> NDArray[np.intp]:
        return rank_order(self.trial, self.readings, self.verdicts)

    def candidates(self, rows: list[int]) -> tuple[Candidate, ...]:
        """Each of these rows as a candidate of its own."""
        return _candidates(self, [[row] for row in rows])


def all_variants(app: Application, family: Family) -> Variants:
    types = METHODS[family.code].types(app, family)
    return variants_of(types, app.max_units, app.bearings, app.centre_bearing)


def evaluate(app: Application, family: Family, variants: Variants) -> Evaluation:
    method = METHODS[family.code]
    features = features_asked_for(vars(app), family)
    # NaN carries missing figures and infinity carries "no limit"; neither leaves the core.
    with np.errstate(all="ignore"):
        duty = duty_of(app, family, features, variants, method.demand(app, family, variants))
        trial = Trial(app, family, features, variants, duty)
        readings = {rule: reading for rule in method.rules if (reading := rule.judge(trial))}
    verdicts = reduce(np.maximum, (reading.status for reading in readings.values()))
    return Evaluation(trial, readings, verdicts)


def select(application: Application, catalog: Catalog) -> Selection:
    family = catalog.families[application.family]
    evaluation = evaluate(application, family, all_variants(application, family))
    rows_by_type: dict[str, list[int]] = {}
    for row in evaluation.order.tolist():
        rows_by_type.setdefault(evaluation.trial.variants.rows[row].unit.name, []).append(row)
    ranked = _candidates(evaluation, list(rows_by_type.values()), catalog.motors)
    selection = Selection(application, catalog, ranked, evaluation)
    if application.type and (supposed := first_on_suppositions(selection)):
        named = selection.candidates[0]
        if supposed.case.bearings is named.case.bearings:
            marked = tuple(replace(c, supposed=supposed) if c is named else c for c in ranked)
            return replace(selection, ranked=marked)
    return selection


def first_on_suppositions(selection: Selection) -> Candidate | None:
    """Returns the best variant that would do on supposed figures, where none is recommended."""
    if selection.best:
        return None
    app, family = selection.application, selection.family
    types = tuple(
        replace(c.unit, **supposed)  # type: ignore[arg-type]
        for c in selection.candidates
        if c.verdict is Status.UNKNOWN
        and not c.unit.retired
        and (supposed := METHODS[family.code].suppositions(app, c.unit))
    )
    if not types:
        return None
    # Past the cache, which these passing types would only fill.
    variants = variants_of.__wrapped__(types, app.max_units, app.bearings, app.centre_bearing)
    evaluation = evaluate(replace(app, rests_on_suppositions=True), family, variants)
    return next(filter(_will_probably_do, evaluation.candidates(evaluation.order.tolist())), None)


def _will_probably_do(supposed: Candidate) -> bool:
    case, statuses = supposed.case, {f.rule.id: f.status for f in supposed.findings}
    unit_mm = getattr(case.unit, case.app.length_figure) or (
        _SUPPOSED_LENGTH_DIAMETERS * case.unit.shaft_diameter_mm
    )
    needed_mm = (case.app.travel_mm or 0) + unit_mm + case.duty.block_mm
    has_room = not exceeds(needed_mm, case.duty.shaft_length_mm)
    return supposed.verdict.fits and statuses[ShaftSpeed.id] is Status.PASS and has_room


def recommend(application: Application, catalog: Catalog) -> Candidate | None:
    """What `select` recommends, without working out the other types."""
    family = catalog.families[application.family]
    evaluation = evaluate(application, family, all_variants(application, family))
    variants, order = evaluation.trial.variants.rows, evaluation.order.tolist()
    units = (variants[row].unit for row in order)
    best = next((u for u in units if not u.retired and application.type in (None, u.name)), None)
    if best is None:
        return None
    rows = [row for row in order if variants[row].unit is best]
    [candidate] = _candidates(evaluation, [rows], catalog.motors)
    return candidate if candidate.can_be_recommended else None


def _candidates(
    evaluation: Evaluation, rows_by_type: list[list[int]], motors: tuple[Motor, ...] = ()
) -> tuple[Candidate, ...]:
    """Turn the first row of each type from columns into plain numbers."""
    if not rows_by_type:
        return ()
    trial, readings = evaluation.trial, evaluation.readings.values()
    count, best_rows = len(trial.variants.rows), [rows[0] for rows in rows_by_type]
    duties = _table(list(vars(trial.duty).values()), count)[best_rows].tolist()
    values = _table([reading.value for reading in readings], count)[best_rows].tolist()
    limits = _table([reading.limit for reading in readings], count)[best_rows].tolist()
    all_statuses = _table([reading.status for reading in readings], count).astype(int)
    always_fails = (all_statuses[rows_by_type].min(axis=1) == Status.FAIL.value).tolist()
    warnings = np.broadcast_to(sum(reading.warns for reading in readings), count).tolist()

    candidates = []
    for index, row in enumerate(best_rows):
        variant = trial.variants.rows[row]
        case = Case(
            trial.app,
            trial.family,
            trial.features,
            variant.unit,
            variant.units,
            variant.bearings,
            Duty(*duties[index]),
        )
        statuses = [_STATUSES[status] for status in all_statuses[row].tolist()]
        outcomes = statuses, values[index], limits[index], always_fails[index]
        findings = tuple(map(Finding, evaluation.readings, *outcomes))
        candidates.append(Candidate(case, max(statuses), findings, warnings[row], motors))
    return tuple(candidates)


def _table(columns: Sequence[ArrayLike], rows: int) -> Array:
    """A row for each variant. A column that is one number holds for all of them."""
    table = np.empty((len(columns), rows))
    for index, column in enumerate(columns):
        table[index] = column
    return table.T
