"""The one rule by which every claim is judged."""

from dataclasses import replace
from decimal import Decimal
from math import isnan

import pandas as pd

from tachogram.claims.findings import Finding, from_table
from tachogram.claims.ledger import NUMERIC_KINDS, Claim, Paper
from tachogram.datasets.states import DatasetState
from tachogram.settings.run import Tolerance

REPRODUCED, REPLICATED, DIFFERS, NOT_TESTABLE = VERDICTS = (
    "reproduced",
    "replicated",
    "differs",
    "not testable",
)
# Keeps a gap of exactly one printed digit from failing on its binary representation.
SLACK = 1 + 1e-9


def judge_paper(
    paper: Paper, findings: pd.DataFrame, states: dict[str, DatasetState], tolerance: Tolerance
) -> pd.DataFrame:
    """One row for each claim. `states` says how each dataset was had."""
    found = {finding.id: finding for finding in from_table(findings)}
    rows = []
    for claim in paper.claims:
        finding = found.get(claim.id, Finding(claim.id))
        used = {name: states[name] for name in claim.datasets}
        for name, state in used.items():
            if state.state == "missing" and not claim.reason:
                claim = replace(claim, reason=f"{name} could not be had ({state.reason})")
        verdict, reason = judge(claim, finding, tolerance)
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
            }
        )
    return pd.DataFrame(rows)


def judge(claim: Claim, finding: Finding, tolerance: Tolerance) -> tuple[str, str]:
    """The verdict on a claim, and the reason for it."""
    if claim.reason or finding.undecided:
        return NOT_TESTABLE, claim.reason or finding.undecided
    if claim.kind == "name" and finding.detail:
        finding = replace(finding, holds=finding.detail == claim.published)
    if isnan(finding.value) if claim.kind in NUMERIC_KINDS else finding.holds is None:
        return NOT_TESTABLE, "these records and settings do not give it"
    if claim.kind not in NUMERIC_KINDS:
        agrees = bool(finding.holds)
        reason = "the same conclusion" if agrees else "another conclusion"
        if agrees and claim.null_result and claim.basis == "stand-in":
            return NOT_TESTABLE, "two results that are not significant are no replication"
    elif claim.basis == "stand-in":
        # A number stands on its own interval, whatever a test beside it says.
        if isnan(finding.low) or isnan(finding.high):
            return NOT_TESTABLE, "other subjects give it no interval, so it is only shown"
        published, interval = float(claim.published), f"{finding.low:.3g} to {finding.high:.3g}"
        agrees = finding.low <= published <= finding.high
        if (
            agrees
            and finding.high - finding.low > abs(published) * tolerance.widest_interval_pct / 50
        ):
            return NOT_TESTABLE, f"the stand-in's 95 % interval, {interval}, is too wide to decide"
        reason = f"{'inside' if agrees else 'outside'} the stand-in's 95 % interval, {interval}"
    else:
        agrees, reason = _within_tolerance(claim, finding, tolerance)
    if not agrees:
        return DIFFERS, reason
    return REPLICATED if claim.basis == "stand-in" else REPRODUCED, reason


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
    return agrees, f"{'within' if agrees else 'beyond'} {widest} (±{allowed[widest]:.2g})"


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
