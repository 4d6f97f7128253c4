"""Asyali."""

import pandas as pd

from tachogram.claims.prose import elapsed, interval_of, listing, p_text
from tachogram.studies.long_term_hrv.multiverse import SCALE
from tachogram.studies.long_term_hrv.settings import StudySettings
from tachogram.studies.multiverse import defensible, median_effect, multiverse_point
from tachogram.studies.story import Directness, Point, Results, Story

SPECTRAL = ["Total power", "ULF", "VLF", "LF", "HF"]


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    how, cohort = results.settings.measurement, results["cohort"].set_index("group")
    scores = {
        key: rows.set_index("measure") for key, rows in results["audit_scores"].groupby("variant")
    }
    spectra, spectra_short = _spectra(results)
    unseen, unseen_short = _unseen(results)
    analyses = results["multiverse"]
    standing, lead = _standing(analyses)
    classifies = results.held(*(f"classifier.sdnn.{n}_pct" for n in ("sensitivity", "specificity")))
    ranks = "ranks" if results.held("best_measure") else "does not rank"
    return Story(
        verdict=(
            f"SDNN {'detects' if classifies else 'does not detect'} heart failure as accurately "
            f"as the paper reports, and {ranks} first in our repeat of the paper's analysis. "
            f"Across other defensible analyses, {standing}."
        ),
        directness=Directness(
            "Directly",
            "We used the paper's own records. We chose its unstated steps to give its numbers, so "
            "the claims that agree are matched, and not independently confirmed.",
        ),
        caveat=f"{unseen_short}{lead} {spectra_short}",
        method=(
            f"Nine measures are computed from the labelled beats of {cohort['subjects'].sum()} "
            "Holter records. Records with over "
            f"{results.settings.statistics.max_rejected_pct:g} % of intervals rejected are "
            f"excluded, which leaves {cohort.at['normal', 'included']} normal and "
            f"{cohort.at['chf', 'included']} heart-failure subjects. The measures are ranked by "
            "Fisher's criterion, and a Bayesian threshold is fitted to SDNN."
        ),
        audit=[
            unseen,
            multiverse_point(analyses, results["multiverse_choices"], SCALE),
            _rivals(scores["published"], results.alpha),
            spectra,
            _ranks(results),
            _ulf(scores, results.alpha),
            _accuracy(scores),
            _adjusted(results, scores),
        ],
        readings=[
            "Noise marks and other non-beat annotations "
            + (
                "cause the interval around them to be rejected, as ectopic beats do."
                if how.break_at_marks
                else "are ignored."
            ),
            "The paper does not say which cubic interpolation it used. We use "
            f"'{how.interpolation}'.",
            "For SDSD, successive differences are taken "
            + (
                "across rejected intervals, as if the remaining intervals were adjacent."
                if how.sdsd_across_gaps
                else "only between adjacent intervals."
            ),
            "Each frequency band includes its upper limit but not its lower one. The bin at 0 Hz "
            f"is counted {'twice' if how.double_zero_bin else 'once'} in ULF.",
            "Fisher's criterion divides by the within-group sums of squares, not by the "
            "variances. The number that the paper calls a variance is taken to be the pooled "
            "standard deviation.",
            "We chose the default for each of these steps because it gives the published table. "
            "Results that depend on them are therefore marked as matched.",
        ],
        key_figure="specification_curve",
        paper_figures=("specification_curve", "influential_record"),
        library=(
            "series.rejection",
            "indices.time_domain",
            "series.interpolation",
            "indices.spectral",
            "stats.discriminant",
        ),
    )


def _standing(analyses: pd.DataFrame) -> tuple[str, str]:
    """Where most defensible analyses put SDNN, and its lead in the median one."""
    sound = defensible(analyses)
    if not len(sound):
        return "it could not be compared with other measures", ""
    side, shares = sound["side"].mode()[0], sound["compared"].value_counts(normalize=True)
    rival = listing(shares.index[(shares >= 0.25) | (shares == shares.max())])
    standing = {
        "above": "it is the best measure",
        "across": f"it is not clearly the best measure, because it ties with {rival}",
        "below": f"it is not the best measure, because it ranks below {rival}",
    }
    lead = (
        f"We ran {len(sound)} defensible variants of the analysis. In the median variant, "
        f"{SCALE.name} is {median_effect(analyses, SCALE)}."
    )
    return standing[side], lead


