"""Bring a dataset into the cache, from the first source that has it."""

import logging
import os
import re
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from pathlib import Path

from msgspec.structs import replace

from tachogram.atomic import write_bytes
from tachogram.datasets import download
from tachogram.datasets.catalogue import Dataset
from tachogram.datasets.manifest import CACHE, Manifest
from tachogram.datasets.unpacking import unpack
from tachogram.datasets.web import BlockedError, FetchError, UnreachableError
from tachogram.errors import TachogramError
from tachogram.formats.companions import files_of
from tachogram.progress import counted
from tachogram.settings.run import Download

log = logging.getLogger(__name__)


def mirror_in_use() -> str:
    """The value of TACHOGRAM_MIRROR, checked."""
    mirror = os.environ.get("TACHOGRAM_MIRROR", "").strip()
    if mirror and not download.is_url(mirror) and not download.as_folder(mirror).is_dir():
        raise TachogramError(
            f"TACHOGRAM_MIRROR is {mirror}, which is neither a folder nor an http(s) address. "
            "Correct it, or unset it to fetch from the publishers."
        )
    return mirror


def origin(dataset: Dataset, mirror: str) -> str:
    """A value that changes with the mirror and, for a folder, with any of the dataset's files."""
    if not mirror:
        return ""
    state = [mirror]
    if not download.is_url(mirror):
        for path in sorted((download.as_folder(mirror) / dataset.folder).rglob("*")):
            if path.is_file():
                status = path.stat()
                state.append(f"{path.name} {status.st_size} {status.st_mtime_ns}")
    return download.sha256("\n".join(state).encode())


def fetch(dataset: Dataset, mirror: str, policy: Download) -> Manifest:
    """Fetch what the cache lacks, and say how that went. Only verified files enter the cache."""
    state = origin(dataset, mirror)
    receipt = CACHE / dataset.folder / f".{dataset.name}.json"
    earlier = Manifest.read(receipt) if receipt.is_file() else None
    failures: list[tuple[str, FetchError]] = []
    for address in dataset.addresses(mirror):
        shown = "mirror" if mirror else address
        try:
            hashes = _needed(dataset, address, policy)
            new = _fetch_files(dataset, address, hashes, policy)
            while more := _named_by_headers(dataset, address, hashes, policy):
                new += _fetch_files(dataset, address, more, policy)
                hashes = dict(sorted((hashes | more).items()))
            if dataset.members:
                hashes = unpack([CACHE / dataset.folder / name for name in hashes], dataset.members)
                new = list(hashes) if new else []
        except FetchError as error:
            failures.append((shown, error))
            continue
        known = earlier.sources if earlier else {}
        sources = {name: shown if name in new else known.get(name, shown) for name in hashes}
        manifest = Manifest(dataset.name, dataset.folder, "fetched", state, "", hashes, sources)
        manifest.write(receipt)
        return manifest

    unreachable = all(isinstance(error, UnreachableError) for _, error in failures)
    blocks = [error for _, error in failures if isinstance(error, BlockedError)]
    if earlier and (unreachable or blocks or not mirror) and _is_cached(earlier):
        log.info(
            "%s: could not be downloaded, so the verified copy in the cache is used", dataset.name
        )
        return replace(earlier, origin=state)
    if blocks:
        return Manifest(dataset.name, dataset.folder, "blocked", state, str(blocks[0]))
    reason = "; ".join(f"{shown}: {error}" for shown, error in failures)
    return Manifest(
        dataset.name, dataset.folder, "unreachable" if unreachable else "absent", state, reason
    )


def is_stale(manifest: Manifest, dataset: Dataset, mirror: str, policy: Download) -> bool:
    """Whether fetching again could give something else than `manifest` describes."""
    if manifest.status == "fetched":
        changed = bool(mirror) and manifest.origin != origin(dataset, mirror)
        return changed or not all(path.is_file() for path in manifest.paths())
    if manifest.origin != origin(dataset, mirror):
        return True
    servers = [address for address in dataset.addresses(mirror) if download.is_url(address)]
    once = replace(policy, attempts=1)
    if manifest.status == "unreachable":
        return any(_answers("/".join(server.split("/")[:3]), once) for server in servers)
    return any(_offers(dataset, server, once) for server in servers)


@cache
def _answers(host: str, policy: Download) -> bool:
    try:
        download.get_checksums(host, policy)
    except FetchError as error:
        return not isinstance(error, UnreachableError)
    return True


def _offers(dataset: Dataset, address: str, policy: Download) -> bool:
    """Whether a server now gives the first file that the cache lacks."""
    try:
        hashes = _needed(dataset, address, policy)
        for name in _missing(dataset, hashes)[:1]:
            download.get_verified(address, name, hashes[name], policy)
    except FetchError:
        return False
    return True


def _needed(dataset: Dataset, address: str, policy: Download) -> dict[str, str]:
    hashes = dataset.pinned or dataset.wanted(download.get_checksums(address, policy))
    if not hashes:
        raise FetchError(f"{download.CHECKSUM_LIST} lists none of the files needed")
    return hashes


def _named_by_headers(
    dataset: Dataset, address: str, hashes: dict[str, str], policy: Download
) -> dict[str, str]:
    """The signal files and the segments that the fetched records still need."""
    folder = CACHE / dataset.folder
    records = [name for name in hashes if dataset.records and re.fullmatch(dataset.records, name)]
    needed = {
        path.relative_to(folder).as_posix()
        for name in records
        for path in files_of(folder / name)
        if path.is_relative_to(folder)
    }
    if not (names := needed - set(hashes)):
        return {}
    further = replace(dataset, pattern="|".join(map(re.escape, sorted(names))))
    return further.wanted(download.get_checksums(address, policy))


def _missing(dataset: Dataset, hashes: dict[str, str]) -> list[str]:
    folder = CACHE / dataset.folder
    return [name for name, digest in hashes.items() if not _matches(folder / name, digest)]


def _matches(path: Path, digest: str) -> bool:
    return path.is_file() and download.sha256(path.read_bytes()) == digest


def _is_cached(manifest: Manifest) -> bool:
    return all(_matches(manifest.path(name), digest) for name, digest in manifest.hashes.items())


def _fetch_files(
    dataset: Dataset, address: str, hashes: dict[str, str], policy: Download
) -> list[str]:
    folder, missing = CACHE / dataset.folder, _missing(dataset, hashes)

    def fetch_file(name: str) -> None:
        write_bytes(folder / name, download.get_verified(address, name, hashes[name], policy))

    # On the first failure, `map` cancels the files that have not started.
    with ThreadPoolExecutor(policy.connections) as pool:
        list(counted(pool.map(fetch_file, missing), len(missing), "files", dataset.name))
    return missing
