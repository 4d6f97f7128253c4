"""A recording and how to read it. Each option is declared here, and nowhere else.

The command's flags, the sample sheet's columns and the API's keywords are all made from `Source`.
"""

import difflib
import os
from dataclasses import dataclass, field, fields, replace
from math import inf
from numbers import Integral, Real
from pathlib import Path
from typing import Any, Literal

from tachogram.errors import ArgumentError, TachogramError
from tachogram.formats.companions import with_ending
from tachogram.formats.tables.moments import clock_of
from tachogram.series.clock import second_of_day
from tachogram.settings.windows import NamedWindow

NAME_TYPES = (str, os.PathLike, Integral, type(None))
NUMBER_KINDS = ("hz", "seconds", "number")
UNITS = ("ms", "s", "samples", "bpm")
SHORTEST_EPOCH_S = 5
# Above this, the trend's equations lose their precision.
MOST_LAMBDA = 1e6
AFTER_DETECTION = (
    *("start_s", "end_s", "from_clock", "to_clock", "started", "epoch_s", "step_s", "detrend"),
    *("event", "effort_end", "window"),
)
ECG_COMMANDS = ("beats", "rsa")
EPOCH_OPTIONS = ("epoch_s", "step_s")


@dataclass(frozen=True)
class Option:
    """How an option is written.

    Of `beats` and `rsa`, `commands` are those that take it. The other commands take all.
    `aliases` are further names of its column in a sheet.
    """

    flags: tuple[str, ...]
    help: str
    kind: Literal["word", "name", "name or file", "file", "hz", "seconds", "clock", "number"]
    choices: tuple[str, ...] = ()
    commands: tuple[str, ...] = ()
    aliases: tuple[str, ...] = ()


def _option(flags: str, *details: Any, default: str | None = None, **more: Any) -> Any:
    return field(default=default, metadata={Option: Option(tuple(flags.split()), *details, **more)})


