"""Numbers and lists in sentences, as a journal prints them."""

from collections.abc import Iterable
from decimal import Decimal
from math import floor, isfinite, log10


def p_text(p_value: float) -> str:
    """A p-value in prose, which is never rounded to zero.

    >>> [p_text(p) for p in (0.38, 0.004, 3e-7)]
    ['p = 0.38', 'p = 0.004', 'p < 0.001']
    """
    if p_value < 0.001:
        return "p < 0.001"
    return f"p = {p_value:.3f}" if p_value < 0.1 else f"p = {p_value:.2f}"


def fixed(value: float, decimals: int) -> str:
    """A number with a true minus sign, and none before a zero."""
    return f"{value:z.{decimals}f}".replace("-", "−")


def two_digits(value: float) -> str:
    """Two significant digits, without an exponent.

    >>> [two_digits(value) for value in (403.2, 0.8182, 1e-5)]
    ['400', '0.82', '0.00001']
    """
    return f"{Decimal(f'{value:.2g}'):f}"


def with_interval(
    value: float, low: float, high: float, decimals: int | None = None, unit: str = ""
) -> str:
    """An estimate and its interval, by default with two digits of the interval's width.

    >>> with_interval(0.022, -0.088, 0.133)
    '0.02 (95 % CI −0.09 to 0.13)'
    """
    width = high - low
    if decimals is None:
        decimals = max(0, 1 - floor(log10(width))) if isfinite(width) and width > 0 else 2
        if 0 < min(abs(low), abs(high)) < 0.5 * 10.0**-decimals:  # Show which side of zero it is.
            decimals += 1
    estimate = f"{fixed(value, decimals)} {unit}".strip()
    if not isfinite(width):
        return estimate
    return f"{estimate} (95 % CI {fixed(low, decimals)} to {fixed(high, decimals)})"


def interval_of(values: Iterable[float], decimals: int, unit: str = "") -> str:
    """The same of three cells of a table: the estimate and its two limits."""
    value, low, high = values
    return with_interval(value, low, high, decimals, unit)


def extent(values: Iterable[float], decimals: int = 0) -> str:
    """The least and the greatest value, or the one that they round to."""
    ordered = sorted(values)
    return " to ".join(dict.fromkeys(fixed(end, decimals) for end in (ordered[0], ordered[-1])))


def elapsed(time_s: float) -> str:
    """A time from the start of a record.

    >>> elapsed(3725)
    '1:02:05'
    """
    minutes, seconds = divmod(round(time_s), 60)
    return f"{minutes // 60}:{minutes % 60:02}:{seconds:02}"


def listing(names: Iterable[str], none: str = "none") -> str:
    """Such as `a, b and c`."""
    *most, last = list(names) or [none]
    return f"{', '.join(most)} and {last}" if most else last
