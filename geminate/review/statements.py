"""The statements that were added, removed, renamed or changed."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field

from geminate.dsl.outline import Entry, lines_of
from geminate.dsl.printer import show
from geminate.review.marking import Line, marked, plain
from geminate.review.meaning import Key, Rename, key_of, meaning, respelt, unchanged
from geminate.review.version import Version


@dataclass(frozen=True)
class Change:
    status: str  # added removed changed renamed
    kind: str
    name: str
    place: str
    when: str = ""  # The switches under which it counts.
    old_name: str = ""
    old: list[Line] = field(default_factory=list)
    new: list[Line] = field(default_factory=list)


class StatementChanges:
    """Of `before`, statements of the old version, and `after`, those of the new."""

    def __init__(self, old: Version, new: Version, renames: Mapping[Key, str]) -> None:
        self._old, self._new, self._renames = old, new, renames
        self._rename: Rename = lambda key: renames.get(key, key[1])

    def between(self, before: Sequence[Entry], after: Sequence[Entry]) -> Iterator[Change]:
        groups: dict[Key, tuple[list[Entry], list[Entry]]] = defaultdict(lambda: ([], []))
        for entry in after:
            groups[key_of(entry)][1].append(entry)
        for entry in before:
            groups[entry.space, self._rename(key_of(entry))][0].append(entry)
        for (space, name), (gone, come) in groups.items():
            if gone and key_of(gone[0]) in self._renames:
                place = self._new.place(come[0])
                yield Change("renamed", come[0].kind, name, place, old_name=gone[0].name)
            if space != "module":  # A module matters only through what it solves for.
                yield from self._of_one_name(gone, come)

    def _of_one_name(self, gone: list[Entry], come: list[Entry]) -> Iterator[Change]:
        said = {entry: meaning(entry, self._rename) for entry in gone}
        said |= {entry: meaning(entry) for entry in come}
        _take_pairs(gone, come, said.__getitem__)
        likenesses: list[Callable[[Entry], Hashable]] = [
            lambda entry: said[entry][0],
            lambda entry: (entry.kind, getattr(said[entry][0], "domain", None), said[entry][1]),
            lambda entry: (entry.kind, getattr(said[entry][0], "domain", None)),
            lambda entry: (entry.kind, getattr(said[entry][0], "value", None)),
        ]
        for likeness in likenesses:
            for pair in _take_pairs(gone, come, likeness):
                yield self._changed(*pair)
        if len(gone) == len(come) == 1:
            yield self._changed(gone.pop(), come.pop())
        for entry in gone:
            yield _change("removed", entry, self._old, old=plain(_text(entry)))
        for entry in come:
            yield _change("added", entry, self._new, new=plain(_text(entry)))

    def _changed(self, before: Entry, after: Entry) -> Change:
        alike = respelt(before, self._rename), respelt(after, unchanged)
        context = alike[0].guard != alike[1].guard, alike[0].module != alike[1].module
        texts = [_text(entry, *context) for entry in (before, after, *alike)]
        old, new = marked(texts[:2], texts[2:])
        return _change("changed", after, self._new, old=old, new=new)


def _change(status: str, entry: Entry, version: Version, **sides: list[Line]) -> Change:
    when = show(entry.guard) if entry.guard else ""
    return Change(status, entry.kind, entry.name, version.place(entry), when, "", **sides)


def _text(entry: Entry, with_guard: bool = False, with_module: bool = False) -> str:
    around = [f"module {entry.module}"] if with_module and entry.module else []
    around += [f"when {show(entry.guard)}"] if with_guard and entry.guard else []
    return "\n".join([*around, *("    " * bool(around) + line for line in lines_of(entry.node))])


def _take_pairs(
    gone: list[Entry], come: list[Entry], likeness: Callable[[Entry], Hashable]
) -> list[tuple[Entry, Entry]]:
    """Those that are alike, which are taken out of both lists."""
    waiting: dict[Hashable, list[Entry]] = defaultdict(list)
    for entry in reversed(gone):
        waiting[likeness(entry)].append(entry)
    pairs = [(match.pop(), entry) for entry in come if (match := waiting[likeness(entry)])]
    taken = {entry for pair in pairs for entry in pair}
    for entries in (gone, come):
        entries[:] = [entry for entry in entries if entry not in taken]
    return pairs
