"""Read what the papers printed, from workflow/claims/."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import yaml

NUMERIC_KINDS = ("value", "count", "p_value")


@dataclass(frozen=True)
class Claim:
    """One published result. `published` is text, which keeps the digits that were printed.

    `kind` is a `value`, `count`, `p_value`, `name` or `statement`. `basis` says what it can
    be tested on: the `paper`'s data, a `simulation`, or a `stand-in`.
    A claim with a `reason` is not testable. `finding` is the id of the result that bears on it.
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
    finding: str = ""
    cell: tuple[str, ...] = ()  # In a printed table: the table, the row's label and the column's.


@dataclass(frozen=True)
class Paper:
    """A paper and its claims."""

    study: str
    title: str
    citation: str
    thesis: str
    claims: list[Claim]

    def published_values(self) -> dict[str, float]:
        """The printed numbers, by the id of the finding that each compares with."""
        return {c.finding: float(c.published) for c in self.claims if c.kind in NUMERIC_KINDS}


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
            fields = {"finding": entry["id"]} | group | entry
            fields |= {"main": fields.get("main") == "true"}
            datasets = tuple(aliases.get(name, name) for name in fields.get("datasets", ()))
            claims.append(Claim(**fields | {"datasets": datasets}))
    return Paper(study=path.stem, claims=claims, **content)


def _grid_entries(grid: Any) -> Iterator[dict[str, Any]]:
    """A printed table: each row is a label and then one value for each column."""
    for row, (label, *values) in grid["rows"].items() if grid else ():
        for (column, fields), value in zip(grid["columns"].items(), values, strict=True):
            fields = fields if isinstance(fields, dict) else {"claim": fields}
            yield fields | {
                "id": f"{grid['id']}.{row}.{column}",
                "claim": f"{label}: {fields['claim']}",
                "published": value,
                "cell": (grid["id"], label, fields["claim"]),
            }
