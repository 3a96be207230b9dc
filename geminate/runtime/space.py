"""The combinations of labels that a statement or a sum runs over.

A product of sets adds array axes and leaves the outer indices as they are. A join or a filter
lists the combinations that remain along one axis, and gives every index anew. Spaces are kept,
so a join is made once however many periods use it.
"""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Hashable, Iterator, Sequence
from functools import cache, cached_property, partial
from typing import Any

import numpy as np

from geminate.runtime.context import Values, context, narrow, under
from geminate.runtime.domain import SCALAR, Domain
from geminate.runtime.errors import ModelError
from geminate.runtime.index import Index, codes_in
from geminate.runtime.joins import Relation, join, spread
from geminate.runtime.limits import MAX_AXES, require_room
from geminate.runtime.members import collect, whole_numbers
from geminate.runtime.quantity import Quantity
from geminate.runtime.reductions import Reductions
from geminate.runtime.sets import Codes, Label, Labels, Set, Source, Tuples


class Binding:
    """The member of `set` that `keys` stand for, so that a reference to it needs no search."""

    def __init__(
        self, members: Set, keys: Sequence[Index], rows: Callable[[], Codes], depth: int | None
    ) -> None:
        self.set, self.keys, self._rows, self.depth = members, keys, rows, depth

    @cached_property
    def rows(self) -> Codes:
        return self._rows()

    def pick(self, column: Callable[[], Codes]) -> Codes:
        """A column of the set, laid out for the space."""
        if self.depth:
            return column().reshape(-1, *[1] * (self.depth - 1))
        return column().take(self.rows)


