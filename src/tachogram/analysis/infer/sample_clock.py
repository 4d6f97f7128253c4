"""The rate, the gaps and the start that a time column gives to the samples beside it."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from tachogram.analysis.infer.clock import (
    UNITS_S,
    Zero,
    clocks,
    is_counter,
    is_named_clock,
    known_unit_s,
    unwrapped,
    zero_of,
)
from tachogram.analysis.infer.frames import frame_times
from tachogram.arrays import Floats
from tachogram.formats.contents import Column
from tachogram.formats.tables.moments import unix_moment
from tachogram.notices.notice import Notice, notice
from tachogram.series.lost_time import in_batches, lost_samples, sample_step

WANDERING_S, SLOW_CAMERA_HZ = 0.02, 10.5
SLOWEST_HEART_SIGNAL_HZ, SLOWEST_HZ, FASTEST_HZ = 20, 2, 50_000


@dataclass(frozen=True)
class Timing:
    """A signal's rate, before which samples time was lost and how much, and its clock's zero."""

    rate_hz: float
    at: np.ndarray
    lost_s: Floats
    zero: Zero
    notices: Sequence[Notice] = ()
    uneven_s: Floats | None = None  # Each sample's time, where the rate itself wanders.


def _unit_s(clock: Column, step: float, least_hz: float, expected_hz: float | None) -> float | None:
    """The stated unit, or the one that gives the expected rate, or else a signal's."""
    if step <= 0 or (stated_s := known_unit_s(clock)):
        return stated_s if step > 0 else None
    units_s = [UNITS_S[name] for name in ("s", "ms", "us", "ns")]
    for unit_s in units_s:
        fits = expected_hz and abs(step * unit_s * expected_hz - 1) < 0.01
        if fits or unix_moment(float(np.nanmin(clock.first)) * unit_s):
            return unit_s
    if is_counter(clock):  # Milliseconds at 1 kHz look just like a count of rows.
        return 1 / expected_hz if expected_hz else None
    if not is_named_clock(clock):  # A rising column with no name gives way to a stated rate.
        units_s = [] if expected_hz else units_s[:1]
    elif expected_hz:  # So does one whose unit would be a guess.
        units_s = units_s[:1]
    elif 1 / least_hz < step < 1 / SLOW_CAMERA_HZ:  # In ms, that would be over 10 kHz.
        return 1.0
    return next((u for u in units_s if least_hz <= 1 / (step * u) <= FASTEST_HZ), None)


def _steadiest(columns: Sequence[Column], signal: Column) -> list[Column]:
    """The clocks, with a sensor's own before that of the phone that received its packets."""

    def unevenness(clock: Column) -> float:
        steps = np.diff(clock.first[np.isfinite(clock.first)])
        return (
            round(np.median(np.abs(steps - steps.mean())) / steps.mean(), 2) if steps.any() else 9
        )

    return sorted(clocks(columns, signal), key=lambda c: (is_counter(c), unevenness(c)))


def _stamps(clock: Column, values: Floats) -> Floats:
    """A stamp for every row. Some loggers write one for each packet only."""
    stamps, known = unwrapped(clock, values), np.isfinite(values)
    if known.all():
        return in_batches(stamps)
    return np.interp(
        np.arange(len(known) - known[::-1].argmax()), np.flatnonzero(known), stamps[known]
    )


def _follows(steps: Floats, values: Floats) -> bool:
    """Whether a clock's steps are these intervals in ms, counted in minutes, hours or days."""
    known = np.isfinite(steps + values) & (values > 0)
    ratios = steps[known] / values[known]
    if not len(ratios) or np.ptp(np.percentile(steps[known], [25, 75])) <= 1e-3 * np.median(steps):
        return False
    return bool(
        np.median(values[known]) > 200
        and any(0.8 < np.median(ratios) * unit_ms < 1.25 for unit_ms in (6e4, 3.6e6, 8.64e7))
    )


