import os
import shutil
import stat
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pytest

import geminate
from geminate import cache


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.setattr(cache, "cache_folder", lambda: tmp_path / "cache")
    return tmp_path / "cache/compiled"


@pytest.fixture
def compiles(folder, monkeypatch):
    """The arguments of each real compilation."""
    calls, real = [], cache.compile_afresh
    monkeypatch.setattr(cache, "compile_afresh", lambda *given: calls.append(given) or real(*given))
    return calls


def answer(path, *arguments):
    return float(geminate.load(path).run(*arguments)["income"])


def test_a_second_load_compiles_nothing_and_each_variant_has_its_entry(farm, compiles):
    for _ in range(2):
        assert answer(farm) == 24
        assert answer(farm, {"taxed": "yes"}) == 12
        assert answer(farm, None, "tax") == 12
        assert answer(farm, None, "dear") == 36
    assert [call[1:] for call in compiles] == [({}, None), ({"taxed": "yes"}, None), ({}, "tax")]


def test_an_edit_to_a_used_file_is_seen_even_with_the_same_size_and_date(write, compiles):
    part = write("part.eq", "let income = 1\n")
    main = write("main.eq", 'model main\nuse "part.eq"\n')
    assert answer(main) == 1
    before = part.stat()
    part.write_text("let income = 2\n")
    os.utime(part, ns=(before.st_atime_ns, before.st_mtime_ns))
    assert answer(main) == 2


def test_an_edit_to_the_compiler_is_seen(tmp_path, monkeypatch):
    (tmp_path / "templates").mkdir()
    monkeypatch.setattr(cache, "package_folder", lambda name: tmp_path)
    hashes = set()
    for text in "ab":
        (tmp_path / "templates/module.j2").write_text(text)
        hashes.add(cache._compiler.__wrapped__())
    assert len(hashes) == 2


@pytest.mark.parametrize(
    "damage",
    [
        lambda entry: entry.write_bytes(b""),
        lambda entry: entry.write_bytes(entry.read_bytes()[:-50]),
        lambda entry: entry.write_bytes(entry.read_bytes().replace(b"income", b"incume")),
        lambda entry: entry.chmod(0o666),
    ],
)
def test_a_doubtful_entry_is_made_again(farm, folder, compiles, damage):
    answer(farm)
    damage(*folder.iterdir())
    assert [answer(farm), answer(farm), len(compiles)] == [24, 24, 2]


def test_the_cache_is_private(farm, folder):
    answer(farm)
    modes = [
        stat.S_IMODE(path.stat().st_mode) for path in (folder.parent, folder, *folder.iterdir())
    ]
    assert modes == [0o700, 0o700, 0o600]


def test_a_cache_that_cannot_be_written_does_no_harm(farm, folder):
    folder.parent.write_text("a file is in the way")
    assert answer(farm) == 24


def test_old_entries_are_dropped(write, folder, monkeypatch):
    monkeypatch.setattr(cache, "_ENTRIES_KEPT", 4)
    for number in range(7):
        answer(write(f"m{number}.eq", "model m\nlet income = 1\n"))
    assert 0 < len(list(folder.iterdir())) <= 4


def test_warnings_are_told_again(cli, spec, compiles):
    path = spec('model m\nwarning "look out"\nlet x = 1\n')
    first, second = cli("run", path), cli("run", path)
    assert first == second and len(compiles) == 1
    assert "model.eq:2:1: warning: look out" in second.err


def test_runs_at_once_share_an_empty_cache(python, farm, tmp_path):
    for tables in Path(os.environ["GEMINATE_CACHE"]).glob("grammar-*"):
        (tmp_path / "cache").mkdir(exist_ok=True)
        shutil.copy(tables, tmp_path / "cache")

    def run(_):
        return python("-m", "geminate", "run", "farm", env={"GEMINATE_CACHE": f"{tmp_path}/cache"})

    with ThreadPoolExecutor(4) as pool:
        outcomes = {(done.returncode, done.stdout, done.stderr) for done in pool.map(run, range(4))}
    assert [(status, err) for status, _, err in outcomes] == [(0, "")]
    assert len(list((tmp_path / "cache/compiled").iterdir())) == 1


def test_the_cache_follows_xdg(monkeypatch, tmp_path):
    monkeypatch.undo()
    monkeypatch.delenv("GEMINATE_CACHE")
    monkeypatch.setenv("XDG_CACHE_HOME", str(tmp_path))
    assert cache.cache_folder() == tmp_path / "geminate"
