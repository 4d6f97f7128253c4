"""Write docs/messages.md from the catalogue: python -m tachogram.notices.manual"""

from itertools import groupby

from tachogram.advice import Audience
from tachogram.notices.catalogue import catalogue
from tachogram.notices.notice import Notice

INTRODUCTION = """# Messages

Whenever tachogram guesses, warns or leaves a record out, it gives a notice. A notice has a
severity, facts such as a count, and a code. Codes are stable, but the wording may change.

| Severity | Meaning |
| --- | --- |
| `info` | tachogram made a choice for you. Check once that it is the right one. |
| `warning` | A result may be wrong, or may not mean what you expect. |
| `exclusion` | The record is left out of a cohort's statistics. |

In a table of indices, the column `notices` has the codes with spaces between them, and `notes` has
the full messages. In Python, `recording.notices` is a list whose items have `code`, `severity` and
`facts`. Several codes can make a record doubtful, so use the column `doubtful` to leave such
records out:

```python
table = pandas.read_csv("results/cohorts/indices.csv")
table[~table["doubtful"]]
```

The messages below have example facts. A message names an option in the way that you would give it:
`--start` on the command line, the column `start_s` in a sample sheet, and the argument `start_s` in
Python. An error that stops a command is not a notice, and has no code.
"""
TOPICS = {
    "reading": "How a file was read",
    "time": "Gaps, clocks and windows",
    "quality": "Beats and results",
    "exclusions": "Records that are left out",
    "sheet": "The sample sheet",
    "statistics": "A cohort's design and statistics",
    "papers": "A paper's analysis of your cohort",
    "datasets": "The study's datasets",
    "drafting": "Drafting a sample sheet",
}
FOR_ONE_RECORD = ("reading", "time", "quality")


def manual() -> str:
    """The page."""
    lines = [INTRODUCTION.rstrip()]
    for topic, entries in groupby(catalogue().items(), lambda item: item[1].topic):
        audience = Audience.COMMAND if topic in FOR_ONE_RECORD else Audience.SHEET
        lines += ["", f"## {TOPICS[topic]}", "", "| Code | Severity | Facts | Message |"]
        lines.append("| --- | --- | --- | --- |")
        for code, entry in entries:
            facts = ", ".join(f"`{name}`" for name in entry.example)
            message = Notice(code, dict(entry.example)).text(audience).replace("|", "\\|")
            lines.append(f"| `{code}` | {entry.severity} | {facts} | {message} |")
    return "\n".join(lines) + "\n"


if __name__ == "__main__":
    print(manual(), end="")
