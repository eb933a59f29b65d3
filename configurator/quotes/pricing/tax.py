"""Whether a tax treatment goes with where seller and customer are. Doubts never block."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Self

from catalog.models import Company
from configurator.quotes.customers.countries import NORTHERN_IRELAND, is_in_eu, issuer_of, vat_area
from configurator.quotes.customers.spelling import plain_vat_id
from configurator.quotes.models import Customer, Quote
from configurator.quotes.models.terms import TaxTreatment
from configurator.sizing.basics.text import Text, text

NEED_A_VAT_ID = (TaxTreatment.INTRA_COMMUNITY, TaxTreatment.REVERSE_CHARGE)
_OFFERS: dict[str | None, Text] = {
    TaxTreatment.INTRA_COMMUNITY: text(
        "Goods to a business in another EU state are an exempt intra-Community supply."
    ),
    TaxTreatment.EXPORT: text("Goods that leave the EU are an exempt export."),
}


@dataclass(frozen=True)
class Party:
    area: str
    vat_id: str

    @classmethod
    def of(cls, details: Mapping[str, Any]) -> Self:
        vat_id = details.get("vat_id", "")
        return cls(vat_area(details.get("country", ""), vat_id), vat_id)

    @property
    def is_outside_eu(self) -> bool:
        """This is false where the country is not known."""
        return bool(self.area) and not is_in_eu(self.area)


@dataclass(frozen=True)
class Sale:
    treatment: str
    seller: Party
    customer: Party

    @classmethod
    def of(cls, quote: Quote) -> Self:
        """An issued quote is judged by the details that it printed."""
        seller = quote.frozen["company"] if quote.frozen else vars(Company.current())
        return cls(quote.tax_treatment, Party.of(seller), Party.of(quote.addressee))

    @classmethod
    def to(cls, customer: Customer) -> Self:
        """Returns the sale that a new quote for this customer would be."""
        seller = Party.of(vars(Company.current()))
        return cls(customer.tax_treatment, seller, Party.of(customer.letterhead()))

    @property
    def is_at_home(self) -> bool:
        areas = {self.seller.area, self.customer.area}
        return areas == {"GB", NORTHERN_IRELAND} or self.seller.area == self.customer.area != ""

    @property
    def treatment_for_goods(self) -> str | None:
        """Returns the exemption that goods seem to have, if any."""
        seller, customer = self.seller, self.customer
        # Whoever charges no tax already is likely to sell from the EU.
        is_from_eu = is_in_eu(seller.area) or (not seller.area and self.treatment in NEED_A_VAT_ID)
        if self.is_at_home or not is_from_eu:
            return None
        if customer.is_outside_eu:
            return TaxTreatment.EXPORT
        is_business = issuer_of(customer.vat_id) not in ("", seller.area) or (
            self.treatment in NEED_A_VAT_ID and is_in_eu(customer.area)
        )
        return TaxTreatment.INTRA_COMMUNITY if is_business else None

    @property
    def offer(self) -> Text | None:
        """Says why goods would be exempt, unless they are treated so already."""
        suggested = self.treatment_for_goods
        return None if suggested == self.treatment else _OFFERS.get(suggested)

    def doubts(self) -> Iterator[Text]:
        if self.treatment != TaxTreatment.STANDARD:
            yield from self._of_the_countries()
            yield from self._of_the_vat_id()

    def _of_the_countries(self) -> Iterator[Text]:
        if self.is_at_home:
            yield text("The customer is in the company's own country, but no tax is charged.")
        elif self.treatment == TaxTreatment.EXPORT:
            if is_in_eu(self.customer.area) and not self.seller.is_outside_eu:
                yield text("An export leaves the EU, but the customer is in the EU.")
        elif self.customer.is_outside_eu:
            yield text("This tax treatment is for customers in the EU, but this one is outside it.")
        elif self.seller.is_outside_eu and self.treatment == TaxTreatment.INTRA_COMMUNITY:
            yield text(
                "This tax treatment is for sellers in the EU, but the company is outside it."
            )

    def _of_the_vat_id(self) -> Iterator[Text]:
        vat_id, issuer = self.customer.vat_id, issuer_of(self.customer.vat_id)
        if vat_id and plain_vat_id(vat_id) == plain_vat_id(self.seller.vat_id) != "":
            yield text("The customer's VAT ID is the company's own.")
        elif not vat_id or self.treatment not in NEED_A_VAT_ID or self.customer.is_outside_eu:
            return
        elif not issuer:
            yield text(
                "“{vat_id}” is no valid VAT ID of an EU state. Check its digits and its first two "
                "letters, which are EL for Greece and XI for Northern Ireland.",
                vat_id=vat_id,
            )
        elif issuer != self.customer.area:
            yield text("The customer's VAT ID is from another country than their address.")
