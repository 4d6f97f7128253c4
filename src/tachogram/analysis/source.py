"""A recording and how to read it: one row of a sample sheet, or one command line."""

from dataclasses import dataclass
from pathlib import Path

from tachogram.errors import TachogramError
from tachogram.io.beat_units import KINDS, UNITS, Meaning

CHOICES = {
    "unit": UNITS,
    "values": KINDS,
    "reject": ("auto", "none"),
    "resp_kind": ("volume", "airflow"),
    "inspiration": ("up", "down"),
}


@dataclass(frozen=True)
class Source:
    """The fields are the sample sheet's columns, which docs/cohorts.md describes."""

    path: Path
    unit: str | None = None
    values: str | None = None
    column: str | None = None
    fs: float | None = None
    ecg: str | None = None
    resp: str | None = None
    resp_kind: str = "volume"
    inspiration: str = "up"
    start_s: float | None = None
    end_s: float | None = None
    corrections: Path | None = None
    reject: str = "auto"

    def __post_init__(self) -> None:
        for name, choices in CHOICES.items():
            if getattr(self, name) not in (None, *choices):
                raise TachogramError(
                    f"{name} is {getattr(self, name)!r}, and must be one of {', '.join(choices)}"
                )
        if self.fs is not None and not 0 < self.fs < 1e7:
            raise TachogramError(f"fs is {self.fs:g}, and must be a sampling rate above 0 Hz")
        start_s, end_s = self.span_s
        if not 0 <= start_s < end_s:
            raise TachogramError(
                f"the window runs from {start_s:g} to {end_s:g} s, and must start at 0 or later "
                "and end after its start"
            )

    @property
    def meaning(self) -> Meaning:
        """What was said of the numbers in a file of beats."""
        return Meaning(self.unit, self.values, self.fs)

    @property
    def span_s(self) -> tuple[float, float]:
        """The time window, which is the whole recording unless given."""
        return self.start_s or 0.0, float("inf") if self.end_s is None else self.end_s

    @property
    def resp_file(self) -> Path | None:
        """The file that `resp` names, beside the recording or here, unless it names a channel."""
        if not self.resp or not Path(self.resp).suffix:
            return None
        return next(filter(Path.is_file, (self.path.parent / self.resp, Path(self.resp))), None)
