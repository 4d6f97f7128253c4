"""The sentences that state a fitted model's effects on one index."""

from itertools import groupby

from tachogram.analysis.names import label_of, unit_of
from tachogram.cohorts.report.effects import (
    amount,
    comparison_text,
    is_interaction,
    main_effects,
    shared_decimals,
    shown_test,
)
from tachogram.cohorts.statistics.fits import PRIMARY, Effect, IndexFit, failure_notices
from tachogram.cohorts.statistics.models import Model
from tachogram.notices.catalogue import listing
from tachogram.pages.journal import MINUS, bounds, decimals_for, fixed, p_clause

PLACES = {"group": "in the {} group", "condition": "in the {} condition", "visit": "at {}"}
MOST_CLAUSES = 3


def failure_sentence(index: str, reason: str) -> str:
    """Why an index has no result."""
    return next(failure_notices({index: reason})).happened()


def with_unit(text: str, index: str) -> str:
    """A difference of this index, with its unit."""
    return f"{text} {'percentage points' if unit_of(index) == '%' else unit_of(index)}".strip()


def model_answer(fit: IndexFit, model: Model, alpha: float) -> str:
    """One sentence to a line.

    A significant interaction is reported without its main effects, which would be misleading.
    """
    if fit.failure:
        return failure_sentence(fit.index, fit.failure)

    def is_found(effect: Effect) -> bool:
        return effect.p_corrected < alpha

    main = [effect for effect in main_effects(fit, model) if effect.test.p_value >= 0]
    found = {effect.term for effect in main if is_interaction(effect, model) and is_found(effect)}
    if found:
        inside = {name for term in found for name in term.split(":")}
        main = [e for e in main if e.term in found or not set(e.term.split(":")) <= inside]
    else:
        plain = [effect for effect in main if not is_interaction(effect, model)]
        # An interaction that was not found is an answer only where it was the question.
        is_trial = not any(effect.changes for effect in plain) and not model.formula
        main = main if is_trial or model.formula or not plain else plain
        timed = model.design.time_factor if is_trial else None
        main += [
            e
            for e in fit.effects
            if is_found(e) and e.role == PRIMARY and e not in main and e.term != timed
        ]
    # The slope between subjects is a side result of that within them.
    main = [
        e
        for e in main
        if e is main[0] or is_found(e) or not (e.slope and e.slope.scope == "between")
    ]
    terms = [list(own) for _, own in groupby(main, lambda effect: effect.term)]
    clauses = [clause for own in terms for clause in _term_clauses(own, fit, model, alpha)]
    if not clauses:
        return failure_sentence(fit.index, "too_few_subjects")
    first, *others = clauses
    return "\n".join([f"{label_of(fit.index)} {first}.", *(f"It {one}." for one in others)])


def _term_clauses(effects: list[Effect], fit: IndexFit, model: Model, alpha: float) -> list[str]:
    """What follows the index's name in each sentence on one term of the model."""
    singles = [effect for effect in effects if not effect.is_joint]
    found = [effect for effect in singles if effect.p_corrected < alpha]
    if len(effects) == len(singles) == 1:
        return [_clause(singles[0], fit, model, alpha)]
    if not found:
        return [_joint_clause(effects, singles, alpha)]
    clauses = [_clause(effect, fit, model, alpha) for effect in found[:MOST_CLAUSES]]
    if len(found) == 1:
        return clauses
    count = "all" if len(found) == len(singles) else f"{len(found)} of"
    lead = (
        f"differed significantly in {count} {len(singles)} comparisons by "
        f"{effects[0].term.replace(':', ' and ')}"
    )
    factor, *others = effects[0].term.split(":")
    if len(others) == 1 and {factor, *others} <= set(PLACES) and not effects[0].slope:
        is_one_pair = len({effect.changes.get(factor) for effect in singles}) == 1
        counted = f"changes of {others[0]}" if is_one_pair else "comparisons"
        lead = f"responded differently between the {factor}s in {count} {len(singles)} {counted}"
    if len(found) > MOST_CLAUSES:
        lead += f", of which the first {MOST_CLAUSES} follow"
    return [lead, *clauses]


def _joint_clause(effects: list[Effect], singles: list[Effect], alpha: float) -> str:
    """The clause on a term none of whose single comparisons is significant."""
    factors, joint = effects[0].term.split(":"), next((e for e in effects if e.is_joint), None)
    p_value = joint.p_corrected if joint else min(effect.p_corrected for effect in singles)
    evidence = f"({'' if joint else 'smallest '}corrected {p_clause(p_value, alpha)})"
    what = f"between the {factors[0]}s" if factors[0] in PLACES else f"by {factors[0]}"
    what += f" in its change over the {' and '.join(factors[1:])}s" if factors[1:] else ""
    what += "".join(f" {_place(*held)}" for held in (joint or singles[0]).at.items())
    if p_value < alpha:
        return f"differed {what} {evidence}, although no single comparison is significant"
    return f"did not differ significantly {what} {evidence}"


