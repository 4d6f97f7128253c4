"""Start Snakemake on the workflow that came with the package, in the current folder."""

import os
import sys
from pathlib import Path
from typing import NoReturn

from tachogram.bundle import WORKFLOW


def run_workflow(arguments: list[str]) -> NoReturn:
    """Become Snakemake."""
    # A profile is only a default, so that --cores or --profile among the arguments goes first.
    os.environ.setdefault("SNAKEMAKE_PROFILE", str(WORKFLOW / "profiles" / "local"))
    # -P keeps a user's own random.py or yaml.py in this folder from being imported.
    command = [sys.executable, "-P", "-m", "snakemake", "--snakefile", str(WORKFLOW / "Snakefile")]
    os.execv(sys.executable, [*command, *snakemake_arguments(arguments, WORKFLOW / "profiles")])


def snakemake_arguments(arguments: list[str], profiles: Path) -> list[str]:
    """Let a shipped profile go by its name, and a bare --cores mean all, as before Snakemake 8."""
    words = []
    for before, word, after in zip(["", *arguments], arguments, [*arguments[1:], ""], strict=False):
        shipped = before == "--profile" and word in ("local", "slurm") and not Path(word).exists()
        words.append(str(profiles / word) if shipped else word)
        if word in ("--cores", "-c") and not (after.isdecimal() or after == "all"):
            words.append("all")
    return words
