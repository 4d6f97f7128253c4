"""A methods section, which describes what was actually measured and fitted, not the settings."""

from collections.abc import Iterable, Iterator, Sequence
from typing import cast

import pandas as pd

from tachogram import __version__
from tachogram.analysis.names import label_of
from tachogram.cohorts.statistics.analyse import Analysis
from tachogram.cohorts.statistics.cell_model import FROM_BASELINE
from tachogram.cohorts.statistics.fits import PRIMARY, IndexFit, failure_notices
from tachogram.cohorts.statistics.models import LOG_MEAN_NN
from tachogram.cohorts.statistics.monitoring import BAND_SDS, BASELINE_DAYS
from tachogram.notices.catalogue import listing
from tachogram.settings.analysis import AnalysisSettings
from tachogram.settings.run import CohortSettings
from tachogram.settings.windows import MarkedWindow

CORRECTIONS = {
    "holm": "Holm's method",
    "fdr_bh": "the Benjamini-Hochberg method",
    "bonferroni": "Bonferroni's method",
}
SOURCES = {
    "ecg": "Beats were detected and classified automatically in the ECG",
    "pulse": "Beats were detected automatically in a pulse wave",
    "labels": "Beats and their labels were read from annotation files",
    "intervals": "RR intervals were read as exported by the recording device",
}


def covariate_names(covariates: Iterable[str]) -> list[str]:
    """The covariates' names for a sentence."""
    return ["the logarithm of the mean NN interval" if c == LOG_MEAN_NN else c for c in covariates]


def adjustment_text(names: Sequence[str]) -> str:
    """Such as `adjusted for age and sex`."""
    return f"adjusted for {listing(names, 30)}" if names else "without covariates"


def _names(indices: Iterable[str]) -> str:
    return listing([label_of(index).replace("Heart rate", "heart rate") for index in indices], 30)


def methods_paragraphs(analysis: Analysis, settings: CohortSettings) -> list[str]:
    """One paragraph on the measurement, and one on the statistics."""
    statistics = [
        analysis.description(),
        *_models(analysis),
        *_prognosis(analysis),
        *_agreement(analysis),
        *_over_time(analysis, settings),
    ]
    if analysis.models["p_corrected"].notna().any() or (
        analysis.prognosis and len(analysis.prognosis.table)
    ):
        statistics.append(
            f"The primary indices were {_names(analysis.primary)}. For each model term, their "
            "p-values were corrected for multiple testing by "
            f"{CORRECTIONS[settings.statistics.correction]}. Tests were two-sided, with a "
            f"significance level of {settings.alpha:g}. All other indices were exploratory."
        )
    measurement = [
        *_measurement(analysis.table, settings.measurement),
        *_windows(analysis.included, settings.windows),
        *epoch_sentences(analysis),
    ]
    return [" ".join(measurement), " ".join(statistics)]


def epoch_sentences(analysis: Analysis) -> Iterator[str]:
    """The sentences on epochs, if the indices are medians over epochs."""
    for one in analysis.notices:
        if one.code == "indices_of_whole_windows":
            too_slow = cast(list[str], one.facts["indices"])
            primary = _names(index for index in analysis.primary if label_of(index) in too_slow)
            examples = f", including {primary}," if primary else ""
            yield (
                f"As an exception, indices that need longer epochs{examples} were computed from "
                "the whole window."
            )
        elif one.code == "epoch_medians":
            counts = analysis.included["n_epochs"][lambda count: count > 0]
            lengths = listing(cast(list[str], one.facts["lengths"]))
            yield (
                f"In {len(counts)} of {len(analysis.included)} records, each index was computed "
                f"in epochs of {lengths} s and summarised as the median over the usable epochs "
                f"(median number of epochs per record: {counts.median():g}). All epochs lay "
                "entirely within the analysed window."
            )


def _windows(table: pd.DataFrame, windows: dict[str, MarkedWindow]) -> Iterator[str]:
    """Which part of each recording was analysed, and how long it was."""
    for name, rule in windows.items():
        yield _window_text(name, rule)
    if drawn := table["notices"].str.contains("window_drawn").sum():
        yield f"In {drawn} of {len(table)} records, a reviewer set the window by hand."
    if pooled := table["notices"].str.contains("window_in_parts").sum():
        yield f"In {pooled} of {len(table)} records, the window pooled several separate periods."
    if len(lengths_s := table["duration_s"].dropna()):
        shortest, median, longest = (f"{one:.0f}" for one in lengths_s.quantile([0, 0.5, 1]))
        what = "windows" if windows else "recordings"
        yield (
            f"The analysed {what} lasted {median} s."
            if shortest == longest
            else f"The analysed {what} lasted a median of {median} s (range {shortest} to "
            f"{longest} s)."
        )


