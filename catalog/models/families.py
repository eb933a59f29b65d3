"""Families with their rules, and the series within them."""

from django.core.exceptions import ValidationError
from django.core.validators import RegexValidator
from django.db import models

from catalog.models.fields import figure, german_line, german_text, number, policy, rule
from catalog.models.revision import CatalogRow, kept_history


class Family(CatalogRow):
    class Code(models.TextChoices):
        RS = "RS", "RS"
        RG = "RG", "RG"

    code = models.CharField(primary_key=True, max_length=8, choices=Code)
    name = models.CharField(max_length=120)
    name_de = german_line("name")
    description = models.TextField(max_length=1000)
    description_de = german_text("description")
    reserve_factor = number(
        "reserve factor", 1, 10, "The maker's factor on acceleration and weight."
    )
    instant_reversal_factor = figure(
        "reserve factor at instant reversal", 1, 10, "Traverse drives only."
    )
    whip_ratio = number(
        "whipping starts at", 0.1, 1, "Share of the critical speed. Up to here the check passes."
    )
    clear_of_whip_ratio = number(
        "whipping ends at", 1, 4, "Multiple of the critical speed. Above it the check only warns."
    )
    second_mode_ratio = number(
        "second bending mode near",
        1,
        4,
        "Multiple of the critical speed. Above it the check fails.",
    )
    sag_limit_mm_per_m = number("sag limit (mm/m)", 0.001, 100, "Up to here the check passes.")
    thrust_step_n = number("thrust step (N)", 0.1, 1000, "Thrust is reduced in steps of this size.")
    end_clearance_diameters = number(
        "end clearance (shaft diameters)",
        0,
        100,
        "The least that is added to stroke and nuts where the customer gives no shaft length.",
    )
    block_gap_mm = policy(
        "gap beside a bearing block (mm)",
        5,
        0,
        100,
        "Between the two blocks of a double bearing, and to the end of the shaft.",
    )
    pitch_difference_percent = figure(
        "the pitch differs between the directions by up to (%)",
        0.01,
        50,
        "Drive nuts only. The advice “Positioning” names the same figure.",
    )
    sag_fails_mm_per_m = policy(
        "sag fails above (mm/m)",
        1.8,
        0.001,
        100,
        "Between the sag limit and this, the check only warns.",
    )
    loaded_whip_ratio = policy(
        "with a load on the shaft, whipping starts at",
        0.75,
        0.1,
        1,
        "Share of the critical speed as that load lowers it.",
    )
    unloaded_whip_ratio = policy(
        "with only the units on the shaft, whipping starts at",
        0.9,
        0.1,
        1,
        "Share of the critical speed as their own weight lowers it.",
    )
    least_thrust_share = policy(
        "lowest usual set thrust",
        0.2,
        0,
        1,
        "Share of the rating. Below it the maker must confirm.",
    )
    riding_load_passes_share = policy(
        "a load on the unit passes up to",
        0.2,
        0.001,
        10,
        "Share of the radial load that the set thrust puts on the rings.",
    )
    riding_load_fails_share = policy(
        "a load on the unit fails above", 1, 0.001, 10, "Share of the same radial load."
    )
    buckling_share = policy(
        "thrust may reach",
        0.5,
        0.01,
        1,
        "Share of the shaft's buckling load. Above it the check warns.",
    )
    thrust_reserve = policy(
        "good reserve of thrust",
        1.25,
        1,
        10,
        "Available thrust ÷ required thrust.",
    )
    good_life_h = policy("good life (h)", 10_000, 1, 1_000_000)
    good_life_years = policy(
        "good life (years)", 10, 0.1, 100, "Counts in place of the hours where the cycle is known."
    )
    good_shaft_speed_rpm = policy("highest good shaft speed (rpm)", 6_000, 1, 100_000)
    matched_thrust_share = policy(
        "thrust is matched down to",
        0.45,
        0.01,
        1,
        "Share of the rating, where the life would otherwise be short.",
    )
    one_double_bearing_effort = policy(
        "effort of a double bearing at one end", 0.5, 0, 20, "In steps of shaft size."
    )
    two_double_bearings_effort = policy(
        "effort of double bearings at both ends", 2, 0, 20, "In steps of shaft size."
    )
    longest_stated_life_h = policy(
        "longest life that is stated (h)",
        100_000,
        1_000,
        100_000_000,
        "A longer one is shown as “more than” this.",
    )
    slow_shaft_rpm = policy("a finer pitch is offered below (rpm)", 30, 0, 10_000)
    heavy_shaft_ratio = policy(
        "a hard job starts at", 10, 1, 1_000, "Mass of the shaft ÷ mass of the load."
    )
    ordinary_motor_rpm = policy("speed of an ordinary motor (rpm)", 3_000, 1, 100_000)
    gear_efficiency = policy("efficiency of a gear or belt", 0.9, 0.1, 1)
    max_inertia_ratio = policy(
        "highest inertia ratio", 10, 1, 1000, "The load's inertia at the motor ÷ the rotor's."
    )
    motor_load_share = policy(
        "a motor is loaded up to", 0.8, 0.1, 1, "Share of its rated and peak torque."
    )
    direct_drive_power_factor = policy(
        "a direct drive is proposed up to",
        5,
        1,
        100,
        "Multiple of the power of the smallest motor that fits with a gear.",
    )
    stepper_margin = policy("margin of a stepper motor", 1.5, 1, 10, "Multiple of the peak torque.")
    fastest_stepper_rpm = policy("a stepper motor is named up to (rpm)", 1_500, 1, 100_000)
    brake_margin = policy("margin of a brake", 2, 1, 10, "Multiple of the holding torque.")
    steady_motor_margin = policy(
        "margin of a motor that turns steadily", 1.2, 1, 10, "Multiple of the drive power."
    )

    history = kept_history()

    class Meta:
        ordering = ("-code",)
        constraints = (
            rule(
                "second_mode_above_whipping",
                "The second bending mode cannot lie below the end of whipping.",
                second_mode_ratio__gte=models.F("clear_of_whip_ratio"),
            ),
            rule(
                "sag_fails_above_its_limit",
                "Sag cannot fail below its limit.",
                sag_fails_mm_per_m__gte=models.F("sag_limit_mm_per_m"),
            ),
            rule(
                "riding_load_fails_above_passing",
                "A load on the unit cannot fail below where it passes.",
                riding_load_fails_share__gte=models.F("riding_load_passes_share"),
            ),
        )
        verbose_name_plural = "families"

    def __str__(self) -> str:
        return f"{self.code}: {self.name}"

    def clean(self) -> None:
        if self.code == self.Code.RG and self.instant_reversal_factor is None:
            raise ValidationError({"instant_reversal_factor": "Traverse drives need this."})


