"""Which figures a cohort gets."""

from collections.abc import Callable, Iterator
from functools import partial
from itertools import islice

import pandas as pd
from matplotlib.figure import Figure

from tachogram.cohorts.report import figures, study_figures
from tachogram.cohorts.run.gather import Cohort
from tachogram.cohorts.statistics.analyse import Analysis
from tachogram.plots.polar import visits_figure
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
Drawing = Callable[[], Figure]
MOST_COURSES = 60
MOST_FIGURES, MOST_CONTRASTS, MOST_LEVELS, MOST_PANELS = 24, 4, 12, 8


def shown_indices(table: pd.DataFrame, settings: CohortSettings) -> list[str]:
    """The indices of the figures that are not about the primary ones alone."""
    shown = list(settings.statistics.indices) or [name for name in KEY_INDICES if name in table]
    return [name for name in shown if table[name].notna().mean() > 0.25][:8]


def cohort_figures(
    cohort: Cohort, analysis: Analysis, settings: CohortSettings
) -> dict[str, Drawing]:
    """What draws each figure, by the names of their files, which hold none of the user's text."""
    table, design, shown = (
        analysis.included,
        analysis.model.design,
        shown_indices(cohort.table, settings),
    )
    simple, drawn = analysis.simple, dict(_of_the_question(analysis))
    if design.levels and not analysis.agreement and (present := _present(table, analysis.primary)):
        drawn["primary"] = partial(figures.cell_means, table, design, present)
    if len(hours := cohort.hours[cohort.hours["record"].isin(table["record"])]):
        drawn["hourly"] = partial(
            figures.hourly_profiles, design.with_people(hours), settings.design.night_hours
        )
    if analysis.course.query("n_subjects > 1")["time_s"].nunique() > 1:
        drawn["course"] = partial(study_figures.mean_courses, analysis.course)
    for count, contrast in enumerate(simple.contrasts[:MOST_CONTRASTS], 1):
        if shown and len(contrast.levels) <= MOST_LEVELS:
            drawn[f"distributions_{count}"] = partial(figures.distributions, contrast, shown)
    pairs = simple.classification.groupby(["factor", "within", "first", "second"], sort=False)
    for count, (_, rows) in enumerate(islice(pairs, 2), 1):
        drawn[f"roc_{count}"] = partial(figures.roc_curves, rows, simple.scores, shown)
    if len(simple.rsa_pairs):
        subjects = simple.rsa_pairs.groupby(["subject", "first", "second"], sort=False)
        for count, (key, rows) in enumerate(islice(subjects, MOST_FIGURES), 1):
            drawn[f"rsa_{count}"] = partial(visits_figure, rows, f"Subject {key[0]}")
    return drawn


def _present(table: pd.DataFrame, indices: list[str]) -> list[str]:
    return [index for index in indices if table[index].notna().any()][:MOST_PANELS]


def _of_the_question(analysis: Analysis) -> Iterator[tuple[str, Drawing]]:
    table, predictor = analysis.included, analysis.model.predictor
    if predictor and (present := _present(table, analysis.primary)):
        yield "predictor", partial(study_figures.against_predictor, table, predictor, present)
    if (
        (found := analysis.prognosis)
        and found.time
        and (present := _present(found.subjects, analysis.primary))
    ):
        yield "survival", partial(study_figures.survival_curves, found, present)
    if agreed := analysis.agreement:
        for count, pairs in enumerate(agreed.pairs[:MOST_FIGURES], 1):
            own = agreed.table[
                (agreed.table["compared"] == pairs.compared)
                & (agreed.table["within"] == pairs.within)
            ]
            if present := [index for index in analysis.primary if index in set(own["index"])][
                :MOST_PANELS
            ]:
                yield (
                    f"agreement_{count}",
                    partial(study_figures.bland_altman_plots, agreed, pairs, present),
                )
    courses = analysis.monitoring.groupby(["subject", "condition"], sort=False)
    for count, (key, days) in enumerate(islice(courses, MOST_COURSES), 1):
        yield (
            f"monitoring_{count}",
            partial(study_figures.daily_course, days, ", ".join(filter(None, key))),
        )
