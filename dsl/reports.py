"""Lowering reports."""

from __future__ import annotations

from collections.abc import Iterator

from geminate.dsl import tree
from geminate.dsl.declaring import lowering_for
from geminate.dsl.loading import Namespace
from geminate.dsl.model import Report, Shown
from geminate.dsl.scope import Names
from geminate.dsl.targets import target_of

_SHOWABLE = ("param", "let", "var", "state", "objective", "constraint")


def lower_reports(names: Names, root: Namespace) -> list[Report]:
    nodes = (item.node for item in root.items if isinstance(item.node, tree.Report))
    return [
        Report(node, tuple((view, tuple(_shown(names, root, view))) for view in node.views))
        for node in nodes
    ]


def _shown(names: Names, root: Namespace, view: tree.View) -> Iterator[Shown]:
    for item in view.items:
        lowering = lowering_for(names, root)
        if target := target_of(lowering, item.name, item.domain, _SHOWABLE, "a report", True):
            yield Shown(*target[:3]) if item.domain else Shown(target.symbol, (), ())
