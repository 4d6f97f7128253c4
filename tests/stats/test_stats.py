import numpy as np
import pytest
from scipy import stats
from sklearn.metrics import cohen_kappa_score

from tachogram.stats.classification import Confusion, exact_interval_pct
from tachogram.stats.delong import delong_interval, delong_p
from tachogram.stats.discriminant import (
    bayes_threshold,
    equal_distance_threshold,
    fisher_criterion,
    pooled_sd,
)
from tachogram.stats.resampling import jackknife_interval
from tachogram.stats.tests import paired_t_test, t_test
from tachogram.studies.long_term_hrv.tables import sklearn_threshold

FIRST = np.random.default_rng(0).normal(140, 25, 40)
SECOND = np.random.default_rng(1).normal(100, 40, 15)


@pytest.mark.parametrize("equal", [True, False])
def test_t_test_equals_scipy(equal):
    ours, theirs = t_test(FIRST, SECOND, equal), stats.ttest_ind(SECOND, FIRST, equal_var=equal)
    assert (ours.statistic, ours.p_value) == pytest.approx(theirs)
    assert (ours.low, ours.high) == pytest.approx(theirs.confidence_interval())


def test_paired_t_test_equals_scipy():
    ours = paired_t_test(FIRST[:15], SECOND)
    assert (ours.statistic, ours.p_value) == pytest.approx(stats.ttest_rel(SECOND, FIRST[:15]))


def test_constant_samples_have_no_p_value():
    assert np.isnan(t_test(np.ones(4), np.ones(4), False).p_value)


def test_the_threshold_is_where_the_weighted_densities_cross():
    threshold, sd = bayes_threshold(FIRST, SECOND), pooled_sd(FIRST, SECOND)
    first, second = (len(v) * stats.norm.pdf(threshold, v.mean(), sd) for v in (FIRST, SECOND))
    assert first == pytest.approx(second)
    assert threshold == pytest.approx(sklearn_threshold(FIRST, SECOND))


def test_known_discriminants():
    first, second = np.array([0.0, 1, 2]), np.array([7.0, 10, 13])
    assert fisher_criterion(first, second) == pytest.approx(81 / 20)
    assert equal_distance_threshold(first, second) == pytest.approx(3.25)


def test_confusion_rates_and_kappa():
    ill, healthy = np.arange(10) < 8, np.arange(30) < 3
    calls = Confusion.count(ill, healthy)
    assert list(calls.rates_pct().values()) == pytest.approx([80, 90, 800 / 11, 2700 / 29, 87.5])
    truth = np.arange(40) < 10
    assert calls.kappa()[0] == pytest.approx(cohen_kappa_score(truth, np.r_[ill, healthy]))


@pytest.mark.parametrize("successes", [0, 19, 25])
def test_exact_interval_equals_scipy(successes):
    expected = 100 * np.array(stats.binomtest(successes, 25).proportion_ci())
    assert exact_interval_pct(successes, 25) == pytest.approx(expected)


def test_delong_equals_the_papers_matrix_form():
    rng = np.random.default_rng(0)
    low, high = (
        rng.integers(0, 9, (2, 30)).astype(float),
        rng.integers(2, 12, (2, 14)).astype(float),
    )
    kernel = (np.sign(high[:, :, None] - low[:, None, :]) + 1) / 2
    covariance = np.cov(kernel.mean(axis=2)) / 14 + np.cov(kernel.mean(axis=1)) / 30
    contrast = np.array([1, -1])
    z = kernel.mean(axis=(1, 2)) @ contrast / np.sqrt(contrast @ covariance @ contrast)
    assert delong_p((low[0], high[0]), (low[1], high[1])) == pytest.approx(
        2 * stats.norm.sf(abs(z))
    )
    assert delong_p((low[0], high[0]), (2 * low[0], 2 * high[0])) == 1


def test_delongs_interval_covers_the_true_auc():
    rng, truth = np.random.default_rng(0), stats.norm.cdf(1.5 / np.sqrt(2))
    limits = np.array(
        [delong_interval(rng.normal(0, 1, 50), rng.normal(1.5, 1, 22)) for _ in range(600)]
    )
    assert 0.93 < np.mean((limits[:, 0] < truth) & (truth < limits[:, 1])) < 0.98


def test_the_jackknife_of_a_mean_is_students_interval():
    expected = stats.ttest_1samp(FIRST, 0).confidence_interval()
    assert jackknife_interval(np.mean, FIRST) == pytest.approx(expected)
