"""The functions that `import tachogram` offers. The command calls these too."""

import os
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from tachogram.analysis.loading import apply_rejection, load_recording
from tachogram.analysis.record import measure_recording
from tachogram.analysis.recording import Recording, naming
from tachogram.analysis.source import Source
from tachogram.arrays import Settings
from tachogram.errors import TachogramError
from tachogram.io.beat_units import Meaning, interval_lengths_ms
from tachogram.pipeline.config import defaults, load_config
from tachogram.pipeline.settings import analysis_settings
from tachogram.series.intervals import Intervals

File = str | os.PathLike[str]


def _settings(config: Settings | None) -> Settings:
    return analysis_settings(load_config(config) if config else defaults())


def _path(file: File | None) -> Path | None:
    return None if file is None else Path(file)


def file_indices(
    path: File,
    *,
    unit: str | None = None,
    values: str | None = None,
    column: str | None = None,
    fs: float | None = None,
    ecg: str | None = None,
    resp: str | None = None,
    resp_kind: str = "volume",
    inspiration: str = "up",
    start_s: float | None = None,
    end_s: float | None = None,
    corrections: File | None = None,
    reject: str = "auto",
    config: Settings | None = None,
) -> dict[str, Any]:
    """Every index of a file of beats or of an ECG: one row of `tachogram indices`.

    The options are the sample sheet's columns. `config` holds changes to config.yaml.
    """
    reading = (unit, values, column, fs, ecg, resp, resp_kind, inspiration)
    source = Source(Path(path), *reading, start_s, end_s, _path(corrections), reject)
    settings = _settings(config)
    result = measure_recording(load_recording(source, settings), settings)
    return {"record": source.path.stem} | result.values


def interval_indices(
    rr_ms: ArrayLike, *, reject: str = "auto", config: Settings | None = None
) -> dict[str, Any]:
    """Every index of consecutive intervals in ms, where NaN is a gap.

    >>> interval_indices([800, 810, 820], reject="none")["sdnn_ms"]
    10.0
    """
    source, settings = Source(Path("rr_ms"), reject=reject), _settings(config)
    lengths = np.asarray(rr_ms, dtype=float)
    series = Intervals.from_ms(
        interval_lengths_ms(source.path, lengths, Meaning("ms", "intervals"))[0]
    )
    return measure_recording(
        Recording(apply_rejection(series, reject, False, settings)), settings
    ).values


def file_rsa(
    path: File,
    *,
    ecg: str | None,
    resp: str,
    fs: float | None = None,
    resp_kind: str = "volume",
    inspiration: str = "up",
    start_s: float | None = None,
    end_s: float | None = None,
    corrections: File | None = None,
    config: Settings | None = None,
) -> dict[str, Any]:
    """The polar RSA of an ECG with respiration: the row of `tachogram rsa`."""
    from tachogram.analysis.polar import analyse, polar_sample, rsa_row

    reading = (None, None, None, fs, ecg, resp, resp_kind, inspiration)
    source = Source(Path(path), *reading, start_s, end_s, _path(corrections))
    settings = _settings(config)
    recording = load_recording(source, settings)
    with naming(source.path):
        if recording.breaths is None:
            raise TachogramError("needs a respiration channel. Name it with --resp.")
        sample = polar_sample(recording.series, recording.breaths, settings["polar"])
        polar = analyse(sample, settings["polar"], settings["alpha"])
    row = rsa_row(polar, recording.breaths, settings["polar"])
    notes = [*recording.notes, *filter(None, [row.explanation()])]
    first = {
        name: row.values[name]
        for name in ("mean_rr_ms", "amplitude_ms", "phase_pct", "peak_valley_ms")
    }
    return first | row.values | {"notes": "; ".join(notes)}
