"""Where a business is for VAT, by its country and its VAT ID. Nothing is looked up online."""

from stdnum.eu import vat

from catalog.countries import country_names as country_names
from configurator.quotes.customers.spelling import plain_vat_id

NORTHERN_IRELAND = "XI"
_EU = frozenset(state.upper() for state in vat.MEMBER_STATES)
"""The EU's VAT area for goods, which takes in Northern Ireland."""


def is_in_eu(area: str) -> bool:
    return area in _EU


def issuer_of(vat_id: str) -> str:
    """Returns the EU state of a VAT ID whose form and check digits are right, else nothing."""
    plain = plain_vat_id(vat_id)
    # Greece's IDs start with EL. The library would also take GR.
    state = {"EL": "GR", "GR": ""}.get(plain[:2], plain[:2])
    return state if state in _EU and plain.isascii() and vat.is_valid(plain) else ""


def vat_area(country: str, vat_id: str) -> str:
    """Returns the country, or else the VAT ID's. It is empty where neither tells."""
    issuer = issuer_of(vat_id)
    if country == "GB" and plain_vat_id(vat_id).startswith(NORTHERN_IRELAND):
        return NORTHERN_IRELAND
    # For VAT, Monaco is a part of France.
    return {"MC": "FR"}.get(country, country) or issuer
