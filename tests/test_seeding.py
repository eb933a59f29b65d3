import importlib

from hypothesis import given, settings
from hypothesis import strategies as st


def examples():
    drawn = []

    @settings(max_examples=300)
    @given(st.floats(0, 1000))
    def draw(number):
        drawn.append(number)

    draw()
    return drawn


def test_examples_do_not_depend_on_what_is_imported(tmp_path, monkeypatch):
    before = examples()
    (tmp_path / "latecomer.py").write_text(f"FIGURES = {[n + 0.37 for n in range(900)]}")
    monkeypatch.syspath_prepend(tmp_path)
    importlib.import_module("latecomer")
    assert examples() == before
