"""A long recording's main indices in each hour of the day."""

import numpy as np

from tachogram.analysis.recording import Recording
from tachogram.analysis.windows import clock_s
from tachogram.indices.time_domain import in_filled_segments

HOURLY = ("mean_hr_bpm", "sdnn_index_ms", "rmssd_ms")
SHORTEST_S, LEAST_MINUTES = 16 * 3600, 15


def hourly_indices(recording: Recording, segment_s: float) -> dict[str, list[float]]:
    """Twenty-four values of each, or nothing for a short recording or one without a clock.

    They are means over segments, so that the day's own trend adds nothing to an hour's SD.
    """
    series = recording.series
    if (
        recording.started is None
        or series.nn_ms.sum() < 500 * SHORTEST_S
        or series.duration_s < SHORTEST_S
    ):
        return {}
    wall_s = clock_s(recording, 0.0) + series.time_s
    used = series.kept.copy()
    used[used] = in_filled_segments(wall_s[used], series.nn_ms, segment_s)
    segment = (wall_s // segment_s).astype(int)

    def means(values: np.ndarray, which: np.ndarray, by: np.ndarray, count: int) -> np.ndarray:
        sizes = np.bincount(by[which], minlength=count)
        return np.bincount(by[which], values[which], count) / np.where(sizes, sizes, np.nan)

    count, steps_ms = segment[-1] + 1, np.diff(series.rr_ms, prepend=0)
    mean_ms = means(series.rr_ms, used, segment, count)
    sd_ms = np.sqrt(means((series.rr_ms - mean_ms[segment]) ** 2, used, segment, count))
    rmssd_ms = np.sqrt(
        means(steps_ms**2, used & np.insert(series.neighbours, 0, False), segment, count)
    )
    hour, filled = (np.arange(count) * segment_s // 3600 % 24).astype(int), np.isfinite(rmssd_ms)
    enough = np.bincount(hour[filled], minlength=24) * segment_s >= 60 * LEAST_MINUTES
    values = (
        60_000 / means(mean_ms, filled, hour, 24),
        *(means(v, filled, hour, 24) for v in (sd_ms, rmssd_ms)),
    )
    return {
        name: np.where(enough, v, np.nan).tolist() for name, v in zip(HOURLY, values, strict=True)
    }
