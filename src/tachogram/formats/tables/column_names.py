"""What the names of columns and channels say about their contents."""

import re

# These are written for `words` of a name.
INTERVAL_NAME = re.compile(r"\b(r ?ri?s?|nni?|ibi|pp ?i?|rrms|intervall?[eo]?s?|rr ?int\w*)\b")
CLOCK_NAME = re.compile(r"\b(t|time\w*|zeit|temps)\b|^sec(onds?)?\b")
BEAT_TIME_NAME = re.compile(rf"{CLOCK_NAME.pattern}|\b(r|peaks?|rpeaks?|samples?|qrs|seconds?)\b")
RATE_NAME = re.compile(r"\b(hr|bpm|heart ?rate|pulse?|beats min)\b")
UNIT_NAMES = {
    "ms": r"\b(ms|rrms|msecs?|milli\w*)\b",
    "s": r"\b(s|secs?|seconds?)\b",
    "samples": r"\bsamples?\b",
}
# This one is for the name as it stands.
ECG_NAME = re.compile(r"e[ck]g|^(lead.?|ml)?(ii|i|iii|av[rlf]|v\d?)$", re.IGNORECASE)


def words(name: str) -> str:
    """A column's name as lower-case words."""
    return re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)).lower().strip()