def _spectra(results: Results[StudySettings]) -> tuple[Point, str]:
    influence = results["audit_influence"].set_index("measure")
    variants, alpha = results["audit_variants"].set_index(["variant", "measure"]), results.alpha
    limited, spectral = variants.loc["limits"].loc[SPECTRAL], influence.loc[SPECTRAL]
    record = spectral["record"].mode()[0]
    its = spectral[spectral["record"] == record]
    turned = its.index[(its["p_value"] >= alpha) & (its["p_without"] < alpha)]
    longest_s = its["longest_nn_ms"].iloc[0] / 1000
    counts = [int((table["p_value"] < alpha).sum()) for table in (spectral, limited)]
    answer = (
        f"With the paper's method, {counts[0]} of the {len(SPECTRAL)} spectral measures differ "
        f"significantly between the groups. With intervals of {limited['description'].iloc[0]}, "
        f"{counts[1]} do. "
    )
    events, figure = results["audit_event"].set_index("record"), ""
    if len(turned):
        when = (
            f", {elapsed(events.at[record, 'start_s'])} into the record"
            if record in events.index
            else ""
        )
        figure = "influential_record"
        answer += (
            f"A single record explains this. {record} has an interval of {longest_s:.1f} s "
            f"between two beats that are labelled normal{when}, and leaving out {record} makes "
            f"{listing(turned)} significant."
        )
        short = (
            f"A single interval of {longest_s:.0f} s in record {record} hides a significant group "
            f"difference in {len(turned)} of the {len(SPECTRAL)} spectral measures."
        )
    else:
        answer += (short := "No single record hides a difference in a spectral measure.")
    excerpt = influence.drop(columns=["value", "longest_nn_ms"])
    excerpt = excerpt.assign(p_within_limits=variants.loc["limits"]["p_value"]).reset_index()
    excerpt = excerpt.rename(columns={"record": "most_influential_record"})
    question = "Is it true that no spectral measure differs between the groups?"
    return Point(
        question,
        answer,
        ("audit_influence", "audit_event", "audit_records"),
        figure,
        excerpt,
        is_central=True,
    ), short


def _unseen(results: Results[StudySettings]) -> tuple[Point, str]:
    table = results["unseen"].query("included > 0")
    question, tables = (
        "Does the paper's SDNN threshold work in new subjects?",
        ("unseen", "unseen_records"),
    )
    if not len(table):
        return Point(question, "The databases for this test were not available.", tables), ""
    each = listing(
        f"{row.below} of {row.included} subjects of {row.dataset} ({row.rate} {row.value_pct:.0f} "
        f"%, 95 % CI {row.low_pct:.0f} to {row.high_pct:.0f})"
        for row in table.itertuples()
    )
    answer = (
        "With the paper's rules for rejection and exclusion, SDNN is below the published "
        f"threshold of {table['threshold_ms'].iloc[0]:g} ms in {each}. This test is easier than "
        "the paper's, because the patients of chfdb had severe heart failure and the healthy "
        "subjects of nsrdb are younger."
    )
    right = int((table["value_pct"] * table["included"] / 100).sum().round())
    included, everyone = table["included"].sum(), len(results["unseen_records"])
    short = (
        f"The paper's SDNN threshold classifies {right} of {included} new subjects correctly (its "
        f"exclusion rule removes another {everyone - included}). "
    )
    answer = short + answer
    return Point(question, answer, tables, is_central=True), short


