"""`tachogram.load` and `Recording`."""

import inspect
import runpy

import edfio
import matplotlib as mpl
import matplotlib.pyplot as plt
import mne
import numpy as np
import pandas as pd
import pytest
import wfdb
from support.notices import codes, facts
from support.signals import ecg, ecg_with_breathing, swinging
from support.workflow import ROOT

import tachogram
from tachogram import Recording, TachogramError, file_epochs, file_indices, load

RR_FILE, ECG_FILE = ROOT / "examples/synthetic/001_1.txt", ROOT / "examples/synthetic/ecg.csv"
NAN = np.nan


def numbers(row):
    return {name: value for name, value in row.items() if not isinstance(value, str)}


def same(row):
    """Single precision makes the last digits of an ECG's indices depend on its unit."""
    return pytest.approx(numbers(row), rel=2e-3, abs=1e-3, nan_ok=True)


def raw_of(leads, rate_hz, names, kinds="ecg"):
    return mne.io.RawArray(leads, mne.create_info(names, rate_hz, kinds), verbose=False)


@pytest.mark.parametrize("name", ["208", "100"])
def test_a_file_its_samples_and_a_raw_give_the_same_indices(records, name):
    path = records("mitdb/1.0.0") / f"{name}.hea"
    record, row = wfdb.rdrecord(str(path.with_suffix(""))), file_indices(path)
    leads = record.p_signal.T
    assert numbers(load(path).indices()) == same(row)
    assert numbers(Recording.from_array(leads, 360).indices()) == same(row)
    assert numbers(
        Recording.from_mne(raw_of(leads / 1000, 360, record.sig_name)).indices()
    ) == same(row)
    assert numbers(Recording.from_array(leads[0], 360).indices()) == same(
        file_indices(path, channel=0)
    )


def test_an_array_keeps_the_classes_of_its_beats(records):
    lead = wfdb.rdrecord(str(records("mitdb/1.0.0") / "208")).p_signal[:, 0]
    rmssd_ms = Recording.from_array(lead, 360, kind="ecg").indices()["rmssd_ms"]
    assert rmssd_ms == pytest.approx(23.9, abs=2)  # between the beats that mitdb labels N


def test_an_edf_file_and_mnes_reading_of_it_agree_with_their_events(tmp_path):
    samples, volume = ecg_with_breathing()
    signals = [
        edfio.EdfSignal(values, 250, label=name)
        for name, values in (("EEG Fz", volume[::-1]), ("ECG", samples), ("Resp", volume))
    ]
    notes = [edfio.EdfAnnotation(0, None, "rest"), edfio.EdfAnnotation(60, 45, "task")]
    edfio.Edf(signals, annotations=notes).write(path := tmp_path / "a.edf")
    from_file = load(path, resp="Resp")
    from_raw = Recording.from_mne(mne.io.read_raw_edf(path, verbose=False), resp="Resp")
    from_array = Recording.from_array(edfio.read_edf(path).signals[1].data, 250, respiration=volume)
    assert numbers(from_raw.indices()) == same(from_file.indices())
    assert numbers(from_array.indices()) == same(from_file.indices())
    expected = pd.DataFrame(
        {"onset_s": [0.0, 60], "duration_s": [NAN, 45], "label": ["rest", "task"]}
    )
    for recording in (from_file, from_raw):
        pd.testing.assert_frame_equal(recording.events, expected, check_dtype=False)
        task = recording.by_event().set_index("event").loc["task"]
        assert task["sdnn_ms"] == recording.crop(60, 105).indices()["sdnn_ms"]


def test_a_raws_channel_types_bad_channels_crop_and_joins_are_honoured():
    samples, r_s = ecg()
    noise = np.random.default_rng(0).normal(size=len(samples))
    raw = raw_of([noise, noise, samples], 250, ["Fz", "ECG1", "EXG3"], ["eeg", "ecg", "ecg"])
    raw.info["bads"] = ["ECG1"]
    raw.set_annotations(mne.Annotations([30], [10], ["task"]))
    cropped = Recording.from_mne(raw.copy().crop(20))
    assert cropped.events["onset_s"].tolist() == [10]
    assert cropped.beats["time_s"].iloc[-1] == pytest.approx(r_s[-1] - 20, abs=0.005)
    assert len(Recording.from_mne(raw, channel="EXG3").beats) == len(r_s)
    joined = Recording.from_mne(mne.concatenate_raws([raw.copy().crop(0, 29.9), raw.copy()]))
    assert (joined.indices()["n_gaps"], set(joined.events["label"])) == (1, {"task"})


