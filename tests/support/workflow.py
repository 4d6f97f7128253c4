"""Run the workflow as a user would, in a folder of the test's own."""

import os
import subprocess
import sys
from pathlib import Path

import yaml

ROOT = Path(__file__).parents[2]
QUICK = {
    "download": {"backoff_s": 0.01},
    "aci": {"simulation": {"dimensions": 5, "realisations": 10, "artefact_trials": 20}},
    "trimmed_rmssd": {"simulation": {"repeats": 3, "realisations": 10}},
    "qt_variability": {"simulation": {"noise_db": [30], "t_amplitudes": [0.3]}},
    "polar_rsa": {"simulation": {"trials": 20, "power_trials": 5}},
}


def command_for(folder, mirror, cores=2):
    """The command and its environment. With a mirror always given, no run goes to the network."""
    folder.mkdir(exist_ok=True)
    if not (folder / "config.yaml").exists():
        (folder / "config.yaml").write_text(yaml.safe_dump(QUICK))
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(ROOT / "Snakefile")]
    command += ["--profile", str(ROOT / "workflow/profiles/local"), "--quiet", "host"]
    return [*command, "--cores", str(cores)], os.environ | {"TACHOGRAM_MIRROR": str(mirror)}


def snakemake(folder, *arguments, mirror, ok=True, cores=2):
    """Everything that the run printed."""
    command, environment = command_for(folder, mirror, cores)
    command += map(str, arguments)
    run = subprocess.run(command, cwd=folder, env=environment, text=True, capture_output=True)
    printed = run.stdout + run.stderr
    assert (run.returncode == 0) == ok, printed
    assert "Traceback" not in printed, printed
    return printed


def tables(folder):
    return {p.relative_to(folder): p.read_text() for p in (folder / "results").rglob("*.csv")}
