from __future__ import annotations

import importlib.util
import sys

import click

from geminate.commands import examples
from geminate.runtime.errors import GeminateError
from geminate.runtime.extras import how_to_install


@click.command("lsp", epilog=examples("geminate lsp"))
@click.option("--stdio", is_flag=True, hidden=True, expose_value=False)  # some editors add it
def command() -> None:
    """Serve an editor, over standard input and output."""
    if importlib.util.find_spec("pygls") is None:
        raise GeminateError("the language server needs pygls", how_to_install("pygls"))
    from geminate.editor.server import server

    # The server closes its stream at the end, and standard output has yet to be flushed then.
    with open(sys.stdout.fileno(), "wb", closefd=False) as output:
        server.start_io(stdout=output)
