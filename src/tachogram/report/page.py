"""Assemble results/report.html and results/README.md."""

import platform
from dataclasses import dataclass
from importlib.metadata import version
from pathlib import Path

import pandas as pd

from tachogram import __version__
from tachogram.arrays import Settings
from tachogram.io.measurements import Measurements
from tachogram.pipeline.bundle import PACKAGE, SHOWN_PACKAGES, WORKFLOW
from tachogram.pipeline.catalogue import read_catalogue
from tachogram.pipeline.files import load
from tachogram.pipeline.fingerprint import closure, library_versions, source_file
from tachogram.report.claims import Paper, read_paper
from tachogram.report.html import as_yaml, render
from tachogram.report.judging import dataset_states, tally
from tachogram.report.notices import changed_files, notices
from tachogram.report.stories import (
    aci,
    across_papers,
    long_term_hrv,
    polar_rsa,
    qt_variability,
    trimmed_rmssd,
)
from tachogram.report.story import Results, Story
from tachogram.report.verdicts import VERDICTS

STORIES = {
    module.__name__.rpartition(".")[2]: module.tell
    for module in (long_term_hrv, aci, trimmed_rmssd, qt_variability, polar_rsa, across_papers)
}


@dataclass(frozen=True)
class Section:
    """One study as the templates see it."""

    key: str
    paper: Paper | None
    story: Story
    results: Results
    claims: pd.DataFrame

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
            (name for name in self.names(".png") if name not in shown),
            key=lambda n: not n.startswith("figure"),
        )

    def grids(self) -> list[Settings]:
        """The paper's printed tables that were tested, each cell with its judged claim."""
        judged, grids = self.claims.set_index("id"), {}  # type: ignore[var-annotated]
        for claim in self.paper.claims if self.paper else ():
            row = judged.loc[f"{self.key}.{claim.id}"]
            if claim.cell and row["obtained"]:
                name, label, column = claim.cell
                grid = grids.setdefault(name, {"place": claim.place, "rows": {}, "columns": {}})
                grid["stand_in"] = row["data"] if claim.basis == "stand-in" else ""
                grid["columns"][column] = None
                grid["rows"].setdefault(label, {})[column] = row
        return list(grids.values())

    def settings_text(self) -> str:
        """The study's section of the configuration."""
        return as_yaml(self.results.settings)

    def modules(self) -> list[str]:
        """The study's own code, and the library code that it rests on."""
        own = [
            f"tachogram.studies.{self.key}.{p.stem}"
            for p in (PACKAGE / "studies" / self.key).glob("[!_]*.py")
        ]
        used = closure(*own)
        return sorted(own) + [name for name in used if name.split(".")[1] in SHOWN_PACKAGES]


def write_pages(
    result_paths: list[Path],
    papers: list[Path],
    measurements: list[Measurements],
    settings: Settings,
) -> dict[str, str]:
    """Both pages."""
    top = {path.stem: path for path in result_paths if path.parent.name not in STORIES}
    claims = load(top["claims"]).fillna("")
    by_study = {paper.study: paper for paper in map(read_paper, papers)}
    sections = []
    for key, tell in STORIES.items():
        paths = {p.stem: p for p in result_paths if p.parent.name == key}
        paper = by_study.get(key)
        results = Results(
            paths, settings[key], settings["alpha"], paper.published_values() if paper else {}
        )
        sections.append(Section(key, paper, tell(results), results, claims[claims["study"] == key]))
    states = dataset_states(measurements)
    modules = dict.fromkeys(name for section in sections for name in section.modules())
    shared = {"sections": sections, "notices": notices(states), "verdicts": VERDICTS}
    page = render(
        "report.html",
        **shared,
        consistency=load(top["consistency"]),
        settings=settings,
        settings_text=as_yaml(settings),
        inputs=_inputs(states),
        versions={"tachogram": __version__, "Python": platform.python_version()}
        | {"snakemake": version("snakemake")}
        | library_versions(),
        code={name: source_file(name).read_text(encoding="utf-8") for name in modules},
    )
    return {"page": page, "readme": render("README.md", **shared)}


def _inputs(states: dict[str, Settings]) -> list[Settings]:
    catalogue = read_catalogue()
    return [
        {"dataset": catalogue[name], "state": state["state"], "hashes": state.get("hashes", {})}
        | {"sources": state.get("sources", []), "changed": changed_files(state)}
        | {"home": catalogue[name].addresses("")[-1]}
        for name, state in states.items()
    ]
