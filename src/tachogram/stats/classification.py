"""How well a yes-or-no call agrees with the truth."""

from dataclasses import dataclass

import numpy as np
from scipy.special import betaincinv, ndtri

from tachogram.arrays import Flags


@dataclass(frozen=True)
class Confusion:
    """The four counts of a binary classification, where ill is positive."""

    true_positives: int
    false_negatives: int
    true_negatives: int
    false_positives: int

    @classmethod
    def count(cls, ill_called_ill: Flags, healthy_called_ill: Flags) -> "Confusion":
        """Tally the calls made on the ill and on the healthy."""
        hits, alarms = int(ill_called_ill.sum()), int(healthy_called_ill.sum())
        return cls(hits, len(ill_called_ill) - hits, len(healthy_called_ill) - alarms, alarms)

    def proportions(self) -> dict[str, tuple[int, int]]:
        """Each rate as successes and trials."""
        tp, fn = self.true_positives, self.false_negatives
        tn, fp = self.true_negatives, self.false_positives
        return {
            "sensitivity_pct": (tp, tp + fn),
            "specificity_pct": (tn, tn + fp),
            "ppv_pct": (tp, tp + fp),
            "npv_pct": (tn, tn + fn),
            "agreement_pct": (tp + tn, tp + fn + tn + fp),
        }

    def rates_pct(self) -> dict[str, float]:
        """Sensitivity, specificity, both predictive values and agreement."""
        return {
            name: 100 * successes / trials if trials else float("nan")
            for name, (successes, trials) in self.proportions().items()
        }

    def kappa(self) -> tuple[float, float, float]:
        """Cohen's kappa and its 95 % interval, from Cohen's (1960) simple standard error."""
        ill = self.true_positives + self.false_negatives
        called = self.true_positives + self.false_positives
        agreeing, total = self.proportions()["agreement_pct"]
        observed = agreeing / total
        chance = (ill * called + (total - ill) * (total - called)) / total**2
        kappa = (observed - chance) / (1 - chance)
        margin = float(ndtri(0.975) * np.sqrt(observed * (1 - observed) / total) / (1 - chance))
        return kappa, kappa - margin, kappa + margin


def exact_interval_pct(successes: int, trials: int) -> tuple[float, float]:
    """The Clopper-Pearson 95 % interval of a proportion."""
    low = betaincinv(successes, trials - successes + 1, 0.025) if successes else 0.0
    high = betaincinv(successes + 1, trials - successes, 0.975) if successes < trials else 1.0
    return 100 * float(low), 100 * float(high)
