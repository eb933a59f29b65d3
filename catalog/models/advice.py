"""What the datasheet says beyond the figures."""

from django.db import models

from catalog.models.families import Family, Series
from catalog.models.fields import between, figure, german_line, german_text, number, rule
from catalog.models.revision import CatalogRow, kept_history
from catalog.models.types import UnitType


class Advice(CatalogRow):
    class Condition(models.TextChoices):
        ALWAYS = "always", "Always"
        POSITIONING = "positioning", "The unit is used for positioning"
        INCLINED = "inclined", "The shaft is inclined or vertical"
        INCLINED_WITH_LEVER = "inclined_with_lever", "Inclined, with a free-movement lever"
        PULLED = "pulled", "A weight or a steady force pulls along the shaft"
        PULLED_WITH_LEVER = "pulled_with_lever", "Such a pull, with a free-movement lever"
        OWN_CARRIAGE = "own_carriage", "The load has its own carriage"
        NO_CARRIAGE = "no_carriage", "The load has no carriage"
        DOUBLE_BEARINGS = "double_bearings", "The shaft has a double bearing"
        FINE_PITCH = "fine_pitch", "The pitch is finer than standard"
        WIPERS = "wipers", "The unit has wipers"
        STANDSTILL = "standstill", "The unit stands still on the turning shaft"
        WINDING = "winding", "The unit lays material on a spool"
        RIDING_LOAD = "riding_load", "A load rides on the shaft"
        ONE_WAY = "one_way", "The traverse drive is made for one shaft rotation"
        INSTANT = "instant", "The reversal is instant"
        SLOWDOWN = "slowdown", "The reversal has slowdown cams"
        SET_SCREWS = "set_screws", "The pitch is set by set screws"
        SLOW_WITH_SLIP_LIMIT = "slow_with_slip_limit", "A slip limit, below 300 rpm"

    family = models.ForeignKey(
        Family, models.PROTECT, null=True, blank=True, help_text="Empty: every family."
    )
    topic = models.SlugField(max_length=40, help_text="The note's id in the API.")
    condition = models.CharField("shown when", max_length=30, choices=Condition)
    title = models.CharField(max_length=120)
    title_de = german_line("title")
    body = models.TextField("text", max_length=1000)
    body_de = german_text("text")
    is_ours = models.BooleanField("our advice, not the maker's", default=False)
    can_injure = models.BooleanField(
        "about a risk of injury",
        default=False,
        help_text="It then stands on the first screen and the first page of a result.",
    )
    position = models.PositiveSmallIntegerField(default=100, help_text="Lower comes first.")
    series = models.ManyToManyField(
        Series, blank=True, related_name="+", help_text="Empty: every series of the family."
    )
    not_for_types = models.ManyToManyField(UnitType, blank=True, related_name="+")

    history = kept_history(m2m_fields=[series, not_for_types])

    class Meta:
        ordering = ("position", "pk")
        verbose_name_plural = "advice"

    def __str__(self) -> str:
        return self.title


class ShaftMaterial(CatalogRow):
    name = models.CharField(max_length=120)
    name_de = german_line("name")
    steel = models.CharField(max_length=40)
    material_number = models.CharField(max_length=20, unique=True)
    min_hardness_hrc = models.PositiveSmallIntegerField(
        "least hardness (HRC)", validators=between(20, 70)
    )
    max_hardness_hrc = models.PositiveSmallIntegerField(
        "greatest hardness (HRC)", validators=between(20, 70)
    )
    max_roughness_um = number("roughness Ra, at most (µm)", 0.001, 100)
    runout_mm_per_m = number("run-out, at most (mm/m)", 0.001, 10)
    fine_runout_mm_per_m = figure("run-out of the precision grade (mm/m)", 0.001, 10)

    history = kept_history()

    class Meta:
        ordering = ("pk",)
        constraints = (
            rule(
                "hardness_range",
                "The greatest hardness cannot lie below the least.",
                max_hardness_hrc__gte=models.F("min_hardness_hrc"),
            ),
            rule(
                "precision_grade_is_finer",
                "The precision grade must have the smaller run-out.",
                fine_runout_mm_per_m__lt=models.F("runout_mm_per_m"),
            ),
        )

    def __str__(self) -> str:
        return f"{self.name} ({self.steel})"
