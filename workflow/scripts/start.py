"""Run Snakemake as `python -m snakemake` does, but with no traceback for an early Ctrl-C."""

import runpy
import sys

try:
    runpy.run_module("snakemake", run_name="__main__", alter_sys=True)
except KeyboardInterrupt:
    sys.exit(130)
