"""The paper's printed numbers against one another. No recording is involved."""

from math import sqrt

from tachogram.claims.consistency import Checks, Printed, near


def check(p: Printed) -> Checks:
    """Group sizes, the pooled variance, and total power by two routes."""
    men, women, unknown, total = (
        p[f"cohort.chf.{n}"] for n in ("men", "women", "sex_unknown", "subjects")
    )
    text = f"{men:g} men + {women:g} women + {unknown:g} unknown = {men + women + unknown:g}"
    yield (
        "The heart-failure group's size",
        f"{text}; printed: {total:g}",
        men + women + unknown == total,
    )

    sizes = [p[f"cohort.{group}.included"] for group in ("normal", "chf")]
    sds = [p[f"table_2.sdnn.{group}_sd"] for group in ("normal", "chf")]
    variance = sum((n - 1) * sd**2 for n, sd in zip(sizes, sds, strict=True)) / (sum(sizes) - 2)
    printed = p["classifier.sdnn.pooled_sd_ms"]
    text = f"Table II gives a pooled variance of {variance:.1f} ms², or ({sqrt(variance):.2f} ms)²"
    yield "The pooled 'variance' of SDNN", f"{text}; printed: {printed:g}", near(printed, variance)

    for group, name in (("normal", "normal"), ("chf", "heart failure")):
        total = p[f"table_2.total.{group}_mean"]
        bands = sum(p[f"table_2.{band}.{group}_mean"] for band in ("ulf", "vlf", "lf", "hf"))
        text = f"ULF + VLF + LF + HF = {bands:.2f} ms²; printed: {total:.2f}"
        yield f"Total power as the sum of bands, {name}", text, near(bands, total)
        mean, sd = p[f"table_2.sdnn.{group}_mean"], p[f"table_2.sdnn.{group}_sd"]
        text = f"mean SDNN² ≈ {mean:g}² + {sd:g}² = {mean**2 + sd**2:.0f} ms²; printed: {total:.0f}"
        yield (
            f"Total power as the variance (Table I), {name}",
            text,
            near(total, mean**2 + sd**2, 0.1),
        )
