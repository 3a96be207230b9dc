"""The driver: text, then statements by file, then a checked and scheduled model."""

from __future__ import annotations

import sys
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from pathlib import Path

from geminate.dsl import tree
from geminate.dsl.composition import bind_instances, data_folders, describe_instance
from geminate.dsl.declaring import Declarations
from geminate.dsl.diagnostics import NOWHERE, Findings, Source, SpecError, did_you_mean
from geminate.dsl.grouping import group_solves
from geminate.dsl.loading import Loader, Namespace
from geminate.dsl.model import Model
from geminate.dsl.parser import read_source
from geminate.dsl.pieces import gather_pieces
from geminate.dsl.reports import lower_reports
from geminate.dsl.scenarios import Scenarios, written_scenarios
from geminate.dsl.scheduling import schedule
from geminate.dsl.scope import Names
from geminate.dsl.statements import Statements
from geminate.dsl.units import check_units
from geminate.dsl.unused import unused_names

_RECURSION_LIMIT = 6_000  # Enough for the deepest expression that `limits` admits.


def compile_spec(
    path: Path,
    switches: Mapping[str, str] | None = None,
    scenario: str | None = None,
    read: Callable[[Path], Source] = read_source,
) -> Model:
    """The model with these switches, and with the structure that `scenario` gives it."""
    loader = Loader(read)
    with room_to_recurse():
        root, unchanged = _load(loader, path, switches or {}, scenario or "base")
        try:
            return _check(loader, root, unchanged, scenario or "base", alone=False)
        except _ChangesClashError:
            return _check(loader, root, unchanged, scenario or "base", alone=True)


class _ChangesClashError(Exception):
    """The changes of all scenarios together may form a cycle that no one of them has."""


def _load(
    loader: Loader, path: Path, switches: Mapping[str, str], scenario: str
) -> tuple[Namespace, dict[str, str]]:
    chosen = {name: (value, NOWHERE) for name, value in switches.items()}
    root = loader.load(path, chosen)
    unchanged = {name: setting.value for name, setting in root.all_switches.items()}
    written = written_scenarios(root, Findings()).get(scenario)
    if written is not None and written.switches:
        root = loader.load(path, chosen | written.switches)
    for name in switches if not loader.findings.errors else ():
        if name not in root.all_switches and name not in unchanged:
            hint = did_you_mean(name, root.all_switches)
            loader.findings.error(NOWHERE, f"there is no switch `{name}`", hint)
    loader.findings.raise_errors()
    return root, unchanged


def _check(
    loader: Loader, root: Namespace, unchanged: Mapping[str, str], scenario: str, alone: bool
) -> Model:
    findings, settings = Findings(), root.all_switches
    model = Model(
        root.name,
        root.heading.description if root.heading else "",
        loader.files,
        {name: setting.value for name, setting in settings.items()},
        {name: setting.options for name, setting in settings.items()},
        instances=[describe_instance(each) for each in root.all() if each is not root],
        data_folders=data_folders(root),
    )
    names = Names(model, findings)
    declarations = Declarations(names)
    declarations.declare(root)
    for namespace in reversed(list(root.all())):  # A binding changes what its target is.
        bindings = list(bind_instances(names, namespace))
        model.statements[:0] = [*Statements(names, declarations, namespace).lower(), *bindings]
    Scenarios(names, root, scenario, unchanged).lower(alone)
    model.reports = lower_reports(names, root)
    gather_pieces(model, findings)
    check_units(model, findings)
    group_solves(model, _headings(root), findings)
    was_sound = not findings.errors
    try:
        schedule(model, findings)
        findings.raise_errors()
    except SpecError as error:
        changing = [each for each in model.scenarios.values() if each.changes]
        if was_sound and not alone and len(changing) > 1:
            raise _ChangesClashError from None
        raise SpecError([*findings.errors, *error.diagnostics]) from None
    model.warnings = list(dict.fromkeys(loader.findings.warnings + findings.warnings))
    skipped = (ns.prefix + name for ns in root.all() for name in ns.skipped_declarations)
    model.inactive = sorted(name for name in skipped if name not in model.symbols)
    model.unused = findings.doubts + unused_names(names, root)
    return model


def _headings(root: Namespace) -> dict[tuple[str, str], tree.Module]:
    return {
        (namespace.prefix, item.node.name.text): item.node
        for namespace in root.all()
        for item in namespace.items
        if isinstance(item.node, tree.Module)
    }


@contextmanager
def room_to_recurse() -> Iterator[None]:
    before = sys.getrecursionlimit()
    sys.setrecursionlimit(max(before, _RECURSION_LIMIT))
    try:
        yield
    finally:
        sys.setrecursionlimit(before)
