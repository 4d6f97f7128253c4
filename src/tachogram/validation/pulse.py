"""Score pulse waves against the ECG or the chest strap that was recorded with them."""

from collections.abc import Iterator

import numpy as np
import pandas as pd

from tachogram.analysis.beats import Beats
from tachogram.analysis.load import load_beats
from tachogram.analysis.windows import cut
from tachogram.arrays import Cells, Floats
from tachogram.datasets.manifest import Manifest
from tachogram.errors import TachogramError
from tachogram.indexing import nearest
from tachogram.indices.time_domain import rmssd_or_nan
from tachogram.series.window import Window
from tachogram.settings.analysis import AnalysisSettings
from tachogram.stats.matching import match_errors
from tachogram.validation.pulse_sets import PairedPulse, paired_pulses
from tachogram.validation.scoring import half_of, halves, pct
from tachogram.validation.windows import WINDOW_S, WRONG_MS, WRONG_SHARE, verdict

MATCH_S, CHUNK_S, MOST_LAG_S = 0.15, 30, 8


def matched(found_s: Floats, reference_s: Floats) -> Cells:
    """The beats that two devices share. Their clocks drift, so the lag is fitted for each 30 s."""
    hits, lags_s = 0, np.arange(-MOST_LAG_S, MOST_LAG_S, 0.02)[:, None]
    if not len(found_s):
        return {"beats": len(reference_s), "found": 0, "hits": 0}
    shifted_s = []
    for chunk_s in np.array_split(reference_s, max(round(np.ptp(reference_s) / CHUNK_S), 1)):
        apart_s = np.abs(found_s[nearest(found_s, chunk_s + lags_s)] - chunk_s - lags_s)
        lag_s = lags_s[np.maximum(1 - apart_s / MATCH_S, 0).sum(axis=1).argmax(), 0]
        hits += int(np.isfinite(match_errors(found_s, chunk_s + lag_s, MATCH_S)).sum())
        shifted_s.append(chunk_s + lag_s)
    first_s, last_s = shifted_s[0][0] - MATCH_S, shifted_s[-1][-1] + MATCH_S
    count = int(np.sum((found_s > first_s) & (found_s < last_s)))
    return {"beats": len(reference_s), "found": count, "hits": min(hits, count)}


def f1_pct(counts: pd.DataFrame) -> float:
    """Over the beats of all these records."""
    return pct(2 * counts["hits"].sum(), counts["beats"].sum() + counts["found"].sum())


def _windows(pulse: Beats | None, reference: Beats, settings: AnalysisSettings) -> Iterator[Cells]:
    """Five minutes at a time, or all of a shorter record, where the reference is trusted."""
    for number in range(max(int((reference.duration_s + 5) // WINDOW_S), 1)):
        window = Window(((number * WINDOW_S, (number + 1) * WINDOW_S),))
        if not (known := cut(reference, window)) or not verdict(known, settings)["trusted"]:
            continue
        own = pulse and cut(pulse, window)
        row: Cells = verdict(own, settings) if own else {"rmssd_ms": np.nan, "trusted": False}
        true_ms = rmssd_or_nan(known.series.differences_ms())
        own_ms = rmssd_or_nan(own.series.differences_ms()) if own else np.nan
        is_right = abs(own_ms - true_ms) <= max(WRONG_SHARE * true_ms, WRONG_MS)
        yield {"start_s": number * WINDOW_S, **row, "reference_ms": true_ms, "wrong": not is_right}


def of_pair(pair: PairedPulse, settings: AnalysisSettings) -> tuple[Cells, list[Cells]]:
    """A person's counts of beats, and windows. A wave that is refused has no beats."""
    reference = pair.reference(settings)
    try:
        pulse = load_beats(pair.pulse, settings)
    except TachogramError:
        pulse = None
    who: Cells = {"dataset": pair.dataset, "record": pair.person, "half": half_of(pair.person)}
    counts = matched(pulse.series.beat_s if pulse else np.empty(0), reference.series.beat_s)
    return who | counts, [who | row for row in _windows(pulse, reference, settings)]


def score_pulses(manifests: list[Manifest], settings: AnalysisSettings) -> dict[str, pd.DataFrame]:
    """F1 of the beats, and how many results are trusted and how many of those are wrong."""
    paths = [path for manifest in manifests for path in manifest.required_paths("")]
    scored = [of_pair(pair, settings) for pair in paired_pulses(paths)]
    counts = pd.DataFrame([row for row, _ in scored])
    windows = pd.DataFrame([row for _, rows in scored for row in rows])
    scores = []
    for dataset, records in counts.groupby("dataset"):
        for half, chosen in halves(records):
            some = windows[windows["record"].isin(chosen["record"])]
            trusted = some[some["trusted"]]
            scores.append(
                {"dataset": dataset, "half": half, "people": len(chosen), "f1_pct": f1_pct(chosen)}
                | {"windows": len(some), "trusted": len(trusted), "wrong": trusted["wrong"].sum()}
            )
    return {"pulse": pd.DataFrame(scores), "pulse_windows": windows}
