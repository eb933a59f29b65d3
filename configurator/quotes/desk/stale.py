"""Noticing a form that was opened before somebody else saved.

A form carries the `version` of what it shows, and its view compares that under the row's lock.
"""

import hashlib
from collections.abc import Iterator
from typing import Any

from django import forms
from django.http import QueryDict

from configurator.sizing.basics.text import Sayable, Text, text


class NotSavedError(Exception):
    """Leaves the transaction, so that the form is shown again with all that was typed."""

    def __init__(self, **context: Any) -> None:
        self.context = context


def version_of(*values: object) -> str:
    """Returns a version for values that have no counter of their own."""
    return hashlib.sha256(repr(values).encode()).hexdigest()[:16]


def is_stale(posted: QueryDict, version: object, field: str = "version") -> bool:
    """A program that sends no version is not checked."""
    return posted.get(field, str(version)) != str(version)


def conflicts(form: forms.BaseForm, within: str = "") -> Iterator[Text]:
    """Yields each saved value from which the form differs."""
    for field in (form[name] for name in form.changed_data if name in form.initial):
        label, saved = f"{within}, {field.label}" if within else str(field.label), _saved(field)
        if not saved:
            yield text("{label}: nothing is saved there.", label=label)
        # A browser sends other line breaks than a program does.
        elif str(saved).splitlines() != str(field.data).splitlines():
            yield text("{label}: the saved value is “{value}”.", label=label, value=saved)


def _saved(field: forms.BoundField) -> Sayable:
    value = field.field.prepare_value(field.initial)
    if isinstance(value, bool):
        return text("Yes") if value else text("No")
    return "" if value is None else str(dict(getattr(field.field, "choices", ())).get(value, value))
