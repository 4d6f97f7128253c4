"""The job that fetches one dataset."""

import logging
from dataclasses import asdict

from tachogram.arrays import Settings
from tachogram.errors import TachogramError
from tachogram.io.datasets import Dataset
from tachogram.io.download import Policy
from tachogram.io.fetch import fetch, mirror_in_use

log = logging.getLogger(__name__)


def fetch_dataset(entry: Settings, config: Settings) -> Settings:
    """Fetch a dataset. A server that answers, but cannot give a required one, stops the run."""
    dataset = Dataset(**entry)
    manifest = fetch(dataset, mirror_in_use(), Policy(**config["download"]))
    if manifest.status == "absent" and dataset.required:
        raise TachogramError(
            f"{dataset.name} could not be fetched into resources/{dataset.folder}: "
            f"{manifest.reason}. Run again to fetch what is still missing, or point "
            "TACHOGRAM_MIRROR at a whole copy whose SHA256SUMS.txt lists its files."
        )
    if manifest.status != "fetched":
        log.warning("%s is not available: %s", dataset.name, manifest.reason)
    return {"manifest": asdict(manifest)}
