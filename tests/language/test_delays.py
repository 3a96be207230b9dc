"""Material delays, stocks on a fractional clock, and `lookup`."""

import math

import numpy as np
import pytest
from pytest import approx
from scipy import stats

import geminate

STEP = """
    time 0 .. 4 step {dt}
    param mean_time = 1.5
    param order = 3
    let y = delay(1, mean_time, order)
    init y = 0
    let inside = in_transit(y)
"""


def response(run, dt, **data):
    result = run(STEP.format(dt=dt), data)
    return np.array(result.periods), result["y"].values


@pytest.mark.parametrize("order", [1, 3, 6])
def test_step_response_tends_to_the_erlang_distribution(run, order):
    errors = []
    for dt in (0.04, 0.02, 0.01):
        times, outflow = response(run, dt, order=order)
        errors.append(np.abs(outflow - stats.erlang.cdf(times, order, scale=1.5 / order)).max())
    assert errors[2] < 0.007
    assert errors[0] / errors[1] == approx(2, rel=0.1)
    assert errors[1] / errors[2] == approx(2, rel=0.1)


def test_without_sub_steps_each_stage_is_one_euler_step(run):
    _, outflow = response(run, 0.25)
    # After n steps a unit has passed all three stages if 3 of n chances of 0.25 * 3 / 1.5 came up.
    assert outflow == approx(stats.binom.sf(2, np.arange(17), 0.5))


@pytest.mark.parametrize("dt", [0.05, 0.5, 1, 3])
@pytest.mark.parametrize("mean_time", ["2", "0.01", "1.1 + sin(2 * t)"])
def test_what_goes_in_has_come_out_or_is_inside(run, dt, mean_time):
    result = run(f"""
        time 0 .. 12 step {dt}
        set order = {{1, 2, 7}}
        let x = max(5 * cos(t), 0)
        let y[k in order] = delay(x, {mean_time}, k)
        let inside[k in order] = in_transit(y[k])
    """)
    inflow, outflow, inside = (result[name].values for name in ("x", "y", "inside"))
    assert np.diff(inside) == approx(dt * (inflow - outflow)[:, :-1], abs=1e-11)
    assert outflow.min() >= 0
    assert inside.min() >= 0


@pytest.mark.parametrize(("dt", "order"), [(0.25, 1), (0.25, 4), (0.5, 9), (2, 3)])
def test_a_pulse_takes_the_mean_time_on_average(run, dt, order):
    result = run(f"""
        time 0 .. 50 step {dt}
        let y = delay(if t == 0 then 1 / dt else 0, 2, {order})
        init y = 0
    """)
    amounts = dt * result["y"].values
    assert amounts.sum() == approx(1)
    assert amounts @ result.periods == approx(2)


def test_each_run_starts_afresh(load):
    model = load(STEP.format(dt=0.25))
    first = model.run()["y"].values.copy()
    other = model.run({"mean_time": 0.5, "order": 1})["y"].values
    assert other[:3] == approx([0, 0.5, 0.75])
    assert model.run()["y"].values.tolist() == first.tolist()


def test_a_delay_holds_material_and_is_no_smoothing(run):
    result = run("""
        time 0 .. 3
        let y = delay(10, if t < 1 then 2 else 4, 1)
        let inside = in_transit(y)
    """)
    assert result["inside"].values == approx([20, 20, 25, 28.75])
    assert result["y"].values == approx([10, 5, 6.25, 7.1875])


def test_a_delay_too_short_for_the_step_does_not_swing(run):
    _, outflow = response(run, 1, mean_time=1)
    assert outflow == approx([0, 1, 1, 1, 1])


@pytest.mark.parametrize("mean_time", [3, 0.7, 0.01])
def test_it_starts_in_the_steady_state_of_its_first_inflow(run, mean_time):
    result = run(f"time 0 .. 5\nlet y = delay(7, {mean_time}, 2)")
    assert result["y"].values == approx([7] * 6)


