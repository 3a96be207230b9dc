"""LPs and convex QPs by quadratic penalties, in NumPy and SciPy alone."""

from geminate.runtime.linear.penalty.solver import PenaltySolver

__all__ = ["PenaltySolver"]
