"""What the names of columns say about their contents."""

import re

INTERVAL_NAME = re.compile(r"\b(r ?ri?s?|nni?|ibi|pp ?i?|rrms|intervall?[eo]?s?|rr ?int\w*)\b")
TIME_NAME = re.compile(r"\b(t|r|time\w*|zeit|temps|peaks?|rpeaks?|samples?|qrs|seconds?)\b")
RATE_NAME = re.compile(r"\b(hr|bpm|heart ?rate|pulse?|beats min)\b")
UNIT_NAMES = {
    "ms": r"\b(ms|rrms|msecs?|milli\w*)\b",
    "s": r"\b(s|secs?|seconds?)\b",
    "samples": r"\bsamples?\b",
}


def words(name: str) -> str:
    """A column's name as lower-case words, which the patterns above are written for."""
    return re.sub(r"[\W_]+", " ", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", name)).lower().strip()
