import json
import signal
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest

from tests.helpers import NUT, pdf_text
from tests.server import environment, issued_number, new_draft, ringdrive, running_site, token_for

FIRST_RELEASE = Path(__file__).with_name("backup-0.1.zip")

# Runs `ringdrive`, and kills it dead once the given number of rows of a model have been written.
_DIES = """
import os, signal, sys
from django.db.models.signals import post_save
from configurator.cli import main
model, left = sys.argv.pop(1), [int(sys.argv.pop(1))]
def written(sender, **kwargs):
    left[0] -= sender.__name__ == model
    if not left[0]:
        os.killpg(0, signal.SIGKILL)
post_save.connect(written)
main()
"""
_DIES_BEFORE_COMMITTING_THE_IMPORT = """
import os, signal, django
os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
django.setup()
from catalog.spreadsheets import plans
from configurator.cli import main
save_all = plans.save_all
def save_and_die(changes, user, reason):
    save_all(changes, user, reason)
    if "masses.csv" in reason:  # The impact's trial names no file.
        os.killpg(0, signal.SIGKILL)
plans.save_all = save_and_die
main()
"""


def dying_after(model, rows):
    return sys.executable, "-c", _DIES, model, str(rows)


@pytest.mark.slow("kill")
def test_a_kill_while_issuing_leaves_a_draft_and_no_gap(tmp_path, database):
    token = token_for(tmp_path, DATABASE_URL=database.url)
    with running_site(
        tmp_path, command=dying_after("QuoteDocument", 1), DATABASE_URL=database.url
    ) as site:
        key = new_draft(site, token)
        with pytest.raises(ConnectionError):
            issued_number(site, token, key)
    assert database.query("SELECT status, number FROM quotes_quote") == [("draft", None)]
    assert database.query("SELECT 1 FROM quotes_quotedocument") == []
    with running_site(tmp_path, DATABASE_URL=database.url) as site:
        assert issued_number(site, token, key).endswith("-0001")


@pytest.mark.slow("kill")
def test_a_kill_while_importing_leaves_the_catalog_as_it_was(tmp_path, database):
    file = tmp_path / "masses.csv"
    file.write_text("type,mass_kg\nRG3-50,7\nRG3-60,7\n")
    ringdrive(tmp_path, "prepare", DATABASE_URL=database.url)
    killed = subprocess.run(
        [sys.executable, "-c", _DIES_BEFORE_COMMITTING_THE_IMPORT, "import_catalog", file],
        env=environment(tmp_path, DATABASE_URL=database.url),
        start_new_session=True,
        check=False,
    )
    assert killed.returncode == -signal.SIGKILL
    changed = "SELECT count(*) FROM catalog_unittype WHERE mass_kg = 7"
    assert database.query(changed) == [(0,)]
    ringdrive(tmp_path, "import_catalog", file, DATABASE_URL=database.url)
    assert database.query(changed) == [(2,)]


def test_without_its_database_the_site_says_503_and_recovers(tmp_path, database):
    with running_site(tmp_path, DATABASE_URL=database.url) as site:

        def statuses():
            calls = [("/",), ("/healthz",), ("/api/v1/selection", NUT), ("/catalog/",)] * 4
            return {site.request(*call)[0] for call in calls}

        assert statuses() == {200}
        with database.down():
            assert statuses() == {503}
            assert b"Please try again in a moment" in site.request("/")[1]
        assert statuses() == {200}


def _tables(backup):
    with zipfile.ZipFile(backup) as archive:
        names = [name for name in archive.namelist() if name.startswith("tables/")]
        return {name: list(map(json.loads, archive.read(name).splitlines())) for name in names}


