"""The beats of a run of blocks, from all leads: which candidates they are, and where each R is."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import compress, pairwise

import numpy as np
from scipy import ndimage

from tachogram.arrays import Flags, Floats, Integers
from tachogram.signals.blocks import spans_of, spread
from tachogram.signals.conditioning import WORKING_HZ
from tachogram.signals.ecg.detect import noise
from tachogram.signals.ecg.detect.candidates import find_candidates, steepest_near
from tachogram.signals.ecg.detect.context import with_second_opinion
from tachogram.signals.ecg.detect.evidence import Reference, score_candidates
from tachogram.signals.ecg.detect.peaks import Peaks, locate_peaks
from tachogram.signals.sequence import HOPELESS, choose_beats
from tachogram.signals.stretches import Stretch, common_stretches, noisy_stretches, overlaps

SAME_BEAT = 30  # samples
# A lead may show a beat only faintly, so its vote against a beat counts less than its vote for one.
MIN_LEAD_LOGIT, MAX_LEAD_LOGIT = -4.0, 9.0
CLEAR_FIT, FIT_MARGIN = 0.95, 0.04


@dataclass
class Lead:
    """A conditioned lead, and what is carried from one run to the next."""

    samples: Floats
    dead: list[Stretch]
    reference: Reference | None = None
    polarity: float = 0.0
    lag_ms: float = 0.0


@dataclass(frozen=True)
class Seen:
    """What one lead shows: candidates with their odds, those that are beats, and what is lost."""

    positions: Integers
    odds: Floats
    chosen: Integers
    fine: Floats
    lost: list[Stretch]


@dataclass(frozen=True)
class Detected:
    """A run's beats. `lead_ms` has each lead's own R times, and `readable` where it has any."""

    r_ms: Floats
    odds: Floats
    lead_ms: Floats
    readable: Flags
    family: Integers

    def later_by(self, offset_ms: float) -> "Detected":
        """The same on a clock that started earlier."""
        return replace(self, r_ms=self.r_ms + offset_ms, lead_ms=self.lead_ms + offset_ms)

    def only(self, which: Flags | Integers) -> "Detected":
        """Some of the beats."""
        return Detected(*(values[..., which] for values in vars(self).values()))


def detect(
    leads: list[Lead], first: int, stop: int, edges: Sequence[int] = ()
) -> tuple[Detected | None, list[Stretch]]:
    """The beats between two samples, and the stretches that no lead shows.

    The beats' times in ms, and the samples at which blocks meet, count from the first.
    """
    offset_s = first / WORKING_HZ
    seen = [_look(lead, lead.samples[first:stop], offset_s, edges) for lead in leads]
    lost = common_stretches([one.lost + lead.dead for one, lead in zip(seen, leads, strict=True)])
    live = [i for i, one in enumerate(seen) if len(one.chosen)]
    if not live:
        return None, lost
    if len(live) == 1:
        only = seen[live[0]]
        at, odds = only.positions[only.chosen], only.odds[only.chosen]
    else:
        at, odds = _fused([(seen[i], leads[i].dead) for i in live], offset_s)
    time_s = offset_s + at / WORKING_HZ
    readable, peaks = np.zeros((len(leads), len(at)), dtype=bool), {}
    for i in live if len(at) else ():
        readable[i] = ~overlaps(time_s, time_s, seen[i].lost + leads[i].dead)
        if readable[i].any():
            own = _own_positions(seen[i], at) if len(live) > 1 else at
            peaks[i] = locate_peaks(
                leads[i].samples[first:stop],
                seen[i].fine,
                own,
                spans_of(at, edges),
                leads[i].polarity,
            )
            leads[i].polarity = peaks[i].polarity
    if not peaks:
        return None, lost
    main = peaks[min(peaks)]
    lead_ms = np.stack([peaks.get(i, main).r_ms for i in range(len(leads))])
    r_ms, family = _timed(leads, peaks, readable) if len(leads) > 1 else (main.r_ms, main.family)
    return Detected(r_ms, odds, lead_ms, readable, family), lost


def _look(lead: Lead, piece: Floats, offset_s: float, edges: Sequence[int]) -> Seen:
    candidates, barred = find_candidates(piece, edges), set[int]()
    end_s = offset_s + len(piece) / WORKING_HZ
    while True:
        odds, references = score_candidates(candidates, piece, lead.reference, barred)
        found, odds = with_second_opinion(candidates, odds, piece)
        time_s = offset_s + found.positions / WORKING_HZ
        odds[overlaps(time_s - 0.06, time_s + 0.06, lead.dead)] = -np.inf
        chosen = choose_beats(found.positions, odds)
        if len(chosen) < 3:
            lost = [Stretch(offset_s - 1, end_s + 1, "no ECG")]
            return Seen(found.positions, odds, chosen[:0], found.fine, lost)
        steepest = steepest_near(candidates, found.positions[chosen])
        at, sharpness = candidates.positions[steepest], candidates.features["sharpness"][steepest]
        spans = spans_of(found.positions[chosen], edges)
        good = noise.are_heartbeats(found.fine, at, odds[chosen], sharpness, spans)
        usual = spread([reference.height for reference in references], found.blocks)
        good &= ~noise.dwarfed(time_s[chosen], (found.heights / usual)[chosen])
        bounds = chosen.searchsorted([(block.start, block.stop) for block in found.blocks])
        shows = [np.count_nonzero(good[a:b]) > 0.1 * (b - a) for a, b in bounds.tolist()]
        # A block that held no beats, but perhaps calibration pulses, must not lend its reference.
        blocks_without_template = {
            i
            for i, (one, later) in enumerate(pairwise(references))
            if later is one and not shows[i] and one is not [lead.reference, *references][i]
        }
        if blocks_without_template <= barred:
            break
        barred |= blocks_without_template
    lead.reference = [lead.reference, *compress(references, shows)][-1]
    lost = noisy_stretches(time_s[chosen], good, offset_s, end_s)
    edges_s = [offset_s - 1, *(offset_s + edge / WORKING_HZ for edge in edges), end_s + 1]
    empty = np.diff(time_s[chosen].searchsorted(edges_s)) < 3
    lost += [Stretch(*span_s, "no ECG") for span_s in compress(pairwise(edges_s), empty)]
    return Seen(found.positions, odds, chosen[good], found.fine, lost)


def _fused(leads: list[tuple[Seen, list[Stretch]]], offset_s: float) -> tuple[Integers, Floats]:
    """Pool the candidates, and let each lead that is readable there add its evidence."""
    tracks = np.full((len(leads), len(leads[0][0].fine)), MIN_LEAD_LOGIT, dtype=np.float32)
    for track, (one, dead) in zip(tracks, leads, strict=True):
        time_s = offset_s + one.positions / WORKING_HZ
        used = (one.odds > MIN_LEAD_LOGIT) & ~overlaps(time_s, time_s, one.lost + dead)
        track[one.positions[used]] = one.odds[used]
    best = tracks.max(axis=0)
    at = np.flatnonzero(best > max(MIN_LEAD_LOGIT, HOPELESS))
    reach = np.arange(-SAME_BEAT, SAME_BEAT + 1)
    at = at[best.take(at[:, None] + reach, mode="clip").argmax(axis=1) == SAME_BEAT]
    if len(at) < 3:
        return at[:0], best[:0]
    time_s = offset_s + at / WORKING_HZ
    odds = np.minimum(
        tracks.take(at[:, None] + reach, axis=1, mode="clip").max(axis=2), MAX_LEAD_LOGIT
    )
    heard = np.array([~overlaps(time_s, time_s, one.lost + dead) for one, dead in leads])
    count = np.maximum(heard.sum(axis=0), 1)
    total = (odds * heard).sum(axis=0) / count * np.minimum(count, 1.5)
    chosen = choose_beats(at, total)
    return at[chosen], total[chosen]


def _own_positions(one: Seen, at: Integers) -> Integers:
    """A lead's own candidate for each beat, where it has a likely one."""
    own = one.positions[one.odds > -2]
    if not len(own):
        return at
    near = own[np.searchsorted((own[:-1] + own[1:]) / 2, at)]
    return np.where(np.abs(near - at) <= SAME_BEAT, near, at)


def _timed(leads: list[Lead], peaks: dict[int, Peaks], readable: Flags) -> tuple[Floats, Integers]:
    """The first lead's times, except where another is much clearer. That one's lag is taken off."""
    fits = np.full(readable.shape, -1.0)
    for i, found in peaks.items():
        usual = ndimage.median_filter(found.fit, 7, mode="mirror")
        fits[i] = np.where(readable[i], usual, -0.5)
        both = readable[0] & (found.fit > 0.9) & (peaks[0].fit > 0.9) if 0 in peaks else []
        if np.sum(both) >= 3:
            leads[i].lag_ms = float(np.median((found.r_ms - peaks[0].r_ms)[both]))
    fits[0] += np.where(fits[0] > CLEAR_FIT, 1, FIT_MARGIN)
    clearest = fits.argmax(axis=0)
    r_ms, family = np.empty(len(clearest)), np.empty(len(clearest), dtype=int)
    for i, found in peaks.items():
        own = clearest == i
        r_ms[own], family[own] = found.r_ms[own] - leads[i].lag_ms, found.family[own]
    return r_ms, family
