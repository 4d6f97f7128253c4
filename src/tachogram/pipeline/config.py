"""The configuration: the defaults, a user's changes to them, and what is refused."""

import difflib
import math
from collections.abc import Iterator
from functools import reduce
from pathlib import Path
from typing import Any

import yaml

from tachogram.arrays import Settings
from tachogram.errors import TachogramError
from tachogram.pipeline.bundle import DEFAULT_CONFIG, WORKFLOW

# Pairs of settings whose first must be below the second, which a JSON schema cannot say.
ORDERED = [
    ("long_term_hrv.measurement.welch_overlap_points", "long_term_hrv.measurement.welch_points"),
]


def read_yaml(path: Path) -> Any:
    """Load a YAML file, or say where it is malformed."""
    try:
        return yaml.load(path.read_bytes(), getattr(yaml, "CSafeLoader", yaml.SafeLoader))
    except yaml.YAMLError as error:
        raise TachogramError(f"{path} is not valid YAML. Correct it:\n{error}") from None


def defaults() -> Settings:
    """The settings that come with the workflow."""
    return dict(read_yaml(DEFAULT_CONFIG))


def merged(base: Settings, changes: Settings) -> Settings:
    """`base` with `changes` laid over it, section by section."""
    result = dict(base)
    for key, value in changes.items():
        both = isinstance(value, dict) and isinstance(base.get(key), dict)
        result[key] = merged(base[key], value) if both else value
    return result


def read_changes(path: Path, overrides: Settings) -> Settings:
    """The settings of the file at `path`, if there is one, under those of the command line."""
    in_file = (read_yaml(path) if path.is_file() else None) or {}
    if not isinstance(in_file, dict):
        raise TachogramError(f"{path} must hold `key: value` lines. Start from the one shipped.")
    return merged(in_file, overrides)


def load_config(changes: Settings) -> Settings:
    """The defaults with `changes`, checked. All problems are reported together, by name."""
    schema = read_yaml(WORKFLOW / "schemas" / "config.schema.yaml")
    config: Settings = _typed(merged(defaults(), changes), schema)
    problems = sorted(set(_schema_problems(config, schema))) or list(_order_problems(config))
    if problems:
        lines = "\n".join(f"  {problem}" for problem in problems)
        raise TachogramError(f"The configuration (config.yaml or --config) is refused:\n{lines}")
    return config


def _typed(value: Any, schema: Settings) -> Any:
    """Give values the type that the schema wants: nested `--config` values all arrive as text."""
    if isinstance(value, dict):
        known, other = schema.get("properties", {}), schema.get("additionalProperties") or {}
        return {key: _typed(item, known.get(key, other)) for key, item in value.items()}
    if isinstance(value, list):
        return [_typed(item, schema.get("items", {})) for item in value]
    kind = schema.get("type")
    if kind == "boolean" and isinstance(value, str):
        return {"true": True, "false": False}.get(value.lower(), value)
    if kind in ("number", "integer") and type(value) in (str, float):
        try:
            number = float(value)
        except ValueError:
            return value
        if not math.isfinite(number):
            return str(value)
        return int(number) if number.is_integer() else number
    return value


def _schema_problems(config: Settings, schema: Settings) -> Iterator[str]:
    from jsonschema import Draft202012Validator

    for error in Draft202012Validator(schema).iter_errors(config):
        path = [str(part) for part in error.absolute_path]
        if error.validator != "additionalProperties":
            yield f"{'.'.join(path)}: {error.message}"
            continue
        section: Any = error.schema
        known = list(section["properties"])
        for key in set(error.instance) - set(known):
            close = difflib.get_close_matches(str(key), known, n=1)
            cure = f"Did you mean {close[0]}?" if close else f"Known here: {', '.join(known)}."
            yield f"{'.'.join([*path, str(key)])}: no such setting. {cure}"


def _order_problems(config: Settings) -> Iterator[str]:
    def setting(name: str) -> Any:
        return reduce(lambda section, key: section[key], name.split("."), config)

    for lower, upper in ORDERED:
        if setting(lower) >= setting(upper):
            yield f"{lower}: {setting(lower)} must be below {upper} ({setting(upper)})"
    for name, value in flattened(config):
        is_range = ".bands_hz." in name or name.endswith(("range_ms", "range_beats", "range_pct"))
        if is_range and value[0] >= value[1]:
            yield f"{name}: the lower limit {value[0]} must be below the upper {value[1]}"
        if ".bands_hz." in name:
            rate = name.split("bands_hz")[0] + "resample_hz"
            if value[1] > setting(rate) / 2:
                yield f"{name}: {value[1]} Hz is above half of {rate} ({setting(rate)} Hz)"


def flattened(settings: Settings, prefix: str = "") -> Iterator[tuple[str, Any]]:
    """Every setting under its dotted name."""
    for key, value in settings.items():
        if isinstance(value, dict):
            yield from flattened(value, f"{prefix}{key}.")
        else:
            yield f"{prefix}{key}", value
