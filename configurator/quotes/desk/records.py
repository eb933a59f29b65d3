"""What the desk notes about an issued quote. None of it reaches the customer."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext

from catalog.pasted_forms import ReadsPastedText
from configurator.quotes.models import Quote

_OUTCOME_FIELDS: dict[str, str] = {
    Quote.Status.WON: "order_number",
    Quote.Status.LOST: "lost_reason",
}


class _RecordForm(ReadsPastedText, forms.ModelForm[Quote]):
    pass


def record_forms(
    quote: Quote, posted: QueryDict | None = None
) -> dict[str, forms.ModelForm[Quote]]:
    """One for the internal note, and one for the outcome once there is one. Each has one field."""
    fields = {"note": "internal_note", "outcome": _OUTCOME_FIELDS.get(quote.status)}
    widgets: dict[str, Any] = {"internal_note": forms.Textarea({"rows": 2})}
    hints = {"internal_note": gettext("Never printed or mailed.")}
    return {
        purpose: forms.modelform_factory(
            Quote, _RecordForm, fields=[field], widgets=widgets, help_texts=hints
        )(posted if posted and field in posted else None, instance=quote)
        for purpose, field in fields.items()
        if field
    }
