"""The audit in pictures."""

import numpy as np
import pandas as pd
from matplotlib.colors import ListedColormap
from matplotlib.figure import Figure
from matplotlib.patches import Patch

from tachogram.plots import style
from tachogram.plots.forest import draw_aucs

SHADES = ("#FFFFFF", "#CDE7F7", style.SKY)


def variants_figure(variants: pd.DataFrame, alpha: float) -> Figure:
    """Each measure's rank under each variant, shaded by its significance."""
    published = variants[variants["variant"] == "published"].sort_values("rank")
    grids = variants.pivot(index="description", columns="measure").reindex(
        variants["description"].unique()
    )
    ranks, raw, holm = (grids[name][published["measure"]] for name in ("rank", "p_value", "holm_p"))
    figure, axes = style.new_figure(height_in=3.9)
    levels = (raw < alpha).to_numpy(dtype=int) + (holm < alpha).to_numpy(dtype=int)
    axes.pcolormesh(
        levels, cmap=ListedColormap(SHADES), vmin=0, vmax=2, edgecolors="#BBBBBB", lw=0.4
    )
    for (row, column), rank in np.ndenumerate(ranks.to_numpy()):
        weight = "bold" if rank == 1 else "normal"
        axes.text(column + 0.5, row + 0.53, rank, ha="center", va="center", weight=weight)
    axes.set_xticks(np.arange(ranks.shape[1]) + 0.5, [name.replace(" ", "\n") for name in ranks])
    axes.set_yticks(np.arange(len(ranks)) + 0.5, ranks.index)
    axes.tick_params(length=0, labeltop=True, labelbottom=False)
    axes.invert_yaxis()
    axes.set_xlabel("Rank by Fisher's criterion")
    labels = (f"p ≥ {alpha:g}", f"p < {alpha:g}", "Also after Holm's correction")
    patches = [Patch(facecolor=shade, edgecolor="#BBBBBB") for shade in SHADES]
    figure.legend(patches, labels, loc="outside lower right", ncols=3)
    return figure


def auc_figure(scores: pd.DataFrame) -> Figure:
    """The AUC of each measure, as published and with the two changes that matter most."""
    figure, axes = style.new_figure(height_in=3.4)
    tables = {
        str(n): rows.set_index("measure") for n, rows in scores.groupby("description", sort=False)
    }
    draw_aucs(axes, tables, list(scores["measure"].unique()))
    figure.legend(loc="outside lower center", ncols=3)
    return figure
