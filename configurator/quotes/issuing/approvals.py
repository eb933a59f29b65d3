"""Asking a manager to go beyond the discount limit, and their answer."""

from collections.abc import Iterable

from django.contrib.auth.models import User
from django.core.exceptions import PermissionDenied
from django.db import transaction
from django.db.models import QuerySet
from django.template.loader import render_to_string
from django.utils import timezone

from configurator.accounts.roles import MANAGE_DESK, display_name, users_who_may
from configurator.quotes.drafting.drafts import locked
from configurator.quotes.errors import QuoteRefusedError
from configurator.quotes.issuing.approved_figures import figures_of, worse_than
from configurator.quotes.models import Approval, Quote, QuoteLine
from configurator.quotes.pricing import discount_limit
from configurator.services.addresses import public_address
from configurator.services.language.wording import current_wording
from configurator.services.outbox import queue_mail
from configurator.sizing.basics.text import Sayable, Text, text

_WAITING, _APPROVED = Approval.Status.WAITING, Approval.Status.APPROVED


def waiting() -> QuerySet[Approval]:
    """A request ends by itself once its draft is issued."""
    return Approval.objects.filter(status=_WAITING, quote__status=Quote.Status.DRAFT)


def open_excesses(
    quote: Quote, lines: list[QuoteLine], *, in_brief: bool = False
) -> dict[str, Sayable]:
    """Returns what goes beyond the limit, unless an approval still holds."""
    found = discount_limit.excesses(quote, lines, in_brief=in_brief)
    approved = quote.approvals.filter(status=_APPROVED) if found and quote.pk else ()
    holds = any(a.figures and not any(worse_than(a.figures, quote, lines)) for a in approved)
    return {} if holds else found


def state_in_words(quote: Quote, lines: list[QuoteLine]) -> tuple[Text, bool] | None:
    """Returns how the latest request stands, and whether it has come to nothing."""
    latest = quote.approvals.select_related("asked_by", "decided_by").last()
    if latest is None:
        return None
    if latest.decided_by is None:
        day = current_wording().date(timezone.localdate(latest.asked_at))
        name = display_name(latest.asked_by)
        return text("{name} asked a manager on {day}.", name=name, day=day), False
    if not open_excesses(quote, lines):
        return (_answer(latest), False) if latest.figures else None
    if not latest.figures:
        return _answer(latest), True
    void = text(
        "The approval of {name} no longer holds. {changes}",
        name=display_name(latest.decided_by),
        changes=" ".join(map(current_wording().say, worse_than(latest.figures, quote, lines))),
    )
    return void, True


def _answer(request: Approval) -> Text:
    assert request.decided_by
    name = display_name(request.decided_by)
    if request.status == _APPROVED:
        answer = text("{name} has approved the prices.", name=name)
    else:
        answer = text("{name} has declined the prices.", name=name)
    if request.reason:
        return text("{answer} Reason: {reason}", answer=answer, reason=request.reason)
    return answer


def _draft_as_seen(quote_id: int, seen_version: int | None) -> Quote:
    quote = locked(quote_id)
    if not quote.is_draft:
        raise QuoteRefusedError(text("This quote has been issued meanwhile."))
    if seen_version not in (None, quote.version):
        raise QuoteRefusedError(text("The draft has changed meanwhile. Look at it again."))
    return quote


@transaction.atomic
def ask(quote_id: int, user: User, remark: str = "", seen_version: int | None = None) -> bool:
    """Returns whether a mail is queued for any manager."""
    quote = _draft_as_seen(quote_id, seen_version)
    lines = list(quote.lines.all())
    if not (excesses := open_excesses(quote, lines, in_brief=True)):
        raise QuoteRefusedError(text("This draft needs no approval."))
    if waiting().filter(quote=quote).exists():
        raise QuoteRefusedError(text("A manager has been asked already."))
    request = quote.approvals.create(asked_by=user, remark=remark)
    subject = text("{quote} needs your approval", quote=str(quote))
    asks = text("{name} asks you to approve these prices.", name=display_name(user))
    paragraphs = [asks, remark, *excesses.values()]
    return _mail(request, users_who_may(MANAGE_DESK), user, subject, paragraphs)


@transaction.atomic
def decide(
    quote_id: int, user: User, *, approves: bool, reason: str = "", seen_version: int | None = None
) -> None:
    """An approval is for the draft as it is now, which may differ from when it was asked."""
    if not user.has_perm(MANAGE_DESK):
        raise PermissionDenied
    quote = _draft_as_seen(quote_id, seen_version)
    if (request := waiting().filter(quote=quote).first()) is None:
        raise QuoteRefusedError(text("This request has been answered meanwhile."))
    if not (approves or reason):
        raise QuoteRefusedError(text("Say why you decline, so that the agent can go on."))
    request.status = _APPROVED if approves else Approval.Status.DECLINED
    request.decided_by, request.decided_at, request.reason = user, timezone.now(), reason
    request.figures = figures_of(quote, list(quote.lines.all())) if approves else None
    request.save()
    subject = text("{quote} is approved", quote=str(quote))
    if not approves:
        subject = text("{quote} is declined", quote=str(quote))
    _mail(request, [quote.owner or request.asked_by], user, subject, [_answer(request)])


def _mail(
    request: Approval, to: Iterable[User], by: User, subject: Text, paragraphs: list[Sayable]
) -> bool:
    if recipients := [user.email for user in to if user.email and user.is_active]:
        context = {
            "quote": request.quote,
            "paragraphs": filter(None, paragraphs),
            "link": public_address("desk:issue", {}, request.quote_id),
        }
        queue_mail(
            key=f"approval {request.pk} {request.status}",
            topic=f"approval {request.quote_id}",
            recipients=recipients,
            subject=current_wording().say(subject),
            body=render_to_string("mail/approval.txt", context),
            reply_to=by.email,
        )
    return bool(recipients)
