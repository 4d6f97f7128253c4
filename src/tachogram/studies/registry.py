"""Find the studies. Each is a package here, named as its section of config.yaml.

A study has `settings.StudySettings` and `story.tell`. One that reproduces a paper also has
`consistency.check`, a `cohort` module, `settings.ROLES`, and its claims in workflow/claims/.
"""

import importlib
from functools import cache
from pathlib import Path
from types import ModuleType

from tachogram.bundle import WORKFLOW
from tachogram.settings.kinds import Section
from tachogram.settings.loading import defaults


@cache
def study_keys() -> tuple[str, ...]:
    """The studies, in the order of config.yaml."""
    return tuple(key for key in defaults() if (Path(__file__).parent / key).is_dir())


def ledger_path(key: str) -> Path:
    """Where a paper's claims are."""
    return WORKFLOW / "claims" / f"{key}.yaml"


def paper_keys() -> list[str]:
    """The studies that reproduce a paper."""
    return [key for key in study_keys() if ledger_path(key).is_file()]


def part_of(key: str, name: str) -> ModuleType:
    """One of a study's modules."""
    return importlib.import_module(f"tachogram.studies.{key}.{name}")


def settings_of(key: str) -> type[Section]:
    """The type of a study's section."""
    return part_of(key, "settings").StudySettings
