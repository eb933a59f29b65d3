import subprocess
import sys

import pytest

from tests.server import ringdrive, running_site, token_for

PRODUCTION = {
    "RINGDRIVE_PUBLIC_URL": "https://drives.example.com",
    "RINGDRIVE_TRUSTED_PROXIES": "127.0.0.1",
}


@pytest.mark.parametrize("ending", ["csv", "xlsx"])
def test_export_and_import_on_an_empty_folder(tmp_path, ending):
    ringdrive(tmp_path / "one", "export_catalog", tmp_path / f"types.{ending}")
    assert (
        "Types changed: 0."
        in ringdrive(tmp_path / "two", "import_catalog", tmp_path / f"types.{ending}").stdout
    )


def test_a_dry_run_and_a_faulty_file_change_nothing(tmp_path):
    file = tmp_path / "types.csv"
    file.write_text("type,mass_kg\nRG3-50,7\n")
    assert (
        "RG3-50, mass_kg: empty -> 7"
        in ringdrive(tmp_path, "import_catalog", file, "--dry-run").stdout
    )
    file.write_text("type,mass_kg\nRG3-50,7\nRG3-60,-5\n")
    refused = ringdrive(tmp_path, "import_catalog", file, check=False)
    assert (refused.returncode, "Row 3, column mass_kg" in refused.stderr) == (1, True)
    assert "is the shipped one" in ringdrive(tmp_path, "diff_catalog").stdout


def test_a_name_is_taken_once(tmp_path):
    ringdrive(tmp_path, "add_user", "someone", "--role", "agent")
    again = ringdrive(tmp_path, "add_user", "someone", "--role", "manager", "--token", check=False)
    assert (again.returncode, "already exists" in again.stderr) == (1, True)


def test_the_demo_keeps_to_a_folder_of_its_own(tmp_path, database):
    with running_site(tmp_path, "--demo", DATABASE_URL=database.url) as site:
        assert (
            len({site.password_of(user) for user in ("admin", "agent", "manager", "editor")}) == 4
        )
        assert b"are samples" in site.request("/")[1]
        assert b'"won"' in site.request("/api/v1/quotes/1", token=token_for(tmp_path / "demo"))[1]
    assert not (tmp_path / "ringdrive.sqlite3").exists()
    ringdrive(tmp_path, "prepare", DATABASE_URL=database.url)
    assert database.query("SELECT count(*) FROM catalog_price") == [(0,)]


def test_the_production_settings_pass_the_deployment_check(tmp_path):
    done = ringdrive(tmp_path, "check", "--deploy", "--fail-level", "WARNING", **PRODUCTION)
    assert "no issues (0 silenced)" in done.stdout
    with running_site(tmp_path, **PRODUCTION) as site:
        assert (
            site.request("/", **{"Host": "drives.example.com", "X-Forwarded-Proto": "https"})[0]
            == 200
        )
        assert site.request("/healthz")[0] == 200


def test_a_wrong_setting_is_named(tmp_path):
    refused = ringdrive(tmp_path, "serve", check=False, RINGDRIVE_PUBLIC_URL="drives.example.com")
    assert "RINGDRIVE_PUBLIC_URL must look like" in refused.stderr


def test_a_client_that_sends_too_much_still_gets_its_answer(tmp_path):
    with running_site(tmp_path) as site:
        assert site.request("/api/v1/selection", {"family": "x" * 20_000_000})[0] == 413


@pytest.mark.slow("fuzzing")
def test_schemathesis_finds_no_server_error(tmp_path, database):
    token = token_for(tmp_path, DATABASE_URL=database.url)
    with running_site(tmp_path, DATABASE_URL=database.url) as site:
        run = subprocess.run(
            [
                *(
                    sys.executable,
                    "-m",
                    "schemathesis.cli",
                    "run",
                    f"{site.address}/api/v1/openapi.json",
                ),
                *("--checks", "not_a_server_error,response_schema_conformance", "--seed", "1"),
                *(
                    "--phases",
                    "examples,coverage,fuzzing",
                    "--max-examples",
                    "40",
                    "--generation-database",
                    "none",
                ),
                *("--suppress-health-check", "all", "--header", f"Authorization: Bearer {token}"),
            ],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            check=False,
        )
        assert run.returncode == 0, run.stdout + run.stderr + site.output
        assert "Tested: 13" in run.stdout
