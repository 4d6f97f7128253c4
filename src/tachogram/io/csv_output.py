"""CSV that a spreadsheet opens as data, never as formulas."""

import csv
import io
import math
import re
from collections.abc import Iterable, Mapping
from typing import Any


def cell(value: Any, digits: int = 10) -> str:
    """A number to `digits`, nothing for NaN, and text with a quote before a formula's sign."""
    if isinstance(value, str):
        formula = value.lstrip(" ").startswith(("=", "+", "-", "@", "\t", "\r"))
        return f"'{value}" if formula and not re.fullmatch(r"[-+]?\d*\.?\d*", value) else value
    if isinstance(value, float):
        return "" if math.isnan(value) else f"{value:.{digits}g}"
    return "" if value is None else str(value)


def csv_text(rows: Iterable[Mapping[str, Any]], columns: Iterable[str] = ()) -> str:
    """The rows under all of their columns, with `columns` first."""
    rows = list(rows)
    names = list(dict.fromkeys([*columns, *(name for row in rows for name in row)]))
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(cell, names))
    writer.writerows([cell(row.get(name)) for name in names] for row in rows)
    return text.getvalue()
