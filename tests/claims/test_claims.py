import pytest
from support.settings import CONFIG
from support.workflow import ROOT

from tachogram.claims.findings import Finding, as_table, by_limit
from tachogram.claims.judging import tally
from tachogram.claims.ledger import Claim, read_paper
from tachogram.claims.precision import printed_interval
from tachogram.claims.verdicts import judge, judge_paper
from tachogram.datasets.catalogue import read_catalogue
from tachogram.errors import TachogramError

STAND_IN, SIMULATION = {"basis": "stand-in"}, {"basis": "simulation"}
EFFORT = STAND_IN | {"statistic": "mean", "subjects": 8, "spread_value": 0.13}
SPECIFICITY = STAND_IN | {"statistic": "percent", "subjects": 25}
SHARE = {"value": 0.436, "low": 0.421, "high": 0.451, "subjects": 29}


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
        ("0.81", EFFORT, {"value": 0.832, "low": 0.813, "high": 0.852}, "replicated"),
        ("0.81", EFFORT, {"value": 0.6, "low": 0.58, "high": 0.62}, "differs"),
        ("96", SPECIFICITY, {"value": 86.4, "low": 65.1, "high": 97.1}, "inconclusive"),
        ("96", SPECIFICITY, {"value": 50, "low": 28, "high": 72}, "differs"),
        ("0.22", STAND_IN, {"value": 0.32, "low": 0.26, "high": 0.39, "holds": True}, "differs"),
        ("0.40", STAND_IN | {"subjects": 29}, SHARE, "differs"),
        ("0.40", STAND_IN | {"subjects": 2}, SHARE, "inconclusive"),
        ("0.22", STAND_IN, {"value": 0.22, "holds": True}, "not testable"),
        ("9", {"undescribed": True}, {"value": 20}, "inconclusive"),
        ("9", {"undescribed": True}, {"value": 9}, "reproduced"),
        (
            "none",
            STAND_IN | {"kind": "statement", "null_result": True},
            {"holds": True},
            "inconclusive",
        ),
        (
            "none",
            STAND_IN | {"kind": "statement", "null_result": True},
            {"holds": False},
            "differs",
        ),
        ("yes", STAND_IN | {"kind": "statement"}, {"undecided": "too few"}, "inconclusive"),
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
        ("{id: a, main: true, place: Abstract}", "rests_on"),
        ("{id: a, rests_on: b}", "names b"),
        ("{id: a, main: true, place: Abstract, matched: m, undescribed: true}", "able to differ"),
    ],
)
def test_a_ledger_that_breaks_a_rule_is_refused(tmp_path, claims, said):
    with pytest.raises(TachogramError, match=said):
        ledger(tmp_path, claims)


def ledger(folder, claims):
    group = f"{{place: Results, claim: c, published: 1, claims: [{claims}]}}"
    text = f"{{title: t, authors: a, citation: c, thesis: t, groups: [{group}]}}"
    (folder / "a.yaml").write_text(text)
    return read_paper(folder / "a.yaml")


def test_what_rests_on_a_matched_number_counts_apart_and_what_is_no_claim_not_at_all(tmp_path):
    paper = ledger(
        tmp_path,
        "{id: a}, {id: b, matched: why}, {id: c, rests_on: b}, {id: d, rests_on: c}, "
        "{id: e, rests_on: a}, {id: f, restates: a}, {id: g, design: true}, "
        "{id: h, rests_on: b, published: 5}",
    )
    findings = as_table([Finding(claim.id, 1) for claim in paper.claims])
    claims = judge_paper(paper, findings, {}, CONFIG.tolerance)
    assert len(claims) == 8
    counts = {name: count for name, count in tally(claims).items() if count}
    assert counts == {"reproduced": 2, "matched": 3, "differs": 1}


def test_a_predictive_value_shares_the_verdict_on_its_counts(tmp_path):
    stand_in = "basis: stand-in, asks: why, published: 96"
    paper = ledger(tmp_path, f"{{id: a, {stand_in}}}, {{id: b, restates: a, {stand_in}}}")
    findings = as_table([Finding("a", 86, low=65, high=97), Finding("b", 96, low=94, high=98)])
    assert set(judge_paper(paper, findings, {}, CONFIG.tolerance)["verdict"]) == {"inconclusive"}


@pytest.mark.parametrize(
    ("printed", "expected"),
    [
        (("mean", 0.81, 8, 0.13), (0.701, 0.919)),
        (("percent", 96, 25, 0), (79.65, 99.90)),
        (("sd", 10, 20, 0), (7.605, 14.606)),
        (("estimate", 0.31, 0, 0.022), (0.267, 0.353)),
        (("adjusted_r2", 0.7352, 70, 0), (0.607, 0.828)),
    ],
)
def test_a_papers_own_interval(printed, expected):
    assert printed_interval(*printed) == pytest.approx(expected, rel=2e-3)


def test_a_limit_is_decided_only_by_an_interval_on_one_side():
    found = [by_limit("a", low, high, 5, "").holds for low, high in ((1, 4), (4, 6), (6, 9))]
    assert found == [True, None, False]


def test_sdnns_conclusions_are_matched():
    paper = read_paper(ROOT / "workflow/claims/long_term_hrv.yaml")
    assert [bool(claim.matched) for claim in paper.claims if claim.main] == [True] * 4
