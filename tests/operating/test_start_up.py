import stat
import subprocess
import sys
import zipfile

import pytest
from django.conf import settings

from configurator.operating import system_packages
from tests.helpers import NUT, pdf_text
from tests.server import ringdrive, running_site


def test_the_first_start_makes_key_and_admin_once(tmp_path):
    with running_site(tmp_path) as first:
        assert len(first.password_of("admin")) >= 16
        assert first.request("/healthz")[0] == 200
        status, page = first.request("/nowhere/")
        assert (status, b"DEBUG" in page) == (404, False)
        busy = ringdrive(tmp_path, "serve", "--port", first.address.rpartition(":")[2], check=False)
        assert (busy.returncode, "Cannot listen" in busy.stderr) == (1, True)
    key = (tmp_path / "secret_key").read_text()
    assert stat.S_IMODE((tmp_path / "secret_key").stat().st_mode) == 0o600
    with running_site(tmp_path) as second:
        assert "password" not in second.output
    assert (tmp_path / "secret_key").read_text() == key


@pytest.mark.slow("wheel")
def test_the_wheel_serves_outside_the_checkout(tmp_path):
    build = [sys.executable, "-m", "hatchling", "build", "-t", "wheel", "-d", tmp_path]
    subprocess.run(build, cwd=settings.RESOURCE_DIR, check=True, capture_output=True)
    zipfile.ZipFile(next(tmp_path.glob("*.whl"))).extractall(tmp_path / "installed")
    program = "import configurator.cli as cli; print(cli.__file__, flush=True); cli.main()"
    command = (sys.executable, "-c", program)
    with running_site(
        tmp_path / "data", command=command, PYTHONPATH=str(tmp_path / "installed")
    ) as site:
        assert str(tmp_path / "installed") in site.output
        assert "Was soll der Antrieb tun?" in site.request("/?language=de")[1].decode()
        assert site.request("/static/css/base.css")[0] == 200
        assert "RS3-08-4R4" in pdf_text(site.request("/api/v1/datasheet", NUT)[1])


def test_a_missing_package_is_named_with_its_command(monkeypatch, capsys):
    monkeypatch.setattr(system_packages.shutil, "which", lambda name: name == "apt-get" or None)
    monkeypatch.setattr(system_packages.os, "geteuid", lambda: 1000)
    with pytest.raises(SystemExit):
        system_packages.ensure("chromium")
    assert "sudo apt-get install -y --no-install-recommends chromium" in capsys.readouterr().err
