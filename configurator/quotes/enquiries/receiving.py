"""Receiving an enquiry, and turning it into a draft."""

import hashlib
import secrets
from dataclasses import asdict, dataclass, replace
from typing import Any

from django.contrib.auth.models import User
from django.db import IntegrityError, transaction
from django.template.loader import render_to_string

from catalog.models import Company
from configurator.accounts.roles import MANAGE_DESK, users_who_may
from configurator.models import Project
from configurator.quotes.customers import matching
from configurator.quotes.customers.spelling import begin_alike
from configurator.quotes.drafting.drafts import create_draft
from configurator.quotes.drafting.item_lines import item_lines
from configurator.quotes.drafting.lines import axis_lines, resized
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.models import Customer, Enquiry, Quote, QuoteLine
from configurator.quotes.models.stored_json import EnquiryResult
from configurator.services.addresses import answers_query, public_address, wording_query
from configurator.services.language.wording import current_wording, speaking, wording_for
from configurator.services.live_catalog import current_catalog
from configurator.services.outbox import queue_mail
from configurator.services.projects.items import Item, ShownItem, read_item
from configurator.services.results.reports import Report
from configurator.services.results.result_json import keep_motor_trouble, selection_json
from configurator.sizing.asking.move_questions import without_move_names
from configurator.sizing.basics.catalog import Catalog
from configurator.sizing.basics.text import text
from configurator.sizing.selection import Selection

# Without characters that are mistaken for each other on the phone.
_REFERENCE_CHARACTERS = "23456789ACDEFHJKMNPQRTUVWXY"


@dataclass(frozen=True)
class Asked:
    contact: str
    company: str
    email: str
    phone: str
    quantity: int
    message: str
    country: str = ""
    address: str = ""


def submission_key(form_token: str, asked: Asked, selection: Selection | list[Item]) -> str:
    """A second click gives the same key; a corrected form gives another."""
    if isinstance(selection, Selection):
        about: object = selection.application.answers
    else:
        about = [(item.name, item.quantity, item.source) for item in selection]
    return hashlib.sha256(repr((form_token, asdict(asked), about)).encode()).hexdigest()


def receive(asked: Asked, selection: Selection, key: str) -> Enquiry:
    """Store the enquiry together with its two mails, once."""
    wording, subject = current_wording(), selection.subject
    rows = [
        [wording.say(row.label), wording.say(row.value)] for row in Report(selection).answer_rows
    ]
    result: EnquiryResult = {**selection_json(selection, wording), "answer_rows": rows}
    for stored, candidate in zip(result["candidates"], selection.candidates, strict=True):
        keep_motor_trouble(stored, candidate)
    about = {
        "answers": selection.application.answers,
        "result": result,
        "type_name": subject.unit.name if subject else "",
        "codes": ", ".join(line.code for line in subject.order) if subject else "",
    }
    query = answers_query(without_move_names(selection.application.answers))
    return _received(asked, key, about, public_address("result", query | wording_query(wording)))


def receive_items(asked: Asked, items: list[Item], key: str, project: Project | None) -> Enquiry:
    """Stores an enquiry for a spare, for a project's items, or with none for a plain message."""
    about = {
        "answers": {},
        "result": {"catalog_revision": current_catalog().revision},
        "items": [replace(item, quantity=item.quantity * asked.quantity).shown for item in items],
        "project_name": project.name if project else "",
    }
    wording = wording_query(current_wording())
    link = public_address("project", wording, project.key) if project else ""
    return _received(asked, key, about, link)


def _received(asked: Asked, key: str, about: dict[str, Any], link: str) -> Enquiry:
    try:
        with transaction.atomic():
            enquiry = _stored(asked, key, about)
            _queue_mails(enquiry, link)
            return enquiry
    except IntegrityError:
        return Enquiry.objects.get(submission_key=key)


def _stored(asked: Asked, key: str, about: dict[str, Any]) -> Enquiry:
    wording = current_wording()
    contact = {
        "name": asked.company or asked.contact,
        "contact": asked.contact if asked.company else "",
        "email": asked.email,
        "phone": asked.phone,
        "language": wording.language,
    }
    # A visitor's words never overwrite a customer that we know. With only the name or only the
    # email in common, they make a new one for the same agent, who can tell who it is.
    agent = matching.agent_for(contact["name"], asked.email)
    same = matching.same_as(contact["name"], asked.email)
    known = same.filter(owner=agent).first() or same.first()
    enquiry = Enquiry(
        **contact,
        reference="E-" + "".join(secrets.choice(_REFERENCE_CHARACTERS) for _ in range(8)),
        submission_key=key,
        owner=agent,
        country=asked.country,
        address=asked.address,
        quantity=asked.quantity,
        message=asked.message,
        unit_system=wording.unit_system,
        **about,
    )
    if known is None:
        known = customer_from(enquiry)
        known.save()
    enquiry.customer = known
    enquiry.save()
    return enquiry


