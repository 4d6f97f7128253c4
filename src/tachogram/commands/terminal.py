"""Data goes to standard output, and messages to standard error."""

import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from tachogram.advice import Audience
from tachogram.notices.notice import Notice
from tachogram.progress import print_above_bar


def printable(text: str) -> str:
    """Replace control characters, so that text from a file cannot act on the terminal."""
    return "".join(c if c.isprintable() or c == "\n" else "?" for c in text)


def say(message: str) -> None:
    """Print a message, above the progress bar if there is one."""
    print_above_bar(printable(message))


def emit(text: str) -> None:
    """Print data, in UTF-8 whatever the terminal's code page."""
    sys.stdout.buffer.write(text.encode(errors="replace"))
    sys.stdout.flush()


def emit_rows(rows: list[dict[str, Any]]) -> None:
    """Print rows as CSV."""
    from tachogram.formats.export.csv_text import csv_text

    emit(csv_text(rows, list(dict.fromkeys(name for row in rows for name in row))))


class NoticePrinter:
    """Prints the notices of files. What a code means is said the first time only."""

    def __init__(self, audience: Audience = Audience.COMMAND) -> None:
        self._audience = audience
        self._explained: set[str] = set()

    def show(self, path: Path, notices: Iterable[Notice]) -> None:
        """One line for each notice."""
        for one in notices:
            is_new = one.code not in self._explained
            text = one.text(self._audience) if is_new else one.happened(self._audience)
            say(f"{path}: {one.severity}: {text} [{one.code}]")
            self._explained.add(one.code)
