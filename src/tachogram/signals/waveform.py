"""What kind of heart signal some samples are: an ECG, a pulse wave, or a small animal's ECG."""

from typing import NamedTuple

import numpy as np
from scipy import ndimage

from tachogram.arrays import Floats, Integers

PIECE_S, PIECES = 10, 9
FINEST_HZ = 1000
# The steepest limb of a QRS complex is short, and a limb nearly as steep comes straight after it.
PULSE_LIMB_MS, PULSE_RETURN = 60, 0.7
LOPSIDED = 0.85  # A pulse rises faster than it falls, which a sinusoid does not.
# A sinusoid's steepest slope is 1.4 SD.
EVEN_LIMB_MS, EVEN_CREST = (72, 220), 1.65
# 270 a minute, which no human heart keeps up.
ANIMAL_CYCLE_S = 0.22
SHARP_HZ = 50  # A slower signal cannot show a sharp complex.
QRS_LIMB_MS, QRS_CREST = 40, 3.5


def _pieces(samples: Floats, rate_hz: float) -> tuple[list[Floats], float]:
    """A few live stretches, spread over the recording, and their rate."""
    length, step = int(PIECE_S * rate_hz), max(1, int(rate_hz // FINEST_HZ))
    count = int(np.clip(len(samples) // max(length, 1), 1, PIECES))
    pieces = []
    for start in np.linspace(0, max(len(samples) - length, 0), count).astype(int):
        piece = np.asarray(samples[start : start + length], dtype=float)
        piece = piece[np.isfinite(piece)]
        if len(piece) >= 3 * rate_hz and np.ptp(piece):
            pieces.append(piece[: len(piece) // step * step].reshape(-1, step).mean(axis=1))
    return pieces, rate_hz / step


def _tall_peaks(values: Floats, apart: float) -> Integers:
    """The local maxima that reach half the height of the usual tallest."""
    is_peak = values == ndimage.maximum_filter1d(values, 2 * int(apart) + 1)
    tallest = np.median([part.max() for part in np.array_split(values, 5)])
    return np.flatnonzero(is_peak & (values > 0.5 * tallest))


class _Edge(NamedTuple):
    """The steepest edge of a piece's mean beat. Slopes are given as shares of that edge's."""

    limb_ms: float
    undoing: float
    usual_fall: float
    crest_sd: float


def _edges(samples: Floats, rate_hz: float) -> list[_Edge]:
    pieces, rate_hz = _pieces(samples, rate_hz)
    reach, edges = max(2, round(0.15 * rate_hz)), []
    for piece in pieces:
        slopes = ndimage.gaussian_filter1d(piece, max(0.008 * rate_hz, 0.6), order=1)
        slopes -= np.median(slopes)
        slopes *= 1 if np.percentile(slopes, 99) > -np.percentile(slopes, 1) else -1
        at = _tall_peaks(slopes, 0.25 * rate_hz)
        if len(at) >= 3:
            rows = slopes.take(at[:, None] + np.arange(-reach, reach + 1), mode="clip")
            top = (mean := np.median(rows, axis=0))[reach]
            limb_ms, fall = 1000 * np.sum(mean > top / 2) / rate_hz, -np.percentile(slopes, 5)
            edges.append(_Edge(limb_ms, -mean.min() / top, fall / top, top / slopes.std()))
    return edges


def looks_like_a_pulse(samples: Floats, rate_hz: float, or_even: bool = True) -> bool:
    """Whether the steepest edge of the mean beat is slow, and is not undone at once.

    With `or_even` it may be undone, if it is slower than any QRS and the wave rests between beats.
    """

    def is_pulse(edge: _Edge) -> bool:
        is_even = EVEN_LIMB_MS[0] < edge.limb_ms < EVEN_LIMB_MS[1] and edge.crest_sd > EVEN_CREST
        is_lopsided = edge.undoing < PULSE_RETURN and edge.usual_fall < LOPSIDED
        return (or_even and is_even) or (edge.limb_ms > PULSE_LIMB_MS and is_lopsided)

    edges = _edges(samples, rate_hz)
    return bool(sum(map(is_pulse, edges)) > len(edges) / 2)


def looks_like_an_ecg(samples: Floats, rate_hz: float) -> bool:
    """Whether that edge is short, stands far out, and is undone at once, as no pulse's is."""
    edges = _edges(samples, rate_hz) if rate_hz >= SHARP_HZ else []
    votes = (
        one.limb_ms <= QRS_LIMB_MS and one.crest_sd > QRS_CREST and one.undoing > 0.5
        for one in edges
    )
    return bool(sum(votes) > 0.75 * len(edges))


def animal_rate_bpm(samples: Floats, rate_hz: float) -> float | None:
    """The rate of sharp complexes that come steadily and faster than a human's, if they do."""
    if rate_hz < SHARP_HZ:
        return None
    pieces, rate_hz = _pieces(samples, rate_hz)
    cycles_s = []
    for piece in pieces:
        slopes = ndimage.gaussian_filter1d(piece, max(0.002 * rate_hz, 0.5), order=1)
        envelope = ndimage.gaussian_filter1d(np.abs(slopes), max(0.007 * rate_hz, 1))
        at = _tall_peaks(envelope, 0.04 * rate_hz)
        if len(at) > 10 and np.median(envelope[at]) > 2 * np.median(envelope):
            low, cycle_s, high = np.percentile(np.diff(at), [20, 50, 80]) / rate_hz
            if cycle_s < ANIMAL_CYCLE_S and high - low < 0.2 * cycle_s + 1 / rate_hz:
                cycles_s.append(cycle_s)
    return 60 / float(np.median(cycles_s)) if len(cycles_s) > len(pieces) / 2 else None
