"""Table II and the saturation of pNN50, in a user's records."""

from collections.abc import Iterator

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.findings import Finding, by_majority
from tachogram.errors import TachogramError
from tachogram.notices.notice import Notice, notice
from tachogram.series.intervals import Reason
from tachogram.studies.extension import Extension, MeasuredCohort, Member
from tachogram.studies.trimmed_rmssd.cleaning import Record, beat_intervals_ms
from tachogram.studies.trimmed_rmssd.figures import errors_by_index
from tachogram.studies.trimmed_rmssd.findings import (
    by_record,
    exercise_findings,
    mostly_high,
)
from tachogram.studies.trimmed_rmssd.measure import moving_windows, saturation
from tachogram.studies.trimmed_rmssd.moving import moving_figure
from tachogram.studies.trimmed_rmssd.panel import UNTRIMMED, index_label, index_name
from tachogram.studies.trimmed_rmssd.settings import StudySettings
from tachogram.studies.trimmed_rmssd.tables import papers_tables

UNCLEAN_RATIO = 1.3
CAPTIONS = {
    "figure_2": "One record, with pNN50 and the most trimmed index in a moving window.",
    "errors": "The mean error that artefacts cause in each subject, beside the paper's 18 records.",
}


def measure(member: Member, settings: StudySettings) -> Outputs:
    """Nothing is rejected beforehand, since the artefacts are what is measured."""
    how, series, name = (
        settings.measurement,
        member.every_interval(),
        index_name(max(settings.index.trims_pct)),
    )
    rr_ms = series.rr_ms[series.reasons != Reason.GAP]
    rr_ms = beat_intervals_ms(member.marks, how.intervals_from) if member.marks else rr_ms
    if len(series) < how.moving_window_beats:
        raise TachogramError(f"{member.source.path}: has under {how.moving_window_beats} intervals")
    windows = moving_windows(series, how.moving_window_beats, settings.index)
    facts = {"intervals": len(rr_ms), "nn_sdsd_ms": member.beats.series.differences_ms().std()}
    facts["marks_as_beats"] = bool(member.marks) and how.intervals_from == "any_annotation"
    row = {"record": member.record, **saturation(windows, name), **facts}
    files: Outputs = {"saturation.csv": pd.DataFrame([row])}
    if len(rr_ms) >= how.segment_beats:
        errors = Record(rr_ms, how, settings.index).errors(how)
        files["errors.csv"] = errors.reset_index(names="index").assign(record=member.record)
    if member.is_example:
        files["figure_2.png"] = moving_figure(member.record, series, windows, name)
    return files


def analyse(cohort: MeasuredCohort[StudySettings]) -> Extension:
    """Table II has the records in any role but `exercise`, and the claims count subjects."""
    moving, errors = cohort.table("saturation"), cohort.table("errors")
    errors = errors[errors["role"] != "exercise"].drop_duplicates(
        list(errors.columns.intersection(["record", "index"]))
    )
    beats = cohort.settings.measurement.segment_beats
    is_long = moving["intervals"] >= beats
    athletes = (
        moving[is_long & (moving["role"] == "exercise")]
        .groupby("subject")[["trimmed_spread"]]
        .mean()
    )
    files: Outputs = {"saturation.csv": moving, **cohort.figures}
    findings, notices = exercise_findings(athletes), []
    if short := moving.loc[~is_long, "record"].nunique():
        notices.append(notice("paper_records_too_short", count=short, needed=beats))
    if len(errors):
        tables = papers_tables(errors.drop(columns=["subject", "visit", "role"]))
        means = (
            errors.groupby(["subject", "index"], sort=False).mean(numeric_only=True).reset_index()
        )
        subjects = means.rename(columns={"subject": "record"})
        files |= {f"{name}.csv": table for name, table in tables.items()}
        files["errors.png"] = errors_by_index(subjects, cohort.published)
        findings += _findings(subjects)
        notices += _on_cleaning(errors[errors["index"] == UNTRIMMED], moving)
        notices.append(notice("paper_clean_subjects_ignored"))
    return Extension(files, findings, notices, CAPTIONS)


def _on_cleaning(errors: pd.DataFrame, records: pd.DataFrame) -> Iterator[Notice]:
    """The steps that match the paper's Table II are not ones that anyone would recommend."""
    both = errors.merge(records.drop_duplicates("record"), on="record")
    if both["marks_as_beats"].any():
        yield notice("paper_marks_as_beats")
    if len(unclean := both[both["clean_mean"] > UNCLEAN_RATIO * both["nn_sdsd_ms"]]):
        first = str(unclean["record"].iloc[0])
        yield notice("paper_cleaning_incomplete", count=len(unclean), total=len(both), record=first)


def _findings(subjects: pd.DataFrame) -> list[Finding]:
    errors, findings = by_record(subjects, "error_mean_pct"), []
    for better, worse in (("rmssd_1", UNTRIMMED), ("rmssd_5", "pnn50"), ("pnn50", UNTRIMMED)):
        if better in errors:
            gaps = (errors[worse] - errors[better])[errors[UNTRIMMED] > 1e-9].dropna()
            detail = f"{index_label(better)} has a smaller error than {index_label(worse)}"
            findings.append(
                by_majority(f"ordering.{better}_beats", int((gaps > 0).sum()), len(gaps), detail)
            )
    correlations = by_record(subjects, "correlation").drop(columns=UNTRIMMED).dropna(how="all")
    return [*findings, mostly_high(correlations)]
