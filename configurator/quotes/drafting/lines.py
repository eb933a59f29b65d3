"""Making a quote's lines, unsaved, from a sizing, an order code, a shaft or free text."""

import math
import uuid
from collections.abc import Sequence
from functools import reduce

from catalog.models.prices import MAX_QUANTITY, option_item, shaft_item, type_item
from catalog.pasted_text import as_seen
from configurator.quotes.drafting.sizing_changes import changes_since, shaft_changes
from configurator.quotes.errors import TOO_MANY_UNITS, QuoteRefusedError
from configurator.quotes.models import QuoteLine
from configurator.quotes.models.quotes import MAX_LINES
from configurator.quotes.models.stored_json import LineSizing, LineTexts
from configurator.services.language.wording import LANGUAGES, speaking, wording_for
from configurator.services.orders.reading import read_order, split_orders
from configurator.services.results.reports import Sheet
from configurator.services.results.result_json import candidate_json, keep_motor_trouble
from configurator.sizing.asking.answers import read_application
from configurator.sizing.axis.parts import shaft_title, steel_name
from configurator.sizing.axis.shaft import ShaftPart
from configurator.sizing.basics.catalog import Catalog, Family, ShaftMaterial
from configurator.sizing.basics.status import Status
from configurator.sizing.basics.text import Sayable, Text, exact, text
from configurator.sizing.candidate import Candidate
from configurator.sizing.codes.orders import TO_BE_CONFIRMED, OrderLine, marked_name
from configurator.sizing.codes.reader import ReadCode, WrongCodeError
from configurator.sizing.explain.assumed import assumptions_in_words
from configurator.sizing.explain.rank_reasons import RETIRED
from configurator.sizing.families import METHODS
from configurator.sizing.questions import Answers, InvalidAnswersError
from configurator.sizing.selection import Selection, select
from configurator.sizing.what_if.probable import tension_limit

UNNAMED_WISHES = "customer-specific wishes (X)"
"""No price list has this item, so an X has no price unless all that it stands for is listed."""

UNNAMED_STEEL = "shaft of a steel that is not on file"
"""No price list has this item either."""

_CODE_UNCONFIRMED = text("The order code is to be confirmed by the maker.")


def _texts(
    title: Sayable, details: Sequence[Sayable], warnings: Sequence[Sayable] = ()
) -> dict[str, LineTexts]:
    texts: dict[str, LineTexts] = {}
    for language in LANGUAGES:
        say = wording_for(language).say
        texts[language] = {
            "title": say(title),
            "details": [say(detail) for detail in details],
            "warning": " ".join(map(say, warnings)),
        }
    return texts


def _unit_line(
    order: OrderLine, family: Family, details: list[Sayable], warnings: list[Sayable]
) -> QuoteLine:
    build, name = order.build, order.build.unit.name
    options = [feature.key for feature in build.features]
    if METHODS[family.code].has_specific_pitch(build, family):
        options.append("specific_pitch")
    if order.lowered_thrust_n is not None:
        options.append("reduced_thrust")
    items = [[type_item(name)], *([option_item(key, name), option_item(key)] for key in options)]
    if order.has_unexplained_x or any(isinstance(wish, str) for wish in build.wishes):
        items.append([UNNAMED_WISHES])
    named = [marked_name(feature) for feature in build.features if feature.letter]
    remarks = [remark for remark in order.marked_remarks if remark is not TO_BE_CONFIRMED]
    if build.unit.retired:
        warnings = [*warnings, RETIRED]
    texts = _texts(family.name, [*named, *remarks, *details], warnings)
    for worded in texts.values():
        worded["remarks"] = worded["details"][len(named) : len(named) + len(remarks)]
    return QuoteLine(
        kind=QuoteLine.Kind.UNIT,
        code=order.code,
        quantity=order.quantity,
        texts=texts,
        price_items=items,
    )


def option_item_names(catalog: Catalog) -> dict[str, Sayable]:
    """The price list's items for options, in the words that an agent knows."""
    features = (feature for family in catalog.families.values() for feature in family.features)
    return {
        **{option_item(feature.key): feature.name for feature in features},
        option_item("specific_pitch"): text("Specific pitch"),
        option_item("reduced_thrust"): text("Reduced thrust"),
        UNNAMED_WISHES: text("Customer-specific wishes (X)"),
        UNNAMED_STEEL: text("Shaft"),
    }