@dataclass(frozen=True)
class Source:
    """One row of a sample sheet, or one command line. docs/cohorts.md describes the options."""

    path: Path
    unit: str | None = _option(
        "--unit", "the unit of the intervals or beat times (default: inferred)", "word", UNITS
    )
    values: str | None = _option(
        "--values",
        "whether the values are intervals or beat times (default: inferred)",
        "word",
        ("intervals", "times"),
    )
    column: str | None = _option(
        "--column", "the column of intervals or beat times, by name or by number from 0", "name"
    )
    fs: float | None = _option(
        "--fs",
        "the sampling rate, if the file does not state it",
        "hz",
        commands=ECG_COMMANDS,
        aliases=("fs_hz", "rate_hz", "sampling_rate", "sampling_rate_hz"),
    )
    ecg: str | None = _option(
        "--channel --ecg",
        "the channel with the ECG or pulse wave, by name or by number from 0",
        "name",
        commands=ECG_COMMANDS,
        aliases=("channel", "ecg_channel"),
    )
    signal_kind: str | None = _option(
        "--signal-kind",
        "the kind of signal in that channel (default: inferred from its name and shape)",
        "word",
        ("ecg", "pulse"),
        ECG_COMMANDS,
    )
    resp: str | None = _option(
        "--resp",
        "the channel or file with the respiration signal",
        "name or file",
        commands=("rsa",),
        aliases=("resp_channel",),
    )
    resp_fs: float | None = _option(
        "--resp-fs",
        "the sampling rate of the respiration file, if the file does not state it",
        "hz",
        commands=("rsa",),
    )
    resp_kind: str = _option(
        "--resp-kind",
        "what the respiration signal measures",
        "word",
        ("volume", "airflow"),
        ("rsa",),
        default="volume",
    )
    inspiration: str = _option(
        "--inspiration",
        "the direction in which the respiration signal moves during inspiration",
        "word",
        ("up", "down"),
        ("rsa",),
        default="up",
    )
    start_s: float | None = _option(
        "--start",
        "analyse from this time on, in seconds",
        "seconds",
        commands=("rsa",),
        aliases=("start",),
    )
    end_s: float | None = _option(
        "--end",
        "analyse up to this time, in seconds",
        "seconds",
        commands=("rsa",),
        aliases=("end",),
    )
    from_clock: str | None = _option(
        "--from-clock", "analyse from this time of day on", "clock", commands=("rsa",)
    )
    to_clock: str | None = _option(
        "--to-clock",
        "analyse up to this time of day, which may be after midnight",
        "clock",
        commands=("rsa",),
    )
    started: str | None = _option(
        "--started",
        "the time of day at which the recording starts, if the file lacks it or gives it in UTC",
        "clock",
        commands=("rsa",),
    )
    events: str | None = _option(
        "--events",
        "the file or channel with the event markers, or none (default: the recording's own)",
        "name or file",
        commands=("rsa",),
    )
    event: str | None = _option(
        "--event", "analyse only the time with this event label", "name", commands=("rsa",)
    )
    effort_end: str | None = _option(
        "--effort-end",
        "when the effort of an exercise test ends: an event label, a time in seconds, or peak",
        "name",
    )
    carry: str | None = _option(
        "--carry", "other channels, such as power, whose means are added to each row", "name"
    )
    epoch_s: float | None = _option(
        "--epoch", "analyse in epochs of this length, with one row each", "seconds"
    )
    step_s: float | None = _option(
        "--step", "the time between the starts of epochs (default: the epoch length)", "seconds"
    )
    corrections: Path | None = _option(
        "--corrections",
        "apply a corrections file saved from `tachogram review`",
        "file",
        commands=ECG_COMMANDS,
    )
    reject: str = _option(
        "--reject",
        "reject artefacts and ectopic beats (auto), keep them (none), or interpolate them",
        "word",
        ("auto", "none", "interpolate"),
        default="auto",
    )
    detrend: float | None = _option(
        "--detrend", "detrend by smoothness priors with this lambda; Kubios uses 500", "number"
    )
    window: NamedWindow | None = None  # One of `cohort.windows`.

    def __post_init__(self) -> None:
        if problems := option_problems(vars(self)):
            raise TachogramError("; ".join(problems))

    @classmethod
    def of(cls, path: Any, **options: Any) -> "Source":
        """A source from a caller's values: files may be text, and channels numbers."""
        if (channel := options.pop("channel", None)) is not None:
            if options.get("ecg") not in (None, channel):
                raise TachogramError("channel and ecg are two names of one option. Give only one.")
            options["ecg"] = channel
        if unknown := [name for name in options if name not in OPTIONS]:
            close = difflib.get_close_matches(unknown[0], [*OPTIONS, "channel"], n=1)
            cure = (
                f"Did you mean {close[0]}?" if close else f"The options are: {', '.join(OPTIONS)}."
            )
            raise ArgumentError(f"{unknown[0]} is not an option. {cure}")
        if not isinstance(path, str | os.PathLike):
            raise ArgumentError(
                f"path must name a file, and is a {type(path).__name__}. For data in memory, use "
                "Recording.from_array, from_intervals or from_mne."
            )
        for name, value in options.items():
            if name == "effort_end" and isinstance(value, Real):
                value = str(value)
            if OPTIONS[name].kind.startswith("name") and not isinstance(value, NAME_TYPES):
                raise ArgumentError(
                    f"{name} must be a name or a number. For a respiration signal in memory, use "
                    "Recording.from_array with the argument respiration."
                )
            if OPTIONS[name].kind.startswith("name") and value is not None:
                options[name] = str(value)
            if OPTIONS[name].kind == "file" and value is not None:
                options[name] = Path(value)
        return cls(Path(path), **options)

    def span_s(self, origin_s: float = 0.0) -> tuple[float, float]:
        """The window, counted from the file's elapsed time `origin_s`. It is open unless given."""
        start_s, end_s = _span_s(vars(self))
        return start_s - origin_s, end_s - origin_s

    def clock_span_s(self) -> tuple[float, float] | None:
        """The window by the time of day, in seconds since midnight, if one is given."""
        if self.from_clock is None:
            return None
        opening, closing = clock_of(self.from_clock), clock_of(self.to_clock)
        return (second_of_day(opening), second_of_day(closing)) if opening and closing else None

    def whole(self) -> "Source":
        """The same recording without its window, which is all that detection depends on."""
        bare = replace(self, **dict.fromkeys(AFTER_DETECTION))  # type: ignore[arg-type]
        return replace(bare, started=self.started) if self.events else bare  # It places the events.

    @property
    def events_file(self) -> Path | None:
        """The file that `events` names. An ending such as `st` follows the recording's name."""
        if not self.events:
            return None
        own = with_ending(self.path, self.events)
        places = (self.path.parent / self.events, Path(self.events), own)
        return next((place for place in places if place.suffix and os.path.isfile(place)), None)  # noqa: PTH113

    @property
    def resp_file(self) -> Path | None:
        """The file that `resp` names, beside the recording or here, unless it names a channel."""
        if not self.resp or not Path(self.resp).suffix:
            return None
        return next(filter(Path.is_file, (self.path.parent / self.resp, Path(self.resp))), None)


