"""The sections of config.yaml that belong to no one paper."""

from typing import Annotated, Literal

from msgspec import Meta

from tachogram.errors import TachogramError
from tachogram.formula import parse_formula
from tachogram.settings.analysis import AnalysisSettings, CohortMeasurement
from tachogram.settings.kinds import (
    NOT_EMPTY,
    Count,
    Fraction,
    Many,
    NotNegative,
    Percent,
    Positive,
    Section,
)
from tachogram.settings.windows import Label, MarkedWindow

DatasetName = Annotated[str, Meta(pattern="^[A-Za-z0-9][A-Za-z0-9_-]*$")]


class Tolerance(Section, frozen=True):
    """How near a result must come to the published one."""

    p_value_factor: Annotated[float, Meta(ge=1)]
    relative_pct: Percent
    standard_errors: NotNegative
    widest_interval_pct: Positive


class Download(Section, frozen=True):
    """How patient to be with a server."""

    connections: Annotated[int, Meta(ge=1, le=32)]
    attempts: Count
    backoff_s: NotNegative
    connect_timeout_s: Positive
    read_timeout_s: Positive
    file_timeout_s: Positive


class Validation(Section, frozen=True):
    """How near a mark must come to a reference mark."""

    wave_match_s: Positive
    breath_match_s: Positive


class AddedDataset(Section, frozen=True):
    """A further database. With no sources, it is PhysioNet's."""

    version: Annotated[str, Meta(pattern="^[0-9A-Za-z][0-9A-Za-z.]*$")]
    sources: tuple[Annotated[str, Meta(pattern="^https?://")], ...] = ()


class CohortStatistics(Section, frozen=True):
    """What is compared in a user's cohort, and how."""

    indices: tuple[str, ...]
    covariates: tuple[str, ...] | Literal["all"] | None
    test: Literal["rank", "parametric"]
    correction: Literal["holm", "fdr_bh", "bonferroni"]
    resamples: Many
    lda_indices: Annotated[tuple[str, ...], NOT_EMPTY]


Factor = Literal["group", "condition", "visit"]
Hours = tuple[Annotated[int, Meta(ge=0, le=23)], ...]


class Outcome(Section, frozen=True):
    """An event: a column or a group. `value` is what that column says when the event happened."""

    event: str
    time: str | None = None
    value: str | int | bool | tuple[str | int, ...] | None = None


class Agreement(Section, frozen=True):
    """The reference device or first test, and the column that has it if several do."""

    reference: str | int
    column: str | None = None


class CohortDesign(Section, frozen=True):
    """What varies between and within subjects, and which questions are put."""

    between: tuple[Factor, ...]
    within: tuple[Factor, ...]
    reference: dict[Factor, str | int]
    predictor: str | None
    formula: Annotated[str, NOT_EMPTY] | None
    outcome: str | Outcome | None
    agreement: str | int | Agreement | None
    primary: tuple[str, ...] | None
    adjust_for_heart_rate: bool
    day_hours: Annotated[Hours, NOT_EMPTY]
    night_hours: Annotated[Hours, NOT_EMPTY]

    def conflicts(self) -> dict[str, str]:
        """Nothing can be on both sides, and some questions exclude each other."""
        both: dict[str, set[Factor] | set[int]] = {
            "within": set(self.between) & set(self.within),
            "night_hours": set(self.day_hours) & set(self.night_hours),
        }
        found = {
            key: f"{min(map(str, shared))} is on both sides"
            for key, shared in both.items()
            if shared
        }
        if self.formula and self.predictor:
            found["predictor"] = "cannot go with a formula. Make it a term of the formula."
        if self.agreement is not None and (self.formula or self.predictor or self.outcome):
            found["agreement"] = (
                "cannot go with a formula, a predictor or an outcome. Run each alone."
            )
        if self.formula:
            try:
                parse_formula(self.formula)
            except TachogramError as error:
                found["formula"] = str(error)
        return found


class CohortSection(Section, frozen=True):
    """The section `cohort`."""

    batch_records: Count
    most_pages: Annotated[int, Meta(ge=0)]
    datasets: dict[DatasetName, AddedDataset]
    windows: dict[Label, MarkedWindow | Label]
    measurement: CohortMeasurement
    statistics: CohortStatistics
    design: CohortDesign
    papers: dict[str, dict[str, str | int] | None]


class Config(Section, frozen=True):
    """The configuration, but for the section that each study adds."""

    seed: Annotated[int, Meta(ge=0)]
    alpha: Fraction
    require_records: bool
    pdf_figures: bool
    tolerance: Tolerance
    download: Download
    validation: Validation
    preset: Literal["kubios"] | None
    samples: Annotated[str, NOT_EMPTY] | None
    cohort: CohortSection


class CohortSettings(Section, frozen=True):
    """Everything that a cohort's results depend on."""

    alpha: float
    seed: int
    statistics: CohortStatistics
    design: CohortDesign
    measurement: AnalysisSettings
    windows: dict[str, MarkedWindow]
