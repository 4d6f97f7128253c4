"""The beats of a whole recording, joined from its blocks, or why it holds none."""

from dataclasses import replace

import numpy as np

from tachogram.signals.ecg.blocks import DETECTION_S, RUN_S, blocks
from tachogram.signals.ecg.conditioning import WORKING_HZ, NotAnEcgError
from tachogram.signals.ecg.detection import Detected, Lead, detect
from tachogram.signals.ecg.peaks import FAMILIES
from tachogram.signals.ecg.qrs import REFRACTORY_S
from tachogram.signals.stretches import Stretch, common_stretches, joined

SHORTEST_S = 4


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
            r_ms, lead_ms = found.r_ms + 1000 * offset_s, found.lead_ms + 1000 * offset_s
            parts.append(replace(found, r_ms=r_ms, lead_ms=lead_ms, family=family))
        for stretch in lost:
            first_s, last_s = max(stretch.start_s, start_s), min(stretch.end_s, end_s)
            covered = any(d.start_s <= first_s and last_s <= d.end_s for d in dead)
            if first_s < last_s and not covered:
                skipped.append(Stretch(first_s, last_s, stretch.reason))
    fields = zip(*(vars(part).values() for part in parts), strict=True)
    every = Detected(*(np.concatenate(arrays, axis=-1) for arrays in fields))
    latest_ms = np.maximum.accumulate(np.insert(every.r_ms, 0, -np.inf))[:-1]
    return every.only(every.r_ms - latest_ms > 600 * REFRACTORY_S), skipped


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
