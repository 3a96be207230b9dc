"""The models of examples/, against answers found without Geminate."""

import itertools
import re
import shutil
from pathlib import Path

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from scipy.optimize import brentq, linprog

import geminate
from tests.test_docs import run_session

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"


def table(model, name):
    return pd.read_csv(EXAMPLES / model / "data" / f"{name}.csv", index_col=0).rename(
        columns=lambda heading: heading.split()[0]
    )


def schedules(plant, needed):
    """Each on/off pattern whose finished spells are long enough, with its fixed cost."""
    for on in itertools.product(*((1,) if must_run else (0, 1) for must_run in needed)):
        history = (int(plant.initial_output > 0), *on)
        spells = [(state, len(list(spell))) for state, spell in itertools.groupby(history)]
        if all(n >= (plant.min_up if state else plant.min_down) for state, n in spells[1:-1]):
            starts = sum(state for state, _ in spells[1:])
            yield on, plant.start_cost * starts + plant.running_cost * sum(on)


def candidates(plants, demand):
    """Each joint schedule that could meet demand: its cost without ramps, fixed cost and bounds."""
    spare = plants.max_output.sum() - demand
    each = [list(schedules(plant, plant.max_output > spare)) for plant in plants.itertuples()]
    picks = np.indices([len(options) for options in each]).reshape(len(each), -1)
    pairs = list(zip(each, picks, strict=True))
    on = np.stack([np.array([on for on, _ in options])[pick] for options, pick in pairs], axis=1)
    fixed = sum(np.array([cost for _, cost in options])[pick] for options, pick in pairs)
    lower, upper = (on * plants[[name]].to_numpy() for name in ("min_output", "max_output"))
    assert plants.fuel_cost.is_monotonic_increasing
    room, wanted = upper - lower, demand - lower.sum(axis=1, keepdims=True)
    in_merit_order = lower + np.clip(wanted - (room.cumsum(axis=1) - room), 0, room)
    floor = fixed + in_merit_order.sum(axis=2) @ plants.fuel_cost.to_numpy()
    possible = np.flatnonzero((in_merit_order.sum(axis=1) == demand).all(axis=1))
    for n in possible[floor[possible].argsort()]:
        yield floor[n], fixed[n], np.column_stack([lower[n].ravel(), upper[n].ravel()])


def cheapest_commitment(plants, demand):
    hours = len(demand)
    change = np.kron(np.eye(len(plants)), np.eye(hours) - np.eye(hours, k=-1))
    before = np.kron(plants.initial_output, np.eye(hours)[0])
    ramp = np.repeat(plants.ramp.to_numpy(), hours)
    best = np.inf
    for floor, fixed_cost, bounds in candidates(plants, demand):
        if floor >= best:
            break
        dispatch = linprog(
            np.repeat(plants.fuel_cost, hours),
            A_ub=np.vstack([change, -change]),
            b_ub=np.concatenate([ramp + before, ramp - before]),
            A_eq=np.tile(np.eye(hours), len(plants)),
            b_eq=demand,
            bounds=bounds,
        )
        if dispatch.success:
            best = min(best, dispatch.fun + fixed_cost)
    return best


def least_cost(data=None):
    model = geminate.load(EXAMPLES / "commitment")
    return float(model.run(data, solver_options={"mip_rel_gap": 0})["cost"])


def test_commitment_is_the_cheapest_of_all_schedules():
    plants, demand = table("commitment", "plant").fillna(0), table("commitment", "hour").demand
    assert least_cost() == pytest.approx(cheapest_commitment(plants, demand.to_numpy()), rel=1e-9)


@pytest.mark.parametrize(
    ("name", "value"), [("min_up", 4), ("min_down", 3), ("ramp", 60), ("start_cost", 900)]
)
def test_each_limit_on_a_plant_binds(name, value):
    demand = np.array([260, 450, 330, 330, 500])
    plants = table("commitment", "plant").fillna(0)
    plants.loc["gas", ["min_up", "min_down"]] = 1
    without = cheapest_commitment(plants, demand)
    plants.loc["gas", name] = value
    expected = cheapest_commitment(plants, demand)
    assert expected > without
    data = {"hour": range(1, 6), "demand": demand}
    data |= {column: plants[column] for column in ("min_up", "min_down", name)}
    assert least_cost(data) == pytest.approx(expected, rel=1e-9)


