"""Sizes past which a run is refused, rather than left to exhaust memory or patience."""

from geminate.runtime.errors import ModelError

MAX_ELEMENTS = 100_000_000  # In one domain or sum.
MAX_AXES = 30  # Of those that NumPy allows an array, two are kept for time and runs.
MAX_RANGE = 10_000_000  # Members of `a .. b`.
MAX_KEPT_VALUES = 1_000_000_000  # Over all periods of a run.
MAX_ROUNDS = 100_000  # Of one `while` loop.
MAX_LOOP_STEPS = 10_000_000  # Of all loops together, in one period.
MAX_LOOKBACK = 50  # Formulas evaluated within one another before the first period.
MAX_DELAY_ORDER = 1_000
MAX_SUB_STEPS = 10_000  # Of a delay in one period.


def require_room(count: float, what: str) -> None:
    if count > MAX_ELEMENTS:
        raise ModelError(
            f"{what} would have {count:,.12g} elements; the limit is {MAX_ELEMENTS:,}",
            "list the combinations that exist in a tuple set: `set pair within (a, b)`",
        )
