"""Run a tutorial's own commands, for its pictures and for its test."""

import os
import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

ROOT = Path(__file__).resolve().parents[2]
STEP = re.compile(r"^```sh\n(.*?)^```\n(?:\n```text\n(.*?)^```\n)?", re.MULTILINE | re.DOTALL)
END_OF_STEP = "--- end of step ---"


class Step(NamedTuple):
    """A block of shell commands, and the output that the tutorial shows for it, if any."""

    commands: str
    shown_output: str


def read_steps(tutorial: str) -> list[Step]:
    """The steps of a page in docs/, in order."""
    text = (ROOT / "docs" / tutorial).read_text(encoding="utf-8")
    return [Step(*blocks) for blocks in STEP.findall(text)]


def run_steps(steps: list[Step], folder: Path) -> list[str]:
    """Each step's standard output, from one shell in an empty folder that stands for the clone."""
    (folder / "examples").symlink_to(ROOT / "examples")
    script = "".join(f"{step.commands}echo '{END_OF_STEP}'\n" for step in steps)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    shell = subprocess.run(
        ["sh", "-ec", script],
        cwd=folder,
        env=os.environ | {"PATH": path},
        capture_output=True,
        encoding="utf-8",
    )
    if shell.returncode:
        raise RuntimeError(f"A command failed:\n{shell.stdout}\n{shell.stderr}")
    return shell.stdout.split(f"{END_OF_STEP}\n")[:-1]
