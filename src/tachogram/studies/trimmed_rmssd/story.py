"""García-González and Pallàs-Areny, on the trimmed index."""

import pandas as pd

from tachogram.claims.prose import elapsed, listing
from tachogram.studies.multiverse import multiverse_point
from tachogram.studies.story import Directness, Point, Results, Story
from tachogram.studies.trimmed_rmssd.multiverse import ORIGINS, SCALE
from tachogram.studies.trimmed_rmssd.panel import index_label
from tachogram.studies.trimmed_rmssd.settings import StudySettings

CLEANING_TEXTS = {
    "below_trend": "an interval more than {:g} ms below the trend is replaced by the trend",
    "off_trend": "an interval more than {:g} ms from the trend is replaced by the trend",
    "drop_differences": "successive differences of more than {:g} ms are dropped",
}


def tell(results: Results[StudySettings]) -> Story:
    """The study's story."""
    settings = results.settings
    how, simulation = settings.measurement, settings.simulation
    table_2, caveat = _table_2(results)
    robust = results.held("robust.false", "ordering.rmssd_1_beats")
    linear = results.held("linearity.no_saturation")
    return Story(
        verdict=(
            "Trimming the extreme successive differences "
            f"{'makes' if robust else 'does not always make'} RMSSD robust to artefacts. "
            + (
                "Unlike pNN50, the trimmed index does not saturate."
                if linear
                else "Like pNN50, the trimmed index saturates."
            )
        ),
        directness=Directness(
            "Directly",
            "We repeated the paper's simulations. For its real records, we had to search for an "
            "unstated method that gives its numbers.",
            scope="for the simulations, and partly for the real records",
        ),
        caveat=caveat,
        method=(
            "The paper writes rMSDD for RMSSD. Its trimmed index, rMSDDx, is the standard "
            "deviation of the successive differences after the highest and the lowest x % are "
            f"removed. The paper ran each simulation once, on {simulation.realisations} Gaussian "
            f"series. We repeat it {simulation.repeats} times to estimate the sampling error of "
            f"that single run. The real records are cut into segments of {how.segment_beats} "
            "beats."
        ),
        audit=[
            table_2,
            _worst_record(results),
            multiverse_point(results["multiverse"], results["multiverse_choices"], SCALE),
            _breakdown(results),
            _factors(results),
        ],
        readings=[
            "The paper's equation 12 removes equally many differences from both tails. "
            + (
                "We follow it literally."
                if settings.index.literal_equation_12
                else "We remove floor(x·n/100) of n differences from each tail, which is the "
                "same for 300 intervals."
            ),
            "For Table II, the paper states only a limit on successive differences. In this run, "
            f"an interval starts at {ORIGINS[how.intervals_from]}, and "
            f"{CLEANING_TEXTS[how.cleaning].format(how.artefact_ms)}. We found the default method "
            "by searching for the paper's numbers. A cell that agrees is therefore not "
            "independent confirmation, and a cell that differs is not evidence against the paper.",
            "pNN50 counts a difference of exactly 50 ms, as the paper's equation 11 does.",
            "The paper does not list the standard deviations of its linearity experiment.",
            "The paper's exercise recording is not public, so a stand-in takes its place.",
        ],
        records=("table_2", "correlations", "saturation"),
        key_figure="table_2_agreement",
        paper_figures=("table_2_agreement",),
        library=("indices.trimmed", "indices.time_domain", "series.injection"),
    )


def _table_2(results: Results[StudySettings]) -> tuple[Point, str]:
    causes, judged = results["causes"], results.verdicts
    cells = pd.Series(judged).filter(regex="^table_2") == "reproduced"
    rows = cells.groupby(lambda name: name.split(".")[1]).all()
    total = causes.sum(numeric_only=True)
    counts, weights = (total.filter(regex=pattern) for pattern in ("^n_", "_ms2$"))
    count_pct, weight_pct = (100 * part.iloc[0] / max(part.sum(), 1) for part in (counts, weights))
    by_marks = causes["mark_ms2"] > causes["ectopic_ms2"] + causes["normal_ms2"]
    regained = _regained_cells(results, cells.groupby(lambda name: name.split(".")[1]).sum())
    short = (
        f"We recover {cells.sum()} of the {len(cells)} cells of the paper's Table II. The paper "
        "detects artefacts as successive differences over 100 ms, but does not say how it "
        "corrected them. Our method, found by search, uses each interval's distance from a trend "
        "instead."
    )
    if len(regained):
        short += (
            f" Other artefact limits for {len(regained)} records recover another "
            f"{regained['cells_regained'].sum()} cells."
        )
    short += " Failing to recover an undescribed method is not evidence against the paper."
    answer = (
        f"{short} In {rows.sum()} of the {len(rows)} records, every cell agrees. Our method "
        f"treats {counts.sum():,} intervals as artefacts. Of these, {count_pct:.0f} % start at a "
        f"non-beat annotation, {100 * counts.iloc[1] / max(counts.sum(), 1):.1f} % start or end "
        "at an ectopic beat, and the rest lie between normal beats. The non-beat annotations "
        f"cause {weight_pct:.0f} % of the artefacts' squared distance from the trend, and are the "
        f"main cause in {by_marks.sum()} of {len(causes)} records."
    )
    question = "Can the paper's Table II be reproduced, and what are its artefacts?"
    tables = ("table_2", "causes", "readings")
    excerpt = regained if len(regained) else None
    return Point(question, answer, tables, "table_2_agreement", excerpt, is_central=True), short


