"""Random draws as a pure function of seed, name, time and labels.

A sequential generator would tie each draw to all those before it. Hashing the key instead keeps a
draw the same when other equations change, a set grows or is reordered, a period is tried again,
or the run is one of a batch. The mixing function is SplitMix64 (Steele, Lea and Flood, 2014).
"""

from __future__ import annotations

import hashlib
from collections.abc import Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from geminate.runtime.context import Values, widen
from geminate.runtime.index import Index, Key
from geminate.runtime.sets import plain


def uniform(seed: Any, stream: str, time: float, keys: Sequence[Key]) -> Values:
    """Draws between 0 and 1. `seed` is a whole number, or one for each run of a batch."""
    with np.errstate(over="ignore"):
        state = _mix(np.asarray(seed).astype(np.uint64) ^ _hash(stream))
        for part in (_hash(f"{time:.12g}"), *map(_label_hashes, keys)):
            state = _mix(state ^ part)
    return ((state >> np.uint64(12)).astype(float) + 0.5) * 2.0**-52


def normal(seed: Any, stream: str, time: float, keys: Sequence[Key]) -> Values:
    """Standard normal draws, by Box and Muller's transform."""
    radius = np.sqrt(-2.0 * np.log(uniform(seed, stream + " radius", time, keys)))
    return radius * np.cos(2.0 * np.pi * uniform(seed, stream + " angle", time, keys))


def _mix(state: Any) -> Any:
    state = state + np.uint64(0x9E3779B97F4A7C15)
    state = (state ^ (state >> np.uint64(30))) * np.uint64(0xBF58476D1CE4E5B9)
    state = (state ^ (state >> np.uint64(27))) * np.uint64(0x94D049BB133111EB)
    return state ^ (state >> np.uint64(31))


@lru_cache(maxsize=4096)
def _hash(text: str) -> np.uint64:
    digest = hashlib.blake2b(text.encode(errors="replace"), digest_size=8).digest()
    return np.uint64(int.from_bytes(digest, "little"))


def _label_hashes(key: Key) -> Any:
    if isinstance(key, Index):
        labels = key.set.labels
        hashes = key.set.remember("hashes", lambda: _hashes(labels))
        return widen(hashes[key.codes])
    if isinstance(key, str):
        return _hash(key)
    return _hashes([plain(number) for number in np.ravel(key).tolist()]).reshape(np.shape(key))


def _hashes(labels: Sequence[object]) -> Any:
    return np.array([_hash(str(label)) for label in labels], np.uint64)
