"""Accuracy on the sets that the workflow cannot download, and pulse detection beside NeuroKit2."""

from collections.abc import Iterator

import numpy as np
import pandas as pd
from scipy.io import loadmat
from timing import Line, agree, faster, mirror, timed

from tachogram import Recording
from tachogram.analysis.load import find_beats_of, read
from tachogram.configuration import cohort_settings, load_config
from tachogram.errors import TachogramError
from tachogram.signals.conditioning import condition
from tachogram.stats.matching import match_errors
from tachogram.validation.halves import is_tuning
from tachogram.validation.pulse import f1_pct, matched
from tachogram.validation.pulse_sets import MARSH_PULSE_HZ, paired_pulses
from tachogram.validation.rhythm import of_ecg, summary
from tachogram.validation.rhythm_sets import labelled_ecgs
from tachogram.validation.scoring import beats_of

SETTINGS = cohort_settings(load_config({})).measurement
# The set and its label, what is counted and of what, and the least and the most in per cent.
RHYTHM_TARGETS = (
    ("cinc2017", "fibrillation", "fibrillation", "results", 80, 100),
    ("cinc2017", "fibrillation", "trusted", "results", 0, 1),
    ("cinc2017", "noisy", "trusted", "results", 0, 5),
    ("cinc2017", "sinus", "trusted", "results", 70, 100),
    ("chapman", "flutter", "sinus", "results", 0, 20),
    ("chapman", "sinus_tachycardia", "sinus", "results", 85, 100),
    ("cpsc2021", "spell", "spells_named", "spells", 80, 100),
)
STRIP_HZ, STRIP_MATCH_S, STRIP_SPAN_S = 500, 0.075, (0.5, 9.5)


def rhythms() -> Iterator[Line]:
    """Short ECGs and short spells, in the held-out people.

    Those of cpsc2021 have no spell of 15 s, so all five count, three of whom the fit has seen.
    """
    wanted = {target[0] for target in RHYTHM_TARGETS}
    records = [one for one in labelled_ecgs(mirror()) if one.dataset in wanted]
    records = [one for one in records if not one.is_tuning or one.dataset == "cpsc2021"]
    table = summary(of_ecg(record, SETTINGS) for record in records)
    table = table[table["half"] == "all"].set_index(["dataset", "label"])
    for dataset, label, counted, of, least, most in RHYTHM_TARGETS:
        count, total = table.loc[(dataset, label), [counted, of]]
        target = f"at least {least} %" if least else f"at most {most} %"
        is_met = least * total <= 100 * count <= most * total
        yield Line(f"{dataset}, {label}: {counted}", f"{count} of {total}", "", "", target, is_met)


def wearable_strips() -> Iterator[Line]:
    """QRS detection in cpsc2019. As in its challenge, half a second at each end does not count."""
    hits = marks = 0
    for path in sorted(mirror().glob("extra/cpsc2019/data/*.mat")):
        if is_tuning(path.stem):
            continue
        marked = loadmat(path.parents[1] / "ref" / path.name.replace("data", "R"))
        found = beats_of([condition(loadmat(path)["ecg"].ravel(), STRIP_HZ)], "nothing")
        both_s = (marked["R_peak"].ravel() / STRIP_HZ, found.r_s if found else np.empty(0))
        for one_s, other_s in (both_s, both_s[::-1]):
            inner_s = one_s[(one_s > STRIP_SPAN_S[0]) & (one_s < STRIP_SPAN_S[1])]
            hits += int(np.isfinite(match_errors(other_s, inner_s, STRIP_MATCH_S)).sum())
            marks += len(inner_s)
    score = 100 * hits / marks
    yield Line("F1 on held-out cpsc2019", f"{score:.1f} %", "", "", "at least 97 %", score >= 97)


def pulses() -> Iterator[Line]:
    """NeuroKit2 gets the channel that we chose, evenly sampled, and whichever way up suits it."""
    import neurokit2

    for dataset in ("bidmc", "marsh", "welltory"):
        ours, theirs = [], []
        for pair in paired_pulses(sorted((mirror() / dataset).rglob("*"))):
            if is_tuning(pair.person):
                continue
            reference_s = pair.reference(SETTINGS).series.beat_s
            reading = read(pair.pulse, SETTINGS)
            signal = reading.content.first()
            try:
                ours.append(matched(find_beats_of(reading).series.beat_s, reference_s))
            except TachogramError:
                ours.append(matched(np.empty(0), reference_s))
            samples, rate_hz = pd.Series(signal.samples).interpolate().bfill(), signal.rate_hz
            tries = []
            for sign in (1, -1):
                clean = neurokit2.ppg_clean(sign * samples.to_numpy(float), rate_hz)
                peaks = neurokit2.ppg_findpeaks(clean, rate_hz)["PPG_Peaks"]
                tries.append(matched(peaks / rate_hz, reference_s))
            theirs.append(max(tries, key=lambda counts: f1_pct(pd.DataFrame([counts]))))
        score, peer = (f1_pct(pd.DataFrame(counts)) for counts in (ours, theirs))
        work, beside = f"Pulse F1 on held-out {dataset}", f"NeuroKit2 {peer:.1f} %"
        yield Line(work, f"{score:.1f} %", beside, "", "at least 92 %", score >= 92)


def pulse_indices() -> Iterator[Line]:
    """The eight finger pulses of marsh, from samples to every index, and to NeuroKit2's few."""
    import neurokit2

    pairs = paired_pulses(sorted((mirror() / "marsh").rglob("*")))
    waves = [read(pair.pulse, SETTINGS).content.first().samples for pair in pairs]

    def ours(wave: np.ndarray) -> float:
        return Recording.from_array(wave, MARSH_PULSE_HZ, kind="pulse").indices()["mean_nn_ms"]

    def theirs(wave: np.ndarray) -> float:
        peaks = neurokit2.ppg_process(wave, MARSH_PULSE_HZ)[1]["PPG_Peaks"]
        return neurokit2.hrv_time(peaks, MARSH_PULSE_HZ).at[0, "HRV_MeanNN"]

    ours_s, our_means_ms = timed(lambda: list(map(ours, waves)))
    theirs_s, their_means_ms = timed(lambda: list(map(theirs, waves)))
    agree("mean interval", our_means_ms, their_means_ms, 0.02)
    yield faster("Eight pulse waves of 15 minutes to their indices", ours_s, theirs_s, 3)
