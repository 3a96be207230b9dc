"""Writing the changes down as a scenario."""

from __future__ import annotations

import os
import shlex
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from geminate.dsl import tree
from geminate.dsl.compiler import compile_spec
from geminate.dsl.diagnostics import Source
from geminate.dsl.parser import parse, read_source
from geminate.dsl.syntax_source import read_saved
from geminate.locate import package_folder
from geminate.model import Model
from geminate.runtime.errors import UsageError
from geminate.runtime.files import atomic_write
from geminate.runtime.options import DATA, PERIODS, SOLVER, RunOptions
from geminate.shell.workbench import Workbench


def save(bench: Workbench, name: str, file: Path | None) -> tuple[Path, str]:
    """Add the scenario to the spec, or write a new spec that uses this one.

    Gives the file, and the command that repeats the run.
    """
    setting, spec = bench.now.setting, bench.model.path
    if not setting.lines:
        raise UsageError("there are no changes to save")
    if not name.isidentifier():
        raise UsageError(f"`{name}` cannot name a scenario", "use letters, digits and underscores")
    if name in bench.model.scenarios:
        raise UsageError(f"there is already a scenario `{name}`", "give this one another name")
    scenario, data = setting.as_scenario(name), bench.options.data
    if file is None and spec.resolve().is_relative_to(package_folder("specs").resolve()):
        file = Path(f"{name}.eq")  # A bundled model is not the user's to change.
    if file is None:
        file = _add_to_spec(bench.model, scenario, name)
        bench.adopt(name)
    else:
        _write_own_spec(bench, file, scenario)
        spec, data = file, bench.sources()[0] or None
    words = ["geminate", "run", str(spec), "--scenario", name, *_options(bench.options, data)]
    return file, shlex.join(words)


def _add_to_spec(model: Model, scenario: str, name: str) -> Path:
    path = _home_of_scenarios(model)
    saved = read_saved(path)
    text = f"{saved.source.text.rstrip()}\n\n{scenario}"

    def read(wanted: Path) -> Source:
        return Source(str(wanted), text) if wanted.samefile(path) else read_source(wanted)

    for chosen in (None, name):  # A spec that would no longer compile is left as it is.
        compile_spec(model.path, {}, chosen, read)
    lines = text.replace("\r\n", "\n").replace("\n", saved.line_end)
    try:
        content = lines.encode(saved.encoding)
    except UnicodeEncodeError:
        content = lines.encode()
    with atomic_write(path) as file:
        file.write(content)
    return path


def _home_of_scenarios(model: Model) -> Path:
    """The main file, unless it leaves its scenarios to a file that it always uses."""
    statements = parse(read_source(model.path)).statements
    used = [s.path.value for s in statements if isinstance(s, tree.Use) and not s.namespace]
    # A file in another folder may belong to other models too.
    for path in [model.path, *(model.path.with_name(n) for n in used if Path(n).name == n)]:
        if any(isinstance(s, tree.Scenario) for s in parse(read_source(path)).statements):
            return path
    return model.path


def _write_own_spec(bench: Workbench, file: Path, scenario: str) -> None:
    if file.suffix != ".eq":
        raise UsageError(f"a scenario is saved in an .eq file, not in {file}")
    if file.exists():
        raise UsageError(f"{file} already exists", "name a new file: save NAME FILE.eq")
    used = bench.model.path.resolve()
    if used.is_relative_to(Path.cwd().resolve()):
        used = Path(os.path.relpath(used, file.resolve().parent))
    with atomic_write(file) as written:
        written.write(bench.spec_using(used.as_posix(), scenario).encode())


def _options(options: RunOptions, data: Path | None) -> Iterator[str]:
    """Those of the shell's own command line that bear on the results."""
    for option in (*DATA, *PERIODS, *SOLVER):
        value: Any = data if option.field == "data" else getattr(options, option.field)
        if option.field != "scenario_lists" and value != getattr(RunOptions(), option.field):
            for each in value if option.many else [value]:
                yield from (option.flag, str(each))
