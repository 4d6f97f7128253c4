"""Every loss of a record, from the sheet to the models that were fitted."""

from collections.abc import Iterator, Mapping

import pandas as pd

from tachogram.analysis.names import axis_label
from tachogram.arrays import Cells
from tachogram.cohorts.statistics.adjustment import is_filled
from tachogram.cohorts.statistics.analyse import Analysis
from tachogram.cohorts.statistics.comparison import ALL
from tachogram.cohorts.statistics.design import PERIOD
from tachogram.cohorts.statistics.fits import PRIMARY, failure_notices
from tachogram.cohorts.statistics.formula_model import variables_of
from tachogram.notices.catalogue import listing
from tachogram.notices.notice import Notice

NAMED = 10


def flow(
    sheet: pd.DataFrame, analysis: Analysis, record_notices: Mapping[str, list[Notice]]
) -> pd.DataFrame:
    """`sheet` has the labels of every row, whether or not it could be read."""
    table, included, model = analysis.table, analysis.included, analysis.model
    sheet = model.design.with_people(sheet)
    sinus = table[~table["notices"].str.contains("excluded_fibrillation|excluded_paced")]
    clean = sinus[~sinus["excluded"] | sinus["notices"].str.contains("excluded_no_epochs")]
    unmarked = [
        name
        for name, own in record_notices.items()
        if any(one.code.startswith("marker_") for one in own)
    ]
    marked = sheet[~sheet["record"].isin(unmarked)]
    rows = [_step("In the sheet", sheet, sheet, "")]
    if unmarked:
        rows.append(
            _step("With their markers", sheet, marked, "whose marker is missing or repeated")
        )
    rows += [
        _step("Read", marked, table, "unreadable"),
        _step("In sinus rhythm", table, sinus, "with atrial fibrillation or pacing"),
        _step("Included", sinus, clean, "with too many intervals rejected"),
    ]
    if len(included) < len(clean):
        rows.append(_step("With a usable epoch", clean, included, "without a usable epoch"))
    terms = (
        variables_of(model.formula) if model.formula else [*model.design.levels, model.predictor]
    )
    complete = included
    for name in (
        filter(None, [*terms, *([PERIOD] if model.design.crossover else []), *model.covariates])
        if analysis.fits
        else ()
    ):
        if len(kept := complete[is_filled(complete[name])]) < len(complete):
            rows.append(_step(f"With {name.strip()}", complete, kept, f"without {name.strip()}"))
            complete = kept
    for fit in analysis.primary_fits:
        if fit.failure:
            rows.append(_not_fitted("model", fit.index, fit.failure))
        else:
            used = complete[complete["record"].isin(fit.records)]
            rows.append(
                _step(f"Model of {axis_label(fit.index)}", complete, used, "without that index")
            )
    rows += [*_prognosis(analysis), *_agreement(analysis)]
    if not (model.design.crossover or analysis.agreement):
        rows += _simple_tests(included, analysis.simple.comparison, analysis.primary[:1])
    return pd.DataFrame(rows)


def _step(name: str, before: pd.DataFrame, after: pd.DataFrame, why: str) -> Cells:
    lost = list(before.loc[~before["record"].isin(after["record"]), "record"])
    said = f"{len(lost)} {why}: {listing(lost, NAMED)}" if lost else ""
    return {
        "step": name,
        "records": len(after),
        "subjects": after["subject"].nunique(),
        "lost": said,
    }


def _subjects(count: int) -> str:
    return "1 subject" if count == 1 else f"{count} subjects"


def _not_fitted(what: str, index: str, reason: str) -> Cells:
    (failure,) = failure_notices({index: reason})
    step = f"No {what} of {axis_label(index)}"
    return {"step": step, "records": 0, "subjects": 0, "lost": failure.title}


def _prognosis(analysis: Analysis) -> Iterator[Cells]:
    if not (found := analysis.prognosis):
        return
    everyone = analysis.included["subject"].nunique()
    for row in found.table[found.table["role"] == PRIMARY].itertuples():
        lost = everyone - row.n_subjects
        said = f"{_subjects(lost)} without the outcome, the index or a covariate" if lost else ""
        step = f"{'Cox' if row.model == 'cox' else 'Logistic'} regression on {row.name}"
        yield {"step": step, "records": "", "subjects": row.n_subjects, "lost": said}
    yield from (_not_fitted("regression", *failure) for failure in found.failures.items())


def _agreement(analysis: Analysis) -> Iterator[Cells]:
    if not (found := analysis.agreement):
        return
    everyone = analysis.included["subject"].nunique()
    for row in found.table[found.table["role"] == PRIMARY].itertuples():
        lost = everyone - row.n_subjects
        step = ", ".join(filter(None, [f"Agreement of {row.name}", row.compared, row.within]))
        said = f"{_subjects(lost)} without a pair" if lost else ""
        yield {"step": step, "records": "", "subjects": row.n_subjects, "lost": said}
    yield from (_not_fitted("agreement", *failure) for failure in found.failures.items())


def _simple_tests(
    table: pd.DataFrame, comparison: pd.DataFrame, indices: list[str]
) -> Iterator[Cells]:
    for row in comparison[comparison["index"].isin(indices)].head(200).itertuples():
        rows = table[table["condition" if row.factor == "group" else "group"] == row.within]
        levels = (
            rows[row.factor] != ""
            if row.first == ALL
            else rows[row.factor].isin([row.first, row.second])
        )
        is_paired = row.test in ("Wilcoxon", "paired t") or row.first == ALL
        used, there = (
            int(row.n_first + (0 if is_paired else row.n_second)),
            rows.loc[levels, "subject"].nunique(),
        )
        if used < there and row.p_value >= 0:
            what = f"all {row.factor}s" if row.first == ALL else f"{row.first} and {row.second}"
            lost = f"{_subjects(there - used)} missing the index at one or more levels"
            other = "condition" if row.factor == "group" else "group"
            where = f" in the {row.within!s} {other}" if row.within else ""
            yield {
                "step": f"Simple comparison of {what}{where}",
                "records": "",
                "subjects": used,
                "lost": lost,
            }
