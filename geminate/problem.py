"""One module's LP, MIP or QP in one period."""

from __future__ import annotations

import os
from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from geminate.runtime.formulation import Formulation
from geminate.runtime.linear.matrix import assemble

if TYPE_CHECKING:
    import highspy


class Problem:
    def __init__(self, formulation: Formulation, on_warning: Callable[[str], None]) -> None:
        self.module = formulation.module
        self.rows = sum(block.domain.size for block in formulation.rows)
        self.columns = sum(block.domain.size for block in formulation.columns)
        self.matrix = assemble(formulation)
        self._on_warning = on_warning

    def to_highs(self) -> highspy.Highs:
        """A solver with the problem loaded, not yet run."""
        from geminate.runtime.linear.highs import load

        return load(self.matrix)

    def write_mps(self, path: str | os.PathLike[str], fixed: bool = False) -> None:
        from geminate.runtime.linear.mps import write_mps

        for warning in write_mps(self.matrix, Path(path), fixed=fixed):
            self._on_warning(warning)

    def __repr__(self) -> str:
        return f"<geminate.Problem {self.module}: {self.rows} rows, {self.columns} columns>"