ALPHA, BETA, FIRST_CAPITAL, HORIZON = 0.33, 0.95, 0.05, 20
both_methods = pytest.mark.parametrize("method", ["planner", "euler"])


def ramsey(method, scenario):
    return geminate.load(EXAMPLES / "ramsey").run({"method": method}, scenario=scenario)


@both_methods
@pytest.mark.parametrize(("scenario", "later_productivity"), [("base", 1), ("boom", 1.1)])
def test_ramsey_follows_the_closed_form(method, scenario, later_productivity):
    capital, consumption, rate = [FIRST_CAPITAL], [], ALPHA * BETA
    for year in range(HORIZON + 1):
        output = (later_productivity if year >= 10 else 1) * capital[-1] ** ALPHA
        left = HORIZON - year
        capital.append(output * rate * (1 - rate**left) / (1 - rate ** (left + 1)))
        consumption.append(output - capital[-1])
    result = ramsey(method, scenario)
    assert_allclose(result["capital"].values, capital[:-1], rtol=1e-7)
    assert_allclose(result["consumption"].values, consumption, rtol=1e-7)


@both_methods
def test_ramsey_with_durable_capital_matches_shooting(method):
    kept, sigma = 0.9, 2

    def capital_path(consumption):
        path = [FIRST_CAPITAL]
        for _ in range(HORIZON + 1):
            path.append(path[-1] ** ALPHA + kept * path[-1] - consumption)
            if path[-1] <= 0:
                break
            consumption *= (BETA * (ALPHA * path[-1] ** (ALPHA - 1) + kept)) ** (1 / sigma)
        return path

    def left_over(consumption):
        path = capital_path(consumption)
        return path[-1] if len(path) == HORIZON + 2 else -1

    expected = capital_path(brentq(left_over, 0.01, 0.4, xtol=1e-15))[:-1]
    assert_allclose(ramsey(method, "durable")["capital"].values, expected, rtol=1e-7)


def leslie_matrix(cull=0):
    life = table("population", "life_table")
    survival = (life.survival * (1 - cull * (life.index >= 2))).to_numpy()
    matrix = np.diag(survival[:-1], k=-1)
    matrix[0], matrix[-1, -1] = life.fertility, survival[-1]
    return matrix


@pytest.mark.parametrize(("scenario", "cull"), [("base", 0), ("hunting", 0.2)])
def test_population_follows_its_leslie_matrix(scenario, cull):
    before, after = leslie_matrix(), leslie_matrix(cull)
    herds = [table("population", "life_table").females.to_numpy()]
    for year in range(2020, 2060):
        herds.append((after if year >= 2030 else before) @ herds[-1])
    result = geminate.load(EXAMPLES / "population").run(scenario=scenario)
    assert_allclose(result["females"].values.T, herds, rtol=1e-12)

    roots, vectors = np.linalg.eig(after)
    dominant = np.abs(roots).argmax()
    stable = vectors[:, dominant].real
    assert result["growth"][2060] == pytest.approx(roots[dominant].real, rel=1e-4)
    assert_allclose(result["share"].values[:, -1], stable / stable.sum(), rtol=1e-4)


@pytest.mark.parametrize("folder", sorted(EXAMPLES.glob("*/")), ids=lambda folder: folder.name)
def test_example_is_formatted_and_its_readme_runs(folder, cli):
    copy = shutil.copytree(folder, Path("examples", folder.name))
    assert cli("fmt", "--check", copy).status == 0
    assert cli("check", copy) == (0, "", f"{copy}: no faults\n")
    [session] = re.findall(r"```console\n(.*?)```", (copy / "README.md").read_text("utf-8"), re.S)
    run_session(session, cli)
