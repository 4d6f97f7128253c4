"""The report of a user's cohort."""

import shlex
from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram import __version__
from tachogram.analysis.names import axis_label
from tachogram.cohorts import figures
from tachogram.cohorts.analyse import Analysis
from tachogram.cohorts.comparison import ALL
from tachogram.cohorts.courses import courses
from tachogram.cohorts.gather import LABELS, Cohort
from tachogram.cohorts.models import EXPLORATORY
from tachogram.cohorts.plan import Plan
from tachogram.cohorts.record_pages import FOLDER, file_stem
from tachogram.pages.html import as_yaml, number, render
from tachogram.plots.png import render_png
from tachogram.plots.polar import visits_figure
from tachogram.settings.loading import as_plain
from tachogram.settings.run import CohortSettings

KEY_INDICES = [
    "mean_nn_ms",
    "sdnn_ms",
    "rmssd_ms",
    "qtvi",
    "rsa_amplitude_ms",
    "lf_ms2",
    "hf_ms2",
    "dfa_alpha1",
    "sample_entropy",
    "aci",
]
# Beyond these a page is no longer read, and the files beside it have everything.
MOST_ROWS, MOST_FIGURES, MOST_CONTRASTS, MOST_LEVELS, MOST_PAIRS = 500, 24, 4, 12, 12


class PairView(NamedTuple):
    """Two levels, or all together, as the page shows them."""

    title: str
    second: str
    test: str
    tests: pd.DataFrame
    models: pd.DataFrame


def _shown(table: pd.DataFrame, settings: CohortSettings) -> list[str]:
    shown = list(settings.statistics.indices) or [name for name in KEY_INDICES if name in table]
    return [name for name in shown if table[name].notna().mean() > 0.25][:8]


def cohort_figures(
    cohort: Cohort, analysis: Analysis, settings: CohortSettings
) -> dict[str, Figure]:
    """The figures by the names of their files, which hold none of the user's text."""
    table, design, shown = analysis.included, analysis.model.design, _shown(cohort.table, settings)
    drawn = {}
    if design.levels and analysis.primary and len(table):
        drawn["primary"] = figures.cell_means(table, design, analysis.primary[:8])
    if len(hours := cohort.hours[cohort.hours["record"].isin(table["record"])]):
        drawn["hourly"] = figures.hourly_profiles(
            design.with_people(hours), settings.design.night_hours
        )
    for count, contrast in enumerate(analysis.contrasts[:MOST_CONTRASTS], 1):
        if shown and len(contrast.levels) <= MOST_LEVELS:
            drawn[f"distributions_{count}"] = figures.distributions(contrast, shown)
    pairs = analysis.classification.groupby(["factor", "within", "first", "second"], sort=False)
    for count, (_, rows) in enumerate(islice(pairs, 2), 1):
        drawn[f"roc_{count}"] = figures.roc_curves(rows, analysis.scores, shown)
    if len(analysis.rsa_pairs):
        subjects = analysis.rsa_pairs.groupby(["subject", "first", "second"], sort=False)
        for count, (key, rows) in enumerate(islice(subjects, MOST_FIGURES), 1):
            drawn[f"rsa_{count}"] = visits_figure(rows, f"Subject {key[0]}")
    return drawn


def cohort_page(
    cohort: Cohort,
    analysis: Analysis,
    plan: Plan,
    settings: CohortSettings,
    characteristics: pd.DataFrame,
    drawn: dict[str, Figure],
    methods: str,
) -> str:
    """One self-contained page."""
    table, shown, models = cohort.table, _shown(cohort.table, settings), analysis.models
    described = [
        "n_intervals",
        "duration_s",
        "rejected_pct",
        "n_edits",
        "rhythm",
        "excluded",
        "doubtful",
        *shown[:3],
        "notes",
    ]
    rejected = (
        table.groupby("group", sort=False)
        .sum(numeric_only=True)
        .filter(regex="^n_(intervals|rejected|gaps|edits)")
    )
    # Those that need a look come first.
    listed = table.sort_values(["doubtful", "excluded"], ascending=False, kind="stable")[:MOST_ROWS]
    return render(
        "cohort.html",
        sheet=plan.sheet,
        papers=list(plan.papers),
        cohort=cohort,
        analysis=analysis,
        cautions=[*plan.notes, *analysis.cautions],
        settings=as_plain(settings),
        settings_text=as_yaml(settings),
        version=__version__,
        most_rows=MOST_ROWS,
        design=analysis.model.design.sentence(analysis.included),
        characteristics=characteristics,
        methods=methods,
        pictures={name: render_png(figure) for name, figure in drawn.items()},
        terms=_terms(models[models["role"] != EXPLORATORY], settings.alpha),
        daily_terms=_terms(analysis.circadian.models, settings.alpha),
        exploratory=_estimates(models[models["role"] == EXPLORATORY].head(MOST_ROWS), ["term"]),
        pairs=list(islice(_pairs(analysis), MOST_PAIRS)),
        records=listed[[name for name in LABELS if table[name].any()] + described],
        links={
            name: f"{FOLDER}/{file_stem(name)}.html" if cohort.pages else "#pages"
            for name in listed["record"]
        },
        sheet_word=shlex.quote(plan.sheet_path),
        rejected=rejected.rename(columns=lambda name: name.removeprefix("n_")).reset_index(),
        courses=list(courses(analysis.model.design.with_people(table), plan.visits, shown[:5])),
        course_labels=[axis_label(name) for name in shown[:5]],
    )


