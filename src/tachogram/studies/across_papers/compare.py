"""Which index separates heart failure best, and which still does when beats are misdetected."""

import pandas as pd
from matplotlib.figure import Figure

from tachogram.analysis.names import PAPER_INDICES, label_of
from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.plots import style
from tachogram.plots.forest import draw_aucs
from tachogram.stats.ranking import rank_by_auc
from tachogram.stats.resampling import stream
from tachogram.studies.across_papers.measure import CLEAN


def compare(measured: Measurements, subjects: pd.DataFrame, resamples: int, seed: int) -> Outputs:
    """The ranking in each condition, on the subjects that `long_term_hrv` includes."""
    included = subjects.loc[subjects["included"], ["record", "group"]]
    records = included.merge(measured.table("indices"), on="record")
    names = [name for name in records if name in PAPER_INDICES or name.startswith("rmssd_trim")]
    values = {
        c: rows.set_index(["group", "record"])[names]
        for c, rows in records.groupby("condition", sort=False)
    }
    tables: dict[str, pd.DataFrame] = {}
    for condition, table in values.items():
        # An index keeps the direction that it has on clean data, as a user would assume.
        directions = tables[CLEAN].set_index("index")["in_ill"] if tables else None
        groups = (table.loc["normal"], table.loc["chf"])
        ranked = rank_by_auc(*groups, resamples, stream(seed, "ranking"), None, directions)
        errors_pct = (100 * (table / values[CLEAN] - 1).abs()).median()
        ranked.insert(1, "name", ranked["index"].map(label_of))
        tables[condition] = ranked.assign(median_error_pct=ranked["index"].map(errors_pct))
    return {
        "records": records[["record", "group", "condition", *names]],
        "ranking": pd.concat(tables, names=["condition"]).reset_index(level=0),
        "aucs": ranking_figure(tables),
    }


def ranking_figure(tables: dict[str, pd.DataFrame]) -> Figure:
    """Each index's AUC in each condition, and how far the artefacts move its value."""
    figure, (aucs, errors) = style.new_figure(1, 2, 4.9, sharey=True, width_ratios=[2, 1])
    named = {condition.capitalize(): table.set_index("name") for condition, table in tables.items()}
    order = list(tables[CLEAN]["name"])
    draw_aucs(aucs, named, order)
    for position, table in list(enumerate(named.values()))[1:]:
        look = {"color": style.COLOURS[position], "marker": style.MARKERS[position], "ls": "none"}
        errors.plot(
            table.loc[order, "median_error_pct"].clip(lower=0.01), range(len(order)), **look
        )
    style.log_scale(errors.xaxis)
    errors.grid(axis="y", lw=0.3)
    errors.set(title="b  Change in the value", xlabel="Median error (%)")
    aucs.set_title("a  Normal against heart failure")
    figure.legend(loc="outside lower center", ncols=3)
    return figure
