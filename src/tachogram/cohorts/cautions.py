"""Differences between groups that lie in the recording, and would pass for physiology."""

from collections.abc import Iterator

import pandas as pd

from tachogram.cohorts.contrasts import Contrast

# The largest median over the smallest, from which a difference is worth a warning.
RATE_RATIO, LENGTH_RATIO = 1.2, 1.3


def cautions(table: pd.DataFrame, contrasts: list[Contrast]) -> Iterator[str]:
    """One sentence for each thing that could mislead."""
    if not contrasts:
        yield "There is nothing to compare: that needs two groups, or two conditions."
    # Beyond 1 kHz the rate no longer matters, and a list of intervals shows it only roughly.
    table = table.assign(rate_hz=1000 / table["resolution_ms"].clip(lower=1))
    for factor in dict.fromkeys(contrast.factor for contrast in contrasts):
        medians = (
            table[table[factor] != ""]
            .groupby(factor, sort=False)[["rate_hz", "duration_s"]]
            .median()
        )
        for column, ratio, what, unit, effect in (
            ("rate_hz", RATE_RATIO, "sampling rate", "Hz", "the ACI, fragmentation and RMSSD"),
            ("duration_s", LENGTH_RATIO, "length", "s", "SDNN and the slow bands"),
        ):
            values = medians[column].dropna()
            if values.max() > ratio * values.min():
                each = ", ".join(f"{level} {value:.0f} {unit}" for level, value in values.items())
                yield f"The {factor}s differ in {what} ({each}), which alone shifts {effect}."
    for contrast in contrasts:
        if contrast.left_out:
            why = "have only one" if contrast.paired else "are in more than one"
            within = f" within {contrast.within}" if contrast.within else ""
            yield f"Subjects left out{within}: {contrast.left_out} who {why} {contrast.factor}."
