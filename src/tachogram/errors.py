"""Errors that a user can cure."""


class TachogramError(ValueError):
    """A problem whose message names the cause and the cure, and needs no traceback."""


class UndefinedIndexError(TachogramError):
    """A series is too short or too constant for an index."""
