"""Where batches and Monte Carlo blocks run: on this machine's cores, or on a Dask cluster.

Results always come in the order of the work, so they do not depend on who computed them.
"""

from __future__ import annotations

import os
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from contextlib import AbstractContextManager, ExitStack, contextmanager, nullcontext, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from functools import partial
from itertools import chain, islice
from typing import Any, TypeAlias, TypeVar

from dcc.errors import DccError, InputError

T = TypeVar("T")
R = TypeVar("R")
Advance = Callable[[int], None]
Progress = Callable[[str, int | None], AbstractContextManager[Advance]]
_Together: TypeAlias = Callable[[Sequence[T]], Iterable[R]] | None

CONNECT_SECONDS = 10  # also how long a cluster may be without workers, as while one restarts
_MOST_PROCESSES_ON_WINDOWS = 61  # it cannot wait for more at once


class WorkerLostError(RuntimeError):
    """The process that worked on an item ended without an answer."""


class ClusterLostError(DccError):
    """The cluster can do no more work."""


@dataclass(frozen=True)
class _Plan:
    workers: int | None = None
    client: Any = None  # a distributed.Client
    progress: Progress | None = None
    address: str | None = None  # of the client's scheduler


_plan: ContextVar[_Plan | None] = ContextVar("plan", default=None)


def _current() -> _Plan:
    return _plan.get() or _Plan()


@contextmanager
def using(
    *, workers: int | None = None, scheduler: str | None = None, progress: Progress | None = None
) -> Iterator[None]:
    """Within this block, use that many workers (default: all cores), or the Dask scheduler at that address."""
    if workers is not None and workers < 1:
        raise InputError(f"{workers} workers cannot do any work", hint="give 1 or more")
    with ExitStack() as stack:
        client = stack.enter_context(_connect(scheduler)) if scheduler else None
        token = _plan.set(_Plan(workers, client, progress, scheduler))
        stack.callback(_plan.reset, token)
        yield


def _connect(address: str) -> Any:
    try:
        from distributed import Client
    except ImportError:
        raise InputError("--scheduler needs Dask", hint="install dcc with its 'dask' extra") from None
    try:
        client: Any = Client(address, timeout=CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError) as error:
        hint = "give the address that `dask scheduler` printed, such as tcp://127.0.0.1:8786"
        raise InputError(f"no Dask scheduler answers at {address}: {error}", hint=hint) from None
    try:
        client.wait_for_workers(1, timeout=CONNECT_SECONDS)
    except TimeoutError:
        client.close()
        raise InputError(f"the scheduler at {address} has no workers", hint="start one with `dask worker`") from None
    return client


def _result(future: Any, client: Any) -> Any:
    """Wait for a task. Dask itself would wait for ever for new workers."""
    if not client:
        return future.result()
    from concurrent.futures import CancelledError

    address, staffed_at = _current().address, time.monotonic()
    hint = "start it again and repeat the command, or leave out --scheduler; files that were written are whole"
    while True:
        try:
            return future.result(timeout=CONNECT_SECONDS / 10)
        except (OSError, CancelledError):  # among them the timeout
            if future.status == "error":
                raise
        if client.status != "running" or future.cancelled():
            raise ClusterLostError(f"the scheduler at {address} no longer answers", hint=hint)
        if _threads_of(client):
            staffed_at = time.monotonic()
        elif time.monotonic() - staffed_at > CONNECT_SECONDS:
            raise ClusterLostError(f"the cluster at {address} has lost all its workers", hint=hint)


def _threads_of(client: Any) -> int:
    try:
        return int(sum(client.nthreads().values()))
    except (OSError, AttributeError):  # the connection is gone, and the client may have dropped its scheduler
        return 0


def remote() -> bool:
    """Whether work goes to a cluster, whose workers may not see this machine's files."""
    return _current().client is not None


def progress(description: str, total: int | None) -> AbstractContextManager[Advance]:
    """Yields a function to call with each amount of work done."""
    bar = _current().progress
    return bar(description, total) if bar else nullcontext(lambda done: None)


def _workers() -> int:
    plan = _current()
    if plan.client:
        return max(1, _threads_of(plan.client))
    return plan.workers or (len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1)


def _alone(function: Callable[[T], R], item: T) -> R:
    """Work that already has a worker to itself starts no more of them."""
    with using(workers=1):
        return function(item)


def run_blocks(function: Callable[[T], R], items: Iterable[T]) -> Iterator[R]:
    """Map numerical work over threads, since numpy releases the interpreter, or over the cluster."""
    from concurrent.futures import ThreadPoolExecutor

    client, workers = _current().client, _workers()
    if workers == 1 and not client:
        yield from map(function, items)
        return
    pending: deque[Any] = deque()
    with ThreadPoolExecutor(workers) as threads:
        submit = partial(client.submit, pure=False) if client else threads.submit
        try:
            for item in items:
                pending.append(submit(_alone, function, item))
                if len(pending) > 2 * workers:
                    yield _result(pending.popleft(), client)
            while pending:
                yield _result(pending.popleft(), client)
        finally:
            if not client:  # a cluster drops the tasks whose futures are forgotten
                for future in pending:
                    future.cancel()


def _attempt(function: Callable[[T], R], item: T) -> R | Exception:
    try:
        return function(item)
    except Exception as error:
        return error


