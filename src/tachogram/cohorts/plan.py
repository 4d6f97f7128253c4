"""What passes between the jobs of a cohort: its plan, each batch's task, and what was measured."""

from typing import Any

from msgspec import Struct

from tachogram.analysis.options import Source
from tachogram.datasets.catalogue import Dataset


class Plan(Struct, frozen=True):
    """A checked sheet. `order` has its batches, and `batches` the datasets that each needs."""

    sheet: str
    order: list[str] = []
    batches: dict[str, list[str]] = {}
    datasets: list[Dataset] = []
    labels: list[dict[str, str]] = []
    covariates: list[dict[str, str]] = []
    visits: list[str] = []
    notes: list[str] = []


class Task(Struct, frozen=True):
    """The sources of one batch, and the dataset, if any, that each one's path lies in."""

    sources: list[Source]
    datasets: list[str]


class Outcome(Struct, frozen=True, omit_defaults=True):
    """A record's columns and its polar sample, or why it has none."""

    values: dict[str, Any] = {}
    polar: dict[str, list[int | float]] = {}
    failure: str = ""


class Batch(Struct, frozen=True):
    """An outcome for each source of a task."""

    outcomes: list[Outcome]
