"""Whether a cohort's conclusions survive without its doubtful records."""

from collections.abc import Iterator

import pandas as pd

from tachogram.cohorts.comparison import compare
from tachogram.cohorts.contrasts import contrasts
from tachogram.settings.run import CohortStatistics

KEYS = ["index", "factor", "within", "first", "second"]
QT_COLUMNS = r"(marks_)?qt|rr_qtc"
LISTED = 12


def without_doubtful(table: pd.DataFrame) -> pd.DataFrame:
    """The table less its doubtful records, and less each QT that is doubtful."""
    table = table[~table["doubtful"].astype(bool)].copy()
    if "qt_doubtful" in table:
        columns = table.columns[table.columns.str.match(QT_COLUMNS)].drop("qt_doubtful")
        table.loc[table["qt_doubtful"].eq(True), columns] = float("nan")
    return table


def doubt_counts(table: pd.DataFrame) -> str:
    """How many records are doubtful, or nothing if none is."""
    beats, qt = (
        table["doubtful"].sum(),
        table.get("qt_doubtful", table["doubtful"][:0]).eq(True).sum(),
    )
    return (
        f"Of {len(table)} records, {beats} are doubtful"
        + f" and {qt} have a doubtful QT" * bool(qt)
        if beats or qt
        else ""
    )


def survival(whole: pd.DataFrame, without: pd.DataFrame, keys: list[str], alpha: float) -> str:
    """A sentence on the tests that are significant in one of two tables only."""
    both = whole.merge(without, "left", keys, suffixes=("", "_without"))
    before, after = both["p_corrected"] < alpha, both["p_corrected_without"] < alpha
    changes = [
        f"{what} for {', '.join(names[:LISTED])}" + " and others" * (len(names) > LISTED)
        for what, rows in (
            ("significance is LOST", before & ~after),
            ("it is GAINED", after & ~before),
        )
        if (names := list(dict.fromkeys(both.loc[rows, "index"])))
    ]
    return ", and ".join(changes) or "no test changes its verdict"


def on_doubt(
    table: pd.DataFrame,
    comparison: pd.DataFrame,
    indices: list[str],
    statistics: CohortStatistics,
    alpha: float,
) -> Iterator[str]:
    """A caution, if any record is doubtful."""
    if (counts := doubt_counts(table)) and len(comparison):
        again = compare(
            list(contrasts(without_doubtful(table), indices, [])), indices, [], statistics
        )
        yield f"{counts}. Without those, {survival(comparison, again, KEYS, alpha)}."
