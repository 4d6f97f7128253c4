"""The paper's printed numbers against one another. No recording is involved."""

from math import pi, sqrt

from tachogram.claims.consistency import Checks, Printed, near


def check(p: Printed) -> Checks:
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
        text = f"{of_amplitude:g} / √2 = {expected:.2g}; printed: {of_mean:g}"
        yield f"Interval of R from that of ρ, {name}", text, near(of_mean, expected, 0.2)
        expected = 100 * of_amplitude / amplitude / (2 * pi)
        text = f"{of_amplitude:g} / (2π × {amplitude:g}) = {expected:.2f} %; printed: {of_phase:g}"
        yield f"Interval of θ from that of ρ, {name}", text, near(of_phase, expected, 0.2)
