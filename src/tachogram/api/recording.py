"""A recording that can be printed, cropped, plotted and measured."""

import os
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from numpy.typing import ArrayLike

from tachogram.advice import Audience
from tachogram.analysis import windows
from tachogram.analysis.beats import Beats
from tachogram.analysis.infer.events import NO_EVENTS
from tachogram.analysis.infer.stated_beats import beats_from_intervals
from tachogram.analysis.infer.units import Meaning, interval_lengths_ms
from tachogram.analysis.load import cleaned, in_window_of, read, whole_beats
from tachogram.analysis.measure.beat_tables import beat_table
from tachogram.analysis.measure.by_window import measure_epochs, measure_events, require_epochs
from tachogram.analysis.measure.record import Result, measure_beats
from tachogram.analysis.options import Source
from tachogram.api.arguments import File, settings_from, with_options_of
from tachogram.api.summary import summary_html, summary_text
from tachogram.errors import TachogramError, prefix_errors_with_path
from tachogram.formats import memory
from tachogram.formats.companions import unpacked_name
from tachogram.formats.contents import Contents, DeviceIntervals
from tachogram.notices.notice import Notice
from tachogram.series.events import Event
from tachogram.settings.analysis import AnalysisSettings
from tachogram.settings.kinds import Plain

if TYPE_CHECKING:
    import pandas as pd
    from matplotlib.figure import Figure

Events = Iterable[Sequence[Any]] | File | None


