"""Figures as files."""

import io
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

DOTS_PER_INCH = 300


@dataclass(frozen=True)
class Rendered:
    """A figure's PNG, which a page may hold too, and what draws the figure again for a PDF."""

    draw: Callable[[], Any]
    png: bytes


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


def render_pdf(figure: Any) -> bytes:
    """A figure in vectors. Of one that is stored, its PDF, or else the archive's pixels."""
    buffer, figure = io.BytesIO(), figure.draw() if isinstance(figure, Rendered) else figure
    if not isinstance(figure, Path):
        figure.savefig(buffer, format="pdf", metadata={"CreationDate": None})
    elif figure.with_suffix(".pdf").is_file():
        return figure.with_suffix(".pdf").read_bytes()
    else:
        from PIL import Image

        with Image.open(figure) as image:
            image.save(buffer, "PDF", resolution=DOTS_PER_INCH)
    return buffer.getvalue()
