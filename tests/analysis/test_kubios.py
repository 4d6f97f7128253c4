"""What users know from Kubios: known answers, plain definitions, and a Kubios 3.1 report."""

from math import erf

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from numpy.lib.stride_tricks import sliding_window_view
from scipy import sparse
from scipy.sparse.linalg import spsolve
from support.command import tachogram
from support.signals import swinging

from tachogram import TachogramError, file_epochs, file_indices, interval_indices
from tachogram.analysis.measure.lomb import lomb_row
from tachogram.configuration import load_config
from tachogram.indices.detrending import smooth_trend
from tachogram.indices.entropy import entropies
from tachogram.indices.geometric import BIN_MS, stress_index, tinn
from tachogram.indices.time_domain import heart_rate_range
from tachogram.series.intervals import Intervals, Reason

NOISE = np.random.default_rng(0).normal(size=20_000)
REPORT = {
    **{"mean_nn_ms": 707.5437, "sdnn_ms": 92.7945, "mean_hr_bpm": 84.8004, "rmssd_ms": 56.8586},
    **{"min_hr_bpm": 51.9031, "max_hr_bpm": 111.3173, "pnn20_pct": 45.2607},
    **{"triangular_index": 11.75, "stress_index": 7.7198, "sd1_ms": 40.253428},
    **{"sd2_ms": 124.983623, "sd1_sd2": 1 / 3.104919, "approximate_entropy": 0.8479},
    **{"sample_entropy": 0.7436, "dfa_alpha1": 1.3137, "dfa_alpha2": 0.8112},
    **{"vlf_peak_hz": 0.01, "lf_peak_hz": 0.086667, "hf_peak_hz": 0.196667},
    **{"vlf_ms2": 4076.6279, "lf_ms2": 5673.0207, "hf_ms2": 1873.5143, "total_ms2": 11628.2511},
    **{"ln_vlf": 8.3130, "ln_lf": 8.6435, "ln_hf": 7.5356, "lf_hf": 3.0280},
    **{
        "vlf_pct": 35.0580,
        "lf_pct": 48.7865,
        "hf_pct": 16.1117,
        "lf_nu": 75.1232,
        "hf_nu": 24.8094,
    },
}


def picked(row, names):
    return {name: row[name] for name in names}


def test_the_preset_is_within_one_percent_of_the_report(records, capsys):
    path = records("exports/kubios") / "SampleReport.txt"
    table, said = tachogram(capsys, "indices", path, "--preset", "kubios")
    assert picked(table.iloc[0], REPORT) == pytest.approx(REPORT, rel=0.01)
    assert "[artefact_search_off]" in said


def test_a_changed_setting_goes_before_the_preset():
    own = {"dfa": {"alpha1_range_beats": [5, 11], "alpha2_range_beats": [16, 64]}}
    dfa = load_config({"preset": "kubios", "cohort": {"measurement": own}}).cohort.measurement.dfa
    assert (dfa.alpha1_range_beats, dfa.alpha2_range_beats) == ((5, 11), (13, 64))
    with pytest.raises(TachogramError, match="kubios"):
        load_config({"preset": "cubios"})


def test_the_preset_counts_the_slowest_waves_once():
    row = interval_indices(swinging(7200, {0.001: 40, 0.1: 20}), config={"preset": "kubios"})
    assert row["total_ms2"] == pytest.approx(row["vlf_ms2"] + row["lf_ms2"] + row["hf_ms2"])


def test_the_trend_equals_tarvainens_matrix_equation():
    values, second = NOISE[:200].cumsum(), np.diff(np.eye(200), 2, axis=0)
    expected = np.linalg.solve(np.eye(200) + 500**2 * second.T @ second, values)
    assert smooth_trend(values, 500) == pytest.approx(expected, abs=1e-6)


@pytest.mark.parametrize("smoothing", [0.5, 10, 500, 5000])
def test_the_trend_of_a_long_series_solves_the_same_equation(smoothing):
    values, count = NOISE.cumsum(), len(NOISE)
    second = sparse.diags_array([1.0, -2.0, 1.0], offsets=[0, 1, 2], shape=(count - 2, count))
    matrix = (sparse.eye_array(count) + smoothing**2 * second.T @ second).tocsc()
    assert smooth_trend(values, smoothing) == pytest.approx(spsolve(matrix, values), abs=1e-4)


