"""The same files whichever way a sweep ran, and however it was cut short."""

import contextlib
import os
import socket
import subprocess
import sys
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pytest

from geminate import UsageError, sweep
from geminate.experiments import folder, passes

BUYING = """
    model buying
    time 1 .. 6
    set good
    param price[good]
    param need = 10
    let wanted = need + normal(0, 1)
    module plan {
        var bought[good] >= 0, <= 8
        minimize bill: sum(price[i] * bought[i] for i in good)
        enough: sum(bought[i] for i in good) >= wanted
    }
"""
GOODS = 'good,price\n=1+1,2\n"a,b",3\n'
VARY = {"need": "5..16"}
QUIET = {"on_warning": lambda message: None}


@pytest.fixture
def buying(load):
    return load(BUYING, good=GOODS)


def tables(path):
    return {str(file.relative_to(path)): file.read_bytes() for file in Path(path).rglob("*.csv")}


def wait_until(condition):
    deadline = time.monotonic() + 120
    while not condition():
        assert time.monotonic() < deadline
        time.sleep(0.01)


def rows_in(path):
    return Path(path).read_bytes().count(b"\n") - 1 if Path(path).exists() else 0


@contextlib.contextmanager
def python(*arguments, **options):
    silent = {"stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
    with subprocess.Popen([sys.executable, *arguments], **silent | options) as process:
        try:
            yield process
        finally:
            process.kill()


def test_the_files_hold_exact_values_guarded_labels_and_failures(buying):
    result = sweep(buying, VARY, draws=20, out="out", **QUIET)
    bought = pd.read_csv("out/values/bought.csv", converters={"value": float})
    assert set(bought["good"]) == {"'=1+1", "a,b"}
    assert bought["value"].tolist() == result["bought"].to_pandas().tolist()
    failed = pd.read_csv("out/cases.csv").dropna()
    assert result.failures and dict(zip(failed.case, failed.error, strict=True)) == result.failures
    bills = pd.read_csv("out/values/bill.csv").groupby("t")["value"]
    summary = pd.read_csv("out/summary/bill.csv")
    np.testing.assert_allclose(summary["mean"], bills.mean())
    np.testing.assert_allclose(summary["95%"], bills.quantile(0.95))


def test_names_of_the_spec_do_not_clash_with_ours(load):
    model = load("""
        model m
        set case = {"a"}
        param error = 1
        param scenario = 1
        let cases[i in case] = error * scenario
    """)
    sweep(model, {"error": [2], "scenario": [3, 4]}, out="out")
    assert Path("out/cases.csv").read_text().startswith("case_,error,scenario,error_\n")
    assert pd.read_csv("out/values/cases.csv")["value"].tolist() == [6, 8]
    assert sweep(model, cases="out/cases.csv")["cases"].values.tolist() == [[6], [8]]


@pytest.mark.parametrize("batched", [False, True])
def test_a_pool_writes_the_same_bytes(load, monkeypatch, batched):
    monkeypatch.setattr(passes, "_LARGEST_BATCH", 5)
    plain = BUYING.partition("module")[0] + "let y = sum(price[i] * wanted^1.5 for i in good)"
    model = load(plain if batched else BUYING, good=GOODS)
    for workers in (1, 2):
        sweep(model, VARY, draws=16, workers=workers, out=f"out{workers}", **QUIET)
    assert len(tables("out1")) > 3 and tables("out1") == tables("out2")


def test_a_killed_sweep_resumes_to_the_same_bytes(buying, monkeypatch):
    sweep(buying, VARY, draws=60, out="whole", workers=1, **QUIET)
    command = "sweep model.eq --vary need=5..16 --draws 60 --out cut --workers 1"
    with python("-m", "geminate", *command.split()):
        wait_until(lambda: rows_in("cut/cases.csv") >= 3)
    finished = rows_in("cut/.sweep/journal.jsonl") + 1
    assert finished < 60
    for name in ("cases.csv", "values/bill.csv", ".sweep/journal.jsonl", ".sweep/values.bin"):
        with open(f"cut/{name}", "ab") as file:
            file.write(b"7,half a li")

    run, original = [], passes._start
    monkeypatch.setattr(passes, "_start", lambda *a: run.append(a) or original(*a))
    sweep(buying, VARY, draws=60, out="cut", workers=1, **QUIET)
    assert len(run) == 60 - finished
    assert tables("cut") == tables("whole")


@pytest.mark.parametrize("form", ["csv", "parquet"])
def test_an_interrupt_or_a_full_disk_leaves_whole_cases(buying, monkeypatch, form):
    whole = sweep(buying, {"need": [5, 6, 7, 8]})["bill"].values
    original = folder.Folder._append

    def failing(self, stem, sheet, first_case):
        original(self, stem, sheet, first_case)
        if (stem, first_case) == ("values/bill", 2):
            raise KeyboardInterrupt

    read = pd.read_csv if form == "csv" else pd.read_parquet
    with monkeypatch.context() as patch, pytest.raises(KeyboardInterrupt):
        patch.setattr(folder.Folder, "_append", failing)
        sweep(buying, {"need": [5, 6, 7, 8]}, out="out", format=form)
    assert set(read(f"out/values/bill.{form}")["case"]) == {0, 1}
    for _ in ("resumed", "already complete"):
        result = sweep(buying, {"need": [5, 6, 7, 8]}, out="out", format=form)
        np.testing.assert_array_equal(result["bill"].values, whole)
        np.testing.assert_allclose(read(f"out/values/bill.{form}")["value"], whole.ravel())


@pytest.mark.parametrize(
    ("change", "named"),
    [
        ({"vary": {"need": [5, 7]}}, "cases"),
        ({"seed": 1}, "seed"),
        ({"data": {"price": 1}}, "data"),
        ({"until": 2}, "periods"),
        ({"keep": "bill"}, "kept quantities"),
        ({"format": "parquet"}, "format"),
    ],
)
def test_another_sweep_is_not_resumed(buying, change, named):
    first = {"vary": {"need": [5, 6]}, "out": "out"}
    sweep(buying, **first)
    before = tables("out")
    with pytest.raises(UsageError, match=f"differs from this in its {named}\n"):
        sweep(buying, **first | change)
    assert tables("out") == before
    Path("out/mine.txt").write_text("mine")
    sweep(buying, **first | change, restart=True)
    sweep(buying, **first | change | {"out": "fresh"})
    assert tables("out") == tables("fresh") and Path("out/mine.txt").exists()


def test_a_changed_spec_is_not_resumed(buying, load):
    sweep(buying, {"need": [5]}, out="out")
    with pytest.raises(UsageError, match="in its spec"):
        sweep(load(BUYING.replace("<= 8", "<= 9")), {"need": [5]}, out="out")


def test_files_of_others_are_never_overwritten(buying, write):
    cases = write("out/cases.csv", "need\n5\n")
    with pytest.raises(UsageError, match="would overwrite out/cases.csv"):
        sweep(buying, cases=cases, out="out", restart=True)
    assert cases.read_text() == "need\n5\n"


@pytest.mark.skipif(sys.platform == "win32", reason="folders have no locks")
def test_two_sweeps_cannot_share_a_folder(buying):
    os.mkdir("out")
    with folder._locked(Path("out")), pytest.raises(UsageError, match="another sweep"):
        sweep(buying, {"need": [5]}, out="out")


def test_dask_gives_the_same_bytes_though_a_worker_is_killed(buying, tmp_path, monkeypatch):
    distributed = pytest.importorskip("distributed")
    sweep(buying, VARY, draws=60, out="serial", workers=1, **QUIET)
    elsewhere = tmp_path / "elsewhere"
    elsewhere.mkdir()
    with socket.create_server(("127.0.0.1", 0)) as probe:
        port = probe.getsockname()[1]
    address, loopback = f"tcp://127.0.0.1:{port}", "--host 127.0.0.1 --no-dashboard"
    loopback += " --dashboard-address 127.0.0.1:0"
    scheduling = f"-m distributed.cli.dask_scheduler --port {port} {loopback}".split()
    working = f"-m distributed.cli.dask_worker {address} --nthreads 1 --no-nanny {loopback}".split()
    apart = {"cwd": elsewhere, "env": os.environ | {"GEMINATE_CACHE": str(elsewhere)}}
    original, busy = folder.Folder.add, []

    def adding(self, piece):
        original(self, piece)
        if self.done == 1:  # From here on, workers can have only what they were sent.
            Path("model.eq").unlink()
            Path("data/good.csv").unlink()
        if self.done == 20:
            busy.extend(client.run(lambda dask_worker: dask_worker.state.executed_count).values())
            doomed.kill()

    monkeypatch.setattr(folder.Folder, "add", adding)
    with (
        python(*scheduling, **apart),
        python(*working, **apart) as doomed,
        python(*working, **apart),
        distributed.Client(address, timeout=120, set_as_default=False) as client,
    ):
        client.wait_for_workers(2, timeout=120)
        sweep(buying, VARY, draws=60, out="cluster", scheduler=address, **QUIET)
        assert len(busy) == 2 and all(busy)
        assert len(client.nthreads()) == 1
    assert tables("cluster") == tables("serial")