def _place(factor: str, level: str) -> str:
    return PLACES[factor].format(level) if factor in PLACES else f"with {factor} {level}"


def _between(factor: str, first: str, second: str) -> str:
    if factor == "group":
        return f"between the {first} and {second} groups"
    return (
        f"between {first} and {second}"
        if factor in PLACES
        else f"between {factor} {first} and {second}"
    )


def p_values_text(p_value: float, p_corrected: float, alpha: float) -> str:
    """Both where they disagree, since the interval goes with the uncorrected one."""
    corrected = f"corrected {p_clause(p_corrected, alpha)}"
    return (
        f"{p_clause(p_value, alpha)}, but {corrected}"
        if p_value < alpha <= p_corrected
        else corrected
    )


def _size(estimate: float, text: str, logged: bool, index: str) -> tuple[str, bool]:
    """How far an estimate is from no effect, such as `27 %`, and whether it is above."""
    if not logged:
        return with_unit(text.lstrip(MINUS), index), estimate > 0
    change_pct = 100 * abs(estimate - 1)
    return f"{fixed(change_pct, decimals_for(change_pct))} %", estimate > 1


def _clause(effect: Effect, fit: IndexFit, model: Model, alpha: float) -> str:
    """What follows the index's name, with the estimate, its interval and its corrected p."""
    test, is_found = shown_test(effect, fit.logged), effect.p_corrected < alpha
    least, decimals = 2 if fit.logged else 0, shared_decimals(fit, model)
    middle, low, high = bounds(test.estimate, test.low, test.high, least, decimals)
    size, is_higher = _size(test.estimate, middle, fit.logged, fit.index)
    level, changes = f"{size} {'higher' if is_higher else 'lower'}", list(effect.changes.items())
    if (slope := effect.slope) and not changes:
        claim = (
            f"was {level} per {amount(effect)}"
            if is_found
            else f"did not change significantly with {slope.variable}"
        )
        claim += f" {slope.scope} subjects" if slope.scope else ""
    elif len(changes) == 1 and not slope:
        factor, (base, other) = changes[0]
        claim = f"was {level} {_place(factor, other)} than {_place(factor, base)}"
        claim = (
            claim if is_found else f"did not differ significantly {_between(factor, other, base)}"
        )
        claim += "" if model.formula else _averaging(effect, model)
    elif len(changes) == 2 and not slope:
        (factor, (base, other)), (_, (start, end)) = changes
        claim = f"did not differ significantly {_between(factor, other, base)} in its change"
        if is_found:
            against = f"the {base} group" if factor == "group" else base
            claim = (
                f"{'rose' if is_higher else 'fell'} by {size} {_place(factor, other)} relative to "
                f"{against},"
            )
        claim += f" from {start} to {end}"
        if own := _own_changes(effect, fit):
            claim = (
                f"changed from {start} to {end} by {own}, and these changes differ significantly"
                if is_found
                else f"{claim}, which was {own}"
            )
    else:
        claim = "depended" if is_found else "did not depend significantly"
        claim += f" on the interaction {effect.term.replace(':', ' by ')}"
    estimate = f"ratio {middle}" if fit.logged else f"difference {with_unit(middle, fit.index)}"
    if (slope and (changes or not is_found)) or len(changes) > 2:
        estimate += f" for {comparison_text(effect)}" if changes else f" per {amount(effect)}"
    where = "".join(f" {_place(*held)}" for held in effect.at.items())
    p_values = p_values_text(test.p_value, effect.p_corrected, alpha)
    return f"{claim}{where} ({estimate}, 95 % CI {low} to {high}; {p_values})"


def _own_changes(effect: Effect, fit: IndexFit) -> str:
    """Such as `+27 % in the training group and −2 % in the control group`, if both were fitted."""
    (factor, (base, other)), (timed, span) = effect.changes.items()
    own = {
        e.at.get(factor): e
        for e in fit.effects
        if e.changes == {timed: span} and set(e.at) == {factor}
    }
    if base not in own or other not in own:
        return ""
    estimates = [
        100 * (own[one].test.estimate - 1) if fit.logged else own[one].test.estimate
        for one in (other, base)
    ]
    decimals = decimals_for(max(map(abs, estimates)))
    texts = [
        text if (text := fixed(one, decimals)).startswith(MINUS) else f"+{text}"
        for one in estimates
    ]
    return " and ".join(
        f"{f'{text} %' if fit.logged else with_unit(text, fit.index)} {_place(factor, level)}"
        for text, level in zip(texts, (other, base), strict=True)
    )


def _averaging(effect: Effect, model: Model) -> str:
    others = [f"{f}s" for f in model.design.levels if f not in (*effect.changes, *effect.at)]
    return f", averaged over the {listing(others)}" if others else ""