class Space(Reductions):
    """Unpacks into its indices, outermost first."""

    def __init__(self, parent: Space | None = None, shape: tuple[int, ...] = ()) -> None:
        self.parent = parent
        self.shape = shape
        self.size = math.prod(shape)
        self.is_start = parent is None
        self.picked: Codes | None = None
        self.transient: bool = False
        self.named: dict[str, Index] = {}
        self.indices: tuple[Index, ...] = ()
        self.bindings: list[Binding] = []
        # The array axes, counted from the right, in the order of the nested loops they stand for.
        self._nesting: tuple[int, ...] = ()
        self._kept: dict[Hashable, Any] = {}
        if parent is not None:
            self.transient, self._nesting = parent.transient, parent._nesting
            self.named, self.bindings = dict(parent.named), list(parent.bindings)
            self.indices = parent.indices

    def __iter__(self) -> Iterator[Index]:
        return iter(self.indices)

    def __bool__(self) -> bool:
        return self.size > 0

    @cached_property
    def inner(self) -> Space:
        """This space as the start of a sum."""
        start = Space(self, self.shape)
        start.is_start = True
        return start

    def over(self, pattern: str, *sets: Set) -> Space:
        """Bind the names of `pattern`, such as "i, (p, m)", to sets. A bound name selects."""
        return self.extended(pattern, sets)

    def extended(self, pattern: str, sets: tuple[Set, ...]) -> Space:
        key = (pattern, sets)
        try:
            return self._kept[key]  # type: ignore[no-any-return]
        except KeyError:
            groups = _groups(pattern)
        names = [*self.named, *(name for group in groups for name in group)]
        extend = self._product if len(set(names)) == len(names) else self._join
        space = self._kept[key] = extend(groups, sets)
        return space

    def where(
        self, condition: Callable[..., Values], varies: bool = False, given: Hashable = ()
    ) -> Space:
        """Keep the combinations that meet a condition."""

        def select() -> Space:
            return self._subset(self._true_in_order(narrow(self.evaluate(condition))))

        return self._keep(condition, varies, given, select)

    def match(
        self,
        name: str,
        labels: Labels,
        equal_to: Callable[..., Any],
        varies: bool = False,
        given: Hashable = (),
    ) -> Space:
        """Bind a name to the one member of `labels`, if any, that equals a given label."""

        def select() -> Space:
            codes = codes_in(labels, self.evaluate(equal_to))
            space = self._subset(self._true_in_order(codes >= 0))
            space._bind(labels, [name], partial(space.lift, codes))
            return space

        return self._keep(equal_to, varies, given, select)

    def between(
        self, name: str, ends: Callable[..., Any], varies: bool = False, given: Hashable = ()
    ) -> Space:
        """Bind a name to a range whose ends depend on the outer indices."""

        def select() -> Space:
            order = self._true_in_order(np.True_)
            low, high = (
                np.broadcast_to(narrow(end), self.shape).ravel()[order]
                for end in (self.evaluate(ends) if self else (0, -1))
            )
            used = high >= low
            counts = np.where(used, high - low + 1, 0)
            require_room(counts.sum(), "this range")
            span = (low[used].min(), high[used].max()) if used.any() else (0, -1)
            labels = whole_numbers(span[0], span[1], also=np.append(low[used], high[used]))
            starts = np.where(used, low - span[0], 0).astype(int)
            owners, codes = spread(starts, counts.astype(int), int(counts.sum()))
            space = self._subset(order[owners])
            space._bind(labels, [name], lambda: codes)
            return space

        return self._keep(ends, varies, given, select)

    def flat(self) -> Space:
        """The same combinations along one axis, as the domain of a quantity needs them."""
        if self.picked is not None:
            return self
        if "flat" not in self._kept:
            self._kept["flat"] = self._subset(self._true_in_order(np.True_))
        return self._kept["flat"]  # type: ignore[no-any-return]

    @cached_property
    def domain(self) -> Domain:
        if not self.indices:
            return SCALAR
        if self.picked is None:
            return Domain([binding.set for binding in self.bindings if binding.depth])
        name = ", ".join(index.set.name for index in self)
        columns = [partial(getattr, index, "codes") for index in self]
        members = Tuples(name, [index.set for index in self], columns, self.size)
        self.bindings.append(Binding(members, self.indices, lambda: self.positions, 1))
        return Domain([members])

    @cached_property
    def positions(self) -> Codes:
        return np.arange(self.size, dtype=np.int32).reshape(self.shape)

    def fill(self, values: Values) -> Quantity:
        """A quantity over this space."""
        shape = self.shape + context.runs
        if getattr(values, "shape", None) != shape:
            values, given = np.empty(shape), values
            values[...] = given
        return Quantity(self.domain, values)

    def collect(self, member: Callable[..., Any]) -> Set:
        """`{member for ...}`."""
        flat = self.flat()
        found = under(None, flat.evaluate, member)
        keys = found if isinstance(found, tuple) else (found,)
        members = collect(keys, flat.indices, flat.size)
        if members.size == flat.size and len(keys) > 1:
            places = {key: k for k, key in enumerate(keys) if isinstance(key, Index)}
            members.sources = [
                Source(own.set, [places[key] for key in own.keys], partial(getattr, own, "rows"))
                for own in flat.bindings
                if len(own.keys) > 1 and all(key in places for key in own.keys)
            ]
        return members

    def each(self, by: Callable[..., Values] | None = None) -> list[tuple[Label, ...]]:
        """The labels for a `for` loop: ascending `by` a key, ties in the order of the set."""
        flat = self.flat()
        order = np.arange(flat.size)
        if by is not None and flat:
            order = np.argsort(np.broadcast_to(flat.evaluate(by), flat.shape), kind="stable")
        columns = [[index.set.labels[c] for c in index.codes[order].tolist()] for index in flat]
        return list(zip(*columns, strict=True))

    def evaluate(self, function: Callable[..., Values]) -> Values:
        """Call a function of the indices, within whatever branch the sum stands in."""
        if context.mask is None and self.size:
            return function(*self.indices)
        if not self.size:
            try:
                return under(np.False_, function, *self.indices)
            except (ModelError, FloatingPointError):
                return np.False_  # There is no element for the fault to belong to.
        return under(self._mask_here(context.mask), function, *self.indices)

    def lift(self, array: Any, trailing: int = 0) -> Any:
        """An array laid out for the parent, laid out for this space."""
        if self.picked is None or self.parent is None:
            return array
        shape, array = self.parent.shape, np.asarray(array)
        runs = array.shape[array.ndim - trailing :]
        if (
            shape and self.parent.size > 8 * self.size
        ):  # Too few remain to spread the array out first.
            return np.broadcast_to(array, shape + runs)[np.unravel_index(self.picked, shape)]
        spread_out = np.broadcast_to(array, shape + runs).reshape(self.parent.size, *runs)
        return spread_out.take(self.picked, axis=0)

    def carry(self, positions: Codes, origin: Space) -> Codes:
        """Positions laid out for an outer space, laid out for this one."""
        if self is origin or self.parent is None:
            return positions
        kept = self._kept.get(origin)
        if kept is None or kept[0] is not positions:
            kept = self._kept[origin] = positions, self.lift(self.parent.carry(positions, origin))
        return kept[1]  # type: ignore[no-any-return]

    def _mask_here(self, mask: Values) -> Values:
        if self.is_start or self.parent is None:
            # A sum that uses none of the outer indices starts afresh, and is needed as a whole.
            extra = np.ndim(mask) - len(self.shape) - len(context.runs)
            return mask.any(axis=tuple(range(extra))) if extra > 0 else mask
        if not np.ndim(mask):
            return mask
        return self.lift(self.parent._mask_here(mask), len(context.runs))

    def _keep(
        self, function: Callable[..., Any], varies: bool, given: Hashable, make: Callable[[], Space]
    ) -> Space:
        """`given` holds the labels of the loops that the function reads."""
        key = id(function.__code__), given
        kept: Space | None = self._kept.get(key)
        if kept is not None and not kept.transient:
            return kept
        try:
            space = under(None, make)
        except (ModelError, FloatingPointError):
            if context.mask is None:
                raise
            space, varies = make(), True  # Right only for the branch as it is taken now.
        space.transient |= varies
        if kept is None or not kept._same_elements(space):
            kept = self._kept[key] = space
        return kept

    def _same_elements(self, other: Space) -> bool:
        if not np.array_equal(self.picked, other.picked):  # type: ignore[arg-type]
            return False
        if self.parent is None or len(self.indices) == len(self.parent.indices):
            return True
        mine, theirs = self.indices[-1], other.indices[-1]
        return np.array_equal(mine.codes, codes_in(mine.set, theirs))

    def _true_in_order(self, flags: Any) -> Codes:
        """The flat positions at which `flags` holds, in the order of the nested loops."""
        flags = np.broadcast_to(flags, self.shape)
        axes = [len(self.shape) - depth for depth in self._nesting]
        if axes == sorted(axes):
            return np.flatnonzero(flags).astype(np.int32)
        return np.extract(flags.transpose(axes), self.positions.transpose(axes))

    def _subset(self, picked: Codes) -> Space:
        space = Space(self, (len(picked),))
        space.picked, space._nesting = picked, (1,)
        renewed = {
            old: Index(space, old.set, partial(space._lift_of, old, "codes")) for old in self
        }
        space.named = {name: renewed[old] for name, old in self.named.items()}
        space.indices = tuple(space.named.values())
        space.bindings = [
            Binding(b.set, [renewed[k] for k in b.keys], partial(space._lift_of, b, "rows"), None)
            for b in self.bindings
        ]
        return space

    def _lift_of(self, owner: Index | Binding, attribute: str) -> Codes:
        return self.lift(getattr(owner, attribute))  # type: ignore[no-any-return]

    def _bind(
        self,
        members: Set,
        names: Sequence[str],
        rows: Callable[[], Codes],
        depth: int | None = None,
    ) -> None:
        def codes(place: int) -> Codes:
            if isinstance(members, Labels):
                return binding.rows
            return binding.pick(partial(members.column, place))

        for place, name in enumerate(names):
            if name not in self.named:
                self.named[name] = Index(self, members.places[place], partial(codes, place))
        binding = Binding(members, [self.named[name] for name in names], rows, depth)
        self.bindings.append(binding)
        for source in members.sources:
            keys = [binding.keys[place] for place in source.places]
            self.bindings.append(
                Binding(source.set, keys, partial(binding.pick, source.rows), None)
            )
        self.indices = tuple(self.named.values())

    def _product(self, groups: Sequence[Sequence[str]], sets: Sequence[Set]) -> Space:
        shape = (*(members.size for members in sets), *self.shape)
        names = [index.set.name for index in self] + [members.name for members in sets]
        require_room(math.prod(shape), "the product of " + ", ".join(f"`{n}`" for n in names))
        if len(shape) > MAX_AXES:
            hint = "list the combinations that exist in a tuple set"
            raise ModelError(f"this runs over {len(shape)} sets; the limit is {MAX_AXES}", hint)
        space = Space(self, shape)
        for k, (group, members) in enumerate(zip(groups, sets, strict=True)):
            depth = len(shape) - k
            space._nesting += (depth,)
            space._bind(members, group, partial(_counting, members.size, depth), depth)
        return space

    def _join(self, groups: Sequence[Sequence[str]], sets: Sequence[Set]) -> Space:
        labels = {name: index.set for name, index in self.named.items()}
        relations = [_relation(*pair, labels) for pair in zip(groups, sets, strict=True)]
        sizes = {name: place.size for name, place in labels.items()}
        if self.shape:
            order = self._true_in_order(np.True_)
            outer = {
                name: partial(_spread_out, index, self.shape, order)
                for name, index in self.named.items()
                if any(name in group for group in groups)
            }
            own, *rows = join([Relation(self.size, outer), *relations], sizes)
            picked = order[own] if len(self.shape) > 1 else own
        else:
            rows = join(relations, sizes)
            picked = np.broadcast_to(np.int32(0), len(rows[0]))
        space = self._subset(picked)
        for group, members, found in zip(groups, sets, rows, strict=True):
            is_whole = len(found) == members.size and bool((found[1:] > found[:-1]).all())
            space._bind(members, group, partial(np.asarray, found), 1 if is_whole else None)
        return space


@cache
def _groups(pattern: str) -> list[list[str]]:
    return [re.findall(r"[^(), ]+", group) for group in re.findall(r"\(.*?\)|[^(), ]+", pattern)]


def _counting(size: int, depth: int) -> Codes:
    return np.arange(size, dtype=np.int32).reshape(size, *[1] * (depth - 1))


def _spread_out(index: Index, shape: tuple[int, ...], order: Codes) -> Codes:
    return np.broadcast_to(index.codes, shape).ravel()[order]


def _relation(names: Sequence[str], members: Set, labels: dict[str, Labels]) -> Relation:
    """A set's columns, coded in the set that each name was first bound to."""
    columns: dict[str, Callable[[], Codes]] = {}
    usable: Any = None
    for place, name in enumerate(names):
        own = members.places[place]
        target = labels.setdefault(name, own)
        if target is own and name not in columns:
            columns[name] = partial(members.column, place)
            continue
        codes = target.recode(own, members.column(place))
        fits = (codes >= 0) & (codes == columns.setdefault(name, partial(np.asarray, codes))())
        usable = fits if usable is None else usable & fits
    rows = None if usable is None or usable.all() else np.flatnonzero(usable).astype(np.int32)
    return Relation(members.size, columns, rows)
