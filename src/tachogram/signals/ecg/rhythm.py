"""Each beat's rhythm: paced by its spike, and fibrillating by its intervals and its lack of P."""

import numpy as np
from scipy import ndimage

from tachogram.arrays import Floats, Integers
from tachogram.series.fibrillation import fibrillation_odds
from tachogram.series.rhythm import Rhythm, rhythm_by_odds
from tachogram.signals.ecg.rows import median, windows
from tachogram.signals.ecg.wavelet import STEP_MS, transform_rows

SHOWN_BEATS, LEAST_BEATS = 24, 3
# As shares of the complex's height: the calm before a spike, its bend, and what follows late.
CALM, SHARP, VERY_SHARP, LATE, NARROW = 0.06, 0.06, 0.2, 0.3, 0.07
# Fibrillation's P windows correlate about this much by chance, and more counts against it.
CHANCE_P, P_WEIGHT, MOST_FOR, MOST_AGAINST = 0.62, 14, 1.0, 5.0


def rhythms(
    leads: list[Floats], r_ms: Floats, rr_s: Floats, family: Integers, p_likeness: Floats
) -> Integers:
    """`rr_s` is NaN across a gap, and `p_likeness` is how like the usual P each beat's is."""
    known = np.flatnonzero(np.isfinite(rr_s))
    odds = np.full(len(r_ms), np.nan)
    if len(known):
        odds = np.interp(np.arange(len(r_ms)), known + 1, fibrillation_odds(rr_s[known]))
    usual = ndimage.median_filter(p_likeness, min(len(r_ms), 41), mode="mirror")
    rhythm = rhythm_by_odds(odds + np.clip(P_WEIGHT * (CHANCE_P - usual), -MOST_AGAINST, MOST_FOR))
    order = np.argsort(family, kind="stable")
    for members in np.split(order, np.flatnonzero(np.diff(family[order])) + 1):
        if family[members[0]] >= 0 and len(members) >= LEAST_BEATS:
            shown = members[:: 1 + len(members) // SHOWN_BEATS]
            at = np.rint(r_ms[shown] / STEP_MS).astype(int)
            spiked, wide = np.mean([_signs_of_pacing(lead, at) for lead in leads], axis=0)
            if spiked >= 1 / 3 and wide > 0.6:
                rhythm[members] = Rhythm.PACED
    # Ventricular beats can start as abruptly, but a pacemaker has a fair share of the beats.
    share = ndimage.uniform_filter1d((rhythm == Rhythm.PACED).astype(float), 41, mode="mirror")
    late = np.insert(np.nan_to_num(rr_s, nan=9), 0, 9)
    is_early = late < 0.85 * ndimage.median_filter(late, min(len(late), 15), mode="mirror")
    return np.where((rhythm == Rhythm.PACED) & ((share < 0.3) | is_early), Rhythm.SINUS, rhythm)


def _signs_of_pacing(samples: Floats, at: Integers) -> tuple[bool, bool]:
    """Whether a wide complex starts with a spike out of a flat line, and whether it is wide."""
    rows = windows(samples, at, 100, 100)
    mean, bend = rows.mean(axis=0), np.abs(np.diff(rows, 2)).mean(axis=0)
    spike = 61 + int(bend[60:115].argmax())
    height = np.ptp(mean[spike - 25 : spike + 48]) + 1e-9
    sharp = (bend[spike - 1] - median(bend)) / height
    calm = np.ptp(mean[spike - (16 if sharp > VERY_SHARP else 45) : spike - 4]) / height
    slopes = np.abs(transform_rows(mean[None], 8)[0, spike - 25 : spike + 48]) + 1e-9
    late = min(np.ptp(mean[spike + 20 : spike + 45]) / height, slopes[47:67].max() / slopes.max())
    # Where the spike is faint, the sharpest bend is the complex's own, and tells nothing.
    return bool(sharp > SHARP and calm < CALM and late > LATE), bool(late > NARROW or sharp < SHARP)
