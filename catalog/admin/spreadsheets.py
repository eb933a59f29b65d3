"""Export, and import in three steps: upload, preview of each changed cell, confirm."""

from collections.abc import Callable
from typing import Any, ClassVar

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.urls import URLPattern, path, re_path, reverse
from django.utils import timezone
from django.utils.html import format_html

from catalog.admin.base import CatalogAdmin
from catalog.history import whole_import
from catalog.keys import number_in
from catalog.models import PendingImport, Price
from catalog.spreadsheets import uploads
from catalog.spreadsheets.faults import FileRefusedError
from catalog.spreadsheets.plans import Plan
from catalog.spreadsheets.writing import download


class SpreadsheetAdmin(CatalogAdmin):
    change_list_template = "admin/spreadsheet_list.html"
    export: ClassVar[Callable[[str], bytes]]
    plan: ClassVar[Callable[..., Plan]]
    before_import: ClassVar[Callable[[list[Any]], bytes]]
    import_help: ClassVar[str]

    def get_urls(self) -> list[URLPattern]:
        name, guarded = f"catalog_{self.opts.model_name}", self.admin_site.admin_view
        return [
            re_path(r"^export\.(csv|xlsx)$", guarded(self.export_view), name=f"{name}_export"),
            path("import/", guarded(self.import_view), name=f"{name}_import"),
            *super().get_urls(),
        ]

    def export_view(self, request: HttpRequest, ending: str) -> HttpResponse:
        if not self.has_view_permission(request):
            raise PermissionDenied
        return download(type(self).export(ending), str(self.opts.verbose_name_plural), ending)

    def import_view(self, request: HttpRequest, title: str = "") -> HttpResponse:
        if not (self.has_change_permission(request) and self.has_add_permission(request)):
            raise PermissionDenied
        context: dict[str, Any] = {"title": title or f"Import {self.opts.verbose_name_plural}"}
        is_posted = request.method == "POST"
        upload, chosen = None, _chosen(request, has_prices=self.model is Price)
        try:
            if upload := self.posted_file(request) if is_posted else self._revert(request):
                plan = type(self).plan(bytes(upload.content), **chosen)
                if request.POST.get("revision") == plan.revision and (
                    "confirmed" in request.POST or not plan.warnings()
                ):
                    return self._apply(request, plan, upload)
                context |= self._preview(request, plan, upload)
        except FileRefusedError as error:
            context["faults"] = error.faults
            if upload and error.choices.columns:
                uploads.keep(upload)
                context |= {"upload": upload, "choices": error.choices}
        context |= chosen
        frame = {"opts": self.opts, "help": self.import_help, "back": _way_back(request)}
        return render(
            request, "admin/import.html", self.admin_site.each_context(request) | frame | context
        )

    def posted_file(self, request: HttpRequest) -> PendingImport | None:
        return uploads.posted_file(request)

    def _revert(self, request: HttpRequest) -> PendingImport | None:
        """An import is taken back by another, of a file that is made from the history."""
        if "revert" not in request.GET:
            return None
        records = whole_import(self.model, number_in(request.GET.get("revert", "")))
        if not records:
            raise Http404
        name = f"before-{timezone.localtime(records[-1].history_date):%Y-%m-%d-%H%M}.xlsx"
        content = type(self).before_import(records)
        return PendingImport(user_id=request.user.pk or 0, name=name, content=content)

    def _preview(self, request: HttpRequest, plan: Plan, upload: PendingImport) -> dict[str, Any]:
        if "revision" in request.POST:
            moved = request.POST["revision"] != plan.revision
            cause = (
                "The catalog has changed meanwhile."
                if moved
                else "Confirm the implausible figures."
            )
            messages.warning(request, f"Nothing was imported yet. {cause}")
        uploads.keep(upload)
        return {
            "plan": plan,
            "upload": upload,
            "choices": plan.choices,
            "warnings": plan.warnings(),
            "shows_impact": self.form.shows_impact,
            "impact": plan.impact() if self.form.shows_impact else [],
        }

    @transaction.atomic
    def _apply(self, request: HttpRequest, plan: Plan, upload: PendingImport) -> HttpResponse:
        plan.apply(upload.user, upload.name)
        PendingImport.objects.filter(pk=upload.pk).delete()
        messages.success(request, f"Imported {upload.name}. Rows changed: {len(plan.changes)}.")
        if back := _way_back(request):
            link = '<a href="{}">Back to the result</a>, now with the catalog’s own figures.'
            messages.success(request, format_html(link, back))
        return redirect(f"admin:catalog_{self.opts.model_name}_changelist")


def _chosen(request: HttpRequest, *, has_prices: bool) -> dict[str, Any]:
    """What the editor has picked in the preview, as arguments for the plan."""
    chosen = {
        "picks": uploads.picks_in(request),
        "currency": request.POST.get("currency") if has_prices else "",
    }
    return {name: value for name, value in chosen.items() if value}


def _way_back(request: HttpRequest) -> str:
    """The result that the figures come from. No other address is linked."""
    address = request.POST.get("back", "")
    return address if address.startswith(reverse("result") + "?") else ""
