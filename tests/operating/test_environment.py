import runpy
import sys
import tomllib
from importlib.metadata import version

import pytest
from django.conf import settings as live
from packaging.requirements import Requirement

from configurator import cli
from configurator.apps import check_environment


@pytest.fixture
def read(monkeypatch):
    def read(**variables):
        for name, value in variables.items():
            monkeypatch.setenv(f"RINGDRIVE_{name}", value)
        return runpy.run_path(str(live.PACKAGE_DIR / "settings.py"))

    return read


def test_a_leading_dollar_is_part_of_the_value(read):
    found = read(SECRET_KEY="$abc", EMAIL_FROM="$ales@example.com")
    assert (found["SECRET_KEY"], found["DEFAULT_FROM_EMAIL"]) == ("$abc", "$ales@example.com")


@pytest.mark.parametrize(
    ("written", "sent"),
    [
        ("https://Bücher.example/", "xn--bcher-kva.example"),
        ("https://faß.example:8443", "xn--fa-hia.example:8443"),
        ("HTTPS://Drives.example:443 ", "drives.example"),
        ("https://[2001:db8::1]", "[2001:db8::1]"),
    ],
)
def test_the_public_address_is_served_as_browsers_send_it(
    db, client, settings, read, written, sent
):
    found = read(PUBLIC_URL=written)
    assert [found["PUBLIC_URL"]] == found["CSRF_TRUSTED_ORIGINS"] == [f"https://{sent}"]
    settings.ALLOWED_HOSTS = found["ALLOWED_HOSTS"]
    assert client.get("/", headers={"Host": sent}).status_code == 200


def test_lists_may_hold_spaces_and_umlauts(read):
    found = read(ALLOWED_HOSTS="a.example, .bücher.example", TRUSTED_PROXIES="127.0.0.1, ::1")
    assert found["ALLOWED_HOSTS"][-2:] == ["a.example", ".xn--bcher-kva.example"]
    assert found["TRUSTED_PROXIES"] == ["127.0.0.1", "::1"]


@pytest.mark.parametrize(
    "url", ["a.example", "http://[a", "http://a:b", "http://ü_.a", "http://a?b"]
)
def test_an_unreadable_public_address_is_named(read, settings, url):
    settings.PUBLIC_URL = read(PUBLIC_URL=url)["PUBLIC_URL"]
    assert "RINGDRIVE_PUBLIC_URL must look like" in check_environment()[0].msg


def test_an_unknown_time_zone_is_named(read):
    with pytest.raises(SystemExit, match="RINGDRIVE_TIME_ZONE holds “Berlin”"):
        read(TIME_ZONE="Berlin")


def test_windows_is_told_where_it_runs(monkeypatch):
    monkeypatch.setitem(sys.modules, "fcntl", None)
    with pytest.raises(SystemExit, match="Linux, macOS or WSL"):
        cli.main()


def test_the_bounds_admit_what_is_tested_and_no_ninja_that_crashes():
    project = tomllib.loads((live.RESOURCE_DIR / "pyproject.toml").read_text())["project"]
    bounds = {found.name: found.specifier for found in map(Requirement, project["dependencies"])}
    assert [name for name in bounds if version(name) not in bounds[name]] == []
    assert "1.6.0" not in bounds["django-ninja"]
