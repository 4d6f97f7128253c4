"""The paper's printed numbers against one another. No recording is involved."""

from tachogram.claims.consistency import Checks, Printed


def check(p: Printed) -> Checks:
    """The counts in the text should follow from Table II."""
    records = sorted({key.split(".")[1] for key in p if key.startswith("table_2.")})
    for better, worse, name in (
        ("rmssd_1", "rmssd_0", "rMSDD1 errs less than rMSDD"),
        ("rmssd_5", "pnn50", "rMSDD5 errs less than pNN50"),
    ):
        errors = {
            r: [p[f"table_2.{r}.{i}.error_mean_pct"] for i in (better, worse)] for r in records
        }
        losers = [record for record, (ours, theirs) in errors.items() if ours >= theirs]
        wins, printed = len(records) - len(losers), p[f"ordering.{better}_beats"]
        text = f"Table II has {len(records)} less {', '.join(losers) or 'none'} = {wins}"
        yield f"Records in which {name}", f"{text}; the text says {printed:g}", wins == printed
