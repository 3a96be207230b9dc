"""A file for each command, and the arguments that they share.

`<name>.py` defines `command`, a Click command. It returns its exit status (or None for 0), raises
GeminateError or SpecError for a fault, and imports what is heavy inside the function.
"""

from __future__ import annotations

import functools
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING, Any

import click

from geminate.runtime.errors import UsageError
from geminate.runtime.options import Assignment, Option, RunOptions
from geminate.runtime.output.messages import warn

if TYPE_CHECKING:
    from geminate.model import Model
    from geminate.runtime.job import Job

Function = Callable[..., Any]

spec_argument = click.argument("spec")


def examples(*lines: str) -> str:
    """The `epilog` of a command."""
    return "\n  ".join([f"\b\nExample{'s' * (len(lines) > 1)}:", *lines])


def run_options(*options: Option) -> Callable[[Function], Function]:
    """Add options from `runtime.options`; the command gets them as `options: RunOptions`."""

    def decorate(function: Function) -> Function:
        @functools.wraps(function)
        def gather(**arguments: Any) -> Any:
            given = {option.field: arguments.pop(option.field) for option in options}
            chosen = {field: value for field, value in given.items() if value is not None}
            return function(options=RunOptions(**chosen), **arguments)

        for option in reversed(options):
            _click_option(option)(gather)
        return gather

    return decorate


def _click_option(option: Option) -> Callable[[Function], Function]:
    if not option.metavar:
        return click.option(option.flag, option.field, is_flag=True, help=option.help)
    return click.option(
        option.flag,
        option.field,
        metavar=option.metavar,
        type=click.Path(path_type=Path, readable=False) if option.type is Path else option.type,
        multiple=option.many,
        help=option.help,
    )


def open_model(spec: str | Path, options: RunOptions | None = None) -> Model:
    """Load a spec, with its warnings going to standard error."""
    from geminate.model import Model

    return Model(spec, warn, lazy=options is not None and _may_skip_default(options))


def _may_skip_default(options: RunOptions) -> bool:
    """A guess, which bears only on time: a word is set, or one other scenario is named."""
    sets_word = any(Assignment(text).value.isidentifier() for text in options.assignments)
    first, *others = options.scenarios(["base"])
    return sets_word or (first != "base" and not others)


def single_scenario(model: Model, options: RunOptions) -> str:
    scenario, *others = options.scenarios(model.scenarios)
    if others:
        raise UsageError("this command takes one scenario at a time")
    return scenario


def check_target(what: str, target: Path | None, model: Model, options: RunOptions) -> None:
    """Refuse an output file that the run would read."""
    from geminate.runtime.sparing import spare_inputs

    if target == Path("-"):
        raise UsageError(f"{what} cannot go to standard output", "name a file")
    if target is not None and target.exists():
        spare_inputs(what, [target], [single_job(model, options)])


def single_job(model: Model, options: RunOptions) -> Job:
    """The run that the options ask for, in a command that takes one scenario."""
    return model.job(options.sources(), single_scenario(model, options), **options.keywords())
