"""A customer's form, and the field in which one is picked by name."""

from decimal import Decimal
from typing import Any, ClassVar

from django import forms
from django.contrib.auth.models import User
from django.core.exceptions import ValidationError
from django.utils.translation import gettext
from django.utils.translation import gettext_lazy as _

from catalog.countries import country_names
from catalog.models import Company
from catalog.pasted_forms import ReadsPastedText
from configurator.quotes import access
from configurator.quotes.customers import matching
from configurator.quotes.customers.spelling import spelling_key
from configurator.quotes.form_fields import TypedDecimalField
from configurator.quotes.models import Customer
from configurator.quotes.models.customers import DETAILS
from configurator.services.language.wording import current_wording

TERMS = (
    "language",
    "unit_system",
    "currency",
    "tax_treatment",
    "discount_percent",
    "payment_terms",
)
_SUGGESTED_NAMES, _OFFERED_NAMESAKES = 500, 20


def namesakes(name: str, user: User) -> list[Customer]:
    """Those of this name that the user may see. Refuses a name that only colleagues have."""
    if not spelling_key(name):
        raise ValidationError(forms.Field.default_error_messages["required"])
    everyones = matching.named(name)
    visible = list((everyones & access.customers_of(user))[:_OFFERED_NAMESAKES])
    if not visible and everyones.exists():
        raise ValidationError(
            gettext(
                "This name is taken by a colleague's customer. Ask a manager, "
                "or add the town if it is another company."
            )
        )
    return visible


def suggested_names(user: User) -> list[str]:
    recent = access.customers_of(user).filter(erased_at=None).order_by("-pk")
    return list(dict.fromkeys(recent.values_list("name", flat=True)[:_SUGGESTED_NAMES]))


def described(customer: Customer) -> str:
    """Enough to tell two of one name apart."""
    parts = (customer.name, customer.customer_number, customer.contact, customer.email)
    return " · ".join(filter(None, parts))


class PicksCustomer(ReadsPastedText, forms.Form):
    """`customer` takes a name in any spelling. Where several have it, the form asks which."""

    customer = forms.CharField(
        label=_("Customer"),
        help_text=_("Pick one of yours, or type a new name."),
        max_length=200,
        widget=forms.TextInput({"list": "customers", "autocomplete": "off"}),
    )

    def __init__(
        self, *args: Any, user: User, given: Customer | None = None, **kwargs: Any
    ) -> None:
        super().__init__(*args, **kwargs)
        self.user, self._given = user, given
        self._known: Customer | None = None
        if given:
            self.initial["customer"] = given.name

    def clean_customer(self) -> str:
        name: str = self.cleaned_data["customer"]
        if self._given and self._given.name_key == spelling_key(name) != "":
            self._known = self._given
        elif name:
            self._known = self._one_of(namesakes(name, self.user))
        return name

    def _one_of(self, known: list[Customer]) -> Customer | None:
        if len(known) < 2:
            return next(iter(known), None)
        choices = [(str(each.pk), described(each)) for each in known]
        which = forms.ChoiceField(
            label=_("Which one?"), choices=choices, widget=forms.RadioSelect, required=False
        )
        order = list(self.fields)
        order.insert(order.index("customer") + 1, "which")
        # A new dict, since Django is walking through the old one.
        self.fields = {name: self.fields.get(name, which) for name in order}
        for each in known:
            if str(each.pk) == self.data.get("which"):
                return each
        raise ValidationError(gettext("Several customers have this name. Choose one below."))

    def picked_customer(self) -> Customer:
        """A name that nobody has makes a new one."""
        return self._known or matching.find_or_create(
            self.user, name=self.cleaned_data["customer"], language=current_wording().language
        )


class CustomerForm(ReadsPastedText, forms.ModelForm[Customer]):
    country = forms.ChoiceField(label=_("Country"), required=False)
    is_another = forms.BooleanField(
        label=_("This is another customer of the same name"), required=False
    )

    class Meta:
        model = Customer
        fields = DETAILS
        field_classes: ClassVar = {"discount_percent": TypedDecimalField}
        widgets: ClassVar = {"address": forms.Textarea({"rows": 3})}

    def __init__(self, *args: Any, user: User | None = None, **kwargs: Any) -> None:
        super().__init__(*args, **kwargs)
        self.user = user
        self.namesakes: list[Customer] = []
        country: Any = self.fields["country"]
        country.choices = [("", "–"), *country_names(current_wording().language).items()]
        self.fields["currency"].widget.attrs["placeholder"] = Company.current().currency
        # A program that posts the first fields only leaves these as they are.
        for name in ("unit_system", "tax_treatment", "discount_percent"):
            self.fields[name].required = name != "discount_percent" and (
                not self.is_bound or name in self.data
            )

    @property
    def who(self) -> list[forms.BoundField]:
        return [self[name] for name in DETAILS if name not in TERMS]

    @property
    def terms(self) -> list[forms.BoundField]:
        return [self[name] for name in TERMS]

    def clean_name(self) -> str:
        name: str = self.cleaned_data["name"]
        if self.user and not self.instance.name_key == spelling_key(name) != "":
            self.namesakes = namesakes(name, self.user)
        if self.namesakes and not self.data.get("is_another"):
            raise ValidationError(gettext("A customer of this name exists already."))
        return name

    def clean_currency(self) -> str:
        return str(self.cleaned_data["currency"]).upper()

    def clean_discount_percent(self) -> Decimal:
        if "discount_percent" not in self.data:
            return self.instance.discount_percent
        return self.cleaned_data["discount_percent"] or Decimal(0)
