"""Customers from a spreadsheet in three steps, as in the admin, and their export."""

from typing import Any

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect

from catalog.models import PendingImport
from catalog.spreadsheets import uploads
from catalog.spreadsheets.faults import FileRefusedError
from catalog.spreadsheets.writing import download
from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.customers import sheets
from configurator.quotes.customers.privacy import UPLOAD_PREFIX
from configurator.quotes.desk import base
from configurator.quotes.desk.customers import as_filtered
from configurator.sizing.basics.text import text


@base.desk_view
def export(request: HttpRequest, user: User, ending: str) -> HttpResponse:
    rows = as_filtered(request, user).select_related("owner").order_by("search_text", "pk")
    decimal_comma = request.GET.get("decimal") == "comma"
    table = sheets.export_customers(rows.iterator(), ending, decimal_comma=decimal_comma)
    return download(table, "customers", ending)


@base.desk_view
def upload(request: HttpRequest, user: User) -> HttpResponse:
    """It is for managers, since a row may be any agent's customer."""
    if not user.has_perm(MANAGE_DESK):
        raise PermissionDenied
    picks, file = uploads.picks_in(request), None
    context: dict[str, Any] = {"picks": picks}
    try:
        if request.method == "POST" and (file := uploads.posted_file(request)):
            plan = sheets.plan_customers(bytes(file.content), picks=picks)
            is_confirmed = "confirmed" in request.POST or not plan.warnings()
            if request.POST.get("revision") == plan.revision and is_confirmed:
                return _apply(request, plan, file)
            context |= {
                "plan": plan,
                "new": [change for change in plan.changes if not change.old],
                "changed": [change for change in plan.changes if change.old],
                "choices": plan.choices,
                "has_changed": request.POST.get("revision", plan.revision) != plan.revision,
            }
    except FileRefusedError as error:
        context |= {"faults": error.faults, "choices": error.choices}
    if file and context["choices"].columns:
        context |= {"upload": file, "file_name": file.name.removeprefix(UPLOAD_PREFIX)}
        file.name = (UPLOAD_PREFIX + context["file_name"])[:255]
        uploads.keep(file)
    return base.page(request, "import_customers", context)


@transaction.atomic
def _apply(request: HttpRequest, plan: sheets.CustomerPlan, file: PendingImport) -> HttpResponse:
    plan.apply()
    PendingImport.objects.filter(pk=file.pk).delete()
    new = sum(not change.old for change in plan.changes)
    done = text(
        "Imported. New: {new}. Changed: {changed}.", new=new, changed=len(plan.changes) - new
    )
    base.tell(request, done)
    return redirect("desk:customers")
