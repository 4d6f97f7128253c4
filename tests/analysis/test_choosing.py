"""Samples are no intervals, gaps are neither lost nor invented, and time has the right zero."""

import zipfile
from datetime import time

import numpy as np
import pandas as pd
import pytest
from support.notices import codes
from support.settings import ANALYSIS
from support.signals import breathing, ecg

from tachogram import TachogramError, file_indices, file_rsa
from tachogram.analysis.infer.sampled import looks_sampled
from tachogram.analysis.infer.signals import read_signal
from tachogram.analysis.load import load_beats
from tachogram.analysis.options import Source
from tachogram.cli import main
from tachogram.formats.readers.annotations import read_beats

RNG = np.random.default_rng(0)
RR_MS = np.rint(800 + 40 * np.sin(np.arange(900) * 1.2) + RNG.normal(0, 10, 900))
ENDS_S = RR_MS.cumsum() / 1000
SAMPLES, R_S = ecg(duration_s=60)
TIME_S = np.arange(len(SAMPLES)) / 250


def saved(folder, columns, name="a.csv"):
    pd.DataFrame(columns).to_csv(folder / name, index=False)
    return folder / name


@pytest.mark.parametrize("rate_hz", [100, 130, 250, 512, 1000, 2000])
@pytest.mark.parametrize("noise_db", [20, 40])
def test_adc_counts_are_never_intervals(tmp_path, rate_hz, noise_db):
    np.savetxt(
        tmp_path / "a.txt", 512 + 200 * ecg(rate_hz, noise_db=noise_db, duration_s=20)[0], "%d"
    )
    with pytest.raises(TachogramError, match=r"sampled signal.*argument `fs`"):
        file_indices(tmp_path / "a.txt")
    assert file_indices(tmp_path / "a.txt", unit="ms")["n_intervals"] == 20 * rate_hz


@pytest.mark.parametrize("cycle", [4, 12.5, 31, 100, 300])
@pytest.mark.parametrize("count", [400, 5000])
def test_simulated_intervals_are_not_samples(cycle, count):
    wave = np.sin(2 * np.pi * np.arange(count) / cycle)
    for rr_ms in (800 + 50 * wave, np.rint(800 + 50 * wave), 800 + 200 * np.sign(wave)):
        assert not looks_sampled(rr_ms)


@pytest.mark.parametrize("name", ["nsr2db", "chf2db", "chfdb", "cudb", "edb", "mitdb", "svdb"])
def test_no_real_series_is_taken_for_samples(records, name):
    for path in records(f"{name}/1.0.0").iterdir():
        if path.suffix in (".atr", ".ecg"):
            ticks = np.diff(read_beats(path).without_marks().ticks).astype(float)
            assert not any(looks_sampled(ticks[:count]) for count in (400, 4000, 60_000)), path


STAMPS = {
    "exact": lambda s: s,
    "at the start": lambda s: s - RR_MS / 1000,
    "whole seconds": np.floor,
    "batches": lambda s: 5 * np.ceil(s / 5),
    "jitter": lambda s: s + np.random.default_rng(1).uniform(0, 0.7, len(s)),
    "a stall": lambda s: np.where((s > 100) & (s < 110), 110 + s / 1e4, s),
    "drift": lambda s: s * 1.004,
    "Unix ms": lambda s: 1.6e12 + np.rint(1000 * s),
    "past midnight": lambda s: pd.to_datetime(s + 86_000, unit="s").strftime("%H:%M:%S"),
    "local dates": lambda s: pd.to_datetime(s + 86_000, unit="s").strftime("%d/%m/%Y %I:%M:%S %p"),
}


@pytest.mark.parametrize("stamped", STAMPS.values(), ids=STAMPS)
@pytest.mark.parametrize("lost", [[], [*range(300, 312), *range(600, 700)]], ids=["whole", "gaps"])
def test_gaps_are_neither_lost_nor_invented(tmp_path, stamped, lost):
    table = pd.DataFrame({"time": stamped(ENDS_S), "rr": RR_MS}).drop(index=lost)
    row = file_indices(saved(tmp_path, table))
    assert (row["n_gaps"], row["n_intervals"]) == (2 * bool(lost), 900 - len(lost))
    assert row["duration_s"] == pytest.approx(ENDS_S[-1], abs=3)