def test_init_gives_the_rate_that_it_starts_from(run):
    result = run("""
        time 0 .. 2
        let y = delay(0, 4, 1)
        init y = 8
        let inside = in_transit(y)
    """)
    assert result["y"].values == approx([8, 6, 4.5])
    assert result["inside"].values == approx([32, 24, 18])


def test_each_label_has_its_own_order_and_time(run):
    orders, times = {"a": 1, "b": 4, "c": 2}, {"a": 2, "b": 3, "c": 0.1}
    together = run(
        """
        time 0 .. 4 step 0.5
        set route = {"a", "b", "c"}
        param order[route]
        param mean_time[route]
        let y[r in route] = delay(1, mean_time[r], order[r])
        init y[r in route] = 0
        """,
        {"order": orders, "mean_time": times},
    )
    for route in orders:
        _, alone = response(run, 0.5, order=orders[route], mean_time=times[route])
        assert together["y"][route] == approx(alone)


def test_a_delay_may_be_one_piece_of_a_quantity(run):
    result = run("""
        time 0 .. 3
        set route = {"air", "rail", "sea"}
        let y[route]
        let y["air"] = 8
        let y["rail"] = delay(y["air"], 1, 1)
        let y["sea"] = delay(y["rail"], 2, 1)
        init y[r in route] = 0
        let afloat = in_transit(y["sea"])
    """)
    assert result["y"].values.tolist() == [[8, 8, 8, 8], [0, 8, 8, 8], [0, 0, 4, 6]]
    assert result["afloat"].values == approx([0, 0, 8, 12])


def test_outflow_and_content_both_break_cycles(run):
    result = run("""
        time 0 .. 3
        let orders = 10 - in_transit(arrivals) + arrivals
        let arrivals = delay(orders, 2, 1)
        init arrivals = 0
    """)
    assert result["orders"].values == approx([10, 5, 5, 5])
    assert result["arrivals"].values == approx([0, 5, 5, 5])


def test_a_cycle_through_a_delay_needs_init(run):
    with pytest.raises((geminate.SpecError, geminate.ModelError), match="init"):
        run("time 0 .. 3\nlet x = 1 + y / 2\nlet y = delay(x, 2, 1)")


@pytest.mark.parametrize(
    ("data", "message"),
    [
        ({"mean_time": 0}, "the mean time of this delay is 0; it must be above 0"),
        ({"mean_time": -1}, "the mean time of this delay is -1; it must be above 0"),
        ({"mean_time": 1e-12}, r"it must be at least order \* dt / "),
        ({"order": 0}, "the order of this delay is 0; it must be a whole number from 1"),
        ({"order": 2.5}, "the order of this delay is 2.5; it must be a whole number from 1"),
        ({"order": 1e12}, "it must be a whole number from 1"),
    ],
)
def test_an_impossible_delay_is_refused(run, data, message):
    with pytest.raises(geminate.ModelError, match=message):
        response(run, 0.5, **data)


def test_a_mean_time_that_turns_bad_is_refused_with_its_label(run):
    with pytest.raises(geminate.ModelError, match=r"mean time of this delay is 0 .*sea"):
        run("""
            time 0 .. 3
            set route = {"air", "sea"}
            let y[r in route] = delay(1, if r == "sea" then 2 - t else 1, 1)
        """)


def test_an_order_that_changes_is_refused(run):
    with pytest.raises((geminate.SpecError, geminate.ModelError), match="order"):
        run("time 0 .. 3\nlet y = delay(1, 2, 1 + t)")


def test_a_delay_is_the_whole_of_its_let(load):
    with pytest.raises(geminate.SpecError, match="delay"):
        load("time 0 .. 3\nlet y = 2 * delay(1, 2, 1)")


def test_only_a_delay_has_something_in_transit(load):
    with pytest.raises(geminate.SpecError, match="delay"):
        load("time 0 .. 3\nlet y = t\nlet z = in_transit(y)")


