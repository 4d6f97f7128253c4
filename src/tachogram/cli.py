"""The `tachogram` command. Data goes to standard output, and messages to standard error."""

import argparse
import os
import sys
from pathlib import Path
from typing import Any, NoReturn

from tachogram import __version__
from tachogram.errors import TachogramError

# Each option's flags, and its settings for argparse. `dest` is the sample sheet's column.
OPTIONS: dict[str, tuple[list[str], dict[str, Any]]] = {
    "unit": (["--unit"], {"type": str.lower, "help": "of the values: ms, s, samples or bpm"}),
    "values": (["--values"], {"help": "what the values are: intervals or times"}),
    "column": (["--column"], {"help": "the column of beats, by name or by number from 0"}),
    "reject": (["--reject"], {"default": "auto", "help": "auto (the default), or none"}),
    "ecg": (["--channel", "--ecg"], {"metavar": "NAME", "help": "the ECG, by name or number"}),
    "fs": (["--fs"], {"type": float, "metavar": "HZ", "help": "rate, if the file has none"}),
    "resp": (["--resp"], {"metavar": "NAME", "help": "the respiration: a channel or a file"}),
    "resp_kind": (["--resp-kind"], {"default": "volume", "help": "volume (default) or airflow"}),
    "inspiration": (["--inspiration"], {"default": "up", "help": "moves it up (default) or down"}),
    "start_s": (["--start"], {"type": float, "metavar": "S", "help": "start of the window"}),
    "end_s": (["--end"], {"type": float, "metavar": "S", "help": "end of the window"}),
    "corrections": (["--corrections"], {"type": Path, "metavar": "FILE", "help": "from review"}),
    "config": (["--configfile"], {"type": Path, "metavar": "FILE", "help": "changed settings"}),
}
ECG = ["ecg", "fs", "corrections"]


def build_parser() -> argparse.ArgumentParser:
    """The command line."""
    parser = argparse.ArgumentParser(prog="tachogram", description="Heart rate variability.")
    parser.add_argument("--version", action="version", version=f"tachogram {__version__}")
    commands = parser.add_subparsers(dest="command", required=True)
    polar = ["resp", "resp_kind", "inspiration", "start_s", "end_s", "config"]
    for name, purpose, options in (
        ("indices", "every index of each file, as CSV", list(OPTIONS)),
        ("beats", "the beats and wave boundaries of an ECG, as CSV", ECG),
        ("rsa", "respiratory sinus arrhythmia in polar form, as CSV", [*ECG, *polar]),
        (
            "review",
            "a page on which to check and correct the beats of an ECG",
            [*ECG, "start_s", "end_s"],
        ),
    ):
        command = commands.add_parser(name, help=purpose, description=purpose)
        command.add_argument(
            "path", metavar="FILE", type=Path, nargs="+" if name == "indices" else None
        )
        for option in options:
            flags, settings = OPTIONS[option]
            command.add_argument(
                *flags, dest=option, required=(name, option) == ("rsa", "resp"), **settings
            )
        if name == "review":
            command.add_argument("--output", "-o", type=Path, help="default: NAME.review.html")
    commands.add_parser("run", help="the workflow, in this folder; takes Snakemake's options")
    return parser


def main(arguments: list[str] | None = None) -> int:
    """Run a command, and return its exit status."""
    arguments = sys.argv[1:] if arguments is None else arguments
    if arguments[:1] == ["run"]:
        run_workflow(arguments[1:])
    options = vars(build_parser().parse_args(arguments))
    command = {"indices": indices, "beats": beats, "rsa": rsa, "review": review}[
        options.pop("command")
    ]
    try:
        if options.get("config"):
            from tachogram.io.limits import check_file
            from tachogram.pipeline.config import read_changes

            check_file(options["config"])
            options["config"] = read_changes(options["config"], {})
        return command(options)
    except BrokenPipeError:  # Whoever read the output has seen enough.
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
    except TachogramError as error:
        say(f"Error: {error}")
    except OSError as error:
        say(f"Error: {error.filename or 'output'}: {error.strerror}. Check space and permissions.")
    except KeyboardInterrupt:
        return 130
    return 1


def say(message: str) -> None:
    """Tell the user something."""
    print(message, file=sys.stderr)


def emit(rows: list[dict[str, Any]]) -> None:
    """Print rows as CSV, in UTF-8 whatever the terminal's code page."""
    from tachogram.io.csv_output import csv_text

    columns = list(dict.fromkeys(name for row in rows for name in row))
    sys.stdout.buffer.write(csv_text(rows, columns).encode(errors="replace"))
    sys.stdout.flush()


def indices(options: dict[str, Any]) -> int:
    """One row for each file that can be read. The others are reported, and set the status."""
    from tachogram.api import file_indices

    rows, paths = [], options.pop("path")
    for path in paths:
        try:
            rows.append(file_indices(path, **options))
        except TachogramError as error:
            say(f"Error: {error}")
        else:
            if rows[-1]["notes"]:
                say(f"{path}: {rows[-1]['notes']}")
    if rows:
        emit(rows)
    return int(len(rows) < len(paths))


def beats(options: dict[str, Any]) -> int:
    """One row for each beat."""
    from tachogram.analysis.ecg_loading import load_ecg, skipped_notes
    from tachogram.analysis.source import Source
    from tachogram.signals.edits import apply_edits

    signal, found, edits = load_ecg(Source(**options))
    found = apply_edits(found, edits) if edits else found
    for note in [
        f"{len(found)} beats in channel {signal.name or 0}",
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
    from tachogram.analysis.source import Source
    from tachogram.review.page import write_review

    output = options.pop("output") or Path(f"{options['path'].stem}.review.html")
    write_review(Source(**options), output)
    say(f"Open {output} in a browser. It holds the ECG, so share it as you would the recording.")
    return 0


def run_workflow(arguments: list[str]) -> NoReturn:
    """Become Snakemake, on the workflow that came with the package and in the current folder."""
    from tachogram.pipeline.bundle import WORKFLOW

    # A profile is only a default, so that --cores or --profile among the arguments goes first.
    os.environ.setdefault("SNAKEMAKE_PROFILE", str(WORKFLOW / "profiles" / "local"))
    command = [sys.executable, "-m", "snakemake", "--snakefile", str(WORKFLOW / "Snakefile")]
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
