"""Names that are declared and never used, which often points to a slip elsewhere."""

from __future__ import annotations

from geminate.dsl import tree
from geminate.dsl.diagnostics import Diagnostic
from geminate.dsl.ir import references
from geminate.dsl.loading import Namespace
from geminate.dsl.model import Symbol
from geminate.dsl.scope import Names


def unused_names(names: Names, root: Namespace) -> list[Diagnostic]:
    """A `let` or a state is a result in its own right; any other name needs a reader."""
    statements = names.model.statements
    read = {r.symbol for r in references(*(e for s in statements for e in s.expressions()))}
    used = {s.name for s in read} | {s.base.name for s in read if s.base}
    used |= {i.symbol.name for r in names.model.reports for _, items in r.views for i in items}
    for node in [*root.skipped, *(i.node for i in root.items if isinstance(i.node, tree.Scenario))]:
        used |= _mentioned(node)
    found = []
    for name, meaning in names.declared.items():
        if isinstance(meaning, Symbol) and meaning.kind in ("set", "param", "var"):
            is_used, span = (
                name in used or (meaning.kind == "set" and name in names.used),
                meaning.span,
            )
        elif isinstance(meaning, tree.Function):
            is_used, span = name in used or name in names.used, meaning.name.span
        else:
            continue
        if not is_used and "." not in name:
            hint = "take it out, or see whether an equation lacks it"
            found.append(Diagnostic(span, f"`{name}` is never used", hint, "warning"))
    return found


def _mentioned(node: tree.Node) -> set[str]:
    return {each.text for each in tree.walk(node) if isinstance(each, tree.Name)}
