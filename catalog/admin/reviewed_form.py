"""A second look before saving."""

import copy
import hashlib
from typing import Any, ClassVar

from django import forms
from django.core.exceptions import ValidationError
from django.db import models
from django.template.loader import render_to_string

from catalog import history, review
from catalog.keys import number_in


class ReviewedForm(forms.ModelForm[Any]):
    """Asks before a change that is implausible, far-reaching, or undoes somebody else's."""

    shows_impact: ClassVar[bool] = False

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self._reverted_to = getattr(self.instance, "_history", None)
        if self._reverted_to:
            # The library brings back a version's own fields only.
            for field in self.instance._meta.many_to_many:
                links = getattr(self._reverted_to, field.name)
                self.initial[field.name] = list(
                    links.values_list(field.m2m_reverse_name(), flat=True)
                )

    def full_clean(self) -> None:
        super().full_clean()
        if not self.is_bound or self.errors:
            return
        self._changes_reviewed = history.records_of(self.instance).count()
        stored = type(self.instance).objects.filter(pk=self.instance.pk).first()
        warnings = review.implausible([(stored, self.instance)])
        impact = review.impact(self._save_a_copy) if self.shows_impact else []
        undone = self._later_changes_undone(stored) if stored else []
        findings = (warnings, impact, undone)
        # Tied to these very values, so that a further edit is looked at afresh.
        seen = hashlib.sha256(repr((self.cleaned_data, findings)).encode()).hexdigest()
        if any(findings) and self.data.get("confirmed") != seen:
            context = {
                "undone": undone,
                "warnings": warnings,
                "impact": impact,
                "seen": seen,
                "shows_impact": self.shows_impact,
            }
            self.add_error(None, ValidationError(render_to_string("admin/confirm.html", context)))

    def is_overtaken(self) -> bool:
        """Locks the row, and returns whether it has changed since this form was reviewed."""
        list(type(self.instance).objects.select_for_update().filter(pk=self.instance.pk))
        return history.records_of(self.instance).count() != self._changes_reviewed

    @property
    def known_version(self) -> str:
        """The last change that the editor knows of: the newest, or the one to be reverted."""
        if self.is_bound:
            return str(self.data.get("known_version", ""))
        if self._reverted_to:
            record = history.next_change(self._reverted_to) or self._reverted_to
        else:
            record = history.records_of(self.instance).first()
        return str(record.pk) if record else ""

    def _later_changes_undone(self, stored: models.Model) -> list[history.Difference]:
        records = history.records_of(stored)
        known = records.filter(pk=number_in(self.known_version)).first()
        later = history.differences(known, records.first()) if known else []
        return [change for change in later if self._would_change(stored, change.field)]

    def _would_change(self, stored: models.Model, field: "models.Field[Any, Any]") -> bool:
        if field.many_to_many:
            return set(self.cleaned_data[field.name]) != set(getattr(stored, field.name).all())
        return bool(field.value_from_object(self.instance) != field.value_from_object(stored))

    def validate_unique(self) -> None:
        """Fixed fields too, since a deleted row may come back after a twin has been added."""
        try:
            self.instance.validate_unique(exclude=set(self.errors))
        except ValidationError as error:
            self.add_error(None, error)

    def add_error(self, field: str | None, error: Any) -> None:
        """A model may blame a field that this form shows read-only; that goes to the top."""
        if not hasattr(error, "error_dict"):
            super().add_error(field, error)
            return
        for name, errors in error.error_dict.items():
            super().add_error(name if name in self.fields else None, errors)

    def _save_a_copy(self) -> None:
        copy.deepcopy(self.instance).save()
