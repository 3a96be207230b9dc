"""A mapping of Python objects as layers of data."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from collections.abc import Set as Unordered
from functools import partial
from operator import itemgetter
from typing import Any

import numpy as np

from geminate.runtime.data.entries import Block, Entries, Layer, Listing
from geminate.runtime.data.faults import Faults, warning
from geminate.runtime.data.forms import TableReader
from geminate.runtime.data.frames import as_table, labelled_entries, library_of
from geminate.runtime.data.keys import Keys, as_label
from geminate.runtime.data.names import Names, takes_times
from geminate.runtime.data.numerals import Notation
from geminate.runtime.data.reference import Assignment, Reference, split_labels, wrong_label_count
from geminate.runtime.data.table import CellColumn
from geminate.runtime.data.text import quote
from geminate.runtime.data.times import read_times
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.formulation import Floats
from geminate.runtime.output.messages import counted
from geminate.runtime.symbols import Symbol


def read_mapping(
    mapping: Mapping[Any, Any],
    names: Names,
    problems: list[DataError],
    warnings: list[str],
) -> list[Layer]:
    """A layer of whole quantities, and above it one for each key like `price[wheat]`."""
    layers = [Layer(in_memory=True)]
    for key, value in mapping.items():
        origin = f"--set {key}" if isinstance(mapping, Assignment) else f'data["{key}"]'
        reference = Reference.parse(str(key)) or Reference(str(key), None, None)
        symbol = names.exactly(reference.name)
        is_whole = reference.labels is None and reference.when is None
        if symbol is None and reference.name in names.inactive:
            message = f"`{reference.name}` is not used under the present switches"
            warnings.append(warning(origin, message))
        elif symbol is None:
            message = f"the spec has no set or parameter {quote(reference.name)}"
            problems.append(DataError(message, names.suggest(reference.name), origin))
        elif symbol.kind == "set" and not is_whole:
            problems.append(DataError(f"`{symbol.name}` is a set", "list all its members", origin))
        elif is_computed(symbol) and _is_single(value) and reference.when is None:
            message = f"`{symbol.name}` is computed by the model, so it cannot be set"
            problems.append(DataError(message, "set a parameter that it depends on", origin))
        elif is_whole:
            try:
                _add_whole(layers[0], symbol, value, origin, names, warnings)
            except DataError as error:
                layers[0].add_failure(symbol.name, error)
        else:
            layers.append(Layer(in_memory=True))
            layers[-1].add_part(symbol.name, partial(_single, symbol, reference, value, origin))
    return layers


def is_computed(symbol: Symbol) -> bool:
    return symbol.kind in ("let", "var", "objective")


def _is_single(value: object) -> bool:
    return isinstance(value, str) or not isinstance(value, Iterable) or _is_0d(value)


def _is_0d(value: object) -> bool:
    return getattr(value, "ndim", None) == 0


def _add_whole(
    layer: Layer, symbol: Symbol, value: Any, origin: str, names: Names, warnings: list[str]
) -> None:
    if library_of(value) == "geminate" and hasattr(value, "to_pandas"):
        value = value.to_pandas()
    if table := as_table(value, symbol, origin, names):
        table.name = symbol.name
        TableReader(layer, names, warnings).add(table)
    elif symbol.kind == "set":
        listing = _listing(symbol, value, origin)
        layer.add_listing(symbol.name, lambda faults: listing)
    elif _is_single(value):
        everything = Reference(symbol.name, None, None)
        layer.add_part(symbol.name, partial(_single, symbol, everything, value, origin))
    elif library_of(value) in ("pandas", "xarray") and hasattr(value, "loc"):
        layer.add_part(symbol.name, partial(labelled_entries, symbol, value, origin, names))
    else:
        read = _dict_entries if isinstance(value, Mapping) else _bare_array
        layer.add_part(symbol.name, partial(read, symbol, value, origin))


def _listing(symbol: Symbol, members: Any, origin: str) -> Listing:
    if isinstance(members, str):
        members = split_labels(members.removeprefix("{").removesuffix("}"))
    elif _is_single(members):
        raise DataError(f"`{symbol.name}` is a set", "give a list of its members", origin)
    elif isinstance(members, Unordered) and not hasattr(members, "mapping"):
        members = sorted(members, key=_natural_order)
    elif hasattr(members, "__array__"):
        members = np.asarray(members)
    width = max(len(symbol.axes), 1)
    if isinstance(members, range) and width == 1:
        keys = [Keys(members, np.arange(len(members)))]
    elif isinstance(members, np.ndarray) and members.shape[1:] == (width,):
        keys = [Keys.of_array(column) for column in members.T]
    elif isinstance(members, np.ndarray) and members.dtype != object and members.ndim == width == 1:
        keys = [Keys.of_array(members)]
    else:
        keys = _key_columns(symbol.name, list(members), width, origin)
    return Listing(keys, lambda row, index: f"{origin}[{row}]", origin)


def _key_columns(name: str, members: list[Any], width: int, origin: str) -> list[Keys]:
    kinds = set(map(type, members))
    if width == 1 and kinds <= {str, int, float}:
        return [Keys.of(members)]
    if kinds != {tuple}:
        members = [(member,) if _is_single(member) else tuple(member) for member in members]
    if set(map(len, members)) - {width}:
        odd = next(k for k, member in enumerate(members) if len(member) != width)
        raise DataError(
            f"a member of `{name}` has {counted(width, 'label')}, not {len(members[odd])}",
            "a set of tuples is declared with its places: set route within (plant, market)",
            f"{origin}[{odd}]",
        )
    return [Keys.of(list(map(itemgetter(k), members))) for k in range(width)]


def _natural_order(member: Any) -> list[tuple[bool, Any]]:
    labels = map(as_label, member if isinstance(member, tuple) else (member,))
    return [(isinstance(label, str), label) for label in labels]


def _single(
    symbol: Symbol,
    reference: Reference,
    value: Any,
    origin: str,
    domain: Domain,
    clock: Floats | None,
    faults: Faults,
) -> Entries | Block:
    if not _is_single(value):
        raise DataError("this takes one number", f'give several as data["{symbol.name}"]', origin)
    number = _number(value.item() if _is_0d(value) else value, symbol, origin)
    if origin.startswith("--set") and re.fullmatch(r"[-+]?\d+,\d+", value):
        hint = f"write {number:.15g} for one number; `geminate sweep --vary` takes a list"
        raise DataError(f"{quote(value)} may be one number or two", hint, origin)
    if math.isnan(number):
        raise DataError(f"{quote(value)} is not a number", "leave it out to keep the value", origin)
    return reference.entries(symbol, number, origin, domain, clock)


def _number(cell: object, symbol: Symbol, place: str) -> float:
    try:
        return Notation().read(cell, symbol.unit)
    except DataError as error:
        raise DataError(error.message, error.hint, place) from None


def _bare_array(
    symbol: Symbol, value: Any, origin: str, domain: Domain, clock: Floats | None, faults: Faults
) -> Block:
    try:
        array = np.asanyarray(value)
    except ValueError:
        raise DataError("the rows of this list differ in length", "", origin) from None
    dated = None if clock is None or not takes_times(symbol) else (*domain.shape, len(clock))
    if array.shape not in (domain.shape, dated):
        axes = ", ".join(axis.name for axis in domain.axes)
        raise DataError(
            f"the array has shape {array.shape}, but `{symbol.name}` has {domain.shape}"
            + f", or {dated} over time" * bool(dated),
            f"a bare array follows the order of its sets ({axes or 'none'}), with time last",
            origin,
        )
    if array.dtype.kind not in "fiub":
        cells = [_number(cell, symbol, origin) for cell in array.astype(object).ravel().tolist()]
        array = np.reshape(cells, array.shape)
    numbers = array.astype(float, copy=False)
    numbers = numbers.filled(np.nan) if hasattr(numbers, "mask") else np.asarray(numbers)
    if clock is None or array.shape == domain.shape:
        return Block(None, numbers.reshape(1, domain.size), origin)
    return Block(clock, numbers.reshape(domain.size, len(clock)).T, origin)


def _dict_entries(
    symbol: Symbol, value: Any, origin: str, domain: Domain, clock: Floats | None, faults: Faults
) -> Entries:
    rank = len(domain.places)

    def place(path: tuple[Any, ...]) -> str:
        return f"{origin}[{', '.join(repr(as_label(label)) for label in path)}]"

    def leaves(path: tuple[Any, ...], node: Any) -> Iterator[tuple[tuple[Any, ...], Any]]:
        if hasattr(node, "items") and len(path) <= rank:
            pairs = node.items()
        else:
            pairs = zip(labels_of_list(path, node), node, strict=True)
        for key, inner in pairs:
            longer = path + (key if isinstance(key, tuple) else (key,))
            if type(inner) in (int, float) or _is_single(inner):
                yield longer, inner
            else:
                yield from leaves(longer, inner)

    def labels_of_list(path: tuple[Any, ...], node: Any) -> list[Any]:
        """A list inside a dict follows the order of the next set, or the clock."""
        order: list[Any] = []
        if len(path) < rank == len(domain.axes):
            order = domain.places[len(path)].labels
        elif len(path) == rank and clock is not None and takes_times(symbol):
            order = clock.tolist()
        if library_of(node) == "xarray" or isinstance(node, Unordered) or len(order) != len(node):
            expected = counted(len(order), "number") + " in order" if order else "one number"
            raise DataError(f"this should be {expected}", "", place(path))
        return order

    found = list(leaves((), value))
    paths, cells = [path for path, _ in found], [cell for _, cell in found]
    lengths = (rank, rank + 1) if takes_times(symbol) else (rank,)
    if odd := [path for path in paths if len(path) not in lengths]:
        raise wrong_label_count(symbol, len(odd[0]), place(odd[0]))
    values = CellColumn(cells).plain_numbers(point_is_decimal=True)
    if values is None:
        values = np.full(len(cells), np.nan)
        for k, cell in enumerate(cells):
            with faults.collecting():
                values[k] = _number(cell, symbol, place(paths[k]))

    def locate(entry: int, index: int | None) -> str:
        return place(paths[entry])

    keys = [Keys.of([path[k] for path in paths]) for k in range(rank)]
    times = Keys.of([path[rank] if len(path) > rank else "" for path in paths])
    return Entries(
        keys, read_times(times, values, Notation(), locate, faults), values, locate, origin
    )
