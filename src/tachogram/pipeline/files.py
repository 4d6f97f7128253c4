"""How the values that jobs pass to each other are stored, by kind of file."""

import json
import shutil
from pathlib import Path
from typing import Any, get_args, get_origin

import msgspec

from tachogram.atomic import write_bytes, write_json, write_text
from tachogram.plots.png import Rendered, render_pdf, render_png


def typed(value: Any, kind: Any) -> Any:
    """Plain data as the type that a function asks for."""
    return msgspec.convert(value, kind, dec_hook=lambda wanted, text: wanted(text))


def load(paths: str | list[str], kind: Any) -> Any:
    """A rule's input as the type that a function asks for: a record, table, folder or path."""
    if get_origin(kind) is list:
        listed = [paths] if isinstance(paths, str) else paths
        return [load(path, get_args(kind)[0]) for path in listed]
    path = Path(str(paths))
    if issubclass(kind, msgspec.Struct):
        return typed(json.loads(path.read_bytes()), kind)
    if kind.__name__ == "DataFrame":
        from tachogram.datasets.measurements import read_table

        return read_table(path)
    return kind(path)


def save(value: Any, path: Path, with_pdf: bool = False) -> None:
    """Store a table, figure, text, file or plain data. A mapping saved to a folder fills it."""
    if path.suffix == ".png":
        _save_pdf(value if with_pdf else None, path.with_suffix(".pdf"))
        value = value.png if isinstance(value, Rendered) else value
    if isinstance(value, Path):
        write_bytes(path, value.read_bytes())
    elif isinstance(value, bytes):
        write_bytes(path, value)
    elif isinstance(value, str):
        write_text(path, value)
    elif path.suffix == ".csv":
        # Ten digits pass a number on without loss that matters, and hide a platform's last bits.
        digits = "%.6g" if "results" in path.parts[-3:] else "%.10g"
        write_text(path, value.to_csv(index=False, float_format=digits, lineterminator="\n"))
    elif path.suffix == ".png":
        write_bytes(path, render_png(value))
    elif path.suffix == ".json":
        write_json(path, value)
    else:
        _save_folder(value, path, with_pdf)


def _save_pdf(figure: Any, path: Path) -> None:
    """Write a figure's PDF, or remove one that would no longer match its PNG."""
    if figure is None:
        path.unlink(missing_ok=True)
    else:
        write_bytes(path, render_pdf(figure))


def _save_folder(files: dict[str, Any], folder: Path, with_pdf: bool) -> None:
    partial, old = (folder.with_name(f".{folder.name}.{state}") for state in ("partial", "old"))
    for leftover in (partial, old):
        shutil.rmtree(leftover, ignore_errors=True)
    partial.mkdir(parents=True)
    for name, value in files.items():
        save(value, partial / name, with_pdf)
    if folder.exists():
        folder.rename(old)
    partial.rename(folder)
    shutil.rmtree(old, ignore_errors=True)
