"""EDF, EDF+ and BDF."""

import warnings
from contextlib import suppress
from datetime import time
from functools import partial
from typing import Any

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Channel, Contents
from tachogram.formats.file import File, Format, damage_reported, in_blocks


def _read(file: File) -> Contents:
    import edfio

    def samples(signal: Any) -> Floats:
        rate_hz, count = signal.sampling_frequency, edf.num_data_records
        return in_blocks(
            file.path,
            count * signal.samples_per_data_record,
            lambda first, stop: signal.get_data_slice(first / rate_hz, stop / rate_hz),
        )

    with damage_reported(file.path):
        with warnings.catch_warnings(action="error", category=UserWarning):  # Such as a cut file.
            read = edfio.read_bdf if file.suffix == ".bdf" else edfio.read_edf
            edf = read(file.path, header_encoding="latin-1")
        if edf.reserved.endswith("+D") and not edf.is_continuous:
            raise TachogramError(
                f"{file.path}: is discontinuous (EDF+D). Export each part on its own."
            )
        channels = [
            Channel(s.label, s.sampling_frequency, partial(samples, s)) for s in edf.signals
        ]
    started: time | None = None
    with suppress(Exception):  # A malformed start time takes nothing from the signals.
        started = edf.starttime
    return Contents(file.path, tuple(channels), started=started)


FORMAT = Format("EDF", lambda file: file.suffix in (".edf", ".bdf"), _read)
