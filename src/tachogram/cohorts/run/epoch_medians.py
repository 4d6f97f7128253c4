"""Where records have epochs, the statistics use each one's median over its usable epochs.

SDNN and the slow bands grow with the length of a window, so whole windows of different lengths
cannot be compared. Epochs of one length can.
"""

from dataclasses import replace

from tachogram.analysis.names import label_of
from tachogram.cohorts.run.gather import Cohort
from tachogram.notices.catalogue import Severity
from tachogram.notices.notice import Notice, codes_of, notice

# Besides the indices, these describe what was measured.
OF_EPOCHS = ("n_intervals", "duration_s", "rejected_pct", "rmssd_low_ms", "rmssd_high_ms")


def with_epoch_medians(cohort: Cohort) -> Cohort:
    """The cohort as the statistics see it. A record without a usable epoch is excluded."""
    if not cohort.epoch_s:
        return cohort
    table, epochs = cohort.table.copy(), cohort.epochs
    names = [*cohort.indices, *OF_EPOCHS]
    values = epochs.reindex(columns=[*names, "doubtful", "excluded"]).astype(float)
    usable = values[values["excluded"] == 0].groupby(epochs["record"])
    medians = usable.median().reindex(table["record"]).set_axis(table.index)
    counts = table["record"].map(usable.size()).fillna(0).astype(int)
    asked, measured = table["record"].isin(list(cohort.epoch_s)), counts > 0
    whole = []
    for name in names:
        if medians[name].notna().any():
            table[name] = table[name].astype(float).mask(measured, medians[name])
        elif table.loc[measured, name].notna().any():
            whole.append(name)
    table["doubtful"] = table["doubtful"].mask(measured, medians["doubtful"] >= 0.5)
    table["excluded"] = table["excluded"].mask(asked, ~measured)
    record_notices = dict(cohort.record_notices)
    for record, count in zip(table.loc[asked, "record"], counts[asked], strict=True):
        record_notices[record] = _own_notices(record_notices[record], count, cohort.epoch_s[record])
    table["notices"] = [codes_of(record_notices[record]) for record in table["record"]]
    table.insert(table.columns.get_loc("n_intervals"), "n_epochs", counts)
    notices = [*cohort.notices, *_notices(cohort, int(measured.sum()), bool(asked.all()), whole)]
    return replace(cohort, table=table, notices=notices, record_notices=record_notices)


def _own_notices(notices: list[Notice], count: int, epoch_s: float) -> list[Notice]:
    """Clean epochs count even where the window as a whole has too many artefacts."""
    others = [one for one in notices if one.severity is not Severity.EXCLUSION]
    if count:
        return others
    return (
        notices
        if len(others) < len(notices)
        else [notice("excluded_no_epochs", epoch_s=epoch_s), *notices]
    )


def _notices(cohort: Cohort, count: int, are_all: bool, whole: list[str]) -> list[Notice]:
    lengths = [f"{length_s:g}" for length_s in sorted(set(cohort.epoch_s.values()))]
    notices = [notice("epoch_medians", count=count, lengths=lengths)]
    if len(lengths) > 1 or not are_all:
        ways = [
            *(f"in epochs of {length} s" for length in lengths),
            *([] if are_all else ["as whole windows"]),
        ]
        notices.append(notice("epochs_differ", ways=ways))
    if whole:
        notices.append(
            notice("indices_of_whole_windows", indices=short_names(whole, cohort.indices))
        )
    return notices


def short_names(columns: list[str], all_columns: list[str]) -> list[str]:
    """The columns' names for a list in a sentence. If all VLF indices are there, they share one."""
    vlf = {column for column in all_columns if "vlf" in column.split("_")}
    merged = vlf if len(vlf) > 1 and vlf <= set(columns) else set()
    names = []
    for column in columns:
        name, _, variant = label_of(column).partition(", ")
        if column.endswith("_nu"):
            variant = "n.u."
        if column in merged:
            names.append("all VLF indices")
        else:
            names.append(f"{name} ({variant})" if variant else name)
    return list(dict.fromkeys(names))
