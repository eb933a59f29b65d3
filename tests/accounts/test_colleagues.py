"""One short form adds a colleague who can start work."""

import pytest
from django.contrib.auth.models import User

from tests.forms import Page

ADD = "/admin/auth/user/add/"
SIGN_IN = {"username": "sam", "password1": "a long phrase 7", "password2": "a long phrase 7"}


@pytest.fixture
def form(signed_in):
    admin = signed_in("editor")
    User.objects.update(is_superuser=True)
    return Page(admin, ADD)


@pytest.mark.parametrize(
    ("role", "workplace"),
    [("agent", "/sales/"), ("manager", "/sales/approvals/"), ("editor", "/admin/")],
)
def test_a_colleague_gets_name_email_and_role_at_once(form, client, role, workplace):
    said = {"first_name": "Sam", "last_name": "Sample", "email": "Sam <sam@example.com>"}
    page = form.submit(None, SIGN_IN | said, form="user_form", role=role)
    assert page.path == "/admin/auth/user/"
    user = User.objects.get(username="sam")
    assert (user.get_full_name(), user.email) == ("Sam Sample", "sam@example.com")
    assert ([group.name for group in user.groups.all()], user.is_superuser) == ([role], False)
    client.post("/sign-in/", {"username": "sam", "password": SIGN_IN["password1"]})
    assert client.get(workplace).status_code == 200


def test_a_taken_name_is_refused_and_only_an_administrator_adds(form, signed_in):
    taken = form.submit(None, SIGN_IN | {"username": "EDITOR"}, form="user_form")
    assert "already exists" in taken.text
    assert signed_in("editor", "other").post(ADD, SIGN_IN).status_code == 403
