"""Give plain settings their types, or name every one that is wrong."""

import difflib
import math
from collections.abc import Iterator, Mapping
from types import UnionType
from typing import Annotated, Any, TypeVar, Union, get_args, get_origin

import msgspec
import msgspec.inspect

from tachogram.errors import TachogramError
from tachogram.settings.kinds import Plain, Section

S = TypeVar("S", bound=Section)


def checked(plain: Plain, kind: type[S]) -> S:
    """The settings as `kind`. Nested `--config` values arrive as text, and are converted too."""
    refuse(list(_problems(plain, kind, "")))
    return msgspec.convert(plain, kind, strict=False)


def refuse(problems: list[str]) -> None:
    """Report the configuration's problems together, if it has any."""
    if problems:
        lines = "\n".join(f"  {problem}" for problem in sorted(problems))
        raise TachogramError(f"The configuration (config.yaml or --config) is not valid:\n{lines}")


def _problems(value: Any, kind: Any, name: str) -> Iterator[str]:
    """One sentence for each wrong setting, since msgspec itself stops at the first."""
    known: list[str] = []
    if get_origin(kind) is Annotated and get_origin(get_args(kind)[0]) is dict:
        kind, known = get_args(kind)[0], get_args(kind)[1].extra["keys"]
    if isinstance(value, Mapping) and get_origin(kind) in (Union, UnionType):
        sections = (
            one for one in get_args(kind) if isinstance(one, type) and issubclass(one, Section)
        )
        kind = next(sections, kind)
    is_section = isinstance(kind, type) and issubclass(kind, Section)
    if is_section or get_origin(kind) is dict:
        if not isinstance(value, Mapping):
            yield f"{name}: {value!r} is not a section. Write `key: value` lines under it."
        elif is_section:
            yield from _section_problems(value, kind, f"{name}." if name else "")
        else:
            keys, inner = get_args(kind)
            for key, item in value.items():
                if known and key not in known:
                    yield unknown_key(f"{name}.", key, known)
                else:
                    yield from _problems(key, keys, name)
                    yield from _problems(item, inner, f"{name}.{key}")
    elif problem := _value_problem(value, kind):
        yield f"{name}: {problem}"


def _section_problems(values: Mapping[str, Any], kind: type[Section], prefix: str) -> list[str]:
    fields = {field.encode_name: field for field in msgspec.structs.fields(kind)}
    problems = [unknown_key(prefix, key, list(fields)) for key in values if key not in fields]
    for key, field in fields.items():
        if key in values:
            problems += _problems(values[key], field.type, prefix + key)
        elif field.required:
            problems.append(f"{prefix}{key}: is missing. Add it.")
    if problems:
        return problems
    conflicts = msgspec.convert(values, kind, strict=False).conflicts()
    return [f"{prefix}{key}: {conflict}" for key, conflict in conflicts.items()]


def unknown_key(prefix: str, key: object, known: list[str]) -> str:
    """A sentence on a key that is none of the known ones."""
    close = difflib.get_close_matches(str(key), known, n=1)
    cure = f"Did you mean {close[0]}?" if close else f"Known here: {', '.join(known)}."
    return f"{prefix}{key}: no such setting. {cure}"


def _value_problem(value: Any, kind: Any) -> str:
    try:
        typed = msgspec.convert(value, kind, strict=False)
    except msgspec.ValidationError:
        return f"{value!r} is not {_described(msgspec.inspect.type_info(kind))}"
    items = typed if isinstance(typed, tuple) else (typed,)
    if any(isinstance(item, float) and not math.isfinite(item) for item in items):
        return f"{value!r} is not finite"
    if not isinstance(typed, tuple):
        return ""
    if isinstance(msgspec.inspect.type_info(kind), msgspec.inspect.TupleType):
        if len(typed) == 2 and typed[0] >= typed[1]:
            return f"the lower limit {typed[0]:g} must be below the upper {typed[1]:g}"
        return ""
    return f"{value!r} holds a value twice" if len(set(typed)) < len(typed) else ""


def _described(info: Any) -> str:
    """What a type takes, in words."""
    types = msgspec.inspect
    if isinstance(info, types.LiteralType):
        return f"one of {', '.join(map(str, info.values))}"
    if isinstance(info, types.IntType | types.FloatType):
        words = {"gt": "above", "ge": "at least", "lt": "below", "le": "at most"}
        limits = [f"{w} {v:g}" for k, w in words.items() if (v := getattr(info, k)) is not None]
        noun = "a whole number" if isinstance(info, types.IntType) else "a number"
        return f"{noun} that is {' and '.join(limits)}" if limits else noun
    if isinstance(info, types.TupleType):
        return f"a list of {len(info.item_types)} values, each {_described(info.item_types[0])}"
    if isinstance(info, types.VarTupleType):
        least = f" of {info.min_length} or more values" if info.min_length else ""
        return f"a list{least}, each {_described(info.item_type)}"
    if isinstance(info, types.UnionType):
        return " or ".join(map(_described, info.types))
    if isinstance(info, types.StrType):
        return f"text of the form {info.pattern}" if info.pattern else "text"
    if isinstance(info, types.StructType):
        return f"a section with the keys {', '.join(field.name for field in info.fields)}"
    if isinstance(info, types.DictType):
        return f"a mapping, each value {_described(info.value_type)}"
    return "true or false" if isinstance(info, types.BoolType) else "null"
