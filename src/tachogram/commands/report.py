"""`tachogram report`."""

from typing import Any

from tachogram.analysis.load import in_window_of, read, whole_beats
from tachogram.analysis.measure.by_window import measure_epochs, require_epochs
from tachogram.analysis.measure.record import measure_beats
from tachogram.atomic import write_text
from tachogram.commands.one_record import chosen, page_path
from tachogram.commands.terminal import NoticePrinter, say
from tachogram.errors import errors_worded_for, prefix_errors_with_path
from tachogram.pages.record.page import record_body, record_page


def run(options: dict[str, Any]) -> int:
    """Write one record's page."""
    record = chosen(options)
    source, output = record.source, page_path(options["output"], record, "report")
    with errors_worded_for(record.audience), prefix_errors_with_path(source.path):
        whole = whole_beats(read(source, record.settings), record.settings)
        beats, epochs = in_window_of(source, whole), []
        result = measure_beats(beats, record.settings)
        if source.epoch_s:
            epochs = measure_epochs(beats, source.epoch_s, source.step_s, record.settings)
            require_epochs(epochs, beats, source.epoch_s)
        body = record_body(
            beats, result, record.settings, record.audience, whole, epochs, options["log_spectra"]
        )
    write_text(output, record_page(record.title, body, record.about))
    NoticePrinter(record.audience).show(source.path, result.notices)
    say(f"Open {output} in a browser.")
    return 0