def _interval(rows: pd.DataFrame, name: str) -> list[str]:
    columns = (rows[name], rows[f"{name}_low"], rows[f"{name}_high"])
    return [
        f"{number(value)} ({number(low)} to {number(high)})" if np.isfinite(low) else number(value)
        for value, low, high in zip(*(column.astype(float) for column in columns), strict=True)
    ]


def _estimates(rows: pd.DataFrame, more: list[str]) -> pd.DataFrame:
    """Rows of models.csv, to be read by a person."""
    sign = rows["scale"].map({"ratio": "× "}).fillna("")
    values = _interval(
        rows.rename(columns={"low": "estimate_low", "high": "estimate_high"}), "estimate"
    )
    tests = [
        f"t({number(round(r.df, 1))}) = {r.statistic:.2f}"
        if r.df_numerator == 1
        else f"F({r.df_numerator}, {number(round(r.df, 1))}) = {r.statistic:.2f}"
        for r in rows.itertuples()
    ]
    view = rows[["name", *more, "contrast"]].rename(columns={"name": "index"})
    view["estimate (95 % interval)"] = (sign + pd.Series(values, rows.index, dtype=str)).where(
        rows["estimate"].notna(), ""
    )
    view["test"] = pd.Series(tests, rows.index, dtype=str).where(
        rows["p_value"].notna(), "too few subjects"
    )
    view[["p", "corrected p", "subjects", "records"]] = rows[
        ["p_value", "p_corrected", "n_subjects", "n_records"]
    ]
    return view.dropna(axis=1, how="all")


def _terms(models: pd.DataFrame, alpha: float) -> list[tuple[str, list[str], pd.DataFrame]]:
    """Each term, the indices that differ by it, and its table with any joint tests first."""
    return [
        (
            str(term),
            list(dict.fromkeys(rows.loc[rows["p_corrected"] < alpha, "name"])),
            _estimates(
                rows.sort_values("df_numerator", ascending=False, kind="stable").head(MOST_ROWS), []
            ),
        )
        for term, rows in models.groupby("term", sort=False)
    ]


def _pairs(analysis: Analysis) -> Iterator[PairView]:
    keys = ["factor", "within", "first", "second"]
    fitted = dict(list(analysis.classification.groupby(keys)))
    for (factor, within, first, second), rows in analysis.comparison.groupby(keys, sort=False):
        rows = rows.sort_values("p_value", kind="stable")
        view = pd.DataFrame({"index": rows["index"].map(axis_label)})
        for side, name in (("first", first), ("second", second))[: 2 * (first != ALL)]:
            quartiles = rows.rename(
                columns={f"q1_{side}": f"median_{side}_low", f"q3_{side}": f"median_{side}_high"}
            )
            view[f"{name}: median (quartiles)"] = _interval(quartiles, f"median_{side}")
            view[f"{name}: n"] = rows[f"n_{side}"]
        view["n"] = rows["n_first"].where(rows["first"] == ALL)
        view["Hedges' g"] = _interval(rows, "hedges_g")
        view = view.join(
            rows[["statistic", "df", "p_value", "p_corrected", "adjusted_p_corrected"]]
        )
        view["adjusted n"] = rows["adjusted_n_first"] + rows["adjusted_n_second"]
        models = fitted.get((factor, within, first, second), analysis.classification[:0])
        models = models.sort_values("cv_auc", ascending=False, kind="stable")
        scored = pd.DataFrame(
            {"index": models["index"].map(axis_label), f"{second} is": models["second_is"]}
        )
        scored = scored.assign(threshold=models["threshold"], auc=_interval(models, "auc"))
        title = f"All {factor}s" if first == ALL else f"{second} against {first}"
        yield PairView(
            title + f", within {within}" * bool(within),
            second,
            rows["test"].iloc[0],
            view.replace("", np.nan).dropna(axis=1, how="all"),
            scored.join(models.filter(like="cv_")),
        )
