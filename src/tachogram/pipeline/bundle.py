"""Where the workflow's own files are, in a checkout and in an installed package."""

from pathlib import Path

PACKAGE = Path(__file__).resolve().parents[1]
ROOT = PACKAGE / "bundle" if (PACKAGE / "bundle").is_dir() else PACKAGE.parents[1]
WORKFLOW = ROOT / "workflow"
DEFAULT_CONFIG = ROOT / "config.yaml"
ARCHIVE = WORKFLOW / "archive"
# The packages whose code the report shows beside each study's own.
SHOWN_PACKAGES = ("series", "indices", "stats", "signals", "analysis")
