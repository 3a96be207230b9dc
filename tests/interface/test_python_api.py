import os
import pickle
import shutil

import numpy as np
import pandas as pd
import pytest

import geminate

ROUTES = """
    model routes
    time 1 .. 2
    set place = {"a", "b"}
    set route within (place, place) = {("a", "b"), ("b", "a"), ("b", "b")}
    let flow[(p, q) in route] : t = 100 * t + 10 * ord(p) + ord(q)  # <Shipped>
    let grid[p in place, q in place] = 100 * t + 10 * ord(p) + ord(q)
    let late[p in place if ord(p) <= t] = t
"""


def test_a_run_gives_values_duals_and_parameters(farm):
    result = geminate.load("farm").run()
    assert result["area"].values.tolist() == [4, 6]
    assert result["area"].labels == (["wheat", "rice"],)
    assert (result["area"].unit, result["area"].about) == ("ha", "Area sown")
    assert result["quota.dual"].values.tolist() == [1, 0]
    assert [float(result[name]) for name in ("income", "field.dual", "land")] == [24, 2, 10]
    assert result.complete and "area" in result and result.get("aera") is None
    with pytest.raises(KeyError, match="did you mean `area`"):
        result["aera"]


@pytest.mark.parametrize(
    ("data", "income"),
    [
        ({"land": 5}, 14),
        ({"price": pd.Series({"rice": 1, "wheat": 5})}, 26),
        ({"price": np.array([5.0, 1.0])}, 26),
        ([{"land": 5}, {"land": 4}], 12),
        ([{}, "less.csv"], 14),
        ("other", 7),
        (["other", {"land": 2}], 14),
        ({"taxed": "yes", "land": 5}, 7),
    ],
)
def test_data_lies_on_the_default_unless_a_path_comes_first(farm, write, data, income):
    write("less.csv", "name,value\nland,5\n")
    write("other/crop.csv", "crop,price,cap\noats,7,9\n")
    write("other/scalars.csv", "name,value\nland,1\n")
    assert float(geminate.load(farm).run(data=data)["income"]) == income


def test_a_model_outlives_a_change_of_folder(farm):
    model = geminate.load("farm")
    os.chdir("farm/data")
    assert float(model.run(scenario="tax")["income"]) == 12


def test_time_is_the_last_axis_and_a_tuple_set_is_one(run):
    result = run(ROUTES)
    flow, grid = result["flow"], result["grid"]
    assert flow.values.tolist() == [[112, 212], [121, 221], [122, 222]]
    assert (flow.dims, flow.times.tolist()) == (("route", "t"), [1, 2])
    assert flow.labels == ([("a", "b"), ("b", "a"), ("b", "b")],)
    assert grid.values[0, 1].tolist() == [112, 212]
    assert (flow["b", "a", 2], flow["b", "a"].tolist()) == (221, [121, 221])
    for key, message in [
        (("a", "a"), r"there is no flow\[a, a\]"),
        (("a", "c"), "`c` is not in `place`"),
        (("a", "b", 3), "no value at t = 3"),
        (0, r"`flow` takes \(place, place_2, \[t\]\)"),
    ]:
        with pytest.raises(KeyError, match=message):
            flow[key]


def test_pandas_and_xarray_carry_the_labels(run):
    result = run(ROUTES)
    series = result["flow"].to_pandas()
    assert series.index.names == ["place", "place_2", "t"]
    assert (len(series), series["b", "a", 2]) == (6, 221)
    assert result["late"].to_pandas().to_dict() == {("a", 1): 1, ("a", 2): 2, ("b", 2): 2}
    for name in ("flow", "grid"):
        assert result[name].to_xarray().sel(place="b", place_2="a", t=2) == 221
    assert result["flow"].to_xarray().attrs == {"units": "t", "long_name": "<Shipped>"}


