"""A sales desk of release 0.1, as a database and as a backup.

That release wrote all of `desk-0.1`, with made-up customers and prices: three customers, two of
them alike but for spelling, a quote with its won revision, and two drafts. `replies.json` is what
its API said of them. Never make these files anew: they stand for what operators hold.
"""

import base64
import json
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from tests.helpers import pdf_text
from tests.server import ringdrive, running_site, token_for

OLD = Path(__file__).with_name("desk-0.1")
SIGN_IN = """
from django.test import Client
client = Client()
client.force_login(User.objects.get(username="erp"), "django.contrib.auth.backends.ModelBackend")
print(client.cookies.output(attrs=["none"], header="").strip())
"""


def rows(backup, model):
    with zipfile.ZipFile(backup) as archive:
        return list(map(json.loads, archive.read(f"tables/quotes.{model}.jsonl").splitlines()))


def as_far_as(new, old):
    """`new` without the fields that `old` lacks."""
    if isinstance(old, dict):
        return {name: as_far_as(new[name], value) for name, value in old.items()}
    if isinstance(old, list):
        return [as_far_as(*pair) for pair in zip(new, old, strict=True)]
    return new


@pytest.fixture(params=["database", "backup"])
def upgraded(request, tmp_path, database):
    """The settings of a site with the old data. The database is SQLite's; the backup suits both."""
    url = database.url
    if request.param == "backup":
        ringdrive(tmp_path, "restore", OLD / "backup.zip", DATABASE_URL=url)
    else:
        url = f"sqlite:///{database.file}"
        with closing(sqlite3.connect(database.file)) as connection:
            connection.executescript((OLD / "database.sql").read_text("utf-8"))
    return {"DATABASE_URL": url}


def test_customers_drafts_and_issued_quotes_come_through_whole(tmp_path, upgraded):
    token = token_for(tmp_path, **upgraded)
    ringdrive(tmp_path, "backup", tmp_path / "now.zip", **upgraded)
    for model in ("customer", "quote", "quoteline", "quotedocument", "numbercounter"):
        before = rows(OLD / "backup.zip", model)
        assert before
        for row in before:
            row.pop("search_text", None)  # Spelled anew, and searched below.
        assert as_far_as(rows(tmp_path / "now.zip", model), before) == before

    cookie = ringdrive(tmp_path, "shell", "-c", SIGN_IN, **upgraded).stdout.splitlines()[-1]
    with running_site(tmp_path, **upgraded) as site:

        def api(path, body=None):
            status, content = site.request(f"/api/v1/quotes/{path}", body, token)
            assert status == 200, content
            return content

        for before in json.loads((OLD / "replies.json").read_text()):
            del before["warnings"]
            assert as_far_as(json.loads(api(before["id"])), before) == before
        for document in rows(OLD / "backup.zip", "quotedocument"):
            assert api(f"{document['quote_id']}/pdf") == base64.b64decode(document["pdf"])
        # Worked: 10 × 82.50 less 15 %, and 3 × 82.50 less 12.5 % plus 12; each with 19 % tax.
        for path, expected in {
            "quotes/": "Q-2026-0001-R2",
            "quotes/1/": "834.49",
            "quotes/2/": "Order number",
            "quotes/3/": "RS3-08-4",
            "quotes/4/issue/": "271.99",
            "customers/": "Example Ltd",
            "customers/?q=mueller": "Müller Sample GmbH",
            "customers/1/": "Musterweg 2",
        }.items():
            status, page = site.request(f"/sales/{path}", Cookie=cookie)
            assert (path, status, expected in page.decode()) == (path, 200, True)

        # The old draft was acknowledged under a user name.
        preview = pdf_text(api("3/pdf"))
        assert "acknowledged by Sample Drives" in preview
        assert "seller7" not in preview
        assert json.loads(api("4/issue", {}))["gross"] == "271.99"