def read_orders(typed: str, catalog: Catalog, remarks: Sequence[str] = ()) -> list[ReadCode]:
    """Reads each pasted order. If one of several is wrong, the refusal names it."""
    try:
        orders = split_orders(as_seen(typed), catalog)
    except WrongCodeError as error:
        raise QuoteRefusedError(wrong_code_message(error)) from None
    if len(orders) > MAX_LINES:
        raise QuoteRefusedError(text("A quote holds {most} lines at most.", most=MAX_LINES))
    found = []
    for order in orders:
        try:
            found.append(_read(order, catalog, remarks))
        except QuoteRefusedError as error:
            named = text("“{code}”: {fault}", code=order[:40], fault=error.problems[""])
            raise (QuoteRefusedError(named) if orders[1:] else error) from None
    return found


def _read(typed: str, catalog: Catalog, remarks: Sequence[str]) -> ReadCode:
    try:
        read = read_order(typed, catalog, remarks)
    except WrongCodeError as error:
        raise QuoteRefusedError(wrong_code_message(error)) from None
    _refuse_too_many(read.line.quantity)
    return read


def _refuse_too_many(units: int) -> None:
    if units > MAX_QUANTITY:
        raise QuoteRefusedError(TOO_MANY_UNITS)


def code_lines(typed: str, catalog: Catalog, *, asks: bool = False) -> list[QuoteLine]:
    """Returns a line for each order. With `asks`, a doubtful number is refused as a question."""
    orders = read_orders(typed, catalog)
    if asks and (doubt := next((order.doubt for order in orders if order.doubt), None)):
        raise QuoteRefusedError(doubt)
    return [line_of(order) for order in orders]


def code_line(typed: str, catalog: Catalog, remarks: Sequence[str] = ()) -> QuoteLine:
    return line_of(_read(typed, catalog, remarks))


def spare_line(
    order: OrderLine,
    family: Family,
    details: Sequence[Sayable] = (),
    doubts: Sequence[Sayable] = (),
) -> QuoteLine:
    """Returns the line of a unit that is not sized. Its doubts must be acknowledged."""
    warnings = [*doubts] if order.confirmed else [*doubts, _CODE_UNCONFIRMED]
    return _unit_line(order, family, list(details), warnings)


def line_of(read: ReadCode) -> QuoteLine:
    line = spare_line(read.line, read.family, read.assumptions)
    if read.doubt:
        for language, worded in line.texts.items():
            worded["doubt"] = wording_for(language).say(read.doubt)
    return line


def wrong_code_message(error: WrongCodeError) -> Sayable:
    if not error.nearest:
        return error.faults[0]
    return text("{fault} Nearest: {codes}.", fault=error.faults[0], codes=error.nearest)


def resized(answers: Answers, catalog: Catalog) -> Selection | None:
    """None where the catalog no longer accepts the answers."""
    try:
        return select(read_application(answers, catalog), catalog)
    except InvalidAnswersError:
        return None


def sized_lines(selection: Selection, axes: int) -> list[QuoteLine]:
    """One line, or two for an opposed pair."""
    candidate = selection.subject
    if candidate is None:
        raise QuoteRefusedError(text("Choose a type on the result first."))
    _refuse_too_many(axes * candidate.case.units)
    sizing: LineSizing = {
        "answers": selection.application.answers | {"type": candidate.unit.name},
        "result": candidate_json(candidate, wording_for()),
        "revision": selection.catalog.revision,
        "group": uuid.uuid4().hex,
    }
    keep_motor_trouble(sizing["result"], candidate)
    lines = unit_lines(candidate)
    for line in lines:
        # Even a failing unit must be one that can be built.
        code_line(line.code, selection.catalog)
        line.sizing, line.quantity = sizing, axes * candidate.case.units
    return lines


