from __future__ import annotations

from pathlib import Path
from typing import Any

import click

from geminate.commands import (
    check_target,
    examples,
    open_model,
    run_options,
    single_scenario,
    spec_argument,
)
from geminate.commands._experiments import (
    by_name,
    check_output,
    finish,
    history_options,
    output_option,
    plot_option,
    worker_options,
)
from geminate.runtime.errors import UsageError
from geminate.runtime.options import DATA, PERIODS, SOLVER, RunOptions
from geminate.runtime.output.messages import say, warn


@click.command(
    "fit",
    epilog=examples(
        "geminate fit farm --param growth --param 'response=0..2' --history past.csv -o fitted.csv",
        "geminate fit farm --param tariff=0..1 --maximize 'income(*)'",
    ),
)
@spec_argument
@click.option(
    "--param",
    "params",
    multiple=True,
    metavar="NAME[=LOW..HIGH]",
    help="A parameter to find; `start X` may follow the bounds.",
)
@history_options
@click.option("--weight", multiple=True, metavar="NAME=W", help="A series' weight (default 1).")
@click.option("--minimize", metavar="NAME", help="Make this result least, instead.")
@click.option("--maximize", metavar="NAME", help="Make this result greatest, instead.")
@click.option("--max-runs", type=int, metavar="N", help="Default: 500 for each parameter.")
@output_option("Write the values to this CSV file, which --with reads.")
@plot_option
@worker_options
@run_options(*DATA, PERIODS[0], *SOLVER)
def command(
    spec: str,
    history: tuple[Path, ...],
    weight: tuple[str, ...],
    output: Path | None,
    plot: Path | None,
    options: RunOptions,
    **settings: Any,
) -> int:
    """Calibrate parameters to history, or tune them for a goal."""
    model = open_model(spec, options)
    check_output(output, history)
    check_target("the values", output, model, options)
    if plot is not None and (settings["minimize"] or settings["maximize"]):
        raise UsageError("--plot shows a fit to history, but this has a goal instead")

    from geminate.experiments.fitting import fit

    result = fit(
        model,
        history=history or None,
        weights=by_name("--weight", weight, "price=2"),
        data=options.sources(),
        scenario=single_scenario(model, options),
        on_warning=warn,
        **options.keywords() | settings,
    )
    if output is not None:
        result.write(output)
        say(f"wrote the values to {output}; use them with --with {output}")
    finish(result, result.plot, plot)
    return 0 if result.converged else 3