def customer_from(enquiry: Enquiry) -> Customer:
    """Returns the new customer that the enquiry describes, unsaved."""
    said = ("name", "contact", "email", "phone", "address", "country", "language", "unit_system")
    return Customer(owner=enquiry.owner, **{name: getattr(enquiry, name) for name in said})


def _queue_mails(enquiry: Enquiry, link: str) -> None:
    company, wording = Company.current(), current_wording()
    # Only what we computed: a stranger's address must not be made to carry a visitor's words.
    confirmation = {
        "reference": enquiry.reference,
        "order": enquiry.order,
        "company": company.name,
        "link": link,
        "is_project": bool(enquiry.items),
    }
    topic = f"enquiry {enquiry.pk}"
    queue_mail(
        key=f"{topic} confirmation",
        topic=topic,
        recipients=[enquiry.email],
        subject=wording.say(text("Your enquiry {reference}", reference=enquiry.reference)),
        body=render_to_string("mail/enquiry_confirmation.txt", confirmation),
        reply_to=company.sales_email or company.email,
    )
    with speaking(wording_for()) as english:
        context = {"enquiry": enquiry, "link": public_address("desk:enquiry", {}, enquiry.pk)}
        queue_mail(
            key=f"{topic} sales",
            topic=topic,
            recipients=_sales_recipients(enquiry, company),
            subject=english.say(text("New enquiry {reference}", reference=enquiry.reference)),
            body=render_to_string("mail/enquiry_for_sales.txt", context),
            reply_to=enquiry.email,
        )


def _sales_recipients(enquiry: Enquiry, company: Company) -> list[str]:
    """Its agent and the sales address; without either the managers, or else the company."""
    agent_email = enquiry.owner.email if enquiry.owner else ""
    first = list(dict.fromkeys(filter(None, [agent_email, company.sales_email])))
    managers = users_who_may(MANAGE_DESK).exclude(email="").values_list("email", flat=True)
    return first or list(managers) or list(filter(None, [company.email]))


@transaction.atomic
def take_over(enquiry_id: int, user: User) -> Enquiry:
    enquiry = Enquiry.objects.select_for_update().get(pk=enquiry_id)
    if enquiry.owner_id is None:
        enquiry.owner = user
        enquiry.save(update_fields=["owner"])
        Customer.objects.filter(pk=enquiry.customer_id, owner=None).update(owner=user)
    elif enquiry.owner_id != user.pk and not user.has_perm(MANAGE_DESK):
        raise QuoteRefusedError(text("A colleague has just taken this over."))
    return enquiry


@transaction.atomic
def quote_for(enquiry_id: int, user: User) -> Quote:
    """A draft of the type that the customer saw. A second click gives the same one."""
    enquiry = take_over(enquiry_id, user)
    if existing := enquiry.quotes.order_by("pk").last():
        return existing
    enquiry.mark(Enquiry.Status.QUOTED)
    return create_draft(
        enquiry.customer,
        enquiry.owner or user,
        _lines(enquiry),
        enquiry=enquiry,
        customer_reference=enquiry.project_name,
        **addressing(enquiry),
    )


def addressing(enquiry: Enquiry) -> dict[str, Any]:
    """Returns the fields by which a quote reaches the person who asked."""
    customer = enquiry.customer
    # Who names no company gives their own name as the customer's.
    is_a_person = not (enquiry.contact or begin_alike(enquiry.name, customer.name))
    place = {"address": enquiry.address, "country": enquiry.country}
    lacking = {name: said for name, said in place.items() if said and not getattr(customer, name)}
    is_abroad = customer.country and enquiry.country not in ("", customer.country)
    is_elsewhere = customer.address and enquiry.address.split() not in (
        [],
        customer.address.split(),
    )
    return {
        "contact": enquiry.name if is_a_person else enquiry.contact,
        "email": enquiry.email,
        "own_letterhead": None if is_abroad or is_elsewhere else lacking or None,
        "language": enquiry.language,
        # Metric is what a visitor gets without choosing, so it does not overrule the customer's.
        "unit_system": "us" if enquiry.unit_system == "us" else customer.unit_system,
    }


def _lines(enquiry: Enquiry) -> list[QuoteLine]:
    """None where there is no unit that could be built; the agent then starts from the sizing."""
    if not enquiry.answers:
        catalog = current_catalog()
        items = [_read_again(sent, catalog) for sent in enquiry.items if sent["source"]]
        with speaking(wording_for(enquiry.language, enquiry.unit_system)):
            return item_lines(items)
    selection = resized(enquiry.answers | {"type": enquiry.type_name or None}, current_catalog())
    try:
        return axis_lines(selection, enquiry.quantity) if selection else []
    except QuoteRefusedError:
        return []


def _read_again(sent: ShownItem, catalog: Catalog) -> Item:
    item = read_item(sent["source"], catalog, sent["name"], sent["quantity"])
    codes = [line["code"] for line in sent["order"]]
    if codes and codes != [line.code for line in item.order]:
        item.cautions.append(text("The enquiry named {codes}. This code differs.", codes=codes))
    return item
