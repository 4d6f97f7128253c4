"""Read what the papers printed, from workflow/claims/."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import yaml

from tachogram.errors import TachogramError

NUMERIC_KINDS = ("value", "count", "p_value")
STATISTICS = ("mean", "sd", "percent", "adjusted_r2", "estimate")
FLAGS = ("main", "null_result", "design", "undescribed")


@dataclass(frozen=True)
class Claim:
    """One published result. `published` is text, which keeps the digits that were printed.

    `kind` is a `value`, `count`, `p_value`, `name` or `statement`. `basis` says what it can be
    tested on: the `paper`'s data, the paper's `simulation`, or a `stand-in`, for which `asks` says
    why that asks the paper's question. A claim with a `reason` is not testable. `matched` names a
    reading that was chosen to give this number, or a number that the claim `rests_on`. `restates`
    names the claim that has the same result, and `null_result` marks a finding of no difference.

    A row that only describes the `design` is no claim, and is not counted. An `undescribed` one
    comes from a method that the paper leaves out. A number's `statistic`, its `subjects` and the
    claim that has its `spread` give the paper's own 95 % interval.
    """

    id: str
    claim: str
    published: str
    place: str
    kind: str = "value"
    basis: str = "paper"
    datasets: tuple[str, ...] = ()
    table: str = ""
    main: bool = False
    reason: str = ""
    asks: str = ""
    matched: str = ""
    restates: str = ""
    null_result: bool = False
    rests_on: str = ""
    design: bool = False
    undescribed: bool = False
    statistic: str = ""
    subjects: int = 0
    spread: str = ""
    spread_value: float = 0
    data: str = ""  # What a stand-in is, where it is no dataset.
    cell: tuple[str, ...] = ()  # In a printed table: the table, the row's label and the column's.


@dataclass(frozen=True)
class Paper:
    """A paper and its claims."""

    study: str
    title: str
    authors: str
    citation: str
    thesis: str
    claims: list[Claim]

    def published_values(self) -> dict[str, float]:
        """The printed numbers, by the ids of their claims."""
        return {c.id: float(c.published) for c in self.claims if c.kind in NUMERIC_KINDS}


def read_paper(path: Path, **aliases: str) -> Paper:
    """Load a claims file. Its groups pass their fields down to their claims and grids.

    `aliases` name the datasets that the configuration chooses, such as the healthy `control`.
    """
    # The base loader leaves every scalar as text: 12.40 keeps its last digit.
    content = yaml.load(path.read_bytes(), getattr(yaml, "CBaseLoader", yaml.BaseLoader))
    claims = []
    for group in content.pop("groups"):
        entries = [*group.pop("claims", []), *_grid_entries(group.pop("grid", None))]
        for entry in entries:
            fields = group | entry
            fields |= {flag: fields.get(flag) == "true" for flag in FLAGS}
            fields["subjects"] = int(fields.get("subjects", 0))
            datasets = tuple(aliases.get(name, name) for name in fields.get("datasets", ()))
            claims.append(Claim(**fields | {"datasets": datasets}))
    if breaches := list(_breaches(claims)):
        raise TachogramError("\n  ".join([f"{path} breaks the rules of judging:", *breaches]))
    by_id = {claim.id: claim for claim in claims}
    return Paper(study=path.stem, claims=[_completed(c, by_id) for c in claims], **content)


def _completed(claim: Claim, by_id: dict[str, Claim]) -> Claim:
    """The claim with what follows from the others: a matched reading, and its printed spread."""
    if claim.rests_on and not claim.matched:
        claim = replace(claim, matched=_completed(by_id[claim.rests_on], by_id).matched)
    if claim.spread:
        claim = replace(claim, spread_value=float(by_id[claim.spread].published))
    return claim


def _breaches(claims: list[Claim]) -> Iterator[str]:
    """Where a ledger departs from the rules in docs/methods.md."""
    counts = Counter(claim.id for claim in claims)
    for claim in claims:
        if counts[claim.id] > 1:
            yield f"{claim.id} stands twice, and one result is one claim."
        if claim.main and not re.search("Abstract|Conclusion", claim.place):
            yield f"{claim.id} is main, so its place must name the Abstract or the Conclusions."
        if claim.restates and (claim.main or claim.restates not in counts):
            yield f"{claim.id} restates a result, so it must name that one's claim and not be main."
        if claim.basis == "stand-in" and not (claim.asks or claim.reason):
            yield f"{claim.id} needs `asks`, on why its stand-in can decide it, or else a `reason`."
        on_own_records = claim.basis == "paper" and not claim.reason
        if claim.main and on_own_records and not (claim.matched or claim.rests_on):
            yield f"{claim.id} is main, so it must name the number that it `rests_on`."
        if claim.main and claim.undescribed:
            yield f"{claim.id} is main, so it must be able to differ, and cannot be `undescribed`."
        for other in (claim.rests_on, claim.spread):
            if other and (other not in counts or other == claim.id):
                yield f"{claim.id} names {other}, which is no other claim of this paper."
        if claim.statistic and claim.statistic not in STATISTICS:
            yield f"{claim.id} has a statistic that is none of {', '.join(STATISTICS)}."


def _grid_entries(grid: Any) -> Iterator[dict[str, Any]]:
    """A printed table: each row is a label and then one value for each column."""
    for row, (label, *values) in grid["rows"].items() if grid else ():
        for (column, fields), value in zip(grid["columns"].items(), values, strict=True):
            fields = fields if isinstance(fields, dict) else {"claim": fields}
            matched = {"matched": grid["matched"][row]} if row in grid.get("matched", {}) else {}
            if "spread" in fields:
                fields = fields | {"spread": f"{grid['id']}.{row}.{fields['spread']}"}
            yield (
                matched
                | fields
                | {
                    "id": f"{grid['id']}.{row}.{column}",
                    "claim": f"{label}: {fields['claim']}",
                    "published": value,
                    "cell": (grid["id"], label, fields["claim"]),
                }
            )
