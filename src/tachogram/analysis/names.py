"""What each column of indices is called in prose, and its unit."""

import re

PAPER_INDICES = {
    "mean_nn_ms": "Mean NN",
    "sdnn_ms": "SDNN",
    "sdann_ms": "SDANN",
    "sdnn_index_ms": "SDNN index",
    "sdsd_ms": "SDSD",
    "rmssd_ms": "RMSSD",
    "pnn50_pct": "pNN50",
    "aci": "ACI",
    "poincare_r": "Poincaré r",
    "total_ms2": "Total power",
    "ulf_ms2": "ULF",
    "vlf_ms2": "VLF",
    "lf_ms2": "LF",
    "hf_ms2": "HF",
    "lf_hf": "LF/HF",
}
OTHER_INDICES = {
    "dfa_alpha1": "DFA α1",
    "dfa_alpha2": "DFA α2",
    "sample_entropy": "Sample entropy",
    "qtc_ms": "QTc",
    "qtvi": "QTVI",
    "rsa_amplitude_ms": "RSA amplitude",
}
UNITS = {"ms": "ms", "ms2": "ms²", "pct": "%", "bpm": "bpm", "nu": "n.u.", "s": "s", "hz": "Hz"}


def label_of(column: str) -> str:
    """The index's name, or else its column's."""
    if trimmed := re.fullmatch(r"rmssd_trim([\d.]+)_ms", column):
        return f"RMSSD trimmed {trimmed[1]} %"
    return (PAPER_INDICES | OTHER_INDICES).get(column, column)


def unit_of(column: str) -> str:
    """The unit that a column's name ends in. A ratio has none."""
    return UNITS.get(column.rpartition("_")[2], "")


def axis_label(column: str) -> str:
    """Such as `SDNN (ms)`."""
    return f"{label_of(column)} ({unit_of(column)})" if unit_of(column) else label_of(column)
