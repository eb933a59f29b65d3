"""What the desk notes about an issued quote. None of it reaches the customer."""

from typing import Any

from django import forms
from django.http import QueryDict
from django.utils.translation import gettext

from catalog.pasted_forms import ReadsPastedText
from configurator.quotes.desk import stale
from configurator.quotes.field_words import label_of
from configurator.quotes.models import Quote
from configurator.quotes.reporting import search
from configurator.sizing.basics.text import text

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


def version(quote: Quote) -> str:
    """A mail that goes out changes nothing that the page's buttons depend on."""
    status = "open" if quote.status in Quote.AWAITING_ANSWER else quote.status
    ordered = sorted(quote.ordered["quantities"].items()) if quote.ordered else None
    notes = quote.internal_note, quote.order_number, quote.lost_reason
    return stale.version_of(status, *notes, ordered)


def save_records(quote: Quote, posted: QueryDict, *, changes_status: bool) -> None:
    """Saves all that was typed into the locked quote, or raises `NotSavedError`."""
    bound = [form for form in record_forms(quote, posted).values() if form.is_bound]
    fields = [name for form in bound for name in form.fields]
    conflicts = [
        text(
            "{label}: “{value}” cannot be saved any more.",
            label=label_of(Quote, name),
            value=typed[:200],
        )
        for name in _OUTCOME_FIELDS.values()
        if (typed := posted.get(name)) and name not in fields
    ]
    is_stale = stale.is_stale(posted, version(quote))
    if is_stale:
        conflicts += [each for form in bound for each in stale.conflicts(form)]
    if conflicts or (is_stale and changes_status):
        now = text("The quote's status is “{status}”.", status=quote.state_label)
        raise stale.NotSavedError(is_stale=True, conflicts=[now, *conflicts])
    if not all(form.is_valid() for form in bound):
        raise stale.NotSavedError
    if fields:
        quote.save(update_fields=fields)
        search.index(quote)
