"""The kinds of value that settings have, each with its limits."""

from typing import Annotated, Any, Literal

from msgspec import Meta, Struct

# Settings as YAML has them. They keep this form only where they are read, shown or stored.
Plain = dict[str, Any]


class Section(Struct, frozen=True, forbid_unknown_fields=True):
    """A group of settings. Its defaults stand in config.yaml alone."""

    def conflicts(self) -> dict[str, str]:
        """What is wrong between settings that are each in order, by the setting to change."""
        return {}


Positive = Annotated[float, Meta(gt=0)]
NotNegative = Annotated[float, Meta(ge=0)]
Percent = Annotated[float, Meta(ge=0, le=100)]
Fraction = Annotated[float, Meta(gt=0, lt=1)]
Count = Annotated[int, Meta(ge=1)]
Several = Annotated[int, Meta(ge=3)]
Many = Annotated[int, Meta(ge=20)]
SegmentLength = Annotated[float, Meta(ge=10)]
# Every pair is a range, whose first value must be below its second.
Range = tuple[NotNegative, NotNegative]
NOT_EMPTY = Meta(min_length=1)

Interpolation = Literal["pchip", "spline", "bridged_spline", "linear"]
TieRule = Literal["third_sign", "positive", "negative", "previous", "drop"]
BeatLabel = Literal[
    "N", "L", "R", "B", "A", "a", "J", "S", "V", "r", "F", "e", "j", "n", "E", "/", "f", "Q"
]
BeatLabels = Annotated[tuple[BeatLabel, ...], NOT_EMPTY]
Trims = Annotated[tuple[Annotated[float, Meta(gt=0, le=40)], ...], NOT_EMPTY]


def with_keys(*keys: str) -> Meta:
    """Marks a mapping that takes these keys and no other."""
    return Meta(extra={"keys": list(keys)})


def bands_beyond_nyquist(bands_hz: dict[str, Range], resample_hz: float) -> dict[str, str]:
    """The conflicts of a section that has bands and a resampling rate."""
    return {
        f"bands_hz.{band}": f"{high_hz:g} Hz is above half of resample_hz ({resample_hz:g} Hz)"
        for band, (_, high_hz) in bands_hz.items()
        if high_hz > resample_hz / 2
    }
