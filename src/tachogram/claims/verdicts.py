"""The one rule by which every claim is judged."""

from dataclasses import replace
from decimal import Decimal
from math import isnan

import pandas as pd

from tachogram.claims.findings import Finding, from_table
from tachogram.claims.ledger import NUMERIC_KINDS, Claim, Paper
from tachogram.claims.names import DIFFERS, INCONCLUSIVE, NOT_TESTABLE, REPLICATED, REPRODUCED
from tachogram.claims.precision import difference_interval, printed_interval
from tachogram.claims.prose import two_digits, with_interval
from tachogram.datasets.states import DatasetState
from tachogram.settings.run import Tolerance

# Keeps a gap of exactly one printed digit from failing on its binary representation.
SLACK = 1 + 1e-9


def judge_paper(
    paper: Paper, findings: pd.DataFrame, states: dict[str, DatasetState], tolerance: Tolerance
) -> pd.DataFrame:
    """One row for each claim. `states` says how each dataset was had."""
    found = {finding.id: finding for finding in from_table(findings)}
    by_id, rows = {claim.id: claim for claim in paper.claims}, []
    for claim in paper.claims:
        finding = found.get(claim.id, Finding(claim.id))
        used = {name: states[name] for name in claim.datasets}
        for name, state in used.items():
            if state.state == "missing" and not claim.reason:
                claim = replace(claim, reason=f"{name} was not available ({state.reason})")
        verdict, reason = judge(claim, finding, tolerance)
        if claim.restates in found and claim.basis == "stand-in" and not claim.reason:
            original = by_id[claim.restates]
            verdict = judge(original, found[original.id], tolerance)[0]
            reason = f"it follows from the same data as '{original.claim}'"
        archived = any(state.state == "archived" for state in used.values())
        read = all(state.state == "read" for state in used.values())
        rows.append(
            {
                "id": f"{paper.study}.{claim.id}",
                "study": paper.study,
                "claim": claim.claim,
                "published": claim.published,
                "obtained": _obtained(claim, finding),
                "data": _data(claim),
                "verdict": verdict,
                "reason": reason,
                "place": claim.place,
                "main": claim.main,
                "records": "not re-read" if archived else "re-read" if used and read else "",
                "table": f"{paper.study}/{claim.table}.csv" if claim.table else "",
                "matched": bool(claim.matched),
                "matched_by": claim.matched,
                "restates": claim.restates and f"{paper.study}.{claim.restates}",
                "stand_in_fits": claim.asks
                if claim.basis == "stand-in" and not claim.reason
                else "",
                "counted": not (claim.restates or claim.design),
            }
        )
    return pd.DataFrame(rows)


def judge(claim: Claim, finding: Finding, tolerance: Tolerance) -> tuple[str, str]:
    """The verdict on a claim, and the reason for it."""
    if claim.reason:
        return NOT_TESTABLE, claim.reason
    if finding.undecided:
        return INCONCLUSIVE, finding.undecided
    if claim.kind == "name" and finding.detail:
        finding = replace(finding, holds=finding.detail == claim.published)
    if isnan(finding.value) if claim.kind in NUMERIC_KINDS else finding.holds is None:
        return NOT_TESTABLE, "these records and settings do not give it a value"
    if claim.kind not in NUMERIC_KINDS:
        agrees = bool(finding.holds)
        reason = "the same conclusion" if agrees else "a different conclusion"
        if agrees and claim.null_result and claim.basis == "stand-in":
            return INCONCLUSIVE, "two non-significant results do not make a replication"
    elif claim.basis == "stand-in":
        return _judge_on_stand_in(claim, finding, tolerance)
    else:
        agrees, reason = _within_tolerance(claim, finding, tolerance)
    if agrees:
        return REPLICATED if claim.basis == "stand-in" else REPRODUCED, reason
    if claim.undescribed and claim.basis == "paper":
        return INCONCLUSIVE, f"{reason}, but we had to guess a method that the paper omits"
    return DIFFERS, reason


def _judge_on_stand_in(claim: Claim, finding: Finding, tolerance: Tolerance) -> tuple[str, str]:
    """A number needs agreement and precision, whatever a test beside it says."""
    if isnan(finding.low) or isnan(finding.high):
        return NOT_TESTABLE, "the stand-in gives no confidence interval, so the value is only shown"
    published = float(claim.published)
    printed = None
    if claim.statistic:
        printed = printed_interval(claim.statistic, published, claim.subjects, claim.spread_value)
    low, high = difference_interval(finding, published, printed, claim.subjects)
    margin = abs(published) * tolerance.widest_interval_pct / 100
    reason = (
        f"the difference from the paper is {with_interval(finding.value - published, low, high)}"
    )
    if not low <= 0 <= high:
        return DIFFERS, reason
    limit = f"the margin of ±{two_digits(margin)}"
    if max(-low, high) > margin:
        return INCONCLUSIVE, f"{reason}, so it may be zero or exceed {limit}"
    return REPLICATED, f"{reason}, within {limit}"


def _within_tolerance(claim: Claim, finding: Finding, tolerance: Tolerance) -> tuple[bool, str]:
    published, obtained = float(claim.published), finding.value
    if claim.kind == "count":
        return obtained == published, "equal" if obtained == published else "counts must be equal"
    if claim.kind == "p_value":
        factor = tolerance.p_value_factor
        agrees = published / factor <= obtained <= published * factor
        return agrees, f"{'within' if agrees else 'beyond'} a factor of {factor:g}"
    last_digit = 10.0 ** int(Decimal(claim.published).as_tuple().exponent)
    allowed = {"the last printed digit": last_digit}
    if claim.basis == "simulation" and not isnan(finding.standard_error):
        allowed["sampling error"] = tolerance.standard_errors * finding.standard_error
    else:
        share = tolerance.relative_pct
        allowed[f"{share:g} %"] = abs(published) * share / 100
    widest = max(allowed, key=lambda name: allowed[name])
    agrees = abs(obtained - published) <= allowed[widest] * SLACK
    return agrees, f"{'within' if agrees else 'beyond'} {widest} (±{two_digits(allowed[widest])})"


def _obtained(claim: Claim, finding: Finding) -> str:
    if claim.kind not in NUMERIC_KINDS:
        return finding.detail
    if isnan(finding.value):
        return ""
    printed = len(Decimal(claim.published).as_tuple().digits)
    return f"{finding.value:.{max(printed + 1, 4)}g}"


def _data(claim: Claim) -> str:
    if claim.basis == "simulation":
        return "simulation"
    names = claim.data or ", ".join(claim.datasets)
    if not names:
        return "not public"
    return f"stand-in: {names}" if claim.basis == "stand-in" else names
