"""A model's fields and their values, as the desk words them."""

from decimal import Decimal
from typing import Any

from django.db.models import Model
from django.utils.translation import gettext

from catalog.countries import country_names
from configurator.quotes.form_fields import TypedDecimalField
from configurator.services.language.wording import current_wording


def label_of(model: type[Model], field: str) -> str:
    found: Any = model._meta.get_field(field)
    return gettext("Agent") if field == "owner" else str(found.verbose_name)


def shown_value(model: type[Model], field: str, value: Any) -> str:
    """As the form shows it."""
    found: Any = model._meta.get_field(field)
    if isinstance(value, Decimal):
        return str(TypedDecimalField().prepare_value(value))
    names = (
        country_names(current_wording().language)
        if field == "country"
        else dict(found.choices or ())
    )
    return "–" if value == "" else str(names.get(value, value))
