"""Whether a signal is read as an ECG or as a pulse wave."""

from collections.abc import Container

from tachogram.analysis.beats import SignalKind
from tachogram.analysis.infer.names import is_ecg, is_named_pulse, is_pulse_wave
from tachogram.errors import TachogramError
from tachogram.formats.contents import Signal
from tachogram.formats.tables.column_names import OTHER_SIGNAL_NAME, words
from tachogram.signals.waveform import animal_rate_bpm, looks_like_a_pulse, looks_like_an_ecg


def detect_signal_kind(
    signal: Signal, stated: str | None, colours: Container[str] = ()
) -> tuple[SignalKind, str]:
    """An ECG or a pulse wave, and a sentence on the evidence. A small animal's is refused.

    `colours` are the names of the file's channels of light.
    """
    if rate_bpm := animal_rate_bpm(signal.samples, signal.rate_hz):
        raise TachogramError(
            f"beats {rate_bpm:.0f} times a minute, which is not human, and the detector is built "
            "for human hearts. Check the sampling rate. For an animal, use a file of beat times, "
            "with <<unit>> and <<reject=none>>."
        )
    if stated:
        return SignalKind(stated), "Its kind was given as an option."
    if is_named_pulse(signal.name) and looks_like_an_ecg(signal.samples, signal.rate_hz):
        return SignalKind.ECG, "Its shape is that of an ECG, although it is named as a pulse."
    if is_pulse_wave(signal.name) or is_named_pulse(signal.name) or signal.name in colours:
        return SignalKind.PULSE, "Its name is that of a pulse wave."
    is_other = OTHER_SIGNAL_NAME.search(words(signal.name))
    # A ventricular tachycardia can be as even and as blunt as a pulse, so there the name decides.
    if is_other or not looks_like_a_pulse(signal.samples, signal.rate_hz, not is_ecg(signal.name)):
        return SignalKind.ECG, "Neither its name nor its shape is that of a pulse wave."
    if is_ecg(signal.name):
        raise TachogramError(
            f"its channel {signal.name} is not shaped like an ECG, but like a pulse or a "
            "slower wave. Check the sampling rate, or say what it is with <<signal_kind>>."
        )
    return SignalKind.PULSE, "Its shape is that of a pulse wave."
