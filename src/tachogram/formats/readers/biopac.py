"""BIOPAC's AcqKnowledge files, whose channels each have their own rate."""

import re
from functools import partial

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Channel, Contents, on_clock
from tachogram.formats.events.markers import Markers, plain_label
from tachogram.formats.file import File, Format, damage_reported, silenced
from tachogram.formats.gaps import (
    breaks_between,
    times_across_gaps_s,
    unknown_break_notices,
    with_gaps,
)
from tachogram.formats.limits import MOST_SAMPLES, check_count
from tachogram.series.clock import Clock
from tachogram.series.events import Event

SEGMENT = re.compile(r"Segment \d+|Append|")


def _read(file: File) -> Contents:
    import bioread

    def samples(index: int) -> Floats:
        channel = header.channels[index]
        check_count(file.path, channel.point_count, MOST_SAMPLES, "samples")
        if not header.is_compressed and channel.data_length > file.path.stat().st_size:
            raise TachogramError(f"{file.path}: is shorter than its header says. Copy it again.")
        with silenced("bioread"):
            values = bioread.read(str(file.path), [index]).channels[index].data
        rate_hz = channel.samples_per_second
        return with_gaps(file.path, values, rate_hz, at // channel.frequency_divider, lost_s)

    with damage_reported(file.path), silenced("bioread"):
        header = bioread.read_headers(str(file.path))
        if header is None or header.event_markers is None:
            raise TachogramError(
                f"{file.path}: not a complete AcqKnowledge file. Copy it again, or save it as text."
            )
        # Each time that recording was resumed, a marker was appended.
        resumed = sorted(
            (m for m in header.event_markers if m.type_code == "apnd"), key=lambda m: m.sample_index
        )
        starts_s = [
            m.date_created_utc.timestamp() if m.date_created_utc else np.nan for m in resumed
        ]
        firsts = np.array([m.sample_index for m in resumed], dtype=int)
        at, lost_s = breaks_between(firsts, starts_s, header.samples_per_second)
        channels = tuple(
            Channel(c.name, c.samples_per_second, partial(samples, index), c.point_count)
            for index, c in enumerate(header.channels)
        )
        # AcqKnowledge names each segment by itself. One that the user renamed is a phase.
        marked = [m for m in header.event_markers if not SEGMENT.fullmatch(m.text or m.type or "")]
        indices = [m.sample_index for m in marked]
        onsets_s = times_across_gaps_s(indices, header.samples_per_second, at, lost_s).tolist()
        labels = [plain_label(m.text or m.type or m.type_code) for m in marked]
    events = [Event(s, np.nan, label) for s, label in zip(onsets_s, labels, strict=True)]
    clock = Clock(started=resumed[0].date_created_utc if resumed and not firsts[0] else None)
    return Contents(
        file.path, on_clock(channels, clock), unknown_break_notices(lost_s), Markers(events)
    )


FORMAT = Format("BIOPAC AcqKnowledge", lambda file: file.suffix == ".acq", _read, needs_path=True)