def _window_text(name: str, rule: MarkedWindow) -> str:
    if rule.marker is None:
        origin = "the start of the recording"
    elif isinstance(rule.occurrence, int):
        origin = f"occurrence {rule.occurrence} of the marker “{rule.marker}”"
    else:
        which = {"last": "the last", "all": "each", None: "the"}[rule.occurrence]
        origin = f"{which} marker “{rule.marker}”"
    start = "at"
    if rule.offset_s:
        start = f"{abs(rule.offset_s):g} s {'after' if rule.offset_s > 0 else 'before'}"
    if rule.length_s:
        end = f"lasted {rule.length_s:g} s"
    elif rule.until is not None:
        end = f"ended at the next marker “{rule.until}”"
    else:
        end = "lasted until the end of that phase"
    return f"The window “{name}” began {start} {origin} and {end}."


def _measurement(table: pd.DataFrame, settings: AnalysisSettings) -> Iterator[str]:
    rejection, spectrum = settings.rejection, settings.spectrum
    yield f"Heart rate variability was analysed with tachogram {__version__}."
    for kind, count in table["signal_kind"].value_counts().items():
        yield f"{SOURCES[kind]} ({count} of {len(table)} records)."
    if table["n_edits"].any():
        yield f"A reviewer made {table['n_edits'].sum()} corrections."
    rejected = table[~table["notices"].str.contains("rejection_off")]
    replaced = table["replaced_pct"].dropna() if "replaced_pct" in table else pd.Series()
    is_unclassified = rejected["signal_kind"].isin(["intervals", "pulse"])
    is_unclassified |= rejected["notices"].str.contains("labels_all_normal")
    if len(rejected):
        outside = f"lay outside {rejection.range_ms[0]:g} to {rejection.range_ms[1]:g} ms"
        rhythm = "occurred during atrial fibrillation or pacing"
        adjacent = "were adjacent to an ectopic beat or an artefact"
        if rejection.search or not is_unclassified.any():
            causes = f"{outside}, {rhythm}, or {adjacent}"
        elif is_unclassified.all():
            causes = f"{outside} or {rhythm}"
        else:
            causes = f"{outside}, {rhythm}, or, in records with beat classification, {adjacent}"
        how = "" if len(replaced) else ", without interpolation,"
        yield f"Intervals were rejected{how} if they {causes}."
    if len(replaced):
        yield (
            f"In {len(replaced)} records, short runs of rejected intervals were replaced by cubic "
            f"spline interpolation (median {replaced.median():.1f} % of the intervals, at most "
            f"{replaced.max():.1f} %)."
        )
    if len(rejected) < len(table):
        yield f"In {len(table) - len(rejected)} records, no interval was rejected."
    if is_unclassified.any():
        yield (
            "In records without beat classification, artefacts were detected by a modification "
            "of the method of Lipponen and Tarvainen (2019)."
            if rejection.search
            else "In records without beat classification, no artefact detection was applied."
        )
    if len(lambdas := table.loc[table["detrend_lambda"] > 0, "detrend_lambda"]):
        values = listing([f"{one:g}" for one in lambdas.unique()])
        yield (
            f"In {len(lambdas)} records, the trend was removed by smoothness priors at 4 Hz (λ = "
            f"{values})."
        )
    yield (
        f"Records with over {rejection.max_rejected_pct:g} % of intervals rejected, or mostly "
        f"without sinus rhythm, were excluded ({table['excluded'].sum()} of {len(table)})."
    )
    if table["hf_ms2"].notna().any():
        bands = (
            f"{b.upper()} {spectrum.bands_hz[b][0]:g} to {spectrum.bands_hz[b][1]:g} Hz"
            for b in ("lf", "hf")
        )
        yield (
            "Spectra were estimated by Welch's method after resampling at "
            f"{spectrum.resample_hz:g} "
            f"Hz, with windows of up to {spectrum.window_s:g} s that overlapped by at least "
            f"{spectrum.overlap_pct:g} % ({' and '.join(bands)})."
        )


