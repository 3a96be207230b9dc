"""Version 1 of the interface that generated packages import. Every later release keeps it."""

from geminate.runtime.branches import all_of, any_of, choose, divide, exp, log, mod, power, sqrt
from geminate.runtime.checks import Comparison
from geminate.runtime.context import Values
from geminate.runtime.functions import (
    clip,
    greatest,
    least,
    lookup,
    lookup_slope,
    nearest,
    one_if,
)
from geminate.runtime.index import contains, first, last, number, ordinal, pred, same, size, succ
from geminate.runtime.model import Model as BaseModel
from geminate.runtime.modules import Optimisation, once
from geminate.runtime.modules import SystemBuilder as System
from geminate.runtime.program import Clock, Earlier, Program, Report, Scenario, Shown, View, Within
from geminate.runtime.quantity import Quantity
from geminate.runtime.sets import Labels, Tuples
from geminate.runtime.slots import instance, symbol

__all__ = [
    "BaseModel", "Clock", "Comparison", "Earlier", "Labels", "Optimisation", "Program", "Quantity",
    "Report", "Scenario", "Shown", "System", "Tuples", "Values", "View", "Within", "all_of",
    "any_of", "choose", "clip", "contains", "divide", "exp", "first", "greatest", "instance",
    "last", "least", "log", "lookup", "lookup_slope", "mod", "nearest", "number", "once", "one_if",
    "ordinal", "power", "pred", "same", "size", "sqrt", "succ", "symbol",
]  # fmt: skip
