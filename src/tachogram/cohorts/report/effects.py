"""Which effects answer the study's question, and what each is called."""

from dataclasses import replace
from math import isfinite

from tachogram.cohorts.statistics.cell_model import BETWEEN
from tachogram.cohorts.statistics.fits import PRIMARY, Effect, IndexFit
from tachogram.cohorts.statistics.models import Model
from tachogram.pages.journal import interval_decimals, with_interval
from tachogram.stats.mixed import Test


def main_effects(fit: IndexFit, model: Model) -> list[Effect]:
    """The effects of the main table, with the study's own question first.

    Where subjects change from a baseline, the question is whether they change differently. An
    average over the baseline and the later visits answers nothing then.
    """
    effects = [effect for effect in fit.effects if effect.role == PRIMARY]
    if model.formula:
        return sorted(effects, key=lambda effect: -effect.term.count(":"))
    slopes = [effect for effect in effects if effect.slope]
    others, timed = [effect for effect in effects if not effect.slope], model.design.time_factor
    changes = [e for e in others if is_interaction(e, model) and timed in e.term.split(":")]
    return slopes + (changes or sorted(others, key=lambda effect: is_interaction(effect, model)))


def is_interaction(effect: Effect, model: Model) -> bool:
    """Whether it is a difference of differences."""
    return ":" in effect.term and effect.term not in (
        model.predictor,
        BETWEEN.format(model.predictor),
    )


def shown_test(effect: Effect, logged: bool) -> Test:
    """A slope is shown for a round amount of its variable, since that for one unit can be tiny."""
    test, step = effect.test, effect.slope.step if effect.slope else 1
    estimate, low, high = (
        min(x, 1e300 ** (1 / max(step, 1))) ** step if logged else x * step
        for x in (test.estimate, test.low, test.high)
    )
    return replace(test, estimate=estimate, low=low, high=high)


def shared_decimals(fit: IndexFit, model: Model) -> int | None:
    """The decimals for all main effects of an index.

    The widest interval decides, as long as the narrowest keeps one significant digit.
    """
    tests = [shown_test(e, fit.logged) for e in main_effects(fit, model) if not e.is_joint]
    own = [interval_decimals(t.estimate, t.low, t.high) for t in tests if isfinite(t.estimate)]
    return max(min(own), max(own) - 1) if own else None


def effect_text(effect: Effect, logged: bool, decimals: int | None = None) -> str:
    """Such as `ratio 1.91 (1.45 to 2.52)`. A joint test has no estimate."""
    if effect.is_joint:
        return ""
    test = shown_test(effect, logged)
    if logged:
        return f"ratio {with_interval(test.estimate, test.low, test.high, 2, decimals)}"
    return with_interval(test.estimate, test.low, test.high, decimals=decimals)


def amount(effect: Effect) -> str:
    """Such as `100 units of load`."""
    if not (slope := effect.slope):
        return ""
    return f"{'unit' if slope.step == 1 else f'{slope.step:g} units'} of {slope.variable}"


def comparison_text(effect: Effect) -> str:
    """Such as `training vs control, change from pre to post`."""
    if effect.is_joint:
        return f"{effect.term.replace(':', ' by ')}, joint test{_only(effect)}"
    parts = [
        f"change from {base} to {level}" if place else f"{level} vs {base}"
        for place, (base, level) in enumerate(effect.changes.values())
    ]
    if slope := effect.slope:
        parts.append(f"per {amount(effect)}")
        parts += [f"{slope.scope} subjects"] if slope.scope else []
    return ", ".join(parts or [effect.contrast]) + _only(effect)


def _only(effect: Effect) -> str:
    where = [
        level if name in ("group", "condition", "visit") else f"{name} = {level}"
        for name, level in effect.at.items()
    ]
    return (
        f" ({'at' if list(effect.at) == ['visit'] else 'for'} {', '.join(where)})" if where else ""
    )
