"""The order sheet: what purchasing sends to the maker. It holds no price and names no customer."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from catalog.spreadsheets.writing import write_table
from configurator.quotes.drafting.line_remarks import is_unexplained, remarks_of
from configurator.quotes.drafting.shaft_fit import shaft_diameter_mm, span_mm
from configurator.quotes.issuing import status
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.ordering.orders import Order
from configurator.services.charts.canvas import Chart
from configurator.services.charts.cut_shaft import cut_shaft_drawing
from configurator.services.charts.shaft import millimetres
from configurator.services.language.wording import current_wording
from configurator.services.printing.pages import framed
from configurator.services.printing.pdf import Job, render_pdf
from configurator.sizing.axis.parts import steel_name
from configurator.sizing.basics.bearings import BEARINGS
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Sayable, Text, text
from configurator.sizing.codes.orders import marked_name
from configurator.sizing.codes.reader import WrongCodeError, read_code

_COLUMNS = {
    text("Quote"): 16,
    text("Pos."): 8,
    text("Quantity"): 10,
    text("Order code"): 24,
    text("Description"): 34,
    text("Remarks"): 70,
    text("Warning"): 70,
}


@dataclass
class Position:
    """All ordered lines that are the same part. Its words are those of the issued letter."""

    line: QuoteLine
    title: str
    remarks: list[str]
    warning: str
    quantity: int = 0
    numbers: list[int] = field(default_factory=list)

    @property
    def drawing(self) -> Chart | None:
        if not self.line.length_mm:
            return None
        return cut_shaft_drawing(shaft_diameter_mm(self.line), self.line.length_mm)


def _position(line: QuoteLine, catalog: Catalog) -> Position:
    wording = current_wording()
    words = line.texts_in(wording.language)
    remarks, doubts = _of_a_unit(line, catalog) if line.code else (words["details"], [])
    if not (line.code or remarks):
        doubts = [text("The quote names no steel.")]
    if not line.code and line.description:
        doubts.append(text("The quote says more of this shaft. Check it for machining to order."))
    warning = " ".join(filter(None, [words["warning"], *map(wording.say, doubts)]))
    return Position(line, words["title"], [wording.say(remark) for remark in remarks], warning)


def _of_a_unit(line: QuoteLine, catalog: Catalog) -> tuple[Sequence[Sayable], list[Text]]:
    """Returns what the maker must know beside the code, and what of it the quote lacks."""
    wording = current_wording()
    printed = line.texts_in(wording.language)["details"]
    try:
        features = read_code(line.code, catalog).line.build.features
    except WrongCodeError:
        return printed, [text("The catalog no longer reads this code.")]
    explained = remarks_of(line, wording.language, catalog)
    named = {wording.say(marked_name(feature)) for feature in features}
    remarks: list[Sayable] = [words for words in printed if words in {*named, *explained}]
    doubts = []
    if is_unexplained(line) and not explained:
        doubts.append(text("The quote does not say what the X stands for."))
    if line.per_axis > 1:
        remarks.append(text("To be linked in sets of {units}", units=line.per_axis))
    if line.sizing and (cam_mm := line.sizing["result"]["values"].get("cam_length_mm")):
        remarks.append(text("Cam length {length} mm", length=millimetres(cam_mm)))
    if any(feature.question == "assembly" for feature in features):
        answers = line.sizing["answers"] if line.sizing else {}
        remarks += _bearings_and_steel(line, catalog)
        stroke_mm = answers.get("winding.traverse_width_mm", answers.get("stroke_mm"))
        if stroke_mm:
            remarks.append(text("Stroke {length} mm", length=millimetres(stroke_mm)))
        if span_mm(line):
            remarks.append(text("{length} mm between the bearing centres", length=span_mm(line)))
        if not (stroke_mm and span_mm(line)):
            doubts.append(text("The quote does not give both stroke and length of the assembly."))
    return remarks, doubts


def _bearings_and_steel(line: QuoteLine, catalog: Catalog) -> list[Sayable]:
    """Returns what an assembly was sized with. The maker supplies these parts too."""
    if not line.sizing:
        return []
    answers, key = line.sizing["answers"], line.sizing["result"]["bearings"]
    found: list[Sayable] = [bearings.name for bearings in BEARINGS if bearings.key == key]
    steels = [m for m in catalog.shaft_materials if m.material_number == answers.get("shaft_steel")]
    found += [text("Shaft of {steel}", steel=steel_name(material)) for material in steels]
    return [*found, text("Shaft with a finer run-out")] if answers.get("fine_runout") else found


def positions_of(order: Order, catalog: Catalog) -> list[Position]:
    """Returns the units, and then the shafts."""
    found: dict[tuple[str, ...], Position] = {}
    for index, line in order.lines.items():
        if line.kind != QuoteLine.Kind.TEXT:
            new = _position(line, catalog)
            position = found.setdefault((line.code, new.title, new.warning, *new.remarks), new)
            position.quantity += int(line.quantity)
            position.numbers.append(index + 1)
    return sorted(found.values(), key=lambda position: not position.line.code)


def left_out(order: Order) -> Text | None:
    """Typed words were written for the customer and may name prices, so they are only counted."""
    numbers = [index + 1 for index, line in order.lines.items() if line.description]
    if not numbers:
        return None
    return text(
        "Free text and typed descriptions are not on the order sheet: Pos. {lines}.", lines=numbers
    )


def _replaces(quote: Quote) -> Text | None:
    if earlier := status.earlier_win(quote):
        return text("This replaces the order sheet of {number}.", number=str(earlier))
    return None


def sheet_pdf(quote: Quote, order: Order, catalog: Catalog) -> bytes:
    positions = positions_of(order, catalog)
    context = {
        "quote": quote,
        "units": [position for position in positions if position.line.code],
        "shafts": [position for position in positions if not position.line.code],
        "left_out": left_out(order),
        "replaces": _replaces(quote),
    }
    html = framed("pdf/order_sheet.html", context, catalog, "")
    return render_pdf(Job(html, quote.unit_system == "us", catalog.company.logo_png), is_long=True)


def sheet_xlsx(quote: Quote, order: Order, catalog: Catalog) -> bytes:
    wording = current_wording()
    rows: list[list[object]] = [
        [
            str(quote),
            ", ".join(map(str, position.numbers)),
            position.quantity,
            position.line.code.replace(".", wording.decimal_mark),
            position.title,
            "; ".join(position.remarks),
            position.warning,
        ]
        for position in positions_of(order, catalog)
    ]
    if quote.order_number:
        label = wording.say(text("Our customer's order"))
        rows.append([str(quote), None, None, None, label, quote.order_number, None])
    for warning in filter(None, [_replaces(quote), left_out(order)]):
        rows.append([str(quote), *[None] * 5, wording.say(warning)])
    return write_table([*map(wording.say, _COLUMNS)], rows, "xlsx", widths=[*_COLUMNS.values()])
