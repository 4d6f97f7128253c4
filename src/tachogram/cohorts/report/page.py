"""The report of a user's cohort."""

import shlex
from dataclasses import dataclass

import pandas as pd

from tachogram import __version__
from tachogram.analysis.names import REASONS, axis_label, rhythm_text
from tachogram.cohorts.report import page_tables
from tachogram.cohorts.report.courses import courses
from tachogram.cohorts.report.gallery import shown_indices
from tachogram.cohorts.report.notices import cohort_messages, counted
from tachogram.cohorts.report.page_tables import MOST_ROWS
from tachogram.cohorts.report.record_pages import FOLDER, file_stem
from tachogram.cohorts.run.gather import LABELS, Cohort
from tachogram.cohorts.run.plan import Plan
from tachogram.cohorts.statistics.analyse import Analysis
from tachogram.cohorts.statistics.fits import PRIMARY
from tachogram.formats.export.manuscript import ManuscriptTable
from tachogram.pages.html import as_yaml, render
from tachogram.pages.journal import p_text
from tachogram.series.intervals import Reason
from tachogram.settings.run import CohortSettings

RECORD_TITLES = {
    "n_intervals": "Intervals",
    "duration_s": "Length (s)",
    "rejected_pct": "Rejected (%)",
    "rhythm": "Rhythm",
    "excluded": "Excluded",
    "doubtful": "Doubtful",
}
RSA_TITLES = {
    "mean_rr_differs_pct": "Mean RR (%)",
    "amplitude_differs_pct": "Amplitude (%)",
    "phase_differs_pct": "Phase (%)",
    "block_mean_differs_pct": "Mean RR, block test (%)",
    "block_cosine_differs_pct": "Amplitude or phase, block test (%)",
}
COSINOR_TITLES = {"n_subjects": "Subjects", "acrophase_h": "Acrophase (h)", "p_value": "p"}


@dataclass(frozen=True)
class Parts:
    """What the page shares with the files beside it."""

    answer: list[str]
    main_table: ManuscriptTable
    methods: list[str]
    flow: pd.DataFrame
    characteristics: pd.DataFrame
    pictures: dict[str, bytes]


def cohort_page(
    cohort: Cohort, analysis: Analysis, plan: Plan, settings: CohortSettings, parts: Parts
) -> str:
    """One self-contained page, which opens with the answer."""
    table, shown, alpha = cohort.table, shown_indices(cohort.table, settings), settings.alpha
    design, records = analysis.model.design, _records(cohort, shown[:3])
    exploratory = [
        (fit, e) for fit in analysis.fits if fit.index not in analysis.primary for e in fit.effects
    ]
    cosinors = analysis.circadian.groups
    return render(
        "cohort.html",
        sheet=plan.sheet,
        sheet_word=shlex.quote(plan.sheet_path),
        papers=list(plan.papers),
        cohort=cohort,
        analysis=analysis,
        parts=parts,
        pictures=parts.pictures,
        design=analysis.description(),
        messages=cohort_messages([*plan.notices, *analysis.notices]),
        counted=counted(cohort.record_notices),
        terms=page_tables.term_tables(analysis.primary_fits, alpha),
        second=page_tables.second_analysis(
            analysis.models[: None if analysis.adjustment.second else 0], alpha
        ),
        means=page_tables.marginal_means(analysis.primary_fits),
        exploratory=page_tables.effect_table(exploratory, alpha),
        outcomes=_by_role(analysis, alpha),
        daily_terms=page_tables.term_tables(analysis.circadian.fits, alpha),
        cosinors=_titled(
            cosinors.assign(p_value=cosinors["p_value"].map(p_text)) if len(cosinors) else cosinors,
            COSINOR_TITLES,
        ),
        pairs=list(page_tables.pair_views(analysis.simple, alpha)),
        rsa=_titled(analysis.simple.rsa_summary.head(MOST_ROWS), RSA_TITLES),
        flow=_titled(parts.flow, {}),
        records=records,
        links={
            name: f"{FOLDER}/{file_stem(name)}.html" if cohort.pages else "#pages"
            for name in records["Record"]
        },
        rejected=_rejected(table),
        courses=[]
        if len(analysis.monitoring)
        else list(courses(design.with_people(table), plan.visits, shown[:5])),
        course_labels=[axis_label(name) for name in shown[:5]],
        most_rows=MOST_ROWS,
        settings_text=as_yaml(settings),
        version=__version__,
    )


def _titled(table: pd.DataFrame, titles: dict[str, str]) -> pd.DataFrame:
    return table.rename(columns=lambda name: titles.get(name) or name.capitalize())


def _by_role(analysis: Analysis, alpha: float) -> list[pd.DataFrame]:
    """The primary and the exploratory rows of the prognosis or the agreement."""
    if not (study := analysis.prognosis or analysis.agreement):
        return []
    halves = (study.table[(study.table["role"] == PRIMARY) == is_main] for is_main in (True, False))
    if analysis.prognosis:
        return [page_tables.outcome_table(rows, alpha) for rows in halves]
    return [page_tables.agreement_table(rows.head(MOST_ROWS)) for rows in halves]


def _records(cohort: Cohort, indices: list[str]) -> pd.DataFrame:
    """Those that need a look come first."""
    table = cohort.table
    rows = table.sort_values(["doubtful", "excluded"], ascending=False, kind="stable")[:MOST_ROWS]
    rhythms = zip(rows["rhythm"], rows["record"], strict=True)
    rows = rows.assign(
        rhythm=[rhythm_text(one, cohort.record_notices[name]) for one, name in rhythms]
    )
    titles = RECORD_TITLES | ({"n_edits": "Corrections"} if table["n_edits"].any() else {})
    titles |= {index: axis_label(index) for index in indices}
    return _titled(rows[[*(name for name in LABELS if table[name].any()), *titles]], titles)


def _rejected(table: pd.DataFrame) -> pd.DataFrame:
    titles = {"n_intervals": "Intervals", "n_gaps": "Gaps"}
    titles |= {
        f"n_rejected_{r.name.lower()}": text.capitalize()
        for r, text in REASONS.items()
        if r is not Reason.GAP
    }
    sums = table.groupby(table["group"].replace("", "All"), sort=False)[list(titles)].sum()
    return _titled(sums.loc[:, sums.any()].reset_index(), titles)
