from __future__ import annotations

import difflib
from collections.abc import Iterable
from pathlib import Path

import click

from geminate.commands import examples
from geminate.runtime.errors import GeminateError
from geminate.runtime.files import atomic_write
from geminate.runtime.output.messages import harmless, report, say


@click.command("fmt", epilog=examples("geminate fmt farm.eq", "geminate fmt --check specs"))
@click.argument("paths", metavar="PATH...", nargs=-1, required=True, type=Path)
@click.option("--check", is_flag=True, help="Write nothing; show what would change, and fail.")
def command(paths: tuple[Path, ...], check: bool) -> int:
    """Give specs the one layout.

    A folder stands for all the .eq files in it. Comments, encoding and line ends are kept.
    """
    from geminate.dsl.diagnostics import SpecError

    status = 0
    for path in _spec_files(paths):
        try:
            status |= _format(path, check)
        except (SpecError, OSError) as error:
            status |= report(error)
    return status


def _spec_files(paths: Iterable[Path]) -> list[Path]:
    files: list[Path] = []
    for path in paths:
        found = [path]
        if path.is_dir():
            found = [
                file
                for file in sorted(path.rglob("*.eq"))
                if file.is_file() and not any(p[0] == "." for p in file.relative_to(path).parts)
            ]
        if not found:
            raise GeminateError(f"there is no .eq file in {path}")
        files += found
    return list(dict.fromkeys(files))


def _format(path: Path, check: bool) -> int:
    from geminate.dsl.formatter import format_source
    from geminate.dsl.syntax_source import read_saved

    source, encoding, line_end = read_saved(path)
    text = format_source(source)
    if text == source.text:
        return 0
    if check:
        old, new = source.text.split("\n"), text.split("\n")
        changes = difflib.unified_diff(old, new, str(path), f"{path} (formatted)", lineterm="")
        print(harmless("\n".join(changes)))
        say(f"{path} is not in the one layout; `geminate fmt` mends that")
        return 1
    with atomic_write(path) as file:
        file.write(text.replace("\n", line_end).encode(encoding))
    say(f"formatted {path}")
    return 0
