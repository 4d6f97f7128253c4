"""Figure 1: the steps from an RR series to its ACI."""

import numpy as np
from matplotlib.figure import Figure

from tachogram.indices.aci import change_distances
from tachogram.plots import style
from tachogram.series.intervals import Intervals


def worked_example(title: str, series: Intervals, tie_rule: str) -> Figure:
    """The series, the signs of its differences, and the distances between sign changes."""
    figure, ((rr, signs), (raw, ordered)) = style.new_figure(2, 2, 4.0)
    distances = change_distances(series.ticks, tie_rule)
    ones = int(np.sum(distances == 1))
    rr.plot(series.rr_ms, ".-", lw=0.7, ms=2)
    rr.set(title=f"a  RR series ({title})", xlabel="Beat", ylabel="RR (ms)")
    signs.plot(np.sign(np.diff(series.ticks)), drawstyle="steps-mid", lw=0.7)
    signs.set(title="b  Sign of each difference", xlabel="Beat", ylabel="SDRR", yticks=[-1, 0, 1])
    for axes, values in ((raw, distances), (ordered, np.sort(distances))):
        colours = np.where(values == 1, style.VERMILION, style.BLUE)
        axes.bar(np.arange(1, len(values) + 1), values, color=colours)
        axes.set(xlabel="Sign change", ylabel="DSC (beats)")
        axes.locator_params(integer=True)
    raw.set_title("c  Distance between sign changes")
    share = ones / max(len(distances), 1)
    ordered.set_title(f"d  Sorted: ACI = k / M = {ones} / {len(distances)} = {share:.2f}")
    return figure
