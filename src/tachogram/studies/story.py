"""The parts of what the report says of a study, and the results that it says them from."""

from dataclasses import dataclass, field
from pathlib import Path
from typing import Generic, TypeVar

import pandas as pd

from tachogram.datasets.measurements import read_table
from tachogram.settings.kinds import Section

S = TypeVar("S", bound=Section)


@dataclass(frozen=True)
class Point:
    """A question of the audit and its answer, with the tables and the figure behind it."""

    question: str
    answer: str
    tables: tuple[str, ...] = ()
    figure: str = ""
    excerpt: pd.DataFrame | None = None
    has_picker: bool = False  # The reader can choose among the rows of its first table.


@dataclass(frozen=True)
class Story:
    """`caveat` is the one thing that a reader must know. `readings` are where we interpret.

    `library` names the shared modules that hold the study's definitions, for the page to link to.
    `illustration` introduces the study's files named `_simulated`, which stand apart.
    """

    caveat: str
    method: str
    audit: list[Point]
    readings: list[str]
    records: tuple[str, ...] = ("records",)
    key_figure: str = ""
    library: tuple[str, ...] = ()
    illustration: str = ""


@dataclass(frozen=True)
class Results(Generic[S]):
    """A study's files by their stems, its settings, and by claim the printed number and verdict."""

    paths: dict[str, Path]
    settings: S
    alpha: float
    published: dict[str, float] = field(default_factory=dict)
    verdicts: dict[str, str] = field(default_factory=dict)

    def __getitem__(self, name: str) -> pd.DataFrame:
        return read_table(self.paths[name])
