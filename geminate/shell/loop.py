"""Reading commands, from a person at a terminal or from a pipe."""

from __future__ import annotations

import contextlib
import sys
from typing import TYPE_CHECKING

from geminate.cache import cache_folder
from geminate.runtime.output.messages import harmless, report, say
from geminate.shell.dialogue import Dialogue

if TYPE_CHECKING:
    from prompt_toolkit.history import History


def converse(dialogue: Dialogue) -> int:
    """Give the exit status."""
    if not (sys.stdin.isatty() and sys.stdout.isatty()):
        return _follow_script(dialogue)
    from prompt_toolkit import PromptSession

    from geminate.shell.completion import Completions

    session: PromptSession[str] = PromptSession(
        history=_history(), completer=Completions(dialogue), complete_while_typing=False
    )
    name = harmless(dialogue.bench.model.name)
    print(f"{name}: `help` lists the commands, Tab completes, Ctrl-D leaves.")
    while not dialogue.is_over:
        try:
            for line in session.prompt(f"{name}{'*' * bool(dialogue.unsaved)}> ").splitlines():
                dialogue.answer(line)
        except EOFError:
            break
        except KeyboardInterrupt:
            say("interrupted")
        except Exception as error:
            report(error)
    if dialogue.unsaved:
        say(f"note: these changes were not saved:\n{dialogue.unsaved.as_scenario('unsaved')}")
    return 0


def _follow_script(dialogue: Dialogue) -> int:
    """Stop at the first fault: what follows would run with other changes than were meant."""
    for number, line in enumerate(sys.stdin, 1):
        try:
            dialogue.answer(line.removeprefix("\ufeff"))
            sys.stdout.flush()
        except Exception as error:
            if not hasattr(error, "exit_status"):
                raise
            status = report(error)
            say(f"note: stopped at line {number} of the input: {line.strip()}")
            return status
        if dialogue.is_over:
            break
    return 0


def _history() -> History:
    """Kept between sessions, where the user has a private folder to keep it in."""
    from prompt_toolkit.history import FileHistory, InMemoryHistory

    with contextlib.suppress(OSError, RuntimeError):
        path = cache_folder() / "shell-history"
        path.parent.mkdir(0o700, parents=True, exist_ok=True)
        path.touch(0o600)
        return FileHistory(path)
    return InMemoryHistory()
