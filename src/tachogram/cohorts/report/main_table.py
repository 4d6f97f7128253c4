"""The paper's main table: the indices by group or condition, with their effects."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import product
from typing import Any

import pandas as pd

from tachogram.analysis.names import axis_label, label_of
from tachogram.arrays import Cells
from tachogram.cohorts.report.description import decimals_of, mean_sd, median_iqr
from tachogram.cohorts.report.effects import (
    comparison_text,
    effect_text,
    main_effects,
    shared_decimals,
)
from tachogram.cohorts.report.methods_text import (
    CORRECTIONS,
    adjustment_text,
    covariate_names,
    epoch_sentences,
)
from tachogram.cohorts.statistics.agreement import AgreementStudy
from tachogram.cohorts.statistics.analyse import Analysis
from tachogram.cohorts.statistics.fits import PRIMARY, Effect, IndexFit, is_logged
from tachogram.cohorts.statistics.formula_model import variables_of
from tachogram.cohorts.statistics.models import Model
from tachogram.cohorts.statistics.prognosis import EVENT, Prognosis
from tachogram.formats.export.manuscript import ManuscriptTable
from tachogram.notices.catalogue import listing
from tachogram.pages.journal import fixed, p_text, with_interval
from tachogram.settings.run import CohortSettings

MOST_COLUMNS = 4
NO_BREAK = "\N{NO-BREAK SPACE}"
# These follow the printed cells in main_table.csv, unrounded, for programs.
NUMBERS = ["index", "term", "contrast", "estimate", "low", "high", "p_corrected", "n_subjects"]
COMPARISON, EFFECT, P_VALUE = "Comparison", "Effect (95 % CI)", "Corrected p"


@dataclass(frozen=True)
class Line:
    """A row: its labels, the subjects' values in each column, and its printed and exact results."""

    index: str
    labels: dict[str, str]
    samples: dict[str, pd.Series]
    printed: dict[str, str]
    numbers: Cells


@dataclass(frozen=True)
class MainTable:
    """The table as it is printed, and the numbers behind each row."""

    printed: ManuscriptTable
    numbers: list[Cells]

    def frame(self) -> pd.DataFrame:
        """main_table.csv."""
        printed = pd.DataFrame(self.printed.rows, columns=self.printed.header)
        return pd.concat([printed, pd.DataFrame(self.numbers, columns=NUMBERS)], axis=1)


def main_table(analysis: Analysis, settings: CohortSettings) -> MainTable:
    """Of the agreement or the outcome, where one was asked for, and otherwise of the models."""
    logged = {index for index in analysis.primary if is_logged(analysis.included[index])}
    correction = CORRECTIONS[settings.statistics.correction]
    family = "all indices in this table"
    if not analysis.prognosis:
        family += " and all comparisons within a model term"
    corrected = f"The p-values are corrected by {correction} across {family}."
    of_epochs = " ".join(epoch_sentences(analysis))
    if agreed := analysis.agreement:
        caption = f"Agreement of heart rate variability with {agreed.reference}."
        note = (
            "ICC: intraclass correlation for absolute agreement. The bias and the limits of "
            f"agreement are differences from {agreed.reference}, or ratios to it where so marked."
        )
        return _laid_out(
            list(_agreement_lines(agreed, analysis.primary)),
            caption,
            f"{of_epochs} {note}".strip(),
            logged,
        )
    if found := analysis.prognosis:
        kept = [name for names in found.table["covariates"][:1] for name in names.split()]
        caption = f"Heart rate variability and the event “{found.event}”."
        note = (
            f"{'Hazard ratios from Cox' if found.time else 'Odds ratios from logistic'} "
            "regression, "
            "per SD increase in the index (in its logarithm where medians are given), "
            f"{adjustment_text(covariate_names(kept))}. {corrected}"
        )
        lines = _outcome_lines(
            replace(found, subjects=analysis.used), analysis.primary, settings.alpha
        )
        return _laid_out(list(lines), caption, f"{of_epochs} {note}".strip(), logged)
    model = analysis.model
    named = (
        variables_of(model.formula) if model.formula else [model.predictor, *model.design.levels]
    )
    factors = listing(list(filter(None, named)))
    caption = f"Heart rate variability by {factors}." if factors else "Heart rate variability."
    fits = analysis.primary_fits or [IndexFit(index, index in logged) for index in analysis.primary]
    rows = [line for fit in fits for line in _model_lines(fit, analysis, settings.alpha)]
    note = ""
    if fitted := [fit for fit in fits if fit.effects]:
        kept = list(dict.fromkeys(name for fit in fitted for name in fit.covariates))
        period = (
            ["the period"] if analysis.model.design.crossover and not analysis.model.formula else []
        )
        adjusted = adjustment_text([*period, *covariate_names(kept)])
        if analysis.model.formula:
            adjusted = "in which each term is adjusted for the other terms" + (
                f" and {adjusted}" if kept else ""
            )
        note = (
            "Effects are differences in the index's unit, or ratios of geometric means where so "
            f"marked. They come from linear {'mixed ' if fitted[0].is_mixed else ''}models, "
            f"{adjusted}."
        )
        note = " ".join([note, *_averaging_sentences(fitted, model), corrected])
    return _laid_out(rows, caption, f"{of_epochs} {note}".strip(), logged)


