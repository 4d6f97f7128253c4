"""The corrections file: a reviewer's edits to the beats of one ECG channel, in order."""

import hashlib
import json
import math
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from tachogram.errors import TachogramError
from tachogram.formats.contents import Signal
from tachogram.formats.limits import SHEET_BYTES, check_file
from tachogram.formats.text import decode
from tachogram.series.edit import ACTIONS, MOVES, Edit

FORMAT, VERSION = "tachogram-corrections", 1


@dataclass(frozen=True)
class Corrections:
    """The edits, and the channel and signature of the signal that they were made on."""

    channel: str
    signature: str
    edits: list[Edit]


def signature_of(signal: Signal) -> str:
    """Identifies a signal by its length and its ups and downs, whatever its unit or file format."""
    middle = np.asarray(signal.samples[len(signal.samples) // 2 :][:4096], dtype=np.float32)
    pattern = np.packbits(middle[1:] > middle[:-1]).tobytes()
    return f"{len(signal.samples)}-{hashlib.sha256(pattern).hexdigest()[:12]}"


def read_corrections(path: Path) -> Corrections:
    """Load and check a corrections file."""
    check_file(path, SHEET_BYTES)
    text, cure = decode(path, path.read_bytes()), "Save it again from `tachogram review`."
    try:
        content = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise TachogramError(f"{path}: not JSON ({error}). {cure}") from None
    if not isinstance(content, dict) or content.get("format") != FORMAT:
        raise TachogramError(f"{path}: not a corrections file. {cure}")
    if content.get("version") != VERSION:
        raise TachogramError(
            f"{path}: has format version {content.get('version')}, and this tachogram reads "
            f"{VERSION}. Upgrade tachogram."
        )
    entries = content.get("edits")
    if not isinstance(entries, list):
        raise TachogramError(f"{path}: has no list of edits. {cure}")
    for number, entry in enumerate(entries, start=1):
        if not _is_edit(entry):
            raise TachogramError(f"{path}: edit {number} is malformed: {str(entry)[:80]}. {cure}")
    edits = [Edit(entry["action"], entry["r_s"], entry.get("to_s", math.nan)) for entry in entries]
    return Corrections(str(content.get("channel", "")), str(content.get("signature", "")), edits)


def _is_edit(entry: Any) -> bool:
    if not isinstance(entry, dict) or entry.get("action") not in ACTIONS:
        return False
    times: list[Any] = [
        entry.get("r_s"),
        *([entry.get("to_s")] if entry["action"] in MOVES else []),
    ]
    return all(type(time_s) in (int, float) and 0 <= time_s < 1e9 for time_s in times)
