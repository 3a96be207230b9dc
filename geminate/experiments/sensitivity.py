"""Which parameters matter: Sobol's indices and Morris's screening, both through SALib."""

from __future__ import annotations

import warnings
from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from geminate.experiments import sheets
from geminate.experiments.arguments import whole_number
from geminate.experiments.design import MOST_CASES, Axis
from geminate.experiments.levels import Distribution
from geminate.experiments.targets import Target
from geminate.runtime.errors import UsageError
from geminate.runtime.extras import require
from geminate.runtime.formulation import Floats
from geminate.runtime.output import render

_LEVELS = 4  # Of Morris's grid.
_ROUNDING = 1e-12  # An output that varies less than this, relative to its size, is constant.
_MOST_OUTPUTS_SHOWN = 12
_MOST_PARAMETERS_SHOWN = 12
_INDICES = {
    "sobol": {"S1": "first order", "S1_conf": "first ±", "ST": "total", "ST_conf": "total ±"},
    "morris": {"mu": "mu", "sigma": "sigma", "mu_star": "mu*", "mu_star_conf": "mu* ±"},
}


class Sampling:
    """Points of the unit cube in groups (Saltelli's sets, or trajectories), and their analysis."""

    def __init__(
        self, method: str, groups: int, seed: int, laws: Sequence[tuple[Target, Distribution]]
    ) -> None:
        self.method, self._laws = method, laws
        self._groups = whole_number(groups, f"{method.capitalize()} samples", least=2)
        self._seed = seed + 1  # SALib takes 0 for no seed.
        if groups * (len(laws) + 2) * len(laws) > MOST_CASES:
            raise UsageError(f"{groups:,} samples of {len(laws):,} parameters are too many")
        self.warnings: list[str] = []
        names = [str(target) for target, _ in laws]
        self._problem = {"num_vars": len(laws), "names": names, "bounds": [[0, 1]] * len(laws)}
        sample = require(f"SALib.sample.{method}").sample
        if method == "sobol" and groups & (groups - 1):
            self.warnings.append(f"Sobol samples are even only in powers of 2, unlike {groups}")
        with warnings.catch_warnings():
            warnings.simplefilter("ignore", UserWarning)
            self._points = sample(dict(self._problem), groups, seed=self._seed, **self._options)

    @property
    def _options(self) -> dict[str, Any]:
        return {"calc_second_order": False} if self.method == "sobol" else {"num_levels": _LEVELS}

    def axis(self) -> Axis:
        columns = zip(self._laws, self._points.T, strict=True)
        return Axis.of([(target, self._values(law, points)) for (target, law), points in columns])

    def _values(self, law: Distribution, points: Floats) -> Floats:
        if self.method == "morris" and not np.isfinite(law.ppf(np.array([0.0, 1.0]))).all():
            points = (points * (_LEVELS - 1) + 0.5) / _LEVELS  # Its ends are out of reach.
        return np.asarray(law.ppf(points), float)

    def analyse(self, outputs: Iterator[tuple[str, Floats]]) -> Sensitivity:
        """A group with a failed case is left out whole."""
        rows = []
        for name, values in outputs:
            grouped = values.reshape(self._groups, -1)
            whole = np.isfinite(grouped).all(axis=1)
            if whole.sum() < 2:
                continue
            indices = self._indices(values, np.repeat(whole, grouped.shape[1]))
            rows += [
                {"output": name, "parameter": str(target)}
                | {title: float(indices[key][k]) for key, title in _INDICES[self.method].items()}
                | {"samples": int(whole.sum())}
                for k, (target, _) in enumerate(self._laws)
            ]
        return Sensitivity(self.method, rows)

    def _indices(self, values: Floats, used: Any) -> Mapping[str, Floats]:
        values = values[used]
        if np.ptp(values) <= _ROUNDING * np.abs(values).max():
            return dict.fromkeys(_INDICES[self.method], np.zeros(len(self._laws)))
        given = (values,) if self.method == "sobol" else (self._points[used], values)
        analyse = require(f"SALib.analyze.{self.method}").analyze
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # Of a resample in which nothing varies.
            found = analyse(dict(self._problem), *given, seed=self._seed, **self._options)
        return {key: np.asarray(found[key]) for key in _INDICES[self.method]}


class Sensitivity(sheets.Displayed):
    """`indices["y", "x"]` has the indices of one output for one parameter, by name."""

    def __init__(self, method: str, rows: Sequence[Mapping[str, Any]]) -> None:
        self.method = method
        self.sheet = sheets.of_rows(rows)
        self.titles = list(_INDICES[method].values())
        self._rows = {(row["output"], row["parameter"]): row for row in rows}

    def __getitem__(self, pair: tuple[str, str]) -> dict[str, float]:
        return {title: self._rows[pair][title] for title in self.titles}

    def to_pandas(self) -> Any:
        return sheets.to_pandas(self.sheet, ["output", "parameter"])

    def ranked(self) -> dict[str, sheets.Sheet]:
        """For each output that varies, its most influential parameters, in order."""
        weight = self.titles[2]
        by_output: dict[str, list[Mapping[str, Any]]] = {}
        for row in sorted(self._rows.values(), key=lambda row: -row[weight]):
            shown = {title: row[title] for title in ("parameter", *self.titles)}
            by_output.setdefault(row["output"], []).append(shown)
        return {
            output: sheets.of_rows(by_output[output][:_MOST_PARAMETERS_SHOWN])
            for output in dict.fromkeys(output for output, _ in self._rows)
            if by_output[output][0][weight]
        }

    def blocks(self) -> list[render.Block]:
        ranked = self.ranked()
        tables = [
            sheets.to_table(self._rounded(sheet), 1, output)
            for output, sheet in list(ranked.items())[:_MOST_OUTPUTS_SHOWN]
        ]
        if len(ranked) > len(tables):
            tables[-1].below.append(f"{len(ranked) - len(tables)} more outputs are not shown.")
        about = "± is half of a 95% confidence interval" if tables else "no output varies"
        return [render.Heading(f"{self.method.capitalize()} indices", about), *tables]

    def _rounded(self, sheet: sheets.Sheet) -> sheets.Sheet:
        """Shares of the variance are estimates: more decimals would be noise."""
        shares = self.titles if self.method == "sobol" else ()
        return {k: cells.round(3) if k in shares else cells for k, cells in sheet.items()}
