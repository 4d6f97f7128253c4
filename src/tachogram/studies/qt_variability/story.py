"""Petry and Marques."""

from tachogram.claims.prose import interval_of, listing, p_text
from tachogram.studies.qt_variability import chain_scores
from tachogram.studies.qt_variability.settings import StudySettings
from tachogram.studies.story import Directness, Point, Results, Story


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    settings, has_records = results.settings, len(results["records"]) > 0
    indices, statistics = settings.indices, settings.statistics
    (chain, of_chain), (printed, of_printed) = _chain(results), _printed_p_values(results)
    audit, caveat = [chain, printed, _simulated_jitter(results)], f"{of_chain} {of_printed}"
    if has_records:
        real, short = _real_jitter(results)
        audit, caveat = [*audit, real, _groups(results)], f"{caveat} {short}"
    measures = results.say("chain", "measures", "fails to measure", "was not shown to measure")
    return Story(
        verdict=(
            f"The paper's wavelet method, as we interpret its scales, {measures} QT in most "
            "records. Its finding on diabetic neuropathy cannot be tested."
        ),
        directness=Directness(
            "Indirectly",
            "The paper's recordings and software are private, and we had to supply the rules "
            "that locate each wave.",
        ),
        caveat=caveat,
        method=(
            "A wavelet transform marks Q, R, S and T in one lead, and is scored against "
            f"cardiologists' marks in the QT Database. Each window of {indices.window_s:g} s "
            "gives time-domain, autoregressive and Poincaré indices of RR and QT, and a record's "
            "value is the median over its windows. The sinus-rhythm and sudden-death records of "
            "that database serve only to demonstrate the analysis. They can neither support nor "
            "contradict a finding on neuropathy."
        ),
        audit=audit,
        readings=[
            "The printed chain is the sequence of processing steps that the paper describes. We "
            "take its wavelet scales to be the SD of the Gaussian, in samples at 960 Hz. The "
            "paper states neither this normalisation nor how it searches for each wave.",
            "The groups are compared with our own wavelet chain, which rejects premature beats "
            "and identifies the waves on a moving average of beats.",
            "We also measure QT by template matching. The claims are tested with the wave "
            "boundaries marked on each beat, as in the paper.",
            f"QTc uses {indices.qtc_formula.capitalize()}'s formula. The paper's values are "
            "consistent with Bazett's.",
            "Automatic rules replace the paper's manual editing. Premature and abnormally shaped "
            "beats are rejected, and records with an irregular rhythm or over "
            f"{statistics.max_rejected_pct:g} % of intervals rejected are excluded "
            f"({listing(results['exclusions']['record'])}).",
        ],
        records=("records", "windows", "exclusions", "chain_records"),
        key_figure="chain_errors",
        paper_figures=("chain_errors",),
        library=(
            "signals.ecg.chain",
            "analysis.measure.short_term",
            "indices.qt",
            "indices.autoregressive",
        ),
    )


def _chain(results: Results[StudySettings]) -> tuple[Point, str]:
    question, tables = (
        "Does the wavelet method work as the paper describes it?",
        ("chain_scores", "chain_records"),
    )
    scores = results["chain_scores"].set_index(["part", "chain"])
    if not len(scores):
        return Point(question, "The dataset qtdb was not available.", tables), ""
    everyone, unseen = scores.loc["all"], scores.loc["held out"]
    printed, wavelet = everyone.loc[chain_scores.PRINTED], everyone.loc[chain_scores.OUR_WAVELET]
    counts = {name: f"{count:.0f}" for name, count in everyone["measured"].items()}
    short = (
        f"Without manual editing, the paper's method comes within {chain_scores.MOST_ERROR_MS} ms "
        f"of a cardiologist's QT in {counts[chain_scores.PRINTED]} of {printed['records']:.0f} "
        "records."
    )
    share = interval_of(printed[["measured_pct", "low_pct", "high_pct"]], 0, "%")
    answer = (
        f"The paper's method measures QT in {counts[chain_scores.PRINTED]} of "
        f"{printed['records']:.0f} records, or {share}. A record counts as measured if at least "
        f"{chain_scores.LEAST_FOUND_PCT} % of the beats that a cardiologist marked get a QT, with "
        f"a median error of at most {chain_scores.MOST_ERROR_MS} ms. We built the method as "
        "printed: 240 Hz, 10 bits, a five-point moving average, linear interpolation to 960 Hz, "
        "and wavelet scales 4 and 8. For comparison, our own wavelet chain measures "
        f"{counts[chain_scores.OUR_WAVELET]} records and our neural networks "
        f"{counts[chain_scores.OUR_NETWORK]}. Of the {unseen['records'].iloc[0]} records held out "
        "from all our fitting, the three methods measure "
        f"{listing(map(str, unseen['measured'].drop(chain_scores.OTHER_SCALES)))}. The paper's "
        f"method detects {printed['beats_found_pct']:.1f} % of the marked beats, and its beat "
        f"count is within {chain_scores.SAME_COUNT_PCT} % of our detector's in "
        f"{printed['same_count']:.0f} records. In the median record, its QT error has an SD of "
        f"{printed['sd_ms']:.0f} ms, against {wavelet['sd_ms']:.0f} ms for our wavelet chain. If "
        "the scales are instead read as samples at 240 Hz, it measures "
        f"{counts[chain_scores.OTHER_SCALES]} records."
    )
    if (everyone.at[chain_scores.OTHER_SCALES, "low_pct"] > 50) != (printed["low_pct"] > 50):
        answer += " So the verdict depends on how the scales are read."
        short += (
            " If its wavelet scales refer to 240 Hz and not 960 Hz, it does so in "
            f"{counts[chain_scores.OTHER_SCALES]}."
        )
    return Point(question, answer, tables, "chain_errors", is_central=True), short


