"""What was fetched of a dataset."""

from pathlib import Path
from typing import Literal

import msgspec
from msgspec import Struct

from tachogram.atomic import write_json
from tachogram.errors import TachogramError

CACHE = Path("resources")


class Manifest(Struct, frozen=True):
    """The outcome of fetching a dataset.

    `unreachable` means that no server answered, `blocked` that a certificate or a proxy stood in
    the way, and `absent` that a server answered but did not give the files. `origin` identifies
    the mirror and its state, and is empty for upstream.
    """

    name: str
    folder: str
    status: Literal["fetched", "unreachable", "blocked", "absent"]
    origin: str = ""
    reason: str = ""
    hashes: dict[str, str] = {}
    sources: dict[str, str] = {}

    @classmethod
    def read(cls, path: Path) -> "Manifest":
        """Load a manifest that `write` saved."""
        return msgspec.json.decode(path.read_bytes(), type=cls)

    def write(self, path: Path) -> None:
        """Save as JSON."""
        write_json(path, self)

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
                f"{self.name} could not be downloaded ({self.reason}). Connect to the network, or "
                "set TACHOGRAM_MIRROR to a copy that has it."
            )
        return self.paths(*suffixes)