def test_mmash_lasts_as_long_as_its_clock_says(records, tmp_path):
    with zipfile.ZipFile(records("mmash/1.0.0") / "MMASH.zip") as archive:
        name = next(name for name in archive.namelist() if name.endswith("user_1/RR.csv"))
        (path := tmp_path / "RR.csv").write_bytes(archive.read(name))
    recording = load_beats(Source(path), ANALYSIS)
    assert recording.series.duration_s == pytest.approx(84_909, abs=3)
    assert time(10, 10, 15) < recording.clock.started < time(10, 10, 18)


@pytest.mark.parametrize("name", ["exact", "whole seconds", "batches", "jitter", "Unix ms"])
@pytest.mark.parametrize("lost", [[], list(range(7500, 10_000))], ids=["whole", "gap"])
def test_a_signals_clock_gives_its_rate_and_gaps(tmp_path, name, lost):
    stamps = {
        "batches": np.ceil((TIME_S + 1e-6) / 0.4) * 0.4,
        "jitter": TIME_S + np.random.default_rng(1).uniform(0, 0.003, len(TIME_S)),
    }.get(name, STAMPS[name](TIME_S))
    table = pd.DataFrame({"time": stamps, "ECG": SAMPLES}).drop(index=lost)
    row = file_indices(saved(tmp_path, table))
    assert (row["n_gaps"], row["rate_hz"]) == (bool(lost), pytest.approx(250, rel=0.002))
    assert row["duration_s"] == pytest.approx(R_S[-1] - R_S[0], abs=0.2)


def test_a_window_follows_the_elapsed_time_of_beats_and_signals(tmp_path):
    tables = (
        {"time": R_S[1:] - 20, "rr": np.diff(R_S)},
        {"time": R_S - 20},
        {"time": TIME_S - 20, "ECG": SAMPLES},
    )
    inside_s = R_S[(R_S >= 10) & (R_S <= 30)]
    for table in tables:
        row = file_indices(saved(tmp_path, table), start_s=-10, end_s=10)
        assert row["duration_s"] == pytest.approx(np.ptp(inside_s), abs=0.002)


def test_respiration_is_lined_up_by_its_own_clock(tmp_path):
    time_s, volume, inhale_s, _ = breathing(12, 80, 25)
    path = saved(tmp_path, {"time": TIME_S + 10, "ECG": SAMPLES})
    belt = saved(tmp_path, {"time": time_s, "resp": volume}, "belt.csv")
    found_s = load_beats(Source(path, resp=str(belt)), ANALYSIS).breaths.inspiration_s + 10
    assert np.abs(found_s[:, None] - inhale_s).min(axis=1).max() < 0.3
    np.savetxt(belt, volume[:1500])
    assert file_rsa(path, ecg=None, resp=str(belt), resp_fs=25)["breaths_per_min"] == pytest.approx(
        12, abs=1
    )
    with pytest.raises(TachogramError, match="resp_fs"):
        file_rsa(path, ecg=None, resp=str(belt))


@pytest.mark.parametrize(
    ("columns", "said"),
    [
        ({"time_s": np.arange(900) / 4, "rr": RR_MS}, "resampled"),
        ({"ID": np.repeat([1, 2, 3], 300), "RR": RR_MS}, "3 people"),
        ({"kind": np.tile(["hr", "steps"], 450), "rr": RR_MS}, "several kinds"),
    ],
)
def test_a_table_that_is_no_one_series_is_refused(tmp_path, columns, said):
    with pytest.raises(TachogramError, match=said):
        file_indices(saved(tmp_path, columns))


def test_labels_and_flags_beside_intervals(tmp_path):
    odd = np.arange(900) % 100 == 50
    phase = np.repeat(["rest", "tilt"], 450)
    row = file_indices(
        saved(tmp_path, {"rr": RR_MS, "label": np.where(odd, "V", "N"), "phase": phase})
    )
    assert (row["n_intervals"], row["n_rejected_label"]) == (900, 18)
    row = file_indices(saved(tmp_path, {"rr_clean": RR_MS * 0 + 800, "rr": RR_MS, "artifact": odd}))
    assert (row["n_rejected_label"], "raw_column_chosen" in codes(row)) == (9, True)
    assert row["sdnn_ms"] == pytest.approx(RR_MS[~odd].std(ddof=1))


