"""Which reader a file belongs to."""

from pathlib import Path

BY_SUFFIX = {
    ".hea": "wfdb",
    ".edf": "edf",
    ".bdf": "edf",
    ".npy": "npy",
    ".fit": "fit",
    ".hrm": "hrm",
    **dict.fromkeys((".txt", ".csv", ".tsv", ".xlsx", ".xlsm"), "table"),
    **dict.fromkeys((".atr", ".qrs", ".wqrs", ".gqrs", ".q1c", ".q2c"), "annotations"),
}


def format_of(path: Path) -> str:
    """By extension. Any other is WFDB's if a header lies beside it, and otherwise a table."""
    suffix = path.suffix.lower()
    if suffix in BY_SUFFIX:
        return BY_SUFFIX[suffix]
    if path.with_suffix(".hea").is_file():
        return "wfdb" if suffix in (".dat", ".mat") else "annotations"
    if suffix in (".ecg", ".ann") and path.is_file():
        with path.open("rb") as file:
            file.seek(max(path.stat().st_size - 2, 0))
            return "annotations" if file.read() == b"\0\0" else "table"
    return "table"


def files_of(path: Path) -> list[Path]:
    """Every file that reading `path` may open, so that a change to any of them is noticed."""
    header = path.with_suffix(".hea")
    if format_of(path) not in ("wfdb", "annotations") or not header.is_file():
        return [path]
    lines = header.read_text(encoding="latin-1").splitlines()
    named = [line.split()[0] for line in lines if line.strip() and not line.startswith("#")][1:]
    signals = [path.parent / name for name in named] if format_of(path) == "wfdb" else []
    return list(dict.fromkeys([path, header, *signals]))
