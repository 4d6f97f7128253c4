"""Settings in their plain form: read from YAML, laid over one another, and written out again."""

from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path
from typing import Any

import msgspec
import yaml

from tachogram.bundle import DEFAULT_CONFIG
from tachogram.errors import TachogramError
from tachogram.settings.kinds import Plain

LOADER: Any = getattr(yaml, "CSafeLoader", yaml.SafeLoader)


def read_yaml(path: Path) -> Any:
    """Load a YAML file, or say where it is malformed or repeats a key."""
    try:
        loader = LOADER(path.read_bytes())
        if (root := loader.get_single_node()) is None:
            return None
        _refuse_repeats(path, root, "", set())
        return loader.construct_document(root)
    except yaml.YAMLError as error:
        raise TachogramError(f"{path} is not valid YAML. Correct it:\n{error}") from None


def refuse_repeated_keys(path: Path) -> None:
    """Check a file that Snakemake has loaded itself, and which may therefore be JSON."""
    with suppress(yaml.YAMLError):
        _refuse_repeats(path, yaml.compose(path.read_bytes(), LOADER), "", set())


def _refuse_repeats(
    path: Path, node: yaml.Node | None, prefix: str, visited: set[yaml.Node]
) -> None:
    """YAML loaders keep only the last of two equal keys, which would drop settings silently."""
    if not isinstance(node, yaml.MappingNode) or node in visited:
        return
    visited.add(node)  # An alias may point to its own section.
    lines: dict[str, int] = {}
    for key, value in node.value:
        name, line = f"{prefix}{key.value}", key.start_mark.line + 1
        if name in lines:
            cure = (
                f"Move the settings of both blocks under one `{key.value}:`."
                if isinstance(value, yaml.MappingNode)
                else "Delete one of them."
            )
            raise TachogramError(
                f"{path} has the key `{name}` twice, on line {lines[name]} and line {line}, so "
                f"the first would be ignored. {cure}"
            )
        lines[name] = line
        _refuse_repeats(path, value, f"{name}.", visited)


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
