"""Square systems, complementarity problems and smooth nonlinear programmes."""

from geminate.runtime.nonlinear.solver import NonlinearSolver

__all__ = ["NonlinearSolver"]
