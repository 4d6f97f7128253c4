"""Rhythms that could pass for sinus, sinus rhythms that could pass for others, and breathing."""

from dataclasses import replace

import numpy as np
import pytest
from scipy import signal
from support.notices import codes

from tachogram import Recording, file_indices, find_beats, interval_indices
from tachogram.analysis.clean import classify_intervals
from tachogram.analysis.detected_intervals import ecg_beats
from tachogram.analysis.quality import assess_quality
from tachogram.series.rhythm import Rhythm
from tachogram.settings.analysis import analysis_settings
from tachogram.settings.loading import defaults
from tachogram.signals.ecg.classify.spells import CHANGE_COST, smoothed_odds
from tachogram.signals.ecg.synthetic import Morphology, sinus_beats, synthetic_ecg, with_noise
from tachogram.validation.rhythm_sets import afpdb_record, aftdb_record

RATE_HZ = 250


def ecg_of(r_s, qt_ms=340, duration_s=None, **shape):
    clean = synthetic_ecg(r_s, qt_ms, RATE_HZ, Morphology(**shape), duration_s)
    return with_noise(clean, 30, np.random.default_rng(0))


def row_of(samples):
    return Recording.from_array(samples, RATE_HZ, kind="ecg").indices()


def fibrillating(count, seed):
    """Irregular complexes over waves that are as tall as P waves."""
    rng = np.random.default_rng(seed)
    r_s = np.cumsum(0.35 + rng.gamma(5, 0.07, count))
    samples = ecg_of(r_s, p=0, duration_s=r_s[-1] + 0.4)
    phase = np.cumsum(2 * np.pi * (6 + 6 * rng.normal(size=len(samples))) / RATE_HZ)
    return samples + 0.06 * np.sin(phase)


@pytest.mark.parametrize("seed", range(3))
def test_half_a_minute_of_coarse_fibrillation_is_named(seed):
    row = row_of(fibrillating(42, seed))
    assert (row["rhythm"], row["excluded"]) == ("fibrillation", True)


def test_a_spell_of_twenty_seconds_is_named_and_the_rest_is_not():
    sinus = ecg_of(sinus_beats(60, 850, 25, np.random.default_rng(1)), duration_s=60)
    spell = fibrillating(28, 3)
    marks = find_beats(np.r_[sinus, spell, sinus], RATE_HZ)
    from_middle_s = np.abs(marks.r_s - 60 - (half_s := len(spell) / RATE_HZ / 2))
    is_named = marks.rhythm == Rhythm.FIBRILLATION
    assert is_named[from_middle_s < half_s].mean() > 0.7
    assert not is_named[from_middle_s > half_s + 8].any()


def test_smoothed_odds_are_those_of_the_best_paths():
    odds = np.random.default_rng(2).uniform(-5, 5, 8)
    paths = (np.arange(256)[:, None] >> np.arange(8)) & 1
    totals = paths @ odds - CHANGE_COST * np.abs(np.diff(paths)).sum(axis=1)
    expected = [totals[state == 1].max() - totals[state == 0].max() for state in paths.T]
    assert smoothed_odds(odds) == pytest.approx(expected)


@pytest.mark.parametrize(("waves_per_beat", "height"), [(2, 0.1), (4, 0.15), (2, 0)])
def test_flutter_and_a_tachycardia_with_no_p_wave_are_not_sinus(waves_per_beat, height):
    r_s = np.arange(0.5, 40, 0.2 * waves_per_beat)
    r_s += np.random.default_rng(3).normal(0, 0.002, len(r_s))
    samples = ecg_of(r_s, 260, 40, p=0, t=0.03 if height else 0.25, t_ms=140)
    phase = 2 * np.pi * 5 * np.arange(len(samples)) / RATE_HZ
    row = row_of(samples + height * (np.sin(phase) + 0.3 * np.sin(2 * phase)))
    assert (row["rhythm"], row["doubtful"]) == ("unknown", True)
    assert "rhythm_uncertain" in codes(row)


def test_sinus_tachycardia_and_exercise_stay_sinus():
    steady_s = sinus_beats(20, 450, 3, np.random.default_rng(4))
    climbing_s = np.cumsum(np.linspace(0.42, 0.34, 400))
    for r_s, p in ((steady_s, 0.12), (climbing_s, 0)):
        row = row_of(ecg_of(r_s, 260, r_s[-1] + 0.3, p=p, t_ms=140, pr_ms=130))
        assert (row["rhythm"], row["doubtful"]) == ("sinus", False)


@pytest.mark.parametrize(("count", "is_doubtful"), [(7, True), (19, True), (20, False)])
def test_under_twenty_intervals_are_doubtful(count, is_doubtful):
    row = interval_indices(800 + 20 * np.sin(np.arange(count)))
    assert (row["doubtful"], "few_intervals" in codes(row)) == (is_doubtful, is_doubtful)


def test_a_window_is_doubtful_if_most_of_it_was_skipped():
    samples = ecg_of(sinus_beats(150, 850, 25, np.random.default_rng(5)), duration_s=150)
    samples[60 * RATE_HZ : 120 * RATE_HZ] = np.nan
    recording = Recording.from_array(samples, RATE_HZ, kind="ecg")
    assert not recording.indices()["doubtful"]
    row = recording.crop(45, 135).indices()
    assert row["doubtful"]
    assert "mostly_unreadable" in codes(row)


