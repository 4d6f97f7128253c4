"""Imports point down, and a paper lives in its own package."""

import re

import pytest

from tachogram.bundle import PACKAGE
from tachogram.pipeline.fingerprint import closure
from tachogram.studies.registry import paper_keys, part_of, study_keys

# From the bottom up. A module may import its own package, and those of the layers before it.
LAYERS = [
    {"advice"},
    {"errors", "arrays", "atomic", "bundle", "machine"},
    {"indexing"},
    {"formula", "networks", "notices", "parallel", "progress"},
    {"series", "settings"},
    {"indices", "signals", "stats", "formats"},
    {"datasets", "analysis"},
    {"plots", "claims", "validation"},
    {"studies"},
    {"pages", "configuration"},
    {"cohorts", "api", "manuscript"},
    {"pipeline", "reviewing"},
    {"commands"},
    {"cli"},
]
LEVEL = {name: level for level, names in enumerate(LAYERS) for name in names}


def modules(name):
    paths = [*(PACKAGE / name).rglob("[!_]*.py"), *PACKAGE.glob(f"{name}.py")]
    return [".".join(path.relative_to(PACKAGE.parent).with_suffix("").parts) for path in paths]


def packages_used(name):
    return {module.split(".")[1] for module in closure(*modules(name))} - {name}


def test_every_package_has_its_layer():
    found = {path.relative_to(PACKAGE).parts[0] for path in PACKAGE.rglob("[!_]*.py")}
    assert {name.removesuffix(".py") for name in found} == set(LEVEL)


@pytest.mark.parametrize("name", sorted(LEVEL))
def test_imports_point_down(name):
    assert not {other for other in packages_used(name) if LEVEL[other] >= LEVEL[name]}


@pytest.mark.parametrize("name", ["series", "indices", "signals", "stats"])
def test_the_science_touches_no_file_or_setting(name):
    assert packages_used(name) <= {
        "advice",
        "errors",
        "arrays",
        "formula",
        "indexing",
        "machine",
        "networks",
        "series",
    }


@pytest.mark.parametrize("study", study_keys())
def test_no_study_imports_another_or_what_was_published(study):
    used = closure(*modules(f"studies/{study}"))
    parts = [name.split(".") for name in used]
    assert {p[2] for p in parts if p[1] == "studies" and len(p) > 3} == {study}
    assert "tachogram.claims.ledger" not in used


def test_no_shared_module_imports_a_study():
    for name in set(LEVEL) - {"studies"}:
        assert not [m for m in closure(*modules(name)) if re.match(r"tachogram\.studies\.\w+\.", m)]


def test_every_study_is_found_with_its_parts():
    assert set(study_keys()) == {path.parent.name for path in PACKAGE.glob("studies/*/__init__.py")}
    assert all(callable(part_of(key, "story").tell) for key in study_keys())
    assert all(callable(part_of(key, "consistency").check) for key in paper_keys())


def test_a_jobs_code_is_what_it_imports():
    used = closure("tachogram.studies.long_term_hrv.measure")
    assert {"tachogram.indices.spectral", "tachogram.formats.readers.annotations"} <= set(used)
    assert "tachogram.studies.long_term_hrv.figures" not in used


@pytest.mark.parametrize(
    ("package", "order"),
    [
        ("cohorts", ["sheet", "run", "statistics", "report", "papers", "draft"]),
        ("analysis", ["infer", "measure"]),
        ("formats", ["export", "tables", "readers"]),
        ("signals", ["breathing", "pulse", "ecg"]),
    ],
)
def test_a_packages_folders_import_only_earlier_ones(package, order):
    for place, folder in enumerate(order):
        used = closure(*modules(f"{package}/{folder}"))
        later = tuple(f"tachogram.{package}.{name}." for name in order[place + 1 :])
        assert used
        assert not [name for name in used if name.startswith(later)]
