"""The types that signatures share."""

from typing import Any

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.floating[Any]]
Integers = NDArray[np.integer[Any]]
Flags = NDArray[np.bool_]
Labels = NDArray[np.str_]
# One row of a table, by column.
Cells = dict[str, float | str | None]
# What a job made, by the name of the output or file that each value is saved as.
Outputs = dict[str, object]
