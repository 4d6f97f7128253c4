"""`cohort.windows` makes several records of each row: one for each window, as its condition."""

from collections.abc import Mapping
from dataclasses import replace

from tachogram.cohorts.sheet.samples import Sheet
from tachogram.errors import TachogramError
from tachogram.settings.windows import Label, MarkedWindow, NamedWindow, window_rules


def with_windows(sheet: Sheet, windows: Mapping[Label, MarkedWindow | Label]) -> Sheet:
    """The sheet with a record for each row and window."""
    if not windows:
        return sheet
    for sample in sheet.samples:
        if sample.source.event is not None:
            raise TachogramError(
                f"The record {sample.labels['record']} has an event in the sample sheet, and "
                "config.yaml has cohort.windows. Use one or the other."
            )
        if condition := sample.labels["condition"]:
            raise TachogramError(
                f"The record {sample.labels['record']} has the condition {condition}, but the "
                "windows of cohort.windows become the conditions. Rename the sheet's column "
                "condition to visit."
            )
    rules = window_rules(windows)
    expected = tuple(str(rule.marker) for rule in rules.values() if rule.marker is not None)
    samples = [
        replace(
            sample,
            labels=sample.labels
            | {"record": f"{sample.labels['record']}_{name}", "condition": name},
            source=replace(sample.source, window=NamedWindow(name, rule, expected)),
        )
        for sample in sheet.samples
        for name, rule in rules.items()
    ]
    if len({sample.labels["record"] for sample in samples}) < len(samples):
        raise TachogramError("Two records get the same name with their windows. Rename a window.")
    return replace(sheet, samples=samples)
