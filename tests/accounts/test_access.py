from datetime import timedelta

import pytest
from axes.models import AccessAttempt
from django.contrib.auth.models import User
from django.contrib.auth.tokens import default_token_generator
from django.db.models import F
from django.utils.http import urlsafe_base64_encode

from configurator.accounts.roles import make_user, role_group

OLD, NEW = "the old password", "a new password"


def sign_in(client, password, path="/sign-in/"):
    return client.post(path, {"username": "anna", "password": password})


def let_pass(minutes):
    AccessAttempt.objects.update(attempt_time=F("attempt_time") - timedelta(minutes=minutes))


@pytest.fixture
def locked_out(db, client):
    user = make_user("anna", "editor", password=OLD)
    assert [sign_in(client, "wrong").status_code for _ in range(5)][-1] == 429
    return user


@pytest.mark.parametrize("path", ["/sign-in/", "/admin/login/"])
def test_trying_during_a_lock_out_does_not_prolong_it(locked_out, client, path):
    let_pass(14)
    assert "Please wait 1 min" in sign_in(client, OLD, path).text
    let_pass(1)
    assert sign_in(client, OLD, path).status_code == 302


def test_a_reset_ends_a_lock_out(locked_out, client):
    key = urlsafe_base64_encode(str(locked_out.pk).encode())
    form = client.get(f"/password/reset/{key}/{default_token_generator.make_token(locked_out)}/")
    client.post(form.url, {"new_password1": NEW, "new_password2": NEW})
    assert sign_in(client, NEW).status_code == 302


def test_only_a_new_password_of_that_user_ends_a_lock_out(locked_out, client):
    locked_out.save()
    make_user("bert", "agent", password=NEW)
    assert sign_in(client, OLD).status_code == 429
    locked_out.set_password(NEW)
    locked_out.save()
    assert sign_in(client, NEW).status_code == 302


@pytest.mark.parametrize(("role", "status"), [("editor", 200), ("agent", 302)])
def test_the_group_editor_is_enough_for_the_admin(admin_user, client, role, status):
    user = User.objects.create_user("anna", password=OLD)
    client.force_login(admin_user, "django.contrib.auth.backends.ModelBackend")
    form = {"username": "anna", "is_active": "on", "groups": role_group(role).pk}
    form |= {"date_joined_0": "2026-01-01", "date_joined_1": "08:00"}
    for _ in range(2):  # The second time the group is there already, and staff is not ticked.
        assert client.post(f"/admin/auth/user/{user.pk}/change/", form).status_code == 302
    client.logout()
    sign_in(client, OLD)
    assert client.get("/admin/catalog/unittype/").status_code == status


def test_a_script_that_adds_an_editor_makes_them_staff(db):
    anna, bert, _ = (User.objects.create_user(name) for name in ("anna", "bert", "carl"))
    anna.groups.add(role_group("editor"))
    role_group("editor").user_set.add(bert)
    assert set(User.objects.filter(is_staff=True)) == {anna, bert}


def test_an_editor_returns_to_the_admin_with_a_changed_password(db, client):
    make_user("anna", "editor", password=OLD)
    sign_in(client, OLD)
    form = {"old_password": OLD, "new_password1": NEW, "new_password2": NEW}
    assert client.post("/password/", form).url == "/admin/"
