"""The design that the user states or a sheet implies: its factors, and what each varies over."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import combinations

import pandas as pd

from tachogram.cohorts.statistics.crossover import Crossover, find_crossover
from tachogram.cohorts.statistics.people import separating_factors
from tachogram.cohorts.statistics.visits import BASELINE, occasions_of
from tachogram.errors import TachogramError
from tachogram.notices.catalogue import listing
from tachogram.notices.notice import Notice, notice
from tachogram.settings.run import CohortDesign

FACTORS: tuple[str, ...] = ("group", "condition", "visit")
LEAST_SUBJECTS = 2
FIRST = re.compile(
    rf"({BASELINE.pattern}|control|placebo|sham|wait(ing)?.?list|(usual|standard).care|healthy|rest|supine)s?",
    re.IGNORECASE,
)
# Columns of our own. No sheet's column starts with a space.
PERIOD, ORDER = " period", " order"


@dataclass(frozen=True)
class Design:
    """Each factor's levels with the reference first, and which factors vary within subjects.

    `separate` has the factors in whose levels the same name stands for different people, and
    `ignored` those that only repeat what another says. With `averaged`, some subject has several
    records in one cell.
    """

    levels: dict[str, list[str]]
    within: list[str]
    separate: list[str] = field(default_factory=list)
    averaged: bool = False
    notices: list[Notice] = field(default_factory=list)
    visit_order: list[str] = field(default_factory=list)
    numbered_visits: dict[tuple[str, str], str] = field(default_factory=dict)
    crossover: Crossover | None = None
    ignored: list[str] = field(default_factory=list)

    @property
    def time_factor(self) -> str | None:
        """The factor along which subjects change from a baseline, if there is one."""
        timed = (
            f
            for f in reversed(self.within)
            if f == "visit" or BASELINE.fullmatch(self.levels[f][0])
        )
        return next(timed, None)

    def with_people(self, table: pd.DataFrame) -> pd.DataFrame:
        """The table with one name for each person."""
        for factor in self.separate:
            table = table.assign(subject=table[factor] + "/" + table["subject"])
        return table

    def labelled(self, table: pd.DataFrame) -> pd.DataFrame:
        """The same, with each record's occasion, its place in time and its crossover period."""
        table = self.with_people(table).copy()
        table[ORDER] = table["visit"].map({v: i for i, v in enumerate(self.visit_order)}).fillna(0)
        if self.numbered_visits:
            keys = zip(table["subject"], table["visit"], strict=True)
            table["visit"] = [self.numbered_visits.get(key, "") for key in keys]
        if self.crossover:
            table[PERIOD] = self.crossover.period_column(table)
        return table

    def description(self, table: pd.DataFrame, compares_levels: bool = True) -> str:
        """The design as it was understood."""
        sentences = [
            f"The analysis has {table['subject'].nunique()} subjects and {len(table)} records."
        ]
        for factor, levels in self.levels.items():
            if factor in self.within:
                sentences.append(f"The {factor}s ({listing(levels)}) are compared within subjects.")
            else:
                sentences.append(
                    f"The {factor}s ({listing(levels)}) are compared between subjects."
                )
        if self.crossover:
            sentences.append(
                f"This is a crossover study, in which the order of the {self.crossover.treatment}s "
                f"differs between subjects over {len(self.crossover.periods)} periods."
            )
        if self.levels and compares_levels:
            references = listing([levels[0] for levels in self.levels.values()])
            sentences.append(f"Differences are given relative to {references}.")
        return " ".join(sentences)


