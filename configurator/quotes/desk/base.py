"""What every page of the desk shares: the gate, paging, and handing work to a colleague."""

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import wraps
from typing import Any, Concatenate, ParamSpec, TypeVar

from django.conf import settings
from django.contrib import messages
from django.contrib.auth.models import User
from django.contrib.auth.views import redirect_to_login
from django.core.exceptions import PermissionDenied
from django.db.models import Model, Q, QuerySet
from django.http import HttpRequest, HttpResponse, HttpResponseBase, HttpResponseNotAllowed
from django.shortcuts import redirect, render
from django.utils.cache import add_never_cache_headers

from catalog.keys import number_in
from configurator.accounts.roles import MANAGE_DESK, USE_DESK, users_who_may
from configurator.quotes.customers.countries import issuer_of
from configurator.quotes.customers.spelling import plain_vat_id
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote
from configurator.quotes.models.customers import Owned, searchable
from configurator.services.language.preferences import preferences, worded
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import Sayable, text

P = ParamSpec("P")
M = TypeVar("M", bound=Model)

PAGE_SIZE = 25


def desk_view(
    view: Callable[Concatenate[HttpRequest, User, P], HttpResponse],
) -> Callable[Concatenate[HttpRequest, P], HttpResponseBase]:
    """For agents and managers only. Unlike a visitor's, their language is remembered."""

    @wraps(view)
    def gated(request: HttpRequest, /, *args: P.args, **kwargs: P.kwargs) -> HttpResponse:
        if not isinstance(request.user, User):
            if getattr(request, "htmx", None):
                return render(request, "desk/signed_out.html")
            return redirect_to_login(request.get_full_path())
        if not request.user.has_perm(USE_DESK):
            raise PermissionDenied
        if request.method not in ("GET", "HEAD", "POST"):
            return HttpResponseNotAllowed(["GET", "HEAD", "POST"])
        try:
            response = view(request, request.user, *args, **kwargs)
        except QuoteRefusedError as error:
            for problem in error.problems.values():
                tell(request, problem, messages.ERROR)
            response = _after_refusal(request)
        if language := preferences(request).get("language"):
            response.set_cookie(
                settings.LANGUAGE_COOKIE_NAME, language, 365 * 86_400, samesite="Lax"
            )
        add_never_cache_headers(response)
        return response

    return worded(gated)


def _after_refusal(request: HttpRequest) -> HttpResponse:
    """Back to the quote that it was about if that is still there, else to the list."""
    match = re.match(r"/sales/quotes/([0-9]+)/", request.path)
    if match and Quote.objects.filter(pk=match[1]).exists():
        return redirect("desk:quote", match[1])
    return redirect("desk:inbox" if "/enquiries/" in request.path else "desk:quotes")


def page(
    request: HttpRequest,
    template: str,
    context: dict[str, Any],
    status: int = 200,
    *,
    is_part_of_sizing: bool = False,
) -> HttpResponse:
    """Programs may still pass `is_part_of_sizing`, which changes nothing."""
    form = context.get("form")
    frame = {"is_desk": True, "errors": form and form.errors}
    return render(request, f"desk/{template}.html", frame | context, status=status)


def tell(request: HttpRequest, what: Sayable, level: int = messages.SUCCESS) -> None:
    messages.add_message(request, level, current_wording().say(what))


def search_words(request: HttpRequest) -> list[str]:
    typed = request.GET.get("q", "")[:100]
    return searchable(*([plain_vat_id(typed)] if issuer_of(typed) else typed.split())).split()


def matching(request: HttpRequest, field: str) -> Q:
    """Every word of the search must stand in the field."""
    return Q(*(Q(**{f"{field}__contains": word}) for word in search_words(request)))


def owned_as_asked(request: HttpRequest, user: User, path: str = "") -> Q:
    owner = request.GET.get("owner", "")
    if not owner:
        return Q()
    return Q(**{f"{path}owner": {"me": user.pk, "nobody": None}.get(owner, number_in(owner))})


@dataclass(frozen=True)
class Slice:
    rows: Sequence[Any]
    older: str | None
    newer: str | None


def _following(rows: QuerySet[M, Any], key: int, field: str, *, falling: bool) -> list[Any] | None:
    """The rows that follow the one with this key; None if it is gone and its place unknown."""
    sign, past = ("-", "lt") if falling else ("", "gt")
    if key:
        beyond = Q(**{f"pk__{past}": key})
        if field != "pk":
            place = rows.model._base_manager.filter(pk=key).values_list(field, flat=True).first()
            if place is None:
                return None
            beyond = Q(**{f"{field}__{past}e": place}) & (Q(**{f"{field}__{past}": place}) | beyond)
        rows = rows.filter(beyond)
    return list(rows.order_by(f"{sign}{field}", f"{sign}pk")[: PAGE_SIZE + 1])


def slice_of(request: HttpRequest, rows: QuerySet[M, Any], order: str = "-pk") -> Slice:
    """A page of the rows. It is cut by key and never counted, so any page is as quick."""
    before, after = (number_in(request.GET.get(name, "")) for name in ("before", "after"))
    field, falling = order.removeprefix("-"), order.startswith("-")
    found = _following(rows, after or before, field, falling=falling != bool(after))
    if found is None:
        before = after = 0
        found = _following(rows, 0, field, falling=falling) or []
    has_more, shown = len(found) > PAGE_SIZE, found[:PAGE_SIZE]
    if after:
        shown.reverse()

    def beyond(name: str, row: Any) -> str:
        query = request.GET.copy()
        for old in ("before", "after"):
            query.pop(old, None)
        query[name] = str(row if isinstance(row, int) else row.pk)
        return f"?{query.urlencode()}"

    has_older, has_newer = (True, has_more) if after else (has_more, bool(before))
    return Slice(
        shown,
        beyond("before", shown[-1]) if shown and has_older else None,
        beyond("after", shown[0]) if shown and has_newer else None,
    )


def colleagues(user: User) -> QuerySet[User]:
    """Those to whom this user may hand work: none, unless they manage."""
    return users_who_may(USE_DESK) if user.has_perm(MANAGE_DESK) else User.objects.none()


def reassign(request: HttpRequest, user: User, row: Owned) -> None:
    if not user.has_perm(MANAGE_DESK):
        raise PermissionDenied
    wanted = request.POST.get("owner", "")
    row.owner = colleagues(user).filter(pk=number_in(wanted)).first()
    if wanted and row.owner is None:
        raise QuoteRefusedError(text("That user cannot use the sales desk."))
    row.save(update_fields=["owner"])
    tell(request, text("Reassigned."))