def test_intervals_in_memory_equal_their_file_in_any_unit():
    rr_ms, row = np.loadtxt(RR_FILE, comments="#"), file_indices(RR_FILE)
    assert numbers(Recording.from_intervals(rr_ms / 1000, unit="s").indices()) == same(row)
    inferred = Recording.from_intervals(pd.Series(rr_ms))
    assert numbers(inferred.indices()) == same(row)
    assert facts(inferred.notices, "unit_inferred") == {"values": "intervals", "unit": "ms"}


def test_each_kind_of_signal_says_what_it_is(exports):
    files = {
        "ecg": "ishne.ecg",
        "pulse": "ppg_labelled_pleth.hea",
        "labels": "holter_times_labels.txt",
        "intervals": "suunto.sml",
    }
    for kind, name in files.items():
        recording = load(exports / name)
        assert (recording.signal_kind, recording.indices()["signal_kind"]) == (kind, kind)
        assert ("qt_ms" in recording.indices()) == ("t_end_s" in recording.beats) == (kind == "ecg")
        assert len(recording.beats) == recording.indices()["n_intervals"] + 1
        assert len(repr(recording).splitlines()) <= 10
        plt.close(figure := recording.plot())
        assert len(figure.axes) == (4 if kind in ("ecg", "pulse") else 3)


def test_a_pulse_wave_in_an_array_is_known_by_its_shape_or_by_kind(records):
    path = records("bidmc/1.0.0") / "bidmc_csv/bidmc_06_Signals.csv"
    samples, row = pd.read_csv(path)[" PLETH"], file_indices(path, channel="PLETH")
    for kind in (None, "pulse"):
        found = Recording.from_array(samples, 125, kind).indices()
        assert (found["signal_kind"], numbers(found)) == ("pulse", same(row))


def test_the_table_of_beats_gives_back_the_indices(records):
    recording = load(records("mitdb/1.0.0") / "208.atr", start_s=100, end_s=400)
    beats, row = recording.beats, recording.indices()
    nn_ms = beats["rr_ms"].where(beats["is_nn"])
    assert np.sqrt((nn_ms.diff() ** 2).mean()) == pytest.approx(row["rmssd_ms"])
    assert (beats["rejected_as"] == "label").sum() == row["n_rejected_label"]
    truth = wfdb.rdann(str(records("mitdb/1.0.0") / "208"), "atr", 36_000, 144_000)
    assert (beats["label"] == "V").sum() == truth.symbol.count("V") > 50


def test_a_crop_and_its_epochs_equal_those_of_the_options():
    whole = load(RR_FILE, detrend=500)
    part = whole.crop(30, 280).crop(end_s=250)
    assert part.indices() == pytest.approx(
        file_indices(RR_FILE, detrend=500, start_s=30, end_s=250), nan_ok=True
    )
    rows = file_epochs(RR_FILE, epoch_s=60, step_s=40, detrend=500, start_s=30, end_s=250)
    pd.testing.assert_frame_equal(part.epochs(60, 40), pd.DataFrame(rows))
    assert part.epochs(60, 40)["start_s"].tolist() == [30, 70, 110, 150, 190]
    assert whole.indices()["duration_s"] > 290


def test_repeats_of_an_event_are_pooled_without_a_difference_across_the_join():
    rr_ms = [995, 1005] * 30 + [590, 610] * 50 + [795, 805] * 30
    events = pd.DataFrame({"onset_s": [0, 60, 120, 500], "label": ["rest", "task", "rest", "late"]})
    table = Recording.from_intervals(rr_ms, "ms", events=events, reject="none").by_event()
    assert table["event"].tolist() == ["rest", "task", "late"]
    assert table["n_intervals"].tolist() == [120, 100, 0]
    assert table["rmssd_ms"].tolist() == pytest.approx([10, 20, NAN], nan_ok=True)
    assert "window_in_parts" in codes(table.iloc[0]) and "gaps" not in codes(table.iloc[0])
    assert "excluded_no_beats" in codes(table.iloc[2])


def test_channel_is_another_name_for_ecg():
    assert (
        file_indices(ECG_FILE, fs=125, channel="ECG")["rmssd_ms"]
        == load(ECG_FILE, fs=125, ecg="ECG").indices()["rmssd_ms"]
    )
    assert tachogram.file_rsa(ECG_FILE, fs=125, channel=0, resp=1)["n_breaths"] > 8
    with pytest.raises(TachogramError):
        load(ECG_FILE, fs=125, channel="ECG", ecg="RESP")


