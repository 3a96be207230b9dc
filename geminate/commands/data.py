from __future__ import annotations

from pathlib import Path

import click

from geminate.commands import examples, open_model, run_options, single_job, spec_argument
from geminate.runtime.errors import UsageError
from geminate.runtime.options import DATA, RunOptions
from geminate.runtime.output.messages import counted, say, warn


@click.command(
    "data", epilog=examples("geminate data sovam -o sovam.xlsx", "geminate data farm -o tables")
)
@spec_argument
@click.option(
    "-o", "--output", required=True, type=Path, metavar="PATH", help="An .xlsx file or a folder."
)
@run_options(*(option for option in DATA if option.field != "seed"))
def command(spec: str, output: Path, options: RunOptions) -> None:
    """Write the tables that a spec needs, filled with what is known."""
    from geminate.runtime.data.files import data_files, is_readable
    from geminate.tables.layout import lay_out
    from geminate.tables.saving import save_folder, save_workbook
    from geminate.tables.survey import Survey

    job = single_job(open_model(spec, options), options)
    _check_output(output, [*job.sources, *job.instance_sources.values()])
    survey = Survey(job)
    sheets = lay_out(survey)
    for warning in survey.warnings:
        warn(warning)
    if output.suffix.lower() == ".xlsx":
        save_workbook(sheets, output)
    else:
        written = save_folder(sheets, output)
        for file in filter(is_readable, data_files(output)):
            if file.name not in written:
                warn(f"{file} was there before, and will be read with the new tables")
    say(f"wrote {counted(len(sheets), 'table')} to {output}")
    if open_tables := [sheet.name for sheet in sheets if sheet.gaps]:
        say(f"to be filled in: {', '.join(open_tables)}")


def _check_output(output: Path, sources: list[object]) -> None:
    from geminate.runtime.data.files import data_files, is_readable

    if output.suffix.lower() in (".csv", ".tsv", ".parquet", ".xls", ".xlsm", ".ods"):
        raise UsageError(f"{output} cannot hold the tables", "give an .xlsx file or a folder")
    for source in sources:
        files = filter(is_readable, data_files(source)) if isinstance(source, Path) else ()
        if any(output.resolve() in (file.resolve(), file.parent.resolve()) for file in files):
            raise UsageError(
                f"{output} holds data that are being read; their notes and layout would be lost",
                "write to another place",
            )
