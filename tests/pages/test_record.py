"""One record's report, and the export of its NN intervals."""

import re

import matplotlib.pyplot as plt
import numpy as np
import pytest
from support.command import tachogram
from support.signals import spoilt_polar_file, swinging
from support.workflow import ROOT

from tachogram import file_indices, load
from tachogram.pages.html import number
from tachogram.pages.record.chart import BOTTOM, LEFT, RIGHT, TOP, Axis, Chart

ALWAYS = ["Tachogram", "Histogram", "Welch", "Autoregressive", "Poincaré", "Detrended"]


@pytest.fixture
def report(capsys, tmp_path, open_page):
    def opened(*arguments):
        tachogram(capsys, "report", *arguments, "--output", tmp_path / "page.html")
        return open_page(tmp_path / "page.html")

    return opened


def titles(page):
    return page.locator("svg .title").all_text_contents()


def sheets(page, paper):
    return len(re.findall(rb"/Type\s*/Page\b", page.pdf(format=paper)))


def test_a_short_record_fits_one_sheet_and_shows_the_commands_numbers(report, tmp_path):
    path = spoilt_polar_file(tmp_path / "<b>&é.hrm")[1]
    page, row = report(path), file_indices(path)
    assert page.inner_text("h1") == "<b>&é.hrm"
    assert [title.split()[0].rstrip(",") for title in titles(page)] == ALWAYS
    for kind, count in (("missed", 1), ("extra", 2), ("ectopic", 2)):
        assert page.get_attribute(f"body > svg .{kind}", "d").count("M") == count
        assert f"{count} {kind}" in page.inner_text(".keys")
    entries = {" ".join(text.split()) for text in page.locator(".indices div").all_inner_texts()}
    for column, form in {"rmssd_ms": "RMSSD {} ms", "hf_ms2": "HF {} ms²", "aci": "ACI {}"}.items():
        assert form.format(number(row[column])) in entries
    assert not [entry for entry in entries if "_" in entry]
    assert f"α1 = {row['dfa_alpha1']:.2f}" in page.text_content(".panels")
    assert (sheets(page, "A4"), sheets(page, "Letter")) == (1, 1)


def test_a_day_of_ecg_and_breathing_would_fit_two_sheets(report, tmp_path):
    ecg = np.loadtxt(ROOT / "examples/synthetic/ecg.csv", delimiter=",", skiprows=2)
    np.save(tmp_path / "a.npy", np.tile(ecg, (50, 1)))
    page = report(tmp_path / "a.npy", "--fs", 125, "--ecg", 0, "--resp", 1, "--started", "23:30")
    for title in ("Mean beat", "QT of each beat", "phase of breathing", "RMSSD of each 5 minutes"):
        assert title in " ".join(titles(page))
    assert {"T end", "00:00", "Time of day"} <= set(page.locator("text").all_text_contents())
    assert not [text for text in page.locator(".indices div").all_inner_texts() if "_" in text]
    assert (sheets(page, "A4"), sheets(page, "Letter")) == (2, 2)


def test_warnings_come_first(report, tmp_path):
    np.savetxt(tmp_path / "a.txt", np.random.default_rng(0).uniform(450, 1100, 400))
    page = report(tmp_path / "a.txt")
    assert "atrial fibrillation" in page.inner_text("h1 + .warnings")
    assert "Not drawn" in page.inner_text(".panels")


@pytest.mark.parametrize(
    "rr_ms",
    [[800, 820, 810], [800] * 900, [800, np.nan, 810] * 200, [200] * 99, [800] * 50 + [4e6]],
)
@pytest.mark.parametrize("more", [(), ("--detrend", 500), ("--reject", "none")])
def test_any_series_gets_a_report_and_a_review(capsys, tmp_path, rr_ms, more):
    np.save(tmp_path / "a.npy", np.array(rr_ms, dtype=float))
    for command in ("report", "review"):
        tachogram(
            capsys, command, tmp_path / "a.npy", "--unit", "ms", *more, "-o", tmp_path / "a.html"
        )
        assert not re.search(r"[ML\s](nan|inf)\b|NaN\W*[,}\]]", (tmp_path / "a.html").read_text())


