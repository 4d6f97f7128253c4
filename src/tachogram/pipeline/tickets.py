"""Tickets: the inputs of the jobs that have no other.

They are never committed. In a fresh clone they are newer than the committed results, which makes
Snakemake compute those again.
"""

import uuid
from pathlib import Path

from tachogram.atomic import write_text
from tachogram.datasets.catalogue import Dataset
from tachogram.datasets.fetch import is_stale, mirror_in_use
from tachogram.datasets.manifest import Manifest
from tachogram.pipeline.cohort_plan import PREFIX
from tachogram.settings.run import Config

MANIFEST = "work/manifests/{dataset}.json"
TICKET = "work/tickets/{dataset}"
CHECKOUT = TICKET.format(dataset="checkout")


def issue_tickets(datasets: dict[str, Dataset], config: Config) -> None:
    """Write the tickets that are missing, and renew those of datasets worth fetching again."""
    mirror, policy = mirror_in_use(), config.download
    due = [] if Path(CHECKOUT).exists() else [Path(CHECKOUT)]
    for name, dataset in datasets.items():
        ticket, manifest = (Path(form.format(dataset=name)) for form in (TICKET, MANIFEST))
        # A cohort's run leaves the papers' sources alone.
        in_use = name.startswith(PREFIX) == bool(config.samples)
        if not ticket.exists() or (
            in_use
            and (
                not manifest.is_file() or is_stale(Manifest.read(manifest), dataset, mirror, policy)
            )
        ):
            due.append(ticket)
    for ticket in due:
        write_text(ticket, uuid.uuid4().hex)
