"""Write a draft's two files: both or neither, and never over what is there."""

import json
import os
import re
from pathlib import Path

from tachogram.atomic import write_text
from tachogram.cohorts.draft.drafting import Draft
from tachogram.cohorts.draft.vocabulary import DATE
from tachogram.errors import TachogramError
from tachogram.formats.export.csv_text import csv_text

SHEET, CONFIG = Path("samples.csv"), Path("config.yaml")


def refuse_to_overwrite() -> None:
    """Stop if either file is there."""
    if there := [str(path) for path in (SHEET, CONFIG) if os.path.lexists(path)]:
        raise TachogramError(
            f"this folder already has {' and '.join(there)}, so nothing was written. Move or "
            "delete what you no longer need, or run `tachogram new` in another folder."
        )


def write_draft(draft: Draft) -> None:
    """Write the sheet and the configuration into the current folder."""
    sheet = csv_text(draft.rows, draft.columns)
    if not sheet.isascii():
        sheet = "\ufeff" + sheet  # Without this mark, Excel does not read UTF-8.
    texts, made = {SHEET: sheet, CONFIG: config_text(draft)}, []
    try:
        for path in texts:
            path.touch(exist_ok=False)  # Fails if another program has made it meanwhile.
            made.append(path)
        for path, text in texts.items():
            write_text(path, text)
    except BaseException:
        for path in made:
            path.unlink(missing_ok=True)
        raise


def config_text(draft: Draft) -> str:
    """The drafted config.yaml: the sheet's name and the design, with a comment on each setting."""
    design = draft.design
    between = [factor for factor in design.levels if factor not in design.within]
    are_dates = all(re.match(DATE, row["visit"]) for row in draft.rows if row.get("visit"))
    references = [
        f"{factor}: {json.dumps(levels[0], ensure_ascii=False)}"
        for factor, levels in design.levels.items()
        if not (factor == "visit" and are_dates)
    ]
    lines = [
        "# Drafted by `tachogram new`. Check it, then start the analysis with `tachogram run`.",
        f"samples: {SHEET}",
        "cohort:",
        "  design:",
        f"    between: [{', '.join(between)}] # compared between different subjects",
        f"    within: [{', '.join(design.within)}] # compared within the same subjects",
        f"    reference: {{{', '.join(references)}}} # the baseline of each comparison",
    ]
    if draft.covariates:
        lines += [
            "  # To adjust for covariates, uncomment the next two lines and keep the ones you "
            "want.",
            "  # statistics:",
            f"  #   covariates: [{', '.join(map(_yaml_name, draft.covariates))}]",
        ]
    if draft.markers:
        labels = [json.dumps(label, ensure_ascii=False) for label in draft.markers]
        lines += [
            "  # To compare the marked phases, uncomment the lines below and add condition to the",
            "  # list `within` above. A window can also have an offset_s and a length_s.",
            "  # windows:",
            *(f"  #   {label}: {{marker: {label}}}" for label in labels),
        ]
    return "\n".join(lines) + "\n"


def _yaml_name(column: str) -> str:
    """YAML would read a bare `no` or `2024` as something other than a name."""
    is_special = re.fullmatch(r"\d.*|no|yes|on|off|true|false|null", column)
    return f'"{column}"' if is_special else column
