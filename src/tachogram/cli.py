"""The `tachogram` command: its command line, and how it ends."""

import argparse
import importlib
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tachogram import __version__
from tachogram.advice import Audience
from tachogram.analysis.options import DEFAULTS, OPTIONS, options_of
from tachogram.commands.terminal import say
from tachogram.errors import OUT_OF_MEMORY, TachogramError
from tachogram.machine import start_with_one_thread
from tachogram.studies.registry import study_keys

PURPOSES = {
    "indices": "print the HRV indices of each file, as CSV",
    "report": "write an HTML page with one recording's indices, charts and warnings",
    "review": "check and correct the beats of a recording or a cohort in a browser",
    "nn": "print the NN intervals that remain after artefact rejection, as CSV",
    "inspect": "show what a file, or each file of a sample sheet, holds and how it would be read",
    "beats": "print the beats and wave boundaries detected in an ECG, as CSV",
    "rsa": "print the amplitude and phase of respiratory sinus arrhythmia (polar method), as CSV",
}
# The help of `new` for the options that do something else in a cohort.
SHEET_HELP = {
    "epoch_s": "compute each index in epochs of this length; the statistics use each record's "
    "median over its epochs"
}
# How argparse reads each kind of option, and what the help calls its value.
KINDS: dict[str, tuple[Callable[[str], object], str]] = {
    "word": (str.lower, ""),
    "name": (str, "NAME"),
    "name or file": (str, "NAME"),
    "file": (Path, "FILE"),
    "hz": (float, "HZ"),
    "seconds": (float, "S"),
    "clock": (str, "HH:MM"),
    "number": (float, "LAMBDA"),
}


def _whole_number(least: int, most: int) -> Callable[[str], int]:
    def read(text: str) -> int:
        if not (text.isdecimal() and least <= int(text) <= most):
            raise argparse.ArgumentTypeError(f"must be a whole number from {least} to {most}")
        return int(text)

    return read


# The flags that are not reading options: the commands that take each, and its argparse settings.
FLAGS: dict[str, tuple[str, dict[str, Any]]] = {
    "--configfile": (
        "indices report review nn inspect rsa",
        {
            "dest": "config",
            "type": Path,
            "metavar": "FILE",
            "help": "a YAML file with the settings to change. This command reads ./config.yaml "
            "only if you name it here",
        },
    ),
    "--preset": (
        "indices report review nn inspect rsa",
        {"choices": ["kubios"], "help": "use Kubios's settings, which turn artefact detection off"},
    ),
    "--record": (
        "report review nn",
        {"metavar": "NAME", "help": "the record to use, if FILE is a sample sheet"},
    ),
    "--output -o": (
        "report review",
        {
            "type": Path,
            "metavar": "PAGE",
            "help": "the page to write (default: NAME.report.html or NAME.review.html, where NAME "
            "is FILE without its extension. For a sample sheet it is the record, and one with "
            "capitals or symbols becomes r_RECORD.HASH)",
        },
    ),
    "--log-spectra": (
        "report",
        {"action": "store_true", "help": "draw spectral power on a logarithmic axis"},
    ),
    "--by-event": (
        "indices",
        {"action": "store_true", "help": "print one row for each event label"},
    ),
    "--all": (
        "nn",
        {"action": "store_true", "help": "also print the rejected intervals, with reasons"},
    ),
    "--serve": (
        "review",
        {
            "action": "store_true",
            "help": "review all records of the sample sheet FILE, and save the edits beside it",
        },
    ),
    "--port": (
        "review",
        {
            "type": _whole_number(0, 65535),
            "default": 0,
            "help": "the local port for --serve (default: any free port)",
        },
    ),
    "--jobs -j": (
        "indices review",
        {
            "type": _whole_number(1, 4096),
            "metavar": "N",
            "help": "how many files to process at once (default: one per core)",
        },
    ),
}


def _add_reading_options(
    command: argparse._ActionsContainer, name: str, for_sheet: bool = False
) -> None:
    for key in options_of(name):
        option, default = OPTIONS[key], DEFAULTS[key]
        read, shown = KINDS[option.kind]
        text = SHEET_HELP.get(key, option.help) if for_sheet else option.help
        command.add_argument(
            *option.flags,
            dest=key,
            type=read,
            default=default,
            metavar=shown or "|".join(option.choices),
            help=f"{text} (default: {default})" if default else text,
            required=(name, key) == ("rsa", "resp"),
        )


