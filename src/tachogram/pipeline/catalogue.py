"""The datasets that the workflow knows."""

from tachogram.io.datasets import Dataset
from tachogram.pipeline.bundle import WORKFLOW
from tachogram.pipeline.config import read_yaml


def read_catalogue() -> dict[str, Dataset]:
    """The datasets of workflow/datasets.yaml, by name."""
    entries = read_yaml(WORKFLOW / "datasets.yaml")["datasets"]
    return {name: Dataset(name=name, **entry) for name, entry in entries.items()}
