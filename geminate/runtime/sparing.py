"""No output may take the place of a file that its run reads."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from geminate.runtime.data.files import data_files, is_readable
from geminate.runtime.errors import UsageError

if TYPE_CHECKING:
    from geminate.runtime.job import Job


def spare_inputs(
    what: str, targets: Iterable[Path], jobs: Sequence[Job], hint: str = "write it to another file"
) -> None:
    """`what` names the output, as in "the report"."""
    roles = {Path(file).resolve(): "part of the spec" for job in jobs for file in job.code.sources}
    for source in _data_paths(jobs):
        files = filter(is_readable, data_files(source))
        roles |= dict.fromkeys(map(Path.resolve, files), "data of this run")
    for target in targets:
        if role := roles.get(target.resolve()):
            message = f"{what} would overwrite {target}, which is {role}"
            raise UsageError(message, hint)


def spare_data_folders(folder: Path, jobs: Sequence[Job]) -> None:
    if folder.resolve() in map(Path.resolve, _data_paths(jobs)):
        message = f"results in {folder} would be taken for data, since this run reads it"
        raise UsageError(message, "write them to another folder")


def _data_paths(jobs: Sequence[Job]) -> list[Path]:
    sources = (s for job in jobs for s in [*job.sources, *job.instance_sources.values()])
    return list(dict.fromkeys(source for source in sources if isinstance(source, Path)))
