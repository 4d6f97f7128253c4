"""The paper's printed numbers against one another. No recording is involved."""

from tachogram.claims.consistency import Checks, Printed


def check(p: Printed) -> Checks:
    """The counts in the text should follow from Table II."""
    records = sorted({key.split(".")[1] for key in p if key.startswith("table_2.")})
    for better, worse, name in (
        ("rmssd_1", "rmssd_0", "rMSDD1 has a smaller error than rMSDD"),
        ("rmssd_5", "pnn50", "rMSDD5 has a smaller error than pNN50"),
    ):
        errors = {
            r: [p[f"table_2.{r}.{i}.error_mean_pct"] for i in (better, worse)] for r in records
        }
        losers = [record for record, (ours, theirs) in errors.items() if ours >= theirs]
        wins, printed = len(records) - len(losers), p[f"ordering.{better}_beats"]
        text = (
            f"The paper's text says {printed:g} records, and its Table II shows {wins} of "
            f"{len(records)}"
        )
        if losers:
            text += f" (all but {', '.join(losers)})"
        yield f"Records in which {name}", text, wins == printed