def _models(analysis: Analysis) -> Iterator[str]:
    fits, model = analysis.primary_fits, analysis.model
    fitted = [fit for fit in fits if not fit.failure]
    if any(fit.is_averaged for fit in fitted):
        yield "A subject's repeated records were averaged."
    alike: dict[str, list[str]] = {}
    for fit in fitted:
        alike.setdefault(_model_text(fit, analysis), []).append(fit.index)
    for text, indices in alike.items():
        yield f"For {_names(indices)}, we fitted {text}."
    if logged := [fit.index for fit in fitted if fit.logged]:
        yield (
            f"We log-transformed {_names(logged)}, and report the effects as ratios of geometric "
            "means."
        )
    effects = [effect for fit in fitted for effect in fit.effects]
    if any(effect.slope and effect.slope.scope == "between" for effect in effects):
        yield (
            f"The predictor {model.predictor} was split into each subject's mean and the "
            "deviations "
            "from that mean, which gave its effects between and within subjects."
        )
    if any(effect.term == FROM_BASELINE for effect in effects):
        yield (
            "As a secondary analysis, the groups were compared at each later time by ANCOVA, "
            "with the baseline value as a covariate."
        )
    if fitted and analysis.used["subject"].nunique() > 1:
        cluster = (model.formula and model.formula.random_intercept) or "subject"
        yield (
            f"Standard errors were cluster-robust by {cluster} (CR2), with Satterthwaite's degrees "
            "of freedom."
        )
    if any(fit.is_serial for fit in fitted):
        yield (
            "The within-subject slope had Newey-West standard errors, which allow for "
            "autocorrelation between days."
        )
    if analysis.adjustment.second and analysis.models["adjusted_p"].notna().any():
        yield f"A second analysis was {adjustment_text(analysis.adjustment.second)}."
    yield from (one.happened() for one in failure_notices({f.index: f.failure for f in fits}))


def _model_text(fit: IndexFit, analysis: Analysis) -> str:
    model = analysis.model
    cluster = (model.formula and model.formula.random_intercept) or "subject"
    kind = "a linear mixed model (REML)" if fit.is_mixed else "a linear model"
    if model.formula:
        terms = [
            f"the terms {' + '.join(':'.join(map(str, term)) for term in model.formula.terms)}"
        ]
    else:
        factors = list(model.design.levels)
        terms = (
            [*factors, "their interactions" if factors[2:] else "their interaction"]
            if factors[1:]
            else factors
        )
        terms += ["the period"] if model.design.crossover else []
        terms += (
            [f"{model.predictor} as a continuous predictor"]
            if any(e.slope for e in fit.effects)
            else []
        )
    terms += [f"a random intercept for each {cluster}"] if fit.is_mixed else []
    text = f"{kind} with {listing(terms)}"
    if model.formula and not fit.covariates:
        return text
    return f"{text}, {adjustment_text(covariate_names(fit.covariates))}"


def _prognosis(analysis: Analysis) -> Iterator[str]:
    if not (found := analysis.prognosis):
        return
    main = found.table[found.table["role"] == PRIMARY]
    if any(one.code == "outcome_from_first_records" for one in analysis.notices):
        yield "Only each subject's first visit was used, in the reference condition."
    for covariates, rows in main.groupby("covariates"):
        kind = (
            f"Cox regression (Efron's method for ties) over {found.time}"
            if found.time
            else "logistic regression"
        )
        yield (
            f"The event “{found.event}” was related to {_names(rows['index'])}, one index at a "
            "time, "
            f"by {kind}, {adjustment_text(covariates.split())}."
        )
    if len(main):
        logged = _names(main.loc[main["sd_of"] == "logarithm", "index"])
        yield "Ratios are given per SD increase in the index" + (
            f", on the logarithmic scale for {logged}." if logged else "."
        )
    if main["proportional_hazards_p"].notna().any():
        yield "Proportional hazards were tested with the scaled Schoenfeld residuals."
    yield from (one.happened() for one in failure_notices(found.failures))


def _agreement(analysis: Analysis) -> Iterator[str]:
    if not (found := analysis.agreement):
        return
    main = found.table[found.table["role"] == PRIMARY]
    if len(main):
        yield (
            f"For {_names(main['index'].unique())}, agreement with {found.reference} was measured "
            "by "
            "the intraclass correlation for absolute agreement of single measurements, ICC(2,1), "
            "and "
            "by the bias and the 95 % limits of agreement of Bland and Altman."
        )
    if logged := _names(main.loc[main["scale"] == "ratio", "index"].unique()):
        yield (
            f"We log-transformed {logged}, and report the bias and the limits of agreement as "
            "ratios."
        )
    if (main["n_pairs"] > main["n_subjects"]).any():
        yield (
            "The limits of agreement accounted for repeated pairs within subjects, and the ICC "
            "used only each subject's first pair."
        )
    yield from (one.happened() for one in failure_notices(found.failures))


def _over_time(analysis: Analysis, settings: CohortSettings) -> Iterator[str]:
    if len(analysis.monitoring):
        yield (
            "Each subject's ln RMSSD was monitored by its 7-day rolling mean and coefficient of "
            f"variation. The normal range was the mean of the first {BASELINE_DAYS} days ± "
            f"{BAND_SDS:g} SD."
        )
    if analysis.circadian.fits:
        hours = (
            listing(list(map(str, own)), 24)
            for own in (settings.design.night_hours, settings.design.day_hours)
        )
        yield (
            "Night (the hours starting at {}) was compared with day (the hours starting at {}) "
            "by linear mixed models of hourly means."
        ).format(*hours)
