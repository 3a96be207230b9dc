from __future__ import annotations

import os
import sys

import click

from geminate.commands import examples, run_options
from geminate.runtime.errors import UsageError
from geminate.runtime.options import DATA, PERIODS, SOLVER, RunOptions


@click.command(
    "diff",
    epilog=examples(
        "geminate diff old/farm.eq farm.eq --run",
        "geminate diff --git HEAD --markdown",
        "geminate diff humus --set kobj=real_income",
        "geminate diff before.mps after.mps",
    ),
)
@click.argument("paths", metavar="[OLD] [NEW]", nargs=-1)
@click.option("--git", "revision", metavar="REV", help="Take the old side from this revision.")
@click.option("--run", is_flag=True, help="Run both, and show how far the results moved.")
@click.option("--at", type=float, metavar="T", help="The period of the matrices (default: first).")
@click.option("--from", "old", metavar="NAME=VALUE", multiple=True, help="--set for the old side.")
@click.option(
    "--tolerance",
    type=click.FloatRange(0, 1),
    default=1e-9,
    metavar="SHARE",
    help="How far coefficients and results may differ (default 1e-9).",
)
@click.option("--all", "in_full", is_flag=True, help="Cut no list short.")
@click.option("--markdown", "form", flag_value="markdown", help="Print Markdown.")
@click.option("--json", "form", flag_value="json", help="Print JSON, with no list cut short.")
@run_options(*DATA, *PERIODS, *SOLVER)
def command(
    paths: tuple[str, ...],
    revision: str | None,
    run: bool,
    at: float | None,
    old: tuple[str, ...],
    tolerance: float,
    in_full: bool,
    form: str | None,
    options: RunOptions,
) -> int:
    """Show what changed in a model, by name.

    Compares two specs, two MPS files, or a spec with its revision in git. Given one spec alone,
    compares its defaults with what --set, --scenario, --with and --data make of it. Layout,
    comments, order and the names of indices are no change. Exits with 1 on a difference.
    """
    if len(paths) not in ((1, 2) if revision is None else (0, 1)):
        raise UsageError("give OLD and NEW, or --git REV and at most one spec")

    from geminate.review import display
    from geminate.review.comparison import Scope
    from geminate.review.sides import Request

    most = None if in_full or form == "json" else Scope.most
    request = Request(options, old, Scope(run, at, tolerance, most))
    if revision is None:
        comparisons = [request.of_paths(paths)]
    else:
        comparisons = request.of_revision(revision, paths[0] if paths else None)
    if form == "json":
        text = display.as_json(comparisons)
    elif form == "markdown":
        text = display.as_markdown(comparisons, most)
    else:
        text = display.as_text(comparisons, most, sys.stdout.isatty() and not os.getenv("NO_COLOR"))
    print(text, end="")
    return int(any(comparison.differs for comparison in comparisons))
