"""Interval series: reading, the common indices, every index, and starting the command."""

import subprocess
import sys
from collections.abc import Iterator
from functools import partial
from pathlib import Path

import neurokit2 as nk
import numpy as np
import wfdb
from msgspec.structs import asdict
from timing import Line, agree, faster, mirror, run_process, timed

from tachogram import file_epochs
from tachogram.analysis.load import load_beats
from tachogram.analysis.measure.bands import frequency_row
from tachogram.analysis.measure.hrv import hrv_row, time_row
from tachogram.analysis.options import Source
from tachogram.arrays import Floats
from tachogram.formats.readers.annotations import read_annotations
from tachogram.parallel import usable_cores
from tachogram.series.intervals import Intervals
from tachogram.settings.analysis import analysis_settings
from tachogram.settings.loading import defaults

SETTINGS = analysis_settings(defaults())
BANDS = SETTINGS.spectrum.bands_hz
ENTROPIES = ("sample_entropy", "approximate_entropy", "mse_short", "mse_long")


def day_record() -> Path:
    """The first normal 24 h record."""
    return mirror() / "nsr2db/1.0.0/nsr001.ecg"


def rdann(path: Path) -> wfdb.Annotation:
    """The peer's reader."""
    return wfdb.rdann(str(path.with_suffix("")), path.suffix[1:])


def reading() -> Iterator[Line]:
    """The annotation reader on the long records."""
    paths = sorted(mirror().glob("*2db/1.0.0/*.ecg"))
    ours_s, ours = timed(lambda: [read_annotations(path).samples for path in paths])
    theirs_s, theirs = timed(lambda: [rdann(path).sample for path in paths], 1)
    agree("samples", np.concatenate(ours), np.concatenate(theirs), 0)
    yield faster(f"Read {len(paths)} long annotation files", ours_s, theirs_s, 30)


def neurokit_common(rr_ms: Floats, time_s: Floats) -> dict[str, float]:
    """NeuroKit2's time domain and Welch bands, at our rate."""
    series = {"RRI": rr_ms, "RRI_Time": time_s}
    spectrum = nk.hrv_frequency(series, interpolation_rate=4, normalize=False, **BANDS)
    return nk.hrv_time(series).iloc[0].to_dict() | spectrum.iloc[0].to_dict()


def one_record() -> Iterator[Line]:
    """Read, reject, time-domain indices and Welch bands."""

    def ours() -> dict[str, float]:
        series = load_beats(Source(day_record()), SETTINGS).series
        return time_row(series, SETTINGS).values | frequency_row(series, SETTINGS).values

    def theirs() -> dict[str, float]:
        marks = rdann(day_record())
        normal, time_s = np.array(marks.symbol) == "N", marks.sample / marks.fs
        kept = normal[1:] & normal[:-1]
        return neurokit_common(1000 * np.diff(time_s)[kept], time_s[1:][kept])

    (ours_s, row), (theirs_s, peer) = timed(ours, 9), timed(theirs)
    agree(
        "mean and SDNN",
        [row["mean_nn_ms"], row["sdnn_ms"]],
        [peer["HRV_MeanNN"], peer["HRV_SDNN"]],
        1e-3,
    )
    yield faster("One 24 h record: read, reject, time domain, Welch", ours_s, theirs_s, 20)


def neurokit_entropies(rr_ms: Floats) -> list[float]:
    """Sample and approximate entropy, and the two means of multiscale entropy, of one part."""
    method = {"dimension": 2, "tolerance": 0.2 * rr_ms.std(ddof=1)}
    scales = nk.entropy_multiscale(rr_ms, range(1, 21), method="MSEn", **method)[1]["Value"]
    approximate = nk.entropy_approximate(rr_ms, **method)[0]
    return [scales[0], approximate, scales[:5].mean(), scales[5:].mean()]


def neurokit_lomb(rr_ms: Floats, time_s: Floats) -> list[float]:
    """LF and HF of one segment, in ms²."""
    density = nk.signal_psd(rr_ms, None, "lomb", normalize=False, min_frequency=0.01, t=time_s)
    bands = (density[density["Frequency"].between(*BANDS[band])] for band in ("lf", "hf"))
    return [rr_ms.mean() / 500 * np.trapezoid(one["Power"], one["Frequency"]) for one in bands]


