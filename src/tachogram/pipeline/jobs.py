"""Run one Snakemake job: load its inputs, call a function, and save what that returns.

The function takes those of the rule's named inputs that its signature asks for, and the job's
arguments, each as the type that it is annotated with. It returns a value for each named output, and
so does no writing of its own. A parameter `cores` gets the rule's threads.
"""

import contextlib
import gc
import importlib
import json
import logging
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any, get_type_hints

from msgspec import Struct

from tachogram.advice import Audience
from tachogram.errors import TachogramError
from tachogram.machine import reuse_scratch_memory
from tachogram.pipeline.files import load, save, typed
from tachogram.progress import send_counts_to
from tachogram.settings.kinds import Plain

CLEAR_LINE = "\r\x1b[K"

log = logging.getLogger("tachogram")


class Call(Struct, frozen=True):
    """What a rule hands to its job.

    With `quiet`, the run itself will show an error of the log. `counts_file` feeds the run's
    progress bar, if it has one.
    """

    function: str
    arguments: Plain
    inputs: dict[str, str | list[str]]
    outputs: dict[str, str]
    quiet: bool = False
    with_pdf: bool = False
    cores: int = 1
    counts_file: str = ""


def resolve(function: str) -> Callable[..., Any]:
    """Import `module:function`."""
    module, _, name = function.partition(":")
    found: Callable[..., Any] = getattr(importlib.import_module(module), name)
    return found


def typed_arguments(function: Callable[..., Any], arguments: Plain) -> dict[str, Any]:
    """Plain arguments as the types that `function` asks for."""
    kinds = get_type_hints(function)
    return {name: typed(value, kinds[name]) for name, value in arguments.items()}


def run_job_from_input(log_path: Path) -> int:
    """Run the call that standard input holds as JSON."""
    return run_job(Call(**json.load(sys.stdin)), log_path)


def run_job(call: Call, log_path: Path) -> int:
    """The body of every rule. It returns the exit status."""
    log.setLevel(logging.INFO)
    log.propagate = False
    log.addHandler(terminal := logging.StreamHandler(sys.stderr))
    terminal.addFilter(lambda record: record.levelno < logging.ERROR)
    if call.counts_file:
        send_counts_to(Path(call.counts_file))
        terminal.addFilter(lambda record: not hasattr(record, "is_progress"))  # The bar shows it.
        # The bar belongs to another process, which draws it again below the message.
        terminal.setFormatter(logging.Formatter(f"{CLEAR_LINE}%(message)s"))
    logging.raiseExceptions = False  # A full disk should be reported once, not by every message.
    with contextlib.suppress(OSError):
        log.addHandler(logging.FileHandler(log_path, mode="w", encoding="utf-8"))
    try:
        _call(call)
    except TachogramError as error:
        message = error.text(Audience.SHEET)
    except OSError as error:
        cure = "Check the free space and the permissions there, then run again."
        message = f"{error.filename}: {error.strerror}. {cure}"
    except MemoryError:
        message = f"{call.function} ran out of memory. Give it more, or run with fewer --cores."
    except KeyboardInterrupt:
        return 130
    except Exception as error:
        log.exception("The job failed.")
        message = f"{call.function} failed: {error!r}. Please report this, with {log_path}."
    else:
        return 0
    log.error("Error: %s", message)
    if not (
        call.quiet
        and log_path.is_file()
        and message.encode(errors="replace") in log_path.read_bytes()
    ):
        print(f"Error: {message}", file=sys.stderr)
    return 1


def _call(call: Call) -> None:
    reuse_scratch_memory()
    function = resolve(call.function)
    gc.freeze()  # statsmodels collects at each call, and would search every module again.
    kinds = get_type_hints(function)
    inputs = {
        name: load(paths, kinds[name]) for name, paths in call.inputs.items() if name in kinds
    }
    if "cores" in kinds:
        inputs["cores"] = call.cores
    results = function(**inputs, **typed_arguments(function, call.arguments))
    for name, path in call.outputs.items():
        save(results[name], Path(path), call.with_pdf)
