"""Programs that were written for an earlier release keep working."""

import inspect
import re
from importlib import import_module
from operator import attrgetter
from pathlib import Path

import pytest
from django.conf import settings

from configurator import moves

RELEASED = [
    pytest.param(path, entries, id=f"{file.stem}-{path}")
    for file in sorted(Path(__file__).parent.glob("names-*.txt"))
    for path, *entries in map(str.split, file.read_text().splitlines())
    if path != "#"
]


@pytest.mark.parametrize(("path", "entries"), RELEASED)
def test_released_names_take_their_released_arguments(path, entries, real_pdfs):
    module = import_module(path)
    for entry in entries:
        name, bracket, arguments = entry.removesuffix(")").partition("(")
        found = attrgetter(name)(module)
        if not bracket:
            continue
        released = [argument for argument in arguments.split(",") if argument]
        signature = inspect.signature(found)
        names = [argument.removesuffix("=") for argument in released]
        assert set(names) <= set(signature.parameters), entry
        in_order = [p.name for p in signature.parameters.values() if p.kind < p.VAR_POSITIONAL]
        kept = [name for name in names if name in in_order]
        assert in_order[: len(kept)] == kept, entry
        required = {
            p.name
            for p in signature.parameters.values()
            if p.default is p.empty and p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
        }
        assert required <= set(released), entry


def test_an_old_path_is_the_very_module():
    from configurator.sizing import snapshot
    from configurator.sizing.basics import catalog

    assert snapshot is catalog
    assert catalog.__name__ == catalog.__spec__.name == "configurator.sizing.basics.catalog"


def test_a_name_that_never_was_is_still_refused():
    with pytest.raises(ImportError):
        from configurator.sizing.levers import Crowbar  # noqa: F401


def test_our_own_code_uses_the_new_paths():
    old = re.compile(rf"configurator\.({'|'.join(map(re.escape, moves.MODULES))})\b")
    folders = ("catalog", "configurator", "scripts", "tests")
    files = [path for name in folders for path in (settings.RESOURCE_DIR / name).rglob("*.py")]
    # A migration that has landed is never edited, so it keeps the paths of its day.
    users = {p.name for p in files if old.search(p.read_text())}
    assert users == {Path(__file__).name, "0003_customer_keys.py"}
