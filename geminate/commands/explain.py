from __future__ import annotations

import click

from geminate.commands import examples, open_model, run_options, single_scenario, spec_argument
from geminate.runtime.options import DATA, SOLVER, RunOptions


@click.command(
    "explain",
    epilog=examples(
        "geminate explain sovam planned_harvest",
        "geminate explain sovam 'need[wheat]' --at 1985",
        "geminate explain sovam area wheat ordinary --at 1985",
    ),
)
@spec_argument
@click.argument("name")
@click.argument("labels", metavar="[LABEL]...", nargs=-1)
@click.option("--at", type=float, metavar="T", help="Fill in the numbers of this period.")
@click.option("--values", is_flag=True, help="Fill in the numbers, also with no label or time.")
@run_options(*DATA, *SOLVER)
def command(
    spec: str,
    name: str,
    labels: tuple[str, ...],
    at: float | None,
    values: bool,
    options: RunOptions,
) -> None:
    """Show what a name means and where it is used.

    With labels or --at, the model is run, and the equation is shown with its numbers.
    """
    model = open_model(spec)

    from geminate.review.explain import explain

    if labels or (values and "[" not in name):
        name += "[" + ", ".join('"' + label.replace('"', '""') + '"' for label in labels) + "]"
    scenario = single_scenario(model, options)
    print(explain(model, name, options.sources(), scenario, **options.keywords() | {"at": at}))
