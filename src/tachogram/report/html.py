"""What every page needs: templates that escape, readable numbers, and embedded files."""

import base64
import json
import math
from collections.abc import Iterable
from typing import Any

import jinja2
import numpy as np
import yaml


def number(value: Any) -> str:
    """Three significant digits or the whole number, and nothing for NaN."""
    if isinstance(value, bool | np.bool_):
        return "yes" if value else "no"
    if not isinstance(value, float | np.floating):
        return "" if value is None else str(value)
    if math.isnan(value):
        return ""
    return f"{value:.0f}" if 100 <= math.fabs(value) < 1e9 else f"{value:.3g}"


def p_text(p_value: float) -> str:
    """A p-value in prose."""
    return f"p = {p_value:.2g}"


def listing(names: Iterable[str], none: str = "none") -> str:
    """Such as `a, b and c`."""
    *most, last = list(names) or [none]
    return f"{', '.join(most)} and {last}" if most else last


def as_yaml(settings: dict[str, Any]) -> str:
    """Settings as a user would write them."""
    # Through JSON, so that a value used twice is written out and not referred to.
    plain = json.loads(json.dumps(settings))
    return yaml.safe_dump(plain, sort_keys=False, default_flow_style=None, allow_unicode=True)


def data_url(content: bytes, kind: str = "image/png") -> str:
    """A file inside the page."""
    return f"data:{kind};base64,{base64.b64encode(content).decode()}"


def render(template: str, **values: Any) -> str:
    """Fill a template. In a page, every value is text and never markup."""
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("tachogram.report"),
        autoescape=jinja2.select_autoescape(["html"]),
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        keep_trailing_newline=True,
    )
    environment.filters |= {"number": number, "data_url": data_url}
    return environment.get_template(template).render(**values)
