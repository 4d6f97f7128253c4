"""The section `trimmed_rmssd` of config.yaml, which says what each setting means."""

from typing import Annotated

from msgspec import Meta

from tachogram.settings.kinds import (
    NOT_EMPTY,
    Count,
    Many,
    Positive,
    Range,
    Section,
    Several,
    Trims,
)


class Index(Section, frozen=True):
    """How much is trimmed."""

    trims_pct: Trims
    literal_equation_12: bool


class Measurement(Section, frozen=True):
    """Segments, artefacts and moving windows in real records."""

    segment_beats: Many
    artefact_ms: Positive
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
    """The search for where each index breaks down."""

    injection: Injection
    breakdown_pct: Positive


class StudySettings(Section, frozen=True):
    """The whole section."""

    index: Index
    measurement: Measurement
    simulation: Simulation
    audit: Audit
