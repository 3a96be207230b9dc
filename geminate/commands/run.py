from __future__ import annotations

import click

from geminate.commands import examples, open_model, run_options, spec_argument
from geminate.runtime.options import ALL, RunOptions


@click.command(
    "run",
    epilog=examples(
        "geminate run sovam",
        "geminate run sovam --scenario base,drought --out results",
        "geminate run farm --set land=120 --set 'price[wheat]=3'",
    ),
)
@spec_argument
@run_options(*ALL)
def command(spec: str, options: RunOptions) -> int:
    """Run a model and print its reports."""
    model = open_model(spec, options)

    from geminate.runtime.session import run_scenarios

    sources, keywords = options.sources(), options.keywords()
    return run_scenarios(
        lambda scenario: model.job(sources, scenario, **keywords),
        options.scenarios(model.scenarios),
        options,
    )