def test_the_range_of_rmssd_includes_deep_sinus_arrhythmia_but_not_bigeminy():
    rng = np.random.default_rng(6)
    deep_ms = 1170 + 330 * np.sin(2 * np.pi * np.arange(400) / 4.02 + 0.7) + rng.normal(0, 35, 400)
    row = interval_indices(deep_ms)
    assert row["rhythm"] == "sinus"
    assert row["rmssd_high_ms"] > 0.97 * np.sqrt(np.mean(np.diff(deep_ms) ** 2))
    calm_ms = rng.normal(1000, 12, 400)
    calm_ms[100:140] += np.tile([-350, 350], 20)
    assert interval_indices(calm_ms)["rmssd_high_ms"] < 60


def breathing_ecg(per_min, depth):
    rng = np.random.default_rng(7)
    r_s = np.cumsum(rng.normal(0.7, 0.008, 170))
    samples = ecg_of(r_s)
    return samples * (
        1 + depth * np.sin(2 * np.pi * per_min / 60 * np.arange(len(samples)) / RATE_HZ)
    )


@pytest.mark.parametrize(("per_min", "is_outside"), [(6, True), (15, False), (32, True)])
def test_the_breathing_rate_comes_from_the_ecg_and_is_checked_against_hf(per_min, is_outside):
    row = row_of(breathing_ecg(per_min, 0.08))
    assert row["breathing_rate_per_min"] == pytest.approx(per_min, abs=0.5)
    assert ("breathing_outside_hf" in codes(row)) == is_outside


def test_an_ecg_that_shows_no_breathing_gives_no_rate():
    row = row_of(breathing_ecg(15, 0))
    assert np.isnan(row["breathing_rate_per_min"])
    assert "breathing_rate_per_min" in row["empty_because"]


def test_recorded_respiration_overrules_the_ecg(tmp_path):
    samples = breathing_ecg(20, 0.08)
    time_s = np.arange(len(samples)) / RATE_HZ
    table = np.column_stack([time_s, samples, np.sin(2 * np.pi * time_s / 5)])
    np.savetxt(tmp_path / "a.csv", table, "%.4f", ",", header="time,ECG,Resp", comments="")
    row = file_indices(tmp_path / "a.csv", resp="Resp")
    assert row["breathing_rate_per_min"] == pytest.approx(12, abs=0.2)


def test_two_records_of_one_person_fall_in_one_half(tmp_path):
    first, second, third = (afpdb_record(tmp_path / f"p0{i}c.hea") for i in (1, 2, 3))
    assert first.person == second.person != third.person
    assert (first.label, second.label) == ("no spell", "spell")
    assert aftdb_record(tmp_path / "s03.hea").person == aftdb_record(tmp_path / "t03.hea").person


def test_flutter_with_changing_conduction_is_not_called_sinus():
    rng = np.random.default_rng(8)
    rr_ms = 310 * rng.choice((3, 4), 260) + np.diff(rng.normal(0, 15, 261))
    row = interval_indices(rr_ms)
    assert (row["rhythm"], row["excluded"]) == ("fibrillation", True)


def test_fibrillation_under_a_demand_pacemaker_is_named():
    rng = np.random.default_rng(9)
    assert (
        interval_indices(np.minimum(400 + rng.gamma(4, 100, 350), 900))["rhythm"] == "fibrillation"
    )


@pytest.mark.parametrize(("early_count", "is_doubtful"), [(1, False), (20, True)])
def test_many_probably_ectopic_beats_make_a_result_doubtful(early_count, is_doubtful):
    r_s = np.cumsum(np.random.default_rng(10).normal(0.8, 0.012, 370))
    marks, early = find_beats(ecg_of(r_s), RATE_HZ), 10 + 17 * np.arange(early_count)
    marks.r_s[early] -= 0.15
    is_early = np.isin(np.arange(370), early)
    label, chance = np.where(is_early, "premature", "normal"), np.where(is_early, 0.7, 0.001)
    marks = replace(marks, label=label, p_ectopic=chance)
    settings = analysis_settings(defaults())
    beats = classify_intervals(ecg_beats(marks), settings.rejection)
    assert assess_quality(beats, settings).doubtful == is_doubtful


@pytest.mark.parametrize("waves_per_beat", [3, 4])
def test_slow_flutter_is_not_hidden_by_the_t_wave(waves_per_beat):
    r_s = np.arange(0.4, 59, 0.21 * waves_per_beat)
    r_s += np.random.default_rng(11).normal(0, 0.003, len(r_s))
    time_s = np.arange(60 * RATE_HZ) / RATE_HZ
    waves = 0.25 * signal.sawtooth(2 * np.pi * time_s / 0.21, 0.75)
    row = row_of(ecg_of(r_s, p=0, t=0.35, duration_s=60) + waves)
    assert (row["rhythm"], row["doubtful"]) == ("unknown", True)


def test_a_slow_swing_of_the_intervals_alone_is_not_taken_for_breathing():
    r_s = np.cumsum(0.9 + 0.04 * np.sin(2 * np.pi * 0.09 * 0.9 * np.arange(200)))
    assert np.isnan(row_of(ecg_of(r_s))["breathing_rate_per_min"])