def _model_lines(fit: IndexFit, analysis: Analysis, alpha: float) -> Iterator[Line]:
    """One factor goes across and the others down.

    The effects keep their order: by term, with the joint test first. Those of a sole term stand
    beside the level that they end on. Several terms go below the summaries.
    """
    levels, table = analysis.model.design.levels, analysis.included
    table = table[table["record"].isin(fit.records)] if fit.records else table
    across = next((factor for factor, own in levels.items() if len(own) <= MOST_COLUMNS), None)
    down = [factor for factor in levels if factor != across]
    waiting, decimals = main_effects(fit, analysis.model), shared_decimals(fit, analysis.model)
    is_beside = not down or len({effect.term for effect in waiting}) == 1
    for chosen in product(*(levels[factor] for factor in down)):
        labels = dict(zip(down, chosen, strict=True))
        rows = table[(table[down] == list(chosen)).all(axis=1)] if down else table
        parts = (
            {level: rows[rows[across] == level] for level in levels[across]}
            if across
            else {"All": rows}
        )
        samples = {
            name: own.groupby("subject")[fit.index].mean().dropna() for name, own in parts.items()
        }
        if down and not any(map(len, samples.values())):
            continue
        effect = waiting.pop(0) if is_beside and waiting and _fits_row(waiting[0], labels) else None
        yield _line(
            fit,
            {f.capitalize(): level for f, level in labels.items()},
            samples,
            effect,
            alpha,
            decimals,
        )
    yield from (_line(fit, {}, {}, effect, alpha, decimals) for effect in waiting)


def _fits_row(effect: Effect, labels: dict[str, str]) -> bool:
    """A joint test takes the reference level's row, on which no effect ends."""
    return effect.is_joint or all(
        effect.changes.get(factor, ("", ""))[1] == level for factor, level in labels.items()
    )


def _averaging_sentences(fits: list[IndexFit], model: Model) -> Iterator[str]:
    """For each term in the table, the other factors that its effects are averaged over."""
    effects = [effect for fit in fits for effect in main_effects(fit, model) if not effect.slope]
    for term, held in dict.fromkeys((effect.term, tuple(effect.at)) for effect in effects):
        factors = term.split(":")
        others = [f"{name}s" for name in model.design.levels if name not in (*factors, *held)]
        if others and not model.formula and set(factors) <= set(model.design.levels):
            yield f"Effects of {' by '.join(factors)} are averaged over the {listing(others)}."


def _line(
    fit: IndexFit,
    labels: dict[str, str],
    samples: dict[str, pd.Series],
    effect: Effect | None,
    alpha: float,
    decimals: int | None,
) -> Line:
    if effect is None:
        return Line(fit.index, labels, samples, {EFFECT: "not fitted"} if fit.failure else {}, {})
    printed = {
        COMPARISON: comparison_text(effect),
        EFFECT: effect_text(effect, fit.logged, decimals),
        P_VALUE: p_text(effect.p_corrected, alpha) or "not tested",
    }
    return Line(fit.index, labels, samples, printed, vars(effect) | vars(effect.test))


def _outcome_lines(found: Prognosis, primary: list[str], alpha: float) -> Iterator[Line]:
    title = f"{'Hazard' if found.time else 'Odds'} ratio per SD (95 % CI)"
    rows: dict[str, Any] = {row["index"]: row for row in found.table.to_dict("records")}
    for index in primary:
        subjects = found.subjects.dropna(subset=index)
        samples = {
            "No event": subjects[index][subjects[EVENT] == 0],
            "Event": subjects[index][subjects[EVENT] > 0],
        }
        if not (row := rows.get(index)):
            yield Line(index, {}, samples, {title: "not fitted"}, {})
            continue
        printed = {title: with_interval(row["estimate"], row["low"], row["high"], least=2)}
        printed[P_VALUE] = p_text(row["p_corrected"], alpha)
        yield Line(index, {}, samples, printed, row | {"term": found.event, "contrast": "per SD"})


