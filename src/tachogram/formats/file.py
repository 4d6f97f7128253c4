"""A file and its first bytes, which are read once and shown to every format."""

import gzip
import io
import json
import logging
import re
import struct
import warnings
import zlib
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from functools import cached_property
from math import inf
from pathlib import Path
from typing import Any, BinaryIO

import numpy as np

from tachogram.arrays import Floats
from tachogram.errors import TachogramError
from tachogram.formats import limits
from tachogram.formats.companions import unpacked_name
from tachogram.formats.contents import Contents
from tachogram.formats.limits import (
    MOST_BEATS,
    MOST_SAMPLES,
    SIGNAL_TEXT_BYTES,
    check_count,
    check_file,
)
from tachogram.formats.text import decode, likely_code_pages, marked_encoding

GZIP = b"\x1f\x8b\x08"
START_BYTES = 2**16
LONGEST_LINE = 2**20
EXPORT_AGAIN = "Copy it again, or export it anew as EDF or CSV."
BLOCK = 2**21  # samples read at a time, so that a day's recording is held only once


class _Bounded(io.RawIOBase):
    """Unpacks as it is read, and stops at a limit that the packed size does not show."""

    def __init__(self, path: Path, most_bytes: float) -> None:
        self.path, self.most_bytes, self.size = path, most_bytes, path.stat().st_size
        self.raw = path.open("rb")
        self.packed = gzip.GzipFile(fileobj=self.raw)

    def readable(self) -> bool:
        return True

    def readinto(self, buffer: Any) -> int:
        try:
            count = self.packed.readinto(memoryview(buffer)[: 2**22])
        except (gzip.BadGzipFile, EOFError, zlib.error) as error:
            raise TachogramError(
                f"{self.path}: not a complete gzip file ({error}). Copy it again."
            ) from None
        limits.check_expansion(self.path, self.packed.tell(), max(self.raw.tell(), self.size / 10))
        if self.packed.tell() > self.most_bytes:
            raise TachogramError(
                f"{self.path}: unpacked, it is over the limit of {self.most_bytes / 2**20:,.0f} "
                "MB. Split the recording."
            )
        return count

    def close(self) -> None:
        self.packed.close()
        self.raw.close()
        super().close()


class File:
    """A file that exists and is not empty. A gzip file stands for what it holds."""

    def __init__(self, path: Path) -> None:
        check_file(path)
        self.path, self.is_packed = path, False
        with self.open() as stream:
            self.start = stream.read(START_BYTES)
        if self.start.startswith(GZIP):
            self.is_packed = True
            with self.open() as stream:
                self.start = stream.read(START_BYTES)
        self.suffix = unpacked_name(path).suffix.lower()
        self.is_whole = len(self.start) < START_BYTES

    def open(self, most_bytes: float = inf) -> BinaryIO:
        """Its bytes, if there are no more than `most_bytes`."""
        check_file(self.path, most_bytes)
        if self.is_packed:
            return io.BufferedReader(_Bounded(self.path, most_bytes), START_BYTES)
        return self.path.open("rb")

    def content(self) -> bytes:
        """All of a file that is small enough to hold."""
        if self.is_whole:
            return self.start
        with self.open(limits.BEAT_FILE_BYTES) as stream:
            return stream.read()

    def lines(self) -> Iterator[str]:
        """The lines of a text of any length."""
        with io.TextIOWrapper(self.open(SIGNAL_TEXT_BYTES), self.encoding, "replace") as text:
            while line := text.readline(LONGEST_LINE):
                yield line.rstrip("\n")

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
    """A kind of file: how to know one, and how to read it.

    One that `needs_path` is read by a library or from a map of the disk, and cannot be packed.
    """

    name: str
    claims: Callable[[File], bool]
    read: Callable[[File], Contents]
    needs_path: bool = False


@contextmanager
def damage_reported(path: Path) -> Iterator[None]:
    """Libraries raise all manner of errors on damaged files. Turn those into a message."""
    try:
        yield
    except (TachogramError, MemoryError):
        raise
    except Exception as error:
        raise TachogramError(f"{path}: cannot be read, since {_cause_of(error)}") from None


def _cause_of(error: Exception) -> str:
    """In our own words, since a library may quote the header, and that may name the patient."""
    if isinstance(error, OSError) and error.filename:
        name = Path(error.filename).name
        return f"it needs {name} ({error.strerror}). Put the files of the recording side by side."
    if isinstance(error, KeyError) and re.fullmatch(r"[\w ]{1,24}", key := str(error).strip("'")):
        return f"its header has no usable entry for “{key}”. {EXPORT_AGAIN}"
    if isinstance(error, EOFError | struct.error | IndexError | zlib.error):
        return f"it is cut short, or has less than its header announces. {EXPORT_AGAIN}"
    if isinstance(error, json.JSONDecodeError):
        return f"its JSON is broken at line {error.lineno}. Correct that, or export it again."
    if isinstance(error, ValueError | ArithmeticError):
        return f"its header has an impossible value, or does not fit its data. {EXPORT_AGAIN}"
    return f"its contents do not follow its format. {EXPORT_AGAIN}"


@contextmanager
def silenced(library: str) -> Iterator[None]:
    """Keep a library's log and warnings from the user, who gets our message instead."""
    log = logging.getLogger(library)
    level = log.level
    log.setLevel(logging.CRITICAL + 1)
    try:
        with warnings.catch_warnings(action="ignore"):
            yield
    finally:
        log.setLevel(level)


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
