"""All the results of a cohort."""

from dataclasses import dataclass

import pandas as pd

from tachogram.analysis.polar import analyse
from tachogram.analysis.visits import compare_visits, share_differing
from tachogram.cohorts.cautions import cautions
from tachogram.cohorts.classification import Scores, classify
from tachogram.cohorts.comparison import compare
from tachogram.cohorts.contrasts import Contrast, contrasts
from tachogram.cohorts.gather import Cohort
from tachogram.cohorts.sensitivity import on_doubt
from tachogram.errors import TachogramError
from tachogram.settings.analysis import PolarMethod
from tachogram.settings.run import CohortSettings

# A text column with more values than this is a remark, not a category.
MOST_CATEGORIES = 6


@dataclass(frozen=True)
class Analysis:
    """The tables of a cohort, and what its report needs besides."""

    contrasts: list[Contrast]
    covariates: list[str]
    comparison: pd.DataFrame
    classification: pd.DataFrame
    scores: Scores
    rsa_pairs: pd.DataFrame
    rsa_summary: pd.DataFrame
    cautions: list[str]


def analyse_cohort(cohort: Cohort, settings: CohortSettings) -> Analysis:
    """Compare, classify, and pair up the polar fits."""
    statistics, alpha = settings.statistics, settings.alpha
    for key, known in (
        ("indices", cohort.indices),
        ("lda_indices", cohort.indices),
        ("covariates", cohort.covariates),
    ):
        if unknown := [name for name in getattr(statistics, key) or () if name not in known]:
            raise TachogramError(
                f"cohort.statistics.{key} names {', '.join(unknown)}, which this cohort lacks. "
                f"Choose among: {', '.join(known) or 'nothing'}."
            )
    table, indices = cohort.included, list(statistics.indices) or cohort.indices
    covariates = (
        _usable_covariates(cohort) if statistics.covariates is None else list(statistics.covariates)
    )
    numeric = list(table[covariates].select_dtypes("number"))
    found = list(
        contrasts(table, cohort.indices + numeric, [c for c in covariates if c not in numeric])
    )
    comparison = compare(found, indices, covariates, statistics)
    pairs = rsa_pairs(cohort, found, settings.measurement.polar, alpha)
    return Analysis(
        found,
        covariates,
        comparison,
        *classify(found, indices, statistics, settings.seed),
        pairs,
        share_differing(pairs, alpha)
        if len(pairs)
        else pd.DataFrame(columns=["subject", "visits"]),
        [*cautions(table, found), *on_doubt(table, comparison, indices, statistics, alpha)],
    )


def _usable_covariates(cohort: Cohort) -> list[str]:
    """The sheet's further columns that most records have, and that are numbers or categories."""
    columns = cohort.table[cohort.covariates].replace("", None)
    return [
        name
        for name, values in columns.items()
        if values.notna().mean() >= 0.8
        and (values.dtype.kind == "f" or values.nunique() <= min(MOST_CATEGORIES, len(values) // 3))
    ]


def rsa_pairs(
    cohort: Cohort, found: list[Contrast], polar: PolarMethod, alpha: float
) -> pd.DataFrame:
    """The paper's comparison, for each visit that has two conditions with respiration."""
    table = cohort.included[cohort.included["record"].isin(cohort.polar)]
    parts = []
    for contrast in filter(lambda contrast: contrast.paired, found):
        other = "group" if contrast.factor == "condition" else "condition"
        analyses = {
            (row["subject"], row["visit"], row[contrast.factor]): analyse(
                cohort.polar[row["record"]], polar, alpha
            )
            for row in table[table[other] == contrast.within].to_dict("records")
        }
        parts += [compare_visits(analyses, pair, alpha) for pair in contrast.pairs()]
    parts = [part for part in parts if len(part)]
    return (
        pd.concat(parts, ignore_index=True) if parts else pd.DataFrame(columns=["subject", "visit"])
    )
