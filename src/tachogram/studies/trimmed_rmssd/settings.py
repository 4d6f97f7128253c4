"""The section `trimmed_rmssd` of config.yaml, which says what each setting means."""

from typing import Annotated, Literal

from msgspec import Meta

from tachogram.settings.kinds import (
    NOT_EMPTY,
    Count,
    Fraction,
    Many,
    Positive,
    Range,
    Section,
    Several,
    Trims,
)

Origin = Literal["any_annotation", "beat"]
Cleaning = Literal["below_trend", "off_trend", "drop_differences"]
# The roles that a cohort can fill. With none given, Table II is made of all its records.
ROLES = (("healthy",), ("ill",), ("exercise",))
NEEDS_ROLES = False


class Index(Section, frozen=True):
    """How much is trimmed."""

    trims_pct: Trims
    literal_equation_12: bool


class Measurement(Section, frozen=True):
    """Segments, artefacts and moving windows in real records."""

    segment_beats: Many
    intervals_from: Origin
    cleaning: Cleaning
    artefact_ms: Positive
    trend_cutoff: Fraction
    moving_window_beats: Many


class Simulation(Section, frozen=True):
    """The Gaussian series of section IV."""

    mean_ms: Positive
    length: Annotated[int, Meta(ge=50)]
    realisations: Several
    repeats: Several
    linearity_sd_ms: Annotated[tuple[Positive, ...], Meta(min_length=3)]
    robustness_sd_ms: Positive
    most_artefacts: Annotated[int, Meta(ge=1, le=20)]


class Injection(Section, frozen=True):
    """Which real segments get artefacts, and how many."""

    range_ms: Range
    segments: Count
    counts: Annotated[tuple[Count, ...], NOT_EMPTY]


class Audit(Section, frozen=True):
    """Where each index breaks down, and the other limits that are tried for an artefact."""

    injection: Injection
    breakdown_pct: Positive
    artefact_ms: Annotated[tuple[Positive, ...], NOT_EMPTY]


class StudySettings(Section, frozen=True):
    """The whole section."""

    index: Index
    measurement: Measurement
    simulation: Simulation
    audit: Audit
