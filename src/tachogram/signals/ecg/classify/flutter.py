"""Regular rhythms that need not be sinus: flutter, and tachycardias with no sinus P wave.

The sinus node speeds up and slows down, even in hard exercise, and a re-entrant circuit does not.
So only the mean beat of a rhythm that keeps its pace is looked at.
"""

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.signals.rows import median, windows
from tachogram.signals.wavelet import STEP_MS, transform_rows

BEATS, FEWEST, SHOWN, RUN = 128, 8, 32, 8
# As shares of the interval: the usual step of a regular rhythm, and the drift of a sinus one.
MOST_STEP, LEAST_DRIFT, LEAST_RUNS = 0.04, 0.008, 8
FAST_MS, SLOWEST_MS = 520, 1250
P_FROM_MS, P_TO_MS, QRS_MS = 200, 80, 56  # before R
LEAST_P = 0.035  # of the height of the QRS
FLUTTER_CYCLE_MS, LEAST_REPEAT, LEAST_WAVE = (170, 290), 0.85, 0.06
LEAST_EDGE_REPEAT, T_MS = 0.7, 300  # T is taken to end this long after the QRS.


def may_not_be_sinus(leads: list[Floats], r_ms: Floats) -> Flags:
    """The beats of such rhythms. A P wave is sought in the first lead, and flutter waves in all."""
    flags = np.zeros(len(r_ms), dtype=bool)
    edges = np.linspace(0, len(r_ms), max(round(len(r_ms) / BEATS), 1) + 1).astype(int)
    for some in map(slice, edges[:-1], edges[1:]):
        rr_ms = np.diff(r_ms[some])
        if len(rr_ms) < FEWEST or not _keeps_its_pace(rr_ms, cycle_ms := float(median(rr_ms))):
            continue
        is_usual = np.abs(rr_ms / cycle_ms - 1) <= np.sort(np.abs(rr_ms / cycle_ms - 1))[FEWEST - 1]
        is_usual |= np.abs(rr_ms / cycle_ms - 1) < MOST_STEP
        at = np.rint(r_ms[some][1:][is_usual] / STEP_MS).astype(int)
        means = _mean_cycles(leads, at[:: 1 + len(at) // SHOWN], round(cycle_ms / STEP_MS))
        flags[some] = (cycle_ms < FAST_MS and not _has_p_wave(means[0])) or _flutters(means)
    return flags


def _keeps_its_pace(rr_ms: Floats, cycle_ms: float) -> bool:
    """A few seconds are too short to show a drift."""
    if cycle_ms > SLOWEST_MS or median(np.abs(np.diff(rr_ms))) > MOST_STEP * cycle_ms:
        return False
    if (count := len(rr_ms) // RUN) < LEAST_RUNS:
        return True
    paces_ms = np.sort(rr_ms[: count * RUN].reshape(count, RUN).mean(axis=1))
    return bool(paces_ms[-1 - count // 5] - paces_ms[count // 5] < LEAST_DRIFT * cycle_ms)


def _mean_cycles(leads: list[Floats], at: Integers, length: int) -> Floats:
    """From one R to the next in each lead, level, in units of the lead's whole swing."""
    means = np.array([windows(lead, at, length, 0).mean(axis=0) for lead in leads])
    means -= np.linspace(means[:, 0], means[:, -1], length + 1, axis=1)
    means -= np.median(means, axis=1, keepdims=True)
    return means / (np.ptp(means, axis=1, keepdims=True) + 1e-12)


def _has_p_wave(cycle: Floats) -> bool:
    """Whether a hump stands before the QRS. It is upright, unless the lead is upside down."""
    smooth = np.convolve(cycle, np.ones(5) / 5, "same")
    first = max(len(cycle) - P_FROM_MS // STEP_MS, len(cycle) * 11 // 20)
    peaks = np.arange(first, len(cycle) - P_TO_MS // STEP_MS)[:, None]
    sides = np.arange(1, 16)
    for wave in (smooth, np.sign(cycle[np.abs(cycle).argmax()]) * smooth):
        # The Q wave would pass for the end of a hump.
        later = np.minimum(peaks + sides, len(cycle) - QRS_MS // STEP_MS)
        rise, fall = (wave[peaks[:, 0]] - wave[near].min(axis=1) for near in (peaks - sides, later))
        if np.minimum(2 * rise, fall).max(initial=0) > LEAST_P:
            return True
    return False


def _flutters(cycles: Floats) -> bool:
    """Whether, between the complexes of some lead, a wave repeats at the pace of flutter.

    The T wave can hide that, so the waves' sharp edges and the time after T are also tried alone.
    """
    between = cycles[:, QRS_MS // STEP_MS : -(QRS_MS // STEP_MS)].astype(np.float32)
    slopes, after_t = transform_rows(between, 10), slice(T_MS // STEP_MS, None)
    edges = transform_rows(between, 6) - transform_rows(between, 12)
    views = [(between, slopes, LEAST_REPEAT), (between, edges, LEAST_EDGE_REPEAT)]
    for waves_per_beat in range(2, 6):
        lag = round((cycles.shape[1] - 1) / waves_per_beat)
        if FLUTTER_CYCLE_MS[0] <= lag * STEP_MS <= FLUTTER_CYCLE_MS[1]:
            late = (between[:, after_t], slopes[:, after_t], LEAST_REPEAT)
            tried = [*views, late] if late[0].shape[1] >= 1.5 * lag else views
            if any(_repeats(*view, lag) for view in tried):
                return True
    return False


def _repeats(waves: Floats, slopes: Floats, least: float, lag: int) -> bool:
    first, second = slopes[:, lag:], slopes[:, :-lag]
    repeat = 2 * np.sum(first * second, axis=1) / np.sum(first**2 + second**2 + 1e-20, axis=1)
    # A mere slope repeats at any lag, so the wave must also turn.
    turns = np.abs(first.mean(axis=1)) < 0.7 * np.abs(first).mean(axis=1)
    return bool(np.any((repeat > least) & turns & (np.ptp(waves, axis=1) > LEAST_WAVE)))
