"""Naming the operands and labels behind an undefined value.

NumPy says only that some operation failed. The statement is then evaluated once more, on arrays
that remember their origin and watch each operation.
"""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress
from typing import TYPE_CHECKING, Any

import numpy as np

from geminate.runtime.context import Values, context, first_fault, pick
from geminate.runtime.errors import GeminateError, ModelError
from geminate.runtime.index import Index
from geminate.runtime.locate import locate
from geminate.runtime.quantity import Quantity

if TYPE_CHECKING:
    from geminate.runtime.store import Store

_SIGNS = {"add": "+", "subtract": "-", "multiply": "*", "divide": "/", "power": "^"}
_SIGNS["float_power"] = "^"
_HINT = "mend the inputs, or guard it: `if ... then ... else ...` counts only the branch taken"


class UndefinedValueError(ModelError):
    pass


def explain(fault: ArithmeticError, store: Store, repeat: Callable[[], Any]) -> ModelError:
    present = store.present
    originals = {
        slot: held for slot in store.slots.values() if (held := present.held(slot)) is not None
    }
    store.forget_other_times(before_start_too=True)
    context.tracer, context.repeating = _traced, True
    try:
        for slot, held in originals.items():
            if slot.symbol.kind != "set":
                present.write(slot, _traced(held, slot.symbol.name))
        for model in present.models.values():
            vars(model)["t"] = _traced(present.time, "t")
        with suppress(ArithmeticError):
            repeat()
    except UndefinedValueError as error:
        return ModelError(error.message, error.hint)
    except GeminateError:
        pass
    finally:
        context.tracer, context.repeating = None, False
        present.move_to(present.period)
        for slot, held in originals.items():
            present.write(slot, held)
    return ModelError(f"undefined value: {fault}", _HINT)


class _Traced(np.ndarray):
    space: Any = None
    name: Callable[[tuple[int, ...]], str] | None = None

    def __array_ufunc__(self, ufunc: np.ufunc, method: str, *inputs: Any, **options: Any) -> Any:
        operands = [np.asarray(operand) for operand in inputs]
        if "out" in options:
            options["out"] = tuple(np.asarray(out) for out in options["out"])
        with np.errstate(all="ignore"):
            result = getattr(ufunc, method)(*operands, **options)
        if method != "__call__":
            return result
        spaces = [space for operand in inputs if (space := getattr(operand, "space", None))]
        space = max(spaces, key=lambda candidate: len(candidate.indices), default=None)
        if result.dtype.kind == "f":
            undefined = np.isnan(result)
            all_finite = np.True_
            for operand in operands:
                undefined = undefined & ~np.isnan(operand)
                all_finite = all_finite & np.isfinite(operand)
            if (position := first_fault(undefined | (np.isinf(result) & all_finite))) is not None:
                raise _undefined(ufunc, inputs, position, space)
        return _traced(result, space)


def _undefined(ufunc: np.ufunc, inputs: Any, position: tuple[int, ...], space: Any) -> ModelError:
    numbers = [f"{pick(operand, position):.10g}" for operand in inputs]
    if ufunc.__name__ in _SIGNS:
        bracketed = [f"({number})" if number.startswith("-") else number for number in numbers]
        operation = f" {_SIGNS[ufunc.__name__]} ".join(bracketed)
    else:
        operation = f"{ufunc.__name__.replace('remainder', 'mod')}({', '.join(numbers)})"
    named = [
        f"{operand.name(position)} is {number}"
        for operand, number in zip(inputs, numbers, strict=True)
        if getattr(operand, "name", None)
    ]
    where = space.describe(position) if space is not None else ""
    details = f" ({', '.join(named)})" if named else ""
    return UndefinedValueError(f"{operation} has no finite value{where}{details}", _HINT)


class _TracedQuantity(Quantity):
    __slots__ = ("_original",)

    def __init__(self, original: Quantity) -> None:
        super().__init__(original.domain, original.values, original.name)
        self._original = original

    def __getitem__(self, key: Any) -> Values:
        keys = key if isinstance(key, tuple) else (key,)
        spaces = [index.space for index in keys if isinstance(index, Index)]
        space = max(spaces, key=lambda candidate: len(candidate.indices), default=None)
        values = _traced(self._original[key], space)
        values.name = lambda position: locate(self.domain, key).describe(self.name, position)
        return values


def _traced(value: Any, origin: Any) -> Any:
    """`origin` is the space that the value is laid out for, or a scalar's name."""
    if isinstance(value, Quantity):
        return _TracedQuantity(value)
    if not isinstance(value, np.ndarray | np.generic):
        return value
    traced = np.asarray(value).view(_Traced)
    if isinstance(origin, str):
        traced.name = lambda position: origin
    else:
        traced.space = origin
    return traced
