from typing import Any

from django.contrib import admin
from django.db.models import QuerySet
from django.http import HttpRequest
from django.urls import reverse
from django.utils.html import format_html
from django.utils.safestring import SafeString

from catalog.admin.base import KeptAdmin
from catalog.admin.numbers import number_column
from catalog.admin.reviewed_form import ReviewedForm
from catalog.admin.spreadsheets import SpreadsheetAdmin
from catalog.models import PendingImport, UnitType
from catalog.spreadsheets.entered_figures import FILE_NAME, entered_figures_file
from catalog.spreadsheets.types import export_types, named_fields, plan_types, types_before

_NOT_ON_FILE = "Leave a figure empty if it is not on file. Never enter 0 or a guess in its place."


class TypeForm(ReviewedForm):
    shows_impact = True

    def clean_name(self) -> Any:
        return named_fields(self.cleaned_data["name"])["name"]


class CompletenessFilter(admin.SimpleListFilter):
    title = "figures"
    parameter_name = "figures"

    def lookups(self, request: HttpRequest, model_admin: Any) -> list[tuple[str, str]]:
        return [("missing", "Some missing"), ("complete", "Complete")]

    def queryset(self, request: HttpRequest, queryset: QuerySet[UnitType]) -> QuerySet[UnitType]:
        if self.value() is None:
            return queryset
        wanted = self.value() == "missing"
        types = queryset.select_related("series")
        return queryset.filter(
            pk__in=[unit.pk for unit in types if bool(unit.missing_figures) == wanted]
        )


@admin.register(UnitType)
class TypeAdmin(SpreadsheetAdmin, KeptAdmin):
    form = TypeForm
    export = export_types
    plan = plan_types
    before_import = types_before
    import_help = (
        "Rows are matched by the column “type”. Only the columns in the file change. An empty "
        "cell clears that figure to “not on file”."
    )
    empty_value_display = "not on file"
    list_display = (
        "name",
        number_column("rated_thrust_n", "Thrust (N)"),
        number_column("max_pitch_mm", "Pitch (mm)"),
        number_column("idle_torque_ncm", "Idling torque (Ncm)"),
        number_column("mass_kg", "Mass (kg)"),
        number_column("load_rating_n", "C (N)"),
        "code_confirmed",
        "in_the_range",
    )
    list_filter = ("series", CompletenessFilter, "rings", "retired", "code_confirmed")
    search_fields = ("name", "note")
    fixed_once_saved = ("name", "series", "rings", "shaft_diameter_mm")
    readonly_fields = ("drawings",)
    fieldsets = (
        (
            "Name and order code",
            {
                "fields": (
                    "name",
                    "series",
                    "rings",
                    "shaft_diameter_mm",
                    "design_category",
                    "code_confirmed",
                    "retired",
                )
            },
        ),
        (
            "Performance",
            {
                "description": _NOT_ON_FILE,
                "fields": (
                    "rated_thrust_n",
                    "max_pitch_mm",
                    "idle_torque_ncm",
                    "mass_kg",
                    "max_shaft_speed_rpm",
                    "reversal_time_s",
                    "max_instant_reversal_speed_m_s",
                ),
            },
        ),
        (
            "Life constants",
            {"fields": ("load_rating_n", "standstill_load_rating_n", "radial_load_factor")},
        ),
        (
            "Dimensions",
            {
                "description": "By the letters of the maker's drawing.",
                "fields": (
                    ("a_mm", "a1_mm"),
                    ("b_mm", "c_mm"),
                    ("e_mm", "f_mm"),
                    ("g_thread", "i_thread"),
                    ("h_mm", "k_mm"),
                    ("l_mm", "q_mm"),
                    "drawings",
                ),
            },
        ),
        ("Where the figures come from", {"fields": ("source", "note")}),
    )

    def posted_file(self, request: HttpRequest) -> PendingImport | None:
        """A result posts a type and its entered figures in place of a file."""
        if "type" not in request.POST:
            return super().posted_file(request)
        content = entered_figures_file(request.POST.dict())
        return PendingImport(user_id=request.user.pk or 0, name=FILE_NAME, content=content)

    @admin.display(boolean=True, ordering="retired", description="In the range")
    def in_the_range(self, unit: UnitType) -> bool:
        return not unit.retired

    @admin.display(description="Drawings and CAD files")
    def drawings(self, unit: UnitType) -> SafeString | str:
        if unit.pk is None:
            return "Save the type first."
        return format_html(
            '<a href="{}?unit_type__id__exact={}">{} on file</a> · '
            '<a href="{}?unit_type={}">Add one</a>',
            reverse("admin:catalog_typefile_changelist"),
            unit.pk,
            unit.files.count(),
            reverse("admin:catalog_typefile_add"),
            unit.pk,
        )
