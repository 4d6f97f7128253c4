"""The section `across_papers` of config.yaml, which says what each setting means."""

from typing import Annotated

from msgspec import Meta

from tachogram.settings.kinds import (
    Many,
    Section,
)


class StudySettings(Section, frozen=True):
    """The whole section."""

    artefact_pct: Annotated[float, Meta(gt=0, le=20)]
    resamples: Many
