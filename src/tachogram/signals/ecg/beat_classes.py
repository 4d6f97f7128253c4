"""What a beat's P wave and shape say of its class: sinus, supraventricular or ventricular."""

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.series.timing import shifted
from tachogram.signals.ecg.wavelet import median, transform, windows

SINUS, SUPRAVENTRICULAR, VENTRICULAR = range(3)
# Each wave's scale in ms, and its first and last sample from R and their step.
WAVES = {
    "near P": (13, -52, -17, 2),
    "far P": (13, -84, -44, 2),
    "QRS": (7, -22, 26, 1),
    "T": (13, 22, 90, 4),
}
RUN = 6
P_LIKENESS = 4  # The column with the correlation of the near P with the usual one.
TINY = 1e-9


def shape_features(samples: Floats, at: Integers, late: Floats, odds: Floats) -> Floats:
    """How each beat's waves differ, in one lead, from those of the beats that came on time."""
    slopes = {scale: transform(samples, scale) for scale in {wave[0] for wave in WAVES.values()}}
    rows = {
        name: windows(slopes[scale], at + first, 0, last - first)[:, ::step]
        for name, (scale, first, last, step) in WAVES.items()
    }
    on_time = late > min(-0.08, float(median(late)))
    usual = _usual(rows["QRS"], on_time)
    columns, keys = [np.minimum(odds, 8), np.full(len(at), usual.mean())], []
    size = np.linalg.norm(rows["QRS"][usual].mean(axis=0)) + TINY
    for name, wave in rows.items():
        wave = wave - wave.mean(axis=1, keepdims=True)
        found = _against_others(wave, usual, on_time)
        columns += [*found, np.log(np.linalg.norm(wave, axis=1) / size + 1e-4)]
        keys += found[:2]
        if name in ("near P", "QRS"):
            columns += _of_lookalikes(wave, usual, late)
    steep = np.abs(rows["QRS"])
    width = np.log(steep.sum(axis=1) / (steep.max(axis=1) + TINY) + 1)
    columns += [width, width - median(width[usual])]
    key = np.column_stack(keys)
    return np.column_stack([*columns, shifted(key, -1), shifted(key[:, :6], 1)]).astype(np.float32)


def _usual(complexes: Floats, on_time: Flags) -> Flags:
    """The beats that come on time and have the commonest complex of those that do."""
    shapes = complexes / (np.linalg.norm(complexes, axis=1, keepdims=True) + TINY)
    timely = shapes[on_time] if on_time.any() else shapes
    alike = timely @ timely[:: 1 + len(timely) // 40].T
    likeness = shapes @ timely[:: 1 + len(timely) // 40][np.argmax((alike > 0.9).sum(axis=0))]
    usual = on_time & (likeness > 0.8)
    return usual if usual.any() else likeness >= likeness.max()


def _against_others(wave: Floats, usual: Flags, on_time: Flags) -> list[Floats]:
    """Against the whole block's usual wave, and against the run of beats on either side."""

    def compared(templates: Floats) -> tuple[Floats, Floats, Floats]:
        product, norm = np.sum(wave * templates, axis=-1), np.sum(templates**2, axis=-1) + TINY
        distance = np.sqrt(np.maximum(own + norm - 2 * product, 1e-4 * norm))
        return distance, product / np.sqrt(own * norm), product / norm

    own, template = np.sum(wave**2, axis=1) + TINY, wave[usual].mean(axis=0)
    distance, likeness, gain = compared(template)
    noise = median(distance[usual])
    # A lasting change of shape makes a beat unlike one side, but not both.
    members = np.flatnonzero(on_time if on_time.any() else usual)
    sums = np.cumsum(
        wave[members.take(np.arange(-RUN - 1, len(members) + RUN), mode="clip")], axis=0
    )
    runs = (sums[RUN:] - sums[:-RUN]) / RUN
    places = (np.searchsorted(members, np.arange(len(wave)), side) for side in ("left", "right"))
    left, right = (compared(runs[at + by]) for at, by in zip(places, (0, RUN), strict=True))
    nearer = np.minimum(left[0], right[0])
    around = np.sort(
        nearer[members].take(np.arange(len(members))[:, None] + np.arange(-4, 5), mode="clip")
    )
    local = np.interp(np.arange(len(wave)), members, around[:, 4]) + 0.02 * noise
    return [
        np.log(nearer / local + 0.05),
        np.log(distance / noise),
        -np.log(1.01 - likeness),
        -np.log(1.01 - np.maximum(left[1], right[1])),
        np.arcsinh(gain),
        np.log(np.maximum(left[0], right[0]) / local + 0.05),
        np.log((np.linalg.norm(template) + TINY) / local),
    ]


def _of_lookalikes(wave: Floats, usual: Flags, late: Floats) -> list[Floats]:
    """Beats from one focus look alike, so the timing of the others speaks for each."""
    wave = wave[:, ::2]
    own = np.sum(wave**2, axis=1)
    scatter = median(np.sum((wave[usual] - wave[usual].mean(axis=0)) ** 2, axis=1)) + TINY
    weights = wave @ (-2 * wave.T)
    weights += own + (own + 0.5 * scatter)[:, None]
    np.divide(scatter, np.maximum(weights, 0.5 * scatter), out=weights)
    weights *= weights
    weights *= weights
    np.fill_diagonal(weights, 0)
    early = np.clip(late, -0.4, 0.2)
    sums = weights @ np.column_stack([np.ones_like(early), early, shifted(early, 1), early < -0.12])
    return [np.log(sums[:, 0] / len(wave) + 1e-9), *(sums[:, 1:] / (sums[:, :1] + 1e-12)).T]
