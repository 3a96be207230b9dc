from __future__ import annotations

from pathlib import Path

import click

from geminate.commands import examples, open_model, run_options, spec_argument
from geminate.runtime.options import DATA, OUTPUT, PERIODS, SOLVER, RunOptions
from geminate.runtime.output.messages import counted, say


@click.command(
    "report",
    epilog=examples(
        "geminate report sovam --scenario drought -o sovam.html",
        "geminate report humus --scenario all -o humus.xlsx",
        "geminate report kass --report price -o price.svg",
    ),
)
@spec_argument
@click.option(
    "-o",
    "--output",
    type=click.Path(path_type=Path, dir_okay=False),
    metavar="FILE",
    help="An .html, .md, .xlsx, .png or .svg file (default: <model>.html).",
)
@click.option(
    "--plots",
    type=click.Path(path_type=Path, file_okay=False),
    metavar="DIR",
    help="Write each plot as a file of its own.",
)
@click.option(
    "--plot-format",
    type=click.Choice(["png", "svg"]),
    default="png",
    help="For --plots and Markdown (default png).",
)
@click.option(
    "--rows",
    type=click.IntRange(1),
    metavar="N",
    help="Elements of each quantity that a table shows (default 200).",
)
@run_options(*DATA, *PERIODS, *SOLVER, *(o for o in OUTPUT if o.field == "reports"))
def command(
    spec: str,
    output: Path | None,
    plots: Path | None,
    plot_format: str,
    rows: int | None,
    options: RunOptions,
) -> int:
    """Write a model's results as a page, a workbook or pictures.

    Scenarios are compared with the base.
    """
    model = open_model(spec)

    from geminate.reporting.report import MOST_ROWS, form_of, report
    from geminate.runtime.session import check_report_names, exit_status, run_all

    if output is not None:
        form_of(output)
    elif plots is None:
        output = Path(f"{model.name}.html")
    names = dict.fromkeys(["base", *options.scenarios(model.scenarios)])
    jobs = [model.job(options.sources(), name, **options.keywords()) for name in names]
    check_report_names(options.reports, jobs)
    results = run_all(jobs)
    if any(result.complete or result.periods for result in results):
        made = report(*results, only=options.reports, rows=rows or MOST_ROWS)
        if output is not None:
            made.write(output, plot_format)
            say(f"wrote {output}")
        if plots is not None:
            say(f"wrote {counted(len(made.write_plots(plots, plot_format)), 'plot')} to {plots}")
    return exit_status(results)
