"""From a source that holds an ECG to its corrected beats, and its breaths."""

from tachogram.analysis.choosing.signal_kind import PULSE_NOTE, why_a_pulse
from tachogram.analysis.choosing.signals import choose_signal
from tachogram.analysis.ecg_series import ecg_intervals, qt_by_method
from tachogram.analysis.options import Source
from tachogram.analysis.recording import Recording, naming
from tachogram.analysis.respiration import load_respiration
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, Signal
from tachogram.formats.corrections import read_corrections, signature_of
from tachogram.series.edit import Edit
from tachogram.signals.breaths import find_breaths
from tachogram.signals.ecg.chain import EcgBeats, find_beats
from tachogram.signals.ecg.edits import apply_edits
from tachogram.signals.pulse import find_pulses
from tachogram.signals.stretches import Stretch

LISTED_STRETCHES = 10


def checked_signal(contents: Contents, source: Source) -> tuple[Signal, list[Edit]]:
    """The signal, and the edits that were made for it."""
    corrections = read_corrections(source.corrections) if source.corrections else None
    channel = source.ecg or (corrections.channel if corrections else None) or None
    signal = choose_signal(contents, channel, source.fs)
    if corrections and corrections.signature not in ("", signature_of(signal)):
        raise TachogramError(
            f"{source.corrections} was made for another recording or channel. Name the right "
            "file, or review this one again."
        )
    return signal, corrections.edits if corrections else []


def load_ecg(contents: Contents, source: Source) -> tuple[Signal, EcgBeats, list[Edit]]:
    """The signal, its beats as detected, and the edits that are to be made to them."""
    with naming(source.path):
        signal, edits = checked_signal(contents, source)
        find = find_pulses if why_a_pulse(signal, source.signal_kind) else find_beats
        return signal, find(signal.samples, signal.rate_hz), edits


def load_ecg_recording(contents: Contents, source: Source) -> Recording:
    """The whole recording, with the beats' own flags as its rejection."""
    signal, beats, edits = load_ecg(contents, source)
    beats = apply_edits(beats, edits) if edits else beats
    respiration = load_respiration(contents, source, signal) if source.resp else None
    breaths = (
        find_breaths(respiration.samples, respiration.rate_hz, source.resp_kind, source.inspiration)
        if respiration
        else None
    )
    notes = [] if source.ecg else [f"read as an ECG, from channel {signal.name or 0}"]
    if beats.is_pulse:
        notes = [f"read as a pulse wave, from channel {signal.name or 0}: {PULSE_NOTE}"]
    return Recording(
        ecg_intervals(beats),
        signal.rate_hz,
        [*notes, *signal.notes, *skipped_notes(beats.skipped)],
        {} if beats.is_pulse else qt_by_method(beats),
        breaths,
        len(edits),
        respiration,
        signal.origin_s,
        signal.started,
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
