"""Assemble results/report.html and results/README.md."""

import platform
from dataclasses import dataclass, field
from importlib.metadata import version
from pathlib import Path
from typing import Any, NamedTuple

import msgspec
import pandas as pd

from tachogram import __version__
from tachogram.arrays import Outputs
from tachogram.bundle import LIBRARIES, PACKAGE, WORKFLOW
from tachogram.claims.judging import tally
from tachogram.claims.ledger import Paper, read_paper
from tachogram.claims.verdicts import VERDICTS
from tachogram.datasets.catalogue import read_catalogue
from tachogram.datasets.measurements import read_table
from tachogram.datasets.states import dataset_states, notices
from tachogram.pages.html import as_yaml, render
from tachogram.settings.kinds import Plain
from tachogram.studies.multiverse import OUTCOME_COLUMNS
from tachogram.studies.registry import part_of, settings_of, study_keys
from tachogram.studies.story import Results, Story


class Code(NamedTuple):
    """A link to source code. The page holds none of it, so that no mere edit changes it."""

    file: str
    function: str
    address: str

    @classmethod
    def of(cls, name: str) -> "Code":
        """From `module` or `module:function`. In a clone the link is relative to results/."""
        module, _, function = name.removeprefix("tachogram.").partition(":")
        file = module.replace(".", "/") + ".py"
        in_clone = Path("src/tachogram").resolve() == PACKAGE
        return cls(
            file, function, f"../src/tachogram/{file}" if in_clone else (PACKAGE / file).as_uri()
        )


@dataclass(frozen=True)
class Grid:
    """A printed table: its judged claims by row and column, and the stand-in that they rest on."""

    place: str
    stand_in: str
    rows: dict[str, dict[str, pd.Series]] = field(default_factory=dict)

    @property
    def columns(self) -> list[str]:
        """The columns that any row has."""
        return list(dict.fromkeys(column for cells in self.rows.values() for column in cells))


@dataclass(frozen=True)
class Section:
    """One study as the templates see it."""

    key: str
    paper: Paper | None
    story: Story
    results: Results[Any]
    claims: pd.DataFrame
    makers: dict[str, list[str]]

    @property
    def main(self) -> pd.DataFrame:
        """The claims that are the paper's conclusions."""
        return self.claims[self.claims["main"]]

    def counts(self, main: bool) -> dict[str, int]:
        """The verdicts on the main claims, or on the rest."""
        return tally(self.claims[self.claims["main"] == main])

    def names(self, suffix: str) -> list[str]:
        """The stems of the study's tables or figures."""
        return [name for name, path in self.results.paths.items() if path.suffix == suffix]

    def caption(self, name: str) -> str:
        """The sentence that goes with a file, if it has one."""
        path = WORKFLOW / "captions" / self.key / f"{name}.rst"
        return path.read_text(encoding="utf-8").strip() if path.is_file() else ""

    def plain_figures(self) -> list[str]:
        """The figures that no point of the audit shows."""
        shown = {point.figure for point in self.story.audit}
        return sorted(
            (
                name
                for name in self.names(".png")
                if name not in shown and not name.endswith("_simulated")
            ),
            key=lambda n: not n.startswith("figure"),
        )

    def picker(self) -> dict[str, list[str]]:
        """The levels of each choice in the study's multiverse."""
        table = self.results["multiverse"]
        return {name: list(table[name].unique()) for name in table.drop(columns=OUTCOME_COLUMNS)}

    def grids(self) -> list[Grid]:
        """The paper's printed tables that were tested, each cell with its judged claim."""
        judged = self.claims.set_index("id")
        grids: dict[str, Grid] = {}
        for claim in self.paper.claims if self.paper else ():
            row = judged.loc[f"{self.key}.{claim.id}"]
            if claim.cell and row["obtained"]:
                name, label, column = claim.cell
                stand_in = row["data"] if claim.basis == "stand-in" else ""
                grid = grids.setdefault(name, Grid(claim.place, stand_in))
                grid.rows.setdefault(label, {})[column] = row
        return list(grids.values())

    def settings_text(self) -> str:
        """The study's section of the configuration."""
        return as_yaml(self.results.settings)

    def code_of(self, name: str) -> list[Code]:
        """The function that made a table, and then those that made what it was made from."""
        return [Code.of(maker) for maker in self.makers[f"results/{self.key}/{name}.csv"]]

    def library(self) -> list[Code]:
        """The shared modules that hold the study's definitions."""
        return [Code.of(module) for module in self.story.library]


def write_pages(
    result_paths: list[Path],
    papers: list[Path],
    measurements: list[Path],
    settings: Plain,
    makers: dict[str, list[str]],
) -> Outputs:
    """Both pages. `makers` has the functions behind each result."""
    top = {path.stem: path for path in result_paths if path.parent.name not in study_keys()}
    claims = read_table(top["claims"]).fillna("")
    by_study = {paper.study: paper for paper in map(read_paper, papers)}
    sections = []
    for key in study_keys():
        paths, paper = {p.stem: p for p in result_paths if p.parent.name == key}, by_study.get(key)
        own = msgspec.convert(settings[key], settings_of(key))
        judged = claims[claims["study"] == key]
        verdicts = dict(
            zip(judged["id"].str.removeprefix(f"{key}."), judged["verdict"], strict=True)
        )
        results = Results(
            paths, own, settings["alpha"], paper.published_values() if paper else {}, verdicts
        )
        story = part_of(key, "story").tell(results)
        sections.append(Section(key, paper, story, results, judged, makers))

    states, catalogue = dataset_states(measurements), read_catalogue()
    shared = {"sections": sections, "notices": notices(states), "verdicts": VERDICTS}
    page = render(
        "report.html",
        **shared,
        consistency=read_table(top["consistency"]),
        settings=settings,
        settings_text=as_yaml(settings),
        states=states,
        catalogue=catalogue,
        versions={"tachogram": __version__, "Python": platform.python_version()}
        | {name: version(name) for name in ("snakemake", *LIBRARIES)},
    )
    return {"page": page, "readme": render("README.md", **shared)}
