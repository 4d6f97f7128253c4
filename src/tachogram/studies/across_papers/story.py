"""Which index a researcher should use."""

from tachogram.studies.across_papers.settings import StudySettings
from tachogram.studies.prose import listing
from tachogram.studies.story import Point, Results, Story

BEAT_TO_BEAT = r"rmssd|sdsd|pnn50|hf_ms2|aci"


def tell(results: Results[StudySettings]) -> Story:
    """The comparison's story."""
    ranking = results["ranking"]
    clean, spoilt, rejected = (
        rows.set_index("name") for _, rows in ranking.groupby("condition", sort=False)
    )
    tied = clean.index[clean["gap_low"] <= 0]
    steadiest = spoilt.loc[tied, "median_error_pct"].idxmin()
    fast = spoilt[spoilt["index"].str.match(BEAT_TO_BEAT)]
    losses = (clean["auc"] - spoilt["auc"]).sort_values(ascending=False)
    sizes = results["records"].drop_duplicates("record")["group"].value_counts()
    advice = (
        f"To tell heart failure from health over a day, use {steadiest}: it is among the best on "
        f"clean beats (AUC {clean.at[steadiest, 'auc']:.2f}), and of those it moves least under "
        f"artefacts. For beat-to-beat variability from unchecked beats, {fast.index[0]} separates "
        f"best (AUC {fast['auc'].iloc[0]:.2f})."
    )
    on_clean = (
        f"{clean.index[0]} ranks first, with an AUC of {clean['auc'].iloc[0]:.3f} (95 % interval "
        f"{clean['auc_low'].iloc[0]:.2f} to {clean['auc_high'].iloc[0]:.2f}). In paired "
        "resamples it "
        f"cannot be told from {listing(tied[1:], 'no other index')}. The best of many "
        "indices looks "
        "better on the cohort that chose it than it will on another."
    )
    on_spoilt = (
        "The largest losses of AUC are those of "
        f"{listing(f'{n} ({-v:+.2f})' for n, v in losses.head(3).items())}. "
        "The values that move by under 10 % are "
        f"{listing(spoilt.index[spoilt['median_error_pct'] < 10])}. "
        "After automatic rejection, the largest median error left is "
        f"{rejected['median_error_pct'].max():.0f} % ({rejected['median_error_pct'].idxmax()})."
    )
    return Story(
        caveat=advice,
        method=(
            f"All RR indices of the papers are measured on the same {sizes['normal']} normal and "
            f"{sizes['chf']} heart-failure subjects, by the code and settings that measure a "
            "user's "
            "recordings. Each record then gets a random share of false and missed beats, up to "
            f"{results.settings.artefact_pct:g} %, first unmarked and then with automatic "
            "rejection."
        ),
        audit=[
            Point("Which index separates best?", on_clean, ("ranking",), "aucs"),
            Point("Which survive misdetected beats?", on_spoilt, ("ranking", "records")),
        ],
        readings=[
            "This is one illness and one pair of databases. It does not rank the indices for other "
            "questions, or for short recordings.",
            "Each index keeps the direction that it has on clean beats, so an AUC can fall below "
            "a half.",
        ],
        key_figure="aucs",
        library=("analysis.hrv", "analysis.bands", "series.artefacts", "stats.ranking"),
    )
