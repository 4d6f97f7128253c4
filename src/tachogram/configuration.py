"""The whole configuration: the shared sections, and one for each study."""

from collections.abc import Iterator
from functools import cache

import msgspec

from tachogram.bundle import WORKFLOW
from tachogram.settings.analysis import analysis_settings
from tachogram.settings.checking import checked, refuse, unknown_key
from tachogram.settings.kinds import Plain
from tachogram.settings.loading import as_plain, defaults, differing, merged, read_yaml
from tachogram.settings.run import CohortSettings, Config
from tachogram.settings.windows import window_rules
from tachogram.studies.registry import paper_keys, part_of, settings_of, study_keys


@cache
def config_type() -> type[Config]:
    """`Config` with a field for each study, so that adding one edits nothing here."""
    sections = [(key, settings_of(key)) for key in study_keys()]
    return msgspec.defstruct("WholeConfig", sections, bases=(Config,), frozen=True)  # type: ignore[return-value]


def load_config(changes: Plain) -> Config:
    """The defaults with `changes`, checked. All problems are reported together, by name."""
    config = checked(merged(defaults(), changes), config_type())
    if config.preset:
        # A copy of the whole config.yaml changes nothing, and must not undo the preset.
        preset = read_yaml(WORKFLOW / "presets" / f"{config.preset}.yaml")
        own = differing(changes, defaults())
        config = checked(merged(merged(defaults(), preset), own), config_type())
    refuse(list(_role_problems(config.cohort.papers)))
    return config


def _role_problems(papers: dict[str, dict[str, str | int] | None]) -> Iterator[str]:
    for paper, roles in papers.items():
        if paper not in paper_keys():
            yield unknown_key("cohort.papers.", paper, paper_keys())
            continue
        module, given = part_of(paper, "settings"), roles or {}
        known = list(dict.fromkeys(role for group in module.ROLES for role in group))
        whole = {role for group in module.ROLES if set(group) <= set(given) for role in group}
        if strange := [role for role in given if role not in known]:
            yield from (unknown_key(f"cohort.papers.{paper}.", role, known) for role in strange)
        elif set(given) - whole or (not given and getattr(module, "NEEDS_ROLES", True)):
            needed = ", or ".join(" and ".join(group) for group in module.ROLES)
            yield f"cohort.papers.{paper}: name the groups or conditions that play {needed}"
        for group in module.ROLES:
            names = [str(given[role]).casefold() for role in group if role in given]
            if len(set(names)) < len(names):
                yield f"cohort.papers.{paper}: the same records cannot play {' and '.join(group)}"


def study_settings(config: Config) -> Plain:
    """Everything that the papers' results depend on, for the report to show."""
    plain = as_plain(config)
    names = ("seed", "alpha", "require_records", "tolerance", *study_keys())
    return {name: plain[name] for name in names}


def cohort_settings(config: Config) -> CohortSettings:
    """Everything that a cohort's results depend on."""
    measurement = analysis_settings(as_plain(config))
    return CohortSettings(
        config.alpha,
        config.seed,
        config.cohort.statistics,
        config.cohort.design,
        measurement,
        window_rules(config.cohort.windows),
    )
