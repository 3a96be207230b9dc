from __future__ import annotations

from pathlib import Path

import click

from geminate.commands import examples, open_model, spec_argument
from geminate.runtime.errors import UsageError
from geminate.runtime.files import atomic_write
from geminate.runtime.options import Assignment, check_choice
from geminate.runtime.output.messages import say


@click.command(
    "doc", epilog=examples("geminate doc sovam -o sovam.html", "geminate doc humus -o humus.tex")
)
@spec_argument
@click.option(
    "-o", "--output", type=Path, metavar="FILE", help=".html or .tex (default NAME.html)."
)
@click.option("--set", "settings", metavar="NAME=VALUE", multiple=True, help="Set a switch.")
def command(spec: str, output: Path | None, settings: tuple[str, ...]) -> None:
    """Write a model as a document: one HTML page that works offline, or LaTeX.

    It has the equations as mathematics, a table of the symbols, and the flows between modules.
    """
    if output and output.suffix.lower() not in (".html", ".htm", ".tex"):
        hint = "end it in .html or .tex; for a PDF, run pdflatex on the latter"
        raise UsageError(f"cannot tell what kind of document {output} is to be", hint)
    model = open_model(spec)
    output = output or Path(f"{model.name}.html")

    from geminate.dsl.compiler import room_to_recurse
    from geminate.generators.documents.contents import Contents
    from geminate.generators.documents.document import as_html, as_latex
    from geminate.review.version import Version

    assignments = list(map(Assignment, settings))
    version = Version(model, assignments)
    for assignment in assignments:
        check_choice("switch", assignment.name, list(version.spec.switches))
    write = as_latex if output.suffix.lower() == ".tex" else as_html
    with room_to_recurse():
        text = write(Contents(version.spec, version.entries))
    with atomic_write(output) as file:
        file.write(text.encode())
    say(f"wrote {output}")
