"""Files that appear whole or not at all."""

import json
import uuid
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

import msgspec


@contextmanager
def atomic_path(path: Path) -> Iterator[Path]:
    """Yield a hidden sibling to write. It replaces `path` only if the block succeeds."""
    path.parent.mkdir(parents=True, exist_ok=True)
    partial = path.with_name(f".{uuid.uuid4().hex[:12]}.partial")
    try:
        yield partial
        partial.replace(path)
    except OSError as error:
        if error.errno and error.filename in (None, str(partial)):
            error.filename = str(path)
        raise
    finally:
        partial.unlink(missing_ok=True)


def write_bytes(path: Path, content: bytes) -> None:
    """Write `content` atomically."""
    with atomic_path(path) as partial:
        partial.write_bytes(content)


def write_text(path: Path, text: str) -> None:
    """Write `text` atomically, as UTF-8 with the same line ends on every system."""
    write_bytes(path, text.encode())


def json_text(value: object, indent: int | None = None) -> str:
    """A record or plain data as JSON. Paths become text, and NaN stays what it is."""
    return json.dumps(msgspec.to_builtins(value, enc_hook=_plain), indent=indent) + "\n"


def _plain(value: object) -> object:
    return value.tolist() if hasattr(value, "tolist") else str(value)


def write_json(path: Path, value: object) -> None:
    """Write a record or plain data atomically."""
    write_text(path, json_text(value, indent=1))
