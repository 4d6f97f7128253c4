"""Figures 2 and 3: a series above its moving pNN50 and trimmed index."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.plots import style
from tachogram.series.intervals import Intervals
from tachogram.studies.trimmed_rmssd.panel import index_label


def moving_figure(title: str, series: Intervals, windows: pd.DataFrame, name: str) -> Figure:
    """Three panels on one time axis, with the stretches where pNN50 is zero shaded."""
    figure, (rr, pnn50, trimmed) = style.new_figure(3, 1, 4.2, sharex=True)
    minutes = windows["time_s"] / 60
    rr.plot(series.time_s / 60, np.where(series.kept, series.rr_ms, np.nan), lw=0.5)
    rr.set(title=title, ylabel="RR (ms)")
    # One lost stretch of many seconds would flatten the rest.
    if (longest_ms := series.rr_ms.max()) > (top_ms := 2 * np.percentile(series.rr_ms, 99)):
        rr.set_ylim(0, 0.75 * top_ms)
        note = f"Off the scale: up to {longest_ms / 1000:.1f} s"
        rr.text(1, 1.03, note, transform=rr.transAxes, ha="right", fontsize=7)
    pnn50.plot(minutes, windows["pnn50"], color=style.VERMILION, clip_on=False, zorder=3)
    pnn50.set(ylabel="pNN50 (%)", ylim=(0, None))
    trimmed.plot(minutes, windows[name], color=style.GREEN)
    trimmed.set(ylabel=f"{index_label(name)} (ms)", xlabel="Time (min)")
    # On a linear axis, a few ms beside the values at rest would look like a flat line too.
    if windows[name].max() > 4 * windows[name].min() > 0:
        style.log_scale(trimmed.yaxis)
    else:
        trimmed.set_ylim(0, None)
    if (saturated := windows["pnn50"] == 0).any():
        for axes in (pnn50, trimmed):
            shade = {"color": style.GREY, "alpha": 0.15, "lw": 0, "label": "pNN50 = 0"}
            axes.fill_between(
                minutes, 0, 1, saturated, transform=axes.get_xaxis_transform(), **shade
            )
        pnn50.legend(loc="upper right")
    return figure