def test_a_real_pulse_wave_agrees_with_its_ecg_and_has_no_qt(records, tmp_path):
    path = records("bidmc/1.0.0") / "bidmc_csv/bidmc_06_Signals.csv"
    np.save(tmp_path / "a.npy", -read_signal(path, "PLETH").samples)
    expected = file_indices(path)
    for row in (file_indices(path, ecg="PLETH"), file_indices(tmp_path / "a.npy", fs=125)):
        assert row["signal_kind"] == "pulse"
        assert "qt_ms" not in row
        assert row["mean_nn_ms"] == pytest.approx(expected["mean_nn_ms"], rel=0.005)


def test_few_beats_are_no_segment(records):
    row = file_indices(records("mitdb/1.0.0") / "100.atr")
    whole = file_indices(records("mitdb/1.0.0") / "100.atr", end_s=1800)
    assert row["sdann_ms"] == pytest.approx(whole["sdann_ms"], abs=0.1)
    assert row["sdann_ms"] < 20


def test_inspect_looks_at_every_row_and_measures_none(capsys, exports, tmp_path, monkeypatch):
    monkeypatch.setattr("tachogram.analysis.detect.beats_of_leads", None)
    names = ["labchart_two_blocks.txt", "bare_ppg_adc.csv", "firstbeat_IBI.csv", "absent.txt"]
    sheet = saved(
        tmp_path, {"record": list("abcd"), "path": [exports / n for n in names], "group": "x"}
    )
    assert main(["inspect", str(sheet)]) == 1
    printed, said = capsys.readouterr()
    for fact in (
        "LabChart text",
        "Resp, 250 Hz",
        "2020-01-01 12:00:00",
        "column `fs`",
        "373 intervals",
    ):
        assert fact in printed
    assert said == "2 of 4 recordings can be read.\n"


def packets(rr_ms, join):
    seconds = np.ceil(ENDS_S).astype(int)
    return [f"{s},75,{join(str(int(v)) for v in rr_ms[seconds == s])}" for s in np.unique(seconds)]


LAYOUTS = {
    "pandas": [",0", *(f"{i},{v:.0f}" for i, v in enumerate(RR_MS))],
    "whole seconds": [f"{s:.0f},{v:.0f}" for s, v in zip(ENDS_S, RR_MS, strict=True)],
    "ragged": ["time,hr,rr", *packets(RR_MS, ",".join)],
    "quoted": ["time,hr,rr", *packets(RR_MS, lambda each: f'"{",".join(each)}"')],
    "spaced": ["time,hr,rr", *packets(RR_MS, " ".join)],
    "piped": ["time,hr,rr", *packets(RR_MS, "|".join)],
    "1/1024 s": ["time,hr,rr", *packets(np.rint(RR_MS * 1.024), " ".join)],
    "ticks": [
        "time [s/256],RR [s/256]",
        *(f"{s * 256:.0f},{v * 0.256:.0f}" for s, v in zip(ENDS_S, RR_MS, strict=True)),
    ],
}


@pytest.mark.parametrize("lines", LAYOUTS.values(), ids=LAYOUTS)
def test_no_interval_is_lost_or_joined(tmp_path, lines):
    (path := tmp_path / "a.csv").write_text("\n".join(lines))
    series = load_beats(Source(path, reject="none"), ANALYSIS).series
    assert series.rr_ms == pytest.approx(RR_MS, abs=2)


def test_labels_of_both_beats(tmp_path):
    labels = np.where(np.arange(901) % 100 == 50, "V", "N")
    path = saved(tmp_path, {"from": labels[:-1], "rr": RR_MS, "to": labels[1:]})
    rejected = np.flatnonzero(~load_beats(Source(path), ANALYSIS).series.kept)
    assert rejected[:4].tolist() == [49, 50, 149, 150]


def test_a_wandering_rate_follows_its_stamps(tmp_path):
    stamps_ms = np.cumsum(np.where(np.arange(10_800) // 1500 % 2, 5, 6))
    path = saved(
        tmp_path, {"millis": stamps_ms, "ecg": np.interp(stamps_ms / 1000, TIME_S, SAMPLES)}
    )
    assert file_indices(path)["sdnn_ms"] == pytest.approx(1000 * np.diff(R_S).std(), rel=0.03)


def test_repeated_intervals_are_no_beats(tmp_path):
    with pytest.raises(TachogramError, match="repeats each interval"):
        file_indices(saved(tmp_path, {"IBI": np.repeat(RR_MS[:100], 40)}))


def test_the_sample_numbers_of_real_beats_are_no_wave(records):
    for path in records("gudb").rglob("annotation_cs.tsv"):
        assert not looks_sampled(np.loadtxt(path)), path
