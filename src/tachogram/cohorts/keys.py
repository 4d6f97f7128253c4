"""Names for results that change whenever what they were made from does."""

import hashlib

from tachogram.analysis.options import Source
from tachogram.atomic import json_text
from tachogram.formats.companions import files_of


def file_states(source: Source) -> list[tuple[int, int, int]]:
    """The size, time and permissions of each file that a source reads."""
    states = []
    for path in filter(None, (*files_of(source.path), source.corrections, source.resp_file)):
        try:
            status = path.stat()
            states.append((status.st_size, status.st_mtime_ns, status.st_mode))
        except (OSError, ValueError):
            states.append((0, 0, 0))
    return states


def key_of(*parts: object) -> str:
    """A short name that changes with any of its parts."""
    return hashlib.sha256(json_text(parts).encode()).hexdigest()[:24]
