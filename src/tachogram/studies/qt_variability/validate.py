"""Score the chain against the cardiologists' labels of mitdb and qtdb."""

from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

from tachogram.arrays import Floats, Settings
from tachogram.io.datasets import Manifest
from tachogram.io.signal_files import read_signal
from tachogram.io.wfdb_records import read_beats
from tachogram.series.beats import Beats
from tachogram.signals.conditioning import NotAnEcgError, Stretch, overlaps
from tachogram.signals.ecg import NORMAL, EcgBeats, find_beats
from tachogram.stats.matching import match_errors, nearest
from tachogram.studies.qt_variability.halves import is_tuning

ECTOPIC_LABELS = {"ventricular": list("VE"), "supraventricular": list("AaJS")}
SINUS_LABELS = list("NLRB")


def _beats_of(path: Path, lead: int) -> EcgBeats | None:
    signal = read_signal(path.with_suffix(".hea"), str(lead))
    try:
        return find_beats(signal.samples, signal.rate_hz)
    except NotAnEcgError:
        return None


def _halves(records: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    yield from ((half, records[records["half"] == half]) for half in ("tuning", "held out"))
    yield "all", records


def _identity(path: Path) -> Settings:
    return {"record": path.stem, "half": "tuning" if is_tuning(path.stem) else "held out"}


def score_detection(manifest: Settings, match_s: float) -> dict[str, pd.DataFrame]:
    """Detection on the first lead of each whole record, and the flagging of ectopic beats."""
    paths = Manifest(**manifest).required_paths(".atr")
    records = pd.DataFrame(_identity(path) | _detection(path, match_s) for path in paths)
    rows = []
    for half, chosen in _halves(records):
        total = chosen.sum(numeric_only=True)
        hits = total["beats"] - total["missed"]
        rows.append(
            {"half": half, "records": len(chosen), "beats": total["beats"]}
            | {"sensitivity_pct": 100 * hits / total["beats"]}
            | {"ppv_pct": 100 * hits / (hits + total["false"])}
            | {
                "ppv_outside_flutter_pct": 100
                * hits
                / (hits + total["false"] - total["false_in_flutter"])
            }
            | {
                f"{kind}_flagged_pct": 100 * total[f"{kind}_flagged"] / total[kind]
                for kind in (*ECTOPIC_LABELS, "sinus")
            }
        )
    return {"detection": pd.DataFrame(rows), "detection_records": records}


def _detection(path: Path, match_s: float) -> dict[str, int]:
    marks, found = read_beats(path), _beats_of(path, 0)
    reference = marks.without_marks()
    reference_s, found_s = reference.ticks / marks.rate_hz, found.r_s if found else np.empty(0)
    hit = np.isfinite(match_errors(found_s, reference_s, match_s))
    false_s = found_s[np.isnan(match_errors(reference_s, found_s, match_s))]
    bounds_s = (marks.ticks[marks.labels == label] / marks.rate_hz for label in "[]")
    flutter = [Stretch(start_s, end_s, "") for start_s, end_s in zip(*bounds_s, strict=False)]
    row = {"beats": len(hit), "missed": int((~hit).sum()), "false": len(found_s) - int(hit.sum())}
    row["false_in_flutter"] = int(overlaps(false_s, false_s, flutter).sum())
    flagged = found.label[nearest(found_s, reference_s)] != NORMAL if found else hit
    for kind, labels in (ECTOPIC_LABELS | {"sinus": SINUS_LABELS}).items():
        members = hit & np.isin(reference.labels, labels)
        row |= {kind: int(members.sum()), f"{kind}_flagged": int((members & flagged).sum())}
    return row


def reference_marks(marks: Beats) -> dict[str, Floats]:
    """The opening bracket before each beat, and the closing one after each T wave, in seconds."""
    time_s, labels = marks.ticks / marks.rate_hz, marks.labels
    return {
        "qrs_onset": time_s[:-1][(labels[:-1] == "(") & marks.is_beat[1:]],
        "t_end": time_s[1:][(labels[1:] == ")") & (labels[:-1] == "t")],
    }


def score_boundaries(manifest: Settings, match_s: float) -> dict[str, pd.DataFrame]:
    """QRS onset and T end against the first cardiologist's marks.

    The spread is the mean of the records' standard deviations. The `better` lead is whichever is
    closer for each mark, as in the literature; a user has no such oracle, so see `first` too.
    """
    rows = []
    for path in Manifest(**manifest).required_paths(".q1c"):
        leads = [_beats_of(path, lead) for lead in (0, 1)]
        for mark, reference_s in reference_marks(read_beats(path)).items():
            first, second = (
                1000
                * match_errors(getattr(b, f"{mark}_s") if b else np.empty(0), reference_s, match_s)
                for b in leads
            )
            better = np.where(np.isnan(first) | (np.abs(second) < np.abs(first)), second, first)
            for lead, errors_ms in (("better", pd.Series(better)), ("first", pd.Series(first))):
                counts = {"marks": len(errors_ms), "found": errors_ms.count()}
                error = {"bias_ms": errors_ms.mean(), "sd_ms": errors_ms.std()}
                rows.append(_identity(path) | {"mark": mark, "lead": lead} | counts | error)
    records = pd.DataFrame(rows)
    summary = [
        {"mark": mark, "lead": lead, "half": half, "records": len(chosen)}
        | {
            "marks": chosen["marks"].sum(),
            "found_pct": 100 * chosen["found"].sum() / chosen["marks"].sum(),
        }
        | {"bias_ms": (chosen["bias_ms"] * chosen["found"]).sum() / chosen["found"].sum()}
        | {"spread_ms": chosen["sd_ms"].mean()}
        for (mark, lead), group in records[records["marks"] > 0].groupby(["mark", "lead"])
        for half, chosen in _halves(group)
    ]
    return {"boundaries": pd.DataFrame(summary), "boundaries_records": records}
