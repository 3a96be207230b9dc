import subprocess
import sys

import pytest
from geminate.grammar import tables


@pytest.fixture
def load(tmp_path, monkeypatch):
    """Loads as a new process would, and counts the builds; each hands back the session's tables."""
    built, builds = tables.load_tables(), []
    monkeypatch.setattr(tables, "_build", lambda grammar: builds.append(grammar) or built)
    monkeypatch.setenv("GEMINATE_CACHE", str(tmp_path / "cache"))

    def load():
        assert tables.load_tables.__wrapped__().actions == built.actions
        return len(builds)

    return load


def test_tables_are_built_once_and_kept_private(load, tmp_path):
    assert (load(), load()) == (1, 1)
    (file,) = (tmp_path / "cache").iterdir()
    assert (file.stat().st_mode | file.parent.stat().st_mode) & 0o077 == 0


@pytest.mark.parametrize(
    "damage",
    [lambda b: b"", lambda b: b[:999], lambda b: b.replace(b":1", b":2"), lambda b: b"\xff" + b],
)
def test_a_damaged_cache_is_rebuilt(load, tmp_path, damage):
    load()
    (file,) = (tmp_path / "cache").iterdir()
    file.write_bytes(damage(file.read_bytes()))
    assert (load(), load()) == (2, 2)


def test_a_cache_that_cannot_be_written_is_done_without(load, tmp_path):
    (tmp_path / "cache").write_text("a file, not a folder")
    assert (load(), load()) == (1, 2)


def test_the_cache_follows_xdg(monkeypatch, tmp_path):
    monkeypatch.delenv("GEMINATE_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert tables.cache_folder() == tmp_path / "geminate"


def test_a_warm_parser_does_not_import_lark():
    tables.load_tables.__wrapped__()
    code = (
        "import sys; from geminate.dsl import parser; parser.parse(parser.Source('', 'set a'));"
        "print('lark' in sys.modules)"
    )
    assert subprocess.check_output([sys.executable, "-c", code], text=True) == "False\n"