class Recording:
    """The beats of one recording, with their classes, events and notices.

    Make one with `tachogram.load`, `from_array`, `from_intervals` or `from_mne`. It never changes:
    `crop` returns a new one. Times are in seconds, on the clock of the file or of the array.

    Parameters
    ----------
    path, beats, settings
        Internal. Use one of the functions above.

    Attributes
    ----------
    name : str
        The file's name without its ending, and the column `record`.
    signal_kind : str
        `ecg`, `pulse`, `labels` or `intervals`.
    beats, events : pandas.DataFrame
        One row for each beat, and for each event marker.
    notices : list
        What was guessed, and what to beware of.

    Examples
    --------
    >>> import tachogram
    >>> recording = tachogram.load("examples/synthetic/ecg.csv", fs=125)
    >>> recording.signal_kind, len(recording.crop(0, 10).beats)
    ('ecg', 12)
    """

    def __init__(self, path: Path, beats: Beats, settings: AnalysisSettings) -> None:
        self._path, self._beats, self._settings = path, beats, settings
        self.name, self.signal_kind = unpacked_name(path).stem, beats.kind.value

    @classmethod
    def from_array(
        cls,
        samples: ArrayLike,
        rate_hz: float,
        kind: str | None = None,
        *,
        respiration: ArrayLike | None = None,
        events: Events = None,
        config: Plain | None = None,
        **options: Any,
    ) -> "Recording":
        """Detect the beats in the samples of an ECG or a pulse wave.

        Parameters
        ----------
        samples : array_like
            One lead, or ECG leads by samples, in any unit. NaN is a missing sample. The first lead
            gives the beat times wherever it is clear.
        rate_hz : float
            The sampling rate.
        kind : {"ecg", "pulse"}, optional
            What the signal is. By default its shape decides.
        respiration : array_like, optional
            A respiration signal with the same rate and length, for the RSA columns.
        events : DataFrame or list, optional
            Rows of `onset_s`, `duration_s` and `label`. Without a duration, an event lasts until
            the next.
        config : dict, optional
            Changes to the settings, nested as in config.yaml.
        **options
            As for `tachogram.load`, such as `reject` or `detrend`.

        Returns
        -------
        Recording

        Examples
        --------
        >>> import numpy as np, tachogram
        >>> ecg = np.loadtxt("examples/synthetic/ecg.csv", delimiter=",", skiprows=2, usecols=0)
        >>> round(tachogram.Recording.from_array(ecg, 125, kind="ecg").indices()["mean_hr_bpm"])
        71
        """
        if kind not in (None, "ecg", "pulse"):
            raise TachogramError(
                f'kind is {kind!r}, and must be "ecg" or "pulse". For intervals, use '
                "Recording.from_intervals."
            )
        contents = memory.array_contents(samples, rate_hz, respiration)
        if respiration is not None:
            options["resp"] = memory.RESPIRATION
        source = _one_window(contents.path, {"signal_kind": kind} | options)
        return _loaded(source, settings_from(config), events, contents)

    @classmethod
    def from_intervals(
        cls,
        values: ArrayLike,
        unit: str | None = None,
        *,
        events: Events = None,
        config: Plain | None = None,
        **options: Any,
    ) -> "Recording":
        """Take consecutive intervals between beats. The first beat is at 0 s.

        Parameters
        ----------
        values : array_like
            The intervals. NaN is a gap.
        unit : {"ms", "s", "samples", "bpm"}, optional
            By default it is inferred from their size, with a notice. `samples` needs `fs`.
        events : DataFrame or list, optional
            As for `from_array`.
        config : dict, optional
            Changes to the settings, nested as in config.yaml.
        **options
            As for `tachogram.load`, such as `reject` or `detrend`.

        Returns
        -------
        Recording

        Examples
        --------
        >>> import tachogram
        >>> recording = tachogram.Recording.from_intervals([0.80, 0.81, 0.82], unit="s")
        >>> recording.beats["time_s"].tolist()
        [0.0, 0.8, 1.61, 2.43]
        """
        source, settings = _one_window("intervals", {"unit": unit} | options), settings_from(config)
        lengths = memory.as_numbers(values, "values").astype(float)
        if lengths.ndim != 1:
            raise TachogramError(
                f"values has the shape {lengths.shape}. Give one row of intervals."
            )
        meaning = Meaning(unit, None if unit is None else "intervals", source.fs, unit is not None)
        rr_ms, _, notices = interval_lengths_ms(source.path, lengths, meaning)
        if len(rr_ms) < len(lengths):
            raise TachogramError(
                "values keeps rising, as beat times do. Give the intervals, with numpy.diff."
            )
        beats = beats_from_intervals(DeviceIntervals(rr_ms)).with_notices(*notices)
        beats = cleaned(replace(beats, rate_hz=source.fs), source, settings)
        if isinstance(events, str | os.PathLike):
            raise TachogramError("events must be rows here. Read the file with pandas first.")
        return cls(source.path, in_window_of(source, _with_events(beats, events)), settings)

    @classmethod
    def from_mne(
        cls, raw: Any, *, events: Events = None, config: Plain | None = None, **options: Any
    ) -> "Recording":
        """Detect the beats in an MNE `Raw`, and take its annotations as events.

        The channels with the type or the name of an ECG are used, unless they are marked as bad.
        Times are those of `raw.times`. No interval is taken across a boundary between joined
        recordings. Other annotations, `BAD_` ones too, reject nothing.

        Parameters
        ----------
        raw : mne.io.Raw
            The recording, which is not changed.
        events : DataFrame or list, optional
            As for `from_array`, in place of the annotations.
        config : dict, optional
            Changes to the settings, nested as in config.yaml.
        **options
            As for `tachogram.load`, such as `channel` or `resp`.

        Returns
        -------
        Recording

        Examples
        --------
        >>> import mne, numpy as np, tachogram
        >>> ecg = np.loadtxt("examples/synthetic/ecg.csv", delimiter=",", skiprows=2, usecols=0)
        >>> raw = mne.io.RawArray([ecg], mne.create_info(["chest"], 125, "ecg"), verbose=False)
        >>> round(tachogram.Recording.from_mne(raw).indices()["mean_hr_bpm"])
        71
        """
        is_named = options.get("channel", options.get("ecg")) is not None
        contents, settings = memory.mne_contents(raw, keep_bad=is_named), settings_from(config)
        return _loaded(_one_window(contents.path, options), settings, events, contents)

    @property
    def beats(self) -> "pd.DataFrame":
        """One row for each beat.

        Returns
        -------
        pandas.DataFrame
            `time_s`; the interval that ends at the beat, `rr_ms`; whether the indices use it,
            `is_nn`; if not, why, `rejected_as`; and `doubtful`, `label` and `rhythm`. An ECG also
            has the wave marks of `tachogram beats`.

        Examples
        --------
        >>> import tachogram
        >>> beats = tachogram.Recording.from_intervals([800, 810, 9000, 820], unit="ms").beats
        >>> beats.loc[beats["is_nn"], "rr_ms"].tolist()
        [800.0, 810.0, 820.0]
        """
        return _frame(beat_table(self._beats, self._settings.doubt))

    @property
    def events(self) -> "pd.DataFrame":
        """The event markers of the whole recording, in order of time.

        Returns
        -------
        pandas.DataFrame
            `onset_s`, `duration_s` and `label`. Where the duration is NaN, the event lasts until
            the next.

        Examples
        --------
        >>> import tachogram
        >>> events = [(0, None, "rest"), (60, 30, "task")]
        >>> tachogram.Recording.from_intervals([800, 820] * 60, "ms", events=events).events
           onset_s  duration_s label
        0      0.0         NaN  rest
        1     60.0        30.0  task
        """
        return _frame(sorted(self._beats.events, key=lambda event: event.onset_s), Event._fields)

    @property
    def notices(self) -> list[Notice]:
        """What was guessed, what to beware of, and any exclusion, with the gravest first.

        Returns
        -------
        list
            Each item has a `code`, a `severity` and `facts`, and prints as its message.
            docs/messages.md lists the codes.

        Examples
        --------
        >>> import tachogram
        >>> first = tachogram.Recording.from_intervals([800, 810, 820], unit="ms").notices[0]
        >>> first.code, first.facts
        ('few_intervals', {'count': 3})
        """
        return list(self._result.notices)

    def indices(self) -> dict[str, Any]:
        """Every index of the recording.

        Returns
        -------
        dict
            The row of `tachogram.file_indices`. docs/indices.md defines the columns.

        Examples
        --------
        >>> import tachogram
        >>> tachogram.Recording.from_intervals([800, 810, 820], unit="ms").indices()["sdnn_ms"]
        10.0
        """
        return self._row(self._result)

    def epochs(self, epoch_s: float = 300, step_s: float | None = None) -> "pd.DataFrame":
        """Every index of each whole epoch.

        Parameters
        ----------
        epoch_s : float
            The length of an epoch.
        step_s : float, optional
            The time from one epoch's start to the next. By default, epochs follow each other.

        Returns
        -------
        pandas.DataFrame
            A row for each epoch, with its `start_s`, `end_s` and time of day, `clock`.

        Examples
        --------
        >>> import tachogram
        >>> tachogram.load("examples/synthetic/001_1.txt").epochs(120, 60)["start_s"].tolist()
        [0.0, 60.0, 120.0, 180.0]
        """
        Source(self._path, epoch_s=epoch_s, step_s=step_s)  # Checks them.
        with prefix_errors_with_path(self._path):
            results = measure_epochs(self._beats, epoch_s, step_s, self._settings)
            require_epochs(results, self._beats, epoch_s)
        return _frame([self._row(result) for result in results])

    def by_event(self) -> "pd.DataFrame":
        """Every index for each label of the events.

        The repeats of a label are pooled, and no successive difference is taken across a join.

        Returns
        -------
        pandas.DataFrame
            A row for each label, which is in the column `event`.

        Examples
        --------
        >>> import tachogram
        >>> events = [(0, None, "rest"), (60, None, "task")]
        >>> rr_ms = [990, 1010] * 30 + [790, 810] * 30
        >>> table = tachogram.Recording.from_intervals(rr_ms, "ms", events=events).by_event()
        >>> table[["event", "mean_hr_bpm"]].values.tolist()
        [['rest', 60.0], ['task', 75.0]]
        """
        with prefix_errors_with_path(self._path):
            return _frame([self._row(one) for one in measure_events(self._beats, self._settings)])

    def crop(self, start_s: float | None = None, end_s: float | None = None) -> "Recording":
        """The part between two times. The beats keep their times and their classes.

        Parameters
        ----------
        start_s, end_s : float, optional
            The times, as in `beats["time_s"]`. By default, the recording's own start and end.

        Returns
        -------
        Recording

        Examples
        --------
        >>> import tachogram
        >>> part = tachogram.load("examples/synthetic/001_1.txt").crop(60, 120)
        >>> part.beats["time_s"].between(60, 120).all().item()
        True
        """
        span_s = Source(self._path, start_s=start_s, end_s=end_s).span_s()
        with prefix_errors_with_path(self._path):
            return Recording(self._path, windows.crop(self._beats, *span_s), self._settings)

    def plot(self, *, log_spectra: bool = False) -> "Figure":
        """Draw the intervals with their rejections and events, the spectrum and the Poincaré plot.

        An ECG or a pulse wave gets up to 20 s of its signal too, from the start. To see another
        part, crop first.

        Parameters
        ----------
        log_spectra : bool, optional
            Draw spectral power on a logarithmic axis, and not on a linear one.

        Returns
        -------
        matplotlib.figure.Figure

        Examples
        --------
        >>> import matplotlib.pyplot as plt, tachogram
        >>> figure = tachogram.load("examples/synthetic/ecg.csv", fs=125).crop(10, 70).plot()
        >>> len(figure.axes)
        4
        >>> plt.close(figure)
        """
        from tachogram.plots.recording import recording_figure  # Imports Matplotlib.

        return recording_figure(self.name, self._beats, self._settings, log_spectra)

    def __repr__(self) -> str:
        return summary_text(self.name, self._beats, self._result)

    def _repr_html_(self) -> str:
        return summary_html(self.name, self._beats, self._result)

    @cached_property
    def _result(self) -> Result:
        with prefix_errors_with_path(self._path):
            return measure_beats(self._beats, self._settings)

    def _row(self, result: Result) -> dict[str, Any]:
        return {"record": self.name} | result.row(Audience.PYTHON)


