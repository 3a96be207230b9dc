"""Where chunks are run: in this process, in a pool of processes, or on a Dask cluster."""

from __future__ import annotations

import contextlib
import os
import pickle
import shutil
import signal
import tempfile
import threading
import time
from collections import deque
from collections.abc import Iterable, Iterator
from typing import Any, Protocol

from geminate.experiments.arguments import whole_number
from geminate.experiments.design import Cases
from geminate.experiments.passes import Piece, Plan, run_chunk
from geminate.runtime.errors import GeminateError, UsageError
from geminate.runtime.extras import require
from geminate.runtime.release import VERSION

_WORTH_A_POOL = 2.0  # Seconds of work ahead; starting one takes about a quarter of that.
_QUEUED = 3  # Chunks under way for each worker. It bounds the results that wait for their turn.
_LARGEST_CHUNK = 8  # Of cases that are run one by one.
_CONNECT_SECONDS = 10
_AGAIN = "with --out, the same command goes on from the cases that were finished"


class _Remote(Protocol):
    def submit(self, cases: Cases) -> Any: ...
    def collect(self, future: Any) -> Piece: ...
    def width(self) -> int: ...
    def close(self) -> None: ...


class Workers(contextlib.AbstractContextManager["Workers"]):
    """With no `count`, work starts here and moves to every core once it proves long enough."""

    def __init__(self, plan: Plan, count: int | None = None, scheduler: str | None = None) -> None:
        if count is not None and scheduler is not None:
            raise UsageError("give a number of workers or a scheduler, not both")
        self.plan = plan
        self._count = count if count is None else whole_number(count, "workers")
        self._scheduler = scheduler
        self._remote: _Remote | None = None
        self._spent = 0.0

    def __exit__(self, *failure: object) -> None:
        if self._remote is not None:
            self._remote.close()

    def chunk_size(self, cases: int) -> int:
        if self.plan.batch > 1:
            return self.plan.batch
        return min(max(cases // 64, 1), _LARGEST_CHUNK)

    def map(self, chunks: Iterable[Cases], cases: int) -> Iterator[Piece]:
        """The pieces, in the order of the chunks, which hold `cases` cases in all."""
        waiting: deque[Any] = deque()
        pace = 0.0
        for chunk in chunks:
            if self._remote is None:
                self._remote = self._open(pace * cases, is_last=len(chunk) == cases)
            cases -= len(chunk)
            if self._remote is None:
                start = time.perf_counter()
                piece = run_chunk(self.plan, chunk)
                seconds = time.perf_counter() - start
                # The first chunk also pays for imports, so it says little about the rest.
                pace = seconds / len(chunk) if self._spent or seconds > _WORTH_A_POOL else 0.0
                self._spent += seconds
                yield piece
                continue
            waiting.append(self._remote.submit(chunk))
            while len(waiting) >= _QUEUED * self._remote.width():
                yield self._remote.collect(waiting.popleft())
        while self._remote is not None and waiting:
            yield self._remote.collect(waiting.popleft())

    def _open(self, seconds_ahead: float, is_last: bool) -> _Remote | None:
        if self._scheduler is not None:
            return _Cluster(self.plan, self._scheduler)
        is_long = max(seconds_ahead, self._spent) > _WORTH_A_POOL
        if is_last or self._count == 1 or (self._count is None and not is_long):
            return None
        import loky

        count = self._count or loky.cpu_count()
        return _Pool(self.plan, count) if count > 1 else None


class _Pool:
    """Loky's processes start afresh, as solvers need, yet never re-run the user's script."""

    def __init__(self, plan: Plan, count: int) -> None:
        import loky

        self._count = count
        self._waiting = 0
        self._scratch = tempfile.mkdtemp(prefix="geminate-")  # A killed worker cannot tidy up.
        self._executor = loky.ProcessPoolExecutor(
            count,
            initializer=_join_pool,
            initargs=(_packed(plan), os.getpid(), self._scratch),
            env={"OPENBLAS_NUM_THREADS": "1"},
        )

    def submit(self, cases: Cases) -> Any:
        self._waiting += 1
        with self._explaining():
            return self._executor.submit(_run_in_pool, cases)

    def collect(self, future: Any) -> Piece:
        with self._explaining():
            piece: Piece = future.result()
        self._waiting -= 1
        return piece

    def width(self) -> int:
        return self._count

    def close(self) -> None:
        self._executor.shutdown(kill_workers=self._waiting > 0)
        shutil.rmtree(self._scratch, ignore_errors=True)

    @contextlib.contextmanager
    def _explaining(self) -> Iterator[None]:
        from concurrent.futures import BrokenExecutor

        try:
            yield
        except BrokenExecutor:
            raise GeminateError(
                "a worker process ended unexpectedly, perhaps for lack of memory",
                f"try fewer --workers; {_AGAIN}",
            ) from None


_pool_plan: list[Plan] = []  # In a worker of the pool, the plan that it serves.


def _join_pool(packed: bytes, parent: int, scratch: str) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C is for the parent to deal with.
    tempfile.tempdir = scratch
    threading.Thread(target=_end_with, args=(parent, scratch), daemon=True).start()
    _pool_plan.append(pickle.loads(packed))


def _end_with(parent: int, scratch: str) -> None:
    while os.getppid() == parent:
        time.sleep(0.5)
    shutil.rmtree(scratch, ignore_errors=True)
    os._exit(1)


def _run_in_pool(cases: Cases) -> Piece:
    return run_chunk(_pool_plan[0], cases)


class _Cluster:
    def __init__(self, plan: Plan, address: str) -> None:
        self._dask = require("distributed")
        self._address = address
        try:
            self._client = self._dask.Client(
                address, timeout=_CONNECT_SECONDS, set_as_default=False
            )
        except (OSError, ValueError):
            raise UsageError(
                f"there is no Dask scheduler at `{address}`",
                "`dask scheduler` prints its address, such as tcp://127.0.0.1:8786",
            ) from None
        # A task, not scattered data, so that it is made again if the worker that holds it dies.
        self._plan = self._client.submit(_unpacked, _packed(plan), VERSION, pure=False)

    def submit(self, cases: Cases) -> Any:
        with self._explaining():
            return self._client.submit(_run_on_cluster, self._plan, pickle.dumps(cases), pure=False)

    def collect(self, future: Any) -> Piece:
        with self._explaining():
            piece: Piece = future.result()
        return piece

    def width(self) -> int:
        with self._explaining():
            return max(int(sum(self._client.nthreads().values())), 1)

    def close(self) -> None:
        self._client.close()

    @contextlib.contextmanager
    def _explaining(self) -> Iterator[None]:
        from concurrent.futures import CancelledError

        try:
            yield
        except self._dask.KilledWorker:
            message = "some cases ended every worker that ran them, perhaps for lack of memory"
            raise GeminateError(message, _AGAIN) from None
        except (CancelledError, OSError, self._dask.client.ClosedClientError):
            raise GeminateError(f"the scheduler at {self._address} was lost", _AGAIN) from None


def _packed(plan: Plan) -> bytes:
    return pickle.dumps(plan.portable())


def _unpacked(packed: bytes, version: str) -> Plan:
    if version != VERSION:
        raise UsageError(
            f"a worker has Geminate {VERSION}, but this is {version}",
            "install the same release everywhere",
        )
    plan: Plan = pickle.loads(packed)
    return plan


def _run_on_cluster(plan: Plan, cases: bytes) -> Piece:
    """The cases come as bytes, since Dask would search a dataclass for tasks."""
    return run_chunk(plan, pickle.loads(cases))
