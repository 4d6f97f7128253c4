"""Apply a reviewer's edits to detected beats."""

from dataclasses import replace
from math import nan
from typing import Any

import numpy as np

from tachogram.series.edit import MOVES, Edit
from tachogram.signals.ecg.beats import NORMAL, PREMATURE, EcgBeats
from tachogram.signals.ecg.prematurity import premature_beats

REJECTED, ACCEPTED = "rejected", "accepted"
# An edit names its beat by time, so it still applies if a later detector marks R a little aside.
SAME_BEAT_S = 0.06


def apply_edits(beats: EcgBeats, edits: list[Edit]) -> EcgBeats:
    """The beats after the edits. A beat that an edit needs, and that is not there, is added."""
    columns: dict[str, Any] = {name: values.copy() for name, values in beats.columns().items()}
    columns["label"] = columns["label"].astype(object)
    for edit in edits:
        distance_s = np.abs(columns["r_s"] - edit.r_s)
        exists = distance_s.min(initial=np.inf) <= SAME_BEAT_S
        if not exists and edit.action != "delete":
            new: dict[str, Any] = {"r_s": edit.r_s, "label": NORMAL, "p_ectopic": 0.0}
            new["rhythm"] = columns["rhythm"][distance_s.argmin()] if len(distance_s) else 0
            columns = {name: np.append(old, new.get(name, nan)) for name, old in columns.items()}
        at = int(distance_s.argmin()) if exists else -1
        if edit.action == "delete" and exists:
            columns = {name: np.delete(old, at) for name, old in columns.items()}
        elif edit.action in ("reject", "accept"):
            columns["label"][at] = REJECTED if edit.action == "reject" else ACCEPTED
            columns["p_ectopic"][at] = edit.action == "reject"
        elif edit.action in MOVES:
            columns[MOVES[edit.action]][at] = edit.to_s
            if edit.action != "move":  # The reviewer's QT overrules the template's.
                qt_s = columns["t_end_s"][at] - columns["qrs_onset_s"][at]
                columns["qt_template_ms"][at] = 1000 * qt_s
                columns["t_certainty"][at] = 1
    order = np.unique(columns["r_s"], return_index=True)[1]
    columns = {name: values[order] for name, values in columns.items()}
    # Adding or deleting a beat changes which of its neighbours come early.
    label = columns.pop("label").astype(str)
    changed = np.zeros(len(label), dtype=bool)
    for edit in (edit for edit in edits if edit.action in ("add", "delete", "move")):
        at = int(columns["r_s"].searchsorted(edit.r_s - SAME_BEAT_S))
        changed[max(at - 1, 0) : at + 2] = True
    timed = changed & np.isin(label, (NORMAL, PREMATURE))
    early = premature_beats(columns["r_s"], np.isin(label, (NORMAL, PREMATURE, ACCEPTED)))
    columns["p_ectopic"][timed] = early[timed]
    label = np.where(timed & early, PREMATURE, np.where(timed | (label == ACCEPTED), NORMAL, label))
    return replace(beats, label=label, **columns)
