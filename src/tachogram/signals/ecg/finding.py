"""The beats of a whole recording, joined from its blocks, or why it holds none."""

from dataclasses import replace

import numpy as np

from tachogram.arrays import Floats
from tachogram.signals.ecg.blocks import DETECTION_S, RUN_S, blocks
from tachogram.signals.ecg.conditioning import WORKING_HZ, NotAnEcgError
from tachogram.signals.ecg.detection import Detected, Lead, detect
from tachogram.signals.ecg.peaks import FAMILIES
from tachogram.signals.ecg.qrs import REFRACTORY_S
from tachogram.signals.ecg.quality import SILENT_S
from tachogram.signals.ecg.second_look import overlooked
from tachogram.signals.stretches import Stretch, common_stretches, joined, runs, without

SHORTEST_S, BESIDE_S = 4, 0.15


def found_beats(leads: list[Lead]) -> tuple[Detected, list[Stretch]]:
    """The beats of all blocks, and the live stretches in which no lead shows any."""
    none = np.empty((len(leads), 0))
    parts, skipped = [Detected(none[0], none[0], none, none > 0, none[0].astype(int))], []
    dead = common_stretches([lead.dead for lead in leads])
    starts_s = [block[0] for block in blocks(leads[0].samples, DETECTION_S)]
    for start_s, end_s, offset_s, piece in blocks(leads[0].samples, RUN_S):
        first, number = int(offset_s * WORKING_HZ), starts_s.index(start_s)
        edges = [int(s * WORKING_HZ) - first for s in starts_s if start_s < s < end_s]
        found, lost = detect(leads, first, first + len(piece), edges)
        if found:
            r_s = offset_s + found.r_ms / 1000
            # Runs overlap a little here, so that a beat on their border is in one at least.
            found = found.only((r_s >= max(start_s - 0.1, 0)) & (r_s < end_s))
            family = np.where(found.family < 0, found.family, found.family + FAMILIES * number)
            parts.append(replace(found.later_by(1000 * offset_s), family=family))
        for stretch in lost:
            first_s, last_s = max(stretch.start_s, start_s), min(stretch.end_s, end_s)
            covered = any(d.start_s <= first_s and last_s <= d.end_s for d in dead)
            if first_s < last_s and not covered:
                skipped.append(Stretch(first_s, last_s, stretch.reason))
    every = _in_order(parts)
    if more := [one for one in overlooked(leads, every.r_ms, dead) if len(one.r_ms)]:
        first = FAMILIES * len(starts_s)
        for number, one in enumerate(more):
            family = np.where(one.family < 0, one.family, one.family + first + FAMILIES * number)
            parts.append(replace(one, family=family))
        every, again_s = _in_order(parts), _in_order(more).r_ms / 1000
        skipped = without(skipped, _unbroken(again_s))
    return every, _whole(skipped, every.r_ms / 1000, len(leads[0].samples) / WORKING_HZ, dead)


def _in_order(parts: list[Detected]) -> Detected:
    """As one, with each beat that two of them share once."""
    fields = zip(*(vars(part).values() for part in parts), strict=True)
    every = Detected(*(np.concatenate(arrays, axis=-1) for arrays in fields))
    every = every.only(np.argsort(every.r_ms, kind="stable"))
    return every.only(np.diff(every.r_ms, prepend=-np.inf) > 600 * REFRACTORY_S)


def _unbroken(r_s: Floats) -> list[Stretch]:
    """The spans in which none of these beats seems to be missing."""
    steps_s = np.diff(r_s)
    usual_s = float(np.median(steps_s)) if len(steps_s) else 0.0
    firsts, stops = runs(steps_s < min(1.5 * usual_s, SILENT_S))
    return [
        Stretch(float(r_s[a] - BESIDE_S), float(r_s[b] + BESIDE_S), "")
        for a, b in zip(firsts, stops, strict=True)
    ]


def _whole(lost: list[Stretch], r_s: Floats, total_s: float, dead: list[Stretch]) -> list[Stretch]:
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
