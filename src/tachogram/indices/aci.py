"""The acceleration change index (García-González and Pallàs-Areny, Proc. IEEE EMBS, 2001)."""

import numpy as np

from tachogram.arrays import Flags, Floats, Integers
from tachogram.errors import TachogramError, require

TIE_RULES = ("third_sign", "positive", "negative", "previous", "drop")


def aci(
    rr_ticks: Integers | Floats, tie_rule: str = "third_sign", kept: Flags | None = None
) -> float:
    """The share of sign changes of the differenced series that the next beat reverses (equation 2).

    Pass whole ticks: seconds in floating point turn equal intervals into unequal ones. Where
    `kept` is given, no distance is measured across a rejected interval.

    >>> aci(np.array([200, 210, 200, 210, 220, 200]))
    0.5
    """
    distances = change_distances(rr_ticks, tie_rule, kept)
    require(len(distances), 1, "distances between sign changes")
    return float(np.mean(distances == 1))


def change_distances(
    rr_ticks: Integers | Floats, tie_rule: str = "third_sign", kept: Flags | None = None
) -> Integers:
    """The paper's DSC series: the number of beats from each sign change to the next.

    A difference of zero is a `third_sign` of its own, counts as `positive` or `negative`, repeats
    the `previous` sign, or is `drop`ped.
    """
    if tie_rule not in TIE_RULES:
        raise TachogramError(f"the tie rule is one of {', '.join(TIE_RULES)}, not {tie_rule!r}")
    signs = np.sign(np.diff(rr_ticks)).astype(np.int8)
    broken = np.zeros(len(signs), dtype=bool) if kept is None else ~(kept[:-1] & kept[1:])
    if tie_rule == "drop":
        signs, broken = signs[(signs != 0) | broken], broken[(signs != 0) | broken]
    elif tie_rule == "previous":
        latest = np.maximum.accumulate(np.where((signs != 0) | broken, np.arange(len(signs)), 0))
        signs, broken = signs[latest], broken[latest] | (signs[latest] == 0)
    elif tie_rule != "third_sign":
        signs[signs == 0] = 1 if tie_rule == "positive" else -1
    changes = np.flatnonzero((signs[:-1] != signs[1:]) & ~broken[:-1] & ~broken[1:])
    distances = np.diff(changes)
    return distances[np.diff(np.cumsum(broken)[changes]) == 0] if broken.any() else distances
