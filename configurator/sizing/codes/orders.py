"""What is ordered, and the pieces of an order code that all families write alike."""

from dataclasses import dataclass
from decimal import Decimal

from configurator.sizing.basics.catalog import Feature, UnitType
from configurator.sizing.basics.text import Amount, Sayable, Text, exact, text

CUSTOM_LETTER = "X"
TO_BE_CONFIRMED = text("Order code to be confirmed by the maker")
_UNEXPLAINED = text(
    "The code does not say what its X stands for. It may be a reduced thrust. Look in the remarks "
    "of the old order."
)


@dataclass(frozen=True)
class Build:
    """One unit as the factory makes it: all that its order code and remarks say."""

    unit: UnitType
    features: tuple[Feature, ...] = ()
    direction: str | None = None
    pitch_mm: float | None = None
    wishes: tuple[Sayable, ...] = ()
    """Wishes that are no feature, such as a reduced thrust. A plain string is somebody's words."""
    has_unnamed_wishes: bool = False
    """An X that was read from a code, and may stand for more than the remarks say."""


@dataclass(frozen=True)
class CodePart:
    letters: str
    meaning: Sayable
    separator: str = ""
    """What stands between this part and the one before."""


@dataclass(frozen=True)
class OrderLine:
    build: Build
    parts: tuple[CodePart, ...]
    quantity: int
    remarks: tuple[Sayable, ...]

    @property
    def code(self) -> str:
        return "".join(part.separator + part.letters for part in self.parts)

    @property
    def confirmed(self) -> bool:
        return self.build.unit.code_confirmed

    @property
    def marked_remarks(self) -> list[Sayable]:
        """The remarks for people to read. Programs get `remarks`, without our marks."""
        marked = {id(feature.name): marked_name(feature) for feature in self.build.features}
        return [marked.get(id(remark), remark) for remark in self.remarks]

    @property
    def thrust_cautions(self) -> list[Text]:
        """For wherever the rated thrust is shown without a sizing."""
        losses = [_thrust_loss(feature) for feature in self.build.features if feature.lowers_thrust]
        return [*losses, _UNEXPLAINED] if self.has_unexplained_x else losses

    @property
    def has_unexplained_x(self) -> bool:
        return self.build.has_unnamed_wishes and all(r is TO_BE_CONFIRMED for r in self.remarks)

    @property
    def lowered_thrust_n(self) -> float | None:
        """The thrust that a remark sets."""
        figures = (w.values.get("thrust") for w in self.build.wishes if isinstance(w, Text))
        return next((figure.value for figure in figures if isinstance(figure, Amount)), None)


def thrust_wish(thrust_n: float, unit: UnitType) -> Text:
    """Returns the remark in newtons in every unit system, as the factory reads it."""
    if unit.rated_thrust_n is None:
        return text("Thrust set to at most {thrust} N", thrust=exact(thrust_n))
    return text("Thrust reduced to {thrust} N", thrust=Amount(thrust_n, digits=5))


def marked_name(feature: Feature) -> Sayable:
    if feature.is_ours:
        return text("{feature} (our addition; the maker must confirm it)", feature=feature.name)
    return feature.name


def _thrust_loss(feature: Feature) -> Text:
    if feature.thrust_factor is None:
        return text(
            "{feature}: the thrust is below the rating. The maker must confirm by how much.",
            feature=feature.name,
        )
    return text(
        "{feature}: the thrust is {factor} × the rating.",
        feature=feature.name,
        factor=exact(feature.thrust_factor),
    )


def plain_number(value: float) -> str:
    """The shortest spelling that reads back exactly, without exponent or trailing zeros.

    >>> plain_number(12.50), plain_number(30.0), plain_number(1e-5)
    ('12.5', '30', '0.00001')
    """
    return format(Decimal(repr(value)).normalize(), "f")


def type_parts(unit: UnitType) -> list[CodePart]:
    size_mm = unit.shaft_diameter_mm
    parts = [
        CodePart(unit.series.code, unit.series.name),
        CodePart(str(unit.rings), text("{rings} rolling rings", rings=unit.rings)),
        CodePart(f"{size_mm:02}", text("For a shaft of {size} mm", size=size_mm), "-"),
    ]
    if unit.design_category is not None:
        parts.append(CodePart(str(unit.design_category), text("Design category"), "-"))
    return parts


def feature_parts(features: tuple[Feature, ...]) -> list[CodePart]:
    return [
        CodePart(feature.letter, marked_name(feature)) for feature in features if feature.letter
    ]


def order_line(build: Build, parts: list[CodePart], quantity: int) -> OrderLine:
    """Close a family's parts with the one X that stands for all customer-specific wishes."""
    remarks = [*(feature.name for feature in build.features if not feature.letter), *build.wishes]
    if remarks or build.has_unnamed_wishes:
        meaning = text("Customer-specific, as the order's remarks say")
        parts = [*parts, CodePart(CUSTOM_LETTER, meaning)]
    if not build.unit.code_confirmed:
        remarks.append(TO_BE_CONFIRMED)
    return OrderLine(build, tuple(parts), quantity, tuple(remarks))
