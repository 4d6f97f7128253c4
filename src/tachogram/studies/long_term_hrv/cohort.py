"""Table II and the classifier on a user's healthy and ill subjects."""

import numpy as np
import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.findings import Finding, from_table, mean_and_sd, proportion
from tachogram.formats.readers.wfdb_records import read_subject
from tachogram.notices.notice import notice
from tachogram.stats.delong import delong_p
from tachogram.stats.discriminant import bayes_threshold
from tachogram.stats.resampling import jackknife_interval
from tachogram.studies.extension import Extension, MeasuredCohort, Member, beside_published
from tachogram.studies.long_term_hrv.figures import draw
from tachogram.studies.long_term_hrv.groups import (
    GROUP_NAMES,
    MEASURES,
    split,
    stem,
    with_exclusions,
)
from tachogram.studies.long_term_hrv.measure import COLUMNS, nn_series, record_row
from tachogram.studies.long_term_hrv.settings import ROLES, StudySettings
from tachogram.studies.long_term_hrv.tables import at_threshold, papers_tables

SHORTEST_DAY_H = 16
CAPTIONS = {
    "figure_1": "SDNN and SDANN of each subject, beside the published mean and standard deviation.",
    "figure_2": "Normal densities of SDNN, with the threshold fitted here and the published one.",
}


def measure(member: Member, settings: StudySettings) -> Outputs:
    """By the paper's rejection where beats have labels, and otherwise by the cohort's."""
    marks, path = member.marks, member.source.path
    by_label = marks is not None and bool(np.any(marks.labels != "N"))
    series = nn_series(marks, settings.measurement) if marks and by_label else member.beats.series
    has_header = marks is not None and path.with_suffix(".hea").is_file()
    age_years, sex = read_subject(path) if has_header else (np.nan, "unknown")
    row = record_row(member.record, series, age_years, sex, settings.measurement)
    return {"records.csv": pd.DataFrame([row], columns=COLUMNS).assign(by_label=by_label)}


def analyse(cohort: MeasuredCohort[StudySettings]) -> Extension:
    """A subject with several included records counts once, with their mean."""
    statistics, published = cohort.settings.statistics, cohort.published
    measured = cohort.table("records")
    records = with_exclusions(
        measured.assign(dataset=measured["role"]), statistics.max_rejected_pct
    )
    problems = measured["problem"].dropna().loc[lambda texts: texts != ""]
    why = f"over {statistics.max_rejected_pct:g} % of intervals are rejected"
    why = f"a record {problems.mode().iloc[0]}" if len(problems) else why
    cohort.require(records[records["included"]], ROLES[0], why=why)
    best = records[
        records["included"] == records.groupby(["role", "subject"])["included"].transform("max")
    ]
    grouped = best.groupby(["role", "subject"], sort=False)
    subjects = grouped.first()
    subjects.update(grouped[["mean_nn_ms", *MEASURES]].mean())
    subjects = subjects.reset_index()

    tables = papers_tables(subjects, statistics, cohort.alpha)
    table_2, names = (
        tables["table_2"],
        dict(zip(GROUP_NAMES, map(cohort.names.get, ROLES[0]), strict=True)),
    )
    scores = at_threshold(subjects, statistics.threshold_ms)
    files: Outputs = {
        "records.csv": records.drop(columns="dataset"),
        "exclusions.csv": records.loc[~records["included"], list(tables["exclusions"])],
        "cohort.csv": tables["cohort"],
        "table_2.csv": beside_published(
            table_2, [f"table_2.{stem(c)}" for c in table_2.index], published
        ),
        "classifier.csv": beside_published(tables["classifier"], ["classifier.sdnn"], published),
        "unseen.csv": scores.assign(dataset=scores["dataset"].map(cohort.names)),
    }
    figures = draw(subjects, tables["classifier"], published, {g: str(n) for g, n in names.items()})
    notices = [*cohort.overlap(*ROLES[0])]
    if short := int((records["duration_h"] < SHORTEST_DAY_H).sum()):
        notices.append(notice("paper_records_short", count=short, needed=f"{SHORTEST_DAY_H} h"))
    if unlabelled := int((~records["by_label"]).sum()):
        notices.append(notice("paper_records_unlabelled", count=unlabelled))
    if excluded := int((~records["included"]).sum()):
        notices.append(notice("paper_records_excluded", count=excluded))
    findings = _findings(subjects, tables, scores, cohort.alpha)
    return Extension(
        files | {f"{name}.png": one for name, one in figures.items()}, findings, notices, CAPTIONS
    )


def _findings(
    subjects: pd.DataFrame, tables: dict[str, pd.DataFrame], scores: pd.DataFrame, alpha: float
) -> list[Finding]:
    """Sensitivity and specificity are those of the published threshold, not a refitted one."""
    table_2, sdnn_ms = tables["table_2"], split(subjects, "sdnn_ms")
    findings = [one for one in from_table(tables["findings"]) if one.id.startswith("table_2.")]
    for column in MEASURES:
        for group, values in zip(GROUP_NAMES, split(subjects, column), strict=True):
            cell = f"table_2.{stem(column)}.{group}"
            findings += mean_and_sd(f"{cell}_mean", f"{cell}_sd", values)
    first = table_2.index[0]
    undecided = ""
    if first != "sdnn_ms" and delong_p(split(subjects, first), sdnn_ms) >= alpha:
        undecided = "another measure ranks first, but not significantly above SDNN (DeLong's test)"
    findings.append(Finding("best_measure", detail=MEASURES[first], undecided=undecided))
    for row in scores.itertuples():
        right = row.below if row.rate == "sensitivity" else row.included - row.below
        findings.append(proportion(f"classifier.sdnn.{row.rate}_pct", right, row.included))
    if min(map(len, sdnn_ms)) > 2:
        low, high = jackknife_interval(bayes_threshold, *sdnn_ms)
        findings.append(
            Finding(
                "classifier.sdnn.threshold_ms",
                bayes_threshold(*sdnn_ms),
                low=low,
                high=high,
                subjects=sum(map(len, sdnn_ms)),
            )
        )
    return findings
