"""`cohort.windows`: the same named windows, cut from every record by its events."""

from collections.abc import Mapping
from typing import Literal

from tachogram.settings.kinds import Count, Positive, Section

Label = str | int


class MarkedWindow(Section, frozen=True):
    """From `offset_s` after a marker, for `length_s` or `until` another marker.

    With neither, it ends with the marker's own event. Without a marker, it counts from the start
    of the recording. `occurrence` settles which is meant of a marker that repeats.
    """

    marker: Label | None = None
    offset_s: float = 0.0
    length_s: Positive | None = None
    until: Label | None = None
    occurrence: Count | Literal["last", "all"] | None = None

    def conflicts(self) -> dict[str, str]:
        """A window has one end."""
        if self.length_s is not None and self.until is not None:
            return {"until": "cannot go with length_s. Keep one of them."}
        if self.marker is None and self.length_s is None and self.until is None:
            return {"marker": "is missing. Give a marker, a length_s or an until."}
        return {}


class NamedWindow(Section, frozen=True):
    """One window of a record. `expected` has the markers of all the cohort's windows."""

    name: str
    rule: MarkedWindow
    expected: tuple[str, ...] = ()


def window_rules(windows: Mapping[Label, MarkedWindow | Label]) -> dict[str, MarkedWindow]:
    """A window that is given as a bare label is that marker's own event."""
    return {
        str(name): one if isinstance(one, MarkedWindow) else MarkedWindow(one)
        for name, one in windows.items()
    }
