"""The section `qt_variability` of config.yaml, which says what each setting means."""

from typing import Annotated

from msgspec import Meta

from tachogram.settings.analysis import ShortTerm
from tachogram.settings.kinds import NOT_EMPTY, Percent, Section

# The roles that a cohort can fill. Each group of them is given whole or not at all.
ROLES = (("healthy", "ill"),)


class Measurement(Section, frozen=True):
    """Which lead of the stand-ins is read."""

    lead: Annotated[int, Meta(ge=0, le=1)]


class Statistics(Section, frozen=True):
    """Which records and windows are excluded."""

    max_rejected_pct: Percent
    irregular_step_pct: Percent
    irregular_correlation: Annotated[float, Meta(ge=0, le=1)]


class Simulation(Section, frozen=True):
    """The synthetic ECG on which jitter is measured."""

    rate_hz: Annotated[float, Meta(ge=100, le=5000)]
    rr_ms: Annotated[float, Meta(ge=700, le=2000)]
    rr_sd_ms: Annotated[float, Meta(gt=0, le=100)]
    qt_ms: Annotated[float, Meta(ge=320, le=500)]
    noise_db: Annotated[tuple[Annotated[float, Meta(ge=10)], ...], NOT_EMPTY]
    t_amplitudes: Annotated[tuple[Annotated[float, Meta(ge=-1, le=1)], ...], NOT_EMPTY]


class StudySettings(Section, frozen=True):
    """The whole section."""

    indices: ShortTerm
    measurement: Measurement
    statistics: Statistics
    simulation: Simulation
