"""A file and its first bytes, which are read once and shown to every format."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats.contents import Contents
from tachogram.formats.limits import (
    BEAT_FILE_BYTES,
    MOST_BEATS,
    MOST_SAMPLES,
    check_count,
    check_file,
)
from tachogram.formats.text import decode, likely_code_pages, marked_encoding

START_BYTES = 2**16
BLOCK = 2**21  # samples read at a time, so that a day's recording is held only once


class File:
    """A file that exists and is not empty."""

    def __init__(self, path: Path) -> None:
        check_file(path)
        self.path, self.suffix = path, path.suffix.lower()
        with path.open("rb") as stream:
            self.start = stream.read(START_BYTES)
        self.is_whole = len(self.start) < START_BYTES

    def content(self) -> bytes:
        """All of a file that is small enough to hold."""
        if self.is_whole:
            return self.start
        check_file(self.path, BEAT_FILE_BYTES)
        return self.path.read_bytes()

    @cached_property
    def encoding(self) -> str:
        """The encoding that the start is in."""
        return marked_encoding(self.start) or likely_code_pages(self.start)[0]

    @cached_property
    def top(self) -> str:
        """The whole lines of text in the start."""
        text = decode(self.path, self.start, self.encoding)
        return text if self.is_whole else text.rpartition("\n")[0]

    def text(self) -> str:
        """All of the text."""
        text = self.top if self.is_whole else decode(self.path, self.content())
        check_count(self.path, text.count("\n"), MOST_BEATS, "lines")
        return text


@dataclass(frozen=True)
class Format:
    """A kind of file: how to know one, and how to read it."""

    name: str
    claims: Callable[[File], bool]
    read: Callable[[File], Contents]


@contextmanager
def damage_reported(path: Path) -> Iterator[None]:
    """Libraries raise all manner of errors on damaged files. Turn those into a message."""
    try:
        yield
    except TachogramError:
        raise
    except Exception as error:
        raise TachogramError(
            f"{path}: cannot be read ({type(error).__name__}: {error}). Check that it is whole, "
            "and that the files it names lie beside it."
        ) from None


def in_blocks(path: Path, count: int, read: Callable[[int, int], Floats]) -> Floats:
    """`count` samples in single precision, from a function that reads from one index to another."""
    check_count(path, count, MOST_SAMPLES, "samples")
    blocks = range(0, count, BLOCK)
    if blocks:
        read(blocks[-1], count)  # A header that promises too much fails before memory is taken.
    samples = np.empty(count, dtype=np.float32)
    for start in blocks:
        samples[start : start + BLOCK] = read(start, min(start + BLOCK, count))
    return samples
