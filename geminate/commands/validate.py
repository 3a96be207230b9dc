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
from geminate.commands._experiments import (
    check_output,
    finish,
    history_options,
    output_option,
    plot_option,
)
from geminate.runtime.options import DATA, PERIODS, SOLVER, RunOptions
from geminate.runtime.output.messages import say, warn


@click.command(
    "validate",
    epilog=examples(
        "geminate validate sovam --plot fit.html", "geminate validate farm --history actual.csv"
    ),
)
@spec_argument
@history_options
@output_option("Write the statistics to this CSV file.")
@plot_option
@run_options(*DATA, PERIODS[0], *SOLVER)
def command(
    spec: str,
    history: tuple[Path, ...],
    series: tuple[str, ...],
    output: Path | None,
    plot: Path | None,
    options: RunOptions,
) -> None:
    """Compare a run with history."""
    model = open_model(spec, options)
    check_output(output, history)
    check_target("the statistics", output, model, options)

    from geminate.experiments.validation import validate

    result = validate(
        model,
        history or None,
        series=series,
        data=options.sources(),
        scenario=single_scenario(model, options),
        on_warning=warn,
        **options.keywords(),
    )
    if output is not None:
        result.write(output)
        say(f"wrote the statistics to {output}")
    finish(result, result.plot, plot)
