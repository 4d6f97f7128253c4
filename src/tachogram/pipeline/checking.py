"""The job that checks each paper's printed numbers against one another."""

from pathlib import Path

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.ledger import read_paper
from tachogram.studies.registry import part_of


def check_papers(papers: list[Path]) -> Outputs:
    """results/consistency.csv."""
    rows = [
        (paper.study, *check)
        for paper in map(read_paper, papers)
        for check in part_of(paper.study, "consistency").check(paper.published_values())
    ]
    return {"consistency": pd.DataFrame(rows, columns=["study", "check", "arithmetic", "agrees"])}
