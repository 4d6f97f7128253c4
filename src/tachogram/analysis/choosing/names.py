"""Find a channel or a column by the name or the number that a user gave."""

import re
from collections.abc import Sequence
from pathlib import Path

from tachogram.errors import TachogramError
from tachogram.formats.tables.column_names import ECG_NAME


def _plain(name: str) -> str:
    return " ".join(name.strip(" ,\t'\"").casefold().split())


def find_channel(path: Path, names: Sequence[str], wanted: str, what: str = "channel") -> int:
    """By whole name in any case, by number from 0, or by a word that only one name has."""
    plain, key = [_plain(name) for name in names], _plain(wanted)
    if key in plain:
        return plain.index(key)
    if key.isdecimal() and len(key) < 9 and int(key) < len(names):
        return int(key)
    partial = [i for i, name in enumerate(plain) if key in re.split(r"[\W_]+", name)]
    # A corrections file may have the name with a title or a unit that is no longer taken as part.
    partial = partial or [i for i, name in enumerate(plain) if name and key.endswith(f" {name}")]
    if len(partial) == 1:
        return partial[0]
    raise TachogramError(f"{path}: no single {what} is {wanted!r}. Name one of: {listed(names)}.")


def listed(names: Sequence[str]) -> str:
    """The names with their numbers, for a message."""
    return ", ".join(
        f"{name.strip(' ,')} ({i})" if name else str(i) for i, name in enumerate(names[:40])
    )


def default_ecg(path: Path, names: Sequence[str], candidates: Sequence[int], or_first: bool) -> int:
    """Lead II, or else the first channel named like an ECG, or else the only or first one."""
    leads = [i for i in candidates if ECG_NAME.search(_plain(names[i]))]
    second = [i for i in leads if _plain(names[i]) == "ii"]
    if second or leads or len(candidates) == 1 or or_first:
        return (second or leads or candidates)[0]
    raise TachogramError(
        f"{path}: no channel is named like an ECG. Choose one with --channel (ecg in a sample "
        f"sheet): {listed(names)}."
    )
