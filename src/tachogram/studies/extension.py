"""What a study's `cohort` module takes and gives, to run its paper's analysis on a user's records.

`measure(member, settings)` returns a record's tables and figures by file name, and
`analyse(cohort)` returns an `Extension`.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Generic, TypeVar

import pandas as pd

from tachogram.analysis.beats import Beats
from tachogram.analysis.clean import unrejected
from tachogram.analysis.load import load_beats
from tachogram.analysis.options import Source
from tachogram.arrays import Outputs
from tachogram.claims.findings import Finding
from tachogram.errors import TachogramError, prefix_errors_with_path
from tachogram.formats.contents import Contents
from tachogram.formats.opening import open_file
from tachogram.notices.notice import Notice, notice
from tachogram.series.intervals import Intervals
from tachogram.series.labelled_beats import LabelledBeats
from tachogram.settings.analysis import AnalysisSettings
from tachogram.settings.kinds import Section

S = TypeVar("S", bound=Section)


@dataclass(frozen=True)
class Member:
    """One of a user's records. The `example` is the one that single-record figures show."""

    record: str
    source: Source
    analysis: AnalysisSettings
    is_example: bool

    @cached_property
    def contents(self) -> Contents:
        """What its file holds."""
        with prefix_errors_with_path(self.source.path):
            return open_file(self.source.path)

    @cached_property
    def beats(self) -> Beats:
        """The record as the cohort's own indices have it."""
        return load_beats(self.source, self.analysis, self.contents)

    @cached_property
    def marks(self) -> LabelledBeats | None:
        """The annotations inside its window, if it is an annotation file."""
        if not self.contents.annotations:
            return None
        with prefix_errors_with_path(self.source.path):
            marks = self.contents.annotations.read(self.source.fs)
        time_s, (start_s, end_s) = marks.ticks / marks.rate_hz, self.source.span_s()
        return marks.select((time_s >= start_s) & (time_s <= end_s))

    def every_interval(self) -> Intervals:
        """The series with nothing rejected. Only its gaps remain."""
        return unrejected(self.beats.series)


@dataclass(frozen=True)
class MeasuredCohort(Generic[S]):
    """What was measured, who plays which role, and what the user calls each role.

    `members` has a `record`, `subject`, `visit` and `role` in each row. `published` is for figures.
    """

    tables: dict[str, pd.DataFrame]
    figures: dict[str, Path]
    members: pd.DataFrame
    names: dict[str, str]
    settings: S
    alpha: float
    seed: int
    published: dict[str, float]

    def table(self, name: str) -> pd.DataFrame:
        """A table with a row for each role that a record plays."""
        return self.members.merge(self.tables.get(name, self.members[["record"]][:0]), on="record")

    def require(
        self, table: pd.DataFrame, roles: tuple[str, ...], least: int = 2, why: str = ""
    ) -> None:
        """Refuse to go on unless each role is left with enough subjects."""
        for role in roles:
            if (count := table.loc[table["role"] == role, "subject"].nunique()) < least:
                cause = f"; {why}: see records.csv" if why else ""
                raise TachogramError(
                    f"{self.names[role]} has too few usable subjects ({count}, where {least} are "
                    f"needed{cause})"
                )

    def overlap(self, first: str, second: str) -> Iterator[Notice]:
        """A warning if two roles that should be different people are not."""
        one, other = (
            set(self.members.loc[self.members["role"] == r, "subject"]) for r in (first, second)
        )
        if both := one & other:
            one_name, other_name = self.names[first], self.names[second]
            yield notice("paper_roles_overlap", count=len(both), first=one_name, second=other_name)


@dataclass(frozen=True)
class Extension:
    """The files by name, the findings, what a reader must know, and a caption for each figure."""

    files: Outputs
    findings: list[Finding]
    notices: list[Notice] = field(default_factory=list)
    captions: dict[str, str] = field(default_factory=dict)


def beside_published(
    table: pd.DataFrame, prefixes: list[str], published: dict[str, float]
) -> pd.DataFrame:
    """The table with a `published_` column for each of its own that the paper printed."""
    printed = {
        f"published_{column}": [published.get(f"{prefix}.{column}") for prefix in prefixes]
        for column in table
    }
    return table.assign(
        **{name: values for name, values in printed.items() if set(values) - {None}}
    )
