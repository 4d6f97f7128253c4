"""What a reader gives back, whatever the format. Values are read only when they are asked for."""

from collections.abc import Callable
from dataclasses import dataclass
from datetime import datetime, time
from pathlib import Path

from tachogram.arrays import Floats
from tachogram.series.beats import Beats


@dataclass(frozen=True)
class Channel:
    """A signal that the file declares as one. NaN is a missing sample."""

    name: str
    rate_hz: float | None
    read: Callable[[], Floats]


@dataclass(frozen=True)
class Column:
    """Numbers whose meaning the file does not declare: samples, intervals, times or none of them.

    `first` has the first few values. `values` gives all of them in full precision, and `samples`
    in the least memory. Both refuse a cell that is no number, which `lenient` makes NaN.
    Times such as 12:30:05 come as seconds, and `is_clock_text` says so.
    """

    name: str
    first: Floats
    values: Callable[[], Floats]
    samples: Callable[[], Floats]
    lenient: Callable[[], Floats]
    is_clock_text: bool = False


@dataclass(frozen=True)
class Contents:
    """All that a file offers.

    `marks` takes the rate to count ticks at where the file has none. `ecg_comes_first` is a
    format's convention for channels whose names say nothing.
    """

    path: Path
    channels: tuple[Channel, ...] = ()
    columns: tuple[Column, ...] = ()
    intervals_ms: Floats | None = None
    marks: Callable[[float | None], Beats] | None = None
    started: datetime | time | None = None
    ecg_comes_first: bool = False


@dataclass(frozen=True)
class Signal:
    """Evenly spaced samples. NaN is a missing one."""

    samples: Floats
    rate_hz: float
    name: str

    @property
    def duration_s(self) -> float:
        """How long the signal lasts."""
        return len(self.samples) / self.rate_hz