def portable(error: Exception) -> Exception:
    """The error without those behind it, which may not pickle: lxml's do not."""
    error.__cause__ = error.__context__ = None
    return error


def _attempt_all(function: Callable[[T], R], together: _Together[T, R], chunk: Sequence[T]) -> list[R | Exception]:
    with using(workers=1):
        if together and len(chunk) > 1:
            with suppress(Exception):  # one by one, it shows which item is at fault
                return list(together(chunk))
        answers = [_attempt(function, item) for item in chunk]
    return [portable(answer) if isinstance(answer, Exception) else answer for answer in answers]


def in_a_new_process(function: Callable[..., R], *arguments: object) -> R:
    """Call a function in an interpreter of its own. Unlike multiprocessing, this does not run the caller's script."""
    import pickle
    import subprocess

    script = (
        "import pickle, sys; sys.path[:] = pickle.load(sys.stdin.buffer); "
        "pickle.dump(pickle.load(sys.stdin.buffer)(), sys.stdout.buffer)"
    )
    call = pickle.dumps(sys.path) + pickle.dumps(partial(function, *arguments))
    ended = subprocess.run([sys.executable, "-P", "-c", script], input=call, capture_output=True)
    if ended.returncode:
        raise RuntimeError(ended.stderr.decode(errors="replace")[-1000:])
    answer: R = pickle.loads(ended.stdout)
    return answer


def _ignore_interrupts() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # the parent stops its workers


class _Pool:
    """Worker processes or a cluster, behind one `submit`. A pool that has lost a process is replaced."""

    def __init__(self, workers: int) -> None:
        from concurrent.futures import BrokenExecutor

        self.workers, self.client = workers, _current().client
        if sys.platform == "win32" and not self.client:
            self.workers = min(workers, _MOST_PROCESSES_ON_WINDOWS)
        self.executor: Any = None
        self.losses: tuple[type[Exception], ...] = (BrokenExecutor,)
        if self.client:
            from distributed import KilledWorker

            self.losses = (KilledWorker,)

    def submit(self, function: Callable[[T], R], chunk: Sequence[T], together: _Together[T, R] = None) -> Any:
        from concurrent.futures import ProcessPoolExecutor

        if self.client:
            return self.client.submit(_attempt_all, function, together, tuple(chunk), pure=False)
        self.executor = self.executor or ProcessPoolExecutor(self.workers, initializer=_ignore_interrupts)
        try:
            return self.executor.submit(_attempt_all, function, together, chunk)
        except self.losses:
            self.close()
            return self.submit(function, chunk, together)

    def close(self) -> None:
        if self.executor:
            self.executor.shutdown(cancel_futures=True)
        self.executor = None


def _one_by_one(function: Callable[[T], R], chunk: Sequence[T]) -> Iterator[R | Exception]:
    """After a loss, give each item a worker of its own, so that only the one that kills it is lost."""
    spare = _Pool(1)
    try:
        for item in chunk:
            try:
                yield _result(spare.submit(function, [item]), spare.client)[0]
            except spare.losses:
                yield WorkerLostError("the worker process died, perhaps for lack of memory")
    finally:
        spare.close()


def _pooled(
    function: Callable[[T], R], together: _Together[T, R], items: Iterator[T], size: int
) -> Iterator[tuple[T, R | Exception]]:
    pool = _Pool(_workers())
    chunks = iter(lambda: list(islice(items, size)), [])
    try:
        pending = deque((chunk, pool.submit(function, chunk, together)) for chunk in islice(chunks, 3 * pool.workers))
        while pending:
            chunk, future = pending.popleft()
            try:
                answers = _result(future, pool.client)
            except pool.losses:
                answers = list(_one_by_one(function, chunk))
            pending.extend((chunk, pool.submit(function, chunk, together)) for chunk in islice(chunks, 1))
            yield from zip(chunk, answers, strict=True)
    finally:
        pool.close()


def _would_fork_among_threads() -> bool:
    """A forked process inherits the locks that other threads hold, and would wait for them for ever."""
    if threading.current_thread() is threading.main_thread():
        return False
    import multiprocessing

    return (multiprocessing.get_start_method(allow_none=True) or multiprocessing.get_all_start_methods()[0]) == "fork"


def run_each(
    function: Callable[[T], R],
    items: Iterable[T],
    *,
    on_failure: Callable[[T, Exception], R],
    description: str = "Working",
    total: int | None = None,
    together: _Together[T, R] = None,
) -> Iterator[R]:
    """Map a picklable function over processes, with a progress bar and only a few items in flight.

    An item that raises, or whose worker dies, yields `on_failure(item, error)` and costs no other item.
    `together` gives the same answers as `function`, for several items at once and sooner. Workers try it first.
    """
    total = len(items) if total is None and isinstance(items, Sized) else total
    rest = iter(items)
    first = list(islice(rest, 2))
    every = chain(first, rest)
    if len(first) < 2 or (not remote() and (_current().workers == 1 or _would_fork_among_threads())):
        answers: Iterable[tuple[T, R | Exception]] = ((item, _attempt(function, item)) for item in every)
    else:
        size = 8 if total is None else max(1, min(32, total // (16 * _workers())))
        answers = _pooled(function, together, every, size)
    with progress(description, total) if len(first) > 1 else nullcontext(lambda done: None) as advance:
        for item, answer in answers:
            yield on_failure(item, answer) if isinstance(answer, Exception) else answer
            advance(1)
