"""Score QRS detection and the flagging of ectopic beats against the labels of mitdb."""

from pathlib import Path

import numpy as np
import pandas as pd

from tachogram.arrays import Cells
from tachogram.datasets.manifest import Manifest
from tachogram.formats.readers.annotations import read_beats
from tachogram.indexing import nearest
from tachogram.signals.marks import NORMAL, EcgMarks
from tachogram.signals.stretches import Stretch, overlaps
from tachogram.stats.matching import match_errors
from tachogram.validation.reference import SINUS, SUPRAVENTRICULAR, VENTRICULAR
from tachogram.validation.scoring import beats_of, conditioned_leads, halves, identity, pct

ECTOPIC_LABELS = {"ventricular": VENTRICULAR, "supraventricular": SUPRAVENTRICULAR}


def score_detection(manifest: Manifest, match_s: float) -> dict[str, pd.DataFrame]:
    """Detection on the first lead of each whole record, and the flagging of ectopic beats."""
    records = _on_first_leads(manifest, match_s)
    rows = [{"half": half} | summed(chosen) for half, chosen in halves(records)]
    return {"detection": pd.DataFrame(rows), "detection_records": records}


def score_noise(manifest: Manifest, match_s: float) -> dict[str, pd.DataFrame]:
    """The same under electrode motion. No fit has seen nstdb's people or its noise."""
    records = _on_first_leads(manifest, match_s)
    ratios_db = records["record"].str[4:].str.replace("_", "-").astype(int)
    rows = [{"snr_db": db} | summed(chosen) for db, chosen in records.groupby(ratios_db)]
    return {"noise": pd.DataFrame(rows[::-1]).dropna(axis=1)}


def _on_first_leads(manifest: Manifest, match_s: float) -> pd.DataFrame:
    return pd.DataFrame(
        identity(path) | counted(path, beats_of(conditioned_leads(path, 1), "nothing"), match_s)
        for path in manifest.required_paths(".atr")
    )


def summed(records: pd.DataFrame) -> Cells:
    """The scores over these records' beats."""
    total = records.sum(numeric_only=True)
    hits, false = total["beats"] - total["missed"], total["false"]
    return {
        "records": len(records),
        "beats": total["beats"],
        "sensitivity_pct": pct(hits, total["beats"]),
        "ppv_pct": pct(hits, hits + false),
        "ppv_outside_flutter_pct": pct(hits, hits + false - total["false_in_flutter"]),
        **{
            f"{kind}_flagged_pct": pct(total[f"{kind}_flagged"], total[kind])
            for kind in (*ECTOPIC_LABELS, "sinus")
        },
        "f1_pct": pct(2 * hits, total["beats"] + hits + false),
    }


def counted(path: Path, found: EcgMarks | None, match_s: float) -> dict[str, int]:
    """A record's beats, those missed and invented, and those flagged of each kind."""
    marks = read_beats(path)
    reference = marks.without_marks()
    reference_s, found_s = reference.ticks / marks.rate_hz, found.r_s if found else np.empty(0)
    hit = np.isfinite(match_errors(found_s, reference_s, match_s))
    false_s = found_s[np.isnan(match_errors(reference_s, found_s, match_s))]
    bounds_s = (marks.ticks[marks.labels == label] / marks.rate_hz for label in "[]")
    flutter = [Stretch(start_s, end_s, "") for start_s, end_s in zip(*bounds_s, strict=False)]
    row = {"beats": len(hit), "missed": int((~hit).sum()), "false": len(found_s) - int(hit.sum())}
    row["false_in_flutter"] = int(overlaps(false_s, false_s, flutter).sum())
    flagged = found.label[nearest(found_s, reference_s)] != NORMAL if found else hit
    for kind, labels in (ECTOPIC_LABELS | {"sinus": SINUS}).items():
        members = hit & np.isin(reference.labels, labels)
        row |= {kind: int(members.sum()), f"{kind}_flagged": int((members & flagged).sum())}
    return row