def _printed_p_values(results: Results[StudySettings]) -> tuple[Point, str]:
    checks = results.checks[results.checks["check"].str.startswith("The p-value of")]
    unlikely = checks[~checks["agrees"]]
    short = (
        f"Of the {len(checks)} p-values in the paper's Table 2, {len(checks) - len(unlikely)} are "
        "consistent with the printed means and SDs."
    )
    answer = (
        f"{short} To check this, we drew normal samples of five subjects with exactly those means "
        "and SDs, allowing for rounding, and applied the paper's exact Mann-Whitney test."
    )
    for row in unlikely.itertuples():
        answer += f" {row.check} is not consistent. {row.arithmetic}."
    if len(unlikely):
        answer += " A misprint or a very skewed sample would explain this."
    return Point(
        "Are the paper's p-values consistent with its means and SDs?", answer, is_central=True
    ), short


def _simulated_jitter(results: Results[StudySettings]) -> Point:
    jitter = results["jitter"]
    sd = jitter.pivot(index=["t_amplitude", "noise_db"], columns="method", values="false_qt_sd_ms")
    published = results.published["table_2.qtvi.sinus_mean"]
    highest = jitter.loc[jitter["method"] == "marks", "false_qtvi"].max()
    answer = (
        "On a synthetic ECG whose QT is constant, marking each beat gives a QT standard "
        f"deviation of {sd['marks'].min():.1f} to {sd['marks'].max():.1f} ms, depending on the "
        f"noise. Template matching gives {sd['template'].min():.1f} to {sd['template'].max():.1f} "
        f"ms. This measurement jitter alone gives a QTVI of up to {highest:.2f}, which is "
        f"{'below' if highest < published else 'at least'} the {published:+g} that the paper "
        "reports for patients without neuropathy. Jitter may have raised the paper's values, but "
        "we cannot show that it did."
    )
    return Point(
        "How much QT variability is measurement jitter?", answer, ("jitter",), "false_variability"
    )


def _real_jitter(results: Results[StudySettings]) -> tuple[Point, str]:
    qtvi = (
        results["records"]
        .pivot(index=["stand_in_group", "record"], columns="method", values="qtvi")
        .dropna()
    )
    rise = qtvi["marks"] - qtvi["template"]
    by_group = listing(
        f"{median:+.2f} in the {group.replace('_', '-')} group"
        for group, median in rise.groupby("stand_in_group").median().items()
    )
    direction = "higher" if rise.median() > 0 else "lower"
    short = (
        "We also found that marking each beat gives a QT variability index (QTVI) "
        f"{abs(rise.median()):.2f} {direction} than template matching does. The paper makes no "
        "claim on this."
    )
    answer = (
        f"Marking each beat gives a higher QTVI than template matching in {(rise > 0).sum()} of "
        f"{len(rise)} real records. The median difference is {by_group}. The paper makes no claim "
        "on this."
    )
    return Point(
        "Does QTVI depend on how QT is measured?", answer, ("records",), "qtvi", is_central=True
    ), short


def _groups(results: Results[StudySettings]) -> Point:
    table = results["table_2"]
    qtvi = table[table["index"] == "qtvi"].set_index("qt_method")
    hrv = table[table["qt_method"].isna()].sort_values("p_value")
    findings = listing(
        f"{row.change} by {method} ({row.sudden_death_mean:.2f} against {row.sinus_mean:.2f}, "
        f"{p_text(row.p_value)})"
        for method, row in qtvi.iterrows()
    )
    answer = (
        f"QTVI in the sudden-death group, compared with the sinus-rhythm group: {findings}. Of "
        f"the {len(hrv)} HRV indices, {(hrv['p_value'] < results.alpha).sum()} differ "
        f"significantly; the smallest p-value is that of {hrv['measure'].iloc[0]}, "
        f"{p_text(hrv['p_value'].iloc[0])}. The groups also come from different recorders, which "
        "may differ in noise."
    )
    return Point(
        "Does the QT method change the difference between the groups?", answer, ("table_2",)
    )
