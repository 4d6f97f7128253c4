"""What the checks of a paper's printed numbers against one another have in common."""

from collections.abc import Iterator

Printed = dict[str, float]
# What is checked, the arithmetic, and whether the numbers agree.
Checks = Iterator[tuple[str, str, bool]]


def near(one: float, other: float, share: float = 0.01) -> bool:
    """Whether two numbers agree to within a share of the second."""
    return abs(one - other) <= share * abs(other)
