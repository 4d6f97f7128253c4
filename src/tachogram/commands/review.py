"""`tachogram review`."""

import threading
from contextlib import suppress
from typing import Any

from tachogram.advice import Audience
from tachogram.analysis.load import find_beats_of, read
from tachogram.atomic import write_text
from tachogram.commands.one_record import chosen, opened_sheet, page_path
from tachogram.commands.terminal import NoticePrinter, emit, say
from tachogram.errors import TachogramError, errors_worded_for, prefix_errors_with_path
from tachogram.pages.review import review_page
from tachogram.reviewing.cohort import CohortReview
from tachogram.reviewing.server import ReviewServer

# A long cohort is served while the rest of it is still being put in order.
PATIENCE_S = 30


def run(options: dict[str, Any]) -> int:
    """Write the review page, or serve a cohort's."""
    if options["serve"]:
        return _serve(options)
    record = chosen(options)
    source, output = record.source, page_path(options["output"], record, "review")
    with errors_worded_for(record.audience), prefix_errors_with_path(source.path):
        reading = read(source, record.settings).keeping_samples()
        page = review_page(record.title, reading, find_beats_of(reading), source, record.settings)
    write_text(output, page)
    say(
        f"Open {output} in a browser. The page contains the recording, so share it with the same "
        "care."
    )
    return 0


def _serve(options: dict[str, Any]) -> int:
    if options["record"] or options["output"]:
        raise TachogramError("--serve takes a whole sample sheet. Leave out --record and --output.")
    sheet, _, settings = opened_sheet(options)
    NoticePrinter(Audience.SHEET).show(options["path"], sheet.notices)
    review = CohortReview(options["path"].name, sheet.samples, settings)
    say(f"Measuring {len(sheet.samples)} records, to list the most doubtful first.")
    with review.ranking(options["jobs"]) as rank, ReviewServer(review, options["port"]) as server:
        (thread := threading.Thread(target=rank, daemon=True)).start()
        thread.join(PATIENCE_S)
        say("Open this address in a browser. Each edit is saved at once. Ctrl+C ends the review.")
        emit(f"{server.address}\n")
        with suppress(KeyboardInterrupt):
            server.serve_forever()
        review.finish()
    return 0
