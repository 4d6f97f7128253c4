"""The section `long_term_hrv` of config.yaml, which says what each setting means."""

from typing import Annotated

from msgspec import Meta

from tachogram.settings.kinds import (
    NOT_EMPTY,
    BeatLabels,
    Interpolation,
    Many,
    Percent,
    Positive,
    Range,
    Section,
    SegmentLength,
    bands_beyond_nyquist,
    with_keys,
)

# The roles that a cohort can fill. Each group of them is given whole or not at all.
ROLES = (("healthy", "ill"),)


class Measurement(Section, frozen=True):
    """From a record's labelled beats to its nine measures."""

    normal_labels: BeatLabels
    break_at_marks: bool
    segment_s: SegmentLength
    sdsd_across_gaps: bool
    interpolation: Interpolation
    resample_hz: Annotated[float, Meta(gt=0, le=100)]
    welch_points: Many
    welch_overlap_points: Annotated[int, Meta(ge=0)]
    double_zero_bin: bool
    bands_hz: Annotated[dict[str, Range], with_keys("total", "ulf", "vlf", "lf", "hf")]

    def conflicts(self) -> dict[str, str]:
        """Welch's segments must advance, and hold every band."""
        found = bands_beyond_nyquist(self.bands_hz, self.resample_hz)
        if self.welch_overlap_points >= self.welch_points:
            found["welch_overlap_points"] = (
                f"{self.welch_overlap_points} must be below welch_points ({self.welch_points})"
            )
        return found


class Statistics(Section, frozen=True):
    """Who is excluded, and how the groups are compared."""

    max_rejected_pct: Percent
    equal_variances: bool
    threshold_ms: Positive


class Audit(Section, frozen=True):
    """The other choices that are tried."""

    range_ms: Range
    max_rejected_pct: Annotated[tuple[Percent, ...], NOT_EMPTY]
    resamples: Many


class StudySettings(Section, frozen=True):
    """The whole section."""

    measurement: Measurement
    statistics: Statistics
    audit: Audit
