"""Numbers as a journal prints them."""

import math

MINUS = "\N{MINUS SIGN}"


def fixed(value: float, decimals: int) -> str:
    """With a true minus sign, and none before a zero."""
    if not math.isfinite(value):
        return "" if math.isnan(value) else "∞"
    text = f"{abs(value):.2g}" if abs(value) >= 1e7 else f"{abs(value):.{decimals}f}"
    return MINUS + text if value < 0 and float(text) else text


def decimals_for(spread: float) -> int:
    """As many as show this spread to two significant digits."""
    if not 0 < spread < math.inf:
        return 2
    return min(max(1 - math.floor(math.log10(float(f"{spread:.1e}"))), 0), 8)


def interval_decimals(estimate: float, low: float, high: float) -> int:
    """The decimals for an estimate and its limits, which the nearer limit decides."""
    spread = min(estimate - low, high - estimate) if math.isfinite(low) else abs(estimate) / 10
    return decimals_for(spread)


def bounds(
    estimate: float, low: float, high: float, least: int = 0, decimals: int | None = None
) -> tuple[str, str, str]:
    """An estimate and its limits, with the same decimals."""
    decimals = max(interval_decimals(estimate, low, high) if decimals is None else decimals, least)
    lower = fixed(low, decimals)
    if least and 0 < low < 0.5 * 10**-decimals:  # A ratio's limit is never zero.
        lower = f"< {10**-decimals:.{decimals}f}"
    return fixed(estimate, decimals), lower, fixed(high, decimals)


def with_interval(
    estimate: float, low: float, high: float, least: int = 0, decimals: int | None = None
) -> str:
    """An estimate with its interval in brackets.

    >>> with_interval(1.9087, 1.4512, 2.5203), with_interval(-4.21, -6.04, -2.38)
    ('1.91 (1.45 to 2.52)', '−4.2 (−6.0 to −2.4)')
    """
    middle, lower, upper = bounds(estimate, low, high, least, decimals)
    return f"{middle} ({lower} to {upper})" if lower else middle


def p_text(p_value: float, alpha: float = 0.05) -> str:
    """A p-value that is never rounded to zero, to one, or across `alpha`.

    >>> [p_text(p) for p in (1e-6, 0.0123, 0.0496, 0.384, 1)]
    ['< 0.001', '0.012', '0.0496', '0.38', '> 0.99']
    """
    if math.isnan(p_value):
        return ""
    if p_value < 0.001 or p_value > 0.99:
        return "< 0.001" if p_value < 0.001 else "> 0.99"
    decimals = 3 if p_value < 0.1 else 2
    while decimals < 6 and (round(p_value, decimals) < alpha) != (p_value < alpha):
        decimals += 1
    return f"{p_value:.{decimals}f}"


def p_clause(p_value: float, alpha: float = 0.05) -> str:
    """Such as `p = 0.012` or `p < 0.001`."""
    text = p_text(p_value, alpha)
    return f"p {text}" if text[0] in "<>" else f"p = {text}"
