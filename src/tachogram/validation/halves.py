"""Which records the detector's constants were tuned on."""

import re
import zlib


def is_tuning(record: str) -> bool:
    """A fixed half by name, the same for an mitdb record and its excerpt in qtdb."""
    return zlib.crc32(re.sub(r"^sel", "", record).encode()) >> 4 & 1 == 0
