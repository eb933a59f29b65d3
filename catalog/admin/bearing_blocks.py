from django.contrib import admin

from catalog.admin.base import CatalogAdmin
from catalog.admin.numbers import number_column
from catalog.admin.reviewed_form import ReviewedForm
from catalog.models import BearingBlock


class BearingBlockForm(ReviewedForm):
    shows_impact = True


@admin.register(BearingBlock)
class BearingBlockAdmin(CatalogAdmin):
    form = BearingBlockForm
    list_display = (
        "name",
        number_column("bore_mm", "Bore (mm)"),
        number_column("width_mm", "Width (mm)"),
        number_column("centre_height_mm", "Centre height (mm)"),
        number_column("base_length_mm", "Base length (mm)"),
        number_column("height_mm", "Height (mm)"),
        "source",
    )
