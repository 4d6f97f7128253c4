"""Every combination of the choices that bear on a paper's main conclusion.

An analysis is defensible unless there is an objection to its choices. Objections never look at a
result. Only defensible analyses enter a headline, and the others are stress tests.
"""

from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from itertools import product

import numpy as np
import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.prose import extent, interval_of
from tachogram.plots.specification import Scale, specification_curve
from tachogram.studies.story import Point

OUTCOME_COLUMNS = [
    *("estimate", "holds", "conclusion", "distinct", "default"),
    *("low", "high", "side", "defensible", "objection", "compared"),
]


@dataclass(frozen=True)
class Universe:
    """One analysis: its effect size and 95 % interval, and what it `compared` the index with.

    Two with the same `inputs` are the same analysis.
    """

    estimate: float
    low: float
    high: float
    holds: bool
    conclusion: str
    inputs: Hashable
    compared: str = ""


def cross(
    choices: Mapping[str, Sequence[str]],
    analyse: Callable[..., Universe | None],
    objection: Callable[..., str],
    scale: Scale,
) -> Outputs:
    """The table of all analyses, how much each choice decides, and the specification curve.

    Each choice's first level is the study's own. `analyse` and `objection` take one level of each.
    The first returns nothing where the records do not allow that analysis.
    """
    default = tuple(levels[0] for levels in choices.values())
    rows, seen = [], set()
    # The defensible go first, so that none of them counts as the repeat of a stress test.
    for levels in sorted(product(*choices.values()), key=lambda some: bool(objection(*some))):
        if one := analyse(*levels):
            rows.append(
                dict(zip(choices, levels, strict=True))
                | vars(one)
                | {"distinct": one.inputs not in seen, "default": levels == default}
                | {"defensible": not objection(*levels), "objection": objection(*levels)}
            )
            seen.add(one.inputs)
    table = pd.DataFrame(rows, columns=[*choices, *OUTCOME_COLUMNS])
    table = table.astype({"distinct": bool, "defensible": bool, "low": float, "high": float})
    sides = [table["low"] > scale.boundary, table["high"] < scale.boundary]
    table["side"] = np.select(sides, ["above", "below"], "across")
    return {
        "multiverse": table,
        "multiverse_choices": decisiveness(table[table["defensible"]], list(choices)),
        "specification_curve": specification_curve(table, list(choices), scale),
    }


def decisiveness(table: pd.DataFrame, choices: list[str]) -> pd.DataFrame:
    """For each choice: with all others fixed, how often it alone can turn the conclusion.

    Settings of the others that only repeat earlier analyses are not counted.
    """
    rows = []
    for choice in choices:
        others = table.groupby([name for name in choices if name != choice])
        counted = others.agg(
            turns=("holds", "nunique"),
            moves=("estimate", lambda e: e.max() - e.min()),
            new=("distinct", "any"),
        ).query("new")
        rows.append(
            (choice, len(counted), 100 * (counted["turns"] > 1).mean(), counted["moves"].mean())
        )
    deciding = pd.DataFrame(rows, columns=["choice", "settings", "turns_pct", "mean_range"])
    return deciding.sort_values(["turns_pct", "mean_range"], ascending=False, kind="stable")


def defensible(table: pd.DataFrame) -> pd.DataFrame:
    """The distinct analyses that a headline may use, in order of their estimate."""
    chosen = table["distinct"].astype(bool) & table["defensible"].astype(bool)
    return table[chosen].sort_values("estimate", kind="stable")


def median_effect(table: pd.DataFrame, scale: Scale) -> str:
    """The estimate and the interval of the median defensible analysis."""
    sound = defensible(table)
    middle = sound.iloc[(len(sound) - 1) // 2]
    return interval_of(middle[["estimate", "low", "high"]], scale.decimals, scale.unit)


def multiverse_point(table: pd.DataFrame, deciding: pd.DataFrame, scale: Scale) -> Point:
    """What the report says of a multiverse."""
    question = "Does the conclusion hold in other defensible analyses?"
    tables, sound = ("multiverse", "multiverse_choices"), defensible(table)
    if not len(sound):
        return Point(question, "These records allow no defensible analysis.", tables)
    sides = sound["side"].value_counts()
    answer = (
        f"Of {len(sound)} defensible variants of the analysis, {sides.get('above', 0)} support "
        f"the conclusion, {sides.get('below', 0)} contradict it and {sides.get('across', 0)} "
        f"leave it open. A variant supports it if the 95 % CI of {scale.name} lies above "
        f"{scale.boundary:g} {scale.unit}, and contradicts it if the CI lies below. The median "
        f"variant gives {median_effect(table, scale)}, and the estimates range from "
        f"{extent(sound['estimate'], scale.decimals)} {scale.unit}. The choice with the largest "
        f"effect on the estimate is '{_widest(deciding)}'. All variants use the same subjects, so "
        "they are not independent pieces of evidence."
    )
    stress = table[table["distinct"] & ~table["defensible"]]
    if len(stress):
        answer += (
            f" Another {len(stress)} variants are stress tests, which do not count towards the "
            "verdict."
        )
    for objection, rows in stress.groupby("objection", sort=False):
        estimates = f"{extent(rows['estimate'], scale.decimals)} {scale.unit}"
        which = "They" if len(rows) == len(stress) else f"Of the stress tests, {len(rows)}"
        answer += f" {which} {objection}, and give {estimates}."
    return Point(question, answer, tables, "specification_curve", has_picker=True, is_central=True)


def _widest(deciding: pd.DataFrame) -> str:
    return deciding.at[deciding["mean_range"].idxmax(), "choice"].replace("_", " ")
