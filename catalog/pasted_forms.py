"""Forms and admin pages that read pasted text as it looks."""

from typing import Any

from django import forms
from django.core.validators import validate_email

from catalog.mail_addresses import one_address, validate_address
from catalog.pasted_text import as_seen, search_text, searchable


class AddressInput(forms.TextInput):
    """Not `type="email"`, where a browser may rewrite an international domain or refuse a paste."""

    def __init__(self, attrs: dict[str, Any] | None = None) -> None:
        plain = {"inputmode": "email", "autocapitalize": "none", "spellcheck": "false"}
        super().__init__(plain | (attrs or {}))

    def value_from_datadict(self, data: Any, files: Any, name: str) -> Any:
        typed = super().value_from_datadict(data, files, name)
        return typed and one_address(typed)


class ReadsPastedText(forms.BaseForm):
    """One-line texts lose their invisible characters. Passwords and longer texts stay as typed."""

    def __init__(self, *args: Any, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        for field in self.fields.values():
            if isinstance(field, forms.EmailField):
                field.widget = AddressInput(field.widget.attrs)
                others = [check for check in field.validators if check != validate_email]
                field.validators = [validate_address, *others]
            elif type(field) is forms.CharField:
                field.widget.attrs.setdefault("dir", "auto")

    def full_clean(self) -> None:
        typed = {
            key: self.data[key]
            for name, field in self.fields.items()
            if isinstance(field.widget, forms.TextInput)
            and isinstance(self.data.get(key := self.add_prefix(name)), str)
        }
        if changed := {key: seen for key in typed if (seen := as_seen(typed[key])) != typed[key]}:
            data: Any = self.data.copy()  # type: ignore[attr-defined]
            for key, seen in changed.items():
                data[key] = seen
            self.data = data
        super().full_clean()


class PastedTextAdmin:
    """For a `ModelAdmin` of a small table, since its search reads every row."""

    def get_form(self, *args: Any, **kwargs: Any) -> Any:
        form = super().get_form(*args, **kwargs)  # type: ignore[misc]
        reading = type(form.__name__, (ReadsPastedText, form), {})
        reading.base_fields = form.base_fields  # type: ignore[attr-defined]
        return reading

    def get_search_results(self: Any, request: Any, queryset: Any, search_term: str) -> Any:
        words = searchable(*search_term.replace('"', " ").split()).split()
        fields = [name.lstrip("=^") for name in self.get_search_fields(request)]
        if not words or not fields:
            return queryset, False
        texts = (
            (key, search_text(*filter(None, values)))
            for key, *values in queryset.values_list("pk", *fields)
        )
        keys = [key for key, text in texts if all(word in text for word in words)]
        return queryset.filter(pk__in=keys), False
