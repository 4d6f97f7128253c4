"""From a source that holds an ECG to its corrected beats, and its breaths."""

from tachogram.analysis.choosing.signals import choose_signal, read_signal
from tachogram.analysis.ecg_series import ecg_intervals, qt_by_method
from tachogram.analysis.options import Source
from tachogram.analysis.recording import Recording, naming
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, Signal
from tachogram.formats.corrections import read_corrections, signature_of
from tachogram.series.edit import Edit
from tachogram.signals.breaths import find_breaths
from tachogram.signals.ecg.chain import EcgBeats, find_beats
from tachogram.signals.ecg.edits import apply_edits
from tachogram.signals.stretches import Stretch

LISTED_STRETCHES = 10


def load_ecg(contents: Contents, source: Source) -> tuple[Signal, EcgBeats, list[Edit]]:
    """The signal, its beats as detected, and the edits that are to be made to them."""
    corrections = read_corrections(source.corrections) if source.corrections else None
    channel = source.ecg or (corrections.channel if corrections else None) or None
    with naming(source.path):
        signal = choose_signal(contents, channel, source.fs)
        if corrections and corrections.signature not in ("", signature_of(signal)):
            raise TachogramError(
                f"{source.corrections} was made for another recording or channel. Name the right "
                "file, or review this one again."
            )
        beats = find_beats(signal.samples, signal.rate_hz)
    return signal, beats, corrections.edits if corrections else []


def load_ecg_recording(contents: Contents, source: Source) -> Recording:
    """The whole recording, with the beats' own flags as its rejection."""
    signal, beats, edits = load_ecg(contents, source)
    beats = apply_edits(beats, edits) if edits else beats
    respiration = _load_respiration(contents, source, signal) if source.resp else None
    breaths = (
        find_breaths(respiration.samples, respiration.rate_hz, source.resp_kind, source.inspiration)
        if respiration
        else None
    )
    notes = [] if source.ecg else [f"read as an ECG, from channel {signal.name or 0}"]
    notes += skipped_notes(beats.skipped)
    return Recording(
        ecg_intervals(beats),
        signal.rate_hz,
        notes,
        qt_by_method(beats),
        breaths,
        len(edits),
        respiration,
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


def _load_respiration(contents: Contents, source: Source, ecg: Signal) -> Signal:
    if path := source.resp_file:
        signal = read_signal(path, None, source.fs)
    elif len(contents.channels or contents.columns) == 1:
        raise TachogramError(f"has one channel only, and {source.resp} is no file. Check --resp.")
    else:
        signal = choose_signal(contents, source.resp, source.fs)
    if abs(signal.duration_s - ecg.duration_s) > 0.5:
        raise TachogramError(
            f"the ECG lasts {ecg.duration_s:.1f} s and the respiration {signal.duration_s:.1f} s. "
            "Signals of different lengths cannot be lined up: export both over the same time."
        )
    return signal
