"""How many cases to try. GEMINATE_FUZZ=20 tries twenty times as many; all are seeded."""

import os
import random
from collections import Counter

import pytest
from agreement import Disagreement
from hypothesis import HealthCheck, Phase, given, settings
from hypothesis import strategies as st
from naive_numbers import Undecided
from shrinking import shrink

SCALE = float(os.environ.get("GEMINATE_FUZZ", "1"))


def for_seeds(count, attempt):
    """Count what `attempt(random)` returns."""
    outcomes = Counter()

    @settings(
        max_examples=round(count * SCALE),
        derandomize=True,
        deadline=None,
        phases=[Phase.generate],  # A smaller seed is no smaller spec.
        suppress_health_check=list(HealthCheck),
    )
    @given(st.binary(min_size=8, max_size=8))
    def each(seed):
        outcomes[attempt(random.Random(seed))] += 1

    each()
    return outcomes


def campaign(count, write, check):
    """Count the outcomes of `check` on random cases; show the first failure, cut down."""

    def outcome(case):
        try:
            return check(case)
        except Undecided:
            return "undecided"

    def fails_with(kind, case):
        try:
            outcome(case)
        except Exception as error:  # An edit may also leave a spec that means nothing.
            return isinstance(error, Disagreement) and error.kind == kind
        return False

    def attempt(random):
        case = write(random)
        try:
            return outcome(case)
        except Disagreement as error:
            kind = error.kind
            smallest = shrink(case, lambda smaller: fails_with(kind, smaller))
            pytest.fail(f"{error}\n\n{case}\n\nThe same kind of failure:\n\n{smallest}")
        except Exception as error:
            error.add_note(str(case))
            raise

    return for_seeds(count, attempt)
