"""The nine measures of each record under other reasonable choices, one change at a time."""

import pandas as pd
from msgspec.structs import replace

from tachogram.arrays import Outputs
from tachogram.datasets.manifest import Manifest
from tachogram.errors import UndefinedIndexError
from tachogram.formats.annotations import read_beats
from tachogram.indices import spectral
from tachogram.indices.interpolation import resample
from tachogram.series.intervals import Intervals
from tachogram.series.rejection import reject_outside
from tachogram.settings.kinds import Range
from tachogram.studies.long_term_hrv.measure import (
    band_powers,
    nn_series,
    time_measures,
    welch_spectrum,
)
from tachogram.studies.long_term_hrv.settings import Measurement


def measure(dataset: Manifest, measurement: Measurement, range_ms: Range) -> Outputs:
    """One row for each record and variant, with only the measures that the variant touches."""
    rows = []
    for path in dataset.paths(".ecg"):
        try:
            found = variants(nn_series(read_beats(path), measurement), measurement, range_ms)
        except UndefinedIndexError:
            continue  # The study itself excludes this record, and says why.
        rows += [{"record": path.stem, "variant": name} | row for name, row in found.items()]
    return {"variants.csv": pd.DataFrame(rows)}


def variants(
    series: Intervals, settings: Measurement, range_ms: Range
) -> dict[str, dict[str, float]]:
    """The measures by variant."""
    limited, rate_hz = reject_outside(series, *range_ms), settings.resample_hz
    top_hz = max(high for _, high in settings.bands_hz.values())
    spectra = {
        "limits": welch_spectrum(limited, settings),
        "linear": welch_spectrum(series, replace(settings, interpolation="linear")),
        "spline": welch_spectrum(series, replace(settings, interpolation="spline")),
        "lomb_scargle": spectral.lomb_scargle(series.nn_time_s, series.nn_ms, top_hz),
    }
    for name, one in (("whole_record", series), ("limits_whole_record", limited)):
        even_ms = resample(one.nn_time_s, one.nn_ms, rate_hz, settings.interpolation)
        spectra[name] = spectral.periodogram(even_ms, rate_hz)
    found = {name: band_powers(spectrum, settings) for name, spectrum in spectra.items()}
    in_limits = time_measures(limited, settings)
    found["limits"] |= in_limits
    found["limits_whole_record"] |= in_limits
    return found | {"neighbours": time_measures(series, replace(settings, sdsd_across_gaps=False))}
