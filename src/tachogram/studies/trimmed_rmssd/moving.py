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
    pnn50.plot(minutes, windows["pnn50"], color=style.VERMILION, clip_on=False, zorder=3)
    pnn50.set(ylabel="pNN50 (%)", ylim=(0, None))
    trimmed.plot(minutes, windows[name], color=style.GREEN)
    trimmed.set(ylabel=f"{index_label(name)} (ms)", xlabel="Time (min)", ylim=(0, None))
    if (saturated := windows["pnn50"] == 0).any():
        for axes in (pnn50, trimmed):
            shade = {"color": style.GREY, "alpha": 0.15, "lw": 0, "label": "pNN50 = 0"}
            axes.fill_between(
                minutes, 0, 1, saturated, transform=axes.get_xaxis_transform(), **shade
            )
        pnn50.legend(loc="upper right")
    return figure
