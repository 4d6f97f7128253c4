"""The settings that measuring a recording depends on. config.yaml says what each one means."""

from typing import Annotated, Literal

import msgspec
from msgspec import Meta

from tachogram.settings.kinds import (
    BeatLabels,
    Count,
    Fraction,
    Interpolation,
    NotNegative,
    Percent,
    Plain,
    Positive,
    Range,
    Section,
    SegmentLength,
    Several,
    TieRule,
    Trims,
    bands_beyond_nyquist,
    with_keys,
)

BoxSize = Annotated[int, Meta(ge=3, le=1000)]


class Rejection(Section, frozen=True):
    """Which intervals go, and when a whole record does."""

    range_ms: Range
    search: bool
    quartile_deviations: Positive
    threshold_range_pct: Range
    max_rejected_pct: Percent


class Doubt(Section, frozen=True):
    """When a result hangs on doubtful beats or waves."""

    chances: Range
    range_pct: Positive
    range_ms: NotNegative
    t_certainty: Fraction


class Welch(Section, frozen=True):
    """The spectrum of a user's record."""

    interpolation: Interpolation
    resample_hz: Annotated[float, Meta(ge=1, le=20)]
    window_s: Annotated[float, Meta(ge=50)]
    overlap_pct: Annotated[float, Meta(ge=0, le=90)]
    integration: Literal["bins", "trapezoid"]
    bands_hz: Annotated[dict[str, Range], with_keys("ulf", "vlf", "lf", "hf")]

    def conflicts(self) -> dict[str, str]:
        """No band may reach beyond what the resampled series holds."""
        return bands_beyond_nyquist(self.bands_hz, self.resample_hz)


class Dfa(Section, frozen=True):
    """The box sizes of detrended fluctuation analysis."""

    alpha1_range_beats: tuple[BoxSize, BoxSize]
    alpha2_range_beats: tuple[BoxSize, BoxSize]


class Entropy(Section, frozen=True):
    """Sample entropy's m and r, and the longest part that it is taken over."""

    length: Annotated[int, Meta(ge=1, le=10)]
    tolerance_sd: Positive
    window_beats: Annotated[int, Meta(ge=200, le=30_000)]


class ShortTerm(Section, frozen=True):
    """The autoregressive and QT indices of one window."""

    window_s: Annotated[float, Meta(ge=30)]
    resample_hz: Annotated[float, Meta(gt=0, le=20)]
    ar_order: Annotated[int, Meta(ge=2, le=60)]
    bands_hz: Annotated[dict[str, Range], with_keys("vlf", "lf", "hf")]
    qtc_formula: Literal["bazett", "fridericia"]
    qt_outlier_sd: Positive
    qt_outlier_ms: Positive

    def conflicts(self) -> dict[str, str]:
        """No band may reach beyond what the resampled series holds."""
        return bands_beyond_nyquist(self.bands_hz, self.resample_hz)


class PolarMethod(Section, frozen=True):
    """The polar fit of respiratory sinus arrhythmia, and its block tests."""

    inspiration_pct: Annotated[float, Meta(ge=10, le=90)]
    negative_peak_valley: Literal["zero", "keep", "drop"]
    least_breaths: Several
    block_breaths: Count
    blocks: Annotated[int, Meta(ge=4)]


class SeriesMeasurement(Section, frozen=True):
    """Rejection, and the time and frequency domains."""

    normal_labels: BeatLabels
    rejection: Rejection
    segment_s: SegmentLength
    spectrum: Welch


class CohortMeasurement(SeriesMeasurement, frozen=True):
    """The section `cohort.measurement`."""

    doubt: Doubt
    dfa: Dfa
    entropy: Entropy
    heart_rate_beats: Annotated[int, Meta(ge=1, le=1000)]


class RrSettings(SeriesMeasurement, frozen=True):
    """What the indices of the three RR papers need, when taken as for a user's record."""

    tie_rule: TieRule
    trims_pct: Trims


class AnalysisSettings(RrSettings, frozen=True):
    """The cohort's own settings, and each paper's method as its study has it."""

    doubt: Doubt
    dfa: Dfa
    entropy: Entropy
    heart_rate_beats: Annotated[int, Meta(ge=1, le=1000)]
    alpha: float
    short_term: ShortTerm
    polar: PolarMethod

    def rr_only(self) -> RrSettings:
        """The part that `RrSettings` has, so that a change to the rest reruns nothing."""
        return RrSettings(**{name: getattr(self, name) for name in RrSettings.__struct_fields__})


def analysis_settings(config: Plain) -> AnalysisSettings:
    """Gather the settings from a whole configuration that has been checked."""
    borrowed = {
        "tie_rule": config["aci"]["measurement"]["tie_rule"],
        "trims_pct": config["trimmed_rmssd"]["index"]["trims_pct"],
        "alpha": config["alpha"],
        "short_term": config["qt_variability"]["indices"],
        "polar": config["polar_rsa"]["method"],
    }
    return msgspec.convert(config["cohort"]["measurement"] | borrowed, AnalysisSettings)