def test_what_is_in_transit_has_the_unit_of_flow_times_time(load):
    text = """
        time 0 .. 3 : yr
        param x : kt/yr = 1
        let y = delay(x, 2, 1)
        let inside : {} = in_transit(y)
    """
    assert load(text.format("kt")).run()["inside"].values == approx([2] * 4)
    with pytest.raises(geminate.SpecError, match="kt/yr"):
        load(text.format("kt/yr"))


def test_lookup_interpolates_and_is_flat_beyond_the_ends(run):
    result = run(
        """
        time 0 .. 7
        set knot = {1, 2, 6}
        set curve = {"up", "down"}
        param p[curve, knot]
        let y[c in curve] = lookup(p[c], t)
        """,
        {"p": np.array([[10, 20, 60], [4, 0, 8]])},
    )
    assert result["y"]["up"] == approx([10, 10, 20, 30, 40, 50, 60, 60])
    assert result["y"]["down"] == approx([4, 4, 0, 2, 4, 6, 8, 8])


def test_lookup_goes_by_the_labels_and_not_their_order(run):
    result = run("""
        set knot = {4, 0, 2}
        param p[k in knot] = k^2
        let y = lookup(p, 3)
    """)
    assert float(result["y"]) == approx(10)


def test_lookup_needs_numeric_labels(run):
    with pytest.raises((geminate.SpecError, geminate.GeminateError), match="num"):
        run('set knot = {"a", "b"}\nparam p[knot] = 1\nlet y = lookup(p, 3)')


def test_a_rate_moves_a_stock_by_eulers_rule(run):
    result = run("time 0 .. 1 step 0.01\nstate s = 1\nd/dt s = s")
    assert result["s"].values == approx(1.01 ** np.arange(101))
    assert result["s"][1] == approx(math.e, rel=0.006)


def test_stocks_move_together_from_their_opening_values(run):
    result = run("""
        time 0 .. 1 step 0.5
        state x = 1
        state v = 0
        d/dt x = v
        d/dt v = -x
    """)
    assert result["x"].values == approx([1, 1, 0.75])
    assert result["v"].values == approx([0, -0.5, -1])


def test_a_fractional_clock_neither_drifts_nor_loses_its_last_period(run):
    result = run("time 0 .. 0.7 step 0.1\nlet now = t\nlet before = now(t - 0.3)")
    assert result["now"].values == approx(np.arange(8) / 10, abs=1e-15)
    assert result["before"].values == approx(np.arange(-3, 5) / 10)


def test_a_lag_is_whole_steps(run):
    with pytest.raises((geminate.SpecError, geminate.ModelError), match="step"):
        run("time 0 .. 1 step 0.1\nlet now = t\nlet before = now(t - 0.25)")


def test_every_keeps_fewer_periods_and_computes_them_all(spec, cli):
    path = spec(STEP.format(dt=0.05))
    assert cli("run", path, "--every", 1, "--out", "out").status == 0
    times, outflow = np.loadtxt("out/y.csv", delimiter=",", skiprows=1).T
    assert times.tolist() == [0, 1, 2, 3, 4]
    assert outflow == approx(stats.binom.sf(2, 20 * times, 0.1))


def test_every_is_whole_steps(spec, cli):
    outcome = cli("run", spec(STEP.format(dt=0.25)), "--every", 0.3)
    assert outcome.status == 2
    assert "0.25" in outcome.err


def test_the_buffer_stock_example_steadies_its_prices(checkout):
    model = geminate.load(checkout / "tests/examples/buffer.eq")
    data = {
        "season": 1 + 0.4 * np.cos(np.arange(13) * np.pi / 6),
        "use_rate": {"rice": 2000, "barley": 600},
        "target_price": {"rice": 120, "barley": 70},
        "target_stock": {"rice": 500, "barley": 150},
        "capacity": 2000,
    }
    managed, free = model.run(data), model.run({**data, "gain": 0})
    assert len(managed.periods) == 401
    assert (managed["price"].values.std(axis=1) < free["price"].values.std(axis=1)).all()
    net_inflow = managed["arrivals"].values - managed["sales"].values
    assert np.diff(managed["stock"].values) == approx(0.025 * net_inflow[:, :-1])
