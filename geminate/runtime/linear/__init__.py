"""Linear, mixed-integer and quadratic programmes, from a formulation to its solution."""
