"""Numbers and lists in a story's sentences."""

from collections.abc import Iterable


def p_text(p_value: float) -> str:
    """A p-value in prose."""
    return f"p = {p_value:.2g}"


def listing(names: Iterable[str], none: str = "none") -> str:
    """Such as `a, b and c`."""
    *most, last = list(names) or [none]
    return f"{', '.join(most)} and {last}" if most else last
