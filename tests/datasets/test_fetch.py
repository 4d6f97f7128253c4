import zipfile
from pathlib import Path

import pytest
from msgspec.structs import replace
from support.mirrors import closed_port, serve, write_checksums

from tachogram.datasets.catalogue import Dataset
from tachogram.datasets.download import sha256
from tachogram.datasets.fetch import fetch, is_stale, mirror_in_use
from tachogram.errors import TachogramError
from tachogram.settings.run import Download

POLICY = Download(2, 3, 0.001, 1, 0.25, 5)
DATASET = Dataset("demo", "demo/1.0.0", [], pattern=r".*\.atr")
CONTENT = {"a.atr": b"first" * 100, "b.atr": b"second" * 100, "unneeded.dat": b"x"}
FAULTS = ["truncate", "stall", "silent", "hang_up", "html", "wrong", 429, 503]


@pytest.fixture
def source(tmp_path, monkeypatch):
    folder = tmp_path / "source" / DATASET.folder
    folder.mkdir(parents=True)
    for name, content in CONTENT.items():
        (folder / name).write_bytes(content)
    write_checksums(folder)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "source"


def cached():
    files = (p for p in Path("resources").rglob("*") if p.is_file() and p.suffix != ".json")
    return {path.name: path.read_bytes() for path in files}


def test_only_needed_files_come_and_only_once(source):
    with serve(source) as server:
        assert fetch(DATASET, server.url, POLICY).status == "fetched"
        assert cached() == {name: CONTENT[name] for name in ("a.atr", "b.atr")}
        Path("resources/demo/1.0.0/b.atr").write_bytes(b"rotten")
        fetch(DATASET, server.url, POLICY)
    assert cached()["b.atr"] == CONTENT["b.atr"]
    assert server.requests == {"SHA256SUMS.txt": 2, "a.atr": 1, "b.atr": 2}


@pytest.mark.parametrize("name", ["a.atr", "SHA256SUMS.txt"])
@pytest.mark.parametrize("fault", FAULTS)
def test_a_passing_fault_is_retried(source, fault, name):
    with serve(source, **{name: [fault, fault]}) as server:
        assert fetch(DATASET, server.url, POLICY).status == "fetched"
    assert cached()["a.atr"] == CONTENT["a.atr"]


@pytest.mark.parametrize("fault", [*FAULTS, 404])
def test_a_lasting_fault_never_enters_the_cache(source, fault):
    with serve(source, **{"a.atr": [fault] * 9}) as server:
        manifest = fetch(DATASET, server.url, POLICY)
    assert manifest.status == "absent"
    assert "a.atr" in manifest.reason
    assert set(cached()) <= {"b.atr"}
    assert server.requests["a.atr"] == (1 if fault == 404 else POLICY.attempts)


def test_waits_double_and_honour_retry_after(source, monkeypatch):
    waits = []
    monkeypatch.setattr("tenacity.nap.time.sleep", waits.append)
    policy = replace(POLICY, attempts=5, backoff_s=1)
    with serve(source, **{"a.atr": [503, 503, 429, 503]}) as server:
        server.retry_after_s = 3
        fetch(DATASET, server.url, policy)
    assert waits == [3, 3, 4, 8]


def test_the_second_source_completes_what_the_first_could_not(source):
    with serve(source, **{"b.atr": [404]}) as first, serve(source) as second:
        dataset = replace(DATASET, sources=[f"{s.url}/{{folder}}" for s in (first, second)])
        assert fetch(dataset, "", POLICY).status == "fetched"
    assert second.requests == {"SHA256SUMS.txt": 1, "b.atr": 1}


def test_a_mirror_is_the_only_source(source):
    with serve(source) as upstream:
        dataset = replace(DATASET, sources=[upstream.url + "/{folder}"])
        assert fetch(dataset, closed_port(), POLICY).status == "unreachable"
    assert not upstream.requests


def test_a_whole_cache_serves_without_network(source):
    fetch(DATASET, str(source), POLICY)
    assert fetch(DATASET, closed_port(), POLICY).status == "fetched"


def test_pinned_hashes_go_before_the_sources_list(source):
    assert fetch(replace(DATASET, pinned={"a.atr": sha256(b"no")}), str(source), POLICY).reason == (
        "mirror: a.atr failed its SHA-256 checksum (its bytes differ)"
    )


def test_listed_paths_cannot_leave_the_cache():
    listed = dict.fromkeys(["../x.atr", "/etc/x.atr", "a/../../x.atr", "sub/x.atr"], "0")
    assert list(DATASET.wanted(listed)) == ["sub/x.atr"]


def test_a_manifest_goes_stale_when_its_folder_changes(source):
    manifest = fetch(DATASET, str(source), POLICY)
    assert not is_stale(manifest, DATASET, str(source), POLICY)
    (source / DATASET.folder / "a.atr").write_bytes(b"new")
    assert is_stale(manifest, DATASET, str(source), POLICY)


def test_an_unreached_dataset_goes_stale_when_a_server_answers(source):
    silent = replace(DATASET, sources=[closed_port() + "/{folder}"])
    manifest = fetch(silent, "", POLICY)
    assert not is_stale(manifest, silent, "", POLICY)
    with serve(source) as server:
        assert is_stale(manifest, replace(DATASET, sources=[server.url + "/{folder}"]), "", POLICY)


def test_an_absent_dataset_goes_stale_only_once_it_can_be_had(source):
    with serve(source, **{"a.atr": [404, 404]}) as server:
        manifest = fetch(DATASET, server.url, POLICY)
        assert not is_stale(manifest, DATASET, server.url, POLICY)
        assert is_stale(manifest, DATASET, server.url, POLICY)


def test_a_mistyped_mirror_is_an_error(monkeypatch, tmp_path):
    monkeypatch.setenv("TACHOGRAM_MIRROR", str(tmp_path / "nowhere"))
    with pytest.raises(TachogramError, match="neither a folder nor"):
        mirror_in_use()


def test_an_archive_is_known_by_its_members_however_it_was_packed(source):
    dataset, hashes = replace(DATASET, pattern=r"a\.zip", members=r"(?:.*/)?(user_\d/RR\.csv)"), []
    for folder in ("", "../DataPaper/"):
        with zipfile.ZipFile(source / DATASET.folder / "a.zip", "w") as archive:
            archive.writestr(f"{folder}user_1/RR.csv", "800")
            archive.writestr(f"{folder}user_1/other.csv", folder)
        write_checksums(source / DATASET.folder)
        manifest = fetch(dataset, str(source), POLICY)
        hashes.append(manifest.hashes)
    assert hashes == [{"user_1/RR.csv": sha256(b"800")}] * 2
    assert manifest.path("user_1/RR.csv").read_text() == "800"
