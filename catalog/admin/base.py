"""What every catalog page in the admin shares: history, and a second look before saving."""

import copy
import hashlib
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import PermissionDenied, ValidationError
from django.db import models, transaction
from django.http import Http404, HttpRequest
from django.template.loader import render_to_string
from simple_history.admin import SimpleHistoryAdmin

from catalog import review


class ReviewedForm(forms.ModelForm[Any]):
    """Holds back an implausible or far-reaching change until the editor has confirmed it."""

    shows_impact: ClassVar[bool] = False

    def full_clean(self) -> None:
        super().full_clean()
        if not self.is_bound or self.errors:
            return
        stored = type(self.instance).objects.filter(pk=self.instance.pk).first()
        warnings = review.implausible([(stored, self.instance)])
        impact = review.impact(self._save_a_copy) if self.shows_impact else []
        # Tied to these very values, so that a further edit is looked at afresh.
        seen = hashlib.sha256(repr((self.cleaned_data, warnings, impact)).encode()).hexdigest()
        if (warnings or impact) and self.data.get("confirmed") != seen:
            context = {
                "warnings": warnings,
                "impact": impact,
                "seen": seen,
                "shows_impact": self.shows_impact,
            }
            self.add_error(None, ValidationError(render_to_string("admin/confirm.html", context)))

    def add_error(self, field: str | None, error: Any) -> None:
        """A model may blame a field that this form shows read-only; that goes to the top."""
        if not hasattr(error, "error_dict"):
            super().add_error(field, error)
            return
        for name, errors in error.error_dict.items():
            super().add_error(name if name in self.fields else None, errors)

    def _save_a_copy(self) -> None:
        copy.deepcopy(self.instance).save()


class CatalogAdmin(SimpleHistoryAdmin):  # type: ignore[misc]
    form = ReviewedForm
    save_on_top = True
    # The library's own list has an inline style, which our Content-Security-Policy forbids.
    object_history_list_template = "admin/history_list.html"
    fixed_once_saved: tuple[str, ...] = ()
    """Fields that addresses, codes or prices refer to."""
    formfield_overrides: ClassVar[dict[type, dict[str, Any]]] = {
        models.TextField: {"widget": forms.Textarea({"rows": 3, "class": "vLargeTextField"})},
        models.URLField: {"assume_scheme": "https"},
    }

    def get_readonly_fields(self, request: HttpRequest, obj: Any = None) -> tuple[str, ...]:
        return (*self.readonly_fields, *(self.fixed_once_saved if obj else ()))

    def get_form(self, request: HttpRequest, obj: Any = None, **kwargs: Any) -> Any:
        form = super().get_form(request, obj, **kwargs)
        if version := getattr(obj, "_history", None):
            return _starting_from(version, form)
        return form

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
        with transaction.atomic():
            return super().history_form_view(request, object_id, version_id)

    def _check_key(self, object_id: str) -> None:
        try:
            self.opts.pk.to_python(object_id)
        except ValidationError:
            raise Http404 from None

    def save_model(self, request: HttpRequest, obj: Any, form: Any, change: bool) -> None:
        if version := getattr(obj, "_history", None):
            obj._change_reason = f"Back to the version of {version.history_date:%Y-%m-%d %H:%M}"
        super().save_model(request, obj, form, change)


class KeptAdmin(CatalogAdmin):
    """For rows that saved addresses and quotes refer to, which must not be deleted."""

    def has_delete_permission(self, request: HttpRequest, obj: Any = None) -> bool:
        return False


def _starting_from(version: Any, form: Any) -> Any:
    """A revert form that also brings back that version's many-to-many choices."""
    chosen = {
        field.name: list(
            getattr(version, field.name).values_list(field.m2m_reverse_name(), flat=True)
        )
        for field in version.instance_type._meta.many_to_many
    }

    def start(*args: Any, **kwargs: Any) -> Any:
        return form(*args, initial=chosen, **kwargs)

    return start
