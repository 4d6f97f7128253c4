"""The specification curve of Simonsohn, Simmons and Nelson."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.plots import style


def specification_curve(
    table: pd.DataFrame, deciding: pd.DataFrame, axis_label: str, boundary: float
) -> Figure:
    """The distinct analyses in order of their estimate, above the choices that each one made."""
    shown = table[table["distinct"].astype(bool)].sort_values("estimate", kind="stable")
    if not len(shown):
        return style.not_drawn("the records allow none of these analyses")
    levels = {choice: list(table[choice].unique()) for choice in deciding["choice"]}
    lines = sum(len(names) + 1 for names in levels.values())
    figure, (curve, grid) = style.new_figure(
        2, 1, 2.3 + 0.135 * lines, sharex=True, height_ratios=[1.9, 0.135 * lines]
    )
    at, holds = np.arange(1, len(shown) + 1), shown["holds"].to_numpy(dtype=bool)
    size = float(np.clip(330 / len(shown), 1.6, 3.5))
    looks = [(holds, "Holds", style.BLUE, "o"), (~holds, "Does not hold", style.VERMILION, "s")]
    for chosen, name, colour, marker in looks:
        label = f"{name} ({chosen.sum()})"
        curve.plot(
            at[chosen], shown["estimate"][chosen], marker, color=colour, ms=size, label=label
        )
    curve.axhline(boundary, color=style.GREY, lw=0.6, ls=":")
    own = shown["default"].to_numpy(dtype=bool)
    ring = {"mfc": "none", "mec": style.BLACK, "ms": 8, "label": "This study's own"}
    curve.plot(at[own], shown["estimate"][own], "o", **ring)
    curve.set_ylabel(axis_label)
    curve.legend(loc="lower right", bbox_to_anchor=(1, 1), ncols=3)

    labels: list[str] = []
    headings = []
    for row in deciding.itertuples():
        headings.append(len(labels))
        labels.append(f"{row.choice.replace('_', ' ').capitalize()}: turns {row.turns_pct:.0f} %")
        for level in levels[row.choice]:
            grid.axhline(len(labels), color="#E4E4E4", lw=0.5, zorder=0)
            for chosen, _, colour, _ in looks:
                made = at[chosen & (shown[row.choice] == level).to_numpy()]
                grid.plot(
                    made, np.full(len(made), len(labels)), "|", color=colour, ms=5, mew=size / 2
                )
            labels.append(level)
    for position in at[own]:
        grid.axvline(position, color=style.BLACK, lw=0.4, zorder=0)
    grid.set_yticks(range(len(labels)), labels, fontsize=7)
    for position in headings:
        grid.get_yticklabels()[position].set_fontweight("bold")
    grid.tick_params(axis="y", length=0)
    grid.set(ylim=(len(labels) - 0.3, -0.7), xlabel="Distinct analyses, in order of the estimate")
    return figure
