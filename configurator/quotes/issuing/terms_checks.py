"""The checks of a draft's tax, terms and address. `checks.CHECKS` lists them."""

import re
from collections.abc import Iterator

from catalog.countries import country_names
from catalog.models import Company
from configurator.quotes.drafting import customer_terms
from configurator.quotes.issuing.objections import Draft, Objection
from configurator.quotes.models import QuoteLine
from configurator.quotes.models.terms import TaxTreatment
from configurator.quotes.pricing.tax import NEED_A_VAT_ID
from configurator.services.language.wording import current_wording
from configurator.sizing.basics.text import Text, text

_WHEN_TO_PAY = re.compile(
    r"(?i)\b(?:\d+\s*(?:days?|tagen?)\s+net(?:to)?|net(?:to)?\s+\d+(?![\d.,]*\s*(?:%|kg))"
    r"|(?:pay|zahl)\w*[^.\n]{0,30}?\d+\s*(?:days?|tagen?)|prepayment|vorkasse)\b"
)


def vat_id(draft: Draft) -> Iterator[Objection]:
    quote = draft.quote
    if quote.tax_treatment in NEED_A_VAT_ID and not quote.letterhead().get("vat_id"):
        message = text("An intra-Community supply needs the customer's VAT ID.")
        if quote.tax_treatment == TaxTreatment.REVERSE_CHARGE:
            message = text("Reverse charge needs the customer's VAT ID.")
        yield Objection(message, "customer.vat_id", remedy="customer")


def countries(draft: Draft) -> Iterator[Objection]:
    return (Objection(doubt, remedy="customer") for doubt in draft.sale.doubts())


def unknown_countries(draft: Draft) -> Iterator[Objection]:
    sale = draft.sale
    if sale.treatment == TaxTreatment.STANDARD:
        return
    if not sale.customer.area:
        message = text("Without the customer's country, the tax treatment cannot be checked.")
        yield Objection(message, remedy="customer")
    elif not sale.seller.area:
        message = text("Without the company's country, the tax treatment is not fully checked.")
        yield Objection(message, remedy="company")


def untaxed(draft: Draft) -> Iterator[Objection]:
    quote = draft.quote
    is_standard = quote.tax_treatment == TaxTreatment.STANDARD
    if is_standard and not quote.tax_percent and Company.current().tax_percent:
        yield Objection(text("The tax rate is 0, and the letter gives no reason for that."))


def _offer(draft: Draft) -> Text | None:
    has_goods = any(line.kind != QuoteLine.Kind.TEXT for line in draft.lines)
    return draft.sale.offer if has_goods else None


def goods_as_services(draft: Draft) -> Iterator[Objection]:
    if draft.quote.tax_treatment == TaxTreatment.REVERSE_CHARGE and (offer := _offer(draft)):
        message = text("Reverse charge is the wording for services. {offer}", offer=offer)
        yield Objection(message, remedy="exemption")


def exemption(draft: Draft) -> Iterator[Objection]:
    if draft.quote.tax_treatment != TaxTreatment.REVERSE_CHARGE and (offer := _offer(draft)):
        yield Objection(offer, remedy="exemption")


def _other_terms(draft: Draft, *, agreed: bool) -> Iterator[Objection]:
    changes, customer = draft.other_terms, draft.quote.customer
    if changes and agreed == any(customer_terms.is_agreed(each, customer) for each in changes):
        message = text(
            "The draft's terms are not the customer's. Taking theirs makes these changes. "
            "{changes}.",
            changes=customer_terms.in_words(changes),
        )
        yield Objection(message, remedy="terms")


def agreed_terms(draft: Draft) -> Iterator[Objection]:
    return _other_terms(draft, agreed=True)


def usual_terms(draft: Draft) -> Iterator[Objection]:
    return _other_terms(draft, agreed=False)


def payment(draft: Draft) -> Iterator[Objection]:
    own, general = draft.quote.payment_terms, draft.quote.terms
    if own and own.casefold() not in general.casefold() and (found := _WHEN_TO_PAY.search(general)):
        yield Objection(
            text(
                "The letter names payment twice: “{own}”, and in its terms “{general}”.",
                own=own,
                general=found[0],
            )
        )


def enquirers_place(draft: Draft) -> Iterator[Objection]:
    if not (enquiry := draft.quote.enquiry):
        return
    printed = draft.quote.letterhead()
    is_abroad = enquiry.country not in ("", printed["country"])
    if is_abroad or not _words_in(enquiry.address) <= _words_in(printed["address"]):
        country = country_names(current_wording().language).get(enquiry.country)
        place = ", ".join(filter(None, [*enquiry.address.splitlines(), country]))
        yield Objection(text("The enquiry gave another address: {place}.", place=place))


def _words_in(address: str) -> set[str]:
    return set(re.findall(r"\w+", address.casefold()))
