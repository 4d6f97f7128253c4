"""WFDB annotation files, as labelled beats."""

from datetime import time
from functools import cache
from pathlib import Path

import numpy as np

from tachogram.arrays import Flags
from tachogram.errors import TachogramError
from tachogram.formats.companions import ANNOTATORS, has_header, header_text
from tachogram.formats.contents import BeatAnnotations, Contents
from tachogram.formats.events.markers import plain_label
from tachogram.formats.file import File, Format
from tachogram.formats.readers.annotation_codes import Annotations, parse_annotations
from tachogram.formats.readers.wfdb_records import read_header
from tachogram.formats.tables.moments import moment_in
from tachogram.series.clock import Clock
from tachogram.series.events import Event
from tachogram.series.labelled_beats import BEAT_LABELS, LabelledBeats
from tachogram.series.sleep import STAGE_S, named_stages


def read_annotations(path: Path, content: bytes | None = None) -> Annotations:
    """Read an annotation file as `wfdb.rdann` does, but refuse a damaged one."""
    try:
        return parse_annotations(path.read_bytes() if content is None else content)
    except TachogramError as error:
        raise TachogramError(
            f"{path}: not a complete WFDB annotation file: {error}. Copy or download it again."
        ) from None


def read_beats(path: Path, rate_hz: float | None = None) -> LabelledBeats:
    """All marks of an annotation file, on its own clock, or else `rate_hz`, or the header's."""
    return _beats_of(path, read_annotations(path), rate_hz)


def _rate_hz(path: Path, marks: Annotations, given_hz: float | None) -> float:
    rate_hz = marks.rate_hz or given_hz or float(read_header(path).fs)
    if not rate_hz > 0:
        raise TachogramError(f"{path}: the header's sampling rate is zero. Correct the header.")
    return rate_hz


def _beats_of(path: Path, marks: Annotations, rate_hz: float | None) -> LabelledBeats:
    beats = LabelledBeats(
        marks.samples, _rate_hz(path, marks, rate_hz), marks.symbols, _fibrillating(marks)
    )
    if np.any(np.diff(beats.ticks) < 0):
        raise TachogramError(f"{path}: its marks are out of order. Sort them with WFDB's sortann.")
    return beats


def events_of(
    path: Path, marks: Annotations, rate_hz: float | None, with_rhythms: bool = False
) -> list[Event]:
    """The notes that belong to no beat. Those on rhythm, such as (AFIB, count if asked for."""
    notes = [(0, note) for note in marks.opening_notes]
    notes += [
        (int(marks.samples[i]), n)
        for i, n in marks.notes.items()
        if marks.symbols[i] not in BEAT_LABELS
    ]
    notes = [(sample, label) for sample, note in notes if (label := plain_label(note))]
    comments = [(sample, label) for sample, label in notes if not label.startswith("(")]
    if not (notes := comments or (notes if with_rhythms else [])):
        return []
    rate_hz = _rate_hz(path, marks, rate_hz)
    events = [Event(sample / rate_hz, np.nan, label) for sample, label in notes]
    # In a sleep study each note is an epoch's stage, followed by any apnoea or arousal in it.
    stages = [
        Event(STAGE_S * round(e.onset_s / STAGE_S), STAGE_S, e.label.split()[0]) for e in events
    ]
    is_on_grid = all(abs(a.onset_s - b.onset_s) < 0.1 for a, b in zip(events, stages, strict=True))
    known = named_stages(event.label for event in stages)
    return stages if is_on_grid and np.mean([e.label in known for e in stages]) > 0.9 else events


def _fibrillating(marks: Annotations) -> Flags | None:
    """Which marks lie in atrial fibrillation or flutter, by the notes on rhythm."""
    changes = {
        i: n for i, n in marks.notes.items() if marks.symbols[i] == "+" and n.startswith("(")
    }
    if not changes:
        return None
    states = np.array([False, *(note.startswith("(AF") for note in changes.values())])
    return states[np.searchsorted(list(changes), np.arange(len(marks.samples)), "right")]


def _claims(file: File) -> bool:
    if file.suffix in ANNOTATORS or has_header(file.path):
        return True
    # Other programs use these two extensions for text.
    return (
        file.suffix in (".ecg", ".ann") and b"\0" in file.start and file.content().endswith(b"\0\0")
    )


def _read(file: File) -> Contents:
    # wfdb takes a second to import, and the start is a plain field of the header's first line.
    lines = header_text(file.path.with_suffix(".hea")).splitlines()
    fields = next((line.split() for line in lines if line.strip() and line[0] != "#"), [])
    started = moment_in(fields[4]) if len(fields) > 4 else None
    marks = cache(lambda: read_annotations(file.path, file.content()))
    beats = BeatAnnotations(
        lambda rate_hz: _beats_of(file.path, marks(), rate_hz),
        lambda rate_hz: events_of(file.path, marks(), rate_hz),
        Clock(started=None if started == time() and len(fields) == 5 else started),
    )
    return Contents(file.path, [beats])


FORMAT = Format("WFDB annotations", _claims, _read)
