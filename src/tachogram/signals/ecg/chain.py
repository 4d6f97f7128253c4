"""From an ECG to a table of beats: the chain of Petry and Marques, a few minutes at a time."""

from dataclasses import dataclass, fields, replace
from itertools import pairwise
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tachogram.arrays import Flags, Floats, Labels
from tachogram.errors import TachogramError
from tachogram.machine import one_thread, reuse_scratch_memory
from tachogram.signals.ecg import quality
from tachogram.signals.ecg.beat_classes import locate_peaks, premature_beats
from tachogram.signals.ecg.conditioning import WORKING_HZ, NotAnEcgError, condition
from tachogram.signals.ecg.qrs import REFRACTORY_S, choose_beats, evidence
from tachogram.signals.ecg.qrs_bounds import delineate_qrs
from tachogram.signals.ecg.qrs_candidates import find_candidates
from tachogram.signals.ecg.qt_template import template_qt_ms
from tachogram.signals.ecg.t_wave import delineate_t, slow_waves
from tachogram.signals.ecg.wavelet import STEP_MS
from tachogram.signals.stretches import Stretch, joined, overlaps

SHORTEST_S = 4
DETECTION_S, TEMPLATE_S, MARGIN_S = 100, 300, 8
WAVES = ("qrs_onset_s", "q_s", "s_s", "qrs_end_s", "t_peak_s", "t_end_s")
NORMAL, PREMATURE, ODD_SHAPE = "normal", "premature", "odd_shape"


@dataclass(frozen=True)
class EcgBeats:
    """One entry for each beat, in seconds from the first sample. NaN is a wave not found.

    `r_s` is the main deflection of the complex whichever way it points, and `q_s` and `s_s` are the
    peaks on either side. `label` is normal, premature or odd_shape.
    """

    r_s: Floats
    qrs_onset_s: Floats
    q_s: Floats
    s_s: Floats
    qrs_end_s: Floats
    t_peak_s: Floats
    t_end_s: Floats
    qt_template_ms: Floats
    label: Labels
    skipped: list[Stretch]
    duration_s: float
    is_pulse: bool = False

    def __len__(self) -> int:
        return len(self.r_s)

    @property
    def qt_ms(self) -> Floats:
        """QT from the beat-by-beat marks."""
        return 1000 * (self.t_end_s - self.qrs_onset_s)

    def columns(self) -> dict[str, np.ndarray]:
        """The arrays that have one entry for each beat, by name."""
        values = {field.name: getattr(self, field.name) for field in fields(self)}
        return {name: value for name, value in values.items() if isinstance(value, np.ndarray)}

    def table(self) -> dict[str, list[Any]]:
        """The columns of `tachogram beats`, to the microsecond."""
        first = {name: getattr(self, name) for name in ("r_s", "qrs_onset_s", "t_end_s")}
        derived = {"rr_ms": 1000 * np.diff(self.r_s, prepend=np.nan), "qt_ms": self.qt_ms}
        return {
            name: (
                values if name == "label" else values.round(3 if name.endswith("ms") else 6)
            ).tolist()
            for name, values in (first | derived | self.columns()).items()
        }


def unmarked_beats(r_s: Floats, skipped: list[Stretch], duration_s: float) -> EcgBeats:
    """Beats that have a time and no waves, as a pulse's do."""
    waves: Any = {name: np.full(len(r_s), np.nan) for name in (*WAVES, "qt_template_ms")}
    label = np.full(len(r_s), NORMAL)
    return EcgBeats(
        r_s, **waves, label=label, skipped=skipped, duration_s=duration_s, is_pulse=True
    )


@one_thread()
def find_beats(ecg: ArrayLike, rate_hz: float) -> EcgBeats:
    """Detect, classify and delineate the beats of one lead, in any unit and of either polarity.

    >>> from tachogram.signals.ecg.synthetic import synthetic_ecg
    >>> beats = find_beats(synthetic_ecg(np.arange(1.0, 10), 400, 500), 500)
    >>> beats.r_s[:3].round(2).tolist()
    [1.0, 2.0, 3.0]
    """
    values = np.asarray(ecg)
    if values.ndim != 1:
        raise TachogramError(f"an ECG is one lead, not an array of shape {values.shape}")
    reuse_scratch_memory()
    signal = condition(values, rate_hz)
    samples, clock = signal.samples, WORKING_HZ / signal.rate_hz
    if len(samples) < SHORTEST_S * WORKING_HZ:
        raise NotAnEcgError(
            f"the signal lasts {len(values) / rate_hz:.2g} s, and finding beats needs "
            f"{SHORTEST_S} s. Check the sampling rate."
        )
    # Until the end, times are on the working clock, which is within 0.3 % of the true one.
    dead = [_scaled(stretch, 1 / clock) for stretch in signal.skipped]
    r_s, usual, skipped = _detect(samples, dead)
    _check_is_ecg(len(r_s), len(samples) / WORKING_HZ, dead, skipped)
    skipped = joined(dead + skipped)
    skipped = joined(skipped + quality.silent_stretches(r_s, len(samples) / WORKING_HZ, skipped))
    early = premature_beats(r_s, usual)
    marks = _delineate(samples, r_s, usual, usual & ~early)
    limits = [Stretch(-np.inf, 0, ""), Stretch(len(samples) / WORKING_HZ - 0.03, np.inf, "")]
    for name, time_s in marks.items():
        if name != "qt_template_ms":
            cut = overlaps(np.fmin(time_s, r_s), np.fmax(time_s, r_s), skipped + limits)
            time_s[cut] = np.nan
    marks["qt_template_ms"][
        overlaps(r_s, r_s + marks["qt_template_ms"] / 1e3, skipped + limits)
    ] = np.nan
    return EcgBeats(
        r_s=r_s * clock,
        **{name: value * clock for name, value in marks.items()},
        label=np.where(usual, np.where(early, PREMATURE, NORMAL), ODD_SHAPE),
        skipped=[_scaled(stretch, clock) for stretch in skipped],
        duration_s=len(values) / rate_hz,
        is_pulse=False,
    )


