"""From a source that holds an ECG to its corrected beats, and its breaths."""

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from tachogram.analysis.choosing.signal_kind import PULSE_NOTE, why_a_pulse
from tachogram.analysis.choosing.signals import choose_signal, other_leads
from tachogram.analysis.ecg_series import ecg_evidence, ecg_intervals, qt_by_method
from tachogram.analysis.options import Source
from tachogram.analysis.recording import Recording, naming
from tachogram.analysis.respiration import load_respiration
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents, Signal
from tachogram.formats.corrections import read_corrections, signature_of
from tachogram.series.edit import Edit
from tachogram.signals.breaths import find_breaths
from tachogram.signals.ecg.beats import EcgBeats
from tachogram.signals.ecg.chain import beats_of_leads
from tachogram.signals.ecg.conditioning import WORKING_HZ, condition
from tachogram.signals.ecg.edits import apply_edits
from tachogram.signals.pulse import find_pulses
from tachogram.signals.stretches import Stretch

LISTED_STRETCHES = 10
MOST_WORKING_SAMPLES = 3.2 * 86_400 * WORKING_HZ  # of all leads: three for a day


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


def load_ecg(
    contents: Contents, source: Source, keep_samples: bool = True
) -> tuple[Signal, EcgBeats, list[Edit]]:
    """The signal, its beats as detected, and the edits that are to be made to them.

    Unless a channel is named, all leads are used. Without `keep_samples`, the signal keeps only
    its length, which spares a long recording's memory.
    """
    with naming(source.path):
        signal, edits = checked_signal(contents, source)
        if why_a_pulse(signal, source.signal_kind):
            return signal, find_pulses(signal.samples, signal.rate_hz), edits
        leads, names = [condition(signal.samples, signal.rate_hz)], [signal.name or "0"]
        if not keep_samples:
            signal = replace(signal, samples=np.broadcast_to(np.float32(0), len(signal.samples)))
        notes = list(signal.notes)
        for index in [] if source.ecg else other_leads(contents, signal):
            if (len(leads) + 1) * len(leads[0].samples) > MOST_WORKING_SAMPLES:
                notes.append("its further leads are left out, to stay within memory")
                break
            other = choose_signal(contents, str(index), source.fs, by_number=True)
            if (other.rate_hz, len(other.samples)) == (signal.rate_hz, len(signal.samples)):
                leads.append(condition(other.samples, other.rate_hz))
                names.append(other.name or str(index))
            del other
        beats = beats_of_leads(leads)
        return replace(signal, notes=[*_on_leads(names, beats.readable), *notes]), beats, edits


def _on_leads(names: list[str], readable: tuple[float, ...]) -> Iterator[str]:
    if len(used := [name for name, share in zip(names, readable, strict=True) if share]) > 1:
        yield f"beats and QT are from the leads {', '.join(used)} together"
    for name, share in zip(names, readable, strict=True):
        if share < 0.9:
            yield f"lead {name} shows only {100 * share:.0f} % of the beats"


def load_ecg_recording(contents: Contents, source: Source) -> Recording:
    """The whole recording, with the beats' own flags as its rejection."""
    signal, beats, edits = load_ecg(contents, source, keep_samples=False)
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
    series = ecg_intervals(beats)
    return Recording(
        series,
        signal.rate_hz,
        [*notes, *signal.notes, *skipped_notes(beats.skipped)],
        {} if beats.is_pulse else qt_by_method(beats),
        breaths,
        len(edits),
        respiration,
        signal.origin_s,
        signal.started,
        None if beats.is_pulse else ecg_evidence(beats, series),
        beats.t_certainty[1:],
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
