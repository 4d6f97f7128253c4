"""Which of a sheet's records play the roles of a paper."""

from collections.abc import Iterator

from tachogram.cohorts.sheet.samples import Sample
from tachogram.errors import TachogramError

EVERYONE = "all"


def cast(
    paper: str, roles: dict[str, str | int], samples: list[Sample]
) -> tuple[dict[str, str], list[dict[str, str]]]:
    """Each role's name, and a row for each role of each record. With no roles, all records play."""
    names = {role: str(name) for role, name in roles.items()}
    members = [
        {key: sample.labels[key] for key in ("record", "subject", "visit")} | {"role": role}
        for sample in samples
        for role in [
            r for r, name in names.items() if _folded(name) in map(_folded, _names_of(sample))
        ]
        or ([] if names else [EVERYONE])
    ]
    for role in set(names) - {member["role"] for member in members}:
        known = list(dict.fromkeys(name for sample in samples for name in _names_of(sample)))
        raise TachogramError(
            f"cohort.papers.{paper}.{role} is {names[role]!r}, which is not a group or condition "
            f"of the sheet. Choose among: {', '.join(known[:40])}."
        )
    return names, members


def _names_of(sample: Sample) -> Iterator[str]:
    group, condition = sample.labels["group"], sample.labels["condition"]
    yield from (group, condition, f"{group}/{condition}") if condition else (group,)


def _folded(name: str) -> str:
    return name.strip().casefold()
