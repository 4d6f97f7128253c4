"""From a source that holds an ECG to its corrected beats, and its breaths."""

from tachogram.analysis.ecg_series import ecg_intervals, qt_by_method
from tachogram.analysis.recording import Recording, naming
from tachogram.analysis.source import Source
from tachogram.errors import TachogramError
from tachogram.io.corrections import read_corrections, signature_of
from tachogram.io.signal_files import Signal, read_signal
from tachogram.series.edit import Edit
from tachogram.signals.breaths import Breaths, find_breaths
from tachogram.signals.conditioning import Stretch
from tachogram.signals.ecg import EcgBeats, find_beats
from tachogram.signals.edits import apply_edits

LISTED_STRETCHES = 10


def load_ecg(source: Source) -> tuple[Signal, EcgBeats, list[Edit]]:
    """The signal, its beats as detected, and the edits that are to be made to them."""
    corrections = read_corrections(source.corrections) if source.corrections else None
    channel = source.ecg or (corrections.channel if corrections else None) or None
    with naming(source.path):
        signal = read_signal(source.path, channel, source.fs)
        if corrections and corrections.signature not in ("", signature_of(signal)):
            raise TachogramError(
                f"{source.corrections} was made for another recording or channel. Name the right "
                "file, or review this one again."
            )
        beats = find_beats(signal.samples, signal.rate_hz)
    return signal, beats, corrections.edits if corrections else []


def load_ecg_recording(source: Source) -> Recording:
    """The whole recording, with the beats' own flags as its rejection."""
    signal, beats, edits = load_ecg(source)
    beats = apply_edits(beats, edits) if edits else beats
    breaths = _load_breaths(source, source.resp, signal) if source.resp else None
    notes = [] if source.ecg else [f"read as an ECG, from channel {signal.name or 0}"]
    notes += skipped_notes(beats.skipped)
    return Recording(
        ecg_intervals(beats), signal.rate_hz, notes, qt_by_method(beats), breaths, len(edits)
    )


def skipped_notes(skipped: list[Stretch]) -> list[str]:
    """A sentence on the stretches that were skipped, if there are any."""
    spans = [f"{s.start_s:.1f} to {s.end_s:.1f} s ({s.reason})" for s in skipped]
    if len(spans) > LISTED_STRETCHES:
        rest_s = sum(s.end_s - s.start_s for s in skipped[LISTED_STRETCHES:])
        spans[LISTED_STRETCHES:] = [
            f"and {len(spans) - LISTED_STRETCHES} more, {rest_s:.0f} s in all"
        ]
    return [f"skipped {', '.join(spans)}"] if spans else []


def _load_breaths(source: Source, resp: str, ecg: Signal) -> Breaths:
    path = source.resp_file
    signal = read_signal(path or source.path, None if path else resp, source.fs)
    if abs(signal.duration_s - ecg.duration_s) > 0.5:
        raise TachogramError(
            f"the ECG lasts {ecg.duration_s:.1f} s and the respiration {signal.duration_s:.1f} s. "
            "Signals of different lengths cannot be lined up: export both over the same time."
        )
    return find_breaths(signal.samples, signal.rate_hz, source.resp_kind, source.inspiration)
