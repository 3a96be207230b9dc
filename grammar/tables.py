"""The grammar's LALR tables: worked out by Lark once, then read from the user's cache.

Importing Lark takes longer than parsing a large spec, so the tables are kept as plain JSON, which,
unlike a pickle, cannot carry code.
"""

from __future__ import annotations

import contextlib
import functools
import json
import os
import zlib
from pathlib import Path
from typing import TYPE_CHECKING, Any, NamedTuple

if TYPE_CHECKING:
    from lark.grammar import Rule

GRAMMAR = Path(__file__).with_name("geminate.lark")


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


def cache_folder() -> Path:
    """Where this user's caches go. Raises RuntimeError if there is no home to put them in."""
    if chosen := os.environ.get("GEMINATE_CACHE"):
        return Path(chosen)
    base = os.environ.get("LOCALAPPDATA" if os.name == "nt" else "XDG_CACHE_HOME", "")
    return (Path(base) if os.path.isabs(base) else Path.home() / ".cache") / "geminate"


@functools.cache
def load_tables() -> Tables:
    grammar = GRAMMAR.read_bytes()
    try:
        path = cache_folder() / f"grammar-{_checksum(grammar + Path(__file__).read_bytes())}"
    except RuntimeError:
        return _build(grammar.decode())
    with contextlib.suppress(OSError, ValueError, TypeError):
        return _read(path)
    tables = _build(grammar.decode())
    with contextlib.suppress(OSError):
        _write(path, tables)
    return tables


def _checksum(content: bytes) -> str:
    return f"{zlib.crc32(content):08x}{zlib.adler32(content):08x}"


def _read(path: Path) -> Tables:
    if hasattr(os, "getuid") and path.stat().st_uid != os.getuid():
        raise PermissionError(f"{path} belongs to another user")
    checksum, _, content = path.read_bytes().partition(b"\n")
    if checksum.decode() != _checksum(content):
        raise ValueError(f"{path} is damaged")
    return Tables(*json.loads(content))


def _write(path: Path, tables: Tables) -> None:
    import tempfile

    content = json.dumps(tables, separators=(",", ":")).encode()
    path.parent.mkdir(mode=0o700, parents=True, exist_ok=True)
    handle, draft = tempfile.mkstemp(dir=path.parent, prefix=".grammar-")
    try:
        with open(handle, "wb") as file:
            file.write(_checksum(content).encode() + b"\n" + content)
        os.replace(draft, path)
    finally:
        Path(draft).unlink(missing_ok=True)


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
