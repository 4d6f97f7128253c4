"""From the leads of an ECG to a table of beats, a few minutes at a time."""

import numpy as np
from numpy.typing import ArrayLike
from scipy import ndimage

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.machine import one_thread, reuse_scratch_memory
from tachogram.networks.network import network, softmax
from tachogram.series.rhythm import Rhythm
from tachogram.series.timing import log_intervals, timing_features
from tachogram.signals.blocks import block_beats
from tachogram.signals.conditioning import WORKING_HZ, Conditioned, NotAnEcgError, condition
from tachogram.signals.ecg.classify.beat_classes import (
    SINUS,
    SUPRAVENTRICULAR,
    VENTRICULAR,
    shape_features,
)
from tachogram.signals.ecg.classify.rhythm import rhythms
from tachogram.signals.ecg.delineate.delineation import MarksBy, delineate
from tachogram.signals.ecg.detect.leads import Detected, Lead
from tachogram.signals.ecg.detect.noise import barely_readable
from tachogram.signals.ecg.detect.recording import found_beats
from tachogram.signals.ecg.detect.skipped import SHORTEST_S, beatless_stretches, check_is_ecg
from tachogram.signals.marks import NORMAL, ODD_SHAPE, PREMATURE, WAVES, EcgMarks
from tachogram.signals.prematurity import paroxysms
from tachogram.signals.stretches import (
    Stretch,
    common_stretches,
    joined,
    overlaps,
)
from tachogram.signals.wavelet import STEP_MS

# A missed ectopic beat costs an index far more than a lost sinus beat does.
FLAGGED = 0.45
LASTING = 129  # beats


def find_beats(ecg: ArrayLike, rate_hz: float) -> EcgMarks:
    """Detect, classify and delineate the beats of one lead, in any unit and of either polarity.

    For indices, use `Recording.from_array`, which keeps the beats' classes. Intervals that are
    taken from `r_s` alone have lost them, and ectopic beats can then triple RMSSD.

    Parameters
    ----------
    ecg : array_like
        The samples of one lead. NaN is a missing sample.
    rate_hz : float
        The sampling rate, 80 Hz or more.

    Returns
    -------
    object
        Arrays with one entry for each beat, such as `r_s`, `label` and `t_end_s`. They are named as
        the columns of `tachogram beats`. `skipped` lists the stretches in which no beats were read.

    Examples
    --------
    >>> import numpy as np, tachogram
    >>> from tachogram.signals.ecg.synthetic import synthetic_ecg
    >>> beats = tachogram.find_beats(synthetic_ecg(np.arange(1.0, 10), 400, 500), 500)
    >>> beats.r_s[:3].round(2).tolist()
    [1.0, 2.0, 3.0]
    """
    values = np.asarray(ecg)
    if values.ndim != 1:
        raise TachogramError(f"an ECG is one lead, not an array of shape {values.shape}")
    return beats_of_leads([condition(values, rate_hz)])


def wavelet_beats(ecg: Floats, rate_hz: float) -> EcgMarks:
    """The beats of one lead, with the paper's own kind of marks."""
    return beats_of_leads([condition(ecg, rate_hz)], "wavelet")


@one_thread()
def beats_of_leads(signals: list[Conditioned], marks_by: MarksBy = "network") -> EcgMarks:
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
    check_is_ecg(len(r_s), total_s, dead, noisy)
    skipped = joined(dead + noisy)
    skipped = joined(skipped + beatless_stretches(leads[0].samples, r_s, skipped))
    rr_s = np.where(overlaps(r_s[:-1], r_s[1:], skipped), np.nan, np.diff(r_s))
    chances = _classes(leads, found, rr_s)
    rhythm = rhythms([lead.samples for lead in leads], found.r_ms, rr_s, found.family)
    chances[paroxysms(rr_s) & (chances[:, SINUS] > 0.2)] = (0.1, 0.9, 0)
    # Where every beat is irregular, none is premature. A short spell may yet be a burst of ectopy.
    share = ndimage.uniform_filter1d((rhythm == Rhythm.FIBRILLATION) * 1.0, LASTING, mode="mirror")
    chances[(rhythm == Rhythm.FIBRILLATION) & (share > 0.8), SUPRAVENTRICULAR] = 0
    p_ectopic = chances[:, SINUS + 1 :].sum(axis=1)
    normal = p_ectopic < FLAGGED
    odd = ~normal & (chances[:, VENTRICULAR] > chances[:, SUPRAVENTRICULAR])
    # An early beat with the complex of the sinus beats is premature, whatever its P rides on.
    is_early = np.append([False, False], rr_s[1:] < 0.9 * rr_s[:-1])
    is_alike = (found.family >= 0) & (found.family == np.roll(found.family, 1)) & np.roll(normal, 1)
    odd &= ~(is_early & is_alike)
    marks = delineate(leads, found, normal, odd, marks_by)
    limits = [*skipped, Stretch(-np.inf, 0, ""), Stretch(total_s - 0.03, np.inf, "")]
    for time_s in (marks[name] for name in WAVES):
        time_s[overlaps(np.fmin(time_s, r_s), np.fmax(time_s, r_s), limits)] = np.nan
    marks["qt_template_ms"][overlaps(r_s, r_s + marks["qt_template_ms"] / 1e3, limits)] = np.nan
    return EcgMarks(
        r_s=r_s * clock,
        t_certainty=marks.pop("t_certainty"),
        **{name: value * clock for name, value in marks.items()},
        label=np.where(normal, NORMAL, np.where(odd, ODD_SHAPE, PREMATURE)),
        p_ectopic=p_ectopic,
        rhythm=rhythm,
        skipped=[_scaled(stretch, clock) for stretch in skipped],
        duration_s=total_s * clock,
        readable=tuple(found.readable.mean(axis=1).tolist()),
        noisy=[_scaled(stretch, clock) for stretch in barely_readable(r_s, found.odds)],
    )


def _scaled(stretch: Stretch, factor: float) -> Stretch:
    return Stretch(stretch.start_s * factor, stretch.end_s * factor, stretch.reason)


def _classes(leads: list[Lead], found: Detected, rr_s: Floats) -> Floats:
    """Each beat's chances of each class."""
    timing = timing_features(log_intervals(rr_s))
    logits = np.zeros((len(timing), 3))
    for span, offset_ms, near, own in block_beats(leads[0].samples, found.r_ms):
        total = np.zeros((len(own), 3))
        for lead, lead_ms, readable in zip(leads, found.lead_ms, found.readable, strict=True):
            if (used := readable[near]).any():
                at = np.rint((lead_ms[near][used] - offset_ms) / STEP_MS).astype(int)
                timed = timing[near][used]
                shapes = shape_features(lead.samples[span], at, timed[:, 0], found.odds[near][used])
                total[used] += network("beat_classes").logits(np.hstack([timed, shapes]))
        count = np.maximum(found.readable[:, near].sum(axis=0), 1)[:, None]
        logits[near][own] = (total / count * np.minimum(count, 1.15))[own]
    return softmax(logits)
