"""The tutorials' commands run, and give the values that their text states."""

import re
import runpy

import pandas as pd
import pytest
from support.mirrors import closed_port
from support.workflow import ROOT

pytestmark = pytest.mark.slow

TUTORIALS = runpy.run_path(str(ROOT / "docs/pictures/tutorials.py"))
AUDIT, PHASES = "tutorial-audit.md", "tutorial-phases.md"


def cells(output, number=float):
    parts = re.split(r"[,\n]", output)
    return [number(part) if re.fullmatch(r"\d[\d.e-]*", part) else part for part in parts]


def about(number):
    """The last printed digit can depend on the processor."""
    return pytest.approx(float(number), rel=1e-4)


def follow(tutorial, folder, without=None):
    """Run the steps, check each output that the page shows, and return the page's text."""
    steps = TUTORIALS["read_steps"](tutorial)
    steps = [step for step in steps if not without or without not in step.commands]
    assert sum(bool(step.shown_output) for step in steps) >= 2
    for step, output in zip(steps, TUTORIALS["run_steps"](steps, folder), strict=True):
        if step.shown_output:
            assert cells(output) == cells(step.shown_output, about)
    return " ".join((ROOT / "docs" / tutorial).read_text(encoding="utf-8").split())


@pytest.mark.parametrize("source", ["archive", "records"])
def test_auditing_one_claim(source, tmp_path, monkeypatch, records):
    if source == "records":
        monkeypatch.setenv("TACHOGRAM_MIRROR", str(records("nsr2db").parent))
        text = follow(AUDIT, tmp_path)
    else:
        monkeypatch.setenv("TACHOGRAM_MIRROR", closed_port())
        text = follow(AUDIT, tmp_path, without="resources/")

    def lf_rows(name):
        return pd.read_csv(tmp_path / f"results/long_term_hrv/{name}.csv").query("measure == 'LF'")

    table, influence = lf_rows("table_2").iloc[0], lf_rows("audit_influence").iloc[0]
    assert f"(p = {table['p_value']:.3f})" in text
    assert round(table["normal_mean"] / table["chf_mean"]) == 6
    assert 2.7 < table["normal_sd"] / table["normal_mean"] < 3
    assert f"`{influence['record']}` has an LF power of {influence['value']:,.0f} ms²" in text
    assert f"of {influence['longest_nn_ms'] / 1000:.1f} s" in text
    assert influence["p_without"] < 0.001
    limited = lf_rows("audit_variants").set_index("variant").loc["limits"]
    assert limited["p_value"] < 0.001
    assert (limited["normal_n"], limited["chf_n"]) == (table["normal_n"], table["chf_n"])


def test_the_audited_claim_has_the_verdict_that_the_tutorial_states():
    claims = pd.read_csv(ROOT / "results/claims.csv", index_col="id")
    claim = claims.loc["long_term_hrv.table_2.lf.p_value"]
    assert float(claim["published"]) == 0.167
    assert (claim["verdict"], claim["matched"]) == ("reproduced", True)


def test_a_study_with_phases(tmp_path):
    text = follow(PHASES, tmp_path)
    results = tmp_path / "my_study/results/cohorts"
    table = pd.read_csv(results / "main_table.csv").query("contrast == 'stress vs rest'")
    effects = table.set_index("index")[["estimate", "low", "high"]]
    assert list(effects.index) == ["mean_hr_bpm", "rmssd_ms"]
    rate, ratio = effects.to_numpy()
    assert (
        "{:.1f} bpm higher under stress than at rest (95 % CI {:.1f} to {:.1f})".format(*rate)
        in text
    )
    assert "(ratio {:.3f}, 95 % CI {:.3f} to {:.3f})".format(*ratio) in text
    assert f"RMSSD is {100 * (1 - ratio[0]):.0f} % lower" in text
    included = pd.read_csv(results / "epoch_medians.csv").query("not excluded")
    assert f"All {len(included)} records ({included['subject'].nunique()} subjects" in text
    for name in ("report.html", "main_table.docx", "main_table.tex", "methods.txt"):
        assert name in text
        assert (results / name).exists()
    assert (tmp_path / "my_study/p01.report.html").exists()
