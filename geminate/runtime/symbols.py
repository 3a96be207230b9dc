"""What a generated package says about each of its names."""

from __future__ import annotations

from dataclasses import dataclass


@dataclass(frozen=True)
class Symbol:
    name: str
    kind: str  # set param let var state objective constraint
    # The set that each index column draws its labels from. A set lists the sets it lies within,
    # or only itself; an axis that is a tuple set counts once for each of its places.
    axes: tuple[str, ...] = ()
    # The sets as the declaration names them: ("route",) where `axes` is ("plant", "market").
    over: tuple[str, ...] = ()
    series: bool = False  # A parameter declared with (t).
    varies: bool = False  # Computed anew each period.
    solved_once: bool = False  # Follows from a solve that is the same in every period.
    defined: bool = False  # The spec gives the members, or a value or default.
    unit: str = ""
    price_unit: str = ""  # Of a constraint's dual, or a variable's reduced cost.
    about: str = ""
    module: str = ""
    infinite: bool = False  # Serves only as a bound, so a formula may make it infinite.
    lagged: bool = False  # Read at other times, so every period's value is kept.
    # For a parameter that a binding or `free` has made computed: this is what the data give it.
    given_only: bool = False

    @property
    def is_dated(self) -> bool:
        """Whether results have a value of it for each period."""
        return self.varies or self.series or self.solved_once
