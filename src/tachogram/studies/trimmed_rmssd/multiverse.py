"""Is the trimmed index more robust than rMSDD, however Table II's unstated steps are read?"""

from itertools import product
from typing import get_args

import pandas as pd
from msgspec.structs import replace

from tachogram.arrays import Outputs
from tachogram.claims.findings import proportion
from tachogram.datasets.manifest import Manifest
from tachogram.datasets.measurements import Measurements
from tachogram.formats.readers.annotations import read_beats
from tachogram.plots.specification import Scale
from tachogram.studies.multiverse import Universe, cross
from tachogram.studies.trimmed_rmssd.cleaning import Record, beat_intervals_ms
from tachogram.studies.trimmed_rmssd.panel import UNTRIMMED, index_label, index_name
from tachogram.studies.trimmed_rmssd.settings import (
    Cleaning,
    Index,
    Measurement,
    Origin,
    StudySettings,
)

SCALE = Scale(
    "the share of records in which the trimmed index has the smaller error",
    "Records in which the trimmed\nindex has the smaller error",
    "%",
    50,
    0,
)
READING = ["intervals_from", "cleaning", "artefact_ms"]
ORIGINS = {"any_annotation": "any annotation", "beat": "the last beat"}
CLEANINGS = {
    "below_trend": "replace below the trend",
    "off_trend": "replace on both sides",
    "drop_differences": "drop large differences",
}


def measure(
    dataset: Manifest, measurement: Measurement, index: Index, limits_ms: list[float]
) -> Outputs:
    """Each record's errors under every reading."""
    tables = {}
    for path in dataset.paths(".atr"):
        marks = read_beats(path)
        for origin in get_args(Origin):
            record = Record(beat_intervals_ms(marks, origin), measurement, index)
            limits = dict.fromkeys([measurement.artefact_ms, *limits_ms])
            for cleaning, limit_ms in product(get_args(Cleaning), limits):
                errors = record.errors(
                    replace(measurement, cleaning=cleaning, artefact_ms=limit_ms)
                )
                tables[path.stem, origin, cleaning, limit_ms] = errors[
                    ["error_mean_pct", "error_sd_pct"]
                ]
    return {"readings.csv": pd.concat(tables, names=["record", *READING, "index"]).reset_index()}


def multiverse(readings: Measurements, settings: StudySettings) -> Outputs:
    """The table, its summary and its curve, and each record's errors under each reading."""
    table, own = readings.table("readings").drop(columns="dataset"), settings.measurement
    errors = table.pivot(
        index=[*READING, "record"], columns="index", values="error_mean_pct"
    ).sort_index()
    origins = {ORIGINS[key]: key for key in (own.intervals_from, *ORIGINS)}
    cleanings = {CLEANINGS[key]: key for key in (own.cleaning, *CLEANINGS)}
    limits = {f"{ms:g} ms": ms for ms in (own.artefact_ms, *settings.audit.artefact_ms)}
    trims = {f"{pct:g} %": index_name(pct) for pct in sorted(settings.index.trims_pct)}

    def analyse(origin: str, cleaning: str, limit: str, trim: str, rival: str) -> Universe | None:
        rows, name = errors.loc[origins[origin], cleanings[cleaning], limits[limit]], trims[trim]
        rows = rows[[name, "pnn50" if rival == "pNN50" else UNTRIMMED]].dropna()
        ours, theirs = rows.to_numpy().T
        if not len(rows):
            return None
        wins = int((ours < theirs).sum())
        share = proportion("", wins, len(rows))
        conclusion = (
            f"{index_label(name)} has a smaller error than {rival} in {wins} of {len(rows)} "
            f"records. The median record's errors are {rows.iloc[:, 0].median():.1f} % and "
            f"{rows.iloc[:, 1].median():.1f} %."
        )
        inputs = rows.to_numpy().tobytes()
        return Universe(
            share.value, share.low, share.high, share.low > 50, conclusion, inputs, rival
        )

    def objection(*levels: str) -> str:
        if levels[-1] == "pNN50":
            return "compare the index with pNN50 at every x, which the paper's conclusions do not"
        return ""

    choices = {
        "intervals_from": list(origins),
        "cleaning": list(cleanings),
        "artefact_limit": list(limits),
        "trimmed_by": list(trims),
        "compared_with": ["rMSDD", "pNN50"],
    }
    return cross(choices, analyse, objection, SCALE) | {"readings": table}
