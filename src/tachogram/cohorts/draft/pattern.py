"""Read labels from names by the user's own pattern, such as {group}/{subject}_*."""

import re

from tachogram.cohorts.draft import vocabulary as words
from tachogram.cohorts.draft.spelling import ROLES, Labels
from tachogram.errors import TachogramError

PIECE = re.compile(r"\{[^{}]*\}|\*\*/?|.", re.DOTALL)
WILDCARDS = {"**/": "(?:.*/)?", "**": ".*", "*": "[^/]*?", "?": "[^/]"}
# These hold separators of their own, at which a field must not end.
WHOLE = {
    "subject": rf"(?:{words.SUBJECT_KEY})[-_ ]\d+",
    "visit": f"{words.DATE}|{words.NUMBERED_VISIT}",
    "date": words.DATE,
}


class NamePattern:
    """Matches the end of a path, with or without its extension, in any letter case."""

    def __init__(self, text: str) -> None:
        pieces = PIECE.findall(text.replace("\\", "/").removeprefix("./"))
        for piece in pieces:
            if piece[0] in "{}" and piece[1:-1].lower() not in ROLES:
                fields = ", ".join(f"{{{role}}}" for role in ROLES)
                raise TachogramError(
                    f"the pattern {text} has {piece}, which is not a field. Use {fields}, and * "
                    "for a part to ignore."
                )
        self._readings = [_compiled(pieces, any_separator) for any_separator in (False, True)]

    def labels(self, *spellings: str) -> Labels | None:
        """The fields of the first of a path's spellings that fits, if any does."""
        for reading in self._readings:
            for name in spellings:
                if found := reading.search(name):
                    return found.groupdict()
        return None


def _compiled(pieces: list[str], any_separator: bool) -> re.Pattern[str]:
    expression, seen = "(?:^|/)", set()
    for piece in pieces:
        if (role := piece[1:-1].lower()) in seen:
            expression += f"(?P={role})"
        elif role in ROLES:
            whole = f"{WHOLE[role]}|" if role in WHOLE else ""
            expression += f"(?P<{role}>{whole}[^/]+?)"
            seen.add(role)
        elif any_separator and piece in "-_ ":
            expression += "[-_ ]+"
        else:
            expression += WILDCARDS.get(piece, re.escape(piece))
    return re.compile(expression + r"\Z", re.IGNORECASE)
