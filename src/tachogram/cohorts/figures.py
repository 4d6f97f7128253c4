"""The figures of a cohort's report."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.analysis.names import axis_label, label_of
from tachogram.cohorts.classification import LDA, Scores
from tachogram.cohorts.contrasts import Contrast
from tachogram.plots import style
from tachogram.stats.roc import roc_curve

LONGEST_LABEL = 18


def short(label: str) -> str:
    """A user's label, cut to fit under an axis."""
    return label if len(label) <= LONGEST_LABEL else label[: LONGEST_LABEL - 1] + "…"


def distributions(contrast: Contrast, indices: list[str]) -> Figure:
    """Each subject's value at each level. Lines join a subject's paired values."""
    rows = -(-len(indices) // 4)
    figure, panels = style.new_figure(rows, 4, 0.3 + 1.9 * rows, squeeze=False)
    for axes in panels.flat[len(indices) :]:
        axes.remove()
    for axes, index in zip(panels.flat, indices, strict=False):
        columns = [values.to_numpy() for values in contrast.values(index, *contrast.levels)]
        if contrast.paired and 0 < len(columns[0]) <= 200:
            across = [
                style.spread(position, len(values)) for position, values in enumerate(columns)
            ]
            axes.plot(np.array(across), np.array(columns), color=style.GREY, lw=0.4, alpha=0.6)
        for position, values in enumerate(columns):
            style.box_with_points(axes, position, values, style.COLOURS[position % 7])
        names = [short(level) for level in contrast.levels]
        slant = {"rotation": 30, "ha": "right"} if sum(map(len, names)) > 16 else {}
        axes.set_xticks(range(len(names)), names, **slant)
        axes.set_ylabel(axis_label(index))
    return figure


def roc_curves(rows: pd.DataFrame, scores: Scores, indices: list[str]) -> Figure:
    """Held-out ROC curves of one pair of levels: these indices, and the discriminant."""
    figure, axes = style.new_figure(height_in=2.9)
    shown = rows[rows["index"].isin(indices[:6]) | rows["index"].str.startswith(LDA)]
    for row in shown.to_dict("records"):
        key = tuple(row[name] for name in ("factor", "within", "first", "second", "index"))
        name = LDA if row["index"].startswith(LDA) else label_of(row["index"])
        curve = (100 * rate for rate in roc_curve(*scores[key]))
        axes.plot(*curve, ls="--" if name == LDA else "-", label=f"{name}, AUC {row['cv_auc']:.2f}")
    axes.plot([0, 100], [0, 100], color=style.GREY, lw=0.5)
    axes.set(xlabel="100 − specificity (%)", ylabel="Sensitivity (%)", aspect="equal")
    axes.legend(loc="center left", bbox_to_anchor=(1.05, 0.5))
    return figure
