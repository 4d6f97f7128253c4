"""What a recording's beats leave out, and whether enough is left to call it an ECG."""

from dataclasses import replace

import numpy as np

from tachogram.arrays import Floats
from tachogram.signals.conditioning import WORKING_HZ, NotAnEcgError
from tachogram.signals.stretches import SILENT_S, Stretch, joined, runs, silent_stretches, without

SHORTEST_S, BESIDE_S = 4, 0.15


def unbroken_spans(r_s: Floats) -> list[Stretch]:
    """The spans in which none of these beats seems to be missing."""
    steps_s = np.diff(r_s)
    usual_s = float(np.median(steps_s)) if len(steps_s) else 0.0
    firsts, stops = runs(steps_s < min(1.5 * usual_s, SILENT_S))
    return [
        Stretch(float(r_s[a] - BESIDE_S), float(r_s[b] + BESIDE_S), "")
        for a, b in zip(firsts, stops, strict=True)
    ]


def whole_stretches(
    lost: list[Stretch], r_s: Floats, total_s: float, dead: list[Stretch]
) -> list[Stretch]:
    """Each stretch from the beat before it to the one after, but for what is dead."""
    bounds_s = np.concatenate([[-BESIDE_S], r_s, [total_s + BESIDE_S]])
    grown = [
        Stretch(
            min(one.start_s, float(bounds_s[r_s.searchsorted(one.start_s)]) + BESIDE_S),
            max(one.end_s, float(bounds_s[r_s.searchsorted(one.end_s) + 1]) - BESIDE_S),
            one.reason,
        )
        for one in lost
    ]
    rests, edges_s = without(joined(grown), dead), {s for d in dead for s in (d.start_s, d.end_s)}
    return [
        one
        for one in rests
        if one.end_s - one.start_s > SILENT_S or not edges_s & {one.start_s, one.end_s}
    ]


def beatless_stretches(samples: Floats, r_s: Floats, skipped: list[Stretch]) -> list[Stretch]:
    """The other long stretches with no beat. A quiet one may be a pause. A loud one is noise."""
    if not (silent := silent_stretches(r_s, len(samples) / WORKING_HZ, skipped)):
        return []
    usual = np.diff(samples).std()

    def is_loud(one: Stretch) -> bool:
        inside = samples[max(int(one.start_s * WORKING_HZ), 0) : int(one.end_s * WORKING_HZ)]
        return bool(np.diff(inside).std() > usual)

    return [replace(one, reason="no ECG") if is_loud(one) else one for one in silent]


def check_is_ecg(count: int, total_s: float, dead: list[Stretch], noisy: list[Stretch]) -> None:
    """Refuse a signal of which too little shows beats."""

    def length_s(stretches: list[Stretch]) -> float:
        return sum(s.end_s - s.start_s for s in joined([replace(s, reason="") for s in stretches]))

    live_s, good_s = total_s - length_s(dead), total_s - length_s(dead + noisy)
    if count >= 3 and good_s >= min(0.3 * live_s, 120):
        return
    if live_s < SHORTEST_S:
        causes = " or ".join(sorted({stretch.reason for stretch in dead}))
        raise NotAnEcgError(f"the signal is {causes} throughout. Check the channel chosen.")
    raise NotAnEcgError(
        "the signal is no ECG, or too noisy to read: it has no sharp complexes that repeat. "
        "Check the channel and the sampling rate."
    )
