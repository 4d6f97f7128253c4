"""Pulse waves: their beats, their jitter, a camera's frames and colours, and what is no pulse."""

import numpy as np
import pandas as pd
import pytest
from scipy import ndimage
from support.notices import codes

from tachogram import Recording, TachogramError, file_indices, load
from tachogram.analysis.infer.frames import frame_times
from tachogram.signals.conditioning import condition
from tachogram.signals.ecg.synthetic import sinus_beats, synthetic_ecg
from tachogram.signals.pulse.detection import find_pulses
from tachogram.signals.stretches import overlaps
from tachogram.stats.matching import match_errors
from tachogram.validation.pulse import matched

RATE_HZ = 100
TIME_S = np.arange(0, 120, 1 / RATE_HZ)


def beats(sd_ms=45, rr_ms=850):
    return sinus_beats(119.3, rr_ms, sd_ms, np.random.default_rng(0))


def wave(beat_s, time_s=TIME_S, fall_s=0.16, rise_s=0.06):
    """A crest at each beat, and the smaller one of the closing valve."""
    after_s = time_s[:, None] - beat_s
    crest = np.exp(-0.5 * (after_s / np.where(after_s < 0, rise_s, fall_s)) ** 2)
    return (crest + 0.25 * np.exp(-0.5 * ((after_s - 0.33) / 0.06) ** 2)).sum(axis=1)


def rmssd_ms(beat_s):
    return 1000 * np.sqrt(np.mean(np.diff(beat_s, 2) ** 2))


def row_of(samples):
    return Recording.from_array(samples, RATE_HZ, kind="pulse").indices()


def smooth_noise(seed, scale):
    return ndimage.gaussian_filter1d(np.random.default_rng(seed).normal(size=len(TIME_S)), scale)


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("rr_ms", [420, 850, 1400])
def test_every_pulse_is_found_either_way_up(sign, rr_ms):
    beat_s = beats(0.03 * rr_ms, rr_ms)
    found_s = find_pulses(condition(sign * wave(beat_s), RATE_HZ, 20)).r_s
    assert len(found_s) == pytest.approx(len(beat_s), abs=1)
    assert rmssd_ms(found_s) == pytest.approx(rmssd_ms(beat_s), rel=0.1)


def test_a_clear_wave_with_much_variability_is_trusted():
    row = row_of(wave(beats()))
    assert row["rmssd_ms"] == pytest.approx(rmssd_ms(beats()), rel=0.03)
    assert not row["doubtful"]
    assert row["pulse_jitter_ms"] < 8


def test_jitter_is_estimated_and_widens_the_range_down_to_the_truth():
    beat_s = beats(sd_ms=5)
    row = row_of(wave(beat_s) + 0.3 * smooth_noise(1, 4))
    assert row["rmssd_ms"] > 2 * rmssd_ms(beat_s)
    assert row["pulse_jitter_ms"] > 0.7 * row["rmssd_ms"]
    assert row["rmssd_low_ms"] < rmssd_ms(beat_s) + 3
    assert row["doubtful"]
    assert "pulse_jitter" in codes(row)


def test_a_misshapen_pulse_is_rejected_and_leaves_no_doubt():
    beat_s = beats()
    samples = wave(beat_s) + 0.9 * np.exp(-0.5 * ((TIME_S - beat_s[60] - 0.27) / 0.07) ** 2)
    row = row_of(samples)
    assert row["n_rejected_ectopic"] == 2
    assert not row["doubtful"]


def test_a_stretch_of_noise_is_skipped_and_a_record_mostly_of_it_is_doubtful():
    samples = np.where(TIME_S < 50, wave(beats()), smooth_noise(2, 2))
    marks = find_pulses(condition(samples, RATE_HZ, 20))
    assert overlaps(np.arange(56.0, 119), np.arange(56.0, 119), marks.skipped).mean() > 0.9
    assert np.isfinite(match_errors(marks.r_s, beats()[beats() < 45], 0.12)).all()
    row = row_of(samples)
    assert row["doubtful"]
    assert "mostly_unreadable" in codes(row)


@pytest.mark.parametrize("scale", [0.5, 3])
def test_noise_is_refused(scale):
    with pytest.raises(TachogramError):
        row_of(smooth_noise(3, scale))


@pytest.mark.parametrize("scale", [7, 14])
def test_noise_that_is_as_smooth_as_a_pulse_is_excluded(scale):
    assert row_of(smooth_noise(3, scale))["excluded"]


@pytest.mark.parametrize(("name", "fall_s"), [("Pulse", 0.16), ("sensor", 0.06)])
def test_a_wave_is_known_by_the_name_pulse_or_by_an_even_shape(tmp_path, name, fall_s):
    columns = {"time": TIME_S, name: wave(beats(), fall_s=fall_s)}
    if name == "Pulse":
        columns["Resp"] = np.sin(TIME_S)
    pd.DataFrame(columns).to_csv(tmp_path / "a.csv", index=False)
    row = file_indices(tmp_path / "a.csv")
    assert (row["signal_kind"], row["n_intervals"]) == ("pulse", len(beats()) - 1)


