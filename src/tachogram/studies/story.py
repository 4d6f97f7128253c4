"""The parts of what the report says of a study, and the results that it says them from."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Generic, Literal, TypeVar

import pandas as pd

from tachogram.claims.names import DIFFERS, REPLICATED, REPRODUCED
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
    is_central: bool = False  # The manuscript has it too.


@dataclass(frozen=True)
class Directness:
    """Our rating of how directly a paper could be tested, and the reason in whole sentences."""

    level: Literal["Directly", "Partly", "Indirectly"]
    reason: str
    scope: str = ""  # What the level applies to, and the rating of the rest, if they differ.

    @property
    def label(self) -> str:
        """Such as `Directly for the simulations, and partly for the real records`."""
        return f"{self.level} {self.scope}".strip()


@dataclass(frozen=True)
class Story:
    """The report's text on one study. `verdict` is the result, in a few plain sentences.

    `caveat` is what else a reader must know, and `readings` are where we interpret the paper.
    `library` names the shared modules that hold the study's definitions, for the page to link to.
    `illustration` introduces the study's files named `_simulated`, which stand apart.
    """

    verdict: str
    directness: Directness
    caveat: str
    method: str
    audit: list[Point]
    readings: list[str]
    records: tuple[str, ...] = ("records",)
    key_figure: str = ""
    paper_figures: tuple[str, ...] = ()  # Those of its central points that the manuscript shows.
    library: tuple[str, ...] = ()
    illustration: str = ""


@dataclass(frozen=True)
class Results(Generic[S]):
    """A study's files by their stems, its settings, and by claim the printed number and verdict.

    `agrees` says whether the judge would accept another value for a claim.
    """

    paths: dict[str, Path]
    settings: S
    alpha: float
    published: dict[str, float]
    verdicts: dict[str, str]
    agrees: Callable[[str, float], bool]
    checks: pd.DataFrame  # Of the paper's printed numbers against one another.

    def held(self, *claims: str) -> bool:
        """Whether all these claims were reproduced or replicated."""
        return all(self.verdicts[claim] in (REPRODUCED, REPLICATED) for claim in claims)

    def say(self, claim: str, held: str, failed: str, open_question: str) -> str:
        """The words for a claim that held, that differs, or that the data leave open."""
        if self.held(claim):
            return held
        return failed if self.verdicts[claim] == DIFFERS else open_question

    def __getitem__(self, name: str) -> pd.DataFrame:
        return read_table(self.paths[name])