@with_options_of("nn")
def load(
    path: File, *, events: Events = None, config: Plain | None = None, **options: Any
) -> Recording:
    """Read a file, find its beats, and reject its artefacts.

    Parameters
    ----------
    path : str or Path
        A file of intervals, of labelled beats, or of an ECG or a pulse wave. docs/formats.md lists
        the formats.
    events : str, Path, DataFrame or list, optional
        In place of the file's own events: a file or a channel, or rows of `onset_s`, `duration_s`
        and `label`.
    config : dict, optional
        Changes to the settings, nested as in config.yaml.
    **options
        The columns of a sample sheet, which docs/cohorts.md lists. The commonest are `fs`, the
        sampling rate in Hz; `channel`, the ECG's name or number (`ecg` is another name for it);
        `resp`, the respiration's channel; `unit`, that of intervals; `start_s` and `end_s`;
        `event`; `reject="none"`; and `detrend=500`.

    Returns
    -------
    Recording

    Examples
    --------
    >>> import tachogram
    >>> recording = tachogram.load("examples/synthetic/ecg.csv", fs=125, channel="ECG")
    >>> round(recording.indices()["mean_hr_bpm"])
    71
    """
    return _loaded(_one_window(path, options), settings_from(config), events)


def _loaded(
    source: Source, settings: AnalysisSettings, events: Events, contents: Contents | None = None
) -> Recording:
    if isinstance(events, str | os.PathLike):
        source, events = replace(source, events=str(events)), None
    elif events is not None:
        source = replace(source, events=NO_EVENTS)
    whole = _with_events(whole_beats(read(source, settings, contents), settings), events)
    return Recording(source.path, in_window_of(source, whole), settings)


def _one_window(path: File, options: dict[str, Any]) -> Source:
    source = Source.of(path, **options)
    if source.epoch_s is not None:
        raise TachogramError("epoch_s gives many rows. Load the recording, and call its epochs().")
    return source


def _with_events(beats: Beats, events: Events) -> Beats:
    return beats if events is None else replace(beats, events=memory.as_events(events))


def _frame(content: Any, columns: Sequence[str] | None = None) -> "pd.DataFrame":
    import pandas as pd  # The command starts sooner without it.

    return pd.DataFrame(content, columns=columns)
