import os
from pathlib import Path

import pytest
from hypothesis import settings

settings.register_profile("seeded", derandomize=True, deadline=None, max_examples=60, database=None)
settings.load_profile("seeded")

# Taken out of the environment, so that no test reaches records that it did not ask for.
MIRROR = os.environ.get("TACHOGRAM_MIRROR", "")


@pytest.fixture(autouse=True)
def no_inherited_settings(monkeypatch):
    monkeypatch.delenv("TACHOGRAM_MIRROR", raising=False)
    monkeypatch.delenv("SNAKEMAKE_PROFILE", raising=False)


@pytest.fixture(scope="session")
def records():
    """A function from a dataset's folder to its place in the mirror, which skips if it has none."""

    def find(folder):
        if not MIRROR or not (Path(MIRROR) / folder).exists():
            pytest.skip(f"needs the real records of {folder or 'a mirror'}: set TACHOGRAM_MIRROR")
        return Path(MIRROR) / folder

    return find
