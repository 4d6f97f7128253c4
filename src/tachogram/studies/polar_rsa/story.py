"""Migeotte and Verbandt."""

import pandas as pd
from scipy.special import bdtrc, betaincinv

from tachogram.claims.prose import extent, interval_of, p_text
from tachogram.studies.polar_rsa.consistency import significant_visits, visits_of
from tachogram.studies.polar_rsa.settings import STAND_IN, StudySettings
from tachogram.studies.polar_rsa.tables import of_stand_in
from tachogram.studies.story import Directness, Point, Results, Story

ASTRONAUTS = ("a1", "a2")


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    method, subjects = results.settings.method, len(of_stand_in(results["records"]))
    audit, caveat = [_breathing_rate(results), _coverage(results), _power(results)], ""
    if subjects:
        (level, of_level), (table_3, of_table_3) = _level(results), _table_3(results)
        audit, caveat = [_agreement(results), level, table_3, *audit], f"{of_level} {of_table_3}"
    works = results.held("one_minute", "agrees_with_peak_valley", "any_breathing_rate")
    return Story(
        verdict=(
            "The polar method measures respiratory sinus arrhythmia (RSA) in one minute, and "
            "correlates with the peak-valley method. In simulation, the breathing rate does not "
            "bias it."
            if works
            else "Not every claim on the polar method was replicated."
        )
        + " The effect of a mouthpiece cannot be tested.",
        directness=Directness(
            "Partly",
            f"The recordings of the paper's two astronauts are private, so {subjects} other "
            "people stand in for them.",
        )
        if subjects
        else Directness("Indirectly", "Only the simulations could be run."),
        caveat=caveat or f"The dataset {STAND_IN} was not available.",
        method=(
            "Each RR interval gets the phase of the breath at which it ends, with inspiration "
            f"mapped to the first {method.inspiration_pct:g} %. A cosine fitted by least squares "
            "gives the mean, amplitude and phase. The astronauts' recordings are private, so "
            f"three minutes of free breathing by each of the {subjects} healthy adults of "
            f"{STAND_IN} stand in. The unit of analysis is the subject."
        ),
        audit=audit,
        readings=[
            "The phase runs from −50 to 50 % of a breath. It is left undetermined when the "
            "amplitude does not differ significantly from zero.",
            "Sighs, pauses and other doubtful breaths are removed automatically, whereas the "
            "paper checked the breaths by eye.",
            "A breath with a negative peak-valley difference is handled by the rule "
            f"'{method.negative_peak_valley}'.",
            "Our tests compare the two halves of a recording, not two conditions. Our regression "
            "has one point per subject, whereas the paper's has 70 recordings of two subjects.",
            "The per-record tables also hold four recordings from the datasets physio and "
            "neurokit, one of which is the worked example. No verdict depends on them.",
            f"{STAND_IN} comes from a third party's copy, which we could not compare with the "
            "original. We inferred the times of its stages from its breath annotations.",
        ],
        records=("records", "windows", "table_2", "level_records", "sweep_records"),
        key_figure="calibration",
        illustration=(
            "These data are simulated, and are not evidence about mouthpieces. They only show "
            "what the paper's analysis of paired visits looks like. In the simulation, the "
            "mouthpiece raises the mean amplitude but does not change the phase, and all "
            "parameters vary between recordings. We chose the amounts so that the share of "
            "visits with a significant difference resembles the paper's 30 to 80 %."
        ),
        paper_figures=("calibration", "breathing_rate"),
        library=(
            "signals.breathing.breaths",
            "indices.rsa",
            "analysis.measure.polar",
            "stats.cosinor",
        ),
    )


