from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

import click

from geminate.commands import examples, open_model, run_options, single_scenario
from geminate.locate import find_spec, specs_in
from geminate.runtime.errors import GeminateError, UsageError
from geminate.runtime.options import DATA, SOLVER, RunOptions
from geminate.runtime.output.messages import counted, harmless, say

if TYPE_CHECKING:
    from geminate.building.package import Package


@click.command(
    "build",
    epilog=examples(
        "geminate build",
        "geminate build --check",
        "geminate build sovam --standalone --solver penalty --out dist",
    ),
)
@click.argument("specs", nargs=-1, metavar="[SPEC]...")
@click.option("--out", type=Path, default="build", metavar="DIR", help="Where to (default: build).")
@click.option("--check", is_flag=True, help="Write nothing; fail with a diff if anything is stale.")
@click.option("--standalone", is_flag=True, help="Copy in the data and the runtime that is used.")
@click.option("--watch", is_flag=True, help="Build again whenever a spec or its data changes.")
@run_options(*(option for option in DATA if option.field != "seed"), SOLVER[0])
def command(
    specs: Sequence[str], out: Path, check: bool, standalone: bool, watch: bool, options: RunOptions
) -> int:
    """Write each model's Python package and MPS files to DIR/<model>/.

    With no SPEC, every model in specs/ is built.
    """
    from geminate.building import disk
    from geminate.building import watch as watching
    from geminate.building.package import assemble

    paths = list(dict.fromkeys(map(find_spec, specs))) or _project_specs()
    watched = {folder for path in paths for folder in (path.parent, path.parent / "data")}
    watched |= {source for source in options.sources() if isinstance(source, Path)}

    def build() -> int:
        packages = []
        for path in paths:
            model = open_model(path, options)
            scenario = single_scenario(model, options)
            compiled = model.compiled(options.sources(), scenario)
            watched.update(map(Path, compiled.sources))
            watched.update(path.parent / data for data in compiled.program.instance_data.values())
            packages.append(assemble(model, scenario, options, out, standalone))
        _refuse_twins(paths, packages)
        orphans = [] if specs else disk.orphans(out, packages)
        return _check(packages, orphans) if check else _write(packages, orphans)

    if watch:
        watching.watch(build, watched)
        return 0
    return build()


def _project_specs() -> list[Path]:
    if found := specs_in(Path("specs")):
        return list(found.values())
    try:
        return [find_spec(".")]
    except GeminateError:
        raise UsageError(
            "there is no specs/<model>/<model>.eq here", "name the spec: geminate build SPEC"
        ) from None


def _refuse_twins(paths: Sequence[Path], packages: Sequence[Package]) -> None:
    first: dict[str, Path] = {}
    for path, package in zip(paths, packages, strict=True):
        other = first.setdefault(package.folder.name.casefold(), path)
        if other != path:
            raise GeminateError(
                f"{other} and {path} would both be built into {package.folder}",
                "give each its own name on the `model` line",
            )


def _check(packages: Sequence[Package], orphans: Sequence[Path]) -> int:
    from geminate.building.disk import Drift, drift

    found = [each for package in packages for each in drift(package)]
    found += [Drift("left over", folder, " (its spec is gone)") for folder in orphans]
    for each in found:
        print(harmless(str(each)))
    if found:
        say(f"error: the build is out of date in {counted(len(found), 'place')}")
        say("  hint: run the same command without --check")
        return 1
    say(f"up to date: {', '.join(str(package.folder) for package in packages)}")
    return 0


def _write(packages: Sequence[Package], orphans: Sequence[Path]) -> int:
    from geminate.building import disk

    for package in packages:
        disk.refuse_foreign_files(package)
    for package in packages:
        written, removed = disk.write(package)
        news = [f"wrote {counted(written, 'file')}"] * bool(written)
        news += [f"removed {counted(removed, 'file')}"] * bool(removed)
        say(f"{package.folder}: {', '.join(news) or 'up to date'}")
    for folder in orphans:
        disk.remove(folder)
        say(f"{folder}: removed, as its spec is gone")
    return 0
