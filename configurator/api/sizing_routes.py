"""Selection, datasheet, CAD files and order codes. Open to anyone; nothing is stored."""

from collections.abc import Callable
from typing import Any, Literal

from django.http import HttpRequest, HttpResponse, JsonResponse
from ninja import Router
from pydantic_core import to_json

from configurator.api import schemas
from configurator.api.bodies import json_object, read_answers, refusal
from configurator.guards import rate_limits
from configurator.services.cad import dxf, step
from configurator.services.cad.layout import AxisLayout, NothingToDrawError, layout_of
from configurator.services.language.wording import Wording, speaking, wording_for
from configurator.services.live_catalog import current_catalog
from configurator.services.orders.reading import read_order
from configurator.services.printing import datasheets
from configurator.services.printing.sheet_names import SHEET_NAMES, read_sheet_names
from configurator.services.results.result_json import selection_json
from configurator.sizing.codes.orders import CUSTOM_LETTER
from configurator.sizing.codes.reader import WrongCodeError
from configurator.sizing.selection import Selection, select

router = Router(tags=["Sizing"])

ERRORS = {400: schemas.Error, 413: schemas.Error, 422: schemas.Refusal}
BUSY = {429: schemas.Error, 503: schemas.Error}


def _file_reply(description: str, content_type: str) -> dict[int, Any]:
    content = {content_type: {"schema": {"type": "string", "format": "binary"}}}
    return {200: {"description": description, "content": content}}


PDF_REPLY = _file_reply("The PDF", "application/pdf")
_TAKES_ANSWERS: dict[str, Any] = {
    "requestBody": {
        "required": True,
        "content": {"application/json": {"schema": {"$ref": "#/components/schemas/Answers"}}},
    }
}


def _as_json(reply: object) -> HttpResponse:
    # Pydantic's writer takes a fifth of the time for a reply with a thousand numbers.
    return HttpResponse(to_json(reply, inf_nan_mode="null"), "application/json")


def _selected(request: HttpRequest) -> tuple[Selection, Wording, dict[str, str]]:
    """Every route takes the datasheet's names, so that one body serves them all."""
    body, catalog = json_object(request), current_catalog()
    answers = {name: value for name, value in body.items() if name not in SHEET_NAMES}
    application, wording = read_answers(answers, catalog)
    names, problems = read_sheet_names(body)
    if problems:
        raise refusal(problems, wording)
    return select(application, catalog), wording, names


@router.post("/selection", response={200: schemas.Result, **ERRORS}, openapi_extra=_TAKES_ANSWERS)
def selection(request: HttpRequest) -> HttpResponse:
    """Size an application: the recommendation, and the best variant of every type."""
    selected, wording, _ = _selected(request)
    return _as_json(selection_json(selected, wording))


@router.post(
    "/datasheet",
    response={200: None, **ERRORS, **BUSY},
    openapi_extra=_TAKES_ANSWERS | {"responses": PDF_REPLY},
)
def datasheet(request: HttpRequest) -> HttpResponse:
    """The PDF of `type` where given, else of the recommendation, else of why there is none."""
    selected, wording, names = _selected(request)
    rate_limits.count(request, rate_limits.PDFS)
    with speaking(wording):
        return datasheets.datasheet(selected, **names)


@router.post(
    "/drawing",
    response={200: None, **ERRORS, 429: schemas.Error},
    openapi_extra=_TAKES_ANSWERS | {"responses": _file_reply("The DXF, in mm", dxf.CONTENT_TYPE)},
)
def drawing(request: HttpRequest) -> HttpResponse:
    """A DXF of the axis with `type` where given, else with the recommendation."""
    return _cad_file(request, dxf.dxf_response)


@router.post(
    "/model",
    response={200: None, **ERRORS, 429: schemas.Error},
    openapi_extra=_TAKES_ANSWERS
    | {"responses": _file_reply("The STEP file, in mm", step.CONTENT_TYPE)},
)
def model(request: HttpRequest) -> HttpResponse:
    """A STEP assembly of the same axis: the shaft, and envelopes of units and bearing blocks."""
    return _cad_file(request, step.step_response)


def _cad_file(request: HttpRequest, write: Callable[[AxisLayout], HttpResponse]) -> HttpResponse:
    selected, wording, _ = _selected(request)
    try:
        layout = layout_of(selected)
    except NothingToDrawError as error:
        raise refusal({error.field: error.cause}, wording) from None
    rate_limits.count(request, rate_limits.PDFS)
    with speaking(wording):
        return write(layout)


@router.get("/order-code", response={200: schemas.OrderCode, 422: schemas.CodeRefusal})
def order_code(
    request: HttpRequest, code: str, language: Literal["en", "de"] = "en"
) -> HttpResponse:
    """Explain an order code with its count and remarks, however it is spelled."""
    say = wording_for(language).say
    try:
        read = read_order(code, current_catalog())
    except WrongCodeError as error:
        detail = [{"loc": ["query", "code"], "field": "code", "msg": say(f)} for f in error.faults]
        return JsonResponse({"detail": detail, "nearest": error.nearest}, status=422)
    line, build, unit = read.line, read.line.build, read.line.build.unit
    return JsonResponse(
        {
            "code": line.code,
            "quantity": read.count,
            "family": read.family.code,
            "type": unit.name,
            "series": unit.series.code,
            "rings": unit.rings,
            "shaft_diameter_mm": unit.shaft_diameter_mm,
            "design_category": unit.design_category,
            "pitch_direction": build.direction,
            "pitch_mm": build.pitch_mm,
            "features": [feature.key for feature in build.features],
            "customer_specific": line.code.endswith(CUSTOM_LETTER),
            "confirmed": line.confirmed,
            "retired": unit.retired,
            "parts": [{"letters": p.letters, "meaning": say(p.meaning)} for p in line.parts],
            "remarks": [say(remark) for remark in line.remarks],
            "assumptions": [say(each) for each in (*read.assumptions, read.doubt) if each],
        }
    )
