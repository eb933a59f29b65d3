from django.contrib.auth.views import LogoutView
from django.urls import path

from configurator.accounts import views
from configurator.services.preferences import worded

urlpatterns = [
    path("sign-in/", worded(views.SignIn.as_view()), name="sign_in"),
    path("sign-out/", LogoutView.as_view(next_page="start"), name="sign_out"),
    path("password/", worded(views.ChangePassword.as_view()), name="password_change"),
    # Under this name the admin's own sign-in page links to it too.
    path("password/reset/", worded(views.AskForReset.as_view()), name="admin_password_reset"),
    path("password/reset/asked/", worded(views.ResetAsked.as_view()), name="password_reset_done"),
    path(
        "password/reset/<uidb64>/<token>/",
        worded(views.SetPassword.as_view()),
        name="password_reset_confirm",
    ),
]
