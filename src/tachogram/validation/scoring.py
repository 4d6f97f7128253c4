"""What the scores of the ECG chain share: its beats, and the halves that records fall in."""

from collections.abc import Iterator
from pathlib import Path

import pandas as pd

from tachogram.analysis.choosing.signals import read_signal
from tachogram.arrays import Cells
from tachogram.signals.ecg.chain import EcgBeats, find_beats
from tachogram.signals.ecg.conditioning import NotAnEcgError
from tachogram.validation.halves import is_tuning


def beats_of(path: Path, lead: int) -> EcgBeats | None:
    """The beats of one lead, unless the chain refuses it."""
    signal = read_signal(path.with_suffix(".hea"), str(lead))
    try:
        return find_beats(signal.samples, signal.rate_hz)
    except NotAnEcgError:
        return None


def halves(records: pd.DataFrame) -> Iterator[tuple[str, pd.DataFrame]]:
    """The tuning records, the held-out ones, and all."""
    yield from ((half, records[records["half"] == half]) for half in ("tuning", "held out"))
    yield "all", records


def identity(path: Path) -> Cells:
    """The columns that name a record and its half."""
    return {"record": path.stem, "half": "tuning" if is_tuning(path.stem) else "held out"}
