"""The check that committed results are current can itself fail."""

import runpy

import pytest
from support.workflow import ROOT

COMPARE = runpy.run_path(str(ROOT / ".ci/compare.py"))


@pytest.mark.parametrize(
    ("fresh", "stale"),
    [
        ("SDNN,138.939,52,1.63283e-14\n", 0),
        ("SDNN,139.5,52,1.63283e-14\n", 1),
        ("SDNN,138.938,53,1.63283e-14\n", 1),
        ("SDNN,138.938,52,2.63283e-14\n", 1),
        ("SDANN,138.938,52,1.63283e-14\n", 1),
        ("SDNN,138.938,52,1.63283e-14\nSDSD,1\n", 1),
        (None, 1),
    ],
)
def test_only_rounding_passes(tmp_path, fresh, stale):
    for side, text in (("old", "SDNN,138.938,52,1.63283e-14\n"), ("new", fresh)):
        (tmp_path / side / "results").mkdir(parents=True)
        if text:
            (tmp_path / side / "results/a.csv").write_text(text)
    assert COMPARE["main"](tmp_path / "old", tmp_path / "new", ["results"]) == stale
