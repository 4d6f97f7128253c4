"""Small charts as SVG.

A cohort has a page for each record, and Matplotlib would take longer than all else.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from typing import Any
from xml.etree.ElementTree import Element, SubElement, tostring

import numpy as np
from markupsafe import Markup

from tachogram.arrays import Floats

LEFT, RIGHT, TOP, BOTTOM = 40, 10, 18, 29
# Each mark as a path around its point, so that reasons differ in a grey print too.
GLYPHS = {
    "dot": "h0",
    "cross": "m-2.5-2.5l5 5m0-5l-5 5",
    "plus": "m-3 0h6m-3-3v6",
    "up": "m0-3l3 5h-6z",
    "down": "m0 3l3-5h-6z",
    "square": "m-2-2h4v4h-4z",
    "diamond": "m0-3l3 3l-3 3l-3-3z",
    "tick": "m0-3v6",
    "ring": "m-4.5 0a4.5 4.5 0 1 0 9 0a4.5 4.5 0 1 0-9 0",
}


@dataclass(frozen=True)
class Axis:
    """A range with its name. `steps` are the tick spacings to choose from, if not decimal."""

    name: str
    low: float
    high: float
    is_log: bool = False
    steps: tuple[float, ...] = ()
    text: Callable[[float], str] = "{:.10g}".format

    @classmethod
    def around(cls, name: str, values: Floats, least_span: float) -> "Axis":
        """One that holds these values, with a little room."""
        finite = values[np.isfinite(values)]
        low, high = (float(finite.min()), float(finite.max())) if len(finite) else (0.0, 0.0)
        room = max(0.06 * (high - low), (least_span - high + low) / 2)
        return cls(name, low - room if low < 0 else max(low - room, 0), high + room)

    def share(self, values: Any) -> Floats:
        """How far along the axis each value lies. Those beyond it lie on its ends."""
        inside, low, high = np.clip(values, self.low, self.high), self.low, self.high
        return (
            np.log(inside / low) / np.log(high / low)
            if self.is_log
            else (inside - low) / (high - low)
        )

    def value_at(self, share: float) -> float:
        """The value that lies this far along the axis."""
        if self.is_log:
            return self.low * (self.high / self.low) ** share
        return self.low + share * (self.high - self.low)

    def ticks(self, most: int) -> list[float]:
        """At most about so many round values."""
        if self.is_log:
            decades = range(math.floor(math.log10(self.low)), math.ceil(math.log10(self.high)) + 1)
            digits = (1, 2, 5) if self.high < 200 * self.low else (1,)
            values = [digit * 10.0**decade for decade in decades for digit in digits]
            values = [value for value in values if self.low <= value <= self.high]
            return values[:: 1 + len(values) // (most + 2)]
        least = (self.high - self.low) / most
        decimal = (digit * 10.0 ** math.floor(math.log10(least)) for digit in (1, 2, 5, 10))
        step = next(step for step in (*self.steps, *decimal) if step >= least)
        counts = range(math.ceil(self.low / step), math.floor(self.high / step + 1e-9) + 1)
        return [round(count * step, 9) for count in counts]


class Chart:
    """Axes to draw on. A `kind` is a class of the style sheet."""

    def __init__(
        self, title: str, x: Axis, y: Axis, width: int, height: int, ticks: str = "xy"
    ) -> None:
        self.x, self.y, self.width, self.height = x, y, width, height
        self.root = Element("svg", {"viewBox": f"0 0 {width} {height}", "role": "img"})
        self.root.set("aria-label", title)
        self._text(0, 10, title, "title")
        for value in x.ticks(max(width // 70, 5)) if "x" in ticks else ():
            self.line([value, value], [y.low, y.high], "grid")
            self._text(self._across(value), height - BOTTOM + 11, x.text(value), "middle")
        for value in y.ticks(max(height // 30, 4)) if "y" in ticks else ():
            self.line([x.low, x.high], [value, value], "grid")
            self._text(LEFT - 3, self._up(value) + 3, y.text(value), "end")
        self._text((LEFT + width - RIGHT) / 2, height - 6, x.name, "middle")
        self._text(-(TOP + height - BOTTOM) / 2, 8, y.name, "middle").set(
            "transform", "rotate(-90)"
        )

    def _across(self, values: Any) -> Any:
        return LEFT + self.x.share(values) * (self.width - LEFT - RIGHT)

    def _up(self, values: Any) -> Any:
        return self.height - BOTTOM - self.y.share(values) * (self.height - TOP - BOTTOM)

    def _text(self, across: float, down: float, text: str, kind: str) -> Element:
        place = {"x": f"{across:.1f}", "y": f"{down:.1f}", "class": kind}
        (element := SubElement(self.root, "text", place)).text = text
        return element

    def _path(self, steps: str, kind: str) -> None:
        SubElement(self.root, "path", {"d": steps, "class": kind})

    def line(self, x: Any, y: Any, kind: str) -> None:
        """A line that breaks at NaN. If its kind is filled, it is an area."""
        across, down = self._across(x), self._up(y)
        drawn = np.isfinite(across + down)
        pens = np.where(np.append(False, drawn[:-1]), "L", "M")[drawn].tolist()
        points = zip(pens, across[drawn].tolist(), down[drawn].tolist(), strict=True)
        steps = (f"{pen}{a:.1f} {b:.1f}{'h0' if pen == 'M' else ''}" for pen, a, b in points)
        self._path("".join(steps), kind)

    def area(self, x: Floats, y: Floats, kind: str) -> None:
        """What lies under a line."""
        self.line(np.r_[x[0], x, x[-1]], np.r_[self.y.low, y, self.y.low], kind)

    def marks(self, x: Any, y: Any, kind: str, glyph: str = "dot") -> None:
        """A mark at each point. Of those that would hide each other, one is drawn."""
        points = self._across(x) + 1j * self._up(y)
        points, cell = points[np.isfinite(points)], 1 if glyph in ("dot", "tick") else 3
        points = points[np.unique((points / cell).round(), return_index=True)[1]]
        steps = (f"M{point.real:.1f} {point.imag:.1f}{GLYPHS[glyph]}" for point in points.tolist())
        self._path("".join(steps), f"{kind} {glyph}")

    def ranges(self, x: Floats, y: Floats, kind: str) -> None:
        """For a series denser than the page: the range of each column's values."""
        columns, down = self._across(x).round().astype(int), self._up(y)
        firsts = np.flatnonzero(np.diff(columns, prepend=-1))
        tops, bottoms = np.minimum.reduceat(down, firsts), np.maximum.reduceat(down, firsts)
        spans = zip(columns[firsts], tops, bottoms, strict=True)
        self._path("".join(f"M{a} {top:.1f}V{bottom:.1f}" for a, top, bottom in spans), kind)

    def boxes(self, spans: Floats, low: float, high: float, kind: str) -> None:
        """A box for each row of start and end."""
        top, bottom = self._up(high), self._up(low)
        steps = (
            f"M{a:.1f} {top:.1f}H{max(b, a + 0.4):.1f}V{bottom:.1f}H{a:.1f}z"
            for a, b in self._across(spans).tolist()
        )
        self._path("".join(steps), kind)

    def label_axis(self, y: float, text: str) -> None:
        """Text in place of a tick."""
        self._text(LEFT - 3, self._up(y) + 3, text, "end")

    def label(self, x: float, y: float, text: str, kind: str = "middle") -> None:
        """Text at a point."""
        self._text(self._across(x), self._up(y), text, kind)

    def svg(self) -> Markup:
        """The chart, with all of its text escaped."""
        return Markup(tostring(self.root, encoding="unicode"))
