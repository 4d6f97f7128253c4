"""Which people the networks and constants may be fitted on."""

import re
import zlib

# One person twice, and the people of nstdb, who must stay unseen.
SAME_PERSON, UNSEEN = {"202": "201"}, ("118", "119")


def is_tuning(record: str) -> bool:
    """A fixed two thirds by name, the same for a record and its excerpt in qtdb."""
    name = re.sub(r"^sel", "", record)
    name = SAME_PERSON.get(name, name)
    code = zlib.crc32(name.encode())
    return not name.startswith(UNSEEN) and (code >> 4 & 1 == 0 or (code >> 8) % 3 == 0)
