"""The paper's printed numbers against one another. No recording is involved."""

from math import sqrt

from tachogram.claims.consistency import Checks, Printed, near


def check(p: Printed) -> Checks:
    """Group sizes, the pooled variance, and total power by two routes."""
    men, women, unknown, total = (
        p[f"cohort.chf.{n}"] for n in ("men", "women", "sex_unknown", "subjects")
    )
    text = (
        f"The paper lists {men:g} men, {women:g} women and {unknown:g} subjects of unknown sex, "
        f"which makes {men + women + unknown:g}, and gives the total as {total:g}"
    )
    yield (
        "The size of the heart-failure group",
        text,
        men + women + unknown == total,
    )

    sizes = [p[f"cohort.{group}.included"] for group in ("normal", "chf")]
    sds = [p[f"table_2.sdnn.{group}_sd"] for group in ("normal", "chf")]
    variance = sum((n - 1) * sd**2 for n, sd in zip(sizes, sds, strict=True)) / (sum(sizes) - 2)
    printed = p["classifier.sdnn.pooled_sd_ms"]
    text = (
        f"The paper gives the pooled variance as {printed:g}. Its Table II implies a variance of "
        f"{variance:.1f} ms², which is a standard deviation of {sqrt(variance):.2f} ms"
    )
    yield "The pooled variance of SDNN", text, near(printed, variance)

    for group, name in (("normal", "normal"), ("chf", "heart failure")):
        total = p[f"table_2.total.{group}_mean"]
        bands = sum(p[f"table_2.{band}.{group}_mean"] for band in ("ulf", "vlf", "lf", "hf"))
        text = (
            f"The four bands add up to {bands:.2f} ms², and the printed total power is "
            f"{total:.2f} ms²"
        )
        yield f"Total power as the sum of the bands, {name} group", text, near(bands, total)
        mean, sd = p[f"table_2.sdnn.{group}_mean"], p[f"table_2.sdnn.{group}_sd"]
        text = (
            f"Table I defines total power as the variance of the intervals. An SDNN of {mean:g} ± "
            f"{sd:g} ms implies a mean variance of about {mean**2 + sd**2:.0f} ms², and the "
            f"printed total power is {total:.0f} ms²"
        )
        yield (
            f"Total power against SDNN, {name} group",
            text,
            near(total, mean**2 + sd**2, 0.1),
        )
