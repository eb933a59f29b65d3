"""The system packages that pip cannot bring. Standard library only: it runs before installing.

`python system_packages.py pango chromium` installs those that are missing where it may, and
otherwise exits with the exact command.
"""

import ctypes.util
import os
import shutil
import subprocess
import sys
from pathlib import Path

_INSTALL = {
    "apt-get": "apt-get install -y --no-install-recommends",
    "dnf": "dnf install -y",
    "pacman": "pacman -S --noconfirm --needed",
    "apk": "apk add",
    "brew": "brew install",
}
_PACKAGES = {
    "pango": {"apt-get": "libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0"},
    "harfbuzz": {"apt-get": "libharfbuzz-subset0"},
    "chromium": {"brew": "--cask google-chrome"},
}
_LIBRARIES = {"pango": "pangoft2-1.0", "harfbuzz": "harfbuzz-subset"}
_OPTIONAL = ("harfbuzz",)
"""Without it PDFs are only slower."""
_MAC_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"


def chromium_path() -> str | None:
    names = (os.environ.get("RINGDRIVE_CHROMIUM"), "chromium", "chromium-browser", "google-chrome")
    return next(filter(None, (shutil.which(name) for name in (*names, _MAC_CHROME) if name)), None)


def is_present(need: str) -> bool:
    if need == "chromium":
        return chromium_path() is not None
    in_homebrew = Path(f"/opt/homebrew/lib/lib{_LIBRARIES[need]}.dylib").exists()
    return in_homebrew or ctypes.util.find_library(_LIBRARIES[need]) is not None


def install_command(need: str) -> str | None:
    manager = next((name for name in _INSTALL if shutil.which(name)), None)
    if manager is None:
        return None
    command = f"{_INSTALL[manager]} {_PACKAGES[need].get(manager, need)}"
    return f"apt-get update && {command}" if manager == "apt-get" else command


def missing_message(need: str) -> str:
    command = install_command(need)
    if command is None:
        return f"{need.title()} is missing. Install it with your system's package manager."
    if not command.startswith("brew"):
        command = " && ".join(f"sudo {part}" for part in command.split(" && "))
    return f"{need.title()} is missing. Install it with:\n\n    {command}\n"


def ensure(need: str) -> None:
    if is_present(need):
        return
    command = install_command(need)
    if command and (os.geteuid() == 0 or command.startswith("brew")):
        print(f"Installing {need.title()}: {command}", file=sys.stderr, flush=True)
        quiet = os.environ | {"DEBIAN_FRONTEND": "noninteractive"}
        subprocess.run(command, shell=True, check=False, env=quiet, stdout=sys.stderr)
    if not is_present(need):
        print(missing_message(need), file=sys.stderr)
        if need not in _OPTIONAL:
            sys.exit(1)


if __name__ == "__main__":
    for name in sys.argv[1:]:
        ensure(name)
