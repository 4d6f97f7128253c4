"""Generated recordings with known answers."""

import numpy as np

from tachogram.signals.ecg.synthetic import Morphology, sinus_beats, synthetic_ecg, with_noise


def ecg(rate_hz=250, rr_ms=900, sd_ms=40, qt_ms=400, noise_db=30, duration_s=60, **shape):
    """Samples and the true R times."""
    rng = np.random.default_rng(0)
    r_s = sinus_beats(duration_s, rr_ms, sd_ms, rng)
    clean = synthetic_ecg(r_s, qt_ms, rate_hz, Morphology(**shape), duration_s)
    return with_noise(clean, noise_db, rng), r_s


def breathing(per_min=12, duration_s=180, rate_hz=100):
    """Times, a volume of depth 1, and the true onsets of inspiration and expiration."""
    cycles_s = 60 / per_min * np.random.default_rng(1).uniform(0.85, 1.15, 400)
    inhale_s = np.cumsum(cycles_s) - 1.6 * cycles_s[0]
    exhale_s = inhale_s[:-1] + 0.4 * np.diff(inhale_s)
    time_s = np.arange(0, duration_s, 1 / rate_hz)
    strokes = np.interp(time_s, np.c_[inhale_s[:-1], exhale_s].ravel(), np.arange(798))
    inside = [
        onsets_s[(onsets_s > 0) & (onsets_s < duration_s)] for onsets_s in (inhale_s, exhale_s)
    ]
    return time_s, -0.5 * np.cos(np.pi * strokes), *inside


def ecg_with_breathing(amplitude_ms=60, phase_pct=-10, duration_s=120, rate_hz=250):
    """An ECG whose intervals follow equation 4, and its respiration."""
    _, volume, inhale_s, _ = breathing(12, duration_s + 20, rate_hz)
    rng, r_s = np.random.default_rng(2), [0.5]
    while r_s[-1] < duration_s - 1.5:
        noise_ms, rr_s = rng.normal(0, 5), 0.85
        for _ in range(5):
            cycle = np.interp(r_s[-1] + rr_s, inhale_s, np.arange(len(inhale_s)))
            wave_ms = amplitude_ms * np.cos(2 * np.pi * (cycle - phase_pct / 100))
            rr_s = (850 + wave_ms + noise_ms) / 1000
        r_s.append(r_s[-1] + rr_s)
    samples = with_noise(synthetic_ecg(np.array(r_s), 390, rate_hz, None, duration_s), 30, rng)
    return samples, volume[: len(samples)]


def swinging(duration_s, amplitudes_ms):
    """Intervals of about a second that swing at these frequencies."""
    rr_ms, time_s = [], 0.0
    while time_s < duration_s:
        rr_ms.append(
            1000 + sum(a * np.sin(2 * np.pi * hz * time_s) for hz, a in amplitudes_ms.items())
        )
        time_s += rr_ms[-1] / 1000
    return np.array(rr_ms)


def spoilt_polar_file(path):
    """The true intervals, and a file of them with a missed, an extra and an early beat."""
    clean_ms = swinging(400, {0.1: 20, 0.25: 10}).round()
    rr_ms = list(clean_ms)
    rr_ms[250:252] = [rr_ms[250] - 200, rr_ms[251] + 200]
    rr_ms[200:201] = [400, rr_ms[200] - 400]
    rr_ms[100:102] = [rr_ms[100] + rr_ms[101]]
    header = "[Params]\nVersion=106\nInterval=238\n\n[SwapTimes]\n\n[HRData]\n"
    path.write_text(header + "".join(f"{ms:.0f}\n" for ms in rr_ms))
    return clean_ms, path
