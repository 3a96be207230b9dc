from __future__ import annotations

import tempfile
from pathlib import Path

import click

from geminate.commands import examples, open_model, run_options, single_scenario, spec_argument
from geminate.runtime.options import DATA, PERIODS, SOLVER, RunOptions


@click.command(
    "shell", epilog=examples("geminate shell humus", "geminate shell farm < commands.txt")
)
@spec_argument
@run_options(*DATA, *PERIODS, *SOLVER)
def command(spec: str, options: RunOptions) -> int:
    """Explore a model by hand: ask, change, run, compare and save."""
    model = open_model(spec)

    from geminate.shell.dialogue import Dialogue
    from geminate.shell.loop import converse
    from geminate.shell.workbench import Workbench

    with tempfile.TemporaryDirectory(prefix="geminate-shell-") as scratch:
        bench = Workbench(model, options, single_scenario(model, options), Path(scratch))
        return converse(Dialogue(bench))
