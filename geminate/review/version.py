"""One spec with its data, switches and scenario, seen in each of the ways that a review needs."""

from __future__ import annotations

import os
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from geminate.dsl import model as checked
from geminate.dsl.compiler import compile_spec
from geminate.dsl.flows import Flows
from geminate.dsl.outline import Entry, outline
from geminate.model import Model
from geminate.runtime.job import Job
from geminate.runtime.options import check_choice


@dataclass
class Version:
    model: Model
    data: Any = None
    scenario: str = "base"
    options: Mapping[str, Any] = field(default_factory=dict)  # The keywords of `Model.run`.
    label: str = ""

    @cached_property
    def job(self) -> Job:
        return self.model.job(self.data, self.scenario, **self.options)

    @cached_property
    def spec(self) -> checked.Model:
        compiled = self.model.compiled(self.data, self.scenario)
        check_choice("scenario", self.scenario, list(compiled.program.scenarios))
        return compile_spec(self.model.path, compiled.switches, self.scenario)

    @cached_property
    def entries(self) -> list[Entry]:
        return outline(self.model.path, self.spec)

    @cached_property
    def flows(self) -> Flows:
        return Flows(self.spec, self.scenario)

    def place(self, entry: Entry) -> str:
        """The file, counted from the folder of the main one, and the line."""
        file = os.path.relpath(entry.path, self.model.path.parent).replace(os.sep, "/")
        return f"{file}:{entry.node.span.line}"
