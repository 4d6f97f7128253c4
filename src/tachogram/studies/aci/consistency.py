"""The paper's printed numbers against one another. No recording is involved."""

from scipy.special import stdtrit

from tachogram.claims.consistency import Checks, Printed

BREATHING_SUBJECTS = 20


def check(p: Printed) -> Checks:
    """Table V's sensitivities, and the paired test of breathing."""
    yield from _sensitivities(p)
    free, paced = (p[f"aci.{part}.mean"] for part in ("gudb", "meditation"))
    free_sd, paced_sd = (p[f"aci.{part}.sd"] for part in ("gudb", "meditation"))
    printed = p["breathing.p_first"]
    t = stdtrit(BREATHING_SUBJECTS - 1, 1 - printed / 2)
    variance = BREATHING_SUBJECTS * ((free - paced) / t) ** 2
    r = (free_sd**2 + paced_sd**2 - variance) / (2 * free_sd * paced_sd)
    text = (
        f"The ACI is {free:g} ± {free_sd:g} with free and {paced:g} ± {paced_sd:g} with periodic "
        f"breathing. In {BREATHING_SUBJECTS} subjects, the printed p = {printed:g} requires a "
        f"correlation of r = {r:.2f} between the two"
    )
    yield "The p-value of periodic breathing", text, bool(abs(r) <= 1)


def _sensitivities(p: Printed) -> Checks:
    """Each sensitivity should be a whole number of the stated records."""
    a, b = int(p["records.cudb"]), int(p["records.edb"])
    for group, size in (("a", a), ("b", b), ("ab", a + b)):
        printed = p[f"table_5.{group}.sensitivity_pct"]
        fits = [
            (hits, n)
            for n in range(size, size - 6, -1)
            for hits in range(n + 1)
            if round(100 * hits / n, 1) == printed
        ]
        fitting = " or ".join(f"{hits} of {n}" for hits, n in fits) or "no plausible number of"
        text = (
            f"The printed {printed:g} % corresponds to {fitting} records, and the paper states "
            f"{size} records"
        )
        yield (
            f"Sensitivity in Table V, group {'+'.join(group.upper())}",
            text,
            any(n == size for _, n in fits),
        )
