"""The paper's printed numbers against one another. No recording is involved."""

from tachogram.claims.consistency import Checks, Printed


def check(p: Printed) -> Checks:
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
        fitting = " or ".join(f"{hits}/{n}" for hits, n in fits) or "no count near it"
        text = f"{printed:g} % is {fitting}; records stated: {size}"
        yield (
            f"Sensitivity in Table V, group {'+'.join(group.upper())}",
            text,
            any(n == size for _, n in fits),
        )
