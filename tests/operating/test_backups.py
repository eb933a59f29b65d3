import json
import os
import re
import shlex
import subprocess
import zipfile
from pathlib import Path

import pytest

from tests.server import RINGDRIVE, ringdrive

_ADD = """
from django.contrib.auth.models import User
from configurator.quotes.drafting import drafts
from configurator.quotes.issuing import finalising
from configurator.quotes.issuing import letters
from tests.desk import draft, list_price
letters.letter_pdf = lambda *args, **kwargs: b"%PDF"
user = User.objects.get_or_create(username="agent")[0]
number = finalising.issue(draft(user).pk).number
price, quote = list_price("1", "RS4-20-4"), draft(user)
print(price.pk, quote.pk, number[-4:])
price.delete()
drafts.delete_draft(quote.pk)
"""


@pytest.fixture
def run(tmp_path, database):
    return lambda *arguments: ringdrive(tmp_path, *arguments, DATABASE_URL=database.url)


def next_ids(run):
    """Of a price and a draft, which are deleted again, and the number of an issued quote."""
    return tuple(map(int, run("shell", "-c", _ADD).stdout.split()[-3:]))


def without_counters(backup):
    older = backup.with_name("older.zip")
    with zipfile.ZipFile(backup) as source, zipfile.ZipFile(older, "w") as target:
        manifest = json.loads(source.read("manifest.json"))
        del manifest["last_ids"]
        for name in source.namelist():
            is_manifest = name == "manifest.json"
            target.writestr(name, json.dumps(manifest) if is_manifest else source.read(name))
    return older


def test_no_id_comes_round_again_after_a_restore(run, tmp_path, database):
    backup = tmp_path / "site.zip"
    assert re.search(f"Made a new site in .*{database.name}", run("prepare").stderr)
    assert next_ids(run) == (1, 2, 1)
    saved = run("backup", backup)
    assert re.search(rf"{database.name}.* Users: 1\. Quotes: 1\.", saved.stdout)
    assert saved.stderr == ""
    assert next_ids(run) == (2, 4, 2)

    older = without_counters(backup)
    run("restore", older, "--overwrite")
    with pytest.raises(Exception, match="issued quote cannot"):
        database.query("DELETE FROM quotes_quotedocument")
    assert next_ids(run) == (3, 6, 3)

    def elsewhere(file):
        folder = tmp_path / file.stem
        assert f"Made a new site in the SQLite database {folder}" in (
            ringdrive(folder, "restore", file).stderr
        )
        return next_ids(lambda *arguments: ringdrive(folder, *arguments))

    assert elsewhere(backup) == (2, 4, 2)
    assert elsewhere(older)[0] == 2


def test_a_backup_of_nothing_says_so(tmp_path):
    done = ringdrive(tmp_path, "backup", tmp_path / "site.zip")
    assert f"Made a new site in the SQLite database {tmp_path}" in done.stderr
    assert "Users: 0. Quotes: 0." in done.stdout


def test_the_documented_script_reaches_the_services_site(tmp_path):
    docs = (Path(__file__).parents[2] / "docs" / "operating.md").read_text()
    blocks = re.findall(r"```sh\n(.*?)```", docs, re.DOTALL)
    settings = next(block for block in blocks if block.startswith("RINGDRIVE_DATA_DIR="))
    script = next(block for block in blocks if block.startswith("#!/bin/sh"))
    assert "ExecStart=/usr/local/bin/ringdrive serve" in docs
    (tmp_path / "env").write_text(settings.replace("/var/lib/ringdrive", str(tmp_path / "site")))
    script = script.replace("/etc/ringdrive.env", str(tmp_path / "env"))
    script = script.replace("/opt/ringdrive/bin/ringdrive", shlex.join(RINGDRIVE))
    done = subprocess.run(
        ["/bin/sh", "-c", script, "ringdrive", "add_user", "someone", "--role", "agent"],
        env={"PATH": os.environ["PATH"], "HOME": str(tmp_path)},
        capture_output=True,
        text=True,
        check=True,
    )
    assert f"{tmp_path}/site/ringdrive.sqlite3" in done.stderr
