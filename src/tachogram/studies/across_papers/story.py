"""Which index a researcher should use."""

from tachogram.claims.prose import listing
from tachogram.studies.across_papers.settings import StudySettings
from tachogram.studies.story import Directness, Point, Results, Story

BEAT_TO_BEAT = r"rmssd|sdsd|pnn50|hf_ms2"
STEADY_PCT = 10


def tell(results: Results[StudySettings]) -> Story:
    """The comparison's story."""
    ranking, records = results["ranking"], results["records"]
    clean, spoilt, rejected = (
        rows.set_index("name") for _, rows in ranking.groupby("condition", sort=False)
    )
    tied, sizes = (
        clean.index[clean["gap_p"] >= results.alpha],
        records.drop_duplicates("record")["group"].value_counts(),
    )
    steady = spoilt.index[spoilt["median_error_pct"] < STEADY_PCT]
    steady = clean.index[clean.index.isin(steady)]

    def scored(name: str) -> str:
        row = clean.loc[name]
        return f"{name} (AUC {row.auc:.2f}, 95 % CI {row.auc_low:.2f} to {row.auc_high:.2f})"

    # Only numbers from clean beats are quoted, since the others rest on one draw of artefacts.
    best, fast = (
        steady[steady.isin(tied)],
        steady[clean.loc[steady, "index"].str.match(BEAT_TO_BEAT)],
    )
    verdict = (
        f"In 24-hour records, {scored(clean.index[0])} separates heart failure from health best, "
        f"but {len(tied) - 1} other indices are not significantly worse."
    )
    advice = (
        f"Of these {len(tied)}, the ones that false and missed beats barely affect are "
        f"{listing(best)}. For beat-to-beat variability, the robust choices are "
        f"{listing(map(scored, fast))}"
    )
    if len(fast) and not fast.isin(tied).any():
        advice += f", but they separate the groups less well than {clean.index[0]}"
    advice += "."
    on_clean = (
        f"{scored(clean.index[0])} ranks first. By DeLong's test it does not differ significantly "
        f"from {listing(tied[1:], 'any index that could be compared')}. Expect a lower AUC in a "
        "new cohort, because this index was picked as the best of many."
    )
    on_spoilt = (
        f"Artefacts change these indices by less than {STEADY_PCT} % in the median record: "
        f"{listing(steady)}. After automatic artefact rejection, no index has a median error "
        f"above {rejected['median_error_pct'].max():.0f} %. The artefacts were drawn at random "
        "only once, so small differences between the resulting AUCs should be ignored."
    )
    return Story(
        verdict=verdict,
        directness=Directness(
            "Partly", "The ranking rests on one illness and one pair of databases."
        ),
        caveat=advice,
        method=(
            f"All RR indices of the papers are measured on the same {sizes['normal']} normal and "
            f"{sizes['chf']} heart-failure subjects. We use the same code and settings as for a "
            "user's recordings, so intervals are rejected differently than in Asyali's paper. "
            "False and missed beats are then added to each record, at a random rate of up to "
            f"{results.settings.artefact_pct:g} %, and the indices are measured again without and "
            "with automatic artefact rejection."
        ),
        audit=[
            Point("Which index separates best?", on_clean, ("ranking",), "aucs"),
            Point(
                "Which indices are robust to false and missed beats?",
                on_spoilt,
                ("ranking", "records"),
            ),
        ],
        readings=[
            "The ranking rests on one illness and one pair of databases. It does not apply to "
            "other questions or to short recordings.",
            "Whether high or low values indicate heart failure is fixed on the clean beats, so "
            "an AUC with artefacts can fall below 0.5.",
        ],
        key_figure="aucs",
        library=(
            "analysis.measure.hrv",
            "analysis.measure.bands",
            "series.artefacts",
            "stats.ranking",
        ),
    )
