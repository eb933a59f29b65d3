"""What a new site still lacks, worked out from its present state."""

from collections.abc import Iterator
from dataclasses import dataclass, field

from django.conf import settings
from django.contrib.auth.models import User
from django.urls import reverse

from catalog.models import Company, Price
from configurator.accounts.roles import MANAGE_DESK, USE_DESK, users_who_may
from configurator.models import OutgoingMail
from configurator.quotes.models.stored_json import Sender
from configurator.sizing.basics.text import Text, text

_SHIPPED_NAME = "Ringdrive"


@dataclass(frozen=True)
class Step:
    """In English, like the admin that shows it."""

    title: str
    why: str
    links: dict[str, str] = field(default_factory=dict)
    variables: tuple[str, ...] = ()


def missing_for_issuing(printed: Sender | None = None) -> list[Text]:
    """A warning where a quote, as `printed` or else if issued now, does not say whom it is from."""
    company = (
        Company(name=printed["name"], address=printed["address"]) if printed else Company.current()
    )
    if not _names_itself(company):
        return [
            text(
                "The company's name or address is missing from the company settings, "
                "so the quote does not say in full whom it is from."
            )
        ]
    return []


def _names_itself(company: Company) -> bool:
    return company.name.strip() not in ("", _SHIPPED_NAME) and bool(company.address.strip())


def _sales_is_known(company: Company) -> bool:
    return bool(company.sales_email) or users_who_may(MANAGE_DESK).exclude(email="").exists()


def enquiries_reach_nobody() -> bool:
    company = Company.current()
    if not (settings.MAIL_SERVER_IS_GIVEN and (company.email or _sales_is_known(company))):
        return True
    notices = OutgoingMail.objects.filter(key__startswith="enquiry ", key__endswith=" sales")
    latest = notices.only("last_error").last()
    return bool(latest and latest.last_error and not latest.deliveries.filter(status="sent"))


def open_steps(user: User | None = None) -> list[Step]:
    """In the order in which to take them; with a user, those that they may take."""
    steps = [*_company_steps()] if user is None or user.has_perm("catalog.change_company") else []
    if user is None or user.is_superuser:
        steps += _site_steps()
    if user is None or user.has_perm("catalog.change_price"):
        steps += _price_steps()
    return steps


def _company_steps() -> Iterator[Step]:
    company = Company.current()
    page = (
        reverse("admin:catalog_company_change", args=[company.pk])
        if company.pk
        else reverse("admin:catalog_company_add")
    )
    if not _names_itself(company):
        yield Step(
            "Company",
            "Quotes must say whom they are from.",
            {"Enter your name and address": f"{page}#id_name"},
        )
    if not (company.tax_percent or company.charges_no_tax):
        yield Step(
            "Tax",
            "Quotes add no tax.",
            {"Enter the rate, or confirm that 0 is right": f"{page}#id_tax_percent"},
        )
    if not (company.terms.strip() or company.payment_terms):
        yield Step(
            "Terms",
            "Quotes name no terms of payment or delivery.",
            {"Enter your payment terms, and your other terms": f"{page}#id_payment_terms"},
        )
    if not _sales_is_known(company):
        yield Step(
            "Sales address",
            "No address is set for new enquiries.",
            {"Enter the sales address": f"{page}#id_sales_email"},
        )


def _site_steps() -> Iterator[Step]:
    if not settings.MAIL_SERVER_IS_GIVEN:
        yield Step(
            "Mail",
            "No mail leaves this site: no enquiry, quote or password reset. "
            "Set these in the server's environment, restart, and send a test mail from here:",
            variables=(
                "RINGDRIVE_EMAIL_URL=smtp+tls://user:password@host:587",
                "RINGDRIVE_EMAIL_FROM=sales@example.com",
            ),
        )
    elif not OutgoingMail.objects.filter(status=OutgoingMail.Status.SENT).exists():
        yield Step(
            "Mail",
            "A mail server is set, but it has not taken a mail yet.",
            {"Send a test mail": reverse("admin:configurator_outgoingmail_test")},
        )
    if not settings.PUBLIC_URL_IS_GIVEN:
        yield Step(
            "Public address",
            f"Links in mails and PDFs lead to {settings.PUBLIC_URL}. Set your own address and, "
            "for https, that of your proxy in the server's environment, and restart:",
            variables=(
                "RINGDRIVE_PUBLIC_URL=https://drives.example.com",
                "RINGDRIVE_TRUSTED_PROXIES=127.0.0.1",
            ),
        )
    if not users_who_may(USE_DESK).exclude(is_superuser=True, first_name="", last_name="").exists():
        yield Step(
            "Users",
            "Add those who sell, as agents or managers. "
            "If you work alone, enter the name that signs your quotes.",
            {
                "Add a colleague": reverse("admin:auth_user_add"),
                "Enter your name": reverse("desk:tokens"),
            },
        )


def _price_steps() -> Iterator[Step]:
    if not Price.objects.filter(price_list__is_sample=False).exists():
        yield Step(
            "Prices",
            "No real price is on file, so agents must type each one.",
            {
                "Download the sheet of all types": reverse(
                    "admin:catalog_price_export", args=["xlsx"]
                ),
                "Import prices": reverse("admin:catalog_price_import"),
            },
        )
