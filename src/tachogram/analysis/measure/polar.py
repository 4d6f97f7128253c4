"""Polar RSA of one recording, and its comparison between two."""

from dataclasses import asdict, dataclass

import numpy as np

from tachogram.analysis.measure.row import Row
from tachogram.arrays import Cells, Floats, Integers
from tachogram.errors import UndefinedIndexError
from tachogram.indices.rsa import PolarFit, breath_phase, fit_polar, peak_valley, wrapped
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import PolarMethod
from tachogram.signals.breathing.breaths import Breaths
from tachogram.stats.cosinor import Jackknife, block_jackknife, block_test, ratkowsky_test
from tachogram.stats.tests import t_test

LEAST_BLOCKS = 4
PARAMETERS = ("mean_rr", "amplitude", "phase")


@dataclass(frozen=True)
class PolarSample:
    """The NN intervals that end in a sound breath: in which breath, and at what phase of it."""

    breath: Integers
    phase_pct: Floats
    rr_ms: Floats


@dataclass(frozen=True)
class PolarAnalysis:
    """A sample, the paper's fit to it, and the same fit resampled by blocks of breaths."""

    sample: PolarSample
    fit: PolarFit
    jackknife: Jackknife


def polar_sample(series: Intervals, breaths: Breaths, settings: PolarMethod) -> PolarSample:
    """Give each interval the phase of the R wave that ends it."""
    sound, least = breaths.select(breaths.sound), settings.least_breaths
    if len(sound) >= least:
        bounds_s = (sound.inspiration_s, sound.expiration_s, sound.end_s)
        breath, phase_pct = breath_phase(series.nn_time_s, *bounds_s, settings.inspiration_pct)
        inside = breath >= 0
        if len(np.unique(breath[inside])) >= least:
            return PolarSample(breath[inside], phase_pct[inside], series.nn_ms[inside])
    raise UndefinedIndexError(
        f"too few breaths: {len(sound)} of {len(breaths)} found are usable, and {least} with "
        "normal beats in them are needed. Use a longer stretch, or check the respiration channel"
    )


def analyse(sample: PolarSample, settings: PolarMethod, alpha: float) -> PolarAnalysis:
    """Fit a sample both ways."""
    fit = fit_polar(sample.phase_pct, sample.rr_ms, alpha)
    breaths = 1 + np.count_nonzero(np.diff(sample.breath))
    blocks = min(max(int(breaths) // settings.block_breaths, LEAST_BLOCKS), settings.blocks)
    jackknife = block_jackknife(sample.phase_pct, sample.rr_ms, sample.breath, blocks)
    return PolarAnalysis(sample, fit, jackknife)


def fitted_curve(analysis: PolarAnalysis) -> tuple[Floats, Floats]:
    """Equation 4 over one breath."""
    phase_pct = np.linspace(0, 100, 201)
    mean_ms, cosine_ms, sine_ms = analysis.jackknife.terms_ms
    angle = 2 * np.pi * phase_pct / 100
    return phase_pct, mean_ms + cosine_ms * np.cos(angle) + sine_ms * np.sin(angle)


def rsa_row(analysis: PolarAnalysis, breaths: Breaths, settings: PolarMethod) -> Row:
    """The fit, the peak-valley estimate, and a description of the breathing."""
    row, sample, sound = Row(), analysis.sample, breaths.select(breaths.sound)
    row.values |= asdict(analysis.fit)
    if np.isnan(analysis.fit.phase_pct):
        reason = "undetermined, as the amplitude does not differ significantly from zero"
        row.leave_empty(["phase_pct", "phase_ci_pct"], reason)
    rule = (settings.inspiration_pct, settings.negative_peak_valley)
    row.add("peak_valley_ms", peak_valley, sample.breath, sample.phase_pct, sample.rr_ms, *rule)
    cycle_s = sound.end_s - sound.inspiration_s
    row.values |= {
        "n_beats": len(sample.rr_ms),
        "n_breaths": len(sound),
        "n_doubtful_breaths": len(breaths) - len(sound),
        "breaths_per_min": 60 / cycle_s.mean(),
        "inspiration_pct": 100 * np.mean((sound.expiration_s - sound.inspiration_s) / cycle_s),
    }
    return row


def compare(first: PolarAnalysis, second: PolarAnalysis, alpha: float) -> Cells:
    """The paper's three steps, and beside them the tests that allow for dependent beats.

    A t-test compares the means, and equation 5 the centred cosines. If those differ, the parameter
    that moved is the one whose two 95 % intervals do not overlap.
    """
    one, two, samples = first.fit, second.fit, (first.sample, second.sample)
    mean_p = t_test(samples[0].rr_ms, samples[1].rr_ms, equal_variances=True).p_value
    centred_ms = (samples[0].rr_ms - one.mean_rr_ms, samples[1].rr_ms - two.mean_rr_ms)
    ratio, cosine_p = ratkowsky_test((samples[0].phase_pct, samples[1].phase_pct), centred_ms)
    amplitude_ms, phase_pct = (
        two.amplitude_ms - one.amplitude_ms,
        wrapped(two.phase_pct - one.phase_pct),
    )
    differ = cosine_p < alpha
    return {
        "mean_rr_change_ms": two.mean_rr_ms - one.mean_rr_ms,
        "amplitude_change_ms": amplitude_ms,
        "phase_change_pct": phase_pct,
        "t_test_p": mean_p,
        "variance_ratio": ratio,
        "f_test_p": cosine_p,
        "mean_rr_differs": mean_p < alpha,
        "amplitude_differs": differ
        and abs(amplitude_ms) > one.amplitude_ci_ms + two.amplitude_ci_ms,
        "phase_differs": differ and abs(phase_pct) > one.phase_ci_pct + two.phase_ci_pct,
        "block_mean_p": block_test(first.jackknife, second.jackknife, slice(0, 1)),
        "block_cosine_p": block_test(first.jackknife, second.jackknife, slice(1, 3)),
    }
