"""Run one Snakemake job: load its inputs, call a function, and save what that returns.

The function takes the rule's named inputs and parameters that its signature asks for. It returns a
value for each named output, and so does no writing of its own. Inputs are loaded for it, but for
those whose names end in `_paths`.
"""

import contextlib
import importlib
import inspect
import logging
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tachogram.arrays import reuse_scratch_memory
from tachogram.errors import TachogramError
from tachogram.pipeline.files import load, save

log = logging.getLogger("tachogram")


def resolve(function: str) -> Callable[..., Any]:
    """Import `module:function`."""
    module, _, name = function.partition(":")
    found: Callable[..., Any] = getattr(importlib.import_module(module), name)
    return found


def run_job(snakemake: Any) -> None:
    """The body of every rule."""
    log.setLevel(logging.INFO)
    log.propagate = False
    log.addHandler(logging.StreamHandler(sys.stderr))
    logging.raiseExceptions = False  # A full disk should be reported once, not by every message.
    with contextlib.suppress(OSError):
        log.addHandler(logging.FileHandler(snakemake.log[0], mode="w", encoding="utf-8"))
    try:
        _call(snakemake)
    except TachogramError as error:
        log.error("Error: %s", error)
        sys.exit(1)
    except OSError as error:
        log.error(
            "Error: %s: %s. Check the free space and the permissions there, then run again.",
            error.filename,
            error.strerror,
        )
        sys.exit(1)


def _call(snakemake: Any) -> None:
    reuse_scratch_memory()
    job = snakemake.params.job
    function = resolve(job["function"])
    wanted = inspect.signature(function).parameters
    arguments = dict(job["arguments"])
    for name, paths in snakemake.input.items():
        if name in wanted and name.endswith("_paths"):
            arguments[name] = [Path(path) for path in paths]
        elif name in wanted:
            many = isinstance(paths, list)
            arguments[name] = [load(Path(path)) for path in paths] if many else load(Path(paths))
    if "config" in wanted:
        arguments["config"] = snakemake.config
    results = function(**arguments)
    for name, path in snakemake.output.items():
        save(results[name], Path(path))
