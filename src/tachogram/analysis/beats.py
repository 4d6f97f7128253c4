"""The beats of a recording, whatever it is a recording of."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from enum import StrEnum
from functools import cached_property
from typing import TYPE_CHECKING

from tachogram.analysis.detrended import detrend
from tachogram.arrays import Flags, Floats, Integers, Labels
from tachogram.errors import TachogramError
from tachogram.formats.contents import Signal
from tachogram.notices.notice import Notice
from tachogram.series.carried import Carried
from tachogram.series.clock import UNKNOWN_CLOCK, Clock
from tachogram.series.events import Event
from tachogram.series.evidence import Evidence
from tachogram.series.intervals import Intervals
from tachogram.series.window import WHOLE, Window
from tachogram.signals.conditioning import Conditioned
from tachogram.signals.marks import BeatMarks, EcgMarks

if TYPE_CHECKING:
    from tachogram.signals.breathing.breaths import Breaths


class SignalKind(StrEnum):
    """What the beats come from: the column `signal_kind`."""

    ECG = "ecg"
    PULSE = "pulse"
    LABELS = "labels"
    INTERVALS = "intervals"

    @property
    def is_sampled(self) -> bool:
        """Whether the beats must be detected in a signal."""
        return self in (SignalKind.ECG, SignalKind.PULSE)


@dataclass(frozen=True)
class Beats:
    """The intervals between beats, and all else that is known of the same stretch of time.

    `has_classes` says that ectopic beats are known, from an ECG or from a file's labels, so that
    the intervals need no search for them. `labels` are a file's own, and `marks` a detector's, one
    for each beat. `leads` are the signals that the detector used. `rate_hz` is the sampling rate,
    where there is one, and `window` what the beats were last cut to. `drawn_labels` are the
    events that a reviewer has set. `table_rows` has the rows of a table that the beats come from,
    and when each begins. `effort_end_s` is where an exercise test ends.
    """

    kind: SignalKind
    series: Intervals
    rate_hz: float | None = None
    clock: Clock = UNKNOWN_CLOCK
    notices: Sequence[Notice] = ()
    has_classes: bool = False
    evidence: Evidence | None = None
    labels: Labels | None = None
    marks: BeatMarks | None = None
    leads: Mapping[str, Conditioned] = field(default_factory=dict)
    respiration: Signal | None = None
    breaths: "Breaths | None" = None
    events: Sequence[Event] = ()
    drawn_labels: frozenset[str] = frozenset()
    carried: Mapping[str, Carried] = field(default_factory=dict)
    table_rows: tuple[Integers, Floats] | None = None
    window: Window = WHOLE
    n_edits: int = 0
    detrend_lambda: float = 0.0
    effort_end_s: float | None = None

    @property
    def waves(self) -> EcgMarks:
        """The wave marks of an ECG."""
        if not isinstance(self.marks, EcgMarks):
            raise TachogramError("is not an ECG, so QT cannot be measured")
        return self.marks

    @cached_property
    def detrended_intervals(self) -> Intervals:
        """The series that variability is taken of: detrended, if that was asked for."""
        return detrend(self.series, self.detrend_lambda)

    @cached_property
    def parts(self) -> list[tuple[int, int]]:
        """The first and the stop interval of each span of the window that has beats."""
        beat_s = self.series.beat_s
        spans = (
            (int(beat_s.searchsorted(start_s)), int(beat_s.searchsorted(end_s, "right")) - 1)
            for start_s, end_s in self.window.spans_s
        )
        return [(first, stop) for first, stop in spans if first < stop]

    @property
    def duration_s(self) -> float:
        """From the first beat to the last, without the time between the parts of a window."""
        ticks = self.series.beat_ticks
        return float(
            sum(ticks[stop] - ticks[first] for first, stop in self.parts) / self.series.rate_hz
        )

    def with_notices(self, *notices: Notice) -> "Beats":
        """The same beats, with these notices after their own."""
        return replace(self, notices=[*self.notices, *notices])

    def select(self, beats: Integers, is_join: Flags) -> "Beats":
        """These beats. The interval between two of them is a gap where `is_join`."""
        intervals = beats[1:] - 1
        return replace(
            self,
            series=self.series.select(beats, is_join),
            evidence=None if self.evidence is None else self.evidence.select(intervals),
            labels=None if self.labels is None else self.labels[beats],
            marks=None if self.marks is None else self.marks.select(beats),
        )
