"""Families, series, pitch steps, features, advice and shaft materials."""

from typing import Any

from django import forms
from django.contrib import admin
from django.db import models
from django.http import HttpRequest

from catalog.admin.base import CatalogAdmin, KeptAdmin
from catalog.models import Advice, Family, Feature, PitchStep, Series, ShaftMaterial

_TICK_BOXES = CatalogAdmin.formfield_overrides | {
    models.ManyToManyField: {"widget": forms.CheckboxSelectMultiple({"class": "tick-boxes"})}
}
# The other questions' answers change the calculation, so a new one there would need code.
_OPEN_QUESTIONS = ("", Feature.Question.EXTRAS, Feature.Question.FREE_MOVEMENT)


@admin.register(Family)
class FamilyAdmin(KeptAdmin):
    fixed_once_saved = ("code",)
    fieldsets = (
        (None, {"fields": ("code", "name", "name_de", "description", "description_de")}),
        (
            "The maker's rules",
            {
                "fields": (
                    "reserve_factor",
                    "instant_reversal_factor",
                    "whip_ratio",
                    "pitch_difference_percent",
                )
            },
        ),
        (
            "Our rules",
            {
                "fields": (
                    "clear_of_whip_ratio",
                    "second_mode_ratio",
                    "sag_limit_mm_per_m",
                    "sag_fails_mm_per_m",
                    "loaded_whip_ratio",
                    "unloaded_whip_ratio",
                    "least_thrust_share",
                    "riding_load_passes_share",
                    "riding_load_fails_share",
                    "buckling_share",
                    "thrust_step_n",
                    "end_clearance_diameters",
                    "block_gap_mm",
                )
            },
        ),
        (
            "Our marks of good practice, which rank but never rule out",
            {
                "fields": (
                    "thrust_reserve",
                    "good_life_h",
                    "good_life_years",
                    "good_shaft_speed_rpm",
                    "matched_thrust_share",
                    "one_double_bearing_effort",
                    "two_double_bearings_effort",
                )
            },
        ),
        (
            "Our rules for what a result says",
            {
                "fields": (
                    "longest_stated_life_h",
                    "slow_shaft_rpm",
                    "heavy_shaft_ratio",
                    "ordinary_motor_rpm",
                )
            },
        ),
        (
            "Our rules for motors",
            {
                "fields": (
                    "gear_efficiency",
                    "max_inertia_ratio",
                    "motor_load_share",
                    "direct_drive_power_factor",
                    "stepper_margin",
                    "fastest_stepper_rpm",
                    "brake_margin",
                    "steady_motor_margin",
                )
            },
        ),
    )

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False


@admin.register(Series)
class SeriesAdmin(KeptAdmin):
    fixed_once_saved = ("code", "family")
    list_display = ("code", "name", "family", "min_temperature_c", "max_temperature_c")


@admin.register(PitchStep)
class PitchStepAdmin(CatalogAdmin):
    list_display = ("__str__", "family", "is_standard")

    def formfield_for_foreignkey(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        nuts = Family.objects.filter(code=Family.Code.RS)
        return super().formfield_for_foreignkey(
            db_field, request, queryset=nuts, initial="RS", **kwargs
        )


@admin.register(Feature)
class FeatureAdmin(KeptAdmin):
    formfield_overrides = _TICK_BOXES
    list_display = ("name", "family", "letter", "question", "position")
    list_filter = ("family", "question")
    search_fields = ("name", "name_de", "key", "=letter")
    fixed_once_saved = ("family", "key")
    fieldsets = (
        (None, {"fields": ("family", "question", "key")}),
        ("Wording", {"fields": ("name", "name_de", "description", "description_de")}),
        ("In the order code", {"fields": ("letter", "also_read_as", "position")}),
        (
            "Restrictions",
            {
                "fields": (
                    "lowers_thrust",
                    "thrust_factor",
                    "max_temperature_c",
                    "not_for_types",
                    "is_ours",
                )
            },
        ),
    )

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        is_built_in = obj and obj.question not in _OPEN_QUESTIONS
        return (*super().get_readonly_fields(request, obj), *(["question"] if is_built_in else []))

    def formfield_for_choice_field(self, db_field: Any, request: HttpRequest, **kwargs: Any) -> Any:
        choices = [choice for choice in db_field.get_choices() if choice[0] in _OPEN_QUESTIONS]
        return super().formfield_for_choice_field(db_field, request, choices=choices, **kwargs)


@admin.register(Advice)
class AdviceAdmin(CatalogAdmin):
    formfield_overrides = _TICK_BOXES
    list_display = ("title", "family", "condition", "is_ours", "position")
    list_filter = ("family", "condition", "is_ours")
    search_fields = ("title", "body", "title_de", "body_de")
    empty_value_display = "every family"
    fieldsets = (
        ("Wording", {"fields": ("title", "title_de", "body", "body_de", "is_ours", "can_injure")}),
        (
            "Where it is shown",
            {"fields": ("family", "condition", "series", "not_for_types", "position", "topic")},
        ),
    )


@admin.register(ShaftMaterial)
class ShaftMaterialAdmin(CatalogAdmin):
    fixed_once_saved = ("material_number",)
    list_display = ("name", "steel", "material_number", "min_hardness_hrc", "max_hardness_hrc")
