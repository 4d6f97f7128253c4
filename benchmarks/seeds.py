"""Run the study under many seeds, and print every headline or verdict that is not always the same.

Usage: seeds.py FOLDER [COUNT [CORES]], with TACHOGRAM_MIRROR set. The exit status is 1 if a
headline or a main verdict changed.
"""

import csv
import subprocess
import sys
from collections import Counter, defaultdict
from pathlib import Path


def said(folder: Path) -> dict[str, str]:
    """The headline sentences and the verdicts of a finished run, by name."""
    lines = (folder / "results/README.md").read_text(encoding="utf-8").splitlines()
    found = {f"headline in line {n}": line for n, line in enumerate(lines) if line[:1] != "|"}
    with (folder / "results/claims.csv").open(encoding="utf-8") as file:
        for claim in csv.DictReader(file):
            found[("main " if claim["main"] == "True" else "other ") + claim["id"]] = claim[
                "verdict"
            ]
    return found


def main(folder: Path, count: int, cores: int) -> int:
    """Only the jobs that draw random numbers are run again for each seed."""
    folder.mkdir(exist_ok=True)
    seen: dict[str, Counter[str]] = defaultdict(Counter)
    for seed in range(1, count + 1):
        command = [
            sys.executable,
            "-m",
            "tachogram",
            "run",
            "--cores",
            str(cores),
            "--config",
            f"seed={seed}",
        ]
        subprocess.run(command, cwd=folder, check=True, capture_output=True)
        for name, text in said(folder).items():
            seen[name][text] += 1
        varying = {name: texts for name, texts in seen.items() if len(texts) > 1}
        print(
            f"After {seed} seeds, these vary: {dict(Counter(n.split()[0] for n in varying))}",
            flush=True,
        )
    for name, texts in varying.items():
        print(name, dict(texts))
    return int(any(not name.startswith("other") for name in varying))


if __name__ == "__main__":
    folder, count, cores = [*sys.argv[1:], *["20", "2"][len(sys.argv) - 2 :]]
    sys.exit(main(Path(folder), int(count), int(cores)))
