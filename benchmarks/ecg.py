"""The ECG chain: its speed beside wavedet, and its memory on a day's recording."""

import importlib.util
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
from timing import Line, faster, mirror, run_for_memory, timed

from tachogram import find_beats
from tachogram.analysis.choosing.signals import read_signal
from tachogram.signals.ecg.synthetic import sinus_beats, synthetic_ecg, with_noise
from tachogram.stats.matching import match_errors


def delineation() -> Iterator[Line]:
    """Detection and delineation of every tenth qtdb record."""
    if not importlib.util.find_spec("wavedet"):
        print("Skipped delineation: wavedet needs Python 3.12 or later.")
        return
    import wavedet

    signals = [read_signal(path, "0") for path in sorted(mirror().glob("qtdb/1.0.0/*.hea"))[::10]]
    ours_s, ours = timed(lambda: [find_beats(s.samples, s.rate_hz).r_s for s in signals])
    theirs_s, theirs = timed(
        lambda: [wavedet.delineate(s.samples, fs=s.rate_hz).qrs / s.rate_hz for s in signals], 1
    )
    # Not the other way round: wavedet takes tall T waves for beats in some records.
    shared = np.isfinite(
        np.concatenate([match_errors(b, a, 0.15) for a, b in zip(ours, theirs, strict=True)])
    )
    if shared.mean() < 0.98:
        raise SystemExit(f"Only {shared.mean():.1%} of our beats are among wavedet's.")
    pace = sum(signal.duration_s for signal in signals) / ours_s
    yield faster(f"Detect and delineate ({pace:,.0f} times real time)", ours_s, theirs_s, 10)


def memory() -> Iterator[Line]:
    """`tachogram beats` on a synthetic WFDB record of 24 h at 1 kHz."""
    rng = np.random.default_rng(0)
    piece = with_noise(synthetic_ecg(sinus_beats(300, 850, 40, rng), 390, 1000, None, 300), 30, rng)
    with tempfile.TemporaryDirectory() as name:
        with Path(name, "day.dat").open("wb") as file:
            for _ in range(288):
                file.write((1000 * piece).astype("<i2").tobytes())
        Path(name, "day.hea").write_text("day 1 1000 86400000\nday.dat 16 1000 16 0 0 0 0 ECG\n")
        seconds, peak_mb = run_for_memory(["tachogram", "beats", Path(name, "day.hea")])
    yield Line(
        "Memory: 24 h of one lead at 1 kHz",
        f"{seconds:.0f} s",
        "",
        f"{peak_mb:.0f} MB",
        "1000",
        peak_mb < 1000,
    )