def _level(results: Results[StudySettings]) -> tuple[Point, str]:
    levels, nominal_pct = results["level"].set_index("test"), 100 * results.alpha
    rates = {
        test: interval_of(row[["mean_pct", "low_pct", "high_pct"]], 1, "%")
        for test, row in levels.iterrows()
    }
    independent, f_test = results["rejection_rates"].iloc[0], levels.loc["f_test"]
    answer = (
        f"On real recordings, the false-positive rate of the paper's F-test is {rates['f_test']}, "
        f"where it should be {nominal_pct:g} %. The rate varies widely between people: it is "
        f"{f_test['median_pct']:.1f} % in the median subject and {f_test['worst_pct']:.1f} % in "
        "the worst. The test assumes independent residuals, and with simulated independent "
        f"residuals the rate is {independent['f_test_pct']:.1f} %. The paper calls two amplitudes "
        "different only if their confidence intervals also do not overlap, and this stricter "
        f"rule has a rate of {rates['amplitude_rule']}. The t-test of the mean interval has a "
        f"rate of {rates['t_test']}, because heart rate drifts at rest. To measure these rates, "
        "we shifted each subject's residuals circularly in time and added them back to one "
        "cosine, so that both halves of the recording have the same true RSA."
    )
    short = (
        f"On real recordings, the paper's F-test gives {f_test['mean_pct']:.0f} % false positives "
        f"and its t-test of the means {levels.at['t_test', 'mean_pct']:.0f} %, where both should "
        f"give {nominal_pct:g} %. Its stricter rule for amplitudes gives "
        f"{levels.at['amplitude_rule', 'mean_pct']:.1f} %."
    )
    tables = ("level", "level_records", "rejection_rates")
    question = "Do the paper's tests have the false-positive rate that they should?"
    return Point(question, answer, tables, "calibration", is_central=True), short


def _table_3(results: Results[StudySettings]) -> tuple[Point, str]:
    """The printed counts, against what the tests give when nothing changes."""
    published, levels = results.published, results["level"].set_index("test")
    visits = sum(visits_of(published, one) for one in ASTRONAUTS)
    counts = pd.DataFrame(significant_visits(published, one) for one in ASTRONAUTS).sum()
    halves = of_stand_in(results["table_2"])
    drift_pct = 100 * halves["amplitude_differs"].mean()
    cases = [
        ("amplitude", "of the paper's rule", levels.at["amplitude_rule", "mean_pct"]),
        ("amplitude", "of the F-test, upper 95 % limit", levels.at["f_test", "high_pct"]),
        ("amplitude", "between real halves, with true drift", drift_pct),
        ("mean_rr", "of the t-test", levels.at["t_test", "mean_pct"]),
    ]
    table = pd.DataFrame(cases, columns=["parameter", "false_positive_rate", "rate_pct"])
    table.insert(1, "significant_visits", table["parameter"].map(counts))
    table["p_value"] = bdtrc(table["significant_visits"] - 1, visits, table["rate_pct"] / 100)
    own_p, _, drift_p, mean_p = table["p_value"]
    needed = betaincinv(counts["amplitude"], visits - counts["amplitude"] + 1, results.alpha)
    survives = table["p_value"].iloc[:3].max() < results.alpha
    short = (
        f"The paper found a changed amplitude in {counts['amplitude']} of {visits} visits, which "
        f"is {'still' if survives else 'not clearly'} more than false positives would explain."
    )
    answer = (
        f"{short} A binomial test against the false-positive rate of its rule for amplitudes "
        f"gives {p_text(own_p)}. The same rule finds a difference between the two unaltered "
        "halves of a resting recording, which may truly differ, in "
        f"{halves['amplitude_differs'].sum()} of {len(halves)} subjects. Against that rate, "
        f"{p_text(drift_p)}. The false-positive rate would have to reach {100 * needed:.0f} % to "
        "explain the paper's count. The paper also found a changed mean interval in "
        f"{counts['mean_rr']} visits, which is "
        f"{'more' if mean_p < results.alpha else 'not clearly more'} than the t-test's false "
        f"positives would explain ({p_text(mean_p)}). These binomial tests assume independent "
        "visits, and our half-recordings are shorter than the paper's recordings. They cannot "
        "show that the mouthpiece is the cause."
    )
    question = "Could false positives explain the paper's Table 3?"
    return Point(question, answer, ("level", "table_2"), excerpt=table, is_central=True), short


