"""Put visits in order of time, where their labels allow."""

import re
from contextlib import suppress
from datetime import date, datetime
from functools import cache

NUMERIC_DATE = re.compile(r"(\d{1,4})([./-])(\d{1,2})[./-](\d{1,4})(?:[ T]0?0:00(?::00)?)?")


def ordered_visits(labels: list[str]) -> tuple[list[str], list[str], list[str]]:
    """The labels with dates as ISO dates, the distinct ones in order, and notes on doubt.

    Dates and numbered labels sort themselves. Other labels keep the order of the sheet.
    """
    labels = [_without_month_name(label) for label in labels]
    distinct, notes = list(dict.fromkeys(filter(None, labels))), []
    matches = [match for label in distinct if (match := NUMERIC_DATE.fullmatch(label))]
    if matches and len(matches) == len(distinct):
        readings = [dates for order in ("ymd", "dmy", "mdy") if (dates := _dates(matches, order))]
        if readings and all(reading == readings[0] for reading in readings):
            iso = dict(zip(distinct, readings[0], strict=True))
            return [iso.get(label, "") for label in labels], sorted(set(readings[0])), []
        example = distinct[0]
        notes.append(
            f"Visits such as {example} could not be read as dates beyond doubt, so they keep the "
            "order of the sheet. Write them as YYYY-MM-DD."
        )
    elif len({re.sub(r"-?\d+(\.\d+)?", "0", label).casefold() for label in distinct}) == 1:
        distinct.sort(
            key=lambda label: [float(n) for n in re.findall(r"(?:^-)?\d+(?:\.\d+)?", label)]
        )
    return labels, distinct, notes


@cache
def _without_month_name(label: str) -> str:
    for form in ("%d %b %Y", "%d %B %Y", "%b %d %Y", "%B %d %Y"):
        with suppress(ValueError):
            return datetime.strptime(re.sub(r"[-,. ]+", " ", label), form).date().isoformat()
    return label


def _dates(matches: list[re.Match[str]], order: str) -> list[str]:
    dates = []
    for match in matches:
        parts = dict(zip(order, (match[1], match[3], match[4]), strict=True))
        # No locale writes the month first with points.
        if len(parts["y"]) != 4 or (order == "mdy" and match[2] == "."):
            return []
        try:
            dates.append(date(*(int(parts[key]) for key in "ymd")).isoformat())
        except ValueError:
            return []
    return dates
