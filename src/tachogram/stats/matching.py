"""Pair detected events with reference marks."""

import numpy as np

from tachogram.arrays import Floats
from tachogram.indexing import nearest


def match_errors(found_s: Floats, reference_s: Floats, within_s: float) -> Floats:
    """For each reference mark, found minus reference, or NaN. No detection is used twice."""
    found_s = np.sort(found_s[np.isfinite(found_s)])
    errors_s = np.full(len(reference_s), np.nan)
    if len(found_s) and len(reference_s):
        partner = nearest(found_s, reference_s)
        gaps_s = found_s[partner] - reference_s
        closest_first = np.argsort(np.abs(gaps_s), kind="stable")
        winners = closest_first[np.unique(partner[closest_first], return_index=True)[1]]
        winners = winners[np.abs(gaps_s[winners]) <= within_s]
        errors_s[winners] = gaps_s[winners]
    return errors_s