def _breathing_rate(results: Results[StudySettings]) -> Point:
    simulated, sweeps = results["by_breathing_rate"], results["sweeps"]
    spans = {method: extent(rows["mean_ms"]) for method, rows in simulated.groupby("method")}
    answer = (
        f"We simulated an RSA amplitude of {simulated['true_ms'].iloc[0]:g} ms, with irregular "
        f"breathing at {extent(simulated['breaths_per_min'])} breaths a minute. The polar method "
        f"estimates it as {spans['polar']} ms. Half the peak-valley difference gives "
        f"{spans['peak_valley']} ms, and high-frequency power gives {spans['hf']} ms."
    )
    if len(sweeps):
        slow, fast = (
            f"{interval_of(row[['amplitude_ms', 'low_ms', 'high_ms']], 0, 'ms')} at "
            f"{row['breaths_per_min']:.0f}"
            for row in (sweeps.iloc[0], sweeps.iloc[-1])
        )
        answer += (
            " Real RSA does depend on the breathing rate, however. In the paced breathing of "
            f"{STAND_IN}, the amplitude goes from {slow} breaths a minute to {fast}. A change of "
            "breathing rate can therefore still explain a change of amplitude."
        )
    question, tables = (
        "Is the method independent of the breathing rate?",
        ("by_breathing_rate", "sweeps"),
    )
    return Point(question, answer, tables, "breathing_rate", is_central=True)


def _power(results: Results[StudySettings]) -> Point:
    rates = results["rejection_rates"]
    rows = rates[rates["residuals"] == rates["residuals"].iloc[-1]]
    null, change = rows.iloc[0], rows.iloc[1]
    answer = (
        "Our alternative test resamples whole blocks of breaths. With simulated residuals that "
        f"are {null['residuals']}, it gives {null['block_cosine_pct']:.1f} % false positives, and "
        f"the F-test gives {null['f_test_pct']:.1f} %. The block test detects an amplitude change "
        f"of {change['amplitude_change_ms']:g} ms in {change['block_cosine_pct']:.0f} % of "
        f"{change['trials']} simulated pairs, and the F-test in {change['f_test_pct']:.0f} %. For "
        f"the mean interval, the block test still gives {null['block_mean_pct']:.0f} % false "
        "positives, because no test within a recording can allow for drift that is slower than "
        "the recording."
    )
    return Point("Does a block bootstrap give fewer false positives?", answer, ("rejection_rates",))


def _coverage(results: Results[StudySettings]) -> Point:
    sentences = [
        f"With residuals that are {row.residuals}, the amplitude's bias is "
        f"{row.amplitude_bias_ms:.1f} ms, and the 95 % CIs cover the true amplitude, phase "
        f"and mean in {row.amplitude_coverage_pct:.0f} %, {row.phase_coverage_pct:.0f} % and "
        f"{row.mean_rr_coverage_pct:.0f} % of simulated fits."
        for row in results["recovery"].itertuples()
    ]
    return Point("Are the estimates and their intervals right?", " ".join(sentences), ("recovery",))


def _agreement(results: Results[StudySettings]) -> Point:
    line, published = results["regression"].iloc[0], results.published
    slope, r2 = (
        interval_of(line[[name, f"{name}_low", f"{name}_high"]], 2)
        for name in ("slope", "adjusted_r2")
    )
    answer = (
        f"Across {line['subjects']} subjects, the regression of the polar amplitude on the "
        f"peak-valley estimate has an adjusted R² of {r2}; the paper reports "
        f"{published['regression.adjusted_r2']:.2f}. The slope is {slope}; the paper reports "
        f"{published['regression.slope']:g}, from only two people. Within subjects, the "
        f"correlation is r = {line['r_within_recordings']:.2f} over {line['windows']} windows."
    )
    question = "How well does the polar method agree with the peak-valley method?"
    return Point(question, answer, ("regression", "windows"), is_central=True)
