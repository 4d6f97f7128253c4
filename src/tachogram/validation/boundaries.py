"""Score QRS onset and T end against the cardiologists' marks in qtdb."""

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.datasets.manifest import Manifest
from tachogram.formats.annotations import read_beats
from tachogram.series.beats import Beats
from tachogram.stats.matching import match_errors
from tachogram.validation.scoring import beats_of, halves, identity


def reference_marks(marks: Beats) -> dict[str, Floats]:
    """The opening bracket before each beat, and the closing one after each T wave, in seconds."""
    time_s, labels = marks.ticks / marks.rate_hz, marks.labels
    return {
        "qrs_onset": time_s[:-1][(labels[:-1] == "(") & marks.is_beat[1:]],
        "t_end": time_s[1:][(labels[1:] == ")") & (labels[:-1] == "t")],
    }


def score_boundaries(manifest: Manifest, match_s: float) -> dict[str, pd.DataFrame]:
    """QRS onset and T end against the first cardiologist's marks.

    The spread is the mean of the records' standard deviations. The `better` lead is whichever is
    closer for each mark, as in the literature; a user has no such oracle, so see `first` too.
    """
    rows = []
    for path in manifest.required_paths(".q1c"):
        leads = [beats_of(path, lead) for lead in (0, 1)]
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
                rows.append(identity(path) | {"mark": mark, "lead": lead} | counts | error)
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
        for half, chosen in halves(group)
    ]
    return {"boundaries": pd.DataFrame(summary), "boundaries_records": records}
