"""Matches the labels that a source gives with the members of the sets."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np

from geminate.runtime.data.entries import Entries, Listing, Locate
from geminate.runtime.data.faults import Faults
from geminate.runtime.data.grid import is_blank, is_number
from geminate.runtime.data.keys import Keys, as_members, find_label
from geminate.runtime.data.text import fold, quote
from geminate.runtime.domain import Domain
from geminate.runtime.errors import did_you_mean
from geminate.runtime.output.messages import counted
from geminate.runtime.sets import Codes, Label, Labels, Set, Tuples, first_occurrences, pack

_TOTALS = ("total", "totals", "sum", "grand total")


class Retired(NamedTuple):
    """What a later source has taken out of the sets. Earlier rows for it are dropped."""

    has_label: Callable[[Label], bool]
    tuples: bool


def build_set(
    name: str, listing: Listing, within: Sequence[Labels], retired: Retired, faults: Faults
) -> Set:
    _doubt_header(name, listing, within, faults)
    if not within:
        return _free_set(name, listing, faults)
    everything = np.ones(listing.keys[0].rows.shape, bool)
    columns = _codes(listing.keys, within, everything, listing.locate, retired, faults)
    rows = None
    if min(column.min(initial=0) for column in columns) < 0:
        rows = np.flatnonzero(np.min(columns, axis=0) >= 0)
        columns = [column[rows] for column in columns]
    sizes = [place.size for place in within]
    if pairs := repeats(pack(columns, sizes)[0]):
        if not listing.may_repeat:
            _refuse_repeats(name, listing, pairs if rows is None else rows[pairs].tolist(), faults)
        distinct = first_occurrences(columns, sizes)
        columns = [column[distinct] for column in columns]
    return within[0].take(columns[0], name) if len(within) == 1 else Tuples(name, within, columns)


def elements_of(entries: Entries, domain: Domain, retired: Retired, faults: Faults) -> Codes:
    """The element that each entry is for, or -1. A row without a value may have any labels."""
    given = ~np.isnan(entries.values)
    codes = _codes(entries.keys, domain.places, given, entries.locate, retired, faults)
    positions, start = [], 0
    for axis in domain.axes:
        indices = range(start, start := start + len(axis.places))
        found = _rows_in(axis, [codes[k] for k in indices])
        positions.append(found)
        if len(indices) == 1 or retired.tuples or found.min(initial=0) >= 0:
            continue
        strangers = given & (found < 0)
        for k in indices:
            strangers &= codes[k] >= 0
        for entry in faults.while_shown(np.flatnonzero(strangers).tolist()):
            labels = ", ".join(str(entries.label(entry, k)) for k in indices)
            faults.add(
                f"{quote(f'({labels})')} is not a member of `{axis.name}`",
                "add it to that set, or remove this value",
                entries.locate(entry, indices[0]),
            )
    return np.broadcast_to(domain.combine(positions), given.shape).ravel()


def repeats(keys: Codes) -> list[list[int]]:
    """Each row whose key an earlier row has, with the last such row."""
    if (keys[1:] > keys[:-1]).all() or np.diff(np.sort(keys)).all():
        return []
    order = np.argsort(keys, kind="stable")
    again = np.flatnonzero(np.diff(keys[order]) == 0)
    return sorted(np.column_stack([order[again + 1], order[again]]).tolist())


def _rows_in(axis: Set, codes: Sequence[Codes]) -> Codes:
    """Values are often given in the very order of their tuples, which needs no search."""
    if len(codes) > 1 and all(
        column.shape == codes[0].shape and np.array_equal(column.ravel(), axis.column(k))
        for k, column in enumerate(codes)
    ):
        return np.arange(axis.size, dtype=np.int32).reshape(codes[0].shape)
    return axis.find(codes)


def _free_set(name: str, listing: Listing, faults: Faults) -> Labels:
    keys = listing.keys[0]
    if isinstance(keys.labels, range) and not repeats(keys.rows):
        return Labels(name, keys.rows.astype(np.int64) * keys.labels.step + keys.labels.start)
    labels = as_members(list(map(keys.labels.__getitem__, keys.rows.tolist())))
    distinct = dict.fromkeys(labels)
    if "" in distinct:
        blank = [row for row, label in enumerate(labels) if label == ""]
        for row in faults.while_shown(blank):
            faults.add(*_stranger("", Labels(name, [])), listing.locate(row, 0))
    elif len(distinct) < len(labels) and not listing.may_repeat:
        _refuse_repeats(name, listing, repeats(Keys.of(labels).rows), faults)
    if (
        len(labels) > 1
        and fold(str(labels[-1])) in _TOTALS
        and not listing.origin.startswith("data[")
    ):
        message = f"{quote(labels[-1])} is taken as a member of `{name}`"
        place = listing.locate(len(labels) - 1, 0)
        faults.warn(message, "if it is a row of totals, delete it", place)
    return Labels(name, distinct)


def _refuse_repeats(name: str, listing: Listing, pairs: list[list[int]], faults: Faults) -> None:
    for row, earlier in faults.while_shown(pairs):
        member = ", ".join(str(keys.labels[keys.rows[row]]) for keys in listing.keys)
        faults.add(
            f"{quote(member)} is listed twice in `{name}`",
            f"it is also at {listing.locate(earlier, 0)}",
            listing.locate(row, 0),
        )


def _doubt_header(name: str, listing: Listing, within: Sequence[Labels], faults: Faults) -> None:
    """A list with no header would lose its first member."""
    if listing.odd_header is None:
        return
    headings, place = listing.odd_header
    hint = f"put `{','.join(axis.name for axis in within) or name}` above the first member"
    if min(map(find_label, headings, within)) >= 0 if within else is_number(headings[0]):
        faults.add("the table has no header", hint, place)
    elif not within:
        message = f"{quote(headings[0])} is taken as the header, not as a member of `{name}`"
        faults.warn(message, hint, place)


def _codes(
    columns: Sequence[Keys],
    places: Sequence[Labels],
    given: Codes,
    locate: Locate,
    retired: Retired,
    faults: Faults,
) -> list[Codes]:
    """The position of each label in its set. An unknown one is reported once, at its first row."""
    all_codes = [keys.codes_in(members) for keys, members in zip(columns, places, strict=True)]
    for index, (keys, codes) in enumerate(zip(columns, all_codes, strict=True)):
        if codes.min(initial=0) >= 0:
            continue
        entries = np.flatnonzero((codes < 0) & given)
        rows = np.broadcast_to(keys.rows, given.shape).flat[entries]
        distinct, firsts = np.unique(rows, return_index=True)
        uses = np.bincount(keys.rows.ravel()).tolist()
        unknown = [
            (int(entry), int(k))
            for entry, k in sorted(zip(entries[firsts], distinct, strict=True))
            if not retired.has_label(keys.labels[k])
        ]
        for entry, k in faults.while_shown(unknown):
            message, hint = _stranger(keys.labels[k], places[index])
            others = f" (also in {counted(uses[k] - 1, 'more row')})" * (uses[k] > 1)
            faults.add(message + others, hint, locate(entry, index))
    return all_codes


def _stranger(label: Label, members: Labels) -> tuple[str, str]:
    if is_blank(label):
        return f"a label of `{members.name}` is missing here", "write the label in every row"
    hint = did_you_mean(str(label).strip()[:100], members.labels[:2000])
    if fold(str(label)) in _TOTALS:
        hint = "leave totals out of the table"
    elif not hint or members.numeric:
        shown = ", ".join(map(quote, members.labels[:6])) + ", ..." * (members.size > 6)
        hint = f"its members are {shown}" if shown else "that set is empty"
    return f"{quote(label)} is not a member of `{members.name}`", hint
