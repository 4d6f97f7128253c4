"""The three RR studies against the papers, on the real records and on their own simulations."""

import numpy as np
import pandas as pd
import pytest
from support.settings import CONFIG

from tachogram.datasets.manifest import Manifest
from tachogram.indices.time_domain import sdsd
from tachogram.series.injection import split_interval
from tachogram.studies.aci import measure as aci_measure
from tachogram.studies.aci import simulate as aci_simulate
from tachogram.studies.long_term_hrv import groups, measure, tables
from tachogram.studies.trimmed_rmssd import simulate


def in_place(records, name):
    folder = records(f"{name}/1.0.0")
    return Manifest(name, str(folder), "fetched", hashes={p.name: "" for p in folder.iterdir()})


def test_long_term_hrv_gives_the_papers_classifier(records):
    settings = CONFIG.long_term_hrv.measurement
    parts = [
        measure.measure(in_place(records, name), settings)["records.csv"].assign(dataset=name)
        for name in ("nsr2db", "chf2db")
    ]
    table = groups.with_exclusions(pd.concat(parts, ignore_index=True), 10)
    normal, chf = groups.split(table, "sdnn_ms")
    assert (len(normal), len(chf)) == (52, 22)
    row = tables.classify(normal, chf).iloc[0]
    assert row["threshold_ms"] == pytest.approx(91.82, abs=0.005)
    assert (row["normal_misclassified"], row["chf_misclassified"]) == (1, 4)
    assert (row["kappa_low"], row["kappa_high"]) == pytest.approx((0.689, 0.974), abs=0.001)
    assert groups.split(table, "ulf_ms2")[0].mean() == pytest.approx(2703.11, rel=0.01)


def test_aci_finds_32_of_35_cudb_records(records):
    table = aci_measure.measure(in_place(records, "cudb"), CONFIG.aci.measurement)
    assert (table["records.csv"]["aci"] > 0.55).sum() == 32


@pytest.mark.parametrize("synthesise", aci_simulate.SYNTHESES.values())
def test_synthesis_has_the_hurst_exponent_asked_for(synthesise):
    series = synthesise(0.6, 200, 1024, np.random.default_rng(0))
    near, far = (np.std(series[:, lag:] - series[:, :-lag]) for lag in (8, 32))
    assert np.log(far / near) / np.log(4) == pytest.approx(0.6, abs=0.06)


def test_correction_factors_match_the_paper():
    settings = CONFIG.trimmed_rmssd
    rng = np.random.default_rng(0)
    _, factors = simulate.linearity(settings.simulation, settings.index, rng)
    published = [1, 1.0475, 1.2477, 1.4899]
    assert factors["correction_factor"].tolist() == pytest.approx(published, rel=0.005)


def test_equation_9_is_exact():
    rng = np.random.default_rng(0)
    case = (rng.normal(900, 80, (20, 12)), rng.integers(1, 11, 20), rng.random(20))
    assert simulate.equation_9(*case) == pytest.approx(sdsd(np.diff(split_interval(*case))))
