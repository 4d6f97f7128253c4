"""Where the workflow's own files are, in a checkout and in an installed package."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parent
ROOT = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[1]
WORKFLOW = ROOT / "workflow"
DEFAULT_CONFIG = ROOT / "config.yaml"
ARCHIVE = WORKFLOW / "archive"


# The libraries that numbers and figures depend on.
LIBRARIES = ("numpy", "scipy", "pandas", "statsmodels", "scikit-learn", "matplotlib", "wfdb")
