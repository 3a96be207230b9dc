"""Hand a matrix and options to HiGHS, checking every status that it returns."""

from __future__ import annotations

import signal
import sys
import threading
from collections.abc import Mapping
from typing import Any

import numpy as np
from highspy import Highs, HighsModelStatus, HighsOptions, HighsOptionType, HighsStatus

from geminate.runtime.errors import SolveError, UsageError, did_you_mean
from geminate.runtime.linear.convexity import check_quadratic
from geminate.runtime.linear.matrix import Matrix
from geminate.runtime.linear.scaling import NEGLIGIBLE, scale_rows

QUICK = 10_000  # An LP with no more entries than this is solved in a moment.

_BY_COLUMN = _TRIANGULAR = 1
_DEFAULTS = {"output_flag": False, "small_matrix_value": NEGLIGIBLE, "qp_regularization_value": 0.0}
_TRUTH = {"true": True, "on": True, "yes": True, "1": True}
_TRUTH |= {"false": False, "off": False, "no": False, "0": False}
_KINDS = {
    HighsOptionType.kBool: "true or false",
    HighsOptionType.kInt: "a whole number within its range",
    HighsOptionType.kDouble: "a number within its range",
    HighsOptionType.kString: "one of its own words",
}


def load(matrix: Matrix) -> Highs:
    """HiGHS with the problem in it, not yet solved. Rows that it would misread are rescaled."""
    check_quadratic(matrix)
    highs = new_highs()
    pass_matrix(highs, scale_rows(matrix)[0])
    return highs


def new_highs(options: Mapping[str, Any] | None = None) -> Highs:
    highs = Highs()  # type: ignore[no-untyped-call]
    for name, value in {**_DEFAULTS, **(options or {})}.items():
        set_option(highs, name, value)
    if options and "threads" in options:  # All solvers of a process share one pool of threads.
        Highs.resetGlobalScheduler(True)
    if highs.getOptionValue("output_flag")[1] and highs.getOptionValue("log_to_console")[1]:
        set_option(highs, "log_to_console", False)  # Standard output is for results.
        highs.cbLogging.subscribe(lambda event: print(event.message, end="", file=sys.stderr))
    return highs


def set_option(highs: Highs, name: str, value: Any) -> None:
    status, kind = highs.getOptionType(name)
    if status != HighsStatus.kOk:
        known = [option for option in dir(HighsOptions) if not option.startswith("_")]
        raise UsageError(
            f"HiGHS has no option `{name}`",
            did_you_mean(name, known) or "HiGHS's documentation lists its options",
        )
    converted = _convert(value, kind)
    if converted is None or highs.setOptionValue(name, converted) == HighsStatus.kError:
        default = str(highs.getOptionValue(name)[1]).lower()
        raise UsageError(
            f"the HiGHS option `{name}` cannot be `{value}`",
            f"it takes {_KINDS[kind]}" + f", such as {default}" * bool(default),
        )


def _convert(value: Any, kind: HighsOptionType) -> Any:
    """The value in the option's own type, or None. HiGHS itself would read "abc" as 0."""
    if kind == HighsOptionType.kString:
        return ("on" if value else "off") if isinstance(value, bool) else str(value)
    if kind == HighsOptionType.kBool:
        return _TRUTH.get(str(value).strip().lower())
    try:
        number = float(value)
    except (TypeError, ValueError):
        return None
    if kind == HighsOptionType.kInt:
        return int(number) if number.is_integer() and abs(number) < 2**31 else None
    return None if np.isnan(number) else number


def pass_matrix(highs: Highs, matrix: Matrix) -> None:
    """This overload takes NumPy buffers whole; filling a HighsLp is three times slower."""
    entries, count = matrix.entries, len(matrix.cost)
    kinds = np.zeros(count, np.int32) if matrix.integer is None else matrix.integer.astype(np.int32)
    status = highs.passModel(
        count, len(matrix.row_lower), len(entries.value), _BY_COLUMN,
        -1 if matrix.maximize else 1, matrix.constant,
        matrix.cost, matrix.lower, matrix.upper, matrix.row_lower, matrix.row_upper,
        entries.start, entries.index, entries.value, kinds,
    )  # fmt: skip
    require(status, matrix, "take the matrix")
    if (hessian := matrix.hessian) is not None:
        columns = hessian.columns()
        kept = hessian.index >= columns
        start = np.searchsorted(columns[kept], np.arange(count + 1)).astype(np.int32)
        index, value = hessian.index[kept], hessian.value[kept]
        status = highs.passHessian(count, len(value), _TRIANGULAR, start, index, value)
        require(status, matrix, "take the quadratic terms")


def run(highs: Highs, matrix: Matrix) -> HighsModelStatus:
    """Solve. Python sees Ctrl-C only when called back, so a solve that may be long calls back."""
    is_quick = matrix.integer is None and len(matrix.entries.value) <= QUICK
    if is_quick or threading.current_thread() is not threading.main_thread():
        highs.run()  # A failure shows in the model status.
        return highs.getModelStatus()
    pressed: list[int] = []

    def poll(event: Any) -> None:
        event.interrupt(bool(pressed))

    hooks = highs.cbSimplexInterrupt, highs.cbIpmInterrupt, highs.cbMipInterrupt
    usual = signal.signal(signal.SIGINT, lambda number, _: pressed.append(number))
    try:
        for hook in hooks:
            hook.subscribe(poll)
        highs.run()
    finally:
        signal.signal(signal.SIGINT, usual or signal.SIG_DFL)
        for hook in hooks:
            hook.unsubscribe(poll)
    if pressed:
        signal.raise_signal(signal.SIGINT)
    return highs.getModelStatus()


def require(status: HighsStatus, matrix: Matrix, task: str) -> None:
    if status == HighsStatus.kError:
        raise SolveError(
            f"HiGHS could not {task} of `{matrix.module}`",
            "--solver-option output_flag=true shows its log",
        )
