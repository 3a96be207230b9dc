"""From a change as it is typed to a line of a scenario."""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence

from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, SpecError
from geminate.dsl.parser import parse
from geminate.dsl.printer import show
from geminate.runtime.data.reference import split_labels
from geminate.runtime.errors import UsageError
from geminate.runtime.options import check_switch
from geminate.runtime.symbols import Symbol

_QUOTED = r'"(?:[^"\\]|\\.)*"'
_PART = re.compile(rf'(?:{_QUOTED}|[^;"]|")+')
_SWITCH = re.compile(r"([^\s=]+)\s*=\s*(\S.*)")
_BARE_LABELS = re.compile(r'^((?:fix\s+|free\s+)?[^\s\[=]+\s*)\[([^\]"]*)\]')
_BINDER = re.compile(r"\s(in|if)\s")


def scenario_lines(
    text: str, symbols: Mapping[str, Symbol], switches: Mapping[str, Sequence[str]]
) -> list[str]:
    """Changes are separated by `;`. Labels and a switch's value need no quotes."""
    parts = [part.strip() for part in _PART.findall(text) if part.strip()]
    if not parts:
        raise UsageError("`set` needs a change", "for example: set price[wheat] *= 1.1")
    return [_canonical(_switch(part, switches) or _with_quotes(part, symbols)) for part in parts]


def switch_of(line: str) -> tuple[str, str] | None:
    """The switch that a line of a scenario sets, and its value."""
    change = _parsed(line)
    return (change.name.text, change.value.value) if isinstance(change.value, tree.Text) else None


def quoted(text: str) -> str:
    return show(tree.Text(text))


def _switch(text: str, switches: Mapping[str, Sequence[str]]) -> str | None:
    found = _SWITCH.fullmatch(text)
    if not found or found[1] not in switches:
        return None
    name, value = found[1], found[2].strip("\"'")
    numbered = {str(number): option for number, option in enumerate(switches[name], 1)}
    if value not in switches[name]:
        value = numbered.get(value, value)
    check_switch(name, value, switches[name])
    return f"{name} = {quoted(value)}"


def _with_quotes(text: str, symbols: Mapping[str, Symbol]) -> str:
    found = _BARE_LABELS.match(text)
    if not found or _BINDER.search(found[2]):
        return text

    def written(label: str) -> str:
        is_set = label in symbols and symbols[label].kind == "set"
        is_number = re.fullmatch(r"-?(0|[1-9][0-9]*)(\.[0-9]+)?", label)
        return label if is_set or is_number else quoted(label)

    return f"{found[1]}[{', '.join(map(written, split_labels(found[2])))}]{text[found.end() :]}"


def _canonical(text: str) -> str:
    return show(_parsed(text))


def _parsed(text: str) -> tree.Change:
    example = "write it like land = 2e5, price[wheat] *= 1.1 or price[wheat](1984 ..) += 3"
    try:
        statements = parse(Source("", f"scenario typed {{\n{text}\n}}\n")).statements
    except SpecError as error:
        raise UsageError(
            f"`{text}` is no change: {error.diagnostics[0].message}", example
        ) from None
    match statements:
        case [tree.Scenario(changes=[change])]:
            return change
    raise UsageError(f"`{text}` is not one change", example)
