"""Score QRS detection and the flagging of ectopic beats against the labels of mitdb."""

from pathlib import Path

import numpy as np
import pandas as pd

from tachogram.datasets.manifest import Manifest
from tachogram.formats.annotations import read_beats
from tachogram.signals.ecg.chain import NORMAL
from tachogram.signals.stretches import Stretch, overlaps
from tachogram.stats.matching import match_errors, nearest
from tachogram.validation.scoring import beats_of, halves, identity

ECTOPIC_LABELS = {"ventricular": list("VE"), "supraventricular": list("AaJS")}
SINUS_LABELS = list("NLRB")


def score_detection(manifest: Manifest, match_s: float) -> dict[str, pd.DataFrame]:
    """Detection on the first lead of each whole record, and the flagging of ectopic beats."""
    paths = manifest.required_paths(".atr")
    records = pd.DataFrame(identity(path) | _detection(path, match_s) for path in paths)
    rows = []
    for half, chosen in halves(records):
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
    marks, found = read_beats(path), beats_of(path, 0)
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
