"""A project's page and files, and the form that puts an axis or a spare into it."""

import re
from collections.abc import Callable
from functools import wraps
from typing import Any

from django.http import HttpRequest, HttpResponse, HttpResponseBase
from django.shortcuts import redirect, render
from django.views.decorators.cache import never_cache
from django.views.decorators.http import require_http_methods, require_safe

from configurator.guards import rate_limits
from configurator.models import Project
from configurator.services.addresses import address, public_address, wording_query
from configurator.services.language.preferences import (
    IN_PROJECT,
    PROJECT_IN_HAND,
    REOPENED_ENTRY,
    link,
    preferences,
    worded,
)
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.printing.project_sheet import hazards_of, project_sheet
from configurator.services.projects import keeping
from configurator.services.projects.items import Item, item_in, page_of, read_item
from configurator.services.projects.parts import PartsList
from configurator.sizing.basics.text import Text, text
from configurator.sizing.questions import RefusedError
from configurator.wizard.project_forms import EntryForm, ProjectForm
from configurator.wizard.replace_views import CHANGE
from configurator.wizard.steps import REVIEW

_FORM_METHODS = ["GET", "HEAD", "POST"]


def _link(request: HttpRequest, view: str, query: dict[str, str], *args: object) -> str:
    """Returns an address that hands on no project but the one that its query names."""
    kept = {k: v for k, v in preferences(request).items() if k not in PROJECT_IN_HAND}
    return address(view, query | kept, *args)


def _with_project(view: Callable[..., HttpResponse]) -> Callable[..., HttpResponseBase]:
    @wraps(view)
    def opening_view(request: HttpRequest, /, key: str, **named: str) -> HttpResponse:
        if (project := keeping.opened(key)) is None:
            context = {"days": keeping.KEPT_FOR.days}
            return render(request, "project/gone.html", context, status=404)
        return view(request, project, **named)

    return never_cache(worded(opening_view))


@require_http_methods(_FORM_METHODS)
@_with_project
def project_page(request: HttpRequest, project: Project) -> HttpResponse:
    action, _, entry_id = request.POST.get("go", "").partition(":")
    posted = request.POST if action == "rename" else None
    form, notices = ProjectForm(posted, initial={"project_name": project.name}), []
    try:
        if action and not form.errors:
            return redirect(_act(request, project, action, entry_id, form))
    except RefusedError as error:
        notices.append(error.message)
    catalog = current_catalog()
    items = keeping.items_of(project, catalog)
    context = {
        "catalog": catalog,
        "project": project,
        "form": form,
        "errors": form.errors,
        "notices": notices,
        "items": [
            (entry["id"], item.shown, _reopening(request, project, entry))
            for entry, item in zip(project.entries, items, strict=True)
        ],
        "is_full": len(items) >= keeping.MOST_ITEMS,
        "hazards": hazards_of(items),
        "parts": PartsList(items),
        "share_address": public_address("project", wording_query(current_wording()), project.key),
        "days": keeping.KEPT_FOR.days,
        "kept_until": project.used_at + keeping.KEPT_FOR,
    }
    return render(request, "project/page.html", context, status=422 if notices else 200)


def _reopening(
    request: HttpRequest, project: Project, entry: keeping.Entry, *, to_change: bool = False
) -> str:
    """Returns the address of the entry's own page, or of the form behind it."""
    view, query = page_of(entry["source"])
    query |= {IN_PROJECT: project.key, REOPENED_ENTRY: entry["id"]}
    if view == "code":
        query["quantity"] = str(entry["quantity"])
    if to_change and view == "result":
        return _link(request, "step", query, REVIEW.slug)
    return _link(request, view, query | ({CHANGE: "1"} if to_change and view == "replace" else {}))


def _act(
    request: HttpRequest, project: Project, action: str, entry_id: str, form: ProjectForm
) -> str:
    """Returns the address to go on to."""
    if action == "delete":
        project.delete()
        return _link(request, "start", {})
    if action == "copy" and (copy_id := keeping.copy(project, entry_id)):
        return _link(request, "project_entry", {}, project.key, copy_id)
    if action == "remove":
        keeping.remove(project, entry_id)
    elif action == "back":
        keeping.put_back(project)
    elif action == "rename":
        keeping.rename(project, form.cleaned_data["project_name"])
    return _link(request, "project", {}, project.key)