def test_a_running_site_is_backed_up_and_moved_there_and_back(tmp_path, database):
    first, second, third = (tmp_path / name for name in ("1.zip", "2.zip", "3.zip"))
    token = token_for(tmp_path / "sqlite")
    with running_site(tmp_path / "sqlite") as site:
        key = new_draft(site, token)
        issued_number(site, token, key)
        pdf = site.request(f"/api/v1/quotes/{key}/pdf", token=token)
        ringdrive(site.folder, "backup", first)

    moved = {"DATABASE_URL": database.url}
    ringdrive(tmp_path / "moved", "restore", first, **moved)
    ringdrive(tmp_path / "moved", "backup", second, **moved)
    ringdrive(tmp_path / "back", "restore", second)
    ringdrive(tmp_path / "back", "backup", third)
    assert _tables(first) == _tables(second) == _tables(third)
    with running_site(tmp_path / "moved", **moved) as site:
        assert site.request(f"/api/v1/quotes/{key}/pdf", token=token) == pdf
        assert issued_number(site, token, new_draft(site, token)).endswith("-0002")


def test_restore_overwrites_only_when_told_and_never_by_halves(tmp_path, database):
    here = {"DATABASE_URL": database.url}
    token_for(tmp_path, "present", **here)
    damaged = tmp_path / "damaged.zip"
    with zipfile.ZipFile(FIRST_RELEASE) as whole, zipfile.ZipFile(damaged, "w") as copy:
        for name in whole.namelist():
            copy.writestr(name, b"" if "quotedocument" in name else whole.read(name))
    for arguments, cause in (
        ([FIRST_RELEASE], "--overwrite"),
        ([damaged, "--overwrite"], "damaged"),
        ([__file__, "--overwrite"], "no backup"),
    ):
        refused = ringdrive(tmp_path, "restore", *arguments, check=False, **here)
        assert (refused.returncode, cause in refused.stderr) == (1, True)
        assert database.query("SELECT username FROM auth_user") == [("present",)]
    ringdrive(tmp_path, "restore", FIRST_RELEASE, "--overwrite", **here)
    assert ("present",) not in database.query("SELECT username FROM auth_user")


@pytest.mark.slow("upgrade")
def test_the_backup_of_the_first_release_opens(tmp_path, database):
    """Never make this file anew: it stands for the backups that operators hold."""
    ringdrive(tmp_path, "restore", FIRST_RELEASE, DATABASE_URL=database.url)
    token = token_for(tmp_path, DATABASE_URL=database.url)
    with running_site(tmp_path, DATABASE_URL=database.url) as site:
        issued, draft = (
            json.loads(site.request(f"/api/v1/quotes/{key}", token=token)[1]) for key in (1, 2)
        )
        # Worked from the made-up prices in it: 10 × 82.50 less 15 %, and 19 % tax.
        assert (issued["number"], issued["gross"], draft["status"]) == (
            "Q-2026-0001",
            "834.49",
            "draft",
        )
        assert "701.25" in pdf_text(site.request("/api/v1/quotes/1/pdf", token=token)[1])
        # Both have the same nut, whose shaft had no room for its bearing blocks.
        status, refusal = site.request("/api/v1/quotes/2/issue", {}, token)
        assert (status, "Shaft length: 473" in refusal.decode()) == (422, True)
        assert "Sized today" not in " ".join(issued["warnings"])
        assert site.request("/files/1/") == (200, b"%PDF-1.7 made up")


_HITS_AND_SUMS = """
from django.contrib.auth.models import User
from configurator.quotes.reporting import listing
from configurator.quotes.reporting import search
sums = listing.Listing(User(is_superuser=True)).sums()
print(search.hits(["260001"], 9), [tally.net_minor for tally in sums])
"""


@pytest.mark.slow("upgrade")
def test_search_and_sums_hold_after_an_old_backup_is_moved_and_overwritten(tmp_path, database):
    here, again = {"DATABASE_URL": database.url}, tmp_path / "again.zip"
    ringdrive(tmp_path / "sqlite", "restore", FIRST_RELEASE)
    ringdrive(tmp_path / "sqlite", "prepare")
    ringdrive(tmp_path / "sqlite", "backup", again)
    ringdrive(tmp_path, "prepare", **here)
    ringdrive(tmp_path, "restore", again, "--overwrite", **here)
    # The backup's draft revises its issued quote, so 701.25 counts once.
    assert "[1] [70125]" in ringdrive(tmp_path, "shell", "-c", _HITS_AND_SUMS, **here).stdout
