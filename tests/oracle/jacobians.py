"""The generated derivatives of a system or an NLP beside differences of the naive evaluator."""

import random

import numpy as np
from agreement import Trial, is_close, keys_of, require, require_same
from naive_numbers import Undecided

from geminate.runtime.errors import ModelError, SolveError
from geminate.runtime.nonlinear import NonlinearSolver

STEP = 1e-6


def assign(system, values):
    ends = np.cumsum([block.domain.size for block in system.unknowns])
    for block, own in zip(system.unknowns, np.split(values, ends[:-1]), strict=True):
        system.assign(block.name, own)


def generated_slopes(system, point):
    """Each row's value and its derivatives by all unknowns, by the chain rule on dense arrays."""
    assign(system, point)
    ends = np.cumsum([block.domain.size for block in system.unknowns])
    names = [block.name for block in system.unknowns]
    slopes = dict(zip(names, np.split(np.eye(len(point)), ends[:-1]), strict=True))

    def chain(blocks, terms):
        for block in blocks:
            slopes.setdefault(block.name, np.zeros((block.domain.size, len(point))))
        for term in terms:
            parts = (term.rows, term.columns, term.values)
            cells = zip(*(np.broadcast_to(part, term.shape).ravel() for part in parts), strict=True)
            for row, column, value in cells:
                if row < 0 or column < 0:  # In a branch that is not taken.
                    require(value == 0, "a derivative by nothing", term)
                    continue
                slopes[term.row_block][row] += value * slopes[term.column_block][column]

    for step in system.intermediates:
        step.update()
        chain(step.blocks, step.partials())
    rows = {}
    for equation in [*system.equations, *filter(None, [system.objective])]:
        block, (left, right) = equation.block, equation.sides()
        chain([block], equation.partials())
        values = np.broadcast_to(left - right, block.domain.shape).ravel()
        rows |= zip(keys_of([block]), zip(values, slopes[block.name], strict=True), strict=True)
    return rows


def naive_rows(trial, period, point):
    model = trial.naive_at(period, point.__getitem__)
    rows = {key: body for key, (_, body, _) in model.rows(period).items()}
    if model.objective:
        rows[model.objective.name.text, ()] = model.goal(period)
    return rows


def require_slopes(trial, period, point, found):
    middle = naive_rows(trial, period, point)
    if isinstance(found, Exception):
        trial.naive_at(period, point.__getitem__).results(period)
        require(False, "needless fault at a point", found)
    require_same("residuals", {key: value for key, (value, _) in found.items()}, middle)
    for column, (unknown, x) in enumerate(point.items()):
        below, above = (naive_rows(trial, period, point | {unknown: x + h}) for h in (-STEP, STEP))
        for key, (_, slopes) in found.items():
            left, right = (middle[key] - below[key]) / STEP, (above[key] - middle[key]) / STEP
            if is_close(left, right, 1e-3):  # Otherwise there is a kink here.
                slope, tolerance = (left + right) / 2, 1e-5 + 1e-9 * abs(middle[key])
                detail = f"{key} by {unknown}: {slopes[column]}, not {slope}"
                require(is_close(slopes[column], slope, tolerance), "derivative", detail)


def check_jacobians(case):
    trial, probes, draws = Trial(case), [], random.Random(0)

    def solve(original, system):
        keys = keys_of(system.unknowns)
        point = {key: draws.uniform(-1.5, 2) for key in keys}
        try:
            probes.append((point, generated_slopes(system, np.array([*point.values()]))))
        except (FloatingPointError, ModelError) as fault:
            probes.append((point, fault))
        solution = original()
        trial.points.append(dict(zip(keys, solution.values.tolist(), strict=True)))
        return solution

    def check_period(period):
        if period < len(probes):
            require_slopes(trial, period, *probes[period])
        if period >= len(trial.points) and isinstance(trial.error, SolveError):
            raise Undecided("random equations need not have a solution")
        rows = trial.naive().rows(period)
        if trial.error is None:
            for key, (lower, body, upper) in rows.items():
                require(lower - 1e-5 <= body <= upper + 1e-5, "not a solution", (key, body))

    return trial.judge(trial.run_watching(NonlinearSolver, solve), check_period)
