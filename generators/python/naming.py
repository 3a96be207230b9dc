"""Python names for the spec's names. They follow from the text alone, not from its order."""

from __future__ import annotations

import keyword
import re
import unicodedata
from collections.abc import Container, Iterable

from geminate.dsl import tree
from geminate.dsl.model import (
    Assign,
    Blank,
    Check,
    Feed,
    Model,
    Procedure,
    Solve,
    Statement,
    Symbol,
)


def _words(text: str) -> frozenset[str]:
    return frozenset(text.split())


_LOOK_LIKE_DIGITS = _words("l I O")
# What a generated file may import from the runtime.
RUNTIME_NAMES = _words("""
    BaseModel Clock Comparison Earlier Labels Optimisation Program Quantity Report Scenario Shown
    System Tuples Values View Within all_of any_of choose clip contains divide exp first greatest
    instance last least log lookup lookup_slope mod nearest number once one_if ordinal power pred
    same size sqrt succ symbol
""")
# The public names of the runtime's `BaseModel`, and those that a model's class body uses.
MODEL_NAMES = _LOOK_LIKE_DIGITS | _words("""
    at at_each check delay dt dual during each expect feed in_pieces instance labels maximize
    minimize next no_tuples normal over param range reduced_cost rounds scalar series set state
    symbol system t tuples uniform Labels Quantity Tuples Values
""")
LOCAL_NAMES = (
    RUNTIME_NAMES
    | _LOOK_LIKE_DIGITS
    | _words("m np lp system domain terms row then chain sum Model")
)
FILE_NAMES = frozenset({"model", "program", "reports", "scenarios", "runtime", "data"})
_LONGEST_SUFFIX = 40


def identifier(text: str, taken: Container[str] = ()) -> str:
    """Python folds some letters into others and bars some; those are spelt out."""
    name = text if text.isascii() and text.isidentifier() else "".join(map(_character, text))
    if (
        not name.isidentifier()
        or name.startswith("_")
        or unicodedata.normalize("NFKC", name) != name
    ):
        name = "x" + (
            name if name.isascii() else "".join(c if c.isascii() else _spelt(c) for c in name)
        )
    while keyword.iskeyword(name) or name in taken:
        name += "_"
    return name


def _character(character: str) -> str:
    if character.isascii():
        return character if character.isalnum() else "_"
    is_kept = ("x" + character).isidentifier() and unicodedata.is_normalized("NFKC", character)
    return character if is_kept else _spelt(character)


def _spelt(character: str) -> str:
    return f"u{ord(character):04x}"


def distinct(texts: Iterable[str], reserved: Iterable[str], fold: bool = False) -> dict[str, str]:
    """An identifier for each text. Those that Python takes as they are choose first."""
    taken = set(reserved)
    names = {}
    for text in sorted(set(texts), key=lambda text: (identifier(text, taken) != text, text)):
        name = identifier(text)
        while (name.casefold() if fold else name) in taken:
            name += "_"
        names[text] = name
        taken.add(name.casefold() if fold else name)
    return names


class Attributes:
    """The attribute of each symbol and instance in the class of its model."""

    def __init__(self, model: Model) -> None:
        own: dict[str, list[str]] = {"": []} | {each.prefix: [] for each in model.instances}
        for symbol in model.symbols.values():
            own[symbol.prefix].append(symbol.own_name)
        for each in model.instances:
            parent, name = split_prefix(each.prefix)
            own[parent].append(name)
        self._names = {prefix: distinct(texts, MODEL_NAMES) for prefix, texts in own.items()}

    def of(self, symbol: Symbol) -> str:
        return self._names[symbol.prefix][symbol.own_name]

    def of_instance(self, prefix: str) -> str:
        parent, name = split_prefix(prefix)
        return self._names[parent][name]

    def path(self, start: str, prefix: str) -> str:
        """`.north.farm` from the model at `start` down to the one at `prefix`."""
        if prefix == start:
            return ""
        return f"{self.path(start, split_prefix(prefix)[0])}.{self.of_instance(prefix)}"


def split_prefix(prefix: str) -> tuple[str, str]:
    """That of the parent, and the instance's own name."""
    parent, dot, name = prefix[:-1].rpartition(".")
    return parent + dot, name


def function_name(statement: Statement) -> str:
    match statement:
        case Solve():
            return "solve"
        case Procedure():
            return statement.name
        case Check():
            verb = statement.node.kind if isinstance(statement.node, tree.Check) else "bound"
            return f"{verb}_{statement.name}"
        case Feed():
            return f"feed_{function_name(statement.delay)}"
    symbol = statement.writes[0]
    name = symbol.name.removeprefix(statement.prefix)
    if isinstance(statement, Blank):
        return f"next_{name}" if statement.role == "next" else name
    if not isinstance(statement, Assign):
        return name
    if statement.role == "default":
        return f"{name}_by_default"
    verbs = {"let": "", "d/dt": "next_", "next": "next_", "init": "init_", "fix": "fix_"}
    verb = verbs.get(statement.role, f"{statement.section}_")
    is_piece = not statement.is_whole and statement.role != "init"
    return verb + name + (_words_of(statement) if is_piece or _has_label(statement) else "")


def _has_label(statement: Assign) -> bool:
    domain = getattr(statement.node, "domain", None)
    return domain is not None and any(isinstance(a, tree.Text | tree.Number) for a in domain.axes)


def _words_of(piece: Assign) -> str:
    """What tells a piece from its siblings: its labels, sets and filter, without index names."""
    domain = getattr(piece.node, "domain", None)
    nodes = list(tree.walk(domain)) if domain else []
    bound = {name.text for node in nodes if isinstance(node, tree.Binder) for name in node.names}
    words = []
    for node in nodes:
        if isinstance(node, tree.Name | tree.Number) and node.text not in bound:
            words.append(node.text)
        elif isinstance(node, tree.Text):
            words.append(node.value)
    if piece.period:
        words.append(f"{piece.period[0]:g}")
    return "".join(f"_{part}" for word in words for part in re.findall(r"\w+", word))[
        :_LONGEST_SUFFIX
    ]
