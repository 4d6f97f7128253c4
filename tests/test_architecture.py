"""Imports point down, and no study depends on another or on what was published."""

import pytest

from tachogram.pipeline.bundle import PACKAGE
from tachogram.pipeline.fingerprint import closure

BASE = {"errors", "arrays", "series"}
SCIENCE = BASE | {"signals", "indices", "stats"}
MAY_IMPORT = {
    "series": BASE,
    "io": BASE | {"io"},
    "signals": BASE | {"signals"},
    "indices": BASE | {"indices"},
    "stats": BASE | {"stats"},
    "analysis": SCIENCE | {"io", "analysis"},
    "cohorts": SCIENCE | {"io", "analysis", "style", "plots", "cohorts"},
    "studies": SCIENCE | {"io", "analysis", "style", "plots", "studies"},
}


def modules(package):
    paths = (PACKAGE / package).rglob("[!_]*.py")
    return [".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts) for path in paths]


@pytest.mark.parametrize("package", MAY_IMPORT)
def test_imports_point_down(package):
    assert {name.split(".")[1] for name in closure(*modules(package))} <= MAY_IMPORT[package]


@pytest.mark.parametrize("study", [p.parent.name for p in PACKAGE.glob("studies/*/__init__.py")])
def test_no_study_imports_another(study):
    used = [name.split(".") for name in closure(*modules(f"studies/{study}"))]
    assert {parts[2] for parts in used if parts[1] == "studies" and len(parts) > 3} == {study}


def test_a_jobs_code_is_what_it_imports():
    used = closure("tachogram.studies.long_term_hrv.measure")
    assert {"tachogram.indices.spectral", "tachogram.io.annotations"} <= set(used)
    assert "tachogram.studies.long_term_hrv.figures" not in used