def _agreement_lines(agreed: AgreementStudy, primary: list[str]) -> Iterator[Line]:
    table = agreed.table[agreed.table["role"] == PRIMARY]
    rows: dict[tuple[str, ...], Any] = {
        (r["index"], r["compared"], r["within"]): r for r in table.to_dict("records")
    }
    compared = list(dict.fromkeys(one.compared for one in agreed.pairs))
    for index, one in product(primary, agreed.pairs):
        labels = {"Compared": one.compared} if len(compared) > 1 else {}
        labels |= {"Within": one.within} if one.within else {}
        values = one.of(index).groupby("subject")[["reference", "compared"]].mean()
        samples = {
            agreed.reference: values["reference"],
            "Other" if compared[1:] else one.compared: values["compared"],
        }
        if not (row := rows.get((index, one.compared, one.within))):
            yield Line(index, labels, samples, {"ICC (95 % CI)": "not estimated"}, {})
            continue
        mark, least = ("ratio ", 2) if row["scale"] == "ratio" else ("", 0)
        bias = with_interval(row["bias"], row["bias_low"], row["bias_high"], least)
        decimals = len(bias.partition(" ")[0].partition(".")[2])
        printed = {
            "ICC (95 % CI)": "{} ({} to {})".format(
                *(fixed(row[name], 3) for name in ("icc", "icc_low", "icc_high"))
            ),
            "Bias (95 % CI)": mark + bias,
            "95 % limits of agreement": (
                f"{fixed(row['lower_limit'], decimals)} to {fixed(row['upper_limit'], decimals)}"
            ),
        }
        icc = {"estimate": row["icc"], "low": row["icc_low"], "high": row["icc_high"]}
        yield Line(
            index,
            labels,
            samples,
            printed,
            row | icc | {"term": "icc", "contrast": f"{one.compared} vs {agreed.reference}"},
        )


def _laid_out(lines: list[Line], caption: str, note: str, logged: set[str]) -> MainTable:
    """A count that holds for a whole column goes into its heading, as does a sole comparison."""
    label_names = list(dict.fromkeys(name for line in lines for name in line.labels))
    result_names = list(
        dict.fromkeys(
            name
            for line in sorted(lines, key=lambda one: -len(one.printed))
            for name in line.printed
        )
    )
    counts: dict[str, set[int]] = {}
    for name, values in (item for line in lines for item in line.samples.items()):
        counts.setdefault(name, set()).update([len(values)] if len(values) else [])
    if len(comparisons := {line.printed.get(COMPARISON) for line in lines} - {None}) == 1:
        result_names.remove(COMPARISON)
        caption += f" Effect shown: {comparisons.pop()}."

    in_header = all(len(own) == 1 for own in counts.values())

    def described(line: Line, name: str) -> str:
        if not len(values := line.samples.get(name, ())):
            return ""
        same_index = [
            one for other in lines if other.index == line.index for one in other.samples.values()
        ]
        summary = median_iqr if line.index in logged else mean_sd
        text = summary(values, decimals_of(pd.concat([one for one in same_index if len(one)])))
        return text if in_header else f"{text}, n{NO_BREAK}={NO_BREAK}{len(values)}"

    header = ["Index", *label_names]
    header += [f"{name} (n = {min(own)})" if in_header else name for name, own in counts.items()]
    rows = [
        [
            axis_label(line.index) if number == 0 or line.index != lines[number - 1].index else "",
            *(line.labels.get(name, "") for name in label_names),
            *(described(line, name) for name in counts),
            *(line.printed.get(name, "") for name in result_names),
        ]
        for number, line in enumerate(lines)
    ]
    printed = ManuscriptTable(
        caption, header + result_names, rows, f"{_values_note(lines, logged)} {note}".strip()
    )
    return MainTable(printed, [line.numbers | {"index": line.index} for line in lines])


def _values_note(lines: list[Line], logged: set[str]) -> str:
    indices = list(dict.fromkeys(line.index for line in lines))
    skewed = listing([label_of(index) for index in indices if index in logged], 20)
    summary = "median (IQR)" if set(indices) <= logged else "mean (SD)"
    if skewed and not set(indices) <= logged:
        summary += f", or median (IQR) for {skewed}"
    return f"Values are {summary}, and n is the number of subjects."
