"""The job that fetches one dataset."""

from tachogram.arrays import Outputs
from tachogram.datasets.catalogue import Dataset
from tachogram.datasets.fetch import fetch, mirror_in_use
from tachogram.errors import TachogramError
from tachogram.settings.run import Download


def fetch_dataset(dataset: Dataset, policy: Download) -> Outputs:
    """Fetch a dataset. The run stops if the way is blocked, or if a required one is not there."""
    manifest = fetch(dataset, mirror_in_use(), policy)
    if manifest.status == "blocked":
        raise TachogramError(f"The records cannot be fetched, as {manifest.reason}.")
    if manifest.status == "absent" and dataset.required:
        raise TachogramError(
            f"{dataset.name} could not be fetched into resources/{dataset.folder}: "
            f"{manifest.reason}. Run again to fetch what is still missing, or point "
            "TACHOGRAM_MIRROR at a whole copy whose SHA256SUMS.txt lists its files."
        )
    return {"manifest": manifest}
