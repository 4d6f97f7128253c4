"""García-González and Pallàs-Areny, on the trimmed index."""

from tachogram.studies.prose import listing
from tachogram.studies.story import Point, Results, Story
from tachogram.studies.trimmed_rmssd.panel import index_label
from tachogram.studies.trimmed_rmssd.settings import StudySettings


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    settings, factors = results.settings, results["audit_factors"]
    how, simulation = settings.measurement, settings.simulation
    cells = results["table_2"].set_index(["record", "index"])["error_mean_pct"]
    printed = {
        key: results.published.get(f"table_2.{key[0]}.{key[1]}.error_mean_pct")
        for key in cells.index
    }
    ratios = [cells[key] / value for key, value in printed.items() if value]
    far = sum(not 0.5 < ratio < 2 for ratio in ratios)
    worst_pct = factors[["error_min_pct", "error_max_pct"]].abs().max(axis=None)
    return Story(
        caveat=(
            f"The paper does not say how it removed artefacts, and {far} of the {len(ratios)} mean "
            "errors of its Table II are off by a factor of two or more here. Its Gaussian "
            f"correction errs by up to {worst_pct:.0f} % in a real record."
        ),
        method=(
            "rMSDDx is the standard deviation of successive differences without x % of them at "
            f"either end. Each simulation of {simulation.realisations} Gaussian series is "
            f"repeated {simulation.repeats} times, which gives the sampling error of the "
            "paper's "
            f"single run. The real records are cut into segments of {how.segment_beats} beats."
        ),
        audit=[_breakdown(results), _factors(results)],
        readings=[
            "Equation 12 is taken "
            + (
                "literally."
                if settings.index.literal_equation_12
                else "to drop equally many differences from both ends; to the letter it is off by "
                "one, and does not give Table I."
            ),
            f"For Table II, all beats are used, differences above {how.artefact_ms:g} ms are "
            "dropped as artefacts, and errors are relative to the cleaned value. This is our "
            "reading "
            "of an unstated step, so a cell that differs is no evidence against the paper.",
            "pNN50 counts a difference of exactly 50 ms, as the paper's equation 11 does.",
            "The paper does not list the standard deviations of its linearity experiment.",
            "The paper's exercise recording is not public, so Figure 2 shows a stand-in.",
        ],
        records=("table_2", "correlations", "saturation"),
        key_figure="audit_injection",
        library=("indices.trimmed", "indices.time_domain", "series.injection"),
    )


def _breakdown(results: Results[StudySettings]) -> Point:
    table, settings = results["audit_breakdown"], results.settings

    def counts(artefact: str) -> str:
        rows = table[table["artefact"] == artefact].fillna({"breaks_down_at": 0})
        return listing(
            (f"{row.breaks_down_at:.0f}" if row.breaks_down_at else f"over {row.most_tried}")
            + f" ({index_label(row.index)})"
            for row in rows.itertuples(index=False)
        )

    answer = (
        f"Artefacts were injected into real segments of {settings.measurement.segment_beats} "
        f"normal beats. The median error first exceeds {settings.audit.breakdown_pct:g} % at "
        f"this many false beats: {counts('false')}. For missed beats it is {counts('missed')}."
    )
    tables = ("audit_breakdown", "audit_errors", "audit_records")
    return Point("Where does each x break down?", answer, tables, "audit_injection")


def _factors(results: Results[StudySettings]) -> Point:
    table = results["audit_factors"]
    last = table.iloc[-1]
    side = "under" if last["error_median_pct"] < 0 else "over"
    answer = (
        f"On clean real segments, {index_label(last['index'])} needs a factor of "
        f"{last['real_factor']:.3f} in the median record, against {last['correction_factor']:.3f} "
        f"for Gaussian series. The Gaussian factor {side}estimates rMSDD by "
        f"{abs(last['error_median_pct']):.1f} % there, and errs by "
        f"{last['error_min_pct']:+.0f} % to "
        f"{last['error_max_pct']:+.0f} % across records. The paper offers the factor for Gaussian "
        "series only."
    )
    excerpt = table.drop(columns=["records", "endless_gaussian_factor"])
    question = "Does the Gaussian correction fit real beats?"
    return Point(
        question,
        answer,
        ("audit_factors",),
        excerpt=excerpt.assign(index=table["index"].map(index_label)),
    )