def every_index() -> Iterator[Line]:
    """All our indices, against NeuroKit2 on those that it has, on one unbroken series."""
    series = Intervals.from_ms(load_beats(Source(day_record()), SETTINGS).series.nn_ms)
    rr_ms, time_s, window_beats = series.rr_ms, series.time_s, SETTINGS.entropy.window_beats

    def theirs() -> dict[str, float]:
        row = neurokit_common(rr_ms, time_s)
        for name, (smallest, largest) in asdict(SETTINGS.dfa).items():
            row[name] = nk.fractal_dfa(rr_ms, np.arange(smallest, largest + 1), overlap=False)[0]
        parts = np.array_split(rr_ms, -(-len(rr_ms) // window_beats))
        entropies = np.median(list(map(neurokit_entropies, parts)), axis=0)
        cuts = time_s.searchsorted(np.arange(300, time_s[-1] - 150, 300))
        spectra = list(map(neurokit_lomb, np.split(rr_ms, cuts), np.split(time_s, cuts)))
        names = (*ENTROPIES, "lomb_lf_ms2", "lomb_hf_ms2")
        return row | dict(zip(names, (*entropies, *np.mean(spectra, axis=0)), strict=True))

    def ours() -> dict[str, float]:
        return hrv_row(Intervals.from_ms(rr_ms), SETTINGS).values

    row, peer = ours(), theirs()
    # They take turns, since a shared machine's speed drifts within minutes.
    turns_s = [(timed(ours, 9)[0], timed(theirs, 1)[0]) for _ in range(7)]
    ours_s, theirs_s = sorted(turns_s, key=lambda turn: turn[1] / turn[0])[len(turns_s) // 2]
    for name, other, tolerance in (
        ("sdnn_ms", "HRV_SDNN", 1e-9),
        ("rmssd_ms", "HRV_RMSSD", 1e-9),
        ("pnn50_pct", "HRV_pNN50", 1e-4),
        *((name, name, 1e-3) for name in ENTROPIES),
        *((name, name, 0.02) for name in ("lomb_lf_ms2", "lomb_hf_ms2")),
        ("dfa_alpha1", "alpha1_range_beats", 0.03),  # The peer drops boxes that are straight.
        ("dfa_alpha2", "alpha2_range_beats", 1e-3),
    ):
        agree(name, row[name], peer[other], tolerance)
    # hrv_frequency picks segments of hours, so the bands are checked on the peer's Welch at ours.
    even_ms = nk.intervals_process(rr_ms, series.time_s, interpolate=True, interpolation_rate=4)[0]
    density = nk.signal_psd(even_ms, 4, normalize=False, window=300, min_frequency=0.01)
    for band in ("lf", "hf"):
        inside = density[density["Frequency"].between(*BANDS[band])]
        agree(band, row[f"{band}_ms2"], np.trapezoid(inside["Power"], inside["Frequency"]), 0.05)
    yield faster("Every index of a 24 h record", ours_s, theirs_s, 50)


def start_up() -> Iterator[Line]:
    """The whole command on a 5-minute file, against importing the peer."""
    example = Path(__file__).parents[1] / "examples/synthetic/001_1.txt"
    ours_s, _ = timed(lambda: run_process(["tachogram", "indices", example]), 7)
    theirs_s, _ = timed(lambda: run_process([sys.executable, "-c", "import neurokit2"]), 7)
    yield faster("`tachogram indices` on 5 minutes, whole process", ours_s, theirs_s, 2)


def many_files() -> Iterator[Line]:
    """The command on all cores against one, which must print the same."""
    paths, cores = sorted(mirror().glob("nsr2db/1.0.0/*.ecg")), usable_cores()
    command = partial(subprocess.run, capture_output=True, check=True)
    all_s, ours = timed(lambda: command(["tachogram", "indices", *paths]).stdout, 1)
    one_s, alone = timed(lambda: command(["tachogram", "indices", "--jobs=1", *paths]).stdout, 1)
    if ours != alone:
        raise SystemExit("The rows depend on the number of cores.")
    yield faster(
        f"{len(paths)} records of 24 h on {cores} cores, and one", all_s, one_s, 0.8 * cores
    )


def epochs() -> Iterator[Line]:
    """Every index of each five minutes of a day."""
    path = mirror() / "nsr2db/1.0.0/nsr009.ecg"
    seconds, rows = timed(lambda: file_epochs(path, epoch_s=300))
    each_day_s = seconds * 288 / len(rows)
    yield Line("288 epochs of five minutes", f"{each_day_s:.1f} s", "", "", "3 s", each_day_s < 3)
