"""García-González and Pallàs-Areny, on the acceleration change index."""

import pandas as pd

from tachogram.studies.aci.settings import StudySettings
from tachogram.studies.prose import listing, p_text
from tachogram.studies.story import Point, Results, Story

RECORDED, EVENED = "as recorded", "one rate and length"


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    settings, separation = results.settings, results["audit_separation"]
    rule, simulation = settings.measurement.tie_rule, settings.simulation
    own = separation[separation["tie_rule"] == rule]
    controls, caveat = _controls(results, own[own["treatment"] == RECORDED])
    return Story(
        caveat=caveat,
        method=(
            "The ACI is the share of sign changes in the differenced RR series that the next beat "
            f"reverses. It is computed on fractal series ({simulation.dimensions} dimensions, "
            f"{simulation.realisations} realisations each), and on every beat of the "
            "paper's two "
            "patient databases. The paper's healthy recordings are no longer available, so public "
            "cohorts stand in for its controls, its breathing study and its exercise study."
        ),
        audit=[controls, _evened(results, own), _ties(separation), _age(results)],
        readings=[
            f"The paper does not say what a zero difference is. The rule here is '{rule}'; the "
            "default was chosen because it gives the published sensitivity for group A.",
            "Signs are taken on whole sample counts, so that equal intervals stay equal.",
            f"Fractal series come from {simulation.synthesis} synthesis with H = 2 − D.",
            "Free and paced breathing are of different people, so that test is unpaired.",
            "Recovery is the end of a recording that stops minutes after peak effort, while the "
            "paper's went on until the heart rate had returned.",
            f"Claims that need controls are judged on {settings.statistics.control}.",
            "Part of the results section is illegible in our copy, and is not transcribed.",
        ],
        key_figure="separation",
        library=("indices.aci", "stats.discriminant", "stats.classification"),
    )


def _controls(results: Results[StudySettings], rows: pd.DataFrame) -> tuple[Point, str]:
    published = results.published["table_5.ab.specificity_pct"]
    each = listing(f"{row.specificity_pct:.0f} % in {row.control}" for row in rows.itertuples())
    reached = int((rows["specificity_pct"] >= published).sum())
    caveat = (
        f"The published specificity of {published:g} % is reached in {reached or 'none'} of "
        f"{len(rows)} public healthy cohorts, which give {rows['specificity_pct'].min():.0f} % to "
        f"{rows['specificity_pct'].max():.0f} %."
    )
    answer = (
        f"At the published threshold, specificity is {each}, against {published:g} % in the paper."
    )
    if len(worse := rows[rows["auc"] < 0.5]):
        answer += (
            f" The healthy subjects of {listing(worse['control'])} tend to score above the "
            "patients."
        )
    return Point("Does the specificity hold on other controls?", answer, ("table_5",)), caveat


def _evened(results: Results[StudySettings], rows: pd.DataFrame) -> Point:
    audit = results.settings.audit
    evened = rows[rows["treatment"] == EVENED].set_index("control")
    before = rows[rows["treatment"] == RECORDED].set_index("control")["auc"]
    changes = listing(
        f"from {before[control]:.2f} to {auc:.2f} against {control}"
        for control, auc in evened["auc"].items()
    )
    means = results["audit_means"].set_index(["dataset", "treatment"])["aci_mean"]
    answer = (
        "The paper's controls were sampled faster than its patients. Rounding cudb to "
        f"{audit.common_rate_hz:g} Hz moves its mean ACI from {means['cudb', RECORDED]:.3f} to "
        f"{means['cudb', 'one rate']:.3f}. With every cohort at that rate and cut to its first "
        f"{audit.common_beats} intervals, the AUC goes {changes}. The patients still score "
        f"clearly higher than {listing(evened.index[evened['auc_low'] > 0.5], 'no cohort')}. That "
        "sampling explains part of the paper's own separation is a conjecture, as its controls "
        "cannot be re-examined."
    )
    question = "What remains at one sampling rate and one length?"
    return Point(
        question, answer, ("audit_separation", "audit_means", "audit_records"), "audit_roc"
    )


def _ties(separation: pd.DataFrame) -> Point:
    rows = separation[separation["treatment"] == RECORDED]
    excerpt = rows.pivot(index="tie_rule", columns="control", values="auc").add_prefix(
        "auc_against_"
    )
    sensitivity = rows.groupby("tie_rule")["sensitivity_pct"].first().sort_values(ascending=False)
    answer = (
        f"At the published threshold, sensitivity runs from {sensitivity.iloc[0]:.0f} % with the "
        f"rule '{sensitivity.index[0]}' to {sensitivity.iloc[-1]:.0f} % with "
        f"'{sensitivity.index[-1]}'."
    )
    excerpt = sensitivity.to_frame().join(excerpt).reset_index()
    return Point("How much hangs on the tie rule?", answer, ("audit_separation",), excerpt=excerpt)


def _age(results: Results[StudySettings]) -> Point:
    sentences = [
        f"In {row.cohorts} (ages {row.youngest:.0f} to {row.oldest:.0f}), the ACI "
        + (
            f"{'rises' if row.spearman_rho > 0 else 'falls'} with age"
            if row.p_value < results.alpha
            else "shows no clear trend"
        )
        + f" (ρ = {row.spearman_rho:.2f}, {p_text(row.p_value)})."
        for row in results["audit_age"].dropna().itertuples()
    ]
    answer = " ".join(sentences) or "These records do not state enough ages to tell."
    return Point("Does age matter among the healthy?", answer, ("audit_age",))