class PitchStep(CatalogRow):
    family = models.ForeignKey(Family, models.PROTECT, related_name="pitch_steps")
    ratio = number("pitch ÷ shaft diameter", 0.01, 2)
    is_standard = models.BooleanField("standard", default=False)

    history = kept_history()

    class Meta:
        ordering = ("family", "ratio")
        constraints = (
            models.UniqueConstraint(fields=["family", "ratio"], name="pitch_step_once"),
            models.UniqueConstraint(
                fields=["family"],
                condition=models.Q(is_standard=True),
                name="one_standard_pitch",
                violation_error_message="Another step is the standard. Untick it first.",
            ),
        )

    def __str__(self) -> str:
        return f"{self.ratio:g} × d"


class Series(CatalogRow):
    code = models.CharField(
        primary_key=True,
        max_length=8,
        validators=[RegexValidator(r"\A[A-Z]+\Z", "Use capital letters only.")],
        help_text="The letters that start the order code.",
    )
    family = models.ForeignKey(Family, models.PROTECT, related_name="series")
    name = models.CharField(max_length=120)
    name_de = german_line("name")
    min_temperature_c = number("lowest temperature (°C)", -100, 300)
    max_temperature_c = number("highest temperature (°C)", -100, 300)
    usual_min_shaft_speed_rpm = figure(
        "usual lowest shaft speed (rpm)", 0.001, 100_000, "Below it the maker must confirm."
    )
    usual_max_shaft_speed_rpm = figure(
        "usual highest shaft speed (rpm)", 1, 100_000, "Above it the maker must confirm."
    )
    max_slowdown_speed_m_s = figure("highest speed with slowdown (m/s)", 0.001, 100)
    has_pitch_knob = models.BooleanField(
        default=False, help_text="Its code has no letter for the pitch setting."
    )
    turns_both_ways = models.BooleanField(
        default=False, help_text="It always takes either shaft rotation."
    )
    note = models.TextField(blank=True, help_text="Where the maker's editions disagree.")

    history = kept_history()

    class Meta:
        ordering = ("code",)
        constraints = (
            rule(
                "temperature_range",
                "The highest temperature must be above the lowest.",
                max_temperature_c__gt=models.F("min_temperature_c"),
            ),
            rule(
                "shaft_speed_range",
                "The highest shaft speed must be above the lowest.",
                usual_max_shaft_speed_rpm__gt=models.F("usual_min_shaft_speed_rpm"),
            ),
        )
        verbose_name_plural = "series"

    def __str__(self) -> str:
        return self.code