def _scaled(stretch: Stretch, factor: float) -> Stretch:
    return Stretch(stretch.start_s * factor, stretch.end_s * factor, stretch.reason)


def blocks(samples: Floats, length_s: int) -> list[tuple[float, float, float, Floats]]:
    """Each block's start and end, and its samples with margins and where those start."""
    total_s = len(samples) / WORKING_HZ
    # A short remainder joins the block before it.
    edges_s = [*range(0, max(int(total_s - 0.2 * length_s), 1), length_s), total_s]
    found = []
    for start_s, end_s in pairwise(edges_s):
        offset_s = max(start_s - MARGIN_S, 0)
        piece = samples[int(offset_s * WORKING_HZ) : round((end_s + MARGIN_S) * WORKING_HZ)]
        found.append((start_s, end_s, offset_s, piece))
    return found


def _detect(samples: Floats, dead: list[Stretch]) -> tuple[Floats, Flags, list[Stretch]]:
    times_s, usual, skipped, polarity = [np.empty(0)], [np.empty(0, dtype=bool)], [], 0.0
    for start_s, end_s, offset_s, piece in blocks(samples, DETECTION_S):
        found = find_candidates(piece)
        odds, time_s = evidence(found), offset_s + found.positions / WORKING_HZ
        odds[overlaps(time_s - 0.06, time_s + 0.06, dead)] = -np.inf
        chosen = choose_beats(found.positions, odds)
        at, lost = found.positions[chosen], [Stretch(start_s, end_s, "no ECG")]
        if len(at) >= 3:
            measures = (found.features[name][chosen] for name in ("above_floor", "sharpness"))
            good = quality.are_heartbeats(piece, at, odds[chosen], *measures)
            lost = quality.noisy_stretches(time_s[chosen], good, offset_s, end_s + MARGIN_S)
            if good.any():
                peaks = locate_peaks(piece, at[good], polarity)
                r_s, polarity = offset_s + peaks.r_ms / 1000, peaks.polarity
                # Blocks overlap a little here, so that a beat on their border is in one at least.
                own = (r_s >= max(start_s - 0.1, 0)) & (r_s < end_s)
                times_s.append(r_s[own])
                usual.append(peaks.usual[own])
        for stretch in lost:
            first_s, last_s = max(stretch.start_s, start_s), min(stretch.end_s, end_s)
            covered = any(d.start_s <= first_s and last_s <= d.end_s for d in dead)
            if first_s < last_s and not covered:
                skipped.append(Stretch(first_s, last_s, stretch.reason))
    r_s = np.concatenate(times_s)
    single = np.diff(r_s, prepend=-np.inf) > 0.6 * REFRACTORY_S
    return r_s[single], np.concatenate(usual)[single], skipped


def _check_is_ecg(count: int, total_s: float, dead: list[Stretch], noisy: list[Stretch]) -> None:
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


def _delineate(samples: Floats, r_s: Floats, usual: Flags, normal: Flags) -> dict[str, Floats]:
    marks = {name: np.full(len(r_s), np.nan) for name in (*WAVES, "qt_template_ms")}
    for start_s, end_s, offset_s, piece in blocks(samples, TEMPLATE_S):
        span_s = [offset_s, offset_s + (len(piece) - 1) * STEP_MS / 1000]
        first, stop = np.searchsorted(r_s, span_s)
        if stop - first < 2:
            continue
        near_s, alike = r_s[first:stop], usual[first:stop]
        r_ms = 1000 * (near_s - offset_s)
        qrs = delineate_qrs(piece, r_ms, alike)
        slow = slow_waves(piece, r_ms, alike, qrs)
        t = delineate_t(piece, slow, r_ms, alike, qrs)
        own = (near_s >= start_s) & (near_s < end_s)
        offsets_ms = (qrs.onset_ms, qrs.q_ms, qrs.s_ms, qrs.end_ms, t.peak_ms, t.end_ms)
        for name, offset_ms in zip(WAVES, offsets_ms, strict=True):
            marks[name][first:stop][own] = (near_s + offset_ms / 1000)[own]
        qt_ms = template_qt_ms(piece, slow, r_ms, normal[first:stop] & own, qrs, t)
        marks["qt_template_ms"][first:stop][own] = qt_ms[own]
    return marks
