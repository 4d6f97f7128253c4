"""The array types that signatures share, and the memory behind arrays."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Integers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]
Labels = NDArray[np.str_]
Settings = dict[str, Any]


def reuse_scratch_memory() -> None:
    """Have the allocator keep temporary arrays of up to 30 MB, and not map each one afresh.

    glibc raises its limit for that to the largest block yet freed. The page faults saved are a
    quarter or more of a record's time. The block is never touched, and elsewhere this does nothing.
    """
    np.empty(30 * 2**20, dtype=np.uint8)
