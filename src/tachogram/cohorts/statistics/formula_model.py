"""One index under a model that the user wrote as a formula."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
import pandas as pd

from tachogram.arrays import Floats
from tachogram.cohorts.statistics.adjustment import is_filled
from tachogram.cohorts.statistics.design import FACTORS, Design
from tachogram.cohorts.statistics.fits import PRIMARY, SECONDARY, Effect, IndexFit, Slope
from tachogram.cohorts.statistics.model_rows import DesignMatrix, as_columns
from tachogram.cohorts.statistics.questions import ALL
from tachogram.errors import TachogramError
from tachogram.formula import Formula, Term, Variable
from tachogram.notices.notice import Notice, notice
from tachogram.stats.estimability import NotEstimableError
from tachogram.stats.mixed import fit_mixed
from tachogram.stats.model_matrix import Label, ModelMatrix, model_matrix

# A left side that stands for each index in turn.
PLACEHOLDERS = ("y", "index", "hrv", "value")
FEWEST_CLUSTERS = 12


def variables_of(formula: Formula) -> list[str]:
    """The columns that the right side uses."""
    return list(dict.fromkeys(variable.name for term in formula.terms for variable in term))


def check_formula(formula: Formula, columns: list[str], indices: list[str]) -> None:
    """Refuse names that the cohort lacks."""
    if formula.response not in (None, *PLACEHOLDERS, *indices):
        raise TachogramError(
            f"cohort.design.formula has {formula.response} on its left side, which is not an "
            "index. Name one such as rmssd_ms, or leave the left side out to fit every index."
        )
    if not formula.terms:
        raise TachogramError("cohort.design.formula has no terms. Name at least one column.")
    known = [*FACTORS, *columns]
    cluster = formula.random_intercept or "subject"
    unknown = [name for name in variables_of(formula) if name not in (*known, *indices)]
    if unknown or cluster not in ("subject", *known):
        raise TachogramError(
            f"cohort.design.formula names {(unknown or [cluster])[0]}, which is not a column of "
            f"the sheet. Choose among: {', '.join(known)}."
        )


def formula_notices(table: pd.DataFrame, formula: Formula) -> Iterator[Notice]:
    """Few clusters weaken every test, and one slope may blend two effects."""
    if (
        (cluster := formula.random_intercept)
        and cluster != "subject"
        and (count := table[cluster].nunique()) < FEWEST_CLUSTERS
    ):
        yield notice("formula_few_clusters", column=cluster, count=count)
    numbers = {v.name for term in formula.terms for v in term if v.transform != "factor"}
    for name in (name for name in variables_of(formula) if name in numbers):
        if table[name].dtype.kind == "f" and (total := table[name].var()) > 0:
            between = table.groupby("subject")[name].transform("mean").var() / total
            if 0.1 < between < 0.99:
                yield notice("formula_blends_slopes", column=name)


def fit_formula(
    table: pd.DataFrame,
    start: IndexFit,
    values: Floats,
    formula: Formula,
    covariates: list[str],
    design: Design,
) -> IndexFit:
    """Every record is a row. Each coefficient is tested, and so is each term that has several."""
    names, cluster = variables_of(formula), formula.random_intercept or "subject"
    if start.index in names:
        raise NotEstimableError("collinear", "the index is on both sides of the formula")
    covariates = [name for name in covariates if name not in names]
    needed = dict.fromkeys([*names, *covariates, cluster])
    used = np.isfinite(values) & np.all([is_filled(table[name]) for name in needed], axis=0)
    rows, levels = table[used], _levels(table, names, design)
    if rows[cluster].nunique() < 2:
        raise NotEstimableError("too_few_subjects", "fewer than two subjects have every column")
    coded = model_matrix(formula.terms, {name: rows[name].to_numpy() for name in names}, levels)
    scales = np.abs(coded.values).max(axis=0)
    matrix = DesignMatrix(coded.values / np.where(scales > 0, scales, 1))
    kept = matrix.add_covariates({name: as_columns(rows[name]) for name in covariates})
    fit = fit_mixed(values[used], matrix.values, pd.factorize(rows[cluster])[0])
    counts, effects = (rows["subject"].nunique(), len(rows)), []
    for term, places in coded.columns.items():
        name = ":".join(map(str, term))
        means = _means_beside(coded, term, rows, levels)
        # A coefficient holds where the numbers that it interacts with are 0, which may be nowhere.
        for role, held in ((SECONDARY, {}), (PRIMARY, means)) if means else ((PRIMARY, {}),):
            weights = np.vstack(
                [
                    sum(
                        share * matrix.unit_contrast(at, scales[at])
                        for at, share in _shares(coded, place, held)
                    )
                    for place in places
                ]
            )
            meanings = [_meaning(coded, term, place, rows, levels, held) for place in places]
            if len(places) > 1:
                shared = dict(set.intersection(*(set(own["at"].items()) for _, own in meanings)))
                effects.append(
                    Effect(
                        name, ALL, role, fit.test(weights), *counts, at=dict(sorted(shared.items()))
                    )
                )
            for (contrast, meaning), row in zip(meanings, weights, strict=True):
                effects.append(
                    Effect(name, contrast, role, fit.test(row[None]), *counts, **meaning)
                )
    return IndexFit(
        start.index,
        start.logged,
        effects,
        covariates=kept,
        dropped=[name for name in covariates if name not in kept],
        records=list(rows["record"]) if "record" in rows else [],
        is_mixed=bool(rows[cluster].duplicated().any()),
    )


def _means_beside(
    coded: ModelMatrix, term: Term, rows: pd.DataFrame, levels: dict[str, list[str]]
) -> dict[Variable, float]:
    """The mean of each number that a term interacts with, on the scale that it has in the model."""
    others = {
        v for wider in coded.columns if set(term) < set(wider) for v in wider if v not in term
    }
    return {
        v: float((np.log(rows[v.name]) if v.transform == "log" else rows[v.name]).mean())
        for v in others
        if v.name not in levels and v.transform != "factor"
    }


def _shares(
    coded: ModelMatrix, place: int, held: dict[Variable, float]
) -> Iterator[tuple[int, float]]:
    """The weights on the coefficients that give one of them where some numbers are `held`."""
    own = set(coded.labels[place])
    for other, label in enumerate(coded.labels):
        if own <= set(label) and all(variable in held for variable, _ in set(label) - own):
            yield other, math.prod(held[variable] for variable, _ in set(label) - own)


def _levels(table: pd.DataFrame, names: list[str], design: Design) -> dict[str, list[str]]:
    """A factor's levels in the design's order, and any other text's in that of the sheet."""
    levels = {}
    for name in (name for name in names if table[name].dtype.kind not in "fiub"):
        first = design.levels.get(name, design.visit_order if name == "visit" else [])
        levels[name] = list(dict.fromkeys([*first, *table.loc[is_filled(table[name]), name]]))
    return levels


