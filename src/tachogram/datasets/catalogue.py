"""The datasets that the workflow knows."""

import re

from msgspec import Struct

from tachogram.bundle import WORKFLOW
from tachogram.settings.loading import read_yaml
from tachogram.settings.run import AddedDataset


class Dataset(Struct, frozen=True):
    """One entry of workflow/datasets.yaml."""

    name: str
    folder: str
    sources: list[str]
    title: str = ""
    licence: str = ""
    citation: str = ""
    required: bool = False
    pattern: str = ""
    members: str = ""
    records: str = ""  # The files whose WFDB headers may name further ones.
    pinned: dict[str, str] = {}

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


def read_catalogue() -> dict[str, Dataset]:
    """The datasets of workflow/datasets.yaml, by name."""
    entries = read_yaml(WORKFLOW / "datasets.yaml")["datasets"]
    return {name: Dataset(name=name, **entry) for name, entry in entries.items()}


def sheet_datasets(
    added: dict[str, AddedDataset], catalogue: dict[str, Dataset]
) -> dict[str, Dataset]:
    """The databases that a sheet may name, with the sources of each and no file chosen yet."""
    physionet = catalogue["nsr2db"].sources
    # Records inside an archive come only with all of it.
    known = {
        d.folder.partition("/")[0]: Dataset(
            "", d.folder, physionet, pattern=d.pattern if d.members else "", members=d.members
        )
        for d in catalogue.values()
        if not d.pinned
    }
    return known | {
        name: Dataset("", f"{name}/{one.version}", list(one.sources) or physionet)
        for name, one in added.items()
    }
