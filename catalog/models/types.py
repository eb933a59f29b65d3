"""The maker's figures per type."""

from django.core.exceptions import ValidationError
from django.db import models

from catalog.models.families import Family, Series
from catalog.models.fields import between, figure
from catalog.models.revision import CatalogRow


def _length(label: str) -> "models.FloatField[float | None, float | None]":
    return figure(f"{label} (mm)", 0.1, 5000)


class UnitType(CatalogRow):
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

    rated_thrust_n = figure("rated thrust (N)", 1, 100_000)
    idle_torque_ncm = figure("idling torque (Ncm)", 0, 100_000)
    max_pitch_mm = figure("largest pitch (mm)", 0.01, 1000)
    max_shaft_speed_rpm = figure("highest shaft speed (rpm)", 1, 100_000)
    mass_kg = figure("mass (kg)", 0.001, 1000)
    reversal_time_s = figure("reversal time (s)", 0.0001, 10)
    max_instant_reversal_speed_m_s = figure("highest speed at instant reversal (m/s)", 0.001, 10)

    a_mm = _length("length a")
    a1_mm = _length("length a1, with wipers")
    b_mm = _length("width b")
    c_mm = _length("height c")
    e_mm = _length("e")
    f_mm = _length("f")
    g_thread = models.CharField("thread g", max_length=12, blank=True)
    h_mm = _length("h")
    i_thread = models.CharField("thread i", max_length=12, blank=True)
    k_mm = _length("k")
    l_mm = _length("l")
    q_mm = _length("greatest screw depth q")

    source = models.TextField(blank=True, help_text="Where the figures come from.")
    note = models.TextField(blank=True, help_text="Where the maker's editions disagree.")

    class Meta:
        ordering = ("-series__family", "shaft_diameter_mm", "rings", "name")
        verbose_name = "type"

    def __str__(self) -> str:
        return self.name

    def clean(self) -> None:
        if None not in (self.series_id, self.rings, self.shaft_diameter_mm):
            self._clean_name()
        if self.a_mm and self.a1_mm and self.a1_mm < self.a_mm:
            raise ValidationError({"a1_mm": "With wipers the unit cannot be shorter than a."})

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
            design_category=self.design_category,
        )
        if twin := twins.first():
            raise ValidationError({"name": f"{twin} is already this type."})


class LifeConstants(CatalogRow):
    unit_type = models.OneToOneField(UnitType, models.CASCADE, related_name="life")
    load_rating_n = figure("load rating C (N)", 1, 10_000_000)
    standstill_load_rating_n = figure(
        "load rating at standstill (N)", 1, 10_000_000, "Traverse drives only."
    )
    radial_load_factor = figure("radial load factor", 0.1, 100, "Radial load ÷ set thrust.")

    class Meta:
        verbose_name = verbose_name_plural = "life constants"

    def __str__(self) -> str:
        return f"Life constants of {self.unit_type}"
