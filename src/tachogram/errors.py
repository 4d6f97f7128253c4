"""Errors that a user can cure."""

OUT_OF_MEMORY = (
    "there is not enough memory. Split the recording, or give the job more "
    "(docs/configuration.md says how on a cluster)."
)


class TachogramError(ValueError):
    """A problem whose message names the cause and the cure, and needs no traceback."""


class UndefinedIndexError(TachogramError):
    """A series is too short or too constant for an index."""


def require(count: float, least: float, what: str) -> None:
    """Refuse a series with fewer than `least` of `what`."""
    if count < least:
        raise UndefinedIndexError(f"needs {least:g} {what}, has {int(10 * count) / 10:g}")
