from collections.abc import Callable
from functools import wraps
from urllib.parse import urlencode

from django.contrib.auth.views import LogoutView
from django.http import HttpRequest, HttpResponseBase
from django.urls import path
from django.views import View

from configurator.accounts import views
from configurator.services.language.preferences import preferences, worded


def _page(view: type[View]) -> Callable[..., HttpResponseBase]:
    """Django's own views redirect without the query, which would drop the language."""
    respond = worded(view.as_view())

    @wraps(respond)
    def page(request: HttpRequest, **kwargs: str) -> HttpResponseBase:
        response = respond(request, **kwargs)
        onward, kept = response.get("Location", ""), preferences(request)
        if onward and kept and not {"?", "#"} & set(onward):
            response["Location"] = f"{onward}?{urlencode(kept)}"
        return response

    return page


urlpatterns = [
    path("sign-in/", _page(views.SignIn), name="sign_in"),
    path("sign-out/", LogoutView.as_view(next_page="start"), name="sign_out"),
    path("password/", _page(views.ChangePassword), name="password_change"),
    # Under this name the admin's own sign-in page links to it too.
    path("password/reset/", _page(views.AskForReset), name="admin_password_reset"),
    path("password/reset/asked/", _page(views.ResetAsked), name="password_reset_done"),
    path(
        "password/reset/<uidb64>/<token>/",
        _page(views.SetPassword),
        name="password_reset_confirm",
    ),
]