@pytest.mark.parametrize(
    ("call", "named"),
    [
        (lambda: Recording.from_array(np.zeros((5000, 2)), 250), "transpose"),
        (lambda: Recording.from_array(["a", "b"], 250), "samples"),
        (lambda: Recording.from_array([], 250), "samples"),
        (lambda: Recording.from_array(ecg()[0], 0), "rate_hz"),
        (lambda: Recording.from_array(ecg()[0], 250, "eeg"), "kind"),
        (lambda: Recording.from_array(ecg()[0], 250, respiration=[1, 2]), "respiration"),
        (lambda: Recording.from_intervals([[800, 810]] * 3), "shape"),
        (lambda: Recording.from_intervals(np.cumsum(swinging(60, {0.1: 20})) / 1000), "diff"),
        (lambda: Recording.from_intervals([800] * 9, "s"), "unit"),
        (lambda: Recording.from_intervals([800] * 9, events=["rest"]), "events"),
        (lambda: Recording.from_mne(np.zeros(9)), "Raw"),
        (lambda: load(RR_FILE, epoch_s=60), "epochs"),
        (lambda: load(RR_FILE).by_event(), "events"),
        (lambda: load(RR_FILE).crop(400, 500), "start_s"),
        (lambda: load(RR_FILE).epochs(1), "epoch_s"),
        (lambda: load(RR_FILE, chanel="x"), "channel"),
        (lambda: load(RR_FILE, detrend=True), "detrend"),
        (lambda: load(RR_FILE).crop("0:00:10"), "start_s"),
        (lambda: load(np.zeros(9), fs=250), "from_array"),
        (lambda: Recording.from_array(ecg()[0], "250"), "rate_hz"),
        (lambda: Recording.from_array(ecg()[0], 250, resp=np.zeros(9)), "respiration"),
    ],
)
def test_bad_input_is_refused_by_name(call, named):
    with pytest.raises(TachogramError, match=named):
        call()


def test_a_users_text_stays_text_and_their_style_stays_theirs():
    before, label = dict(mpl.rcParams), r"<b>$\x$"
    recording = Recording.from_intervals(swinging(90, {0.1: 20}), events=[(0, 30, label)])
    assert "<b>$" not in recording._repr_html_()
    assert "&lt;b&gt;$" in recording._repr_html_()
    figure = recording.plot()
    figure.canvas.draw()
    plt.close(figure)
    assert {key for key in before if before[key] != mpl.rcParams[key]} <= {"backend"}


def public_callables():
    members = [getattr(tachogram, name) for name in tachogram.__all__]
    members += [getattr(Recording, name) for name in vars(Recording) if not name.startswith("_")]
    return [getattr(member, "fget", member) for member in members]


@pytest.mark.parametrize("member", public_callables(), ids=lambda member: member.__name__)
def test_every_public_name_has_a_numpy_docstring(member):
    """Their examples run as doctests."""
    text = inspect.getdoc(member)
    takes = set(inspect.signature(member).parameters) - {"self"}
    assert "\nExamples\n--------\n>>> " in text
    assert not takes or "\nParameters\n----------\n" in text
    assert inspect.isclass(member) or "\nReturns\n-------\n" in text


def test_dir_lists_the_public_names_and_the_manual_has_each():
    manual = (ROOT / "docs/python.md").read_text(encoding="utf-8")
    assert set(dir(tachogram)) == {*tachogram.__all__, "__version__"}
    assert [m.__name__ for m in public_callables() if m.__name__ not in manual] == []


def test_the_example_goes_from_an_array_to_a_figure_and_a_table(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    runpy.run_path(str(ROOT / "examples/from_array.py"))
    plt.close("all")
    table = pd.read_csv(tmp_path / "phases.csv")
    assert table["event"].tolist() == ["first half", "second half"]
    assert table["mean_hr_bpm"].tolist() == pytest.approx([70.6, 70.6], abs=1)
    assert plt.imread(tmp_path / "recording.png").std() > 0.05


def test_every_repeat_of_an_event_counts_in_its_spectrum():
    amplitudes_ms = (10, 0, 50, 0, 50)
    blocks = [
        swinging(s, {0.25: ms})
        for s, ms in zip((300, 100, 150, 100, 150), amplitudes_ms, strict=True)
    ]
    onsets_s = np.cumsum([0, *(block.sum() / 1000 for block in blocks[:-1])])
    events = [
        (s, None, "task" if ms else "rest") for s, ms in zip(onsets_s, amplitudes_ms, strict=True)
    ]
    events.append((100, 5, "BAD_move"))
    row = Recording.from_intervals(np.concatenate(blocks), "ms", events=events).by_event().iloc[0]
    expected_ms2 = (10**2 / 2 + 50**2 / 2) / 2
    assert row[["hf_ms2", "ar_hf_ms2", "lomb_hf_ms2"]].tolist() == pytest.approx(
        [expected_ms2] * 3, rel=0.06
    )
    assert row["duration_s"] == pytest.approx(600, abs=5)
