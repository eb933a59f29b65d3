"""What every catalog page in the admin shares: history, and a second look before saving."""

from collections.abc import Callable
from contextlib import ExitStack, suppress
from functools import partial
from typing import Any, ClassVar

from django import forms
from django.contrib import messages
from django.core.exceptions import ObjectDoesNotExist, PermissionDenied, ValidationError
from django.db import models, transaction
from django.http import Http404, HttpRequest
from django.shortcuts import redirect
from simple_history.admin import SimpleHistoryAdmin

from catalog.admin.numbers import NUMBER_FIELDS
from catalog.admin.reviewed_form import ReviewedForm
from catalog.pasted_forms import PastedTextAdmin


class _OvertakenError(Exception):
    """A colleague has saved the row between its review and the transaction."""


def _atomic_once_saving(request: Any, view: Callable[[], Any]) -> Any:
    """`save_model` begins the transaction, so that the impact is worked out without a lock."""
    while True:
        # A form that was overtaken is reviewed again, and then asks about the colleague's change.
        with suppress(_OvertakenError), ExitStack() as request.saving:
            return view()


class CatalogAdmin(PastedTextAdmin, SimpleHistoryAdmin):  # type: ignore[misc]
    form = ReviewedForm
    save_on_top = True
    # The library's own list has an inline style, which our Content-Security-Policy forbids.
    object_history_list_template = "admin/history_list.html"
    change_form_template = "admin/reviewed_form.html"
    object_history_form_template = "admin/revert_form.html"
    fixed_once_saved: tuple[str, ...] = ()
    """Fields that addresses, codes or prices refer to."""
    formfield_overrides: ClassVar[dict[type, dict[str, Any]]] = {
        **NUMBER_FIELDS,
        models.TextField: {"widget": forms.Textarea({"rows": 3, "class": "vLargeTextField"})},
        models.URLField: {"assume_scheme": "https"},
    }

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return (*self.readonly_fields, *(self.fixed_once_saved if obj else ()))

    def changeform_view(
        self,
        request: HttpRequest,
        object_id: Any = None,
        form_url: str = "",
        extra_context: Any = None,
    ) -> Any:
        view = partial(self._changeform_view, request, object_id, form_url, extra_context)
        return _atomic_once_saving(request, view)

    def history_view(self, request: HttpRequest, object_id: str, extra_context: Any = None) -> Any:
        self._check_key(object_id)
        return super().history_view(request, object_id, extra_context)

    def history_form_view(self, request: HttpRequest, object_id: str, version_id: str) -> Any:
        self._check_key(object_id)
        if not version_id.isdecimal():
            raise Http404
        # The library would let somebody who may only view post a revert.
        if request.method == "POST" and not self.has_change_permission(request):
            raise PermissionDenied
        try:
            view = partial(super().history_form_view, request, object_id, version_id)
            return _atomic_once_saving(request, view)
        except ObjectDoesNotExist:
            messages.error(request, "This version refers to a deleted row. Bring that back first.")
            return redirect("admin:changes")

    def _check_key(self, object_id: str) -> None:
        try:
            self.opts.pk.to_python(object_id)
        except ValidationError:
            raise Http404 from None

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if saving := getattr(request, "saving", None):
            saving.enter_context(transaction.atomic())
            if change and isinstance(form, ReviewedForm) and form.is_overtaken():
                raise _OvertakenError
        if version := getattr(obj, "_history", None):
            obj._change_reason = f"Back to the version of {version.history_date:%Y-%m-%d %H:%M}"
        super().save_model(request, obj, form, change)


class KeptAdmin(CatalogAdmin):
    """For rows that saved addresses and quotes refer to, which must not be deleted."""

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False
