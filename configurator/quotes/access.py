"""Who sees what: an agent their own and the unassigned, a manager everything."""

from django.contrib.auth.models import User
from django.db.models import Exists, OuterRef, Q, QuerySet

from configurator.accounts.roles import MANAGE_DESK
from configurator.quotes.models import Customer, Enquiry, Quote


def open_to(user: User, path: str = "") -> Q:
    """The condition on a row's owner, reached through `path`."""
    if user.has_perm(MANAGE_DESK):
        return Q()
    return Q(**{f"{path}owner": user}) | Q(**{f"{path}owner": None})


def quotes_of(user: User) -> QuerySet[Quote]:
    return Quote.objects.filter(open_to(user))


def enquiries_of(user: User) -> QuerySet[Enquiry]:
    return Enquiry.objects.filter(open_to(user))


def customers_of(user: User) -> QuerySet[Customer]:
    """An agent sees and edits their own customers, the unassigned ones, and any customer for as
    long as one of its quotes or enquiries is theirs. Reassigning a quote moves no customer.
    """
    if user.has_perm(MANAGE_DESK):
        return Customer.objects.all()
    mine = Q(customer=OuterRef("pk"), owner=user)
    return Customer.objects.filter(
        open_to(user) | Exists(Quote.objects.filter(mine)) | Exists(Enquiry.objects.filter(mine))
    )


def may_open(user: User, row: Customer | Enquiry | Quote) -> bool:
    rows_of = {Customer: customers_of, Enquiry: enquiries_of, Quote: quotes_of}[type(row)]
    return rows_of(user).filter(pk=row.pk).exists()
