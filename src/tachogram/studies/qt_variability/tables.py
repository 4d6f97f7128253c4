"""The paper's Table 2, on the stand-in groups."""

import numpy as np
import pandas as pd

from tachogram.arrays import Cells
from tachogram.claims.findings import NOT_SIGNIFICANT, Finding, as_table, cells
from tachogram.datasets.measurements import Measurements
from tachogram.stats.ranks import mann_whitney_p
from tachogram.studies.qt_variability import chain_scores
from tachogram.studies.qt_variability.settings import Statistics

HRV = {"sdnn_ms": "SDNN (ms)", "rmssd_ms": "RMSSD (ms)", "mean_nn_ms": "RR (ms)"}
HRV |= {"lf_hf": "LF/HF of RR", "poincare_r": "ρ of RR"}
QTV = {"qt_ms": "QT (ms)", "qtc_ms": "QTc (ms)", "qtvi": "QTVI"}
QTV |= {"qt_lf_hf": "LF/HF of QT", "rr_qtc_r": "ρ of RR and QTc", "qt_sd_ms": "SD of QT (ms)"}
GROUP_NAMES = {"sinus": "Sinus rhythm", "sudden_death": "Sudden death"}
RHYTHM = ["rejected_pct", "step_pct", "step_correlation"]


def group_of(record: str) -> str:
    """The QT Database's own grouping: sel17152 and the two-digit records are sudden deaths."""
    return "sudden_death" if len(record) == len("sel30") or record == "sel17152" else "sinus"


def tabulate(
    measured: Measurements, scored: Measurements, statistics: Statistics, alpha: float
) -> dict[str, pd.DataFrame]:
    """The tables of the stand-ins, and the findings."""
    windows = measured.table("windows", "window", "method", *RHYTHM, *HRV, *QTV)
    tables = papers_tables(windows.drop(columns="dataset"), statistics)
    records = tables["records"]
    records.insert(1, "stand_in_group", records["record"].map(group_of))
    table_2 = compare_groups(records, alpha).assign(data="stand-in: qtdb")
    by_record = scored.table("chain_records", *chain_scores.COLUMNS).drop(columns="dataset")
    scores = chain_scores.summarise(by_record)
    findings = chain_scores.chain_findings(scores) + (
        group_findings(table_2) if len(records) else []
    )
    tables |= {"chain_records": by_record, "chain_scores": scores}
    return tables | {"table_2": table_2, "findings": as_table(findings)}


def papers_tables(windows: pd.DataFrame, statistics: Statistics) -> dict[str, pd.DataFrame]:
    """Each record's medians over its usable windows, and who is excluded."""
    windows = windows.astype(dict.fromkeys([*RHYTHM, *HRV, *QTV], float))
    rhythm = windows.groupby("record")[RHYTHM].mean()
    irregular = rhythm["step_pct"] > statistics.irregular_step_pct
    irregular &= rhythm["step_correlation"].abs() < statistics.irregular_correlation
    limit_pct = statistics.max_rejected_pct
    reasons = {
        "irregular rhythm, as in atrial fibrillation": irregular,
        f"over {limit_pct:g} % of intervals rejected": rhythm["rejected_pct"] > limit_pct,
    }
    rhythm["reason"] = np.select(list(reasons.values()), list(reasons), "")
    excluded = rhythm[rhythm["reason"] != ""]
    usable = windows[
        ~windows["record"].isin(excluded.index) & (windows["rejected_pct"] <= limit_pct)
    ]
    records = usable.drop(columns="window").groupby(["record", "method"]).median().reset_index()
    return {"windows": windows, "records": records, "exclusions": excluded.reset_index()}


def compare_groups(records: pd.DataFrame, alpha: float) -> pd.DataFrame:
    """Each index in both groups, with an exact Mann-Whitney test; QT indices by both methods."""
    rows = []
    entries = [(c, "") for c in HRV] + [
        (c, method) for method in ("marks", "template") for c in QTV
    ]
    for column, method in entries:
        chosen = records[records["method"] == (method or "marks")]
        row: Cells = {"measure": (HRV | QTV)[column], "index": column, "qt_method": method}
        groups = {
            g: chosen.loc[chosen["stand_in_group"] == g, column].dropna() for g in GROUP_NAMES
        }
        for group, values in groups.items():
            row |= {
                f"{group}_n": len(values),
                f"{group}_mean": values.mean(),
                f"{group}_sd": values.std(),
            }
        sinus, ill = groups.values()
        p_value = mann_whitney_p(sinus.to_numpy(), ill.to_numpy())
        higher = p_value < alpha and ill.median() > sinus.median()
        change = "higher" if higher else "lower" if p_value < alpha else "no difference"
        rows.append(row | {"p_value": p_value, "change": change})
    return pd.DataFrame(rows)


WITH_NEUROPATHY = dict.fromkeys(("sdnn_ms", "rmssd_ms", "mean_nn_ms"), "lower") | dict.fromkeys(
    ("poincare_r", "qtvi", "rr_qtc_r"), "higher"
)


def group_findings(table_2: pd.DataFrame) -> list[Finding]:
    """The cells of Table 2, the direction of each index, and whether both families differ."""
    # The paper marks each beat, so that is the method that its claims are judged by.
    as_published = table_2[table_2["qt_method"] != "template"].set_index("index")
    changes = as_published["change"]
    differing = changes.index[changes != "no difference"]
    # A family takes the side of most of its indices that differ.
    sides = {name: 1 if changes[name] == way else -1 for name, way in WITH_NEUROPATHY.items()}
    hrv, qtv = ([s for n, s in sides.items() if n in f and n in differing] for f in (HRV, QTV))
    detail = (
        f"{hrv.count(1)} HRV and {qtv.count(1)} QT indices differ in the direction reported for "
        f"neuropathy, and {(hrv + qtv).count(-1)} in the opposite direction"
    )
    least = min(sum(hrv), sum(qtv))
    return [
        *cells("table_2", as_published, list(as_published.index)),
        *(
            Finding(
                f"change.{name}",
                detail=text,
                undecided="" if name in differing else NOT_SIGNIFICANT,
            )
            for name, text in changes.items()
        ),
        Finding("neuropathy", holds=least > 0, detail=detail)
        if least
        else Finding("neuropathy", detail=detail, undecided=NOT_SIGNIFICANT),
    ]
