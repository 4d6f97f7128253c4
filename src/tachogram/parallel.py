"""Share work among cores, and keep the order of its results."""

import multiprocessing
import os
import pickle
import signal
import sys
import warnings
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager, suppress
from typing import TypeVar

from tachogram.errors import TachogramError

Item = TypeVar("Item")
Done = TypeVar("Done")
STOPPED = "the system stopped a worker, most often for lack of memory. Try fewer --jobs."


def usable_cores() -> int:
    """Those that this process may run on, which on a cluster are not all."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


@contextmanager
def in_order(
    work: Callable[[Item], Done], items: Sequence[Item], jobs: int | None
) -> Iterator[Iterator[Done]]:
    """The result of each item in turn. Leaving the block stops whatever is still at work."""
    count = min(jobs or usable_cores(), len(items))
    if count <= 1:
        yield map(work, items)
        return
    # A forked worker has its imports already. Only Linux forks safely.
    context = multiprocessing.get_context("fork" if sys.platform == "linux" else "spawn")
    others = set(multiprocessing.active_children())
    with ProcessPoolExecutor(count, context, _leave_interrupts_to_the_parent) as pool:
        try:
            yield map(_result, [pool.submit(work, item) for item in items])
        finally:
            for worker in set(multiprocessing.active_children()) - others:
                worker.terminate()


def _leave_interrupts_to_the_parent() -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)


def _result(future: Future[Done]) -> Done:
    try:
        return future.result()
    except BrokenProcessPool:
        raise TachogramError(STOPPED) from None


def shared_out(tasks: dict[Item, Callable[[], Done]], cores: int) -> dict[Item, Done]:
    """Each task's result. With a second core, a forked copy of this process does every other one.

    Unlike `in_order`, this pickles only the results, so the tasks can use large tables for free.
    """
    if cores < 2 or len(tasks) < 2 or sys.platform != "linux":
        return {key: task() for key, task in tasks.items()}
    keys, (reading, writing) = list(tasks), os.pipe()
    with warnings.catch_warnings(action="ignore"):  # of a thread that only waits, and holds no lock
        copy = os.fork()
    if not copy:
        try:
            os.close(reading)
            with os.fdopen(writing, "wb") as pipe:
                pipe.write(pickle.dumps({key: tasks[key]() for key in keys[1::2]}))
        finally:
            os._exit(0)
    os.close(writing)
    try:
        with os.fdopen(reading, "rb") as pipe:
            done = {key: tasks[key]() for key in keys[::2]}
            with suppress(EOFError, pickle.UnpicklingError):
                done |= pickle.load(pipe)
    finally:
        os.kill(copy, signal.SIGKILL)
        os.waitpid(copy, 0)
    # What the copy failed at is done again here, where its error can be raised.
    return {key: done[key] if key in done else tasks[key]() for key in keys}
