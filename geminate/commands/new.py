from __future__ import annotations

import keyword
import shlex
from pathlib import Path

import click

from geminate.commands import examples, open_model
from geminate.locate import find_spec
from geminate.runtime.errors import GeminateError, UsageError
from geminate.runtime.files import replace_files
from geminate.runtime.options import RunOptions
from geminate.runtime.output.messages import say

_STARTER = Path(__file__).parents[1] / "starter"


@click.command("new", epilog=examples("geminate new farm", "geminate new russia --from sovam"))
@click.argument("folder", type=Path, metavar="NAME")
@click.option("--from", "origin", metavar="MODEL", help="Start from a copy of this SPEC.")
def command(folder: Path, origin: str | None) -> None:
    """Start a project: a spec that runs, its data and build, and checks for Git."""
    from geminate.building import disk
    from geminate.building.package import assemble
    from geminate.building.project import project_files

    name = folder.resolve().name
    if not name.isidentifier() or keyword.iskeyword(name):
        raise UsageError(
            f"`{name}` cannot name a model, as it also names a Python package",
            "use letters, digits and _, starting with a letter",
        )
    if folder.is_file() or any(entry.name != ".git" for entry in folder.glob("*")):
        raise GeminateError(f"{folder} is there already", "choose another name")
    replace_files(folder, project_files(name, find_spec(origin or _STARTER)))
    disk.write(assemble(open_model(folder), "base", RunOptions(), folder / "build", alone=False))
    say(f"made {folder / name}.eq with its data; try: geminate run {shlex.quote(str(folder))}")
