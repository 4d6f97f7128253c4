"""Use the machine frugally: one core for one record, and no fresh pages for each scratch array."""

import os
import sys
import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import lru_cache
from typing import Any

THREAD_VARIABLES = ("OMP_NUM_THREADS", "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS")

_lock, _limit, _holders = threading.Lock(), ExitStack(), 0


def start_with_one_thread() -> None:
    """Keep BLAS from starting threads at all. This works only before NumPy is imported."""
    if "numpy" not in sys.modules:
        os.environ.update(dict.fromkeys(THREAD_VARIABLES, "1"))


@lru_cache(maxsize=1)
def _thread_pools(_with_scipy: bool) -> Any:
    """The pools are looked up again once SciPy has brought a BLAS of its own."""
    from threadpoolctl import ThreadpoolController

    return ThreadpoolController()


@contextmanager
def one_thread() -> Iterator[None]:
    """Hold BLAS to one thread, and give the caller's setting back afterwards.

    A record's matrices are too small to share out, so further threads only spin. The limit is the
    whole process's, and so lasts until the last thread that wants it has left.
    """
    global _holders
    with _lock:
        if not _holders and any(os.environ.get(name) != "1" for name in THREAD_VARIABLES):
            _limit.enter_context(_thread_pools("scipy.linalg" in sys.modules).limit(limits=1))
        _holders += 1
    try:
        yield
    finally:
        with _lock:
            _holders -= 1
            if not _holders:
                _limit.close()


def reuse_scratch_memory() -> None:
    """Have the allocator keep temporary arrays of up to 30 MB, and not map each one afresh.

    glibc raises its limit for that to the largest block yet freed. The page faults saved are a
    quarter or more of a record's time. The block is never touched, and elsewhere this does nothing.
    """
    import numpy as np

    np.empty(30 * 2**20, dtype=np.uint8)
