"""Servo motors, one for each power class, that a result measures an axis against."""

from django.db import models

from catalog.models.fields import number, rule
from catalog.models.revision import CatalogRow, kept_history


class Motor(CatalogRow):
    name = models.CharField(max_length=60, unique=True, help_text="As a result names it.")
    rated_power_w = number("rated power (W)", 0.1, 1_000_000)
    rated_speed_rpm = number("rated speed (rpm)", 1, 100_000)
    rated_torque_nm = number("rated torque (Nm)", 0.0001, 10_000)
    peak_torque_nm = number("peak torque (Nm)", 0.0001, 100_000)
    rotor_inertia_kg_cm2 = number("rotor inertia (kg·cm²)", 0.00001, 100_000)
    source = models.CharField(
        max_length=200, blank=True, help_text="The motor that has these figures."
    )

    history = kept_history()

    class Meta:
        ordering = ("rated_power_w", "name")
        constraints = (
            rule(
                "peak_torque_reaches_rated",
                "The peak torque cannot lie below the rated torque.",
                peak_torque_nm__gte=models.F("rated_torque_nm"),
            ),
        )

    def __str__(self) -> str:
        return self.name
