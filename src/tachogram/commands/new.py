"""`tachogram new`."""

import shutil
import textwrap
from typing import Any

from tachogram.advice import Audience
from tachogram.analysis.options import DEFAULTS
from tachogram.cohorts.draft.drafting import Draft, draft_cohort
from tachogram.cohorts.draft.writing import CONFIG, SHEET, refuse_to_overwrite, write_draft
from tachogram.commands.terminal import say
from tachogram.notices.catalogue import Severity, listing
from tachogram.notices.notice import Notice

WIDEST = 100


def run(options: dict[str, Any]) -> int:
    """Write the sheet and the configuration, and say what was understood."""
    refuse_to_overwrite()
    folder, pattern, table = options.pop("folder"), options.pop("pattern"), options.pop("subjects")
    given = {name: value for name, value in options.items() if value != DEFAULTS[name]}
    draft = draft_cohort(folder, pattern, table, given)
    write_draft(draft)
    _summarise(draft)
    # Warnings come last, where the eye is when the command ends.
    warnings = [one for one in draft.notices if one.severity is not Severity.INFO]
    _show([one for one in draft.notices if one not in warnings] + warnings)
    if warnings:
        say(
            f"\nResolve the warnings above by editing {SHEET}. Then start the analysis: tachogram "
            "run"
        )
    else:
        say(f"\nCheck {SHEET}. Then start the analysis: tachogram run")
    return 0


def _summarise(draft: Draft) -> None:
    subjects = {row.get("subject") or row["record"] for row in draft.rows}
    say(f"Wrote {SHEET} and {CONFIG}.\n")
    say(f"  {'recordings':12}{len(draft.rows)}\n  {'subjects':12}{len(subjects)}")
    for factor, levels in draft.design.levels.items():
        side = "within" if factor in draft.design.within else "between"
        say(f"  {factor + 's':12}{listing(levels)} (compared {side} subjects)")
    if draft.markers:
        say(f"  {'markers':12}{listing(draft.markers)} (to compare them, set cohort.windows)")
    elif not draft.design.levels:
        say(f"  {'design':12}no groups, conditions or visits to compare")


def _show(notices: list[Notice]) -> None:
    """Notices of one code stand together, and what they mean is said once."""
    width = min(shutil.get_terminal_size().columns, WIDEST)
    for code in dict.fromkeys(one.code for one in notices):
        same = [one for one in notices if one.code == code]
        say(f"\n{same[0].severity}: {same[0].title} [{code}]")
        for one in same:  # Not wrapped, so that a pattern or a path can be copied.
            say(f"  {one.happened(Audience.SHEET)}")
        say(textwrap.indent(textwrap.fill(same[0].meaning(Audience.SHEET), width - 2), "  "))
