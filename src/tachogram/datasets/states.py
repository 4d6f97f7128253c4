"""How each dataset behind a measurement was had, and what a reader must be told of that."""

from collections.abc import Iterable
from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from tachogram.settings.kinds import Plain

DESCRIPTION = "measurement.json"


class DatasetState(Struct, frozen=True, omit_defaults=True):
    """Whether a dataset's records were read, archived or missing, and their hashes."""

    state: Literal["read", "archived", "missing"] = "archived"
    reason: str = ""
    hashes: dict[str, str] = {}
    sources: list[str] = []
    archived_hashes: dict[str, str] = {}

    def changed_files(self) -> list[str]:
        """The files that were added, removed or changed since the archive was written."""
        now, then = self.hashes, self.archived_hashes
        return (
            sorted(name for name in now | then if now.get(name) != then.get(name)) if then else []
        )


class Description(Struct, frozen=True):
    """What a folder of measurements was made with, and from."""

    settings: Plain
    datasets: dict[str, DatasetState]


def read_description(folder: Path) -> Description:
    """The description in a folder of measurements."""
    return msgspec.json.decode((folder / DESCRIPTION).read_bytes(), type=Description)


def dataset_states(folders: Iterable[Path]) -> dict[str, DatasetState]:
    """How each dataset was had, over those of these measurements that exist."""
    found = (read_description(folder) for folder in folders if (folder / DESCRIPTION).is_file())
    return {name: state for one in found for name, state in one.datasets.items()}


def notices(states: dict[str, DatasetState]) -> list[str]:
    """What a reader must know about records that this run did not read, or found changed."""
    lines = []
    if archived := {name: one for name, one in states.items() if one.state == "archived"}:
        cause = next(iter(archived.values())).reason.rpartition(": ")[2]
        lines.append(
            f"The records were NOT re-read: {', '.join(archived)} could not be reached ({cause}). "
            "Their statistics were rebuilt from workflow/archive/, and the simulations were run "
            "afresh."
        )
    for name, one in states.items():
        if one.state == "missing":
            lines.append(f"{name} could not be had, so its claims are untested: {one.reason}.")
        elif changed := one.changed_files():
            lines.append(
                f"{name}: {len(changed)} of its files differ from those behind the committed "
                f"results, such as {changed[0]}."
            )
    return lines
