"""Editing a draft. Every button first saves what is typed, and then does its own job."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from itertools import groupby
from typing import Any

from django.contrib.auth.models import User
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect

from catalog.keys import number_in
from catalog.pasted_text import as_seen
from configurator.accounts.roles import display_name
from configurator.quotes import access
from configurator.quotes.desk import base, line_actions, remedies
from configurator.quotes.desk.draft_forms import DraftForm, LineForm
from configurator.quotes.desk.issued import issued_page
from configurator.quotes.desk.stale import NotSavedError, is_stale
from configurator.quotes.drafting import drafts, lines, text_limit
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing import checks
from configurator.quotes.issuing.checks import Objection, Shown
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.pricing.price_book import PriceBook
from configurator.services.addresses import address, answers_query
from configurator.services.language.preferences import DRAFT_IN_HAND
from configurator.services.live_catalog import current_catalog
from configurator.sizing.basics.text import Sayable, text


@dataclass(frozen=True)
class Row:
    line: QuoteLine
    form: LineForm
    list_price: Decimal | None
    """Today's, where the line has another."""
    unpriced_items: list[Sayable]
    is_on_older_catalog: bool
    has_changed: bool
    change: Sayable | None = None
    misfit: Sayable | None = None
    """Programs may still pass these two. The page shows `objections` in their place."""
    objections: Sequence[Objection] = ()


@base.desk_view
def quote(request: HttpRequest, user: User, key: int) -> HttpResponse:
    found = get_object_or_404(access.quotes_of(user), pk=key)
    if request.method == "POST":
        try:
            return _save(request, user, key)
        except NotSavedError as error:
            form = DraftForm(Quote.objects.get(pk=key), request.POST, display_name(user))
            context = error.context | {
                "conflicts": form.conflicts() if "is_stale" in error.context else []
            }
            form.is_valid()
            return _editor(request, user, form, context)
    if not found.is_draft:
        return issued_page(request, user, found)
    return _editor(request, user, DraftForm(found, None, display_name(user)), {})


def _save(request: HttpRequest, user: User, key: int) -> HttpResponse:
    with drafts.editing(key) as draft:
        if "version" not in request.POST or is_stale(request.POST, draft.version):
            raise NotSavedError(is_stale=True)
        rows_before = text_limit.rows_of(draft)
        form = DraftForm(draft, request.POST, display_name(user))
        if not form.is_valid():
            raise NotSavedError
        form.save_lines()
        action, _, argument = request.POST.get("go", "save").partition(":")
        notices = [remedies.OTHER_CURRENCY] if form.currency_has_changed else []
        if action == "as-on-file":
            draft.own_letterhead = None
        try:
            onward = _add(request, draft, action) or line_actions.on_line(
                form, action, number_in(argument), notices
            )
            if action in remedies.REMEDIES:
                notices += remedies.mend(draft, action)
            drafts.refuse_negative_net(draft, list(draft.lines.all()))
            text_limit.refuse_excess(draft, rows_before)
        except QuoteRefusedError as error:
            raise NotSavedError(refusal=error.problems[""]) from None
    remedies.tell_of(request, notices)
    if action == "save" and not notices:
        base.tell(request, text("Saved."))
    if action == "duplicate":
        draft = drafts.duplicate(draft, user)
    return redirect(onward or _page_after(draft, action, argument))


def _add(request: HttpRequest, draft: Quote, action: str) -> str | None:
    # A pasted code is added whichever button is pressed, so that it is never dropped.
    code = as_seen(request.POST.get("code", ""))
    new = lines.code_lines(code, current_catalog(), asks=True) if code or action == "code" else []
    drafts.add_lines(draft, new + ([lines.text_line()] if action == "text" else []))
    return address("desk:quote", {}, draft.pk) + "#add" if action in ("code", "text") else None


def _page_after(draft: Quote, action: str, argument: str) -> str:
    if action == "size":
        in_hand = {DRAFT_IN_HAND: draft.pk}
        if draft.enquiry and draft.enquiry.answers and not draft.lines.exists():
            return address("result", {**answers_query(draft.enquiry.answers), **in_hand})
        return address("step", in_hand, "all")
    if action == "tiers":
        return address("desk:quote", {}, draft.pk) + f"#line{number_in(argument)}"
    if action == "customer":
        return address("desk:customer", {"quote": draft.pk}, draft.customer_id)
    if action == "give":
        return address("desk:give", {}, draft.pk)
    if action == "shaft":
        return address("desk:shaft", {"line": argument} if argument else {}, draft.pk)
    return address("desk:issue" if action == "issue" else "desk:quote", {}, draft.pk)


def _editor(
    request: HttpRequest, user: User, form: DraftForm, context: dict[str, Any]
) -> HttpResponse:
    catalog, book = current_catalog(), PriceBook(form.quote.currency, form.lines)
    rows, item_names = [], lines.option_item_names(catalog)
    found = checks.for_a_page(checks.Draft(form.quote, form.lines, catalog, user), Shown.DRAFT)
    for index, (line, line_form) in enumerate(zip(form.lines, form.line_forms, strict=True)):
        objections = [each for each in found if each.line == index]
        rows.append(
            Row(
                line,
                line_form,
                book.other_price(line),
                [item_names.get(item, item) for item in book.missing_items(line)],
                bool(line.sizing and line.sizing["revision"] != catalog.revision),
                any(each.remedy == "resize" for each in objections),
                objections=objections,
            )
        )
    faulty = form.faulty_fields if form.posted else []
    return base.page(
        request,
        "draft",
        context
        | {
            "catalog": catalog,
            "quote": form.quote,
            "head": form.head,
            "blocks": [list(each) for _, each in groupby(rows, lambda row: row.form.block.first)],
            "objections": [each for each in checks.concerning(user, found) if each.line is None],
            "errors": faulty,
            "totals": None if faulty else form.quote.totals(form.lines),
            "colleagues": base.colleagues(user),
        },
    )


@base.desk_view
def live_totals(request: HttpRequest, user: User, key: int) -> HttpResponse:
    """The totals of what is typed. Saves nothing."""
    form = DraftForm(get_object_or_404(access.quotes_of(user), pk=key), request.POST or None, "")
    is_valid = form.is_valid()
    context = {
        "quote": form.quote,
        "lines": form.lines,
        "is_valid": is_valid,
        "errors": form.faulty_fields,
        "totals": form.quote.totals(form.lines) if is_valid else None,
    }
    return base.page(request, "live_totals", context)
