"""The answer: a few lines for each primary index, written from what was fitted."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from tachogram.analysis.names import label_of, unit_of
from tachogram.cohorts.report.description import median_iqr
from tachogram.cohorts.report.model_answer import (
    MOST_CLAUSES,
    failure_sentence,
    model_answer,
    p_values_text,
    with_unit,
)
from tachogram.cohorts.statistics.analyse import Analysis
from tachogram.pages.journal import MINUS, bounds, fixed

ICC_DECIMALS = 3


def answer(analysis: Analysis, alpha: float) -> list[str]:
    """On agreement or on the outcome, where one was asked for, and otherwise on the models."""
    if analysis.agreement:
        return [_on_agreement(analysis, index) for index in analysis.primary]
    if analysis.prognosis:
        return [_on_outcome(analysis, index, alpha) for index in analysis.primary]
    if analysis.fits:
        return [model_answer(fit, analysis.model, alpha) for fit in analysis.primary_fits]
    return [_described(analysis, index) for index in analysis.primary]


def _described(analysis: Analysis, index: str) -> str:
    values = analysis.included.groupby("subject")[index].mean().dropna()
    if values.empty:
        return f"{label_of(index)} could not be measured in any included record."
    median, _, quartiles = median_iqr(values).partition(" (")
    middle = f"{median} {unit_of(index)}".strip()
    if len(values) == 1:
        return f"{label_of(index)} was {middle} in the one subject."
    return (
        f"{label_of(index)} had a median of {middle} (IQR {quartiles[:-1]}) in {len(values)} "
        "subjects."
    )


def _on_outcome(analysis: Analysis, index: str, alpha: float) -> str:
    if not (found := analysis.prognosis) or index in found.failures:
        return failure_sentence(index, found.failures[index] if found else "")
    row: Any = next(found.table[found.table["index"] == index].itertuples())
    middle, low, high = bounds(row.estimate, row.low, row.high, least=2)
    p_values = p_values_text(row.p_value, row.p_corrected, alpha)
    ending = (
        f"the event “{found.event}” ({row.measure} {middle} per SD, 95 % CI {low} to {high}; "
        f"{p_values})."
    )
    if not row.p_corrected < alpha:
        return f"{label_of(index)} was not significantly associated with {ending}"
    way = "higher" if row.estimate > 1 else "lower"
    risk = f"a {way} risk" if row.model == "cox" else f"{way} odds"
    return f"Higher {_inside(index)} was associated with {risk} of {ending}"


def _inside(index: str) -> str:
    """An index's name inside a sentence."""
    label = label_of(index)
    return (
        label[0].lower() + label[1:] if label[1:2].islower() and "Poincaré" not in label else label
    )


def _on_agreement(analysis: Analysis, index: str) -> str:
    found = analysis.agreement
    rows = [] if found is None else list(found.table[found.table["index"] == index].itertuples())
    if found and not rows:
        return failure_sentence(index, found.failures[index])
    lines = [
        f"For {_inside(index)}, {clause}."
        for clause in _agreement_clauses(rows[:MOST_CLAUSES], index)
    ]
    if len(rows) > MOST_CLAUSES:
        lines.append(f"The table has {len(rows) - MOST_CLAUSES} more comparisons.")
    return "\n".join(lines)


def _agreement_clauses(rows: list[Any], index: str) -> Iterator[str]:
    for row in rows:
        icc = [fixed(one, ICC_DECIMALS) for one in (row.icc, row.icc_low, row.icc_high)]
        values = np.array([row.bias, row.lower_limit, row.upper_limit])
        values = 100 * (values - 1) if row.scale == "ratio" else values
        signed = (
            text if text.startswith(MINUS) else f"+{text}" for text in bounds(*values.tolist())
        )
        bias, lower, upper = (
            f"{text} %" if row.scale == "ratio" else with_unit(text, index) for text in signed
        )
        where = f" ({row.within})" if row.within else ""
        interval = f" (95 % CI {icc[1]} to {icc[2]})" if math.isfinite(row.icc_low) else ""
        yield (
            f"the ICC between {row.compared} and {row.reference}{where} was {icc[0]}{interval}, "
            f"with a bias of {bias} and 95 % limits of agreement from {lower} to {upper}"
        )
