"""Linear, mixed-integer and quadratic programmes, from a formulation to its solution."""

from geminate.runtime.linear.optimiser import Optimiser

__all__ = ["Optimiser"]
