"""From the leads of an ECG to a table of beats, a few minutes at a time."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from tachogram.arrays import Flags, Floats
from tachogram.errors import TachogramError
from tachogram.machine import one_thread, reuse_scratch_memory
from tachogram.networks.network import network, softmax
from tachogram.series.rhythm import Rhythm
from tachogram.series.timing import log_intervals, timing_features
from tachogram.signals.ecg import quality
from tachogram.signals.ecg.beat_classes import (
    P_LIKENESS,
    SINUS,
    SUPRAVENTRICULAR,
    VENTRICULAR,
    shape_features,
)
from tachogram.signals.ecg.beats import NORMAL, ODD_SHAPE, PREMATURE, WAVES, EcgBeats
from tachogram.signals.ecg.conditioning import WORKING_HZ, Conditioned, NotAnEcgError, condition
from tachogram.signals.ecg.detection import Detected, Lead, detect
from tachogram.signals.ecg.mean_beats import grouped
from tachogram.signals.ecg.peaks import FAMILIES
from tachogram.signals.ecg.prematurity import paroxysms
from tachogram.signals.ecg.qrs import REFRACTORY_S
from tachogram.signals.ecg.qrs_bounds import delineate_qrs
from tachogram.signals.ecg.qt_template import Slopes, template_qt_ms
from tachogram.signals.ecg.rhythm import rhythms
from tachogram.signals.ecg.t_wave import delineate_t, slow_waves
from tachogram.signals.ecg.wavelet import STEP_MS
from tachogram.signals.ecg.waves import Waves, read_waves
from tachogram.signals.stretches import Stretch, common_stretches, joined, overlaps

SHORTEST_S = 4
# Beats are compared with those of their own block. Waves are read in longer runs, for speed.
DETECTION_S, CLASS_S, WAVES_S, MARGIN_S = 100, 300, 900, 8
# A missed ectopic beat costs an index far more than a lost sinus beat does.
FLAGGED = 0.45
MarksBy = Literal["network", "wavelet", "nothing"]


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
    return beats_of_leads([condition(values, rate_hz)])


def wavelet_beats(ecg: Floats, rate_hz: float) -> EcgBeats:
    """The beats of one lead, with the paper's own kind of marks."""
    return beats_of_leads([condition(ecg, rate_hz)], "wavelet")


