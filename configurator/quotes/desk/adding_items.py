"""Adding a spare from its public page, or a visitor's whole project, to a quote."""

from dataclasses import replace
from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.utils.translation import gettext_lazy as _

from catalog.models.prices import MAX_QUANTITY
from configurator.quotes.desk import base
from configurator.quotes.desk.adding import AddSizingForm
from configurator.quotes.desk.customer_forms import suggested_names
from configurator.quotes.desk.draft_forms import count_field
from configurator.quotes.drafting import drafts
from configurator.quotes.drafting.item_lines import item_lines
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Quote
from configurator.services.language.wording import current_wording
from configurator.services.live_catalog import current_catalog
from configurator.services.projects import keeping
from configurator.services.projects.items import Item, item_in, most_sets
from configurator.sizing.basics.text import text


class _AddItemsForm(AddSizingForm):
    def __init__(self, request: HttpRequest, user: User, items: list[Item]) -> None:
        super().__init__(request, user)
        del self.fields["name"]
        label = _("How many times the whole project") if items[0].name else _("Quantity")
        self.fields["axes"] = count_field(label, most_sets(items, MAX_QUANTITY))
        # These only add. They never take the place of a line that was reopened.
        target: Any = self.fields["target"]
        target.choices = [choice for choice in target.choices if not choice[0].partition(":")[2]]
        self.initial = {"target": target.choices[0][0], "axes": request.GET.get("quantity") or 1}


def _items_in(request: HttpRequest) -> list[Item]:
    catalog = current_catalog()
    if project := keeping.opened(request.GET.get("project_key", "")):
        return keeping.items_of(project, catalog)
    return list(filter(None, [item_in(request.GET, catalog)]))


@base.desk_view
def add_items(request: HttpRequest, user: User) -> HttpResponse:
    if not (items := _items_in(request)):
        raise QuoteRefusedError(text("There is nothing to add. Open the spare or project again."))
    form = _AddItemsForm(request, user, items)
    if form.is_valid():
        try:
            return redirect("desk:quote", _added(items, user, form).pk)
        except QuoteRefusedError as error:
            form.add_error("target", current_wording().say(error.problems[""]))
    shown = [item.shown for item in items]
    context = {"form": form, "items": shown, "customers": suggested_names(user)}
    return base.page(request, "add_sizing", context)


@transaction.atomic
def _added(items: list[Item], user: User, form: _AddItemsForm) -> Quote:
    target, sets = form.cleaned_data["target"], form.cleaned_data["axes"]
    lines = item_lines([replace(item, quantity=item.quantity * sets) for item in items])
    if target == "new":
        return drafts.create_draft(form.picked_customer(), user, lines)
    with drafts.editing(int(target.removesuffix(":"))) as quote:
        drafts.add_lines(quote, lines)
    return quote
