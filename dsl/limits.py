"""How large a spec may be. Each limit lies far above real use."""

MAX_SPEC_BYTES = 5_000_000  # of one file

# Levels of blocks and expressions, and of brackets. Later passes recurse over the tree, several
# Python frames a level, and must stay within the interpreter's 1,000.
MAX_NESTING = 120

MAX_SYNTAX_ERRORS = 50  # shown for one file; past that it is hardly a spec

MAX_USE_DEPTH = 20  # files that use one another
MAX_PROCEDURE_DEPTH = 18  # of its loops and branches; Python compiles no more than 20
MAX_INSTANCES = 200
MAX_PERIODS = 1_000_000

# Of one expression, once functions and the `let`s of an optimisation are written out in it.
MAX_EXPANDED_SIZE = 200_000
MAX_EXPANDED_DEPTH = 160
