"""Recognising a customer, and what a new quote takes from them."""

from typing import Any

from django.contrib.auth.models import User
from django.db import transaction
from django.db.models import QuerySet

from catalog.models import Company
from catalog.pasted_text import searchable
from configurator.accounts.roles import USE_DESK, users_who_may
from configurator.quotes.customers.spelling import begin_alike, core_name, email_key, spelling_key
from configurator.quotes.models import Customer, Quote
from configurator.quotes.reporting import search
from configurator.services.language.wording import wording_for
from configurator.sizing.basics.text import Localized


def named(name: str) -> QuerySet[Customer]:
    """Whoever's they are, the oldest first."""
    return _with_key("name_key", spelling_key(name))


def with_email(email: str) -> QuerySet[Customer]:
    return _with_key("email_key", email_key(email))


def _with_key(field: str, key: str) -> QuerySet[Customer]:
    return (
        Customer.objects.filter(**{field: key}).order_by("pk") if key else Customer.objects.none()
    )


def same_as(name: str, email: str) -> QuerySet[Customer]:
    return named(name).filter(email_key=email_key(email))


def alike(name: str, email: str) -> list[Customer]:
    """Returns those whose name differs only in its legal form, or starts alike at this domain."""
    if not (core := core_name(name)):
        return []
    domain = f"@{email.rpartition('@')[2]}".casefold()
    near = Customer.objects.filter(search_text__contains=searchable(core[0]), erased_at=None)
    return [
        each
        for each in near.order_by("pk")
        if core_name(each.name) == core
        or (each.email.casefold().endswith(domain) and begin_alike(each.name, name))
    ]


def agent_for(name: str, email: str) -> User | None:
    """Who looks after the best match: by name and email, else by email, else by a like name."""
    for known in (same_as(name, email), with_email(email), named(name)):
        if customer := known.filter(owner__in=users_who_may(USE_DESK)).first():
            return customer.owner
    agents = users_who_may(USE_DESK).in_bulk()
    return next((agents[c.owner_id] for c in alike(name, email) if c.owner_id in agents), None)


@transaction.atomic
def find_or_create(user: User, **fields: Any) -> Customer:
    """The user's own customer of this name and email. What is on file is never overwritten."""
    # Two calls at once must not both find nobody.
    User.objects.select_for_update().get(pk=user.pk)
    given = {name: value for name, value in fields.items() if value not in ("", None)}
    known = same_as(fields["name"], given.get("email", "")).filter(owner=user).first()
    if known is None:
        return Customer.objects.create(owner=user, **given)
    if news := _gaps_filled(known, given):
        vars(known).update(news)
        known.save()
        search.index_quotes_of(known)
    return known


def _gaps_filled(known: Customer, given: dict[str, Any]) -> dict[str, Any]:
    news = {name: value for name, value in given.items() if getattr(known, name) == ""}
    if known.quotes.filter(status=Quote.Status.DRAFT).exists():
        # Those drafts would get another addressee.
        news = {name: news[name] for name in news if name not in ("contact", "address")}
    address = given.get("address", known.address)
    is_elsewhere = "address" not in news and address.split() != known.address.split()
    is_abroad = known.country not in ("", given.get("country", known.country))
    # Another site's details do not belong beside the address or the country on file.
    return {} if is_elsewhere or is_abroad else news


def own_letterhead(customer: Customer, given: dict[str, Any]) -> dict[str, str] | None:
    """What a draft must keep for itself to be addressed as given."""
    on_file = customer.letterhead()
    own = {name: given[name] for name, value in on_file.items() if given.get(name, value) != value}
    if "address" in own and customer.address and "country" not in given:
        own["country"] = ""
    return own or None


def quote_defaults(customer: Customer, language: str = "") -> dict[str, Any]:
    """Returns the fields that a new quote takes from its customer, in their language or this."""
    company, language = Company.current(), language or customer.language
    return {
        "language": language,
        "currency": customer.currency or company.currency,
        "unit_system": customer.unit_system,
        "tax_treatment": customer.tax_treatment,
        "discount_percent": customer.discount_percent,
        "payment_terms": customer.payment_terms or usual_payment_terms(company, language),
    }


def usual_payment_terms(company: Company, language: str) -> str:
    return wording_for(language).say(Localized(company.payment_terms, company.payment_terms_de))
