"""Seeded batches on any executor. Results come back in order, so the number of workers never changes an answer."""

import os
from abc import ABC, abstractmethod
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import Executor, Future, ThreadPoolExecutor, wait
from contextlib import ExitStack, contextmanager
from contextvars import ContextVar
from dataclasses import dataclass
from itertools import islice
from typing import Any, TypeVar

import numpy as np

from analysis.progress import Progress

Shared = TypeVar("Shared")
Item = TypeVar("Item")
Out = TypeVar("Out")

# Batches queued for each worker: enough to keep it busy, few enough that memory does not grow with the trials.
_QUEUED_PER_WORKER = 3
_CANCEL_POLL_SECONDS = 0.05

_executor: ContextVar[Executor | None] = ContextVar("executor", default=None)


class RemoteExecutor(Executor, ABC):
    """An executor on other machines, where it pays to send what batches share only once."""

    cores: int

    @abstractmethod
    def share(self, value: object) -> Any:
        """Send `value`, and return what stands for it as an argument of `submit`."""


@dataclass(frozen=True)
class Batch:
    number: int
    first: int  # the number of its first trial
    size: int
    seed: np.uint64


def batches(trials: int, size: int, seed: int, stream: int = 0) -> Iterator[Batch]:
    """Split the trials. `size` must not depend on the workers. Another `stream` gives independent numbers."""
    for number, first in enumerate(range(0, trials, size)):
        state = np.random.SeedSequence(seed, spawn_key=(stream, number)).generate_state(1, np.uint64)
        yield Batch(number, first, min(size, trials - first), state[0])


def worker_count(workers: int | None) -> int:
    if workers:
        return workers
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def batch_cores(workers: int | None) -> int:
    """How many batches `map_ordered` runs at a time: on a cluster, one for each of its cores."""
    executor = _executor.get()
    return executor.cores if isinstance(executor, RemoteExecutor) else worker_count(workers)


@contextmanager
def using_executor(executor: Executor) -> Iterator[None]:
    """Studies started inside this block run their batches on `executor` instead of local threads."""
    token = _executor.set(executor)
    try:
        yield
    finally:
        _executor.reset(token)


def map_ordered(
    task: Callable[[Shared, Item], Out], shared: Shared, items: Iterable[Item], workers: int | None, progress: Progress
) -> Iterator[Out]:
    """Yield `task(shared, item)` for each item in order. Leaving the loop early drops the rest.

    So that it can run in another process, `task` is a module-level function and changes nothing in `shared`.
    """
    count = batch_cores(workers)
    waiting = iter(items)
    with ExitStack() as stack:
        executor = _executor.get() or stack.enter_context(ThreadPoolExecutor(count, "batch"))
        if isinstance(executor, RemoteExecutor):
            shared = executor.share(shared)
        queued: deque[Future[Out]] = deque()
        try:
            while True:
                room = count * _QUEUED_PER_WORKER - len(queued)
                queued.extend(executor.submit(task, shared, item) for item in islice(waiting, room))
                if not queued:
                    return
                progress.check()
                if queued[0].done() or wait([queued[0]], _CANCEL_POLL_SECONDS).done:
                    yield queued.popleft().result()
        finally:
            for future in queued:
                future.cancel()
