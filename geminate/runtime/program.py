"""What a generated package exports: its steps in order, its scenarios and its reports."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

Step = Callable[..., Any]

INTERFACE = 1  # A package names the interface it needs; every later release keeps them all.


@dataclass(frozen=True)
class Clock:
    first: float
    last: float
    step: float = 1.0
    unit: str = ""


@dataclass(frozen=True)
class Within:
    """A step of an instance: it is called with that instance's model."""

    instance: str
    step: Step

    def __call__(self, m: Any, *solver: Any) -> Any:
        inner = m._instance(self.instance)
        return self.step(inner, *(module.within(inner) for module in solver))


@dataclass(frozen=True)
class Earlier:
    """How a quantity gets values before the first period where the data have none."""

    domain: Step
    steps: Sequence[Step] = ()  # Its `init`s, or else its formula.


@dataclass(frozen=True)
class Scenario:
    about: str = ""
    # For each change in order, the parameter and the function that changes it.
    changes: Sequence[tuple[str, Step]] = ()
    # It sets other switches or another closure than this package was generated for.
    needs_own_build: bool = False


@dataclass(frozen=True)
class Shown:
    name: str
    labels: Step | None = None  # Gives the indices of the elements to show, if not all.


@dataclass(frozen=True)
class View:
    kind: str  # table plot
    items: Sequence[Shown]
    about: str = ""


@dataclass(frozen=True)
class Report:
    name: str
    views: Sequence[View]
    about: str = ""


@dataclass(frozen=True)
class Program:
    name: str
    interface: int
    model: type[Any]
    about: str = ""
    clock: Clock | None = None
    switches: Mapping[str, str] = field(default_factory=dict)
    # Data folders, relative to that of the main spec: "north" is an instance's own, and "north+1"
    # or "+1" one that it or the main model borrows with a plain `use`.
    instance_data: Mapping[str, str] = field(default_factory=dict)
    bind: Sequence[Step] = ()  # Sets, parameters and all that follows from them with no solve.
    once: Sequence[Step] = ()  # The rest of what does not vary in time.
    period: Sequence[Step] = ()
    advance: Sequence[Step] = ()  # Moves the states on to the next period.
    earlier: Mapping[str, Earlier] = field(default_factory=dict)
    modules: Mapping[str, str] = field(default_factory=dict)  # Each one's LP MIP QP NLP or system.
    inactive: Sequence[str] = ()  # Inputs that only other settings of the switches declare.
    procedures: Sequence[str] = ()
    writes_infinity: bool = False  # Some formula holds `inf`.
    scenarios: Mapping[str, Scenario] = field(default_factory=dict)
    reports: Sequence[Report] = ()
