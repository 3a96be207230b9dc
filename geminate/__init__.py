"""Geminate compiles equations to solvers."""
