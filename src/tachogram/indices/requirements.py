"""The check that every index makes of its input."""

from tachogram.errors import UndefinedIndexError


def require(count: float, least: float, what: str) -> None:
    """Refuse a series with fewer than `least` of `what`."""
    if count < least:
        raise UndefinedIndexError(f"needs {least:g} {what}, has {count:.6g}")
