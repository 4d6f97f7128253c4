"""The jobs that measure a study's records, fall back on the archive, and write the archive."""

import logging
from pathlib import Path
from typing import Any

from tachogram.arrays import Settings
from tachogram.errors import TachogramError
from tachogram.io.datasets import Manifest
from tachogram.io.measurements import DESCRIPTION, Measurements
from tachogram.pipeline.bundle import ARCHIVE
from tachogram.pipeline.config import flattened
from tachogram.pipeline.files import save
from tachogram.pipeline.jobs import resolve

log = logging.getLogger(__name__)


def measure_datasets(
    manifests: list[Settings], name: str, measure: str, settings: Settings, require_records: bool
) -> Settings:
    """Call `measure(manifest, **settings)` on each dataset, and gather the files it returns."""
    archive = Measurements(ARCHIVE / name) if (ARCHIVE / name).is_dir() else None
    files: dict[str, Any] = {}
    states = {}
    for manifest in (Manifest(**fields) for fields in manifests):
        dataset = manifest.name
        archived = archive.datasets.get(dataset, {}) if archive else {}
        if manifest.status == "fetched":
            made = resolve(measure)(manifest, **settings)
            state: Settings = {"state": "read", "hashes": manifest.hashes}
            state["sources"] = sorted(set(manifest.sources.values()))
            state["archived_hashes"] = archived.get("hashes", {})
        elif manifest.status == "absent":
            made, state = {}, {"state": "missing", "reason": manifest.reason}
        else:
            _check_fallback(manifest, name, archive, settings, require_records)
            log.warning("%s: %s was NOT re-read; its archived measurements are used", name, dataset)
            made = {path.name: path for path in (ARCHIVE / name / dataset).iterdir()}
            state = {"state": "archived", "reason": manifest.reason, "hashes": archived["hashes"]}
        files |= {f"{dataset}/{file}": value for file, value in made.items()}
        states[dataset] = state
    return {"folder": files | {DESCRIPTION: {"settings": settings, "datasets": states}}}


def _check_fallback(
    manifest: Manifest, name: str, archive: Measurements | None, settings: Settings, required: bool
) -> None:
    cause = f"{manifest.name} cannot be reached ({manifest.reason})"
    cure = "Connect to the network, set TACHOGRAM_MIRROR"
    if required:
        raise TachogramError(f"{cause}, and require_records is true. {cure}, or set it to false.")
    if archive is None or manifest.name not in archive.datasets:
        raise TachogramError(f"{cause}, and workflow/archive/{name} does not hold it. {cure}.")
    then = dict(flattened(archive.settings))
    changed = [
        f"{key} is {value}, was {then.get(key)}"
        for key, value in flattened(settings)
        if then.get(key) != value
    ]
    if changed:
        raise TachogramError(
            f"{cause}, and workflow/archive/{name} was measured with other settings "
            f"({'; '.join(changed)}). {cure}, or restore them in config.yaml."
        )


def write_archive(measurements: list[Measurements], destination: str) -> Settings:
    """Replace the archive with measurements, all of which must come from the records."""
    for measured in measurements:
        for dataset, state in measured.datasets.items():
            if state["state"] != "read":
                raise TachogramError(
                    f"{destination} is left as it was, because {dataset} was not read in this run "
                    f"({state['reason']}). Run again where all records can be fetched."
                )
    for measured in measurements:
        files: dict[str, Any] = {
            str(path.relative_to(measured.folder)): path for path in measured.folder.glob("*/*")
        }
        hashes = {name: {"hashes": state["hashes"]} for name, state in measured.datasets.items()}
        files[DESCRIPTION] = {"settings": measured.settings, "datasets": hashes}
        save(files, Path(destination) / measured.folder.name)
    return {}
