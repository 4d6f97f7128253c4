"""The part of the configuration that measuring a user's recording depends on."""

from tachogram.arrays import Settings


def analysis_settings(config: Settings) -> Settings:
    """The cohort's own settings, and each paper's method as its study has it."""
    return {
        **config["cohort"]["measurement"],
        "alpha": config["alpha"],
        "tie_rule": config["aci"]["measurement"]["tie_rule"],
        "trims_pct": config["trimmed_rmssd"]["index"]["trims_pct"],
        "short_term": config["qt_variability"]["indices"],
        "polar": config["polar_rsa"]["method"],
    }
