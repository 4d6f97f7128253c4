"""The beats and intervals that deserve a look, and what deciding otherwise would do to RMSSD."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from scipy import ndimage

from tachogram.analysis.beats import Beats, SignalKind
from tachogram.analysis.detected_intervals import hides_a_beat
from tachogram.analysis.names import REASONS
from tachogram.analysis.rmssd_range import doubtful_chances, doubtful_intervals
from tachogram.arrays import Flags, Floats, Integers
from tachogram.series.intervals import Intervals, Reason
from tachogram.series.rhythm import Rhythm
from tachogram.settings.analysis import Doubt
from tachogram.signals.marks import NORMAL, ODD_SHAPE, PREMATURE
from tachogram.signals.stretches import runs

UNUSUAL_RR_SHARE, UNUSUAL_QT_MS, NEIGHBOURS = 0.3, 50, 11


class Suspect(NamedTuple):
    """A beat of an ECG, whose two times are equal, or the intervals between two beats."""

    kind: str
    from_s: float
    to_s: float
    is_out: bool
    is_doubtful: bool
    effect_ms: float


def find_suspects(beats: Beats, doubt: Doubt) -> list[Suspect]:
    """Those that move RMSSD most come first."""
    series, doubtful = beats.series, doubtful_intervals(beats, doubt)
    beat_s, is_ecg = series.beat_s, beats.kind is SignalKind.ECG
    kinds = {
        name: series.reasons == reason
        for reason, name in REASONS.items()
        if reason not in (Reason.GAP, Reason.REVIEWER) and not (is_ecg and reason == Reason.ECTOPIC)
    }
    usual_ms = ndimage.median_filter(series.rr_ms, NEIGHBOURS, mode="mirror")
    is_unusual = np.abs(series.rr_ms - usual_ms) > UNUSUAL_RR_SHARE * usual_ms
    kinds["unusual RR"] = series.kept & is_unusual & (~doubtful | is_ecg)
    if not is_ecg:
        # Beside a missed or an extra beat, the doubt is that beat's, and goes with it.
        is_mishap = np.isin(series.reasons, (Reason.MISSED, Reason.EXTRA))
        kinds["possibly ectopic"] = series.kept & doubtful & ~ndimage.binary_dilation(is_mishap)
    found = []
    for kind, flags in kinds.items():
        firsts, stops = runs(flags)
        effects_ms = rmssd_changes_ms(series, firsts, stops, ~series.kept)
        found += [
            Suspect(
                kind, float(beat_s[a]), float(beat_s[b]), not series.kept[a], any(doubtful[a:b]), ms
            )
            for a, b, ms in zip(firsts, stops, effects_ms.tolist(), strict=True)
        ]
    if is_ecg:
        found += _of_beats(beats, doubt)
    return sorted(found, key=lambda one: (-abs(one.effect_ms), one.from_s))


def _of_beats(beats: Beats, doubt: Doubt) -> Iterator[Suspect]:
    series, (least, most) = beats.series, doubtful_chances(beats, doubt)
    beat_s, waves = series.beat_s, beats.waves
    label, chance, qt_ms = waves.label, waves.p_ectopic, waves.qt_ms
    normal, has_qt = label == NORMAL, np.isfinite(qt_ms)
    usual_ms = np.full(len(label), np.nan)
    usual_ms[has_qt] = ndimage.median_filter(qt_ms[has_qt], NEIGHBOURS, mode="mirror")
    is_used = np.append(False, series.kept)
    kinds = {
        "premature": label == PREMATURE,
        "odd shape": label == ODD_SHAPE,
        "possibly ectopic": (chance > least) & (is_used | np.append(series.kept, False)),
        "unusual QT": is_used & (np.abs(qt_ms - usual_ms) > UNUSUAL_QT_MS),
        "no QT": is_used & ~has_qt & ndimage.median_filter(has_qt, NEIGHBOURS, mode="mirror"),
    }
    kind = np.select(list(kinds.values()), list(kinds), "")
    at = np.flatnonzero(kind != "")
    # Accepting a beat brings back only the intervals that nothing else keeps out.
    returns = (
        (series.reasons == Reason.ECTOPIC) & (normal[:-1] | normal[1:]) & ~hides_a_beat(series)
    )
    if beats.evidence:
        returns &= ~np.isin(beats.evidence.rhythm, (Rhythm.FIBRILLATION, Rhythm.PACED))
    spans = (np.maximum(at - 1, 0), np.minimum(at + 1, len(series)))
    brought_ms = rmssd_changes_ms(series, *spans, returns | series.kept)
    taken_ms = rmssd_changes_ms(series, *spans, np.zeros(len(series), dtype=bool))
    effects_ms = np.where(normal[at], taken_ms, brought_ms) * ~np.char.endswith(kind[at], "QT")
    for i, effect_ms in zip(at.tolist(), effects_ms.tolist(), strict=True):
        time_s, is_doubtful = float(beat_s[i]), bool(least < chance[i] < most)
        yield Suspect(str(kind[i]), time_s, time_s, not normal[i], is_doubtful, effect_ms)


def rmssd_changes_ms(series: Intervals, firsts: Integers, stops: Integers, other: Flags) -> Floats:
    """The change of RMSSD if, in one span of intervals at a time, those of `other` were kept.

    This equals taking RMSSD again for each span, but updates its sum of squares instead.
    """
    kept, squares = series.kept, series.steps_ms**2

    def totals(values: Floats) -> tuple[Floats, float]:
        now = values * series.neighbours
        inner = np.append(0, np.cumsum(values * (other[:-1] & other[1:]) - now))
        entering = np.append(0, values * (kept[:-1] & other[1:]) - now)
        leaving = np.append(values * (other[:-1] & kept[1:]) - now, 0)
        changes = inner[stops - 1] - inner[firsts] + entering[firsts] + leaving[stops - 1]
        return np.maximum(now.sum() + changes, 0), now.sum()

    (sums, total), (counts, count) = totals(squares), totals(np.ones(len(squares)))
    return (np.sqrt(sums / np.maximum(counts, 1)) - np.sqrt(total / max(count, 1))).round(6)
