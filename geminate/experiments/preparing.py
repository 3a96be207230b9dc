"""From what the user asks of a sweep to its design and its plan."""

from __future__ import annotations

import itertools
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from geminate.experiments.arguments import names_in, whole_number
from geminate.experiments.baseline import Baseline
from geminate.experiments.case_table import read_cases
from geminate.experiments.design import SCENARIO, SEED, Axis, Cases, Design, Key, Variant
from geminate.experiments.levels import Distribution, listed, read_levels
from geminate.experiments.observed import COMPUTED
from geminate.experiments.passes import Plan
from geminate.experiments.sensitivity import Sampling
from geminate.experiments.targets import Target, read_reference
from geminate.model import Model
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.job import Job
from geminate.runtime.options import as_sources
from geminate.runtime.slots import SOLVER_OUTPUTS, slots_of, symbols_of

Columns = Mapping[str, NDArray[Any]]  # By what the user wrote, not yet matched with the model.

_RANGES = {kind for kinds in SOLVER_OUTPUTS.values() for kind in kinds[1:]}


class Setup:
    def __init__(
        self,
        model: Model,
        vary: Mapping[str, Any],
        cases: Any,
        data: Any,
        scenarios: Sequence[str],
        options: Mapping[str, Any],
    ) -> None:
        self.warnings: list[str] = []
        self.sampling: Sampling | None = None
        builds = [model.compiled(data, scenario) for scenario in scenarios]
        self._switches = {name for build in builds for name in build.switch_options}
        self._tables: list[Columns] = []
        self._laws: dict[str, Distribution] = {}
        if len(scenarios) > 1:
            self._tables.append({SCENARIO: np.array(scenarios, object)})
        for text, given in vary.items():
            self._add(text.strip(), given)
        if cases is not None:
            symbols = {k: v for build in builds for k, v in symbols_of(build.program).items()}
            self._tables.append(read_cases(cases, symbols, self._switches, self.warnings))
        # Cases that share their code come together, so that they can share a pass.
        self._tables.sort(key=lambda table: all(cells.dtype != object for cells in table.values()))

        stand_ins = self._stand_ins()
        self.baselines: dict[Variant, Baseline] = {}
        for variant in self._variants():
            switches = dict(variant)
            scenario = switches.pop(SCENARIO, scenarios[0])
            job = model.job([*(as_sources(data) or [{}]), switches], scenario, **options)
            self.baselines[variant] = Baseline(job, stand_ins)
            self.warnings += self.baselines[variant].warnings
        self.jobs = {variant: baseline.job for variant, baseline in self.baselines.items()}
        self.names = {*self._switches, *(n for b in self.baselines.values() for n in b.symbols)}

    def design(self, draws: int | None, method: str | None, samples: int | None) -> Design:
        seed = next(iter(self.jobs.values())).seed
        laws = [(target, law) for text, law in self._laws.items() for target in self._targets(text)]
        axes = [self._axis(table) for table in self._tables]
        if method is not None and samples is not None:
            if axes or not laws:
                raise UsageError(
                    f"--{method} takes one scenario and a distribution for each thing varied",
                    "for example: --vary 'land=uniform(80, 120)'; --set fixes a value or a switch",
                )
            self.sampling = Sampling(method, samples, seed, laws)
            self.warnings += self.sampling.warnings
            axes = [self.sampling.axis()]
        elif draws is not None:
            axes.append(Axis.drawn(whole_number(draws, "draws"), seed, laws))
        elif laws:
            raise UsageError(
                f"`{next(iter(self._laws))}` has a distribution, but nothing says how many to draw",
                "add --draws N, --sobol N or --morris N; for a grid write `1..5 step 1`",
            )
        if not axes:
            raise UsageError("there is nothing to sweep", "give --vary, --cases or --draws")
        design = Design(axes)
        targets = [key for key in design.keys if isinstance(key, Target)]
        for baseline in self.baselines.values():
            self.warnings += baseline.overruled(targets)
        return design

    def plan(self, keep: str | Sequence[str]) -> Plan:
        jobs = list(self.jobs.values())
        slots = [slot.symbol for job in jobs for slot in slots_of(job.program).values()]
        left_out = {"set", "constraint", "local", *(() if jobs[0].settings.ranging else _RANGES)}
        known = [symbol for symbol in slots if symbol.kind not in left_out]
        names = names_in(keep) or list(dict.fromkeys(name for job in jobs for name in _shown(job)))
        for name in names:
            widths = {len(symbol.axes) for symbol in known if symbol.name == name}
            if not widths:
                hint = did_you_mean(name.partition("[")[0], (symbol.name for symbol in known))
                raise UsageError(f"there is no quantity `{name}` to keep", hint)
            if len(widths) > 1:
                raise UsageError(
                    f"`{name}` has more sets in some of these cases than in others",
                    "leave it out with --keep, or sweep each setting of the switches by itself",
                )
        dated = {symbol.name for symbol in known if symbol.is_dated}
        return Plan(self.jobs, names, dated if jobs[0].program.clock else ())

    def _add(self, text: str, given: Any) -> None:
        if text in self._switches:
            self._tables.append({text: np.array(list(map(str, listed(given, text))), object)})
        elif isinstance(levels := read_levels(given, text), Distribution):
            self._laws[text] = levels
        else:
            self._tables.append({text: levels})

    def _stand_ins(self) -> dict[str, float]:
        medians = {text: float(law.ppf(np.array([0.5]))[0]) for text, law in self._laws.items()}
        firsts = {text: cells[0] for table in self._tables for text, cells in table.items()}
        return medians | {text: cell for text, cell in firsts.items() if self._is_value(text)}

    def _variants(self) -> list[Variant]:
        choices = [
            Cases(np.arange(len(next(iter(table.values())))), dict(table.items())).by_variant()
            for whole in self._tables
            if (table := {text: cells for text, cells in whole.items() if not self._is_value(text)})
        ]
        return [tuple(sorted(sum(parts, ()))) for parts in itertools.product(*choices)]

    def _is_value(self, text: str) -> bool:
        return text not in (SCENARIO, SEED, *self._switches)

    def _axis(self, table: Columns) -> Axis:
        def keys(text: str) -> Sequence[Key]:
            return self._targets(text) if self._is_value(text) else [text]

        return Axis.of([(key, cells) for text, cells in table.items() for key in keys(text)])

    def _targets(self, text: str) -> list[Target]:
        """A name need only exist under one setting of the switches."""
        name = read_reference(text)[0].name
        having = [baseline for baseline in self.baselines.values() if name in baseline.symbols]
        if not having and (hint := did_you_mean(name, self._switches)):
            raise UsageError(f"the spec has no parameter or switch `{name}`", hint)
        found = [baseline.targets(text) for baseline in having or self.baselines.values()]
        return list(dict.fromkeys(itertools.chain(*found)))


def _shown(job: Job) -> list[str]:
    """What the reports show or, if there are none, all that the model computes."""
    program = job.program
    views = [view for report in program.reports for view in report.views]
    return [item.name for view in views for item in view.items] or [
        name for name, symbol in symbols_of(program).items() if symbol.kind in COMPUTED
    ]