def _describe_new(command: argparse.ArgumentParser) -> None:
    command.description = (
        "Find the recordings in FOLDER, and draft a sample sheet (samples.csv) and config.yaml "
        "in the current folder. Nothing is overwritten."
    )
    command.add_argument(
        "folder",
        metavar="FOLDER",
        type=Path,
        help="the folder of recordings; subfolders are searched too",
    )
    command.add_argument(
        "--pattern",
        help='how the files are named, such as "{group}/{subject}_{condition}_*". The other '
        "fields are {visit} and {date}, and * is a part to ignore (default: guessed)",
    )
    command.add_argument(
        "--subjects",
        type=Path,
        metavar="TABLE",
        help=(
            "a CSV or xlsx table with a row for each subject, whose columns are added to the sheet"
        ),
    )
    _add_reading_options(
        command.add_argument_group("reading options, which become columns of the sheet"),
        "indices",
        for_sheet=True,
    )


def _describe_run(command: argparse.ArgumentParser) -> None:
    """Only for the help, since Snakemake reads these options itself."""
    command.description = (
        "Analyse the recordings of a sample sheet, and write results/ in the current folder. If "
        "neither SHEET nor config.yaml names a sample sheet, reproduce the papers instead."
    )
    command.usage = "tachogram run [SHEET] [TARGET ...] [options]"
    command.epilog = "Snakemake's other options work too: tachogram run --snakemake-help"
    command.add_argument(
        "sheet", metavar="SHEET", nargs="?", help="a sample sheet, such as `tachogram new` drafts"
    )
    command.add_argument(
        "targets",
        metavar="TARGET",
        nargs="*",
        help="make only this: cohort (your sample sheet), papers (all of them), one analysis "
        f"({', '.join(study_keys())}), validate, manuscript, archive, or a file in results/",
    )
    command.add_argument("--cores", "-c", metavar="N", help="how many cores to use (default: all)")
    command.add_argument("--dry-run", "-n", action="store_true", help="only list what would run")
    command.add_argument(
        "--configfile", metavar="FILE", help="a YAML file whose settings override config.yaml"
    )
    command.add_argument(
        "--config", metavar="KEY=VALUE", nargs="+", help="override single settings"
    )
    command.add_argument(
        "--profile", metavar="NAME", help="a Snakemake profile; slurm runs the jobs on a cluster"
    )


def build_parser() -> argparse.ArgumentParser:
    """The command line."""
    parser = argparse.ArgumentParser(
        prog="tachogram",
        description="Analyse heart rate variability (HRV) in ECGs, pulse waves and RR intervals.",
        epilog="For a command's options: tachogram COMMAND --help",
    )
    parser.add_argument("--version", action="version", version=f"tachogram {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    _describe_new(commands.add_parser("new", help="draft a sample sheet from a folder of files"))
    _describe_run(
        commands.add_parser("run", help="analyse a sample sheet, or reproduce the papers")
    )
    for name, purpose in PURPOSES.items():
        command = commands.add_parser(
            name, help=purpose, description=f"{purpose[0].upper()}{purpose[1:]}."
        )
        many = "+" if name in ("indices", "inspect") else None
        command.add_argument(
            "path",
            metavar="FILE",
            type=Path,
            nargs=many,
            help="a recording: an ECG, a pulse wave, RR intervals or beat times",
        )
        _add_reading_options(command, name)
        for flags, (takers, details) in FLAGS.items():
            if name in takers.split():
                command.add_argument(*flags.split(), **details)
    return parser


def _run(arguments: list[str]) -> int:
    if {"-h", "--help"} & set(arguments):
        build_parser().parse_args(["run", "--help"])
    from tachogram.pipeline.launch import run_workflow
    from tachogram.pipeline.sheet_argument import with_sheet_as_config

    words = ["--help" if word == "--snakemake-help" else word for word in arguments]
    try:
        run_workflow(with_sheet_as_config(words))
    except TachogramError as error:
        say(f"Error: {error.text(Audience.COMMAND)}")
    return 1


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments[:1] == ["run"]:
        return _run(arguments[1:])
    start_with_one_thread()
    options = vars(build_parser().parse_args(arguments))
    name = options.pop("command")
    try:
        if options.get("config"):
            from tachogram.formats.limits import check_file
            from tachogram.settings.loading import read_changes

            check_file(options["config"])
            options["config"] = read_changes(options["config"], {})
        if preset := options.pop("preset", None):
            options["config"] = (options["config"] or {}) | {"preset": preset}
        return int(importlib.import_module(f"tachogram.commands.{name}").run(options))
    except BrokenPipeError:  # Whoever read the output has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except TachogramError as error:
        say(f"Error: {error.text(Audience.COMMAND)}")
    except OSError as error:
        say(f"Error: {error.filename or 'output'}: {error.strerror}. Check space and permissions.")
    except MemoryError:
        say(f"Error: {OUT_OF_MEMORY}")
    except KeyboardInterrupt:
        return 130
    return 1
