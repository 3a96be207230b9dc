"""The shell as a person meets it: through a pseudo-terminal."""

import os
import re
import select
import subprocess
import sys

import pytest

pty = pytest.importorskip("pty")

UP, CTRL_C, CTRL_D = "\x1b[A", "\x03", "\x04"
PROMPT_IS_READY = "\x1b[?2004h"  # It turns on bracketed paste.


def plain(seen):
    return " ".join(re.sub(rb"\x1b\[[?\d;]*[a-zA-Z]?", b"", seen).decode(errors="ignore").split())


class Terminal:
    def __init__(self, spec):
        self._screen, other = pty.openpty()
        self.process = subprocess.Popen(
            [sys.executable, "-m", "geminate", "shell", spec],
            env=os.environ | {"TERM": "xterm", "PROMPT_TOOLKIT_NO_CPR": "1"},
            **dict.fromkeys(("stdin", "stdout", "stderr"), other),
        )
        os.close(other)

    def type(self, keys, until=PROMPT_IS_READY):
        """What appears up to `until`, without control sequences."""
        os.write(self._screen, keys.encode())
        seen = b""
        while until.encode() not in seen and until not in plain(seen):
            assert select.select([self._screen], [], [], 60)[0], seen
            seen += os.read(self._screen, 1)
        return plain(seen)

    def __enter__(self):
        self.type("")
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()
        os.close(self._screen)


def test_completion_history_faults_and_leaving(farm):
    with Terminal(farm) as terminal:
        terminal.type("marg\t", until="margin")
        terminal.type("[wi\t", until="rice")
        assert 'margin["wild rice"] = 4' in terminal.type("] = 4\r")
        terminal.type("tax = h\t", until="alf")
        assert 'tax = "half"' in terminal.type("\r")
        assert "must be at least 0" in terminal.type("land = -1\r")
        assert "interrupted" in terminal.type(f"quota = 0{CTRL_C}")
        assert "kept (usd) 22 22" in terminal.type("kept\r")
        terminal.type("land(2002) = 0\r")
        assert "run 2 has the earlier periods" in terminal.type("run\r")
        terminal.type("undo\r")
        terminal.type("kept\r")
        farewell = terminal.type(CTRL_D, until='"half" }')
        assert 'not saved: scenario unsaved { margin["wild rice"] = 4 tax = "half" }' in farewell
        assert terminal.process.wait(60) == 0
    with Terminal(farm) as terminal:
        terminal.type("", until=">")
        terminal.type(UP, until="kept")
        assert "kept (usd) 38 38" in terminal.type("\r")
