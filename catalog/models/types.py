"""The maker's figures per type."""

from django.core.exceptions import ValidationError
from django.db import models

from catalog.models.families import Family, Series
from catalog.models.fields import BoundedFloatField, between, figure, rule
from catalog.models.revision import CatalogRow, kept_history

_ALWAYS_NEEDED = (
    "rated_thrust_n",
    "idle_torque_ncm",
    "mass_kg",
    "load_rating_n",
    "radial_load_factor",
)
NEEDED_FIGURES = {
    "RS": (*_ALWAYS_NEEDED, "max_shaft_speed_rpm", "a_mm", "a1_mm", "b_mm"),
    "RG": (
        *_ALWAYS_NEEDED,
        "max_pitch_mm",
        "reversal_time_s",
        "max_instant_reversal_speed_m_s",
        "standstill_load_rating_n",
    ),
}
_RELATIONS = (
    ("a_mm", "a1_mm", "With wipers (a1) the unit cannot be shorter than without (a)."),
    ("shaft_diameter_mm", "b_mm", "The housing cannot be narrower than the shaft."),
    ("shaft_diameter_mm", "c_mm", "The housing cannot be lower than the shaft is thick."),
    ("standstill_load_rating_n", "load_rating_n", "The rating at standstill cannot be above C."),
)


def _length(label: str) -> BoundedFloatField[float | None, float | None]:
    return figure(f"{label} (mm)", 0.1, 5000)


class LifeConstants(models.Model):
    """What the life equation needs of a type. Stored in its row, to share its history."""

    load_rating_n = figure("load rating C (N)", 1, 10_000_000)
    standstill_load_rating_n = figure(
        "load rating at standstill (N)", 1, 10_000_000, "Traverse drives only."
    )
    radial_load_factor = figure("radial load factor", 0.1, 100, "Radial load ÷ set thrust.")

    class Meta:
        abstract = True


class UnitType(LifeConstants, CatalogRow):
    name = models.CharField(
        "type", max_length=20, unique=True, help_text="As in the order code, such as RS4-25-4."
    )
    series = models.ForeignKey(Series, models.PROTECT, related_name="types")
    rings = models.PositiveSmallIntegerField(validators=between(1, 9))
    shaft_diameter_mm = models.PositiveSmallIntegerField(
        "shaft diameter (mm)", validators=between(1, 999)
    )
    design_category = models.PositiveSmallIntegerField(
        null=True, blank=True, validators=between(0, 9)
    )
    code_confirmed = models.BooleanField(
        "order code confirmed",
        default=False,
        help_text="Until this is ticked, the code is shown as to be confirmed by the maker.",
    )
    retired = models.BooleanField(
        default=False, help_text="No longer recommended. Its codes, links and quotes still open."
    )

    rated_thrust_n = figure("rated thrust (N)", 1, 100_000, "The force at which it slips.")
    idle_torque_ncm = figure("idling torque (Ncm)", 0, 100_000, "1 Nm is 100 Ncm.")
    max_pitch_mm = figure("largest pitch (mm)", 0.01, 1000, "Travel per turn of the shaft.")
    max_shaft_speed_rpm = figure("highest shaft speed (rpm)", 1, 100_000)
    mass_kg = figure("mass (kg)", 0.001, 1000)
    reversal_time_s = figure("reversal time (s)", 0.0001, 10, "Traverse drives only.")
    max_instant_reversal_speed_m_s = figure(
        "highest speed at instant reversal (m/s)", 0.001, 10, "Traverse drives only."
    )

    a_mm = _length("length a")
    a1_mm = _length("length a1, with wipers")
    b_mm = _length("width b")
    c_mm = _length("height c")
    e_mm = _length("dimension e")
    f_mm = _length("dimension f")
    g_thread = models.CharField("thread g", max_length=12, blank=True)
    h_mm = _length("dimension h")
    i_thread = models.CharField("thread i", max_length=12, blank=True)
    k_mm = _length("dimension k")
    l_mm = _length("dimension l")
    q_mm = _length("greatest screw depth q")

    source = models.TextField(blank=True, help_text="Where the figures come from.")
    note = models.TextField(blank=True, help_text="Where the maker's editions disagree.")

    history = kept_history()

    class Meta:
        ordering = ("series__family", "shaft_diameter_mm", "rings", "name")
        verbose_name = "type"
        constraints = (
            rule("rings_range", "Rings run from 1 to 9.", rings__range=(1, 9)),
            rule("size_range", "Sizes run from 1 to 999.", shaft_diameter_mm__range=(1, 999)),
            rule("category_range", "Categories run from 0 to 9.", design_category__lte=9),
            *(
                rule(f"{lower}_within_{upper}", message, **{f"{lower}__lte": models.F(upper)})
                for lower, upper, message in _RELATIONS
            ),
        )

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if None not in (self.series_id, self.rings, self.shaft_diameter_mm):
            self._clean_name()
        for lower, upper, message in _RELATIONS:
            low, high = getattr(self, lower), getattr(self, upper)
            if None not in (low, high) and low > high:
                raise ValidationError({upper: message})

    @property
    def missing_figures(self) -> list[str]:
        """The fields that sizing needs and that are empty."""
        return [
            name for name in NEEDED_FIGURES[self.series.family_id] if getattr(self, name) is None
        ]

    def _clean_name(self) -> None:
        stem = f"{self.series_id}{self.rings}-{self.shaft_diameter_mm:02}"
        if self.design_category is None and self.series.family_id == Family.Code.RS:
            raise ValidationError({"design_category": "A drive nut's code needs this."})
        full = stem if self.design_category is None else f"{stem}-{self.design_category}"
        # A name may lack a category that became known later: saved addresses hold the name.
        if self.name not in (stem, full):
            message = f"Series, rings, size and design category give the name {full}."
            raise ValidationError({"name": message})
        twins = UnitType.objects.exclude(pk=self.pk).filter(
            series=self.series_id,
            rings=self.rings,
            shaft_diameter_mm=self.shaft_diameter_mm,
        )
        # Beside a type without a category, a code could not tell another one apart from it.
        if self.design_category is not None:
            twins = twins.filter(
                models.Q(design_category=self.design_category) | models.Q(design_category=None)
            )
        if twin := twins.first():
            raise ValidationError({"name": f"{twin} is already this type."})


class TypeFile(CatalogRow):
    """A drawing or CAD file of the maker's. In the database, so that every host has it."""

    unit_type = models.ForeignKey(
        UnitType, models.CASCADE, related_name="files", verbose_name="type"
    )
    name = models.CharField(max_length=120)
    size_bytes = models.PositiveIntegerField()
    content = models.BinaryField()

    history = kept_history(excluded_fields=["content"])

    class Meta:
        ordering = ("unit_type", "name")
        verbose_name = "drawing or CAD file"
        verbose_name_plural = "drawings and CAD files"

    def __str__(self) -> str:
        return self.name
