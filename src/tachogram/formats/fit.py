"""The `hrv` messages of Garmin's FIT files."""

import io
import warnings

import numpy as np

from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents
from tachogram.formats.file import File, Format


def _read(file: File) -> Contents:
    import fitdecode

    path, stream = file.path, io.BytesIO(file.content())
    lengths_s: list[float] = []
    try:
        with (
            warnings.catch_warnings(action="ignore"),  # About fields that are not read.
            fitdecode.FitReader(stream, check_crc=fitdecode.CrcCheck.RAISE) as frames,
        ):
            for frame in frames:
                if isinstance(frame, fitdecode.FitDataMessage) and frame.name == "hrv":
                    value = frame.get_value("time", fallback=None)
                    values = value if isinstance(value, tuple) else (value,)
                    lengths_s += [one for one in values if one is not None]
    except Exception as error:  # fitdecode lets the errors of its parts through.
        raise TachogramError(f"{path}: not a whole FIT file ({error}). Copy it again.") from None
    if not lengths_s:
        raise TachogramError(f"{path}: holds no RR intervals. Turn on 'Log HRV' on the device.")
    return Contents(path, intervals_ms=1000 * np.array(lengths_s))


FORMAT = Format("FIT", lambda file: file.suffix == ".fit", _read)
