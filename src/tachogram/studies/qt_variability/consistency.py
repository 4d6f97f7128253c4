"""The paper's printed numbers against one another. No recording is involved."""

from math import sqrt

import numpy as np

from tachogram.arrays import Flags, Floats
from tachogram.claims.consistency import Checks, Printed, near
from tachogram.stats.summaries import Summary, drawn_p_values, reachable_p_values
from tachogram.studies.qt_variability.tables import GROUP_NAMES, HRV, QTV

DRAWS = 20_000
RARE = 0.005  # 5 %, shared among the table's ten rows


def check(p: Printed) -> Checks:
    """Each group has five subjects."""
    size = 5

    def cell(index: str, group: str, part: str = "mean") -> float:
        return p[f"table_2.{index}.{group}_{part}"]

    for group, name in (("sinus", "without neuropathy"), ("sudden_death", "with neuropathy")):
        qt, rr, qtc = (cell(index, group) for index in ("qt_ms", "mean_nn_ms", "qtc_ms"))
        text = (
            f"A QT of {qt:g} ms at an RR of {rr:g} ms gives a QTc of {qt / sqrt(rr / 1000):.0f} "
            f"ms, and the paper prints {qtc:g} ms"
        )
        yield f"QTc by Bazett, {name}", text, near(qt / sqrt(rr / 1000), qtc)
        # QTc varies with QT by 1 and with RR by -1/2, so QTVI fixes how it correlates with RR.
        sdnn, qtvi, rho = (cell(index, group) for index in ("sdnn_ms", "qtvi", "rr_qtc_r"))
        sd_qt = qt * sdnn / rr * 10 ** (qtvi / 2)
        implied = -0.5 / sqrt(10**qtvi + 0.25)
        text = (
            f"The printed QTVI of {qtvi:g}, with the printed QT, RR and SDNN, implies that QT has "
            f"an SD of {sd_qt:.0f} ms. If QT varied independently of RR, Bazett's QTc would then "
            f"correlate with RR at {implied:.2f}. The paper prints {rho:g}"
        )
        yield f"QTVI against the correlation of QTc with RR, {name}", text, abs(implied - rho) < 0.2

    rng = np.random.default_rng(0)  # The draws only stand for an integral, so no seed is offered.
    for index, name in (HRV | QTV).items():
        if (printed := p.get(f"table_2.{index}.p_value")) is None:
            continue
        first, second = (Summary(cell(index, g), cell(index, g, "sd"), size) for g in GROUP_NAMES)
        is_bound = printed < 0.05
        reachable = _print_as(reachable_p_values(first, second), printed, is_bound).any()
        share = _print_as(drawn_p_values(first, second, DRAWS, rng), printed, is_bound).mean()
        if not reachable:
            outcome = "No samples of five with those means and SDs can give this p-value"
        elif share == 0:
            outcome = (
                f"None of {DRAWS:,} normal samples with those means and SDs gives this p-value"
            )
        else:
            outcome = (
                f"This p-value arises in {100 * share:.3g} % of normal samples with those means "
                "and SDs"
            )
        text = (
            f"The paper prints p {'<' if is_bound else '='} {printed:g} (Mann-Whitney test) for "
            f"{first.mean:g} ± {first.sd:g} against {second.mean:g} ± {second.sd:g}. {outcome}"
        )
        yield f"The p-value of {name.removesuffix(' (ms)')}", text, bool(share >= RARE)


def _print_as(p_values: Floats, printed: float, is_bound: bool) -> Flags:
    """Which exact p-values the paper could have printed so. Its other values have one decimal."""
    return p_values < printed if is_bound else np.abs(p_values - printed) < 0.1
