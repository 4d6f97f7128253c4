"""The whole configuration: the shared sections, and one for each study."""

from functools import cache

import msgspec

from tachogram.settings.analysis import analysis_settings
from tachogram.settings.checking import checked
from tachogram.settings.kinds import Plain
from tachogram.settings.loading import as_plain, defaults, merged
from tachogram.settings.run import CohortSettings, Config
from tachogram.studies.registry import settings_of, study_keys


@cache
def config_type() -> type[Config]:
    """`Config` with a field for each study, so that adding one edits nothing here."""
    sections = [(key, settings_of(key)) for key in study_keys()]
    return msgspec.defstruct("WholeConfig", sections, bases=(Config,), frozen=True)  # type: ignore[return-value]


def load_config(changes: Plain) -> Config:
    """The defaults with `changes`, checked. All problems are reported together, by name."""
    return checked(merged(defaults(), changes), config_type())


def study_settings(config: Config) -> Plain:
    """Everything that the papers' results depend on, for the report to show."""
    plain = as_plain(config)
    names = ("seed", "alpha", "require_records", "tolerance", *study_keys())
    return {name: plain[name] for name in names}


def cohort_settings(config: Config) -> CohortSettings:
    """Everything that a cohort's results depend on."""
    measurement = analysis_settings(as_plain(config))
    return CohortSettings(config.alpha, config.seed, config.cohort.statistics, measurement)