def test_a_chart_puts_values_where_its_axes_say():
    chart = Chart("<b>", Axis("x", 0, 10), Axis("y", 1, 100, is_log=True), 250, 147)
    chart.line([0, 5, np.nan, 10], [1, 10, 1, 1000], "own")
    middle = f"{(LEFT + 250 - RIGHT) / 2:.1f} {(TOP + 147 - BOTTOM) / 2:.1f}"
    assert f'"M{LEFT}.0 {147 - BOTTOM}.0h0L{middle}M{250 - RIGHT}.0 {TOP}.0h0"' in chart.svg()
    assert "<b>" not in chart.svg()
    assert Axis("", 0.03, 0.47).ticks(5) == [0.1, 0.2, 0.3, 0.4]


@pytest.mark.parametrize("detrend", [(), ("--detrend", 500)])
def test_the_exported_series_reads_back_with_its_gaps(capsys, tmp_path, detrend):
    path = spoilt_polar_file(tmp_path / "a.hrm")[1]
    table, row = tachogram(capsys, "nn", path, *detrend)[0], file_indices(path)
    table.to_csv(tmp_path / "nn.csv", index=False)
    again = file_indices(tmp_path / "nn.csv", reject="none")
    assert (len(table), again["n_gaps"]) == (row["n_intervals"] - 5, 3)
    for name in ("mean_nn_ms", "sdnn_ms", "rmssd_ms", "lf_ms2"):
        assert again[name] == pytest.approx(row[name], rel=1e-3)
    if detrend:
        sdnn_ms = file_indices(path, detrend=500)["sdnn_ms"]
        assert table["detrended_ms"].std() == pytest.approx(sdnn_ms, rel=1e-4)


def test_a_row_of_a_sheet_gets_its_page(capsys, report, tmp_path):
    np.savetxt(tmp_path / "a.txt", swinging(600, {0.1: 30}))
    (sheet := tmp_path / "s.csv").write_text("record,path,group,end_s\nfirst,a.txt,rest,200\n")
    page = report(sheet, "--record", "first")
    assert "group rest" in page.inner_text("h1")
    assert "3 min 20 s" in page.inner_text("p.soft")
    for more, cure in (
        ((), "--record, such as first"),
        (("--record", "first", "--end", 9), "--end"),
    ):
        assert cure in tachogram(capsys, "report", sheet, *more, status=1)[1]


def test_the_usual_indices_come_before_the_charts_and_the_rest(report, tmp_path):
    np.savetxt(tmp_path / "a.txt", swinging(600, {0.1: 30, 0.25: 20}))
    page, row = report(tmp_path / "a.txt"), file_indices(tmp_path / "a.txt")
    columns = ["mean_hr_bpm", "mean_nn_ms", "sdnn_ms", "rmssd_ms", "pnn50_pct"]
    columns += ["lf_ms2", "hf_ms2", "lf_hf"]
    shown = page.locator("#main-indices b").all_inner_texts()
    assert shown == [number(row[column]) for column in columns]
    parts = ("#main-indices", "body > svg", ".indices")
    tops = [page.locator(part).first.bounding_box()["y"] for part in parts]
    assert tops == sorted(tops)


def peak_heights(page):
    """Of the Welch spectrum's LF and HF areas, in the chart's own units."""
    areas = (page.locator(f".panels .{band}").first for band in ("lf", "hf"))
    return [area.evaluate("path => path.getBBox().height") for area in areas]


def test_spectra_are_linear_unless_a_logarithmic_axis_is_asked_for(report, tmp_path):
    np.savetxt(path := tmp_path / "a.txt", swinging(600, {0.1: 40, 0.25: 20}))
    lf, hf = peak_heights(report(path))
    assert lf / hf == pytest.approx(4, rel=0.2)  # Twice the amplitude is four times the power.
    lf, hf = peak_heights(report(path, "--log-spectra"))
    assert 1 < lf / hf < 1.3
    for options, scale in (({}, "linear"), ({"log_spectra": True}, "log")):
        figure = load(path).plot(**options)
        assert figure.axes[1].get_yscale() == scale
        plt.close(figure)


def test_a_tall_vlf_peak_does_not_flatten_a_linear_spectrum(report, tmp_path):
    np.savetxt(tmp_path / "a.txt", swinging(600, {0.015: 100, 0.1: 8}))
    page = report(tmp_path / "a.txt")
    assert peak_heights(page)[0] > 20
    assert page.locator(".panels .cut").count() >= 1
