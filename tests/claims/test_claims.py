import pandas as pd
import pytest
from support.settings import CONFIG
from support.workflow import ROOT

from tachogram.claims.findings import Finding
from tachogram.claims.judging import tally
from tachogram.claims.ledger import Claim, read_paper
from tachogram.claims.verdicts import judge
from tachogram.datasets.catalogue import read_catalogue
from tachogram.errors import TachogramError

STAND_IN, SIMULATION = {"basis": "stand-in"}, {"basis": "simulation"}


@pytest.mark.parametrize(
    ("published", "fields", "found", "verdict"),
    [
        ("100.00", {}, {"value": 100.99}, "reproduced"),
        ("100.00", {}, {"value": 101.01}, "differs"),
        ("0.0005", {}, {"value": 0.0006}, "reproduced"),
        ("0.00050", {}, {"value": 0.0006}, "differs"),
        ("200", {"kind": "count"}, {"value": 201}, "differs"),
        ("200", {"kind": "count"}, {"value": 200}, "reproduced"),
        ("1.0E-8", {"kind": "p_value"}, {"value": 1.4e-8}, "reproduced"),
        ("1.0E-8", {"kind": "p_value"}, {"value": 0.6e-8}, "differs"),
        ("67.0", SIMULATION, {"value": 71, "standard_error": 2.5}, "reproduced"),
        ("67.0", SIMULATION, {"value": 67.5, "standard_error": 0.1}, "differs"),
        ("96", STAND_IN, {"value": 90, "low": 80, "high": 97}, "replicated"),
        ("96", STAND_IN, {"value": 75, "low": 19, "high": 99}, "not testable"),
        ("0.22", STAND_IN, {"value": 0.32, "low": 0.26, "high": 0.39, "holds": True}, "differs"),
        ("0.22", STAND_IN, {"value": 0.22, "holds": True}, "not testable"),
        (
            "none",
            STAND_IN | {"kind": "statement", "null_result": True},
            {"holds": True},
            "not testable",
        ),
        (
            "none",
            STAND_IN | {"kind": "statement", "null_result": True},
            {"holds": False},
            "differs",
        ),
        ("yes", STAND_IN | {"kind": "statement"}, {"undecided": "too few"}, "not testable"),
        ("96", STAND_IN, {"value": 76, "low": 55, "high": 91}, "differs"),
        ("yes", STAND_IN | {"kind": "statement"}, {"holds": True}, "replicated"),
        ("yes", {"kind": "statement"}, {"holds": False}, "differs"),
        ("SDNN", {"kind": "name"}, {"detail": "SDANN"}, "differs"),
        ("SDNN", {"kind": "name"}, {"detail": "SDNN"}, "reproduced"),
        ("1", {"reason": "private"}, {"value": 1}, "not testable"),
        ("1", {}, {}, "not testable"),
    ],
)
def test_the_rule(published, fields, found, verdict):
    claim = Claim("id", "text", published, "Table I", **fields)
    given, reason = judge(claim, Finding("id", **found), CONFIG.tolerance)
    assert given == verdict
    assert reason


@pytest.mark.parametrize("path", sorted((ROOT / "workflow/claims").iterdir()), ids=lambda p: p.stem)
def test_claim_files_are_well_formed(path):
    paper = read_paper(path, control="gudb")
    assert len({claim.id for claim in paper.claims}) == len(paper.claims)
    assert paper.published_values()
    assert any(claim.main for claim in paper.claims)
    datasets = set(read_catalogue())
    for claim in paper.claims:
        assert set(claim.datasets) <= datasets
        assert claim.basis in ("paper", "simulation", "stand-in")
        assert claim.reason or (ROOT / "results" / paper.study / f"{claim.table}.csv").is_file()


def test_no_committed_claim_lacks_its_finding():
    assert "do not give it" not in (ROOT / "results/claims.csv").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("claims", "said"),
    [
        ("{id: a, main: true}", "must name the Abstract"),
        ("{id: a}, {id: a}", "one result is one claim"),
        ("{id: a}, {id: b, restates: a, main: true, place: Abstract}", "not be main"),
        ("{id: a, basis: stand-in}", "needs `asks`"),
    ],
)
def test_a_ledger_that_breaks_a_rule_is_refused(tmp_path, claims, said):
    group = f"{{place: Results, claim: c, published: 1, claims: [{claims}]}}"
    (tmp_path / "a.yaml").write_text(f"{{title: t, citation: c, thesis: t, groups: [{group}]}}")
    with pytest.raises(TachogramError, match=said):
        read_paper(tmp_path / "a.yaml")


def test_matched_claims_count_apart_and_restated_ones_not_at_all():
    claims = pd.DataFrame(
        {
            "verdict": ["reproduced"] * 3 + ["differs"],
            "matched": [False, True, False, True],
            "restates": ["", "", "a", ""],
        }
    )
    assert {name: n for name, n in tally(claims).items() if n} == {
        "reproduced": 1,
        "matched": 1,
        "differs": 1,
    }
