"""The sales desk of each earlier release, as a database and as a backup.

Each release wrote its own folder, with made-up customers and prices, and `replies.json` is what
its API said of them. Never make these files anew: they stand for what operators hold.

`desk-0.1` has three customers, two of them alike but for spelling, a quote with its won revision,
and two drafts. `desk-0.2` has a won revision with an axis and a credit, an expired export with its
mail, a draft with an address of its own, and a draft from an enquiry.
"""

import base64
import gzip
import json
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import pytest

from tests.helpers import pdf_text
from tests.server import ringdrive, running_site, token_for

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


# Worked for 0.1: 10 × 82.50 less 15 %, and 3 × 82.50 less 12.5 % plus 12; each with 19 % tax.
# For 0.2: 3 × (40 + 12.40) − 1.5 × 4 without tax, and 10 × 75 less 5 % with 19 % tax.
PAGES = {
    "0.1": {
        "quotes/1/": "834.49",
        "quotes/2/": "Order number",
        "quotes/3/": "RS3-08-4",
        "quotes/4/issue/": "271.99",
    },
    "0.2": {
        "quotes/1/": "151.20",
        "quotes/2/": "PO-0815",
        "quotes/3/": "buyer@example.org",
        "quotes/4/issue/": "847.88",
        "quotes/5/": "RS3-08-4",
        "quotes/5/issue/": "The shaft is now: Shaft Ø 8 h6 × 520 mm.",
        "quotes/?q=4711": "Q-2026-0001-R2",
        "quotes/?status=expired": "198.00",
        "enquiries/1/": "Please quote.",
    },
}
PAGES_OF_BOTH = {
    "quotes/": "Q-2026-0001-R2",
    "customers/": "Example Ltd",
    "customers/?q=mueller": "Müller Sample GmbH",
    "customers/1/": "Musterweg 2",
}


def site_with(old, source, folder, database):
    """The settings of a site with the old data. The database is SQLite's; the backup suits both."""
    if source == "backup":
        ringdrive(folder, "restore", old / "backup.zip", DATABASE_URL=database.url)
        return {"DATABASE_URL": database.url}
    if (dump := old / "database.sql").exists():
        with closing(sqlite3.connect(database.file)) as connection:
            connection.executescript(dump.read_text("utf-8"))
    else:
        database.file.write_bytes(gzip.decompress((old / "database.sqlite3.gz").read_bytes()))
    return {"DATABASE_URL": f"sqlite:///{database.file}"}


@pytest.mark.parametrize(
    ("release", "source"),
    [
        pytest.param("0.1", "database", marks=pytest.mark.slow("upgrade")),
        pytest.param("0.1", "backup", marks=pytest.mark.slow("upgrade")),
        ("0.2", "database"),
        pytest.param("0.2", "backup", marks=pytest.mark.slow("upgrade")),
    ],
)
def test_customers_drafts_and_issued_quotes_come_through_whole(tmp_path, database, release, source):
    old = Path(__file__).with_name(f"desk-{release}")
    upgraded = site_with(old, source, tmp_path, database)
    token = token_for(tmp_path, **upgraded)
    ringdrive(tmp_path, "backup", tmp_path / "now.zip", **upgraded)
    for model in ("customer", "quote", "quoteline", "quotedocument", "numbercounter"):
        before = rows(old / "backup.zip", model)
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

        for before in json.loads((old / "replies.json").read_text()):
            del before["warnings"]
            assert as_far_as(json.loads(api(before["id"])), before) == before
        for document in rows(old / "backup.zip", "quotedocument"):
            assert api(f"{document['quote_id']}/pdf") == base64.b64decode(document["pdf"])
        for path, expected in (PAGES[release] | PAGES_OF_BOTH).items():
            status, page = site.request(f"/sales/{path}", Cookie=cookie)
            assert (path, status, expected in page.decode()) == (path, 200, True)

        won = json.loads(api(2))
        assert (won["order"]["net"], len(won["order"]["lines"])) == (won["net"], len(won["lines"]))
        status, sheet = site.request("/sales/quotes/2/order.pdf", Cookie=cookie)
        first = won["lines"][0]
        # The won quote of 0.1 has only free text.
        listed = f"{first['quantity']} × {first['code']}" if first["code"] else "sheet: Pos. 1."
        assert listed in pdf_text(sheet)

        if release == "0.1":
            # The old draft was acknowledged under a user name.
            preview = pdf_text(api("3/pdf"))
            assert "acknowledged by Sample Drives" in preview
            assert "seller7" not in preview
        assert json.loads(api("4/issue", {}))["gross"] == PAGES[release]["quotes/4/issue/"]
