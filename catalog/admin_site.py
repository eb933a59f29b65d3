"""The admin's front page, with what is missing, and the list of all recent changes."""

from dataclasses import dataclass
from typing import Any

from django.apps import apps
from django.contrib import admin
from django.core.exceptions import ObjectDoesNotExist, PermissionDenied
from django.db.models import Manager
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.template.response import TemplateResponse
from django.urls import URLPattern, URLResolver, path, reverse
from django.utils.dateparse import parse_datetime

from catalog.history import Difference, differences, is_imported

_CHANGES_PER_PAGE = 100


@dataclass(frozen=True)
class Entry:
    record: Any
    label: str
    differences: list[Difference]
    undo_address: str | None
    undo_import_address: str | None

    @property
    def is_a_change(self) -> bool:
        """Saving a row as it was leaves a record too."""
        record = self.record
        return bool(self.differences or record.history_type != "~" or record.history_change_reason)


class CatalogSite(admin.AdminSite):
    site_header = site_title = "Ringdrive catalog"
    index_title = "Catalog"
    index_template = "admin/front.html"
    enable_nav_sidebar = False

    def get_urls(self) -> list[URLPattern | URLResolver]:
        return [
            path("changes/", self.admin_view(self.changes), name="changes"),
            *super().get_urls(),
        ]

    def get_app_list(self, request: HttpRequest, app_label: str | None = None) -> list[Any]:
        """django-axes guards the sign-in, but here its name would read as the axes of a machine."""
        listed = super().get_app_list(request, app_label)
        return [app | {"name": "Sign-ins"} if app["app_label"] == "axes" else app for app in listed]

    def index(self, request: HttpRequest, extra_context: Any = None) -> TemplateResponse:
        unit_type = apps.get_model("catalog", "UnitType")
        gaps = [
            (unit, [unit_type._meta.get_field(name) for name in unit.missing_figures])
            for unit in unit_type.objects.filter(retired=False).select_related("series")
            if unit.missing_figures or not unit.code_confirmed
        ]
        return super().index(request, {"gaps": gaps})

    def changes(self, request: HttpRequest) -> HttpResponse:
        if not request.user.has_perm("catalog.view_unittype"):
            raise PermissionDenied
        try:
            before = parse_datetime(request.GET.get("before", ""))
        except ValueError:
            before = None
        older = {"history_date__lt": before} if before else {}
        records = [
            record
            for model in apps.get_app_config("catalog").get_models()
            if isinstance(history := getattr(model, "history", None), Manager)
            for record in history.filter(**older).select_related("history_user")[:_CHANGES_PER_PAGE]
        ]
        records.sort(key=lambda record: record.history_date, reverse=True)
        entries = [_entry(record) for record in records[:_CHANGES_PER_PAGE]]
        last = (
            entries[-1].record.history_date.isoformat() if len(entries) == _CHANGES_PER_PAGE else ""
        )
        shown = [entry for entry in entries if entry.is_a_change]
        context = {"title": "Who changed what", "entries": shown, "last": last}
        return render(request, "admin/changes.html", self.each_context(request) | context)


def _entry(record: Any) -> Entry:
    options = record.instance_type._meta
    previous = record.prev_record if record.history_type == "~" else None
    restored = record if record.history_type == "-" else previous
    undo = undo_import = None
    if restored and options.model_name != "typefile":
        key = getattr(record, options.pk.attname)
        undo = reverse(
            f"admin:catalog_{options.model_name}_simple_history", args=(key, restored.pk)
        )
    if is_imported(record) and options.model_name != "pricelist":
        undo_import = reverse(
            f"admin:catalog_{options.model_name}_import", query={"revert": record.pk}
        )
    label = f"{options.verbose_name.capitalize()} {_name(record)}"
    changed = differences(previous, record) if previous else []
    return Entry(record, label, changed, undo, undo_import)


def _name(record: Any) -> str:
    try:
        return str(record.instance)
    except ObjectDoesNotExist:
        return "(deleted)"
