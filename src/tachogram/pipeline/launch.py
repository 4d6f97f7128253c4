"""Start Snakemake on the workflow that came with the package, in the current folder."""

import glob
import os
import sys
from pathlib import Path
from typing import NoReturn

from tachogram.bundle import WORKFLOW
from tachogram.pipeline.fork_server import start_fork_server
from tachogram.settings.loading import read_yaml


def run_workflow(arguments: list[str]) -> NoReturn:
    """Become Snakemake."""
    local, defaults = WORKFLOW / "profiles" / "local", []
    flags = {word.partition("=")[0] for word in arguments}
    has_workflow_profile = "--workflow-profile" in flags or Path("profiles/default").is_dir()
    if has_workflow_profile and not glob.has_magic(str(local)):
        # As arguments, our defaults would override the workflow profile.
        os.environ.setdefault("SNAKEMAKE_PROFILE", str(local))
    elif "SNAKEMAKE_PROFILE" not in os.environ and "--profile" not in flags:
        defaults = as_arguments(local)  # The user's own arguments come later, and so win.
    if not {"-n", "--dry-run", "--dryrun"} & set(arguments):
        start_fork_server()  # It imports its libraries while Snakemake imports its own.
    # -P keeps a user's own random.py or yaml.py in this folder from being imported.
    command = [sys.executable, "-P", str(WORKFLOW / "scripts" / "start.py"), *defaults]
    command += ["--snakefile", str(WORKFLOW / "Snakefile")]
    os.execv(sys.executable, [*command, *snakemake_arguments(arguments, WORKFLOW / "profiles")])


def as_arguments(profile: Path) -> list[str]:
    """A profile's settings as arguments.

    Snakemake announces a profile on every run, and overlooks one with brackets in its path.
    """
    words = []
    for name, value in read_yaml(profile / "config.yaml").items():
        words += [
            f"--{name}",
            *([] if value is True else value if isinstance(value, list) else [value]),
        ]
    return words


def snakemake_arguments(arguments: list[str], profiles: Path) -> list[str]:
    """Let a shipped profile go by its name, and a bare --cores mean all, as before Snakemake 8."""
    words = []
    for before, word, after in zip(["", *arguments], arguments, [*arguments[1:], ""], strict=False):
        shipped = before == "--profile" and word in ("local", "slurm") and not Path(word).exists()
        words.append(str(profiles / word) if shipped else word)
        if word in ("--cores", "-c") and not (after.isdecimal() or after == "all"):
            words.append("all")
    return words
