from __future__ import annotations

from pathlib import Path

import click

from geminate.commands import (
    check_target,
    examples,
    open_model,
    run_options,
    single_scenario,
    spec_argument,
)
from geminate.runtime.options import DATA, ONE_SOLVE, SOLVER, RunOptions
from geminate.runtime.output.messages import counted, say


@click.command("mps", epilog=examples("geminate mps sovam --module planning --at 1985 -o plan.mps"))
@spec_argument
@click.option("-o", "--output", required=True, type=Path, metavar="FILE", help="The file to write.")
@click.option("--fixed", is_flag=True, help="Fixed format: serial names and 12-character numbers.")
@run_options(*ONE_SOLVE, *DATA, *SOLVER)
def command(spec: str, output: Path, fixed: bool, options: RunOptions) -> None:
    """Write one module's matrix in one period as an MPS file."""
    model = open_model(spec, options)
    check_target("the matrix", output, model, options)
    scenario = single_scenario(model, options)
    problem = model.problem(data=options.sources(), scenario=scenario, **options.keywords())
    problem.write_mps(output, fixed)
    size = f"{counted(problem.rows, 'row')}, {counted(problem.columns, 'column')}"
    say(f"wrote {problem.module} to {output}: {size}")
