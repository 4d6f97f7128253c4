"""The one progress bar of a run. It counts downloads, then a cohort's records, then jobs."""

import atexit
import tempfile
import threading
from collections import Counter
from pathlib import Path
from typing import Any

from tachogram.progress import ACTIVITIES, new_bar

REDRAW_S = 0.2


class RunBar:
    """A thread that draws Snakemake's count of jobs, and the counts that jobs append to `path`."""

    def __init__(self) -> None:
        self._counts = tempfile.NamedTemporaryFile("r", encoding="ascii", prefix="tachogram-")  # noqa: SIM115
        self.path = Path(self._counts.name)
        # Includes the batches that have not started, and so have sent no total yet.
        self.expected_records = 0
        self._done: Counter[str] = Counter()
        self._total: Counter[str] = Counter()
        self._bar: Any = None
        self._lock, self._closed = threading.Lock(), threading.Event()
        threading.Thread(target=self._keep_drawing, daemon=True).start()
        atexit.register(self.close)

    def count_jobs(self, done: int, total: int) -> None:
        """Take Snakemake's latest count."""
        with self._lock:
            self._done["jobs"], self._total["jobs"] = done, total

    def clear(self) -> None:
        """Free the line for a message. The bar comes back at the next redraw."""
        with self._lock:
            if self._bar is not None:
                self._bar.clear()

    def close(self) -> None:
        """Erase the bar for good."""
        with self._lock:
            self._closed.set()
            self._erase()
            self._counts.close()

    def _erase(self) -> None:
        if self._bar is not None:
            self._bar.close()
            self._bar = None

    def _keep_drawing(self) -> None:
        while not self._closed.wait(REDRAW_S):
            with self._lock:
                if not self._closed.is_set():
                    self._read_counts()
                    self._draw()

    def _read_counts(self) -> None:
        for unit, more_done, more_total in map(str.split, self._counts.readlines()):
            self._done[unit] += int(more_done)
            self._total[unit] += int(more_total)
            self._draw()  # A stage that ends between two redraws would otherwise never show.

    def _draw(self) -> None:
        totals = self._total.copy()
        if totals["records"]:
            totals["records"] = max(totals["records"], self.expected_records)
        unit = next((unit for unit in ACTIVITIES if self._done[unit] < totals[unit]), None)
        if self._bar is not None and self._bar.unit != unit:
            self._erase()
        if unit is None:
            return
        if self._bar is None:
            self._bar = new_bar(totals[unit], unit, ACTIVITIES[unit], self._done[unit])
        self._bar.total = totals[unit]
        self._bar.update(self._done[unit] - self._bar.n)
