"""The progress bar of a terminal, and the counts that a workflow's jobs send to it."""

import logging
import os
import sys
import time
from collections.abc import Iterable, Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

Item = TypeVar("Item")
BAR_FORMAT = "{desc} {percentage:3.0f}%|{bar}| {n_fmt}/{total_fmt} {unit}, {remaining} left"
# What the bar says while it counts each unit.
ACTIVITIES = {"files": "Downloading", "records": "Measuring", "jobs": "Running"}
LOG_EVERY_S = 15

log = logging.getLogger(__name__)
_counts_file: Path | None = None


def new_bar(total: int, unit: str, activity: str, done: int = 0) -> Any:
    """A bar on standard error, which must be a terminal. Closing the bar erases it."""
    from tqdm import tqdm  # Imported here, so that only a terminal pays for it.

    has_size = all(os.get_terminal_size(sys.stderr.fileno()))
    size: dict[str, Any] = {"dynamic_ncols": True} if has_size else {"ncols": 79, "nrows": 24}
    return tqdm(
        desc=activity,
        total=total,
        initial=done,
        unit=unit,
        bar_format=BAR_FORMAT,
        smoothing=0,  # Work ends in bursts, so the time left comes from the overall rate.
        miniters=0,
        leave=False,
        **size,
    )


def with_bar(items: Iterable[Item], total: int, unit: str) -> Iterator[Item]:
    """Yield the items, with a bar if there are several and standard error is a terminal."""
    if total < 2 or not sys.stderr.isatty():
        yield from items
        return
    with new_bar(total, unit, ACTIVITIES["records"]) as bar:
        for item in items:
            yield item
            bar.update()


def print_above_bar(line: str) -> None:
    """Print to standard error without breaking a bar of this process."""
    if library := sys.modules.get("tqdm"):
        library.tqdm.write(line, file=sys.stderr)
    else:
        print(line, file=sys.stderr, flush=True)


def send_counts_to(path: Path) -> None:
    """Make `counted` append to the file that the workflow's main process draws its bar from."""
    global _counts_file
    _counts_file = path


def counted(items: Iterable[Item], total: int, unit: str, name: str) -> Iterator[Item]:
    """Yield a job's items, and count each for the run's bar.

    A run with no bar gets an occasional line instead, so that a slow job is not taken for a hang.
    """
    done, logged_s = 0, time.monotonic()
    _send(unit, 0, total)
    try:
        for item in items:
            yield item
            done += 1
            _send(unit, 1, 0)
            if not _counts_file and time.monotonic() > logged_s + LOG_EVERY_S:
                logged_s = time.monotonic()
                log.info("%s: %d of %d %s done", name, done, total, unit)
    finally:
        _send(unit, 0, done - total)  # After a failure, the remaining items will never come.


def _send(unit: str, more_done: int, more_total: int) -> None:
    """Append one line. Short appends of several processes do not interleave."""
    if _counts_file:
        with suppress(OSError), _counts_file.open("a", encoding="ascii") as file:
            file.write(f"{unit} {more_done} {more_total}\n")
