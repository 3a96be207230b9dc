"""Finding which of the names that went are those that came."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Hashable, Iterable, Iterator, Mapping, Sequence

from geminate.dsl.outline import Entry, mentions_of
from geminate.review.meaning import SOLVED_IN_MODULE, Key, key_of, meaning


def find_renames(old: Sequence[Entry], new: Sequence[Entry]) -> dict[Key, str]:
    """The new name for each old one. Where two would fit equally well, neither is chosen."""
    old_keys, new_keys = set(map(key_of, old)), set(map(key_of, new))
    renames: dict[Key, str] = {}
    before, after = _Side(old, old_keys - new_keys, renames), _Side(new, new_keys - old_keys, {})
    # The best evidence first, and again after each find, since one name may settle the next.
    tests = (_Side.definition_and_uses, _Side.definition, _Side.uses, _Side.description)
    while before.open and after.open:
        pairs = next(filter(None, (_pairs(before, after, test) for test in tests)), None)
        if pairs is None:
            break
        for gone, come in pairs:
            renames[gone] = come[1]
            before.open.remove(gone)
            after.open.remove(come)
    return renames


def _pairs(
    before: _Side, after: _Side, test: Callable[[_Side, Key], Iterable[Hashable]]
) -> list[tuple[Key, Key]]:
    """Names that alone share a piece of evidence, and share none so with a third."""
    groups: dict[Hashable, tuple[list[Key], list[Key]]] = defaultdict(lambda: ([], []))
    for k, side in enumerate((before, after)):
        for key in side.open:
            for evidence in set(test(side, key)):
                groups[side.defining[key][0].prefix, key[0], evidence][k].append(key)
    pairs = {(gone[0], come[0]) for gone, come in groups.values() if len(gone) == len(come) == 1}
    counts = Counter(key for pair in pairs for key in pair)
    return [(gone, come) for gone, come in pairs if counts[gone] == counts[come] == 1]


class _Side:
    def __init__(self, entries: Sequence[Entry], open: set[Key], known: Mapping[Key, str]) -> None:
        self.open, self._known = open, known
        self.defining: dict[Key, list[Entry]] = defaultdict(list)
        self._using: dict[Key, list[Entry]] = defaultdict(list)
        for entry in entries if open else ():
            self.defining[key_of(entry)].append(entry)
            mentioned = {("", name) for name in mentions_of(entry)}
            if entry.kind in SOLVED_IN_MODULE:
                mentioned.add(("module", entry.prefix + entry.module))
            for key in (mentioned & open) - {key_of(entry)}:
                self._using[key].append(entry)

    def definition_and_uses(self, key: Key) -> Iterator[Hashable]:
        yield self._masked(self.defining[key], key), self._masked(self._using[key], key)

    def definition(self, key: Key) -> Iterator[Hashable]:
        """One with no formula says too little: many parameters are declared alike."""
        entries = self.defining[key]
        if key[0] != "module" and any(getattr(entry.node, "value", True) for entry in entries):
            yield self._masked(entries, key)

    def uses(self, key: Key) -> Iterator[Hashable]:
        for user in self._using[key]:
            if key[0] == "module":
                yield self._known.get(key_of(user), user.name)
            else:
                yield self._kinds(key), self._masked([user], key)

    def description(self, key: Key) -> Iterator[Hashable]:
        if text := self.defining[key][0].node.description:
            yield self._kinds(key), text

    def _kinds(self, key: Key) -> Hashable:
        return frozenset(entry.kind for entry in self.defining[key])

    def _masked(self, entries: Collection[Entry], subject: Key) -> Hashable:
        def mask(key: Key) -> str:
            if key in self.open:
                return "$this" if key == subject else "$another"
            return self._known.get(key, key[1])

        return frozenset(Counter(meaning(entry, mask) for entry in entries).items())