def _regained_cells(results: Results[StudySettings], agreeing: pd.Series) -> pd.DataFrame:
    """The records whose row of Table II agrees in more cells under another limit."""
    how, readings = results.settings.measurement, results["readings"]
    alike = (readings["intervals_from"] == how.intervals_from) & (
        readings["cleaning"] == how.cleaning
    )
    cells = readings[alike].melt(
        ["record", "artefact_ms", "index"], ["error_mean_pct", "error_sd_pct"]
    )
    cells["agrees"] = [
        results.agrees(f"table_2.{cell.record}.{cell.index}.{cell.variable}", cell.value)
        for cell in cells.itertuples(index=False)
    ]
    counts = cells.pivot_table("agrees", "record", "artefact_ms", "sum")
    best = pd.DataFrame({"artefact_ms": counts.idxmax(axis=1), "cells": counts.max(axis=1)})
    best["cells_regained"] = (best["cells"] - agreeing.reindex(best.index).fillna(0)).astype(int)
    return best[best["cells_regained"] > 0].reset_index()


def _worst_record(results: Results[StudySettings]) -> Point:
    event = results["worst_artefact"].iloc[0]
    start = "a non-beat annotation" if event["after_mark"] else "a beat"
    answer = (
        f"Record {event['record']} has the largest errors. In its worst segment, the error of "
        f"rMSDD is {event['segment_error_pct']:.0f} %. The largest artefact there ends at "
        f"{elapsed(event['time_s'])} into the record, and starts at {start}."
    )
    return Point(
        "What does the worst record look like?", answer, ("worst_artefact",), "worst_segment"
    )


def _breakdown(results: Results[StudySettings]) -> Point:
    table, settings = results["audit_breakdown"], results.settings

    def counts(artefact: str) -> str:
        rows = table[table["artefact"] == artefact].fillna({"breaks_down_at": 0})
        return listing(
            (f"{row.breaks_down_at:.0f}" if row.breaks_down_at else f"over {row.most_tried}")
            + f" for {index_label(row.index)}"
            for row in rows.itertuples(index=False)
        )

    answer = (
        f"We added artefacts to real segments of {settings.measurement.segment_beats} normal "
        f"beats until the median error exceeded {settings.audit.breakdown_pct:g} %. The number of "
        f"false beats needed is {counts('false')}. The number of missed beats needed is "
        f"{counts('missed')}."
    )
    tables = ("audit_breakdown", "audit_errors", "audit_records")
    return Point(
        "How many artefacts does each index tolerate?",
        answer,
        tables,
        "audit_injection",
        is_central=True,
    )


def _factors(results: Results[StudySettings]) -> Point:
    table = results["audit_factors"]
    last = table.iloc[-1]
    side = "under" if last["error_median_pct"] < 0 else "over"
    answer = (
        f"The correction factor for Gaussian series, {last['correction_factor']:.3f}, scales "
        f"{index_label(last['index'])} up to rMSDD. On clean real segments, it {side}estimates "
        f"rMSDD by {abs(last['error_median_pct']):.1f} % in the median record, which would need a "
        f"factor of {last['real_factor']:.3f}. Across records, the error ranges from "
        f"{last['error_min_pct']:+.0f} % to {last['error_max_pct']:+.0f} %. The paper proposes "
        "the factor only for Gaussian series."
    )
    excerpt = table.drop(columns=["records", "endless_gaussian_factor"])
    question = "Does the Gaussian correction fit real beats?"
    return Point(
        question,
        answer,
        ("audit_factors",),
        excerpt=excerpt.assign(index=table["index"].map(index_label)),
    )
