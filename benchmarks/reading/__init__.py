"""A CSV file with text labels, from disk to bound data, against pandas with a label lookup.

Run it with `python -m benchmarks.reading [ROWS]`.
"""

from __future__ import annotations

import math
import tempfile
import time
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd

from geminate.runtime.data import Inputs
from geminate.runtime.domain import Domain
from geminate.runtime.sets import Labels
from geminate.runtime.symbols import Symbol

REPEATS = 5
Sets = dict[str, list[str]]


def write_table(path: Path, sets: Sets) -> Any:
    """Write a value for each pair of labels, in random order; give them in the sets' order."""
    random = np.random.default_rng(0)
    index = pd.MultiIndex.from_product(list(sets.values()), names=list(sets))
    values = random.uniform(1, 1000, len(index)).round(4)
    pd.Series(values, index, name="value").iloc[random.permutation(len(index))].to_csv(path)
    return values.reshape(index.levshape)


def with_geminate(path: Path, sets: Sets) -> Any:
    symbols = {name: Symbol(name, "set", (name,)) for name in sets}
    symbols[path.stem] = Symbol(path.stem, "param", tuple(sets), tuple(sets))
    domain = Domain([Labels(name, labels) for name, labels in sets.items()])
    given = Inputs(symbols, [path]).values(path.stem, domain)
    return given and given.constant


def with_pandas(path: Path, sets: Sets) -> Any:
    frame = pd.read_csv(path)
    codes = [pd.Index(labels).get_indexer(frame[name]) for name, labels in sets.items()]
    values = np.full([len(labels) for labels in sets.values()], np.nan)
    values[tuple(codes)] = frame["value"].to_numpy()
    return values


def measure(rows: int = 1_000_000) -> dict[str, float]:
    """The least seconds that each takes, imports apart. They take turns, to share any noise."""
    side = math.isqrt(rows)
    sets = {name: [f"{name}_{k}" for k in range(side)] for name in ("plant", "market")}
    readers: dict[str, Callable[[Path, Sets], Any]] = {
        "geminate": with_geminate,
        "pandas": with_pandas,
    }
    seconds = dict.fromkeys(readers, math.inf)
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "freight.csv")
        expected = write_table(path, sets)
        for _ in range(REPEATS):
            for name, read in readers.items():
                start = time.perf_counter()
                values = read(path, sets)
                seconds[name] = min(seconds[name], time.perf_counter() - start)
                np.testing.assert_array_equal(values, expected, err_msg=name)
    return seconds


def main(rows: int = 1_000_000) -> None:
    seconds = measure(rows)
    print(
        f"{rows:,} rows: geminate {seconds['geminate']:.3f} s, pandas {seconds['pandas']:.3f} s, "
        f"ratio {seconds['geminate'] / seconds['pandas']:.2f} (target: at most 1)"
    )
