"""The shape of the replies, for the OpenAPI schema. Tests hold real replies against it."""

from typing import Any, Literal

from ninja import Field, Schema

StatusName = Literal["pass", "warn", "unknown", "fail"]


class OrderLine(Schema):
    code: str
    quantity: int
    remarks: list[str]


class Check(Schema):
    id: str
    status: StatusName
    value: float | None
    limit: float | None
    message: str


class Note(Schema):
    id: str
    message: str


class Candidate(Schema):
    type: str
    units: int
    bearings: Literal["single", "double_one_end", "double_both_ends"]
    verdict: StatusName
    order: list[OrderLine] = Field(description="Empty where the verdict is fail.")
    values: dict[str, float | None] = Field(description="Unrounded, and null where unknown.")
    checks: list[Check]
    notes: list[Note]
    preliminary: bool = Field(description="It rests on missing, entered or unconfirmed data.")
    retired: bool
    missing_figures: list[str]
    entered_by_user: list[str]


class Motor(Schema):
    motor: str = Field(description="Its class; empty for the user's own.")
    ratio: float = Field(description="Motor turns per shaft turn.")
    fits: bool
    can_make_the_nut_slip: bool
    checks: list[Check] = Field(description="At the motor; torques in Nm.")


class Winding(Schema):
    layers: int
    turns_per_layer: int
    length_m: float
    fill_time_s: float
    spool_speed_empty_rpm: float
    spool_speed_full_rpm: float
    fleet_angle_deg: float


class Alternative(Schema):
    answers: dict[str, Any] = Field(description="Post these to get its own result or datasheet.")
    recommended: Candidate


class Probable(Schema):
    answers: dict[str, Any] = Field(description="They name the type and its bearings.")
    candidate: Candidate = Field(description="Their result without suppositions, so `unknown`.")
    supposed: dict[str, float] = Field(description="The figures that were supposed, by name.")


class Result(Schema):
    recommended: Candidate | None
    probable: Probable | None = Field(
        None, description="A traverse drive that will probably do, where none is recommended."
    )
    candidates: list[Candidate] = Field(description="The best variant of each type, best first.")
    reasons: list[str] = Field(description="Why there is no recommendation; else empty.")
    catalog_revision: int
    motors: list[Motor] = Field([], description="For the recommended nut, the direct drive first.")
    own_motor: Motor | None = Field(None, description="The answer `motor`, checked.")
    winding: Winding | None = Field(None, description="Where the full diameter is given.")
    alternative: Alternative | None = Field(
        None, description="A drive nut, where no traverse drive can be recommended."
    )


class CodePart(Schema):
    letters: str
    meaning: str


class OrderCode(Schema):
    code: str
    quantity: int | None = None
    family: str
    type: str
    series: str
    rings: int
    shaft_diameter_mm: int
    design_category: int | None
    pitch_direction: Literal["right", "left"] | None
    pitch_mm: float | None
    features: list[str]
    customer_specific: bool
    confirmed: bool
    retired: bool
    parts: list[CodePart]
    remarks: list[str]
    assumptions: list[str]


class Problem(Schema):
    loc: list[str | int]
    field: str
    msg: str


class Refusal(Schema):
    detail: list[Problem]


class CodeRefusal(Refusal):
    nearest: list[str] = Field(default_factory=list, description="Valid codes close to this one.")


class Error(Schema):
    detail: str
