"""The jobs that judge each study's claims and sum them up."""

from pathlib import Path

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.ledger import read_paper
from tachogram.claims.verdicts import VERDICTS, judge_paper
from tachogram.datasets.states import DatasetState, dataset_states, notices
from tachogram.settings.run import Tolerance


def judge_studies(
    papers: list[Path],
    findings: list[pd.DataFrame],
    measurements: list[Path],
    tolerance: Tolerance,
    roles: dict[str, dict[str, str]],
) -> Outputs:
    """results/claims.csv, and the lines that end a run. `roles` has the studies' stand-ins."""
    states = dataset_states(measurements)
    judged = [
        judge_paper(read_paper(path, **roles.get(path.stem, {})), found, states, tolerance)
        for path, found in zip(papers, findings, strict=True)
    ]
    claims = pd.concat(judged, ignore_index=True)
    return {"claims": claims, "summary": summary(claims, states)}


def tally(claims: pd.DataFrame) -> dict[str, int]:
    """How many claims got each verdict."""
    return {verdict: int((claims["verdict"] == verdict).sum()) for verdict in VERDICTS}


def summary(claims: pd.DataFrame, states: dict[str, DatasetState]) -> str:
    """A small table of verdicts for the terminal."""
    lines = [f"{'':16}{'main claims':>13}" + "".join(f"{verdict:>14}" for verdict in VERDICTS)]
    for study, rows in claims.groupby("study", sort=False):
        main = rows[rows["main"]]
        holding = f"{main['verdict'].isin(VERDICTS[:2]).sum()} of {len(main)} hold"
        lines.append(f"{study:16}{holding:>13}" + "".join(f"{n:>14}" for n in tally(rows).values()))
    where = "Read results/report.html. Every verdict is in results/claims.csv."
    return "\n".join([*lines, *notices(states), where]) + "\n"
