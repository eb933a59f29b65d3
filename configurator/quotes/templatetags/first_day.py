"""What the admin's front page and the inbox say of a site that is not fully set up."""

from typing import Any

from django import template
from django.conf import settings
from django.contrib.auth.models import User

from configurator.quotes import access, first_day
from configurator.quotes.models import Enquiry

register = template.Library()


@register.inclusion_tag("admin/first_day.html")
def first_day_steps(user: User) -> dict[str, Any]:
    is_untold = user.has_perm("quotes.use_desk") and first_day.enquiries_reach_nobody()
    waiting = access.enquiries_of(user).filter(status=Enquiry.Status.OPEN)
    return {"steps": first_day.open_steps(user), "untold": waiting.count() if is_untold else 0}


@register.inclusion_tag("desk/first_day.html")
def first_day_notice(user: User) -> dict[str, bool]:
    if settings.DEMO:
        return {}
    return {
        "has_steps": user.is_staff and bool(first_day.open_steps(user)),
        "is_untold": first_day.enquiries_reach_nobody(),
    }