def _ranks(results: Results[StudySettings]) -> Point:
    variants = results["audit_variants"]
    steady = (variants["holm_p"] < results.alpha).groupby(variants["measure"], sort=False).all()
    answer = (
        "These measures differ significantly between the groups in every variant: "
        f"{listing(steady.index[steady])}. Each variant changes one step of the analysis, and "
        "p-values have Holm's correction."
    )
    return Point(
        "Which group differences remain when the method is changed?",
        answer,
        ("audit_variants",),
        "audit_ranks",
    )


def _rivals(scores: pd.DataFrame, alpha: float) -> Point:
    sdnn, others = scores.loc["SDNN"], scores.drop("SDNN")
    clear = others[others["gap_p"] < alpha]
    tied = others.index.drop(clear.index)
    answer = (
        f"SDNN has an AUC of {interval_of(sdnn[['auc', 'auc_low', 'auc_high']], 2)}, and the best "
        f"of the others, {others.index[0]}, has {others['auc'].iloc[0]:.2f}. By DeLong's test, "
        "SDNN's AUC is significantly higher than that of "
        f"{listing(clear.index[clear['gap'] > 0], 'no measure')}, and lower than that of "
        f"{listing(clear.index[clear['gap'] < 0], 'no measure')}. It does not differ "
        f"significantly from that of {listing(tied)}."
    )
    question = "Is SDNN significantly better than the other measures?"
    return Point(question, answer, ("audit_scores",), "audit_auc")


def _ulf(scores: dict[str, pd.DataFrame], alpha: float) -> Point:
    welch, whole = scores["limits"].loc["ULF"], scores["limits_whole_record"].loc["ULF"]
    side = "lower" if whole["gap"] > 0 else "higher"
    standing = (
        f"is significantly {side} than"
        if whole["gap_p"] < alpha
        else "does not differ significantly from"
    )
    answer = (
        f"ULF has an AUC of {welch['auc']:.3f} by Welch's method, which removes each segment's "
        f"mean, and of {whole['auc']:.3f} from one spectrum of the whole record. The second AUC "
        f"{standing} SDNN's ({whole['auc'] + whole['gap']:.3f}, {p_text(whole['gap_p'])}). All "
        "three use only intervals within physiological limits."
    )
    return Point("Does Welch's method put ULF at a disadvantage?", answer, ("audit_scores",))


def _accuracy(scores: dict[str, pd.DataFrame]) -> Point:
    sdnn = scores["published"].loc["SDNN"]
    loss = sdnn["fitted_accuracy_pct"] - sdnn["loo_accuracy_pct"]
    verdict = f"Yes, by {loss:.1f} percentage points" if loss > 0 else "Not in these data"
    answer = (
        f"{verdict}. The paper tests its threshold on the subjects that it was fitted to, where "
        f"the accuracy is {sdnn['fitted_accuracy_pct']:.1f} %. Leave-one-out cross-validation "
        f"gives {sdnn['loo_accuracy_pct']:.1f} %, with a sensitivity of "
        f"{sdnn['loo_sensitivity_pct']:.1f} % and a specificity of "
        f"{sdnn['loo_specificity_pct']:.1f} %."
    )
    return Point(
        "Is the classifier's accuracy optimistic?", answer, ("audit_scores",), is_central=True
    )


def _adjusted(results: Results[StudySettings], scores: dict[str, pd.DataFrame]) -> Point:
    table, alpha = scores["published"], results.alpha
    sdnn = table.loc["SDNN"]
    stands = "still differs" if sdnn["adjusted_p"] < alpha else "no longer differs significantly"
    answer = (
        f"SDNN {stands} between the groups when age and mean heart rate are covariates in a "
        f"linear model of log SDNN. In heart failure, SDNN is {sdnn['adjusted_ratio']:.2f} times "
        f"the normal value ({p_text(sdnn['adjusted_p'])}). With the same covariates and Holm's "
        f"correction, {(table['adjusted_holm_p'] < alpha).sum()} of the {len(table)} measures "
        "differ."
    )
    return Point("Do age and heart rate explain the difference?", answer, ("audit_scores",))
