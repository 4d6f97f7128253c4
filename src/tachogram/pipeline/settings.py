"""The parts of the configuration that measuring a recording depends on."""

from tachogram.arrays import Settings


def rr_settings(config: Settings) -> Settings:
    """What rejection, the time and frequency domains and the ACI need."""
    own = config["cohort"]["measurement"]
    return {name: own[name] for name in ("normal_labels", "rejection", "segment_s", "spectrum")} | {
        "tie_rule": config["aci"]["measurement"]["tie_rule"],
        "trims_pct": config["trimmed_rmssd"]["index"]["trims_pct"],
    }


def analysis_settings(config: Settings) -> Settings:
    """The cohort's own settings, and each paper's method as its study has it."""
    return {
        **config["cohort"]["measurement"],
        **rr_settings(config),
        "alpha": config["alpha"],
        "short_term": config["qt_variability"]["indices"],
        "polar": config["polar_rsa"]["method"],
    }


def study_settings(config: Settings) -> Settings:
    """Everything that the papers' results depend on."""
    unrelated = ("download", "samples", "cohort", "validation")
    kept = {name: section for name, section in config.items() if name not in unrelated}
    return kept | {"across_papers": config["across_papers"] | {"method": rr_settings(config)}}


def cohort_settings(config: Settings) -> Settings:
    """Everything that a cohort's results depend on."""
    shared = {name: config[name] for name in ("alpha", "seed")}
    return shared | {
        "statistics": config["cohort"]["statistics"],
        "measurement": analysis_settings(config),
    }