def unit_lines(candidate: Candidate) -> list[QuoteLine]:
    """For one axis."""
    case = candidate.case
    details: list[Sayable] = []
    if case.units > 1:
        details.append(text("To be linked in sets of {units}", units=case.units))
    details += filter(None, [assumptions_in_words(case.app, case.family), tension_limit(candidate)])
    orders = candidate.lines_whatever_the_verdict()
    return [_unit_line(order, case.family, details, _warnings(candidate)) for order in orders]


def axis_lines(
    selection: Selection, axes: int, *, name: str = "", with_shaft: bool = True
) -> list[QuoteLine]:
    """The units and, last, their shaft, as lines that stay together."""
    lines, key = sized_lines(selection, axes), uuid.uuid4().hex
    if with_shaft and selection.subject and (shaft := sized_shaft_line(selection.subject)):
        shaft.quantity = axes
        lines.append(shaft)
    for line in lines:
        line.axis, line.axis_name = key, name
    return lines


def sized_shaft_line(candidate: Candidate) -> QuoteLine | None:
    """None for an assembly, which has its shaft, and where the length is not known."""
    shaft = ShaftPart(candidate.case)
    if candidate.case.app.comes_with_shaft or not math.isfinite(shaft.span_mm):
        return None
    length_mm = math.ceil(round(shaft.cut_length_mm, 6))
    warnings = [shaft.too_short] if shaft.too_short and not shaft.holds_its_bearings else []
    if shaft.material is None:
        return QuoteLine(
            kind=QuoteLine.Kind.SHAFT,
            texts=_texts(shaft_title(shaft.diameter_mm, length_mm), [], warnings),
            price_items=[[UNNAMED_STEEL]],
            length_mm=length_mm,
        )
    return shaft_line(
        shaft.material,
        shaft.diameter_mm,
        length_mm,
        fine_runout=shaft.has_fine_runout,
        warnings=warnings,
    )


def _warnings(candidate: Candidate) -> list[Sayable]:
    found: list[Sayable] = []
    if candidate.verdict is Status.FAIL:
        found.append(text("Not suitable for the stated application."))
    if candidate.supposed:
        found.append(text("This type will probably do. The maker must confirm it."))
        found += [check.message for check in candidate.supposed.deciding_checks]
    elif candidate.verdict is not Status.UNKNOWN:
        found += [check.message for check in candidate.deciding_checks]
    # The letter is metric, so its limits must be round in those units whoever makes the line.
    with speaking(wording_for()):
        reasons = Sheet(candidate).preliminary_reasons
    if reasons:
        found += [text("The sizing is preliminary."), *reasons]
    return found


def sizing_has_changed(sizing: LineSizing, catalog: Catalog) -> bool:
    return sizing_change(sizing, catalog) is not None


def sizing_change(
    sizing: LineSizing, catalog: Catalog, shaft: QuoteLine | None = None
) -> Text | None:
    """Returns what a stored sizing, and the shaft made for it, would be otherwise today."""
    selection = resized(sizing["answers"], catalog)
    if selection is None or selection.subject is None:
        return text("Its answers are no longer accepted. Reopen the sizing.")
    changes = changes_since(sizing["result"], selection.subject)
    if shaft and (today := sized_shaft_line(selection.subject)):
        changes += shaft_changes(shaft, today)
    if changes:
        return reduce(
            lambda first, second: text("{first} {second}", first=first, second=second),
            changes,
            text("Sized today, it gives another result."),
        )
    return None


def shaft_line(
    material: ShaftMaterial,
    diameter_mm: int,
    length_mm: int,
    *,
    fine_runout: bool,
    warnings: Sequence[Sayable] = (),
) -> QuoteLine:
    runout = material.fine_runout_mm_per_m if fine_runout else material.runout_mm_per_m
    steel = text("{name}: {steel}", name=material.name, steel=steel_name(material))
    return QuoteLine(
        kind=QuoteLine.Kind.SHAFT,
        texts=_texts(
            shaft_title(diameter_mm, length_mm),
            [steel, text("Run-out at most {runout} mm/m", runout=exact(runout))],
            warnings,
        ),
        price_items=[[shaft_item(material.material_number, diameter_mm, fine_runout=fine_runout)]],
        length_mm=length_mm,
    )


def text_line(description: str = "") -> QuoteLine:
    return QuoteLine(kind=QuoteLine.Kind.TEXT, description=description)
