"""Figure 1 of the paper, and Table I as a picture."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style
from tachogram.studies.trimmed_rmssd.panel import index_label


def draw(
    measured: Measurements,
    linearity: pd.DataFrame,
    table_1: pd.DataFrame,
    table_1_missed: pd.DataFrame,
    published: dict[str, float],
) -> Outputs:
    """All figures of the study."""
    return {
        "figure_1": linearity_curves(linearity),
        "figure_2": measured.figure("actes", "moving") or style.not_drawn("actes is missing"),
        "figure_3": measured.figure("sel103", "moving") or style.not_drawn("sel103 is missing"),
        "robustness": robustness(table_1, table_1_missed, published),
    }


def linearity_curves(linearity: pd.DataFrame) -> Figure:
    """The trimmed indices and pNN50 against the standard deviation of the input."""
    figure, (trimmed, pnn50) = style.new_figure(1, 2)
    for position, name in enumerate(linearity.columns.drop("sd_ms")):
        axes = pnn50 if name == "pnn50" else trimmed
        line = {"color": style.COLOURS[position % 7], "marker": style.MARKERS[position % 7]}
        axes.plot(linearity["sd_ms"], linearity[name], **line, label=index_label(name))
        axes.set_xlabel("SD of the simulated RR series (ms)")
    trimmed.set(title="a  The trimmed index", ylabel="Index (ms)", ylim=(0, None))
    trimmed.legend()
    pnn50.set(title="b  pNN50", ylabel="pNN50 (%)", ylim=(0, 100))
    return figure


def robustness(false: pd.DataFrame, missed: pd.DataFrame, published: dict[str, float]) -> Figure:
    """Mean error against the number of artefacts, with Table I's values on top."""
    figure, panels = style.new_figure(1, 2, sharey=True)
    for axes, table, kind in zip(panels, (false, missed), ("False", "Missed"), strict=True):
        errors = table.set_index("index").filter(regex=r"^error_\d+_mean_pct$")
        counts = np.arange(1, errors.shape[1] + 1)
        for position, (name, row) in enumerate(errors.iterrows()):
            axes.plot(counts, row, marker=style.MARKERS[position % 7], label=index_label(str(name)))
            if table is false:
                theirs = [published.get(f"table_1.{name}.{column}", np.nan) for column in errors]
                label = "Published" if position == len(errors) - 1 else None
                axes.plot(counts, theirs, **style.PUBLISHED, label=label, zorder=1)
        axes.set(xlabel=f"{kind} beats in a simulated series", xticks=counts)
        style.log_scale(axes.yaxis)
    panels[0].set_ylabel("Mean relative error (%)")
    figure.legend(*panels[0].get_legend_handles_labels(), loc="outside right center")
    return figure
