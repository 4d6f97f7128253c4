"""The files that belong together, known from their names and headers alone."""

from pathlib import Path

ANNOTATORS = (".atr", ".qrs", ".wqrs", ".gqrs", ".q1c", ".q2c")
# These keep their own meaning even beside a WFDB header.
OTHER_SUFFIXES = (".edf", ".bdf", ".npy", ".fit", ".hrm", ".txt", ".csv", ".tsv", ".xlsx", ".xlsm")


def has_header(path: Path) -> bool:
    """Whether a file is part of a WFDB record."""
    return path.suffix.lower() not in OTHER_SUFFIXES and path.with_suffix(".hea").is_file()


def is_wfdb_signal(path: Path) -> bool:
    """Whether a file stands for the signals of a WFDB record."""
    suffix = path.suffix.lower()
    return suffix == ".hea" or (suffix in (".dat", ".mat") and has_header(path))


def files_of(path: Path) -> list[Path]:
    """Every file that reading `path` may open, so that a change to any of them is noticed."""
    if not has_header(path):
        return [path]
    header = path.with_suffix(".hea")
    lines = header.read_text(encoding="latin-1").splitlines() if is_wfdb_signal(path) else []
    named = [line.split()[0] for line in lines if line.strip() and not line.startswith("#")][1:]
    return list(dict.fromkeys([path, header, *(path.parent / name for name in named)]))
