"""Migeotte and Verbandt."""

import pandas as pd

from tachogram.studies.polar_rsa.settings import StudySettings
from tachogram.studies.story import Point, Results, Story


def _span(values: pd.Series) -> str:
    return (
        " to ".join(dict.fromkeys(f"{value:.1f}" for value in (values.min(), values.max()))) + " %"
    )


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    method, rates = results.settings.method, results["rejection_rates"]
    null = rates[rates["amplitude_change_ms"] == 0].drop(columns="amplitude_change_ms")
    caveat, audit = (
        "The mouthpiece finding is not testable.",
        [_level(results, null), _coverage(results)],
    )
    if len(null) > 1:
        caveat += (
            " With realistic residuals its F-test gives "
            f"{_span(null['f_test_pct'].iloc[1:])} false "
            f"positives, for a nominal {100 * results.alpha:g} %."
        )
        audit += [_halves(results), _agreement(results)]
    return Story(
        caveat=caveat,
        method=(
            "Each RR interval gets the phase of the breath at which it ends, with inspiration "
            f"mapped to the first {method.inspiration_pct:g} %. A cosine fitted by "
            "Levenberg-Marquardt gives the mean, amplitude and phase. The astronauts' recordings "
            f"are private, so {len(results['records'])} public recordings of ECG and respiration "
            "stand in, and the mission of Figures 5 and 6 is simulated."
        ),
        audit=audit,
        readings=[
            "Phase lies in [−50, 50) %, and is undetermined when the amplitude cannot be told "
            "from zero.",
            "Sighs, pauses and other doubtful breaths are left out by rule, where the paper "
            "checked by eye.",
            "For a breath with a negative peak-valley difference, the rule is "
            f"'{method.negative_peak_valley}'.",
            "Table 2 compares the two halves of a recording, and Figure 4 uses windows that are "
            "not independent.",
            "The simulated mission has the effect of the paper's Table 2 at every visit. It "
            "shows the "
            "analysis, and is no evidence about mouthpieces.",
        ],
        records=("records", "windows", "table_2"),
        key_figure="calibration",
        library=("signals.breaths", "indices.rsa", "analysis.polar", "stats.cosinor"),
    )


def _level(results: Results[StudySettings], null: pd.DataFrame) -> Point:
    real, nominal = null.iloc[1:], 100 * results.alpha
    answer = (
        f"With independent residuals, the F-test rejects {null['f_test_pct'].iloc[0]:.1f} % of "
        f"{null['trials'].iloc[0]} simulated pairs that do not differ, for a nominal {nominal:g} %."
    )
    for test, name in (
        (
            ("f_test", "With residuals modelled on the real recordings, it"),
            ("block_cosine", "Resampling blocks of breaths instead"),
            ("t_test", "The t-test of the means"),
            ("block_mean", "The block test of the means"),
        )
        if len(real)
        else ()
    ):
        liberal = int((real[f"{test}_pct"] > 1.5 * nominal).sum())
        verdict = f"too often for {liberal} of {len(real)}" if liberal else "and so holds its level"
        answer += f" {name} rejects {_span(real[f'{test}_pct'])}, {verdict}."
    return Point("Do the tests hold their level?", answer, ("rejection_rates",), "calibration")


def _coverage(results: Results[StudySettings]) -> Point:
    recovery = results["recovery"]
    first, real = recovery.iloc[0], recovery.iloc[1:]
    answer = (
        f"With independent residuals, the amplitude's bias is {first['amplitude_bias_ms']:+.1f} ms "
        f"and the phase's {first['phase_bias_pct']:+.1f} % of a breath. Their 95 % intervals cover "
        f"the truth in {first['amplitude_coverage_pct']:.0f} % and "
        f"{first['phase_coverage_pct']:.0f} % of fits."
    )
    if len(real):
        answer += (
            f" With realistic residuals, coverage is {_span(real['amplitude_coverage_pct'])} for "
            f"the amplitude and {_span(real['mean_rr_coverage_pct'])} for the mean."
        )
    return Point("Are the estimates and their intervals right?", answer, ("recovery",))


def _halves(results: Results[StudySettings]) -> Point:
    table = results["table_2"]
    columns = ["t_test_p", "block_mean_p", "f_test_p", "block_cosine_p"]
    counts = (table[columns] < results.alpha).sum()
    answer = (
        f"Between the two halves of one resting recording, the published F-test finds a change in "
        f"{counts['f_test_p']} of {len(table)} recordings, and the block test in "
        f"{counts['block_cosine_p']}. For the means it is {counts['t_test_p']} and "
        f"{counts['block_mean_p']}. A person at rest can truly drift, so not all of these need "
        "be false."
    )
    return Point(
        "What do the tests say when nothing was done?",
        answer,
        ("table_2",),
        excerpt=table[["record", *columns]],
    )


def _agreement(results: Results[StudySettings]) -> Point:
    line = results["regression"].iloc[0]
    source = (
        "mostly between people"
        if line["r_within_recordings"] ** 2 < line["r"] ** 2 / 2
        else "within people too"
    )
    answer = (
        f"Over {line['windows']} windows, amplitude and peak-valley correlate at r = "
        f"{line['r']:.2f}. "
        f"The windows come from {line['recordings']} recordings and are not independent. Within "
        f"recordings r = {line['r_within_recordings']:.2f}, so the agreement is {source}."
    )
    return Point(
        "How far does the agreement with peak-valley go?", answer, ("regression", "windows")
    )