def test_detrending_takes_the_slow_wave_and_leaves_the_rate(tmp_path):
    rr_ms = swinging(900, {0.004: 80, 0.25: 20})
    rr_ms[400] *= 2
    np.savetxt(path := tmp_path / "a.txt", rr_ms)
    plain, row = file_indices(path), file_indices(path, detrend=500)
    assert (plain["sdnn_ms"], row["sdnn_ms"]) == pytest.approx((58, 20 / 2**0.5), rel=0.03)
    assert row["hf_ms2"] == pytest.approx(200, rel=0.05)
    assert row["vlf_ms2"] < 1 < plain["vlf_ms2"] / 1000
    same = ["mean_nn_ms", "min_hr_bpm", "max_hr_bpm", "sdann_ms", "aci", "stress_index"]
    assert picked(row, same) == pytest.approx(picked(plain, same))
    assert row["rmssd_low_ms"] <= row["rmssd_ms"] <= row["rmssd_high_ms"]
    assert (plain["detrend_lambda"], row["detrend_lambda"]) == (0, 500)
    epochs = file_epochs(path, epoch_s=300, detrend=500)
    assert [one["sdnn_ms"] for one in epochs] == pytest.approx([14.1] * 3, rel=0.05)
    assert interval_indices(rr_ms, detrend=500)["sdnn_ms"] == pytest.approx(row["sdnn_ms"])


def test_no_trend_is_drawn_across_a_long_gap():
    before, after = 1000 + 10 * NOISE[:200], 600 + 10 * NOISE[200:400]
    row = interval_indices([*before, 3_600_000, *after], detrend=500)
    assert row["sdnn_ms"] == pytest.approx(10, rel=0.1)


@pytest.mark.parametrize("value", [-1, float("nan"), 1e9])
def test_an_impossible_lambda_is_refused(value):
    with pytest.raises(TachogramError, match="detrend"):
        interval_indices([800, 810, 820], detrend=value)


@pytest.mark.parametrize(("task", "expected_ms"), [("sitting", 49), ("jogging", 17)])
def test_detrending_tells_sitting_from_jogging(records, task, expected_ms):
    paths = records("gudb").glob(f"*/docs/*/*/{task}/annotation_cs.tsv")
    rows = [file_indices(p, fs=250, unit="samples", reject="none", detrend=500) for p in paths]
    assert np.mean([row["sdnn_ms"] for row in rows]) == pytest.approx(expected_ms, abs=0.6)


def test_logarithms_peaks_and_shares_of_known_waves():
    row = interval_indices(swinging(1800, {0.02: 30, 0.1: 40, 0.25: 20}))
    expected = {"vlf_peak_hz": 0.02, "lf_peak_hz": 0.1, "hf_peak_hz": 0.25}
    expected |= {"ln_vlf": np.log(450), "ln_lf": np.log(800), "ln_hf": np.log(200)}
    expected |= {"vlf_pct": 31.0, "lf_pct": 55.2, "hf_pct": 13.8}
    expected |= {"lomb_vlf_ms2": 450, "lomb_lf_ms2": 800, "lomb_hf_ms2": 200, "lomb_lf_hf": 4}
    assert picked(row, expected) == pytest.approx(expected, rel=0.03)
    assert row["ln_rmssd"] == np.log(row["rmssd_ms"])


def test_lomb_scargle_measures_what_is_too_broken_for_welch(tmp_path):
    rr_ms = swinging(3000, {0.1: 40, 0.25: 20})
    seen = np.arange(len(rr_ms)) % 110 < 55
    table = np.column_stack([rr_ms.cumsum() / 1000, rr_ms])[seen]
    np.savetxt(tmp_path / "a.csv", table, "%.3f", ",", header="time_s,rr_ms", comments="")
    row = file_indices(tmp_path / "a.csv")
    assert np.isnan(row["lf_ms2"])
    assert (row["lomb_lf_ms2"], row["lomb_hf_ms2"]) == pytest.approx((800, 200), rel=0.08)


def test_a_slow_wave_does_not_leak_through_scattered_gaps_into_hf():
    rr_ms = swinging(1800, {0.01: 100, 0.25: 15})
    rr_ms = np.where(np.random.default_rng(1).random(len(rr_ms)) < 0.3, np.nan, rr_ms)
    series = Intervals.from_ms(np.nan_to_num(rr_ms, nan=1000)).reject(np.isnan(rr_ms), Reason.GAP)
    row = lomb_row(series, load_config({}).cohort.measurement.spectrum)
    assert row.values["lomb_hf_ms2"] == pytest.approx(112, rel=0.3)


def test_the_range_of_heart_rate():
    rr_ms = np.array([1000, 1000, 1500, 1000, np.nan, 500, np.nan, 750, 750])
    assert heart_rate_range(rr_ms, 1) == (40, 120)
    assert heart_rate_range(rr_ms, 2) == (48, 80)


def test_tinn_is_the_base_of_a_triangle_whatever_lies_far_off():
    heights = [*range(6, 61, 6), *range(57, 0, -3)]
    nn_ms = np.repeat((100.5 + np.arange(len(heights))) * BIN_MS, heights)
    assert tinn(nn_ms) == tinn(np.append(nn_ms, [400, 1900])) == 30 * BIN_MS