def _reference(variable: Variable, rows: pd.DataFrame, levels: dict[str, list[str]]) -> str:
    """The level that a category is compared with, or the number at which an interaction is zero."""
    if variable.name in levels:
        return next(one for one in levels[variable.name] if (rows[variable.name] == one).any())
    if variable.transform == "factor":
        return f"{rows[variable.name].min():g}"
    return "1" if variable.transform == "log" else "0"


def _meaning(
    coded: ModelMatrix,
    term: Term,
    place: int,
    rows: pd.DataFrame,
    levels: dict[str, list[str]],
    held: dict[Variable, float],
) -> tuple[str, dict[str, Any]]:
    """A coefficient's name, and what it compares. One inside an interaction holds at references."""
    label: Label = coded.labels[place]
    changes, at, slopes = {}, {}, []
    for variable, level in label:
        shown = {
            other for one in coded.columns[term] for v, other in coded.labels[one] if v == variable
        }
        if level is None:
            slopes.append(variable)
        elif (reference := _reference(variable, rows, levels)) in shown:
            at[variable.name] = level
        else:
            changes[variable.name] = (reference, level)
    for wider in (other for other in coded.columns if set(term) < set(other)):
        if any(set(wider) - set(term) <= set(other) and other != wider for other in coded.columns):
            at |= {v.name: _reference(v, rows, levels) for v in wider if v not in term}
    at |= {v.name: f"{math.exp(mean) if v.transform else mean:.4g}" for v, mean in held.items()}
    parts = [f"{level} vs {reference}" for reference, level in changes.values()]
    parts += ["per unit" if len(label) == 1 else f"per unit of {variable}" for variable in slopes]
    contrast = " by ".join(parts) + "".join(f" at {name} {level}" for name, level in at.items())
    slope = None
    if len(slopes) == 1 and slopes[0].transform is None:
        slope = Slope.of(slopes[0].name, rows[slopes[0].name].to_numpy(dtype=float))
    elif slopes:
        slope = Slope(" × ".join(map(str, slopes)), 1)
    return contrast.strip(), {"changes": changes, "at": at, "slope": slope}
