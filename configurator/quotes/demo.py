"""A lived-in desk to try out. Every price and customer here is made up, and marked so."""

from decimal import Decimal

from django.contrib.auth.models import User
from django.db import transaction

from catalog.models import Company, Price, PriceList, ShaftMaterial, UnitType
from catalog.models.prices import option_names
from configurator.accounts.roles import ROLES, make_user, random_password
from configurator.quotes.drafting import drafts
from configurator.quotes.drafting.lines import code_line, resized, text_line
from configurator.quotes.enquiries import receiving
from configurator.quotes.issuing import finalising
from configurator.quotes.issuing.status import mark
from configurator.quotes.models import Enquiry, Quote
from configurator.services.examples import EXAMPLES
from configurator.services.live_catalog import current_catalog


@transaction.atomic
def fill_demo() -> dict[str, str]:
    """Fill it on the first start. Return the users' passwords, which are new on every start."""
    passwords = {role: random_password() for role in ROLES}
    for role, password in passwords.items():
        user = User.objects.filter(username=role).first() or make_user(
            role, role, email=f"{role}@example.com"
        )
        user.set_password(password)
        user.save()
    if not PriceList.objects.exists():
        _sample_prices()
        _sample_work(User.objects.get(username="agent"))
    return passwords


def _sample_prices() -> None:
    company = Company.objects.get()
    company.name, company.address = "Sample Drives", "Sample Street 1\n00000 Sample Town"
    company.email, company.tax_percent = "sales@example.com", Decimal(19)
    company.terms = "Sample terms: delivery ex works."
    company.terms_de = "Musterbedingungen: Lieferung ab Werk."
    company.payment_terms, company.payment_terms_de = "30 days net", "30 Tage netto"
    company.country = "DE"
    company.save()
    prices = PriceList.objects.create(currency="EUR", is_sample=True).prices
    for unit in UnitType.objects.all():
        for least, per_mm in ((1, 10), (10, 9)):
            prices.create(
                kind=Price.Kind.TYPE,
                unit_type=unit,
                min_quantity=least,
                amount=per_mm * unit.shaft_diameter_mm,
            )
    for option in option_names():
        prices.create(kind=Price.Kind.OPTION, option=option, amount=10)
    for material in ShaftMaterial.objects.all():
        for size_mm in set(UnitType.objects.values_list("shaft_diameter_mm", flat=True)):
            prices.create(
                kind=Price.Kind.SHAFT,
                material=material,
                shaft_diameter_mm=size_mm,
                amount=2 * size_mm,
            )


def _sample_work(agent: User) -> None:
    catalog = current_catalog()
    received: list[Enquiry] = []
    for letter, example in zip("ABCDEFGH", EXAMPLES, strict=False):
        selection = resized(example.answers, catalog)
        assert selection
        asked = receiving.Asked(
            contact="Purchasing",
            company=f"Sample Customer {letter}",
            email=f"customer-{letter.lower()}@example.com",
            phone="",
            quantity=4 * len(received) + 2,
            message="This is a sample enquiry.",
        )
        received.append(receiving.receive(asked, selection, key=letter))
    won, issued, _draft = (_sample_quote(enquiry, agent) for enquiry in received[:3])
    mark(finalising.issue(won.pk, by=agent).pk, Quote.Status.WON, by=agent)
    finalising.issue(issued.pk, by=agent)


def _sample_quote(enquiry: Enquiry, agent: User) -> Quote:
    with drafts.editing(receiving.quote_for(enquiry.pk, agent).pk) as quote:
        packing = text_line("Packing")
        packing.unit_price, packing.price_is_typed = Decimal(15), True
        drafts.add_lines(quote, [code_line("RS4-20-4R10", current_catalog()), packing])
        for line in quote.lines.exclude(axis=""):
            line.axis_name = "Sample axis"
            line.save()
        quote.delivery_time = "Sample: four weeks"
    return quote
