"""Check each paper's printed numbers against one another. No recording is involved."""

from collections.abc import Callable, Iterator
from math import comb, pi, sqrt
from pathlib import Path

import pandas as pd
from scipy.special import stdtr

from tachogram.report.claims import read_paper

Printed = dict[str, float]
# What is checked, the arithmetic, and whether the numbers agree.
Checks = Iterator[tuple[str, str, bool]]


def near(one: float, other: float, share: float = 0.01) -> bool:
    """Whether two numbers agree to within a share of the second."""
    return abs(one - other) <= share * abs(other)


def long_term_hrv(p: Printed) -> Checks:
    """Asyali."""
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


def aci(p: Printed) -> Checks:
    """García-González and Pallàs-Areny, on the ACI."""
    a, b = int(p["records.cudb"]), int(p["records.edb"])
    for group, size in (("a", a), ("b", b), ("ab", a + b)):
        printed = p[f"table_5.{group}.sensitivity_pct"]
        fits = [
            (hits, n)
            for n in range(size, size - 6, -1)
            for hits in range(n + 1)
            if round(100 * hits / n, 1) == printed
        ]
        fitting = " or ".join(f"{hits}/{n}" for hits, n in fits) or "no count near it"
        text = f"{printed:g} % is {fitting}; records stated: {size}"
        yield (
            f"Sensitivity in Table V, group {'+'.join(group.upper())}",
            text,
            any(n == size for _, n in fits),
        )


def trimmed_rmssd(p: Printed) -> Checks:
    """García-González and Pallàs-Areny, on the trimmed index."""
    records = sorted({key.split(".")[1] for key in p if key.startswith("table_2.")})
    for better, worse, name in (
        ("rmssd_1", "rmssd_0", "rMSDD1 errs less than rMSDD"),
        ("rmssd_5", "pnn50", "rMSDD5 errs less than pNN50"),
    ):
        errors = {
            r: [p[f"table_2.{r}.{i}.error_mean_pct"] for i in (better, worse)] for r in records
        }
        losers = [record for record, (ours, theirs) in errors.items() if ours >= theirs]
        wins, printed = len(records) - len(losers), p[f"ordering.{better}_beats"]
        text = f"Table II has {len(records)} less {', '.join(losers) or 'none'} = {wins}"
        yield f"Records in which {name}", f"{text}; the text says {printed:g}", wins == printed


def qt_variability(p: Printed) -> Checks:
    """Petry and Marques, whose groups have five subjects each."""
    size = 5

    def cell(index: str, group: str, part: str = "mean") -> float:
        return p[f"table_2.{index}.{group}_{part}"]

    for group, name in (("sinus", "without neuropathy"), ("sudden_death", "with neuropathy")):
        qt, rr, qtc = (cell(index, group) for index in ("qt_ms", "mean_nn_ms", "qtc_ms"))
        text = f"{qt:g} / √{rr / 1000:g} = {qt / sqrt(rr / 1000):.0f} ms; printed: {qtc:g}"
        yield f"QTc by Bazett, {name}", text, near(qt / sqrt(rr / 1000), qtc)
        # QTc varies with QT by 1 and with RR by -1/2, so QTVI fixes how it correlates with RR.
        sdnn, qtvi, rho = (cell(index, group) for index in ("sdnn_ms", "qtvi", "rr_qtc_r"))
        sd_qt = qt * sdnn / rr * 10 ** (qtvi / 2)
        implied = -0.5 / sqrt(10**qtvi + 0.25)
        text = (
            f"SD of QT = {qt:g} × {sdnn:g} / {rr:g} × 10^({qtvi:g}/2) = {sd_qt:.0f} ms. Were that "
            f"unrelated to RR, Bazett would make ρ(RR, QTc) {implied:.2f}; printed: {rho:g}"
        )
        yield f"What QTVI implies, {name}", text, abs(implied - rho) < 0.2

    least = 2 / comb(2 * size, size)
    for index, name in (("mean_nn_ms", "RR"), ("lf_hf", "LF/HF of RR")):
        means, sds = (
            [cell(index, g, part) for g in ("sinus", "sudden_death")] for part in ("mean", "sd")
        )
        t = abs(means[0] - means[1]) / sqrt((sds[0] ** 2 + sds[1] ** 2) / size)
        implied, printed = 2 * float(stdtr(2 * size - 2, -t)), p[f"table_2.{index}.p_value"]
        text = (
            f"{means[0]:g} ± {sds[0]:g} against {means[1]:g} ± {sds[1]:g} gives t = {t:.2f}, "
            f"p = {implied:.2g}; printed (Mann-Whitney, whose least p here is {least:.4f}): "
            f"{'<' * (printed < 0.05)}{printed:g}. The two tests need not agree"
        )
        yield f"The p-value of {name}", text, (implied < 0.05) == (printed < 0.05)


def polar_rsa(p: Printed) -> Checks:
    """Migeotte and Verbandt. For evenly spread phases, one interval fixes the other two."""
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


CHECKS: dict[str, Callable[[Printed], Checks]] = {
    check.__name__: check
    for check in (long_term_hrv, aci, trimmed_rmssd, qt_variability, polar_rsa)
}


def check_papers(papers: list[Path]) -> dict[str, pd.DataFrame]:
    """results/consistency.csv."""
    rows = [
        (paper.study, *check)
        for paper in map(read_paper, papers)
        if paper.study in CHECKS
        for check in CHECKS[paper.study](paper.published_values())
    ]
    return {"consistency": pd.DataFrame(rows, columns=["study", "check", "arithmetic", "agrees"])}
