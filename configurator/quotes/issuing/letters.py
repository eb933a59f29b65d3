"""The quote as a business letter, with its datasheets attached."""

import io
import json

from django.conf import settings
from django.contrib.auth.models import User
from django.template.loader import render_to_string
from django.utils import timezone
from pypdf import PdfWriter

from catalog.models import Company, PriceList
from configurator.quotes.drafting.line_remarks import remarks_of
from configurator.quotes.drafting.lines import resized
from configurator.quotes.issuing.layout import sections_of
from configurator.quotes.models import Quote, QuoteLine
from configurator.quotes.models.stored_json import Agent, FrozenFacts
from configurator.quotes.models.terms import TaxTreatment
from configurator.services.language.wording import speaking, wording_for
from configurator.services.orders.reading import read_order
from configurator.services.printing import datasheets
from configurator.services.printing.pdf import Job, render_pdf
from configurator.services.results.figures import dimension_rows, type_rows
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import Localized
from configurator.sizing.codes.reader import WrongCodeError, read_code

MAX_ATTACHMENTS = 20
_MOST_NAMED_POSITIONS = 8


def frozen_facts(quote: Quote, lines: list[QuoteLine], catalog: Catalog) -> FrozenFacts:
    """All that the letter shows and that lives outside the quote."""
    say, figures = wording_for().say, {}
    for code in {line.code for line in lines if line.code}:
        try:
            read = read_code(code, catalog)
        except WrongCodeError:
            continue
        unit = read.line.build.unit
        rows = (*type_rows(unit, read.family), *dimension_rows(unit))
        figures[unit.name] = {say(row.label): say(row.value) for row in rows}
    company, stored = catalog.company, Company.current()
    agent: Agent = {}
    if quote.owner:
        agent = {"name": quote.owner.get_full_name(), "email": quote.owner.email}
    return {
        "company": {
            "name": company.name,
            "address": company.address,
            "email": company.email,
            "phone": company.phone,
            "website": company.website,
            "legal_footer": company.legal_footer,
            "vat_id": stored.vat_id,
            "country": stored.country,
        },
        "customer": quote.letterhead(),
        "agent": agent,
        "catalog_revision": catalog.revision,
        "catalog_figures": figures,
        "is_sample": settings.DEMO
        or PriceList.objects.filter(pk=quote.currency, is_sample=True).exists(),
        "tax_wording": tax_wording(quote, stored),
    }


def tax_wording(quote: Quote, company: Company) -> str:
    """Why no tax is charged, in the company's words and the quote's language."""
    wordings: dict[str, Localized] = {
        TaxTreatment.INTRA_COMMUNITY: Localized(
            company.intra_community_wording, company.intra_community_wording_de
        ),
        TaxTreatment.REVERSE_CHARGE: Localized(
            company.reverse_charge_wording, company.reverse_charge_wording_de
        ),
        TaxTreatment.EXPORT: Localized(company.export_wording, company.export_wording_de),
    }
    return wording_for(quote.language).say(wordings.get(quote.tax_treatment, ""))


def _signers(lines: list[QuoteLine], company_name: str) -> dict[str, str]:
    """Who has acknowledged is printed as a real name or the company's, never as a user name."""
    stored = {line.acknowledged_by for line in lines} - {""}
    real_names: dict[str, str] = {}
    if stored:
        for user in User.objects.only("username", "first_name", "last_name"):
            real_names |= dict.fromkeys((user.username, user.get_full_name()), user.get_full_name())
    return {name: real_names.get(name) or company_name for name in stored}


def _distinct_units(
    quote: Quote, lines: list[QuoteLine], catalog: Catalog
) -> list[tuple[QuoteLine, list[int]]]:
    """One line for each datasheet, with its positions. A pair shares one, as equal lines do."""
    found: dict[str, tuple[QuoteLine, list[int]]] = {}
    for number, line in enumerate(lines, 1):
        if line.code and quote.attaches_datasheets:
            what = (
                line.sizing["answers"]
                if line.sizing
                else [line.code, remarks_of(line, "en", catalog)]
            )
            found.setdefault(json.dumps(what, sort_keys=True), (line, []))[1].append(number)
    return list(found.values())


def attachments(
    quote: Quote, lines: list[QuoteLine], catalog: Catalog, *, patient: bool
) -> list[bytes]:
    with speaking(wording_for(quote.language, quote.unit_system)):
        pages = (
            _datasheet_html(line, _in_short(numbers), catalog)
            for line, numbers in _distinct_units(quote, lines, catalog)[:MAX_ATTACHMENTS]
        )
        return [datasheets.to_pdf(html, catalog, patient=patient) for html in pages if html]


def _in_short(positions: list[int]) -> str:
    more = " …" if len(positions) > _MOST_NAMED_POSITIONS else ""
    return ", ".join(map(str, positions[:_MOST_NAMED_POSITIONS])) + more


def _datasheet_html(line: QuoteLine, positions: str, catalog: Catalog) -> str | None:
    if line.sizing:
        selection = resized(line.sizing["answers"], catalog)
        return datasheets.datasheet_html(selection, positions=positions) if selection else None
    try:
        read = read_order(line.code, catalog, remarks_of(line, "en", catalog))
    except WrongCodeError:
        return None
    return datasheets.type_sheet_html(read.line, read.family, catalog, positions=positions)


def letter_html(quote: Quote, lines: list[QuoteLine], facts: FrozenFacts, catalog: Catalog) -> str:
    with speaking(wording_for(quote.language)):
        units = _distinct_units(quote, lines, catalog)
        # Figures stay metric, as the parts are, but dates are written as in the attachments.
        dated = wording_for(quote.language, quote.unit_system).date
        context = {
            **facts,
            "company": {**facts["company"], "logo_png": bool(catalog.company.logo_png)},
            "quote": quote,
            "sections": sections_of(lines, _signers(lines, facts["company"]["name"])),
            "totals": quote.totals(lines),
            "language": quote.language,
            "date": dated(quote.issued_on or timezone.localdate()),
            "valid_until": quote.valid_until and dated(quote.valid_until),
            "attached": [(line.code, _in_short(at)) for line, at in units[:MAX_ATTACHMENTS]],
            "has_more_datasheets": len(units) > MAX_ATTACHMENTS,
        }
        return render_to_string("pdf/quote.html", context)


def letter_pdf(
    html: str,
    attached: list[bytes],
    catalog: Catalog,
    *,
    patient: bool,
    unit_system: str = "metric",
) -> bytes:
    """On the same paper as the datasheets."""
    job = Job(html, unit_system == "us", catalog.company.logo_png)
    letter = render_pdf(job, patient=patient, is_long=True)
    if not attached:
        return letter
    writer, buffer = PdfWriter(clone_from=io.BytesIO(letter)), io.BytesIO()
    for datasheet in attached:
        writer.append(io.BytesIO(datasheet), import_outline=False)
    writer.write(buffer)
    return buffer.getvalue()


def pdf_of(quote: Quote, catalog: Catalog) -> bytes:
    """The stored file of an issued quote, or a preview of a draft, marked as one."""
    if not quote.is_draft:
        return bytes(quote.document.pdf)
    lines = list(quote.lines.all())
    html = letter_html(quote, lines, frozen_facts(quote, lines, catalog), catalog)
    attached = attachments(quote, lines, catalog, patient=False)
    return letter_pdf(html, attached, catalog, patient=False, unit_system=quote.unit_system)