OPTIONS: dict[str, Option] = {
    one.name: one.metadata[Option] for one in fields(Source) if one.metadata
}
DEFAULTS = {one.name: one.default for one in fields(Source) if one.metadata}


def options_of(command: str) -> list[str]:
    """The options that a command, and the function behind it, take."""
    if command in ECG_COMMANDS:
        return [name for name, one in OPTIONS.items() if command in one.commands]
    return [
        n for n in OPTIONS if command in ("indices", "inspect", "report") or n not in EPOCH_OPTIONS
    ]


def option_problems(given: dict[str, Any]) -> list[str]:
    """Everything that is wrong with these options."""
    numbers = {n: given.get(n) for n, option in OPTIONS.items() if option.kind in NUMBER_KINDS}
    problems = [
        f"<<{name}>> is {value!r}, and must be a number"
        for name, value in numbers.items()
        if value is True or not isinstance(value, Real | None)
    ]
    if problems:
        return problems
    for name, option in OPTIONS.items():
        if (value := given.get(name)) is None:
            continue
        if option.choices and value not in option.choices:
            problems.append(
                f"<<{name}>> is {value!r}, and must be one of {', '.join(option.choices)}"
            )
        elif option.kind == "hz" and not 0 < value < 1e7:
            problems.append(f"<<{name}>> is {value:g}, and must be a sampling rate above 0 Hz")
        elif option.kind == "clock" and clock_of(value) is None:
            problems.append(f"<<{name}>> is {value!r}, and must be a time of day such as 22:30")
    if (given.get("from_clock") is None) != (given.get("to_clock") is None):
        problems.append("<<from_clock>> and <<to_clock>> go together, so give both")
    epoch_s, step_s = given.get("epoch_s"), given.get("step_s")
    if epoch_s is not None and not SHORTEST_EPOCH_S <= epoch_s < inf:
        problems.append(f"<<epoch_s>> is {epoch_s:g}, and must be {SHORTEST_EPOCH_S} s or more")
    if step_s is not None and (epoch_s is None or not 1 <= step_s < inf):
        problems.append(
            f"<<step_s>> is {step_s:g}, and must be 1 s or more, together with <<epoch_s>>"
        )
    if not 0 <= (smoothing := given.get("detrend") or 0) <= MOST_LAMBDA:
        problems.append(f"<<detrend>> is {smoothing:g}, and must be a lambda from 0 to a million")
    start_s, end_s = _span_s(given)
    if not start_s < end_s:
        problems.append(
            f"the window runs from {start_s:g} to {end_s:g} s, and must end after its start"
        )
    return problems


def _span_s(given: dict[str, Any]) -> tuple[float, float]:
    start_s, end_s = given.get("start_s"), given.get("end_s")
    return -inf if start_s is None else start_s, inf if end_s is None else end_s
