"""Table 2 on a user's ECGs."""

import pandas as pd

from tachogram.analysis.beats import SignalKind
from tachogram.analysis.infer.signals import choose_signal
from tachogram.arrays import Outputs
from tachogram.claims.findings import mean_and_sd
from tachogram.errors import TachogramError
from tachogram.notices.notice import notice
from tachogram.studies.extension import Extension, MeasuredCohort, Member, beside_published
from tachogram.studies.qt_variability.example import example_figures
from tachogram.studies.qt_variability.figures import qtvi_by_group
from tachogram.studies.qt_variability.measure import window_rows
from tachogram.studies.qt_variability.settings import ROLES, StudySettings
from tachogram.studies.qt_variability.tables import (
    GROUP_NAMES,
    HRV,
    QTV,
    compare_groups,
    group_findings,
    papers_tables,
)

# The study's tables name the two groups after its stand-ins.
GROUPS = dict(zip(ROLES[0], GROUP_NAMES, strict=True))
CAPTIONS = {
    "strip": "Four beats of one record, with the marks that the chain finds.",
    "series": "Its first window's RR series, and its QT series by both methods.",
    "spectra": "The autoregressive spectra of that window.",
    "poincare": "Each RR interval against the next, and against its QTc.",
    "qtvi": "QTVI of each subject by both methods, beside the paper's groups.",
}


def measure(member: Member, settings: StudySettings) -> Outputs:
    """One row for each window and QT method."""
    beats = member.beats
    if beats.kind is not SignalKind.ECG:
        raise TachogramError(f"{member.source.path}: is not an ECG, so QT cannot be measured")
    rows = window_rows(beats.series, beats.waves.qt_by_method(), settings.indices)
    files: Outputs = {"windows.csv": pd.DataFrame({"record": member.record} | row for row in rows)}
    facts = {"duration_s": beats.series.duration_s, "rate_hz": beats.rate_hz}
    files["lengths.csv"] = pd.DataFrame([{"record": member.record} | facts])
    if member.is_example:
        signal = choose_signal(member.contents, member.source.ecg, member.source.fs)
        unit = "the file's unit"
        files |= example_figures(member.record, signal, beats.waves, settings.indices, unit)
    return files


def analyse(cohort: MeasuredCohort[StudySettings]) -> Extension:
    """The ill take the place of the diabetics with neuropathy. A subject's records are averaged."""
    cohort.require(cohort.table("windows"), ROLES[0])
    tables = papers_tables(cohort.tables["windows"], cohort.settings.statistics)
    records = cohort.members.merge(tables["records"], on="record")
    cohort.require(records, ROLES[0])
    subjects = records.groupby(["role", "subject", "method"])[[*HRV, *QTV]].mean().reset_index()
    subjects["stand_in_group"] = subjects["role"].map(GROUPS)
    table_2 = compare_groups(subjects, cohort.alpha)
    findings = group_findings(table_2)
    for group, rows in subjects[subjects["method"] == "marks"].groupby("stand_in_group"):
        for index in (*HRV, *QTV):
            cell = f"table_2.{index}.{group}"
            findings += mean_and_sd(f"{cell}_mean", f"{cell}_sd", rows[index].dropna().to_numpy())

    table_2 = beside_published(
        table_2, [f"table_2.{index}" for index in table_2["index"]], cohort.published
    )
    for role, group in GROUPS.items():
        table_2.columns = table_2.columns.str.replace(group, role)
    names = {group: cohort.names[role] for role, group in GROUPS.items()}
    files: Outputs = {
        f"{name}.csv": table
        for name, table in (tables | {"records": records, "table_2": table_2}).items()
    }
    files |= {
        **cohort.figures,
        "qtvi.png": qtvi_by_group(subjects, cohort.published, names, "This cohort"),
    }
    notices = [*cohort.overlap(*ROLES[0])]
    lengths, window_s = cohort.table("lengths"), cohort.settings.indices.window_s
    if short := int((lengths["duration_s"] < 0.9 * window_s).sum()):
        notices.append(notice("paper_records_short", count=short, needed=f"{window_s:g} s"))
    rates_hz = lengths.groupby("role")["rate_hz"].median()
    if rates_hz.max() > 1.2 * rates_hz.min():
        rates = [f"{cohort.names[role]} {hz:.0f} Hz" for role, hz in rates_hz.items()]
        notices.append(notice("paper_rates_differ", rates=rates))
    if excluded := tables["windows"]["record"].nunique() - records["record"].nunique():
        notices.append(notice("paper_records_excluded", count=excluded))
    return Extension(files, findings, notices, CAPTIONS)