@one_thread()
def beats_of_leads(signals: list[Conditioned], marks_by: MarksBy = "network") -> EcgBeats:
    """The same from leads of one rate and length. The first gives the R times wherever it is clear.

    With `wavelet`, the first lead's waves are marked by modulus maxima, as Petry and Marques do.
    """
    reuse_scratch_memory()
    clock, total_s = WORKING_HZ / signals[0].rate_hz, len(signals[0].samples) / WORKING_HZ
    if total_s < SHORTEST_S:
        raise NotAnEcgError(
            f"the signal lasts {total_s * clock:.2g} s, and finding beats needs {SHORTEST_S} s. "
            "Check the sampling rate."
        )
    # Until the end, times are on the working clock, which is within 0.3 % of the true one.
    leads = [Lead(one.samples, [_scaled(s, 1 / clock) for s in one.skipped]) for one in signals]
    dead = common_stretches([lead.dead for lead in leads])
    found, noisy = found_beats(leads)
    r_s = found.r_ms / 1000
    _check_is_ecg(len(r_s), total_s, dead, noisy)
    skipped = joined(dead + noisy)
    skipped = joined(skipped + quality.silent_stretches(r_s, total_s, skipped))
    rr_s = np.where(overlaps(r_s[:-1], r_s[1:], skipped), np.nan, np.diff(r_s))
    chances, p_likeness = _classes(leads, found, rr_s)
    rhythm = rhythms([lead.samples for lead in leads], found.r_ms, rr_s, found.family, p_likeness)
    chances[paroxysms(rr_s) & (chances[:, SINUS] > 0.2)] = (0.1, 0.9, 0)
    # Where every beat is irregular, none is premature.
    chances[rhythm == Rhythm.FIBRILLATION, SUPRAVENTRICULAR] = 0
    p_ectopic = chances[:, SINUS + 1 :].sum(axis=1)
    normal = p_ectopic < FLAGGED
    odd = ~normal & (chances[:, VENTRICULAR] > chances[:, SUPRAVENTRICULAR])
    # An early beat with the complex of the sinus beats is premature, whatever its P rides on.
    is_early = np.append([False, False], rr_s[1:] < 0.9 * rr_s[:-1])
    is_alike = (found.family >= 0) & (found.family == np.roll(found.family, 1)) & np.roll(normal, 1)
    odd &= ~(is_early & is_alike)
    marks = _delineate(leads, found, normal, odd, marks_by)
    limits = [*skipped, Stretch(-np.inf, 0, ""), Stretch(total_s - 0.03, np.inf, "")]
    for time_s in (marks[name] for name in WAVES):
        time_s[overlaps(np.fmin(time_s, r_s), np.fmax(time_s, r_s), limits)] = np.nan
    marks["qt_template_ms"][overlaps(r_s, r_s + marks["qt_template_ms"] / 1e3, limits)] = np.nan
    return EcgBeats(
        r_s=r_s * clock,
        t_certainty=marks.pop("t_certainty"),
        **{name: value * clock for name, value in marks.items()},
        label=np.where(normal, NORMAL, np.where(odd, ODD_SHAPE, PREMATURE)),
        p_ectopic=p_ectopic,
        rhythm=rhythm,
        skipped=[_scaled(stretch, clock) for stretch in skipped],
        duration_s=total_s * clock,
        is_pulse=False,
        readable=tuple(found.readable.mean(axis=1).tolist()),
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


def found_beats(leads: list[Lead]) -> tuple[Detected, list[Stretch]]:
    """The beats of all blocks, and the live stretches in which no lead shows any."""
    none = np.empty((len(leads), 0))
    parts, skipped = [Detected(none[0], none[0], none, none > 0, none[0].astype(int))], []
    dead = common_stretches([lead.dead for lead in leads])
    for number, (start_s, end_s, offset_s, piece) in enumerate(
        blocks(leads[0].samples, DETECTION_S)
    ):
        first = int(offset_s * WORKING_HZ)
        found, lost = detect(leads, first, first + len(piece))
        if found:
            r_s = offset_s + found.r_ms / 1000
            # Blocks overlap a little here, so that a beat on their border is in one at least.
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


def _block_beats(
    samples: Floats, r_ms: Floats, length_s: int = CLASS_S
) -> Iterator[tuple[slice, float, slice, Flags]]:
    """Each block's samples and their start in ms, its beats with margins, and which are its own."""
    for start_s, end_s, offset_s, piece in blocks(samples, length_s):
        first, offset_ms = int(offset_s * WORKING_HZ), 1000 * offset_s
        near = slice(*np.searchsorted(r_ms, [offset_ms, offset_ms + (len(piece) - 1) * STEP_MS]))
        own = (r_ms[near] >= 1000 * start_s) & (r_ms[near] < 1000 * end_s)
        if own.any():
            yield slice(first, first + len(piece)), offset_ms, near, own


def _classes(leads: list[Lead], found: Detected, rr_s: Floats) -> tuple[Floats, Floats]:
    """Each beat's chances of each class, and how like the others its P is in the best lead."""
    timing = timing_features(log_intervals(rr_s))
    logits, likeness = np.zeros((len(timing), 3)), np.zeros(len(timing))
    for span, offset_ms, near, own in _block_beats(leads[0].samples, found.r_ms):
        total, shown = np.zeros((len(own), 3)), np.full(len(own), -1.0)
        for lead, lead_ms, readable in zip(leads, found.lead_ms, found.readable, strict=True):
            if (used := readable[near]).any():
                at = np.rint((lead_ms[near][used] - offset_ms) / STEP_MS).astype(int)
                timed = timing[near][used]
                shapes = shape_features(lead.samples[span], at, timed[:, 0], found.odds[near][used])
                total[used] += network("beat_classes").logits(np.hstack([timed, shapes]))
                shown[used] = np.maximum(shown[used], 1.01 - np.exp(-shapes[:, P_LIKENESS]))
        count = np.maximum(found.readable[:, near].sum(axis=0), 1)[:, None]
        logits[near][own], likeness[near][own] = (
            (total / count * np.minimum(count, 1.15))[own],
            shown[own],
        )
    return softmax(logits), likeness


def _delineate(
    leads: list[Lead], found: Detected, normal: Flags, odd: Flags, marks_by: MarksBy
) -> dict[str, Floats]:
    marks = {name: np.full(len(odd), np.nan) for name in (*WAVES, "qt_template_ms", "t_certainty")}
    starts_ms = [1000 * block[0] for block in blocks(leads[0].samples, CLASS_S)]
    length_s = CLASS_S if marks_by == "wavelet" else WAVES_S
    for span, offset_ms, near, own in _block_beats(leads[0].samples, found.r_ms, length_s):
        if len(own) < 2 or marks_by == "nothing":
            continue
        r_ms, readable = found.r_ms[near] - offset_ms, found.readable[:, near]
        if marks_by == "wavelet":
            waves = _by_wavelet(leads[0].samples[span], r_ms, ~odd[near], normal[near] & own)
        else:
            groups = grouped(r_ms, found.family[near], normal[near], odd[near])
            live = np.asarray(readable.any(axis=1) | ~readable.any())
            pieces = [
                lead.samples[span] for lead, is_live in zip(leads, live, strict=True) if is_live
            ]
            edges = np.unique([*found.r_ms[near].searchsorted(starts_ms), len(own)]).tolist()
            spans = [slice(*pair) for pair in pairwise(edges) if own[slice(*pair)].any()]
            waves = read_waves(pieces, r_ms, groups, readable[live], normal[near] & own, spans)
        offsets_ms = (*vars(waves.qrs).values(), waves.t.peak_ms, waves.t.end_ms)
        values = [(found.r_ms[near] + ms) / 1000 for ms in offsets_ms]
        for name, value in zip(
            marks, (*values, waves.qt_template_ms, waves.t_certainty), strict=True
        ):
            marks[name][near][own] = value[own]
    return marks


def _by_wavelet(samples: Floats, r_ms: Floats, usual: Flags, normal: Flags) -> Waves:
    qrs = delineate_qrs(samples, r_ms, usual)
    slow = slow_waves(samples, r_ms, usual, qrs)
    t = delineate_t(samples, slow, r_ms, usual, qrs)
    return Waves(
        qrs,
        t,
        template_qt_ms(Slopes.of(samples, slow), r_ms, normal, qrs, t),
        np.full(len(r_ms), np.nan),
    )
