"""The ordinary bearing blocks that a result leaves room for."""

from django.db import models

from catalog.models.fields import figure, number, rule
from catalog.models.revision import CatalogRow, kept_history


class BearingBlock(CatalogRow):
    name = models.CharField(max_length=60, unique=True, help_text="As a result names it.")
    bore_mm = number(
        "bore (mm)", 1, 500, "A shaft takes the block with the smallest bore that is large enough."
    )
    width_mm = number(
        "width along the shaft (mm)", 1, 500, "At its widest. The shaft's length depends on it."
    )
    centre_height_mm = number("height of the shaft's centre (mm)", 1, 1000, "Above the base.")
    base_length_mm = number("length of the base (mm)", 1, 2000, "Across the shaft.")
    bolt_spacing_mm = figure("bolt spacing (mm)", 1, 2000)
    height_mm = number("overall height (mm)", 1, 2000)
    source = models.CharField(max_length=200, blank=True, help_text="Where the figures are from.")

    history = kept_history()

    class Meta:
        ordering = ("bore_mm", "width_mm", "name")
        constraints = (
            rule(
                "block_surrounds_its_bore",
                "The block must reach beyond its bore: below, above and to both sides.",
                centre_height_mm__gt=models.F("bore_mm") / 2,
                height_mm__gt=models.F("centre_height_mm") + models.F("bore_mm") / 2,
                base_length_mm__gt=models.F("bore_mm"),
            ),
        )

    def __str__(self) -> str:
        return self.name
