"""A host program sets inputs and tries periods again; nothing kept may outlive an input."""

import pytest

import geminate


def test_a_second_try_is_as_good_as_a_first(load):
    simulation = load("""
        time 1 .. 3
        set s = 1 .. 3
        param p(t) = 1
        param r(t) = p(t - 1)
        let ahead = p(t + 1)
        let through_the_past = ahead(t - 1)
        let through_the_future = r(t + 1)
        let counted = 0 * t + sum(1 for i in s if i <= p(1))
        var x
        minimize cost: t * x
        floor: x >= p(1)
    """).start()
    simulation.compute()
    simulation.compute({"p": 3})
    names = ("through_the_past", "through_the_future", "counted", "x")
    assert [float(simulation[name]) for name in names] == [3, 3, 3, 3]


def test_a_refused_input_leaves_no_trace(load):
    simulation = load("time 1 .. 2\nparam p(t) = 1\nparam q(t) <= 5 = p\nlet y = p + q").start()
    with pytest.raises(geminate.DataError, match="must be at most 5"):
        simulation.set_input("p", 9)
    assert simulation.finish()["y"].values.tolist() == [2, 2]


def test_a_run_whose_states_could_not_move_does_not_go_on(load):
    simulation = load("time 1 .. 3\nparam p(t) = 1\nstate s = 0\nnext s = 1 / (p - 5)").start()
    with pytest.raises(geminate.ModelError):
        simulation.step({"p": 5})
    with pytest.raises(geminate.UsageError, match="this run is over"):
        simulation.step({"p": 2})


def test_a_series_that_is_computed_each_period_can_be_set(load):
    simulation = load("time 1 .. 2\nlet k = 2 * t\nparam q(t) = k\nlet y = q").start()
    simulation.step({"q": 7})
    assert simulation.finish()["y"].values.tolist() == [7, 4]


def test_a_bound_parameter_cannot_be_set(load, write):
    write("part.eq", "time 1 .. 2\nparam price(t) = 1")
    simulation = load('time 1 .. 2\nuse "part.eq" as n { price = 3 }').start()
    with pytest.raises(geminate.UsageError, match="is bound or freed"):
        simulation.set_input("n.price", 5)
