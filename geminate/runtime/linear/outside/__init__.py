"""Answers from solvers that run outside: read from their files, and checked against the model."""

from geminate.runtime.linear.outside.programs import OutsideSolver
from geminate.runtime.linear.outside.reading import read_solution

__all__ = ["OutsideSolver", "read_solution"]
