"""A folder of per-record tables and figures, one subfolder for each dataset."""

from pathlib import Path

import pandas as pd

from tachogram.datasets.states import read_description


def read_table(path: Path) -> pd.DataFrame:
    """A table that a job wrote. Names and printed numbers stay text."""
    text = dict.fromkeys(("record", "published", "obtained", "detail", "undecided"), str)
    return pd.read_csv(path, dtype=text, keep_default_na=False, na_values=[""])


class Measurements:
    """What was measured on the records, whether just now or for the archive."""

    def __init__(self, folder: Path) -> None:
        description = read_description(folder)
        self.folder, self.settings, self.datasets = (
            folder,
            description.settings,
            description.datasets,
        )

    def has(self, *datasets: str) -> bool:
        """Whether all these datasets were to be had."""
        return all(self.datasets[name].state != "missing" for name in datasets)

    def table(self, name: str, *columns: str) -> pd.DataFrame:
        """A table over all datasets that have it. With none, it is empty and has `columns`."""
        paths = {dataset: self.folder / dataset / f"{name}.csv" for dataset in self.datasets}
        parts = [
            pd.read_csv(path, dtype={"record": str}).assign(dataset=dataset)
            for dataset, path in paths.items()
            if path.is_file()
        ]
        if not parts:
            return pd.DataFrame(columns=["dataset", "record", *columns])
        table = pd.concat(parts, ignore_index=True)
        return table[["dataset", *table.columns.drop("dataset")]]

    def figure(self, dataset: str, name: str) -> Path | None:
        """A figure that was drawn from a dataset's records, if there is one."""
        path = self.folder / dataset / f"{name}.png"
        return path if path.is_file() else None
