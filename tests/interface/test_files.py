import errno
import os
import signal
import stat

import pytest

from geminate.runtime import files
from geminate.runtime.errors import GeminateError


def contents(folder):
    found = (path for path in folder.rglob("*") if path.is_file())
    return {path.relative_to(folder).as_posix(): path.read_text() for path in found}


@pytest.mark.parametrize("fault", [KeyboardInterrupt(), OSError(errno.ENOSPC, "full")])
def test_interrupted_write_leaves_the_old_file_and_no_litter(tmp_path, fault):
    (tmp_path / "a").write_text("old")
    with pytest.raises(type(fault)), files.atomic_write(tmp_path / "a") as file:
        file.write(b"half")
        raise fault
    assert contents(tmp_path) == {"a": "old"}


def test_a_killed_write_leaves_the_old_file(tmp_path, python):
    (tmp_path / "a").write_text("old")
    script = (
        "import os; from geminate.runtime.files import atomic_write\n"
        "with atomic_write('a') as file: file.write(b'half'); file.flush(); os._exit(9)"
    )
    assert python("-c", script, cwd=tmp_path).returncode == 9
    assert (tmp_path / "a").read_text() == "old"


def test_a_write_keeps_the_link_and_the_mode(tmp_path):
    (tmp_path / "real").write_text("old")
    (tmp_path / "real").chmod(0o640)
    (tmp_path / "link").symlink_to("real")
    with files.atomic_write(tmp_path / "link") as file:
        file.write(b"new")
    assert (tmp_path / "link").is_symlink()
    assert (tmp_path / "real").read_text() == "new"
    assert stat.S_IMODE((tmp_path / "real").stat().st_mode) == 0o640


def test_a_pipe_is_written_to_not_replaced(tmp_path):
    os.mkfifo(tmp_path / "pipe")
    reader = os.open(tmp_path / "pipe", os.O_RDONLY | os.O_NONBLOCK)
    with files.atomic_write(tmp_path / "pipe") as file:
        file.write(b"through")
    assert os.read(reader, 99) == b"through"
    os.close(reader)


def test_a_fault_in_the_last_file_changes_none(tmp_path):
    files.replace_files(tmp_path, {"a": b"old", "b": b"old", "gone": b"old"})

    def full(file):
        raise OSError(errno.ENOSPC, "No space left on device")

    with pytest.raises(OSError) as caught:
        files.replace_files(tmp_path, {"a": b"new", "b": full}, remove=["gone"])
    assert caught.value.filename == str(tmp_path / "b")
    assert contents(tmp_path) == {"a": "old", "b": "old", "gone": "old"}


def test_ctrl_c_among_the_renames_waits_for_the_last(tmp_path, monkeypatch):
    rename = os.replace

    def interrupted(*paths):
        rename(*paths)
        signal.raise_signal(signal.SIGINT)

    monkeypatch.setattr(os, "replace", interrupted)
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    with pytest.raises(KeyboardInterrupt):
        files.replace_files(tmp_path, {"a": b"new", "sub/b": b"new"})
    signal.signal(signal.SIGINT, before)
    assert contents(tmp_path) == {"a": "new", "sub/b": "new"}


@pytest.mark.parametrize("name", ["../x", "a/../../x", "a\\..\\x", "link/x", "", "{top}/x"])
def test_no_name_leads_out_of_the_folder(tmp_path, name):
    (tmp_path / "out").mkdir()
    (tmp_path / "out/link").symlink_to(tmp_path)
    with pytest.raises(GeminateError, match="leads out of"):
        files.replace_files(tmp_path / "out", {name.format(top=tmp_path): b"x"})
    assert not (tmp_path / "x").exists()
