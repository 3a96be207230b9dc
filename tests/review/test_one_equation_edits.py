"""Twenty edits that a modeller might make. `pytest -s` prints how much code each one moves."""

import ast
import difflib
import re
import shutil
import statistics
from functools import cache
from types import SimpleNamespace

import pytest
from geminate.dsl.compiler import compile_spec
from geminate.generators.python import generate

from geminate.locate import find_spec
from geminate.review.renames import find_renames
from geminate.review.statements import StatementChanges
from geminate.review.version import Version

# File, the equation, some of its text, and what replaces that.
EDITS = """
sovam/planning | need | >= target[i] | >= 0.98 * target[i]
sovam/planning | total_area | <= land | <= land - sown["cotton"] / 10
sovam/planning | feed_balance | + pasture[n] | + pasture[n] * weather["green_feed"]
sovam/planning | cake | sum(cake_protein[i] * | sum(0.9 * cake_protein[i] *
sovam/adjustment | harvest | = weather[i] * | = min(weather[i], 1.2) *
sovam/crops | yield | efficiency[k] * dose[k] | efficiency[k]^2 * dose[k]
sovam1/production | total_area | == land | <= land
sovam1/production | distance | + thrift * planned_bill | + 2 * thrift * planned_bill
sovam1/production | budget | <= currency | <= (currency + currency(t + 1)) / 2
humus/equilibrium | dollar_exports | export_parity[i]^zdel[i] | export_parity[i]^(zdel[i] / 2)
humus/equilibrium | labour_market | == lt | == 0.97 * lt
humus/equilibrium | gross_investment | sum(repl[j] * k[j] for | sum(repl[j] * kk[j] * x[j] for
humus/equilibrium | export_parity | (txzd_used[i] * pwzd[i] * vd) | (txzd_used[i] * pzd[i] * vd)
kass/market | price | price_speed * price[i] * | price_speed * recent_price[i] *
kass/storage | trader_demand | / restocking_time | / (restocking_time + dt)
kass/demand | usual_demand | income^income_elasticity[i] | (1 + income_elasticity[i] * log(income))
ham2/demand | relative_price | = consumer_price[i] / | = consumer_price[i](t - 1) /
ham2/harvest | farm_output | = weather_effect[i] * farm | = min(weather_effect[i], 1.1) * farm
world/market | clear | excess_demand[g] == 0 | excess_demand[g] == base_use["usa", g] / 100
world/regions | closing_stock | base_stock[r, g] * dearness[g]^ | stock[r, g] * dearness[g]^
"""
SUBSTITUTED_IN = {"cake": ["feed_balance"]}


@pytest.fixture(scope="module")
def specs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edits") / "specs"
    shutil.copytree(find_spec("sovam").parents[1], folder, ignore=shutil.ignore_patterns("data"))
    return folder


def built(path):
    """Compiled once, for both the comparison and the generator."""
    version = Version(SimpleNamespace(path=path))
    version.spec = compile_spec(path)
    return version, version.entries, functions_of(generate(version.spec).files)


@cache
def original(folder):
    return built(find_spec(folder))


def functions_of(files):
    """The text of each function, and under the file's name all that lies outside them."""
    parts = {}
    for file, text in files.items():
        lines = text.splitlines()
        for node in ast.parse(text).body[::-1] if file.endswith(".py") else ():
            if isinstance(node, ast.FunctionDef):
                first = min(each.lineno for each in [node, *node.decorator_list]) - 1
                parts[node.name, file] = lines[first : node.end_lineno]
                del lines[first : node.end_lineno]
        parts["", file] = [line for line in lines if line]
    return parts


@pytest.fixture(scope="module")
def line_counts():
    counts = []
    yield counts
    print(f"\nlines removed or added: median {statistics.median(counts)}, worst {max(counts)}")


def bookkeeping_aside(lines, replacement):
    """The words outside functions that no edit may alter.

    It may bring an import, register a name as lagged or as a bound, and move a scheduled step.
    """
    lagged = "|".join(re.findall(r"(\w+)\S*\(t - ", replacement))
    derived = rf'import |from .* import [^(]| *"({lagged})": Earlier'
    text = "\n".join(line for line in lines if not re.match(derived, line))
    return sorted(re.findall(r"[\w.]+", re.sub("(lagged|infinite)=True", "", text)))


@pytest.mark.parametrize("edit", EDITS.strip().splitlines(), ids=lambda edit: edit.split()[2])
def test_an_edit_moves_only_its_own_equation(specs, line_counts, edit):
    file, name, text, replacement = edit.split(" | ")
    path, model = specs / f"{file}.eq", file.partition("/")[0]
    source = path.read_text("utf-8")
    assert source.count(text) == 1
    path.write_text(source.replace(text, replacement), "utf-8")
    try:
        new, new_entries, after = built(find_spec(specs / model))
    finally:
        path.write_text(source, "utf-8")
    old, old_entries, before = original(specs / model)

    comparing = StatementChanges(old, new, find_renames(old_entries, new_entries))
    changes = comparing.between(old_entries, new_entries)
    assert [(change.status, change.name) for change in changes] == [("changed", name)]

    moved = [part for part in before | after if before.get(part) != after.get(part)]
    assert any(name in function for function, _ in moved)
    line_counts.append(0)
    for part in moved:
        was, now = before.get(part, []), after.get(part, [])
        runs = difflib.SequenceMatcher(None, was, now, autojunk=False).get_matching_blocks()
        line_counts[-1] += len(was) + len(now) - 2 * sum(run.size for run in runs)
        if function := part[0]:
            assert any(owner in function for owner in [name, *SUBSTITUTED_IN.get(name, [])])
        else:
            assert bookkeeping_aside(was, replacement) == bookkeeping_aside(now, replacement), part
    print(name, line_counts[-1], moved)
