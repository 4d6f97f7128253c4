"""`tachogram rsa`."""

from typing import Any

from tachogram.api import file_rsa
from tachogram.commands.terminal import emit_rows, say


def run(options: dict[str, Any]) -> int:
    """One row."""
    row = file_rsa(**options)
    if row["notes"]:
        say(f"{options['path']}: {row['notes']}")
    emit_rows([row])
    return 0