@pytest.mark.parametrize("late_s", [0, 0.03])
def test_a_cameras_dropped_frames_move_no_beat_and_its_clearest_colour_is_read(tmp_path, late_s):
    rng, frames_s = np.random.default_rng(4), np.arange(0, 120, 1 / 30)
    frames_s = frames_s[rng.random(len(frames_s)) > 0.08 * (frames_s > 60)]
    light, noise = -wave(beats(), frames_s), rng.normal(size=(3, len(frames_s)))
    stamps_ms = np.rint(1000 * (frames_s + rng.uniform(0, late_s, len(frames_s))))
    colours = {"R": light + 0.2 * noise[0], "G": light + 0.01 * noise[1], "B": noise[2]}
    table = pd.DataFrame({"time": stamps_ms - stamps_ms[0], **colours})
    table.to_csv(tmp_path / "camera.csv", index=False)
    recording = load(tmp_path / "camera.csv")
    facts = {one.code: one.facts for one in recording.notices}
    assert facts["colour_chosen"]["channel"] == "G"
    errors_s = match_errors(recording.beats["time_s"].to_numpy(), beats(), 0.15)
    assert np.isfinite(errors_s).all()
    assert errors_s.std() < 0.012
    assert recording.indices()["n_gaps"] == 0
    assert file_indices(tmp_path / "camera.csv", channel="R")["signal_kind"] == "pulse"


def test_even_samples_with_late_stamps_or_one_long_gap_are_not_a_cameras():
    even_s = np.arange(3000) / 50
    assert frame_times(even_s + np.random.default_rng(5).uniform(0, 0.012, 3000)) is None
    assert frame_times(even_s + 2.0 * (even_s > 30)) is None
    assert frame_times(np.repeat(even_s[::10], 10)) is None


def test_beats_are_matched_across_a_lag_and_misses_are_counted():
    beat_s = beats()
    counts = matched(np.delete(beat_s, [20, 50, 90]) + 3.3, beat_s)
    assert counts == {"beats": len(beat_s), "found": len(beat_s) - 3, "hits": len(beat_s) - 3}


def test_a_real_camera_agrees_with_its_chest_strap(records):
    folder = records("welltory/3b506e9/data/subject_04")
    row, strap_ms = file_indices(folder / "PPG.csv"), np.loadtxt(folder / "RR.txt")
    assert row["n_intervals"] == pytest.approx(len(strap_ms), abs=2)
    assert row["rmssd_ms"] == pytest.approx(np.sqrt(np.mean(np.diff(strap_ms) ** 2)), rel=0.15)
    assert not row["doubtful"]


@pytest.mark.parametrize("seed", range(6))
def test_very_late_camera_stamps_add_little_to_rmssd(tmp_path, seed):
    rng, time_s, beat_s = np.random.default_rng(seed), np.arange(0, 120, 1 / 30), beats(14)
    stamps_s = np.maximum.accumulate(time_s + rng.exponential(0.016, len(time_s)))
    table = pd.DataFrame({"time_s": stamps_s + 1e-5 * time_s, "PPG": wave(beat_s, time_s)})
    table.to_csv(path := tmp_path / "camera.csv", index=False)
    assert file_indices(path)["rmssd_ms"] == pytest.approx(rmssd_ms(beat_s), rel=0.2)


def test_a_pulse_that_hides_every_second_beat_gets_a_warning():
    assert "slow_pulse" in codes(row_of(wave(beats(30, 1580))))
    assert "slow_pulse" not in codes(row_of(wave(beats(30, 1200))))


def test_many_irregular_pulses_make_a_result_doubtful():
    beat_s = beats()
    beat_s[5::12] -= 0.33
    row = row_of(wave(beat_s))
    assert "pulses_misshapen" in codes(row)
    assert (row["doubtful"], row["excluded"]) == (True, False)


def test_an_ecg_in_a_channel_named_pulse_is_read_as_an_ecg(tmp_path):
    samples = synthetic_ecg(beats(), 380, 250, None, 120)
    pd.DataFrame({"Pulse": samples}).to_csv(path := tmp_path / "a.csv", index=False)
    assert file_indices(path, fs=250)["signal_kind"] == "ecg"


def test_twenty_frames_a_second_are_read_and_fifteen_are_refused_for_their_rate(tmp_path):
    def saved(rate_hz):
        time_s = np.arange(0, 120, 1 / rate_hz)
        table = pd.DataFrame({"time": time_s, "PPG": wave(beats(), time_s)})
        table.to_csv(path := tmp_path / f"{rate_hz}.csv", index=False)
        return path

    assert file_indices(saved(20))["mean_nn_ms"] == pytest.approx(850, abs=10)
    with pytest.raises(TachogramError, match="not 15"):
        file_indices(saved(15))