@given(st.integers(0, 1000))
def test_tinn_equals_a_search_of_every_triangle(start):
    nn_ms = 800 + 30 * NOISE[start : start + 200]
    counts = np.pad(np.trim_zeros(np.bincount((nn_ms / BIN_MS + 1e-3).astype(int))), 1)
    top, places = counts.argmax(), np.arange(len(counts))
    errors = {
        (n, m): np.sum((counts - np.interp(places, [n, top, m], [0, counts[top], 0])) ** 2)
        for n in range(top)
        for m in range(top + 1, len(counts))
    }
    best = [m - n for (n, m), error in errors.items() if error < min(errors.values()) + 1e-6]
    assert round(tinn(nn_ms) / BIN_MS) in best


def test_the_stress_index_of_a_known_histogram():
    nn_ms = np.repeat([710.0, 810, 910], [10, 20, 10])
    assert stress_index(nn_ms) == pytest.approx((50 / (2 * 0.81 * 0.2)) ** 0.5)


@given(st.lists(st.integers(0, 99), max_size=10), st.integers(1, 3))
def test_approximate_entropy_equals_the_definition(gaps, length):
    rr_ms = np.rint(2 * NOISE[:150])
    rr_ms[gaps] = np.nan

    def phi(count):
        runs = sliding_window_view(rr_ms, count)
        runs = runs[np.isfinite(runs).all(axis=1)]
        close = np.abs(runs[:, None] - runs).max(axis=2) <= 0.6 * np.nanstd(rr_ms, ddof=1)
        return np.log(close.mean(axis=1)).mean()

    found = entropies(rr_ms[None], length, 0.6 * np.nanstd([rr_ms], axis=1, ddof=1))
    assert found.approximate[0] == pytest.approx(phi(length) - phi(length + 1))


def test_multiscale_entropy_of_white_noise_falls_as_theory_says():
    theory = [-np.log(erf(0.1 * scale**0.5)) for scale in range(1, 21)]
    row = interval_indices(800 + 20 * NOISE, reject="none")
    expected = {"mse_short": np.mean(theory[:5]), "mse_long": np.mean(theory[5:])}
    assert picked(row, expected) == pytest.approx(expected, rel=0.03)


def test_what_the_kubios_report_lacks_agrees_with_neurokit2():
    """The values are those of NeuroKit2 0.3.0. Its Lomb-Scargle powers are scaled to ms²."""
    rr_ms = 800 + np.convolve(NOISE[:1209], np.full(10, 10), "valid") + 10 * NOISE[2000:3200]
    row, short = (interval_indices(part_ms, reject="none") for part_ms in (rr_ms, rr_ms[:370]))
    expected = {"approximate_entropy": 1.49169, "mse_short": 1.57718, "mse_long": 1.74685}
    assert picked(row, expected) == pytest.approx(expected, rel=1e-4)
    assert row["tinn_ms"] == pytest.approx(148.44, abs=1.01 * BIN_MS)
    expected = {"lomb_lf_ms2": 426.4, "lomb_hf_ms2": 127.0, "lomb_lf_hf": 3.358}
    assert picked(short, expected) == pytest.approx(expected, rel=0.01)


def labelled_file(path, after_ms, count=6, label="V"):
    rr_ms = np.tile([*[800] * 10, 500, 1100, *after_ms], count)
    labels = np.where(rr_ms == 500, label, "N")
    rows = zip(rr_ms.cumsum() / 1000, labels, strict=True)
    path.write_text("".join(f"{time_s:.3f} {one}\n" for time_s, one in rows))
    return path


def test_turbulence_of_a_known_response(tmp_path):
    after_ms = [780, 772, 770, 780, 790, 800, 810, *[810] * 10]
    row = file_indices(labelled_file(tmp_path / "a.txt", after_ms))
    expected = {"turbulence_onset_pct": -3, "turbulence_slope_ms": 10, "n_turbulence_beats": 6}
    assert picked(row, expected) == pytest.approx(expected)
    for few in ({"count": 4}, {"label": "A"}):
        row = file_indices(labelled_file(tmp_path / "b.txt", after_ms, **few))
        assert np.isnan(row["turbulence_slope_ms"])
        assert "needs 5 isolated ventricular beats" in row["empty_because"]


def test_turbulence_from_an_ecg_agrees_with_that_from_its_labels(records):
    folder, names = records("mitdb/1.0.0"), ["turbulence_onset_pct", "turbulence_slope_ms"]
    by_labels, by_ecg = (file_indices(folder / f"116.{suffix}") for suffix in ("atr", "hea"))
    assert by_labels["n_turbulence_beats"] > 20
    assert picked(by_ecg, names) == pytest.approx(picked(by_labels, names), abs=0.4)