@require_safe
@_with_project
def project_pdf(request: HttpRequest, project: Project) -> HttpResponse:
    rate_limits.count(request, rate_limits.PDFS)
    catalog = current_catalog()
    return project_sheet(project, keeping.items_of(project, catalog), catalog)


@require_safe
@_with_project
def project_parts(request: HttpRequest, project: Project, ending: str) -> HttpResponse:
    rate_limits.count(request, rate_limits.PDFS)
    return PartsList(keeping.items_of(project, current_catalog())).spreadsheet(ending)


def _entry(project: Project | None, entry_id: str) -> keeping.Entry | None:
    return next((e for e in project.entries if e["id"] == entry_id), None) if project else None


@require_http_methods(_FORM_METHODS)
@_with_project
def change_entry(request: HttpRequest, project: Project, entry_id: str) -> HttpResponse:
    entry = _entry(project, entry_id)
    if request.method == "POST" and project.removed and project.removed["id"] == entry_id:
        entry = project.removed  # It was removed in another tab, and saving brings it back.
    if entry is None:
        return redirect(_link(request, "project", {}, project.key))
    item = read_item(entry["source"], current_catalog())
    context = {"reopening_address": _reopening(request, project, entry, to_change=True)}
    return _entry_form(request, project, item, entry, context)


@require_http_methods(_FORM_METHODS)
@never_cache
@worded
def add_entry(request: HttpRequest) -> HttpResponse:
    """Starts a project, unless the visitor has come from one."""
    if (item := item_in(request.GET, current_catalog())) is None:
        return redirect(link(request, "start", {}))
    in_hand = preferences(request)
    project = keeping.opened(in_hand[IN_PROJECT]) if IN_PROJECT in in_hand else None
    if project and request.method == "GET" and REOPENED_ENTRY not in in_hand:
        # With its id in the address, going back to this form finds the entry that it has made.
        return redirect(f"{request.get_full_path()}&{REOPENED_ENTRY}={keeping.new_id()}")
    entry = _entry(project, in_hand.get(REOPENED_ENTRY, ""))
    context: dict[str, Any] = {"back_address": link(request, *page_of(item.source))}
    if IN_PROJECT in in_hand and project is None:
        context["notices"] = [
            text("The project that you came from is gone. This starts a new one.")
        ]
    return _entry_form(request, project, item, entry, context)


def _entry_form(
    request: HttpRequest,
    project: Project | None,
    item: Item,
    entry: keeping.Entry | None,
    context: dict[str, Any],
) -> HttpResponse:
    number = len(project.entries) + 1 if project else 1
    name = current_wording().say(_usual_name(item, number))
    initial = dict(entry or {"name": name, "quantity": 1})
    initial["quantity"] = request.GET.get("quantity") or initial["quantity"]
    form = EntryForm(request.POST or None, initial=initial)
    if project:
        del form.fields["project_name"]
    free_id = "" if entry else request.GET.get(REOPENED_ENTRY, "")
    sent_id, action = request.POST.get("id", free_id), request.POST.get("go")
    new_id = sent_id if re.fullmatch("[0-9a-f]{12}", sent_id) else keeping.new_id()
    if form.is_valid():
        said, entry_id = form.cleaned_data, entry["id"] if entry and action != "add" else new_id
        made = keeping.entry_of(item, entry_id, said["name"], said["quantity"])
        if entry and "reopening_address" in context:
            # A new name or quantity must not hide that the catalog gives another unit by now.
            made["as_ordered"] = entry["as_ordered"]
        try:
            if project:
                keeping.put(project, made)
            else:
                rate_limits.count(request, rate_limits.PROJECTS)
                project = keeping.create(said["project_name"], made)
        except RefusedError as error:
            form.add_error(None, current_wording().say(error.message))
        else:
            if action == "next":
                return redirect(_link(request, "start", {IN_PROJECT: project.key}))
            return redirect(_link(request, "project", {}, project.key))
    own = {"form": form, "errors": form.errors, "item": item.shown, "hidden": {"id": new_id}}
    known = {"project": project, "entry": entry}
    return render(request, "project/entry.html", context | own | known)


def _usual_name(item: Item, number: int) -> Text:
    if item.report:
        return text("Axis {number}", number=number)
    return text("Item {number}", number=number)
