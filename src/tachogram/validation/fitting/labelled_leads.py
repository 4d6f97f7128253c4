"""Every tuning record whose beat times are known, for the networks that detect QRS complexes."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from tachogram.analysis.infer.signals import read_signal
from tachogram.arrays import Floats
from tachogram.formats.readers.annotations import read_beats
from tachogram.signals.conditioning import WORKING_HZ, condition
from tachogram.signals.ecg.detect.leads import Lead
from tachogram.signals.ecg.detect.noise import SURE_ODDS
from tachogram.signals.ecg.detect.recording import found_beats
from tachogram.stats.matching import match_errors
from tachogram.validation.fitting import material
from tachogram.validation.halves import is_tuning
from tachogram.validation.reference import VENTRICULAR, reference_of
from tachogram.validation.rhythm_sets import labelled_ecgs

# qtdb's other records are excerpts of mitdb and svdb.
ANNOTATED = ["mitdb/*/*.atr", "svdb/*/*.atr"]
ANNOTATED += [f"qtdb/*/{name}.atr" for name in ("sel1????", "sele*", "sel3??")]
WRIST_HZ = 256


@dataclass(frozen=True)
class LabelledLeads:
    """A record's leads at the working rate, its beats, and those of them that are ventricular."""

    dataset: str
    leads: Floats
    beat_s: Floats
    ventricular_s: Floats


def labelled_leads() -> Iterator[LabelledLeads]:
    """Those that their databases annotate, and then the model-labelled ones."""
    for path in material.tuning_paths(*ANNOTATED):
        if not reference_of(path).during("(VFL"):
            yield _annotated(path.parents[1].name, path)
    yield from _wrist()
    for path in material.tuning_paths("ludb/*/data/*.hea"):
        yield from _model_labelled("ludb", path)
    for record in labelled_ecgs(material.mirror()):
        if not record.is_tuning or record.label in ("noisy", "other"):
            continue
        if record.dataset == "cpsc2021":
            yield _annotated(record.dataset, record.path)
        elif record.dataset not in ("mitdb", "svdb"):
            yield from _model_labelled(record.dataset, record.path)


def _annotated(dataset: str, path: Path) -> LabelledLeads:
    truth = reference_of(path)
    ventricular_s = truth.beat_s[np.isin(truth.labels, [*VENTRICULAR, "F"])]
    return LabelledLeads(dataset, np.array(material.leads_of(path)), truth.beat_s, ventricular_s)


def _wrist() -> Iterator[LabelledLeads]:
    for path in sorted(material.mirror().glob("extra/wrist/*.edf")):
        if is_tuning(f"wrist {path.stem[:2]}"):
            lead = condition(read_signal(path, "chest_ecg").samples, WRIST_HZ)
            beat_s = np.loadtxt(path.with_suffix(".r_samples.txt")) / WRIST_HZ
            beat_s *= lead.rate_hz / WORKING_HZ
            yield LabelledLeads("wrist", lead.samples[None], beat_s, np.empty(0))


def _model_labelled(dataset: str, path: Path) -> Iterator[LabelledLeads]:
    """The detector's beats, if it is sure of all, and has all those of the record's own `.qrs`."""
    leads = material.leads_of(path)
    found, lost = found_beats([Lead(lead, []) for lead in leads])
    beat_s = found.r_ms / 1000
    if lost or len(beat_s) < 5 or found.odds[1:-1].min() < (SURE_ODDS if len(leads) < 3 else 0):
        return
    if (unaudited := path.with_suffix(".qrs")).exists():
        marks = read_beats(unaudited).without_marks()
        if np.isnan(match_errors(beat_s, marks.ticks[1:-1] / marks.rate_hz, 0.15)).any():
            return
    yield LabelledLeads(dataset, np.array(leads), beat_s, np.empty(0))
