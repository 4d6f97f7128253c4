"""Which time column stamps a column of intervals, in what unit, and what it shows of theirs."""

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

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
from tachogram.arrays import Floats, Integers
from tachogram.errors import TachogramError
from tachogram.formats.contents import Column, DeviceIntervals
from tachogram.notices.notice import Notice, notice
from tachogram.series.clock import DAY_S

COUNTED_HZ = (128, 200, 250, 256, 360, 500, 512, 1024, 2000, 2048)
BLUETOOTH_HZ = 1024


def counted_at_hz(
    columns: Sequence[Column], chosen: Column, rows: Integers, values: Floats
) -> float | None:
    """The rate that intervals are counted at, if an exact clock shows that they are not in ms."""
    for clock in clocks(columns, chosen):
        stamps, unit_s = unwrapped(clock, clock.lenient())[rows], known_unit_s(clock)
        units_s = [unit_s] if unit_s else [*UNITS_S.values(), DAY_S]
        if any(_outruns_as_bluetooth(stamps * one_s, values) for one_s in units_s):
            return BLUETOOTH_HZ
        steps_s = np.diff(stamps) * (unit_s or 1)
        for counts in (values[1:], values[:-1]):
            known = (steps_s > 0) & (counts > 0)
            if known.sum() > 10 and np.all(counts[known] % 1 == 0):
                low, high = np.percentile(counts[known] / steps_s[known], [25, 75])
                for rate_hz in COUNTED_HZ:
                    if rate_hz * 0.995 < low and high < rate_hz * 1.005:
                        return rate_hz
    return None


def _outruns_as_bluetooth(stamps_s: Floats, values: Floats) -> bool:
    """Over enough beats, even coarse stamps show 1,024 counts in a second. Gaps only lower that."""
    known = np.flatnonzero(np.isfinite(stamps_s))
    sums, stamps_s = np.nancumsum(values)[known], stamps_s[known]
    apart = min(len(known) * 100 // len(values), len(known) // 2)
    if (
        len(values) < 80
        or not apart
        or np.any((spans_s := stamps_s[apart:] - stamps_s[:-apart]) <= 0)
    ):
        return False
    rates_hz = (sums[apart:] - sums[:-apart]) / spans_s
    is_unbroken = rates_hz > 0.975 * np.percentile(rates_hz, 90)
    return bool(1015 < np.median(rates_hz[is_unbroken]) < 1033) if is_unbroken.any() else False


def in_milliseconds(device: DeviceIntervals) -> tuple[DeviceIntervals, list[Notice]]:
    """A program may pass on a strap's counts as they are, and call them milliseconds."""
    if device.stamps_s is None or not _outruns_as_bluetooth(device.stamps_s, device.rr_ms):
        return device, []
    corrected = replace(device, rr_ms=device.rr_ms * 1000 / BLUETOOTH_HZ)
    return corrected, [notice("unit_from_time_stamps", rate_hz=BLUETOOTH_HZ)]


def stamps_of(
    path: Path,
    columns: Sequence[Column],
    chosen: Column,
    rows: Integers,
    rr_ms: Floats,
    trust: bool,
) -> tuple[Floats | None, Zero | None, list[Notice]]:
    """The seconds from the first row's stamp to each row's, that stamp, and any notice."""
    beat_s = float(np.nanmedian(rr_ms[rr_ms > 0])) / 1000
    notices: list[Notice] = []
    for clock in clocks(columns, chosen):
        readings = clock.lenient()
        if len(readings) <= rows[-1] or np.isfinite(readings[rows]).sum() < 3:
            continue
        stamps, stated_s = unwrapped(clock, readings)[rows], known_unit_s(clock)
        steps = np.diff(stamps[np.isfinite(stamps)])
        forward = steps[steps >= 0]
        if not forward.any():
            continue
        if np.ptp(steps) < 1e-3 * forward.mean() and np.nanstd(rr_ms) > beat_s:
            if is_named_clock(clock):
                _refuse_resampled(path, clock, trust)
                notices = [notice("time_column_even")]
            continue
        # In a batch most steps are zero, and among many gaps only the shortest are a beat.
        paces = np.array([np.mean(forward[forward <= np.percentile(forward, 95)]), forward.mean()])
        paces = np.append(paces, np.percentile(forward, 10))
        for unit_s in [stated_s] if stated_s else [*UNITS_S.values(), DAY_S]:
            ratios = paces * unit_s / beat_s
            if np.any((ratios > 0.5) & (ratios < 2)) or (stated_s and ratios[1] > 1):
                return stamps * unit_s, zero_of(clock, unit_s), []
        if stated_s and np.nanmax(stamps) * stated_s < 0.7 * np.nansum(rr_ms) / 1000:
            _refuse_resampled(path, clock, trust)
        if is_named_clock(clock):
            notices = [notice("time_column_mismatch")]
    return None, None, notices


def _refuse_resampled(path: Path, clock: Column, trust: bool) -> None:
    """Rows at a fixed pace are no beats, unless the clock only numbers them."""
    if trust or (is_counter(clock) and not known_unit_s(clock)):
        return
    raise TachogramError(
        f"{path}: its time stamps do not follow its intervals, so it is a resampled series "
        "without beat-to-beat variability. Export the intervals themselves; or, if each row is a "
        "beat, give <<values=intervals>>."
    )
