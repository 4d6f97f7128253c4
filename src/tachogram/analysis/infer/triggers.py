"""The events of a trigger or status channel."""

import re

import numpy as np

from tachogram.analysis.infer.side_channels import SideChannel
from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.series.events import Event

TRIGGER_NAME = re.compile(
    r"(trig(ger)?|marker|event|ttl|stim|sti ?(014|101))s?( ?(code|channel))?|(?-i:Status)",
    re.IGNORECASE,
)
# A code that is held for longer marks a phase. A shorter one only marks a start.
LONGEST_PULSE_S = 5.0
MOST_CODES = 256


def trigger_events(channel: SideChannel) -> list[Event]:
    """An event wherever the channel changes to a code other than its resting one."""
    codes = channel.values if channel.labels else _codes(channel)
    firsts = np.flatnonzero(np.diff(codes, prepend=np.nan) != 0)
    stops = np.append(firsts[1:], len(codes))
    onsets_s = channel.time_s(firsts)
    held_s = channel.time_s(np.minimum(stops, len(codes) - 1)) - onsets_s
    values = codes[firsts]
    is_event = values != _resting_code(values, held_s)
    # The lines of a parallel port do not all switch within the same sample.
    is_event[:-1] &= ~(
        (stops - firsts == 1)[:-1] & (held_s[:-1] < 0.005) & is_event[1:] & (stops - firsts > 1)[1:]
    )
    is_phase = (held_s > LONGEST_PULSE_S) & (stops < len(codes)) & (stops - firsts > 1)
    return [
        Event(onset_s, duration_s, channel.labels[int(code)] if channel.labels else f"{code:.0f}")
        for onset_s, duration_s, code in np.column_stack(
            [onsets_s, np.where(is_phase, held_s, np.nan), values]
        )[is_event].tolist()
    ]


def _codes(channel: SideChannel) -> Floats:
    """Whole numbers as they are. An analogue line is 1 while it is high."""
    values = channel.values
    known = values[np.isfinite(values)]
    if not len(known):
        return np.zeros(len(values))
    if np.abs(known - np.rint(known)).max() < 0.1 and len(np.unique(np.rint(known))) <= MOST_CODES:
        return _across_gaps(np.rint(values))
    shares = (values - known.min()) / (np.ptp(known) or 1)
    if np.mean(np.abs(shares - 0.5) < 0.25) > 0.002:
        raise TachogramError(
            f"its channel {channel.name} is not a trigger: it holds neither whole codes nor two "
            "levels. Name another channel, or a file, with <<events>>."
        )
    return _across_gaps(np.rint(shares))


def _across_gaps(codes: Floats) -> Floats:
    """A code outlasts missing samples. In a column that is mostly empty, an empty cell is 0."""
    is_known = np.isfinite(codes)
    if is_known.mean() < 0.5 or is_known.all():
        return np.nan_to_num(codes)
    return np.nan_to_num(codes[np.maximum.accumulate(np.arange(len(codes)) * is_known)])


def _resting_code(values: Floats, held_s: Floats) -> float:
    """0, or on a line that rests high, the one code that stands between all the pulses."""
    is_first = values == values[0]
    only_pulses = np.all(held_s[~is_first] < LONGEST_PULSE_S / 2) and is_first[-1]
    return float(values[0]) if only_pulses and held_s[is_first].sum() > held_s.sum() / 2 else 0.0
