"""What release 313e1f1 offered."""

import pandas as pd
import yaml

from support.workflow import ROOT

RELEASE = ROOT / "tests/release"
PROMISES = yaml.safe_load((RELEASE / "promises.yaml").read_text(encoding="utf-8"))


def assert_columns_kept(folder, names):
    assert names
    for name in names:
        lost = set(PROMISES["tables"][name]) - set(pd.read_csv(folder / "results" / name, nrows=0))
        assert not lost, f"{name} has lost {lost}"
