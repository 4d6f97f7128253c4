"""The paper's printed numbers against one another. No recording is involved."""

from math import comb, sqrt

from scipy.special import stdtr

from tachogram.claims.consistency import Checks, Printed, near


def check(p: Printed) -> Checks:
    """Each group has five subjects."""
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
