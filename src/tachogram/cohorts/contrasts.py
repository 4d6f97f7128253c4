"""Which comparisons a sheet implies. The subject is the unit, so its visits are averaged."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import combinations

import pandas as pd

# With more levels than this, each is compared with the first only.
ALL_PAIRS_UP_TO = 8


@dataclass(frozen=True)
class Contrast:
    """The levels of a factor, within one level of the other. Each has a row for each subject."""

    factor: str
    within: str
    levels: dict[str, pd.DataFrame]
    paired: bool
    left_out: int = 0

    def pairs(self) -> list[tuple[str, str]]:
        """The levels to compare, in the order of the sheet."""
        first, *others = self.levels
        if len(self.levels) > ALL_PAIRS_UP_TO:
            return [(first, other) for other in others]
        return list(combinations(self.levels, 2))

    def values(self, index: str, *levels: str) -> list[pd.Series]:
        """An index at these levels, for the subjects who have it: at all of them, if paired."""
        columns = [self.levels[level][index].dropna() for level in levels]
        if self.paired:
            both = pd.concat(columns, axis=1, join="inner")
            return [both.iloc[:, i] for i in range(len(levels))]
        return columns


def contrasts(table: pd.DataFrame, numbers: list[str], categories: list[str]) -> Iterator[Contrast]:
    """Groups within each condition, and conditions within each group.

    Levels are paired when most subjects of the smallest one are in another too. Otherwise they are
    independent, and a subject who is in several is left out.
    """
    for factor, other in (("group", "condition"), ("condition", "group")):
        for within, rows in table[table[factor] != ""].groupby(other, sort=False):
            if rows[factor].nunique() < 2:
                continue
            grouped = rows.groupby([factor, "subject"], sort=False)
            means = grouped[numbers].mean().join(grouped[categories].first())
            repeated = pd.Series(
                means.index.get_level_values("subject").duplicated(keep=False), means.index
            )
            paired = bool(repeated.groupby(factor).mean().max() > 0.5)
            kept = means[repeated == paired]
            levels = {
                str(level): part.droplevel(factor)
                for level, part in kept.groupby(factor, sort=False)
            }
            left_out = means[repeated != paired].index.get_level_values("subject").nunique()
            if len(levels) > 1:
                yield Contrast(factor, str(within), levels, paired, left_out)
