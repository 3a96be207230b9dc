"""From a word that names a report, a quantity or some of its elements, to tables."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from geminate.runtime.data.reference import Reference
from geminate.runtime.domain import describe
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.output import reports, tables
from geminate.runtime.output.render import Block
from geminate.runtime.output.result import Result
from geminate.runtime.session import check_report_names
from geminate.runtime.sets import Codes
from geminate.runtime.slots import symbols_of

_MOST_ROWS = 1000


def name_meant(word: str, results: Sequence[Result]) -> str:
    """The report or quantity that a word names, without its labels."""
    name, titles = word.partition("[")[0], [r.name for r in results[0].job.program.reports]
    if name.isdecimal():
        if not 1 <= int(name) <= len(titles):
            raise UsageError(f"there is no table {name}", "`tables` lists them")
        return titles[int(name) - 1]
    program = results[0].job.program
    symbol = symbols_of(program).get(name)
    if symbol and symbol.kind == "constraint" and name not in titles:
        if program.modules.get(symbol.module, "system") == "system":
            raise UsageError(f"`{name}` is an equation, and has no values", f"try: what {name}")
        name += ".dual"
    check_report_names([name] * bool(name), [result.job for result in results])
    return name


def blocks_for(results: Sequence[Result], word: str) -> list[Block]:
    name = name_meant(word, results)
    titles = [report.name for result in results for report in result.job.program.reports]
    if not name or (name in titles and "[" not in word):
        return reports.of_results(results, [name] * bool(name))
    values = {result.scenario: result[name] for result in results if name in result}
    if not values:
        raise UsageError(f"this run gave no `{name}`")
    having = (result for result in results if name in result)
    elements = {result.scenario: _selected(result, name, word) for result in having}
    if not any(map(len, elements.values())):
        raise UsageError(f"`{word}` has no elements")
    return [*tables.of_values([tables.Item(values, elements, _MOST_ROWS)])]


def _selected(result: Result, name: str, word: str) -> Codes:
    """The elements of `x[wheat, *]`; labels left out at the end stand for all."""
    domain, reference = result[name].domain, Reference.parse(word)
    if reference is None or reference.when or len(reference.labels or []) > len(domain.places):
        form = describe(name, result[name].set_names)
        raise UsageError(f"`{word}` does not name elements", f"write it like {form}")
    elements = np.arange(domain.size)
    for k, label in enumerate(reference.labels or []):
        codes = {str(known): code for code, known in enumerate(domain.places[k].labels)}
        if label in codes:
            elements = elements[domain.codes(elements)[k] == codes[label]]
        elif label not in ("*", result[name].set_names[k]):
            message = f"`{label}` is not in `{result[name].set_names[k]}`"
            raise UsageError(message, did_you_mean(label, codes))
    return elements
