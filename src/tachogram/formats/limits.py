"""How large a file may be. A 14-day Holter has under 3 million beats, in about 60 MB of text."""

from pathlib import Path

from tachogram.errors import TachogramError

MOST_BEATS = 10_000_000
MOST_COLUMNS = 2000
MOST_SAMPLES = 2_000_000_000  # of one channel: 23 days at 1 kHz
BEAT_FILE_BYTES = 256 * 2**20
SIGNAL_TEXT_BYTES = 16 * 2**30
WHOLE_SIGNAL_BYTES = 4 * 2**30  # of a format that can only be read whole
SHEET_BYTES = 64 * 2**20


def check_file(path: Path, most_bytes: float = float("inf")) -> None:
    """Refuse what is not a file, is empty or is too large, before reading any of it."""
    if not path.is_file():
        what = "is a folder or a device, not a file" if path.exists() else "does not exist"
        raise TachogramError(f"{path}: {what}. Check the path.")
    size = path.stat().st_size
    if size == 0:
        raise TachogramError(f"{path}: the file is empty. Export it again.")
    check_count(path, size / 2**20, most_bytes / 2**20, "MB")


def check_count(path: Path, count: float, most: float, what: str) -> None:
    """Refuse a file that holds more than `most` of `what`."""
    if count > most:
        raise TachogramError(
            f"{path}: {count:,.0f} {what} is over the limit of {most:,.0f}. Split the recording."
        )
