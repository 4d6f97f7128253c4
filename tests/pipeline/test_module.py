"""The workflow as a module of someone else's."""

import shutil

import pandas as pd
import pytest
from support.mirrors import closed_port
from support.workflow import ROOT, snakemake

pytestmark = pytest.mark.slow

SNAKEFILE = """
module hrv:
    snakefile: {path!r}
    config: {config}

use rule * from hrv as hrv_*

rule mine:
    input: {wanted!r}
    output: "copy.csv"
    shell: "cp {{input}} {{output}}"
"""


@pytest.mark.parametrize(
    ("config", "wanted", "rows"),
    [
        ({"samples": "examples/samples.csv"}, "results/cohorts/indices.csv", 24),
        (
            {"long_term_hrv": {"statistics": {"max_rejected_pct": 100}}},
            "results/long_term_hrv/exclusions.csv",
            0,
        ),
    ],
)
def test_another_workflow_can_use_the_rules(tmp_path, config, wanted, rows):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / "config.yaml").write_text("a_setting_of_the_outer_workflow: 1")
    text = SNAKEFILE.format(path=str(ROOT / "workflow/Snakefile"), config=config, wanted=wanted)
    (tmp_path / "Snakefile").write_text(text)
    snakemake(tmp_path, "mine", "--snakefile", "Snakefile", mirror=closed_port())
    assert len(pd.read_csv(tmp_path / "copy.csv")) == rows
