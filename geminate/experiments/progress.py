"""A progress bar on standard error."""

from __future__ import annotations

import contextlib
import sys
from collections.abc import Callable, Iterator

Report = Callable[[int, str], None]  # Takes the runs that are done, and a remark.


@contextlib.contextmanager
def progress_bar(total: int | None, done: int, wanted: bool | None) -> Iterator[Report]:
    """Unless it is asked for or declined, a terminal gets one."""
    if not (sys.stderr.isatty() if wanted is None else wanted):
        yield lambda done, remark: None
        return
    from rich import progress
    from rich.console import Console

    with progress.Progress(
        progress.BarColumn(),
        progress.MofNCompleteColumn(),
        progress.TextColumn("runs"),
        progress.TimeRemainingColumn(elapsed_when_finished=True),
        progress.TextColumn("{task.description}", markup=False),
        console=Console(stderr=True),
        redirect_stdout=False,
    ) as bar:
        task = bar.add_task("", total=total, completed=done)
        yield lambda done, remark: bar.update(task, completed=done, description=remark)
