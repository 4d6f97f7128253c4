"""The printed chain and ours, against the cardiologists' marks of the QT Database."""

from collections.abc import Callable
from functools import partial

import numpy as np
import pandas as pd

from tachogram.analysis.infer.signals import read_signal
from tachogram.arrays import Cells, Floats, Outputs
from tachogram.claims.findings import Finding, by_majority, proportion
from tachogram.datasets.manifest import Manifest
from tachogram.formats.readers.annotations import read_beats
from tachogram.indexing import nearest
from tachogram.signals.conditioning import NotAnEcgError
from tachogram.signals.ecg.chain import find_beats, wavelet_beats
from tachogram.signals.marks import EcgMarks
from tachogram.studies.qt_variability.printed_chain import ACQUIRED_HZ, PrintedMarks, printed_marks
from tachogram.studies.qt_variability.settings import Measurement
from tachogram.validation.boundaries import reference_marks
from tachogram.validation.halves import is_tuning

PRINTED, OTHER_SCALES = "As printed", "As printed, scales at 240 Hz"
OUR_WAVELET, OUR_NETWORK = "Our wavelet chain", "Our neural networks"
CHAINS: dict[str, Callable[[Floats, float], PrintedMarks | EcgMarks]] = {
    PRINTED: printed_marks,
    OTHER_SCALES: partial(printed_marks, scales_hz=ACQUIRED_HZ),
    OUR_WAVELET: wavelet_beats,
    OUR_NETWORK: find_beats,
}
MARGIN_S, MATCH_S = 30, 0.15
# A record is measured if so many of its marked beats get a QT, whose median error is within this.
LEAST_FOUND_PCT, MOST_ERROR_MS = 90, 40
SAME_COUNT_PCT = 2  # Only some beats are marked, so false ones show only in their count.
COLUMNS = [
    "chain",
    "half",
    "detected",
    "beats",
    "beats_found",
    "qt_found",
    "bias_ms",
    "sd_ms",
    "error_ms",
]


def measure(dataset: Manifest, measurement: Measurement) -> Outputs:
    """Each chain on the stretch of each record that a cardiologist marked, with a margin."""
    rows = []
    for path in dataset.paths(".q1c"):
        reference = reference_marks(read_beats(path))
        end_s = reference["t_end"]
        if not len(end_s):
            continue
        onset_s = reference["qrs_onset"][np.searchsorted(reference["qrs_onset"], end_s) - 1]
        signal = read_signal(path.with_suffix(".hea"), str(measurement.lead))
        start_s, stop_s = max(onset_s.min() - MARGIN_S, 0), end_s.max() + MARGIN_S
        first, stop = (round(time_s * signal.rate_hz) for time_s in (start_s, stop_s))
        onset_s, end_s = (time_s - first / signal.rate_hz for time_s in (onset_s, end_s))
        identity = {"record": path.stem, "half": "tuning" if is_tuning(path.stem) else "held out"}
        for name, chain in CHAINS.items():
            try:
                marks = chain(signal.samples[first:stop], signal.rate_hz)
            except NotAnEcgError:
                marks = PrintedMarks(*np.empty((3, 0)))
            rows.append(identity | {"chain": name} | qt_errors(marks, onset_s, end_s))
    return {"chain_records.csv": pd.DataFrame(rows)}


def qt_errors(marks: PrintedMarks | EcgMarks, onset_s: Floats, end_s: Floats) -> Cells:
    """How many of the reference's beats were found and given a QT, and how far that is off."""
    found, errors_ms = np.zeros(len(end_s), dtype=bool), pd.Series(dtype=float)
    if len(marks.r_s):
        beat = nearest(marks.r_s, onset_s)
        found = np.abs(marks.r_s[beat] - onset_s) <= MATCH_S
        qt_s = (marks.t_end_s - marks.qrs_onset_s)[beat]
        errors_ms = pd.Series(1000 * (qt_s - (end_s - onset_s))[found]).dropna()
    return {
        "detected": int(np.sum((marks.r_s > onset_s.min() - MATCH_S) & (marks.r_s < end_s.max()))),
        "beats": len(end_s),
        "beats_found": int(found.sum()),
        "qt_found": len(errors_ms),
        "bias_ms": errors_ms.mean(),
        "sd_ms": errors_ms.std(),
        "error_ms": errors_ms.abs().median(),
    }


def summarise(records: pd.DataFrame) -> pd.DataFrame:
    """Each chain over all records, and over those that no fit of ours has seen."""
    rows, ours = [], records[records["chain"] == OUR_NETWORK].set_index("record")["detected"]
    for part, chosen in (("all", records), ("held out", records[records["half"] == "held out"])):
        for chain, own in chosen.groupby("chain", sort=False):
            is_whole = own["qt_found"] >= own["beats"] * LEAST_FOUND_PCT / 100
            measured = int((is_whole & (own["error_ms"] <= MOST_ERROR_MS)).sum())
            share = proportion("", measured, len(own))
            found_pct = 100 * own[["beats_found", "qt_found"]].sum() / own["beats"].sum()
            medians = own[["bias_ms", "sd_ms", "error_ms"]].median()
            counts = (len(own), measured, share.value, share.low, share.high)
            count_gaps = (own["detected"] / own["record"].map(ours) - 1).abs()
            same_count = int((count_gaps <= SAME_COUNT_PCT / 100).sum())
            rows.append((chain, part, *counts, same_count, *found_pct, *medians))
    counted = ["records", "measured", "measured_pct", "low_pct", "high_pct", "same_count"]
    errors = ["beats_found_pct", "qt_found_pct", "bias_ms", "sd_ms", "error_ms"]
    return pd.DataFrame(rows, columns=["chain", "part", *counted, *errors])


def chain_findings(scores: pd.DataFrame) -> list[Finding]:
    """Whether the chain as printed measures QT in most records."""
    rows = scores[(scores["chain"] == PRINTED) & (scores["part"] == "all")]
    detail = f"QT is within {MOST_ERROR_MS} ms of a cardiologist's"
    return [
        by_majority("chain", row.measured, row.records, detail, "records")
        for row in rows.itertuples()
    ]