def design_of(
    table: pd.DataFrame, covariates: list[str], visits: list[str], stated: CohortDesign
) -> Design:
    """What the user states goes first. Whatever is inferred beyond that gets a notice."""
    named = {*stated.between, *stated.within, *stated.reference}
    separate, notices = separating_factors(table, covariates, FACTORS, stated)
    design = Design({}, [], separate, visit_order=visits)
    occasions = occasions_of(design.with_people(table), visits, "visit" in named)
    design = replace(design, numbered_visits=occasions.numbered)
    rows, levels = design.labelled(table), {}
    for factor in FACTORS:
        found = occasions.levels if factor == "visit" else list(filter(None, rows[factor].unique()))
        if len(found) > 1:
            levels[factor] = _reference_first(factor, found, stated)
        elif factor in named:
            raise TachogramError(
                f"cohort.design names {factor}, but the measured records have fewer than two "
                f"{factor}s. Fill in that column, or take it out of cohort.design."
            )
    within = [f for f in levels if rows[rows[f] != ""].groupby("subject")[f].nunique().max() > 1]
    if missing := [factor for factor in stated.within if factor not in within]:
        raise TachogramError(
            f"cohort.design.within names {missing[0]}, but no subject has two levels of it. Give "
            "each person one name in the column subject."
        )
    design = _with_crossover(replace(design, levels=levels, within=within), rows, occasions.levels)
    for dropped, kept in _redundant_factors(rows, design.levels):
        design = _without(design, dropped)
        notices.append(notice("factors_confounded", kept=kept, dropped=dropped))
    if not design.crossover or occasions.levels:
        notices += occasions.notices
    notices += _on_inference(design, stated)
    keys = ["subject", *design.levels, *([PERIOD] if design.crossover else [])]
    is_averaged = bool(design.labelled(table).duplicated(keys).any())
    return replace(design, averaged=is_averaged, notices=notices)


def _with_crossover(design: Design, rows: pd.DataFrame, occasions: list[str]) -> Design:
    """The period is then adjusted for, and is no factor.

    Nor is a group that only names the order.
    """
    for treatment in (factor for factor in ("condition", "group") if factor in design.within):
        if found := find_crossover(
            rows, treatment, occasions or design.visit_order, bool(occasions)
        ):
            design = replace(design, crossover=found)
            if found.source == "visit" and "visit" in design.levels:
                design = _without(design, "visit")
            if found.group_is_sequence and "group" in design.levels:
                design = _without(design, "group")
            break
    return design


def _without(design: Design, factor: str) -> Design:
    return replace(
        design,
        levels={name: own for name, own in design.levels.items() if name != factor},
        within=[name for name in design.within if name != factor],
        ignored=[*design.ignored, factor],
    )


def _redundant_factors(
    rows: pd.DataFrame, levels: dict[str, list[str]]
) -> Iterator[tuple[str, str]]:
    """Each factor that cannot be told from another, with that other, which is compared instead."""
    dropped: set[str] = set()
    for first, second in combinations(levels, 2):
        both = rows.loc[
            (rows[first] != "") & (rows[second] != ""), [first, second]
        ].drop_duplicates()
        if dropped & {first, second} or not (both[first].is_unique or both[second].is_unique):
            continue
        # Of groups and conditions the finer one says all. Visits only say when.
        keeps_second = second == "condition" and not both[first].is_unique
        dropped.add(first if keeps_second else second)
        yield (first, second) if keeps_second else (second, first)


def _on_inference(design: Design, stated: CohortDesign) -> Iterator[Notice]:
    between = [factor for factor in design.levels if factor not in design.within]
    for factor in between:
        if factor not in (*stated.between, "group"):
            yield notice("factor_taken_as_between", factor=factor)
    if set(design.levels) - {*stated.between, *stated.within}:
        yield notice("design_inferred", between=", ".join(between), within=", ".join(design.within))


def _reference_first(factor: str, levels: list[str], stated: CohortDesign) -> list[str]:
    wanted = next((str(level) for name, level in stated.reference.items() if name == factor), None)
    if wanted is None:
        first = next(filter(FIRST.fullmatch, levels), levels[0])
    elif not (first := next((one for one in levels if one.casefold() == wanted.casefold()), "")):
        raise TachogramError(
            f"cohort.design.reference.{factor} is {wanted!r}, which no measured record has. Choose "
            f"among: {', '.join(levels[:40])}."
        )
    return [first, *(level for level in levels if level != first)]
