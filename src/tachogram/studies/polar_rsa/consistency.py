"""The paper's printed numbers against one another. No recording is involved."""

from math import hypot, pi, sqrt

from scipy.special import ndtr

from tachogram.claims.consistency import Checks, Printed, near
from tachogram.claims.prose import p_text

STAGES = ("preflight", "inflight", "postflight")
PARAMETERS = {"mean_rr": "R", "amplitude": "ρ", "phase": "θ"}


def check(p: Printed) -> Checks:
    """The intervals, the p-values, the regression and the counts of Table 3."""
    yield from _intervals(p)
    for key, name in PARAMETERS.items():
        cell = f"table_2.{key}"
        gap = abs(p[f"{cell}.with"] - p[f"{cell}.without"])
        error = hypot(p[f"{cell}.with_margin"], p[f"{cell}.without_margin"]) / 1.96
        implied, printed = 2 * float(ndtr(-gap / error)), p[f"{cell}.p_value"]
        text = (
            f"The two conditions differ by {gap:.3g}, or {gap / error:.1f} standard errors, which "
            f"gives {p_text(implied)}"
        )
        yield (
            f"The p-value of {name} in Table 2",
            f"{text}. The paper prints p < {printed:g}",
            implied < printed,
        )

    count, printed = p["regression.recordings"], p["regression.slope_margin"]
    unexplained = (1 - p["regression.adjusted_r2"]) * (count - 2) / (count - 1)
    error = p["regression.slope"] * sqrt(unexplained / (1 - unexplained) / (count - 2))
    text = (
        f"The printed R² and {count:g} recordings imply a standard error of {error:.3f}, and the "
        f"paper prints {printed:g}"
    )
    yield "The error of Figure 4's slope", text, near(printed, error, 0.1)

    for astronaut in ("a1", "a2"):
        visits, counts = visits_of(p, astronaut), significant_visits(p, astronaut)
        shares = [(round(100 * counts[k] / visits), p[f"table_3.{k}.{astronaut}"]) for k in counts]
        text = (
            f"The printed percentages correspond to {', '.join(map(str, counts.values()))} of "
            f"{visits} visits"
        )
        yield f"Table 3 in whole visits, {astronaut.upper()}", text, all(a == b for a, b in shares)


def visits_of(p: Printed, astronaut: str) -> int:
    """An astronaut's visits in Table 1."""
    return round(sum(p[f"table_1.{astronaut}_{stage}.recordings"] for stage in STAGES))


def significant_visits(p: Printed, astronaut: str) -> dict[str, int]:
    """The counts behind an astronaut's column of Table 3."""
    visits = visits_of(p, astronaut)
    return {key: round(p[f"table_3.{key}.{astronaut}"] * visits / 100) for key in PARAMETERS}


def _intervals(p: Printed) -> Checks:
    """For evenly spread phases, one interval fixes the other two."""
    for prefix, column, margin, name in (
        ("figure_1", "value", "margin", "Figure 1"),
        ("table_2", "with", "with_margin", "Table 2, with mouthpiece"),
        ("table_2", "without", "without_margin", "Table 2, without mouthpiece"),
    ):
        amplitude = p[f"{prefix}.amplitude.{column}"]
        of_mean, of_amplitude, of_phase = (
            p[f"{prefix}.{n}.{margin}"] for n in ("mean_rr", "amplitude", "phase")
        )
        expected = of_amplitude / sqrt(2)
        text = (
            f"The amplitude's margin of ±{of_amplitude:g} implies ±{expected:.2g} for the mean "
            f"interval (a factor of √2 less), and the paper prints ±{of_mean:g}"
        )
        yield (
            f"The confidence interval of the mean RR in {name}",
            text,
            near(of_mean, expected, 0.2),
        )
        expected = 100 * of_amplitude / amplitude / (2 * pi)
        text = (
            f"An amplitude of {amplitude:g} ± {of_amplitude:g} implies a margin of "
            f"±{expected:.2f} % of a breath for the phase, and the paper prints ±{of_phase:g} %"
        )
        yield f"The confidence interval of the phase in {name}", text, near(of_phase, expected, 0.2)
