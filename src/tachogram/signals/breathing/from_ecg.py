"""The breathing rate that an ECG shows, as each breath turns the heart and swings its pace.

Several respiratory signals are derived from the beats, and their spectra are averaged by how peaked
each is, after Bailón, Sörnmo and Laguna (IEEE Trans Biomed Eng 53:1273, 2006). Departures: the
signals are the height and the slopes of the QRS in each lead, and the intervals, and not the angles
of the vectorcardiogram; they are weighted and not selected; and no rate is tracked over time.
"""

from collections.abc import Sequence

import numpy as np

from tachogram.arrays import Flags, Floats
from tachogram.errors import UndefinedIndexError
from tachogram.signals.conditioning import Conditioned
from tachogram.signals.rows import pick, vertex, windows

WINDOW_S, SHORTEST_S, MOST_WINDOWS, MOST_LEADS = 40, 25, 60, 3
RATES_PER_MIN = np.arange(4, 60.1, 0.25)
LEAST_USED, FEWEST_BEATS = 0.7, 16
# A peak is all within this many breaths a minute, and must hold this much more than chance.
PEAK_PER_MIN, LEAST_PEAK = 2.0, 0.22
# This share of the windows must have such a peak, within this log ratio of the median.
LEAST_CLEAR, AGREEING = 0.35, 0.2
DRIFT_S = 2.5
QRS = 15  # samples to each side of R
# The intervals also swing with the blood pressure, at about six a minute.
INTERVAL_WEIGHT, MAYER_PER_MIN = 0.5, 10


def breathing_rate_per_min(leads: Sequence[Conditioned], r_s: Floats, is_nn: Flags) -> float:
    """The median over windows of 40 s. `is_nn` says which intervals lie between sinus beats."""
    if not len(r_s) or (span_s := r_s[-1] - r_s[0]) < SHORTEST_S:
        raise UndefinedIndexError(f"needs {SHORTEST_S} s of ECG")
    count = int(np.clip(2 * span_s / WINDOW_S, 1, MOST_WINDOWS))
    starts_s = r_s[0] + np.linspace(0, max(span_s - WINDOW_S, 0), count)
    rates, tried = [], 0
    for first, stop in r_s.searchsorted(np.column_stack([starts_s, starts_s + WINDOW_S + 1e-6])):
        used = first + np.flatnonzero(is_nn[first : stop - 1])
        tried += stop - first > FEWEST_BEATS
        covered_s = np.sum(r_s[used + 1] - r_s[used])
        if len(used) >= FEWEST_BEATS and covered_s > LEAST_USED * min(WINDOW_S, span_s):
            rate, share = _of_window(leads[:MOST_LEADS], r_s[used + 1], r_s[used + 1] - r_s[used])
            if share > LEAST_PEAK:
                rates.append(rate)
    usual = float(np.median(rates)) if rates else np.nan
    if np.sum(np.abs(np.log(np.divide(rates, usual))) < AGREEING) <= LEAST_CLEAR * tried:
        raise UndefinedIndexError("the ECG shows no clear breathing")
    return usual


def _of_window(leads: Sequence[Conditioned], r_s: Floats, rr_s: Floats) -> tuple[float, float]:
    """The rate of the highest peak, and its share of the power beyond that of chance."""
    signals = np.vstack([rr_s, *(_qrs_sizes(lead, r_s) for lead in leads)])
    # The beats sample the breathing, so they show none faster than half of their own rate.
    rates = RATES_PER_MIN[29 / np.median(rr_s) > RATES_PER_MIN]
    spectra = _spectra(signals, r_s, rates)
    is_near = (np.abs(rates[:, None] - rates) <= PEAK_PER_MIN).astype(float)
    chance = is_near.sum(axis=0).max() / len(rates)
    weights = np.maximum((spectra @ is_near).max(axis=1) - chance, 1e-6) ** 2
    weights[0] *= INTERVAL_WEIGHT
    spectrum = weights @ spectra / weights.sum()
    shares = spectrum @ is_near
    peak = int(np.argmax(spectrum * is_near[shares.argmax()]))
    is_inside = 0 < peak < len(rates) - 1
    # A slow swing of the intervals alone is more likely that of the blood pressure.
    in_qrs = (spectra[1:] @ is_near[peak]).max() - chance
    if not is_inside or (rates[peak] < MAYER_PER_MIN and in_qrs < LEAST_PEAK * (1 - chance)):
        return float(rates[peak]), 0.0
    return float(rates[peak]), float((shares.max() - chance) / (1 - chance))


def _qrs_sizes(lead: Conditioned, r_s: Floats) -> Floats:
    """Each complex's height, its steepest rise and fall, and its area."""
    rows = windows(lead.samples, np.rint(r_s * lead.rate_hz).astype(int), QRS, QRS)
    slopes = rows[:, 2:] - rows[:, :-2]
    area = rows.mean(axis=1) - (rows[:, :3] + rows[:, -3:]).mean(axis=1) / 2
    return np.array([_top(rows) + _top(-rows), _top(slopes), _top(-slopes), area])


def _top(rows: Floats) -> Floats:
    """The maximum between the samples. That of the samples would beat with the sampling rate."""
    at = rows.argmax(axis=1)
    left, middle, right = (pick(rows, at + by) for by in (-1, 0, 1))
    return middle + (right - left) * vertex(rows, at) / 4


def _spectra(signals: Floats, time_s: Floats, rates_per_min: Floats) -> Floats:
    """Tapered periodograms of unevenly spaced values, without drift and outliers, that sum to 1."""
    bell = np.exp(-0.5 * ((time_s[:, None] - time_s) / DRIFT_S) ** 2)
    swings = signals - signals @ (bell / bell.sum(axis=0))
    limit = 4 * np.median(np.abs(swings), axis=1, keepdims=True)
    taper = np.sin(np.pi * (time_s - time_s[0] + 1) / (np.ptp(time_s) + 2)) ** 0.5
    waves = np.exp(2j * np.pi * np.outer(time_s - time_s[0], rates_per_min / 60))
    power = np.abs((np.clip(swings, -limit, limit) * taper) @ waves) ** 2
    return power / (power.sum(axis=1, keepdims=True) + 1e-30)
