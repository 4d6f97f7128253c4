"""What a reviewer can do to a beat."""

from dataclasses import dataclass
from math import nan

# Each move, and the mark that it moves.
MOVES = {"move": "r_s", "move_q": "qrs_onset_s", "move_t": "t_end_s"}
ACTIONS = ("add", "delete", "reject", "accept", *MOVES)


@dataclass(frozen=True)
class Edit:
    """One action on the beat at `r_s`. A move has a destination."""

    action: str
    r_s: float
    to_s: float = nan
