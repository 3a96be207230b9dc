"""Where the iteration begins."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from geminate.runtime.errors import SolveError
from geminate.runtime.formulation import Floats
from geminate.runtime.nonlinear.evaluator import Evaluator
from geminate.runtime.nonlinear.jacobian import Jacobian
from geminate.runtime.nonlinear.matrix import irregular
from geminate.runtime.sets import Codes

_GUESS_FACTORS = (1.0, 0.1, 10.0, -1.0, 1e3, 1e-3, 1e6)


class Starts:
    """The last solution, the spec's `start` values, and guesses where it gives none."""

    def __init__(self) -> None:
        self._last: Floats | None = None
        self._layout: list[tuple[str, int]] = []

    def prepare(self, model: Evaluator) -> None:
        _check_bounds(model)
        self._model = model
        layout = [(block.name, block.domain.size) for block in model.unknowns.blocks]
        if layout != self._layout:
            self._layout, self._last = layout, None
        given = model.unknowns.gather("start")
        self._guessed = ~np.isfinite(given)
        self._interior = _interior(model.lower, model.upper)
        self._declared = self._admit(np.where(self._guessed, self._interior, given))
        self.first = self._declared if self._last is None else self._admit(self._last)
        # The size below which an unknown counts as near zero. One that may not be zero has none.
        self.typical = np.where(self._declared == 0, 1.0, np.abs(self._declared))
        self.typical[model.strict_lower & (model.lower >= 0)] = 0.0
        self.typical[model.strict_upper & (model.upper <= 0)] = 0.0

    def remember(self, solution: Floats) -> None:
        self._last = solution.copy()

    def candidates(self, columns: Codes) -> Iterator[Floats]:
        """Points to try for some unknowns, the likeliest first. Only guesses are varied."""
        yield self.first[columns]
        if not np.array_equal(self.first[columns], self._declared[columns]):
            yield self._declared[columns]
        if self._guessed[columns].any():
            for seed, factor in enumerate(_GUESS_FACTORS):
                guess = self._declared * factor * (1 + 0.5 * irregular(len(self._declared), seed))
                guess = np.where(self._guessed, guess, self._declared)
                yield self._model.confine(guess[columns], self._declared[columns], columns)

    def near(self, point: Floats, columns: Codes) -> Floats:
        """A point a few percent away, which shares no symmetry or zero with the given one."""
        size = np.maximum(np.abs(point), self.typical[columns])
        offset = 0.05 * size * irregular(len(point))
        offset = np.where(point <= self._model.lower[columns], np.abs(offset), offset)
        offset = np.where(point >= self._model.upper[columns], -np.abs(offset), offset)
        return self._model.confine(point + offset, point, columns)

    def _admit(self, point: Floats) -> Floats:
        return self._model.confine(point, self._interior, np.arange(len(point)))


def begin(jacobian: Jacobian, starts: Starts, lenient: bool) -> None:
    """Move to the first start at which the model and its partials can be evaluated."""
    if find_start(jacobian, starts, lenient):
        return
    model = jacobian.model
    model.move(starts.first)
    model.insist()
    raise SolveError(
        f"the derivatives of `{model.system.module}` are undefined at the start",
        "give the unknowns another `start`",
    )


def find_start(jacobian: Jacobian, starts: Starts, lenient: bool) -> bool:
    """Like `begin`, but False if there is no such start."""
    model = jacobian.model
    sources = range(len(model.sources))
    for block in model.unknowns.blocks:
        if not block.domain.size:  # No move would ever assign it.
            model.system.assign(block.name, np.zeros(0))
    for point in starts.candidates(np.arange(model.unknowns.size)):
        model.move(point)
        if model.evaluate(sources, lenient) and jacobian.update(sources):
            return True
    return False


def _interior(lower: Floats, upper: Floats) -> Floats:
    """1, where logarithms, ratios and powers are defined, or else a point well within bounds."""
    half = (upper - lower) / 2
    least = np.where(np.isfinite(lower), lower + np.minimum(half, 1 + 0.1 * np.abs(lower)), lower)
    most = np.where(np.isfinite(upper), upper - np.minimum(half, 1 + 0.1 * np.abs(upper)), upper)
    return np.asarray(np.clip(1.0, least, most))


def _check_bounds(model: Evaluator) -> None:
    empty = ~(model.lower <= model.upper) | (model.lower == np.inf) | (model.upper == -np.inf)
    if empty.any():
        column = int(np.argmax(empty))
        raise SolveError(
            f"{model.unknowns.describe(column)} has no possible value: its lower bound is"
            f" {model.lower[column]:.12g} and its upper bound {model.upper[column]:.12g}"
        )
