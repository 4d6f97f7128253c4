"""Settings in their plain form: read from YAML, laid over one another, and written out again."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

import msgspec
import yaml

from tachogram.bundle import DEFAULT_CONFIG
from tachogram.errors import TachogramError
from tachogram.settings.kinds import Plain


def read_yaml(path: Path) -> Any:
    """Load a YAML file, or say where it is malformed."""
    try:
        return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        raise TachogramError(f"{path} is not valid YAML. Correct it:\n{error}") from None


def defaults() -> Plain:
    """The settings that come with the workflow."""
    return dict(read_yaml(DEFAULT_CONFIG))


def merged(base: Plain, changes: Plain) -> Plain:
    """`base` with `changes` laid over it, section by section."""
    result = dict(base)
    for key, value in changes.items():
        both = isinstance(value, dict) and isinstance(base.get(key), dict)
        result[key] = merged(base[key], value) if both else value
    return result


def differing(changes: Plain, base: Plain) -> Plain:
    """Those of `changes` that `base` has otherwise."""
    return {
        key: differing(value, base[key])
        if isinstance(value, dict) and isinstance(base.get(key), dict)
        else value
        for key, value in changes.items()
        if key not in base or value != base[key]
    }


def read_changes(path: Path, overrides: Plain) -> Plain:
    """The settings of the file at `path`, if there is one, under those of the command line."""
    in_file = (read_yaml(path) if path.is_file() else None) or {}
    if not isinstance(in_file, dict):
        raise TachogramError(f"{path} must hold `key: value` lines. Start from the one shipped.")
    return merged(in_file, overrides)


def as_plain(value: Any) -> Any:
    """Typed settings as a user would write them, with lists and with whole numbers as such."""
    if isinstance(value, msgspec.Struct):
        value = msgspec.to_builtins(value)
    if isinstance(value, dict):
        return {key: as_plain(item) for key, item in value.items()}
    if isinstance(value, list | tuple):
        return [as_plain(item) for item in value]
    return int(value) if isinstance(value, float) and value.is_integer() else value


def flattened(settings: Plain, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Every setting under its dotted name."""
    for key, value in settings.items():
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
