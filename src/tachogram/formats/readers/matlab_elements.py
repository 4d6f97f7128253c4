"""Check the elements of a MATLAB 5 file before SciPy reads them.

SciPy's reader trusts their types and sizes: an unknown type can crash it, and a small packed
element can fill the memory.
"""

import struct
import zlib
from math import prod

import numpy as np

from tachogram.errors import TachogramError
from tachogram.formats.file import File
from tachogram.formats.limits import (
    ANY_EXPANSION_BYTES,
    MOST_EXPANSION,
    WHOLE_SIGNAL_BYTES,
    check_unpacked,
)

MATRIX, PACKED = 14, 15
PLAIN = (1, 2, 3, 4, 5, 6, 7, 9, 12, 13, 16, 17, 18)
OBJECT, SPARSE, LAST_NUMERIC = 3, 5, 15  # Classes up to OBJECT hold other arrays.
DEEPEST = 40


def check_elements(file: File) -> None:
    """Refuse a file whose elements are damaged, or too large once unpacked."""
    if 0 in file.start[:4]:  # Version 4 has no elements, and is read in Python.
        return
    order, unpacked = "<" if file.start[126:128] == b"IM" else ">", 0
    most_bytes = min(
        WHOLE_SIGNAL_BYTES, max(ANY_EXPANSION_BYTES, MOST_EXPANSION * file.path.stat().st_size)
    )
    damaged = TachogramError(f"{file.path}: not a complete MATLAB file. Save or copy it again.")

    def elements(content: memoryview, is_padded: bool = True) -> list[tuple[int, memoryview]]:
        found, at = [], 0
        while at + 8 <= len(content):
            kind, size = struct.unpack_from(f"{order}2I", content, at)
            if kind >> 16:  # A small element shares its eight bytes with its tag.
                found.append((kind & 0xFFFF, content[at + 4 : at + 4 + min(kind >> 16, 4)]))
                at += 8
            elif at + 8 + size > len(content):
                raise damaged
            else:
                found.append((kind, content[at + 8 : at + 8 + size]))
                at += 8 + size + -size % 8 * is_padded
        return found

    def check(kind: int, content: memoryview, depth: int) -> None:
        nonlocal unpacked
        if depth > DEEPEST or kind not in (*PLAIN, MATRIX, PACKED):
            raise damaged
        if kind == PACKED:
            inside = zlib.decompressobj().decompress(content, most_bytes - unpacked + 1)
            unpacked += len(inside)
            check_unpacked(file.path, unpacked, WHOLE_SIGNAL_BYTES)
            content = memoryview(inside)
        parts = elements(content) if kind in (MATRIX, PACKED) else []
        if kind == MATRIX and parts and not _is_sound(parts, order, len(content)):
            raise damaged
        for part in parts:
            check(*part, depth + 1)

    for element in elements(memoryview(np.memmap(file.path, np.uint8, "r"))[128:], False):  # type: ignore[arg-type]
        check(*element, 0)


def _is_sound(parts: list[tuple[int, memoryview]], order: str, size: int) -> bool:
    """Whether an array has the parts that its class and its dimensions call for."""
    (flags,) = struct.unpack_from(f"{order}I", parts[0][1])
    category, is_complex = flags & 0xFF, bool(flags & 0x800)
    if len(parts[0][1]) != 8 or not category:
        return False
    if category > LAST_NUMERIC:
        return True
    count = prod(np.frombuffer(parts[1][1], f"{order}i4").tolist())
    if category <= OBJECT:
        return 0 <= count <= size
    needed = (6 if category == SPARSE else 4) + is_complex
    is_whole = len(parts) >= needed and all(kind in PLAIN for kind, _ in parts)
    return is_whole and len(parts[1][1]) >= 8 and (category == SPARSE or 0 <= count <= size)
