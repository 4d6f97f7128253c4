"""Where each x breaks down on real beats, and how far the Gaussian correction factor is off."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from tachogram.arrays import Outputs
from tachogram.datasets.measurements import Measurements
from tachogram.indices.trimmed import gaussian_correction
from tachogram.plots import style
from tachogram.studies.trimmed_rmssd.panel import index_label, trims_of

# A false beat throws one difference into each tail and a third into either; a missed one, two.
PER_TAIL = {"false": 1.5, "missed": 1.0}


def audit(
    measured: Measurements, correction_factors: pd.DataFrame, length: int, breakdown_pct: float
) -> Outputs:
    """The audit's tables and figures."""
    injected = measured.table("injected").drop(columns="dataset")
    errors = injected.drop(columns="record").groupby(["artefact", "count"]).median()
    trims, breakdown = trims_of(list(errors)), []
    for artefact, per_tail in PER_TAIL.items():
        for name, curve in errors.loc[artefact].items():
            broken = curve.index[curve > breakdown_pct]
            capacity = int(trims.get(name, 0) * (length - 1) / 100) / per_tail
            breakdown.append(
                {"artefact": artefact, "index": name, "breaks_down_at": broken.min()}
                | {
                    "most_tried": curve.index.max(),
                    "tails_hold": capacity if name in trims else None,
                }
            )
    factors = measured.table("factors").drop(columns="dataset")
    gaussian = correction_factors.set_index("index")["correction_factor"]
    factors["estimate_error_pct"] = 100 * (factors["index"].map(gaussian) / factors["factor"] - 1)
    grouped = factors.groupby("index", sort=False)
    summary = grouped["factor"].agg(records="size", real_factor="median").join(gaussian)
    summary["endless_gaussian_factor"] = [
        gaussian_correction(trims[name]) for name in summary.index
    ]
    spread = grouped["estimate_error_pct"].agg(["median", "min", "max"])
    summary = summary.join(spread.add_prefix("error_").add_suffix("_pct"))
    return {
        "audit_errors": errors.reset_index(),
        "audit_breakdown": pd.DataFrame(breakdown),
        "audit_factors": summary.reset_index(),
        "audit_records": injected,
        "audit_injection": injection_figure(errors, factors, length, breakdown_pct),
    }


def injection_figure(
    errors: pd.DataFrame, factors: pd.DataFrame, length: int, breakdown_pct: float
) -> Figure:
    """Errors against the number of artefacts, and each record's error after correction."""
    figure, (false, missed, corrected) = style.new_figure(1, 3, 3.1, width_ratios=[3, 3, 2])
    missed.sharey(false)
    for letter, axes, artefact in zip("ab", (false, missed), PER_TAIL, strict=True):
        for position, (name, curve) in enumerate(errors.loc[artefact].items()):
            axes.plot(curve, marker=style.MARKERS[position % 7], ms=2.5, label=index_label(name))
        axes.axhline(breakdown_pct, color=style.GREY, ls=":", label="Breakdown")
        axes.set(
            title=f"{letter}  {artefact.capitalize()} beats", xlabel=f"Artefacts in {length} beats"
        )
        style.log_scale(axes.xaxis)
    style.log_scale(false.yaxis)
    false.set_ylabel("Median relative error (%)")
    trims = trims_of(list(factors["index"].unique()))
    for position, name in enumerate(trims):
        values = factors.loc[factors["index"] == name, "estimate_error_pct"].to_numpy()
        style.box_with_points(corrected, position, values, style.COLOURS[(position + 2) % 7])
    corrected.axhline(0, color=style.GREY, lw=0.6)
    corrected.set_xticks(np.arange(len(trims)), [f"{x:g}" for x in trims.values()])
    corrected.set(title="c  No artefacts", xlabel="x (%)", ylabel="Error of factor × rMSDDx (%)")
    figure.legend(*false.get_legend_handles_labels(), loc="outside lower center", ncols=6)
    return figure
