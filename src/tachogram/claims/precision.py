"""The sampling error of a printed number, and of its difference from a stand-in's."""

from math import hypot, sqrt

from scipy.special import chdtri, ndtri, stdtrit

from tachogram.claims.findings import Finding
from tachogram.stats.classification import exact_interval_pct
from tachogram.stats.intervals import Interval, adjusted_r2_interval


def printed_interval(statistic: str, value: float, subjects: int, spread: float) -> Interval:
    """The 95 % interval that a paper's own figures give its number.

    `spread` is the printed SD of a `mean`, or the printed standard error of an `estimate`.
    """
    if statistic == "percent":
        return exact_interval_pct(round(value * subjects / 100), subjects)
    if statistic == "sd":
        low, high = (value * sqrt((subjects - 1) / chdtri(subjects - 1, q)) for q in (0.025, 0.975))
        return low, high
    if statistic == "adjusted_r2":
        unexplained = (1 - value) * (subjects - 2) / (subjects - 1)
        return adjusted_r2_interval(sqrt(1 - unexplained), subjects)
    if statistic == "mean":
        margin = float(stdtrit(subjects - 1, 0.975)) * spread / sqrt(subjects)
    else:
        margin = float(ndtri(0.975)) * spread
    return value - margin, value + margin


def difference_interval(
    finding: Finding, published: float, printed: Interval | None, subjects: int
) -> Interval:
    """The 95 % interval of obtained minus published. The two margins add in quadrature.

    Where a paper's figures give no interval, its number is taken to be as uncertain as the
    stand-in's would be with the paper's number of `subjects`.
    """
    below, above = finding.value - finding.low, finding.high - finding.value
    if printed:
        their_below, their_above = published - printed[0], printed[1] - published
    else:
        scale = sqrt(finding.subjects / subjects) if finding.subjects and subjects else 1
        their_below, their_above = scale * below, scale * above
    difference = finding.value - published
    return difference - hypot(below, their_above), difference + hypot(above, their_below)
