"""How the values that jobs pass to each other are stored, by kind of file."""

import io
import json
import shutil
from pathlib import Path
from typing import Any

from tachogram.io.atomic import write_bytes, write_text

DOTS_PER_INCH = 300


def load(path: Path) -> Any:
    """A table for CSV, plain data for JSON, measurements for a folder, and otherwise the path."""
    if path.suffix == ".csv":
        import pandas as pd

        text = dict.fromkeys(("record", "published", "obtained", "detail"), str)
        return pd.read_csv(path, dtype=text, keep_default_na=False, na_values=[""])
    if path.suffix == ".json":
        return json.loads(path.read_text(encoding="utf-8"))
    if path.is_dir():
        from tachogram.io.measurements import Measurements

        return Measurements(path)
    return path


def save(value: Any, path: Path) -> None:
    """Store a table, figure, text, file or plain data. A mapping saved to a folder fills it."""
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
        write_text(path, json.dumps(value, indent=1, ensure_ascii=False) + "\n")
    else:
        _save_folder(value, path)


def _save_folder(files: dict[str, Any], folder: Path) -> None:
    partial, old = (folder.with_name(f".{folder.name}.{state}") for state in ("partial", "old"))
    for leftover in (partial, old):
        shutil.rmtree(leftover, ignore_errors=True)
    partial.mkdir(parents=True)
    for name, value in files.items():
        save(value, partial / name)
    if folder.exists():
        folder.rename(old)
    partial.rename(folder)
    shutil.rmtree(old, ignore_errors=True)


def render_png(figure: Any) -> bytes:
    """Draw a figure at print resolution. A palette makes the file a third of the size."""
    from matplotlib.backends.backend_agg import FigureCanvasAgg
    from PIL import Image

    figure.set_dpi(DOTS_PER_INCH)
    pixels, size = FigureCanvasAgg(figure).print_to_buffer()  # type: ignore[no-untyped-call]
    image = Image.frombytes("RGBA", size, pixels).convert("RGB")
    image = image.quantize(256, Image.Quantize.FASTOCTREE)
    # The quantiser averages white with its neighbours, which would print as a grey box.
    palette = [255 if level > 250 else level for level in image.getpalette() or []]
    image.putpalette(palette)
    buffer = io.BytesIO()
    image.save(buffer, "PNG", dpi=(DOTS_PER_INCH, DOTS_PER_INCH))
    return buffer.getvalue()
