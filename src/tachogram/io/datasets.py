"""The catalogue of public datasets, and the manifest of what was fetched of each."""

import json
import re
from dataclasses import asdict, dataclass, field
from pathlib import Path
from typing import Literal

from tachogram.errors import TachogramError
from tachogram.io.atomic import write_text

CACHE = Path("resources")


@dataclass(frozen=True)
class Dataset:
    """One entry of workflow/datasets.yaml."""

    name: str
    folder: str
    sources: list[str]
    title: str = ""
    licence: str = ""
    citation: str = ""
    required: bool = False
    pattern: str = ""
    pinned: dict[str, str] = field(default_factory=dict)

    def addresses(self, mirror: str) -> list[str]:
        """Where to look, in order. A mirror, when there is one, is the only place."""
        if mirror:
            return [f"{mirror.rstrip('/')}/{self.folder}"]
        return [source.format(folder=self.folder).rstrip("/") for source in self.sources]

    def wanted(self, listed: dict[str, str]) -> dict[str, str]:
        """The part of a checksum list that is needed, and that stays inside the cache."""
        return {
            name: digest
            for name, digest in sorted(listed.items())
            if re.fullmatch(self.pattern, name) and not {"", ".."} & set(re.split(r"[/\\]", name))
        }


@dataclass(frozen=True)
class Manifest:
    """The outcome of fetching a dataset.

    `unreachable` means that no server answered, and `absent` that one did but the files could not
    be had from it. `origin` identifies the mirror and its state, and is empty for upstream.
    """

    name: str
    folder: str
    status: Literal["fetched", "unreachable", "absent"]
    origin: str = ""
    reason: str = ""
    hashes: dict[str, str] = field(default_factory=dict)
    sources: dict[str, str] = field(default_factory=dict)

    @classmethod
    def read(cls, path: Path) -> "Manifest":
        """Load a manifest that `write` saved."""
        return cls(**json.loads(path.read_text(encoding="utf-8")))

    def write(self, path: Path) -> None:
        """Save as JSON."""
        write_text(path, json.dumps(asdict(self), indent=1) + "\n")

    def path(self, name: str) -> Path:
        """Where a fetched file lies."""
        return CACHE / self.folder / name

    def paths(self, *suffixes: str) -> list[Path]:
        """The fetched files whose names end so, in order."""
        return [self.path(name) for name in sorted(self.hashes) if name.endswith(suffixes or "")]

    def required_paths(self, *suffixes: str) -> list[Path]:
        """The same, for a job that cannot do without the dataset."""
        if self.status != "fetched":
            raise TachogramError(
                f"{self.name} could not be had ({self.reason}). Connect to the network, or set "
                "TACHOGRAM_MIRROR to a copy that has it."
            )
        return self.paths(*suffixes)