@pytest.mark.parametrize("form", [lambda v: v, lambda v: v.to_pandas(), lambda v: v.to_xarray()])
def test_results_go_back_in_as_data(run, form):
    first = run(ROUTES)
    reader = ROUTES.partition("let flow")[0] + (
        "param flow[route](t)\nparam grid[place, place](t)\n"
        "let gap[(p, q) in route] = flow[p, q] - grid[q, p]\n"
    )
    second = run(reader, {name: form(first[name]) for name in ("flow", "grid")})
    assert second["gap"].values[:, 1].tolist() == [-9, 9, 0]


def test_a_notebook_gets_a_table_in_which_text_stays_text(run):
    result = run(ROUTES)
    for shown in (result["flow"], result):
        html = shown._repr_html_()
        assert "<table>" in html and ">221<" in html
        assert "&lt;Shipped&gt;" in html and "<Shipped>" not in html


def test_a_problem_is_loaded_but_not_solved(store):
    problem = geminate.load(store).problem("buying", at=2002, data={"price": 3})
    highs = problem.to_highs()
    assert highs.getModelStatus().name == "kNotset"
    highs.run()
    assert highs.getObjectiveValue() == 90
    problem.write_mps("plan.mps")
    highs.readModel("plan.mps")
    highs.run()
    assert highs.getObjectiveValue() == 90


def test_a_failure_has_its_place_and_the_finished_periods(store):
    with pytest.raises(geminate.SolveError) as caught:
        geminate.load(store).run(scenario="famine")
    error = caught.value
    assert error.place.startswith("store/store.eq:9:") and error.time == 2003
    assert not error.result.complete
    assert error.result["bought"].values.tolist() == [[10, 30]]


def test_a_spec_error_is_exported(load):
    with pytest.raises(geminate.SpecError, match="model.eq:2:9: error"):
        load("model m\nlet x = y\n")


def test_unrelated_sets_may_index_each_other_only_if_numeric(load):
    model = load("model m\nset a\nset b\nparam p[a]\nlet x[i in b] = p[i]\n")
    assert model.run({"a": [1, 2], "b": [2], "p": [5, 6]})["x"].values.tolist() == [6]
    for data in ({"a": ["u", "v"], "b": ["v"], "p": [5, 6]}, {}):
        with pytest.raises(geminate.GeminateError, match=r"model.eq:5:\d+: error"):
            model.run(data)


def test_a_job_is_varied_and_travels_without_its_files(farm, python):
    job = geminate.load(farm).job(scenario="dear").portable()
    assert [float(job.varied({"land": land}).run()["income"]) for land in (5, 6)] == [26, 28]
    with open("job.pickle", "wb") as file:
        pickle.dump(job, file)
    shutil.rmtree("farm")
    script = "import pickle; print(float(pickle.load(open('job.pickle', 'rb')).run()['income']))"
    assert python("-c", script).stdout == "36.0\n"


def test_a_host_can_retry_a_period(store):
    simulation = geminate.load(store).start()
    simulation.compute({"price": 5, "need": 15})
    assert (simulation.time, float(simulation["bill"])) == (2001, 25)
    simulation.compute({"price": 1, "need": 4})
    assert (simulation.time, float(simulation["bill"])) == (2001, 0)
    simulation.accept()
    assert (simulation.time, float(simulation["stock"])) == (2002, 6)
    assert simulation.finish()["bought"].values.tolist() == [[0, 24, 40]]
    with pytest.raises(geminate.UsageError, match="the last period is over"):
        simulation.step()


def test_a_host_sets_inputs_by_label(farm, edit):
    edit(farm, "param price[crop]", "time 1 .. 2\nparam price[crop](t)")
    simulation = geminate.load(farm).start()
    simulation.compute({"price": {"rice": 4}})
    assert simulation["price"].values.tolist() == [3, 4]
    assert simulation["area"]["rice"] == 10
    simulation.compute({"price": {"wheat": 5}})
    assert simulation["price"].values.tolist() == [5, 4]
    with pytest.raises(geminate.DataError, match="did you mean `rice`"):
        simulation.set_input("price", {"rize": 1})
    with pytest.raises(geminate.UsageError, match="`area` is not a series parameter"):
        simulation.set_input("area", 1)
