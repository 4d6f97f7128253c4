"""The jobs that judge each study's claims and sum them up."""

from pathlib import Path

import pandas as pd

from tachogram.arrays import Outputs
from tachogram.claims.ledger import read_paper
from tachogram.claims.names import REPLICATED, REPRODUCED, VERDICTS
from tachogram.claims.verdicts import judge_paper
from tachogram.datasets.states import DatasetState, dataset_states, dataset_warnings
from tachogram.settings.run import Tolerance

MATCHED = "matched"
OUTCOMES = (REPRODUCED, MATCHED, *VERDICTS[1:])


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


def outcomes(claims: pd.DataFrame) -> pd.Series:
    """The verdicts, but `matched` for an agreement that a reading was chosen to give."""
    agrees = claims["verdict"].isin([REPRODUCED, REPLICATED])
    return claims["verdict"].mask(claims["matched"] & agrees, MATCHED)


def tally(claims: pd.DataFrame) -> dict[str, int]:
    """How many of the counted claims had each outcome."""
    counted = outcomes(claims[claims["counted"]])
    return {outcome: int((counted == outcome).sum()) for outcome in OUTCOMES}


def summary(claims: pd.DataFrame, states: dict[str, DatasetState]) -> str:
    """A small table of verdicts for the terminal."""
    lines = [f"{'Main claims':16}" + "".join(f"{outcome:>14}" for outcome in OUTCOMES)]
    for study, rows in claims[claims["main"]].groupby("study", sort=False):
        lines.append(f"{study:16}" + "".join(f"{n:>14}" for n in tally(rows).values()))
    lines.append("Matched: we get the paper's result, but chose an unstated step to obtain it.")
    where = "Read results/report.html. Every verdict is in results/claims.csv."
    return "\n".join([*lines, *dataset_warnings(states), where]) + "\n"
