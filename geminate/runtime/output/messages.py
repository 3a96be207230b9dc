"""What a command says on standard error, and the status with which it ends."""

from __future__ import annotations

import contextlib
import errno
import io
import os
import re
import sys
import traceback
from collections.abc import Callable

INTERNAL_FAULT = 70
INTERRUPTED = 130
PIPE_CLOSED = 141

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_SYSTEM_HINTS = {
    errno.ENOSPC: "free some space and try again; earlier files are as they were",
    errno.EACCES: "check its permissions, and that no other program holds it open",
}


def say(message: object) -> None:
    print(harmless(str(message)), file=sys.stderr)


def warn(message: str) -> None:
    say(as_warning(message))


def as_warning(message: str) -> str:
    """Mark a message as a warning, unless it is already laid out as one."""
    marked = message.startswith("warning: ") or ": warning: " in message.partition("\n")[0]
    return message if marked else f"warning: {message}"


def harmless(text: str) -> str:
    """Text in which no label can act as a command to the terminal."""
    return _CONTROL.sub(lambda found: repr(found[0])[1:-1], text)


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def guarded(command: Callable[[], int | None]) -> int:
    """Run a command and give its exit status; whatever goes wrong becomes a message."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    try:
        status = command() or 0
        sys.stdout.flush()
        return status
    except BrokenPipeError:
        return PIPE_CLOSED
    except KeyboardInterrupt:
        say("interrupted")
        return INTERRUPTED
    except Exception as error:
        return report(error)
    finally:
        _drop_unwritable_output()


def report(error: Exception) -> int:
    """Tell the user of a fault, and give the exit status for it."""
    status: int | None = getattr(error, "exit_status", None)  # Spec errors have one too.
    if status is not None:
        say("\n".join([*getattr(error, "__notes__", []), str(error)]))
    elif isinstance(error, OSError):
        place = "" if error.filename is None else f"{error.filename}: "
        hint = _SYSTEM_HINTS.get(error.errno or 0)
        say(f"{place}error: {error.strerror or error}" + (f"\n  hint: {hint}" if hint else ""))
    elif isinstance(error, MemoryError):
        say("error: out of memory\n  hint: a tuple set holds only the combinations that exist")
    else:
        _report_internal(error)
        return INTERNAL_FAULT
    return status or 1


def _report_internal(error: Exception) -> None:
    if os.environ.get("GEMINATE_DEBUG"):
        traceback.print_exception(error)
    frame = traceback.extract_tb(error.__traceback__)[-1]
    say(
        f"internal error: {type(error).__name__}: {error}\n"
        f"    in {frame.name} ({os.path.basename(frame.filename)}:{frame.lineno})\n"
        "  hint: the fault is Geminate's, not yours; please report it, with what the same command "
        "prints when GEMINATE_DEBUG=1"
    )


def _drop_unwritable_output() -> None:
    """Python flushes once more on exit, and would complain again."""
    try:
        sys.stdout.flush()
    except OSError:
        with contextlib.suppress(OSError):
            os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