def shows_fast_rate(columns: Sequence[Column], beside: Column) -> bool:
    """Whether rows follow each other as samples do. Only a clock of a sure unit can show that."""
    for clock in clocks(columns, beside):
        step = sample_step(_stamps(clock, clock.first))
        if 0 < step < 1 / SLOWEST_HEART_SIGNAL_HZ and known_unit_s(clock) is None:
            # Intervals may be stamped in minutes or days, but then unevenly.
            return not _follows(np.diff(clock.first), beside.first[1:])
        unit_s = _unit_s(clock, step, SLOWEST_HEART_SIGNAL_HZ, None)
        if unit_s and step * unit_s < 1 / SLOWEST_HEART_SIGNAL_HZ:
            return bool(known_unit_s(clock) or step * 1e-3 < 0.05 or zero_of(clock, unit_s).started)
    return False


def timing_of(
    columns: Sequence[Column], signal: Column, least_hz: float, expected_hz: float | None
) -> Timing | None:
    """What the best of the time columns says, if any gives a rate."""
    for clock in _steadiest(columns, signal):
        stamps = _stamps(clock, clock.lenient())
        step = sample_step(stamps)
        unit_s = _unit_s(clock, step, least_hz, expected_hz)
        if unit_s and SLOWEST_HZ <= 1 / (step * unit_s) <= FASTEST_HZ:
            stamps *= unit_s
            zero = zero_of(clock, unit_s)
            is_sure = known_unit_s(clock) or unit_s == 1 or expected_hz or zero.started
            rate_hz, at, lost_s = stamped_timing(stamps, step * unit_s)
            if frames := frame_times(stamps):
                rate_hz, stamps, at = frames
                lost_s = stamps[at] - stamps[at - 1] - 1 / rate_hz
            notices = [] if is_sure else [notice("sampling_rate_inferred", rate_hz=rate_hz)]
            if frames or _wanders(stamps, rate_hz, at, lost_s):
                notices.append(notice("samples_uneven"))
                return Timing(rate_hz, at, lost_s, zero, notices, stamps)
            return Timing(rate_hz, at, lost_s, zero, notices)
    return None


def _wanders(stamps_s: Floats, rate_hz: float, at: np.ndarray, lost_s: Floats) -> bool:
    """Whether stamps on each sample stray from the mean rate, as a program's loop does."""
    steps = np.diff(stamps_s[: 2**20]) * rate_hz
    if np.isnan(lost_s).any() or np.mean(np.abs(steps - 1) < 0.5) < 0.98:
        return False
    rows = np.arange(0, len(stamps_s), 50)
    lost_before_s = np.append(0, np.cumsum(lost_s))[at.searchsorted(rows, "right")]
    strays_s = stamps_s[rows] - lost_before_s - rows / rate_hz
    return bool(np.ptp(strays_s) > WANDERING_S + 2e-4 * stamps_s[-1])


def stamped_timing(stamps_s: Floats, step_s: float) -> tuple[float, np.ndarray, Floats]:
    """The rate over the time that was not lost, and the losses."""
    at, lost_s = lost_samples(stamps_s, step_s)
    # From the last stamp of one batch to the last of another, if they come in batches.
    changes = np.flatnonzero(np.diff(stamps_s[:20_000]))
    first, last = 0, len(stamps_s) - 1
    if 1 < len(changes) < len(stamps_s[:20_000]) / 2:
        first, last = changes[0], last - int(np.argmax(stamps_s[::-1] != stamps_s[-1]))
    span_s = stamps_s[last] - stamps_s[first] - lost_s[(at > first) & (at <= last)].sum()
    rate_hz = (last - first) / span_s if span_s > 0 else 1 / step_s
    return (
        float(round(rate_hz) if abs(round(rate_hz) / rate_hz - 1) < 2e-4 else rate_hz),
        at,
        lost_s,
    )
