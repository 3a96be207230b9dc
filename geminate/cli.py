"""The `geminate` command. Each subcommand is the `command` of a file in `commands/`."""

from __future__ import annotations

import gc
import importlib
import os
import pkgutil
import sys
from collections.abc import Sequence

import click

from geminate import __version__, commands
from geminate.runtime.errors import did_you_mean
from geminate.runtime.output.messages import guarded


class _Commands(click.Group):
    """Imports only the command that is asked for."""

    def list_commands(self, ctx: click.Context) -> list[str]:
        found = pkgutil.iter_modules(commands.__path__)
        return sorted(module.name for module in found if not module.name.startswith("_"))

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        names = self.list_commands(ctx)
        if cmd_name in names:
            found: click.Command = importlib.import_module(f"geminate.commands.{cmd_name}").command
            return found
        if ctx.resilient_parsing:
            return None
        hint = did_you_mean(cmd_name, names) or f"the commands are {', '.join(names)}"
        if cmd_name == "help":
            hint = "use `geminate --help`, or `geminate COMMAND --help`"
        raise click.UsageError(f"there is no command `{cmd_name}`; {hint}", ctx)


@click.group(
    cls=_Commands,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
    epilog=commands.examples("geminate run sovam", "geminate new farm"),
)
@click.version_option(__version__, prog_name="geminate")
def group() -> None:
    """Compile equations to readable solvers, and run them.

    SPEC is an .eq file, a folder that holds one of its own name, or a bundled model.
    """


def invoke(arguments: Sequence[str]) -> int:
    """Carry out one command line and give its exit status."""
    return guarded(lambda: _dispatch(list(arguments)))


def _dispatch(arguments: list[str]) -> int | None:
    try:
        with group.make_context("geminate", arguments) as context:
            status: int | None = group.invoke(context)
            return status
    except click.exceptions.Exit as stop:
        return stop.exit_code
    except click.ClickException as error:
        error.show()
        return error.exit_code
    except click.Abort:
        raise KeyboardInterrupt from None


def main() -> None:
    # Threads cost small solves more than they gain, and make the last digits depend on the machine.
    if "OMP_NUM_THREADS" not in os.environ:
        os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")
    # Importing and compiling make many objects and little garbage, so collect it less often.
    gc.set_threshold(300_000)
    status = invoke(sys.argv[1:])
    gc.freeze()  # And not at all on the way out.
    sys.exit(status)
