"""The grammar's LALR tables, which Lark works out and tables.json keeps.

Building them takes a second, and importing Lark longer than parsing a large spec. After a change to
the grammar, `python -m geminate.grammar.tables` writes them anew; until then they are built on use.
"""

from __future__ import annotations

import contextlib
import functools
import json
import zlib
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from lark.grammar import Rule

GRAMMAR = Path(__file__).with_name("geminate.lark")
KEPT = Path(__file__).with_name("tables.json")


class Tables(NamedTuple):
    """A keyword or sign goes by its own text, another terminal by its NAME, a rule by <name>."""

    patterns: dict[str, str]  # the regular expression of each named terminal
    literals: list[str]
    start: int
    actions: list[dict[str, int]]  # by state and symbol: the next state, or ~n to reduce by rule n
    # Each rule's symbol, length and builder, then the places of the builder's arguments: None for
    # an option left out, ~n for a list to spread. With no builder, a rule gathers a list; with no
    # places either, it hands on its only child.
    rules: list[tuple[str, int, str, list[int | None] | None]]


@functools.cache
def load_tables() -> Tables:
    grammar = GRAMMAR.read_text(encoding="utf-8")
    with contextlib.suppress(OSError, ValueError, TypeError, KeyError):
        kept = json.loads(KEPT.read_bytes())
        if kept.pop("grammar") == zlib.crc32(grammar.encode()):
            return Tables(**kept)
    return _build(grammar)


def write_tables() -> None:
    grammar = GRAMMAR.read_text(encoding="utf-8")
    kept = {"grammar": zlib.crc32(grammar.encode()), **_build(grammar)._asdict()}
    KEPT.write_text(json.dumps(kept, separators=(",", ":")) + "\n", encoding="utf-8")


def _build(grammar: str) -> Tables:
    from lark import Lark
    from lark.common import ParserConf
    from lark.parsers.lalr_analysis import LALR_Analyzer, Shift

    lark = Lark(grammar, parser=None, lexer="basic")
    literals = {t.name: t.pattern.value for t in lark.terminals if t.pattern.type == "str"}
    patterns = {t.name: t.pattern.to_regexp() for t in lark.terminals if t.name not in literals}
    analyser = LALR_Analyzer(ParserConf(lark.rules, {}, ["start"]), strict=True)  # type: ignore[no-untyped-call,unused-ignore]
    analyser.compute_lalr()  # type: ignore[no-untyped-call]
    table: Any = analyser.parse_table
    numbers = {rule: number for number, rule in enumerate(lark.rules)}
    symbols = literals | {rule.origin.name: f"<{rule.origin.name}>" for rule in lark.rules}
    actions = [
        {
            symbols.get(symbol, str(symbol)): target if action is Shift else ~numbers[target]
            for symbol, (action, target) in table.states[state].items()
        }
        for state in range(len(table.states))
    ]
    rules = [_plan(rule) for rule in lark.rules]
    return Tables(patterns, sorted(literals.values()), table.start_states["start"], actions, rules)


def _plan(rule: Rule) -> tuple[str, int, str, list[int | None] | None]:
    """What Lark's own tree builder would do with the rule's children."""
    symbol, length = str(rule.origin.name), len(rule.expansion)
    if rule.options.expand1 and not rule.alias:
        return f"<{symbol}>", length, "", None
    places: list[int | None] = []
    children = enumerate(rule.expansion)
    for left_out in rule.options.empty_indices or (False,) * length:
        if left_out:
            places.append(None)
            continue
        place, child = next(children)
        if not child.is_term:
            places.append(~place if child.name.startswith("_") else place)
        elif rule.options.keep_all_tokens or not child.filter_out:  # type: ignore[attr-defined]
            places.append(place)
    builder = "" if symbol.startswith("_") else str(rule.alias or symbol)
    return f"<{symbol}>", length, builder, places


if __name__ == "__main__":
    write_tables()
