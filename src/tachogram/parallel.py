"""Work on many files with all cores, and keep their order."""

import multiprocessing
import os
import signal
import sys
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from contextlib import contextmanager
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
