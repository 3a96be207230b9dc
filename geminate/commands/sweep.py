from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from geminate.commands import examples, open_model, run_options, spec_argument
from geminate.commands._experiments import by_name, finish, plot_option, worker_options
from geminate.runtime.options import DATA, PERIODS, SOLVER, RunOptions
from geminate.runtime.output.messages import say, warn


@click.command(
    "sweep",
    epilog=examples(
        "geminate sweep farm --vary land=80,100,120 --vary 'price[wheat]=2..4 step 0.5'",
        "geminate sweep sovam --vary 'weather[*](*)=normal(0.9, 0.1)' --draws 200 --out weather",
        "geminate sweep farm --vary 'price[*]*=0.8..1.2' --sobol 256",
    ),
)
@spec_argument
@click.option(
    "--vary",
    multiple=True,
    metavar="NAME=VALUES",
    help="A list, a range in steps or a distribution; *= scales and += shifts.",
)
@click.option("--cases", type=Path, metavar="FILE", help="A table with a row for each case.")
@click.option("--draws", type=int, metavar="N", help="Draw the distributions, and the spec's own.")
@click.option("--sobol", type=int, metavar="N", help="Sobol indices from N samples, a power of 2.")
@click.option("--morris", type=int, metavar="N", help="Morris screening from N trajectories.")
@click.option("--keep", multiple=True, metavar="A,B", help="What to keep (default: the reports).")
@click.option("--at", type=float, metavar="T", help="The period to show (default: the last).")
@click.option("--quantiles", metavar="P,Q", help="Default: 0.05,0.25,0.5,0.75,0.95.")
@click.option("--out", type=Path, metavar="DIR", help="Write results as they come, or resume.")
@click.option("--format", type=click.Choice(["csv", "parquet"]), default="csv", help="Of --out.")
@click.option("--restart", is_flag=True, help="Discard the sweep that --out holds.")
@plot_option
@worker_options
@run_options(*DATA, *PERIODS, *SOLVER)
def command(
    spec: str,
    vary: tuple[str, ...],
    quantiles: str | None,
    plot: Path | None,
    options: RunOptions,
    **settings: Any,
) -> int:
    """Run a model over a grid, a table of cases or random draws."""
    model = open_model(spec, options)

    from geminate.experiments.levels import read_number
    from geminate.experiments.sweeping import sweep

    if quantiles is not None:
        hint = "write them like 0.1,0.5,0.9"
        settings["quantiles"] = [read_number(p, "--quantiles", hint) for p in quantiles.split(",")]
    result = sweep(
        model,
        by_name("--vary", vary, "land=80,100,120"),
        data=options.sources(),
        scenario=options.scenarios(model.scenarios),
        on_warning=warn,
        **options.keywords() | settings,
    )
    finish(result, result.plot, plot if len(result) else None)
    if settings["out"] is not None:
        say(f"the results are in {settings['out']}")
    return 3 if result.failures else 0
