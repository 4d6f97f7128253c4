"""The section `aci` of config.yaml, which says what each setting means."""

from typing import Annotated, Literal

from msgspec import Meta

from tachogram.settings.kinds import (
    NOT_EMPTY,
    Count,
    Fraction,
    Many,
    Percent,
    Section,
    SegmentLength,
    Several,
    TieRule,
    with_keys,
)

# The roles that a cohort can fill. Each group of them is given whole or not at all.
ROLES = (("healthy", "ill"), ("free", "paced"), ("rest", "effort"), ("effort", "recovery"))


class Measurement(Section, frozen=True):
    """From a record to its ACI."""

    tie_rule: TieRule
    exercise_stage_s: SegmentLength


class Simulation(Section, frozen=True):
    """The fractal series, and the injected artefacts."""

    synthesis: Literal["spectral", "midpoint"]
    dimensions: Several
    realisations: Annotated[int, Meta(ge=10)]
    lengths: Annotated[tuple[Annotated[int, Meta(ge=64)], ...], NOT_EMPTY]
    artefact_trials: Count


class Statistics(Section, frozen=True):
    """Who stands in for the controls, and how they are told from the patients."""

    control: Literal["mmash", "gudb", "nsrdb", "nsr2db"]
    thresholds: Annotated[dict[str, Fraction], with_keys("a", "b", "ab")]
    equal_variances: bool
    resamples: Many


class Audit(Section, frozen=True):
    """The rate and the length that all cohorts are brought to, and what counts as separated."""

    common_rate_hz: Annotated[float, Meta(ge=20)]
    common_beats: Many
    separated_pct: Percent
    resamples: Many


class StudySettings(Section, frozen=True):
    """The whole section."""

    measurement: Measurement
    simulation: Simulation
    statistics: Statistics
    audit: Audit
