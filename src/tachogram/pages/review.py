"""Write the review page: one file that holds the ECG, its marks, and the editor."""

import base64
import math
from dataclasses import asdict
from pathlib import Path
from typing import NamedTuple

import numpy as np

from tachogram.analysis.ecg_loading import load_ecg
from tachogram.analysis.options import Source
from tachogram.analysis.recording import open_recording
from tachogram.arrays import Floats
from tachogram.atomic import write_text
from tachogram.errors import TachogramError
from tachogram.formats.companions import files_of
from tachogram.formats.contents import Signal
from tachogram.formats.corrections import FORMAT, VERSION, signature_of
from tachogram.pages.html import render
from tachogram.signals.ecg.edits import SAME_BEAT_S

SHOWN_HZ = 250
MOST_SAMPLES = 50_000_000  # Two days; a browser holds little more in one page.
MISSING = -(2**15)


class Trace(NamedTuple):
    """The samples that a page shows, in base 64, when the first was taken, and the window."""

    samples: str
    rate_hz: float
    first_s: float
    start_s: float
    end_s: float


def write_review(source: Source, output: Path) -> None:
    """Detect the beats, and write the page with any earlier corrections ready to undo."""
    inputs = [*files_of(source.path), *filter(None, [source.corrections])]
    if output.suffix.lower() not in (".html", ".htm") or output.resolve() in map(
        Path.resolve, inputs
    ):
        raise TachogramError(f"{output}: the page needs a file of its own, ending in .html.")
    signal, beats, edits = load_ecg(open_recording(source), source)
    trace = _trace(source, signal)
    shown = (beats.r_s >= trace.start_s) & (beats.r_s <= trace.end_s)
    data = trace._asdict() | {
        "name": source.path.stem,
        "header": {"format": FORMAT, "version": VERSION, "recording": source.path.name}
        | {"channel": signal.name, "signature": signature_of(signal)},
        "beats": {
            name: _plain(getattr(beats, name)[shown]) for name in ("r_s", "qrs_onset_s", "t_end_s")
        },
        "labels": beats.label[shown].tolist(),
        "skipped": [asdict(stretch) for stretch in beats.skipped],
        "edits": [{k: v for k, v in asdict(edit).items() if v == v} for edit in edits],
        "same_beat_s": SAME_BEAT_S,
    }
    write_text(output, render("review/review.html", data=data))


def _plain(time_s: Floats) -> list[float | None]:
    return [None if math.isnan(value) else value for value in time_s.round(4).tolist()]


def _trace(source: Source, signal: Signal) -> Trace:
    """The window's samples as 16-bit numbers, at a rate that suffices for the eye."""
    start_s, end_s = source.span_s(signal.origin_s)
    start_s, end_s = max(start_s, 0), min(end_s, signal.duration_s)
    step, first = max(1, int(signal.rate_hz // SHOWN_HZ)), int(start_s * signal.rate_hz)
    count = (int(end_s * signal.rate_hz) - first) // step
    if not 0 < count <= MOST_SAMPLES:
        raise TachogramError(
            f"{source.path}: lasts {signal.duration_s:.0f} s, and a page shows up to "
            f"{MOST_SAMPLES * step / signal.rate_hz:.0f} s of that. Choose --start and --end so."
        )
    samples = signal.samples[first : first + count * step].reshape(-1, step).mean(axis=1)
    finite = np.isfinite(samples)
    low, high = np.percentile(samples[finite], [0.01, 99.99]) if finite.any() else (0, 1)
    scaled = np.clip((samples - (low + high) / 2) * (30_000 / ((high - low) or 1)), -32_000, 32_000)
    packed = np.where(finite, scaled, MISSING).astype("<i2")
    first_s = (first + (step - 1) / 2) / signal.rate_hz
    text = base64.b64encode(packed.tobytes()).decode()
    return Trace(text, signal.rate_hz / step, first_s, start_s, end_s)
