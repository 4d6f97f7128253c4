"""The `tachogram` command. Data goes to standard output, and messages to standard error."""

import argparse
import os
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Any

from tachogram import __version__
from tachogram.analysis.options import DEFAULTS, OPTIONS, Source, options_of
from tachogram.errors import OUT_OF_MEMORY, TachogramError
from tachogram.machine import start_with_one_thread

PURPOSES = {
    "indices": "every index of each file, as CSV",
    "inspect": "what each file, or each row of a sample sheet, holds and how it would be read",
    "beats": "the beats and wave boundaries of an ECG, as CSV",
    "rsa": "respiratory sinus arrhythmia in polar form, as CSV",
    "review": "a page on which to check and correct the beats of an ECG",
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


def build_parser() -> argparse.ArgumentParser:
    """The command line."""
    parser = argparse.ArgumentParser(prog="tachogram", description="Heart rate variability.")
    parser.add_argument("--version", action="version", version=f"tachogram {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    for name, purpose in PURPOSES.items():
        command = commands.add_parser(name, help=purpose, description=purpose)
        many = "+" if name in ("indices", "inspect") else None
        command.add_argument("path", metavar="FILE", type=Path, nargs=many)
        for key in options_of(name):
            option, default = OPTIONS[key], DEFAULTS[key]
            read, shown = KINDS[option.kind]
            command.add_argument(
                *option.flags,
                dest=key,
                type=read,
                default=default,
                metavar=shown or "|".join(option.choices),
                help=f"{option.help} (default: {default})" if default else option.help,
                required=(name, key) == ("rsa", "resp"),
            )
        if name in ("indices", "inspect", "rsa"):
            command.add_argument(
                "--configfile", dest="config", type=Path, metavar="FILE", help="changed settings"
            )
            command.add_argument("--preset", metavar="NAME", help="a set of settings: kubios")
        if name == "review":
            command.add_argument("--output", "-o", type=Path, help="default: NAME.review.html")
    commands.add_parser("run", help="the workflow, in this folder; takes Snakemake's options")
    return parser


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments[:1] == ["run"]:
        from tachogram.pipeline.launch import run_workflow

        run_workflow(arguments[1:])
    start_with_one_thread()
    options = vars(build_parser().parse_args(arguments))
    commands = {function.__name__: function for function in (indices, inspect, beats, rsa, review)}
    command = commands[options.pop("command")]
    try:
        if options.get("config"):
            from tachogram.formats.limits import check_file
            from tachogram.settings.loading import read_changes

            check_file(options["config"])
            options["config"] = read_changes(options["config"], {})
        if preset := options.pop("preset", None):
            options["config"] = (options["config"] or {}) | {"preset": preset}
        return command(options)
    except BrokenPipeError:  # Whoever read the output has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except TachogramError as error:
        say(f"Error: {error}")
    except OSError as error:
        say(f"Error: {error.filename or 'output'}: {error.strerror}. Check space and permissions.")
    except MemoryError:
        say(f"Error: {OUT_OF_MEMORY}")
    except KeyboardInterrupt:
        return 130
    return 1


def say(message: str) -> None:
    """Tell the user something."""
    print(message, file=sys.stderr)


def emit(rows: list[dict[str, Any]]) -> None:
    """Print rows as CSV, in UTF-8 whatever the terminal's code page."""
    from tachogram.formats.csv_output import csv_text

    columns = list(dict.fromkeys(name for row in rows for name in row))
    sys.stdout.buffer.write(csv_text(rows, columns).encode(errors="replace"))
    sys.stdout.flush()


def indices(options: dict[str, Any]) -> int:
    """One row for each file that can be read, or each epoch. The others set the status."""
    from tachogram.api import file_epochs, file_indices

    rows, paths, failed = [], options.pop("path"), 0
    for path in paths:
        try:
            own = (
                file_epochs(path, **options)
                if options["epoch_s"] is not None
                else [file_indices(path, **options)]
            )
        except TachogramError as error:
            say(f"Error: {error}")
            failed += 1
        else:
            rows += own
            if own[0]["notes"]:
                say(f"{path}: {own[0]['notes']}")
    if rows:
        emit(rows)
    return int(bool(failed))


def inspect(options: dict[str, Any]) -> int:
    """A few lines for each file or row. Those that would be refused set the status."""
    from tachogram.analysis.inspection import inspect as facts_of
    from tachogram.cohorts.inspection import is_sheet, sheet_sources
    from tachogram.configuration import load_config

    paths, cohort = options.pop("path"), load_config(options.pop("config") or {}).cohort
    count = refused = 0
    for path in paths:
        own = [(str(path), Source(path, **options))]
        for heading, source in sheet_sources(path, cohort.datasets) if is_sheet(path) else own:
            lines = [heading]
            try:
                for name, text in facts_of(source, cohort.measurement) if source else ():
                    lines.append(f"  {name:12}{text}")
            except TachogramError as error:
                lines.append(f"  {'REFUSED':12}{error}")
                refused += 1
            count += bool(source)
            # A file's text must not steer the terminal.
            shown = ("".join(c if c.isprintable() else "?" for c in line) for line in lines)
            sys.stdout.buffer.write(("\n".join(shown) + "\n").encode(errors="replace"))
            sys.stdout.flush()
    if count > 1:
        say(f"{refused} of {count} would be refused.")
    return int(bool(refused))


def beats(options: dict[str, Any]) -> int:
    """One row for each beat."""
    from tachogram.analysis.ecg_loading import load_ecg, skipped_notes
    from tachogram.analysis.recording import open_recording
    from tachogram.signals.ecg.edits import apply_edits

    source = Source(**options)
    signal, found, edits = load_ecg(open_recording(source), source, keep_samples=False)
    found = apply_edits(found, edits) if edits else found
    for note in [
        f"{len(found)} beats in channel {signal.name or 0}" + ", a pulse wave" * found.is_pulse,
        *signal.notes,
        *skipped_notes(found.skipped),
    ]:
        say(f"{options['path']}: {note}")
    columns = found.table()
    emit([dict(zip(columns, row, strict=True)) for row in zip(*columns.values(), strict=True)])
    return 0


def rsa(options: dict[str, Any]) -> int:
    """One row."""
    from tachogram.api import file_rsa

    row = file_rsa(**options)
    if row["notes"]:
        say(f"{options['path']}: {row['notes']}")
    emit([row])
    return 0


def review(options: dict[str, Any]) -> int:
    """Write the review page."""
    from tachogram.pages.review import write_review

    output = options.pop("output") or Path(f"{options['path'].stem}.review.html")
    write_review(Source(**options), output)
    say(f"Open {output} in a browser. It holds the ECG, so share it as you would the recording.")
    return 0
