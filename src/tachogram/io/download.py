"""One verified file from one source: a folder or a web server."""

import hashlib
import re
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote, unquote, urlsplit

import requests
import tenacity

from tachogram import __version__
from tachogram.errors import TachogramError

CHECKSUM_LIST = "SHA256SUMS.txt"
LONGEST_WAIT_S = 60
LARGEST_FILE_BYTES = 2**31
_sessions = threading.local()


class FetchError(TachogramError):
    """A source did not give a file."""


class TransientError(FetchError):
    """Trying again may help. `wait_s` is how long the server asked to be left alone."""

    wait_s = 0.0


class UnreachableError(TransientError):
    """No server answered at all."""


@dataclass(frozen=True)
class Policy:
    """How patient to be. The fields are the `download` section of the configuration."""

    connections: int
    attempts: int
    backoff_s: float
    connect_timeout_s: float
    read_timeout_s: float
    file_timeout_s: float


def is_url(source: str) -> bool:
    """Whether a source is a web server."""
    return source.lower().startswith(("http://", "https://"))


def as_folder(source: str) -> Path:
    """The folder that a source which is no web server names."""
    path = unquote(urlsplit(source).path) if source.startswith("file:") else source
    return Path(path).expanduser()


def sha256(content: bytes) -> str:
    """The hash as checksum lists print it."""
    return hashlib.sha256(content).hexdigest()


def get_verified(source: str, name: str, expected: str, policy: Policy) -> bytes:
    """The content of a file, once its hash is the expected one."""

    def verify(content: bytes) -> None:
        if sha256(content) != expected:
            page = b"<html" in content[:1000].lower()
            detail = "a web page came in its place" if page else "its bytes differ"
            raise TransientError(f"{name} failed its SHA-256 checksum ({detail})")

    return _get(source, name, policy, verify)


def get_checksums(source: str, policy: Policy) -> dict[str, str]:
    """The source's own list of files and their hashes."""
    listed: dict[str, str] = {}

    def parse(content: bytes) -> None:
        lines = [line for line in content.decode(errors="replace").splitlines() if line.strip()]
        matches = [re.fullmatch(r"([0-9a-f]{64}) [ *]?(?:\./)?(.+)", line) for line in lines]
        if not matches or not all(matches):
            raise TransientError(f"{CHECKSUM_LIST} is not a list of checksums")
        listed.update({match[2]: match[1] for match in matches if match})

    _get(source, CHECKSUM_LIST, policy, parse)
    return listed


def _get(source: str, name: str, policy: Policy, check: Callable[[bytes], None]) -> bytes:
    if not is_url(source):
        try:
            content = (as_folder(source) / name).read_bytes()
        except OSError as error:
            raise FetchError(f"{name} cannot be read ({error.strerror})") from None
        check(content)
        return content

    answered = False

    def attempt() -> bytes:
        nonlocal answered
        try:
            content = _request(f"{source}/{quote(name)}", name, policy)
            check(content)
        except FetchError as error:
            answered |= not isinstance(error, UnreachableError)
            raise
        return content

    def wait_s(state: tenacity.RetryCallState) -> float:
        asked_s = getattr(state.outcome and state.outcome.exception(), "wait_s", 0.0)
        return min(LONGEST_WAIT_S, max(asked_s, policy.backoff_s * 2 ** (state.attempt_number - 1)))

    def enough(state: tenacity.RetryCallState) -> bool:
        # Silence from the start means no network, and an offline run should not be kept waiting.
        return state.attempt_number >= (policy.attempts if answered else min(2, policy.attempts))

    retry = tenacity.retry_if_exception_type(TransientError)
    return tenacity.Retrying(retry=retry, stop=enough, wait=wait_s, reraise=True)(attempt)


def _request(url: str, name: str, policy: Policy) -> bytes:
    if not hasattr(_sessions, "session"):
        _sessions.session = requests.Session()
        _sessions.session.headers["User-Agent"] = f"tachogram/{__version__}"
    timeout = (policy.connect_timeout_s, policy.read_timeout_s)
    try:
        response = _sessions.session.get(url, stream=True, timeout=timeout)
    except requests.ReadTimeout:
        raise TransientError(f"{name} stalled") from None
    except requests.ConnectionError as error:
        if "Connection aborted" in str(error):
            raise TransientError(f"{name} was cut short") from None
        raise UnreachableError(f"no answer from {urlsplit(url).hostname}") from None
    except requests.RequestException as error:
        raise FetchError(f"{name} cannot be requested ({type(error).__name__})") from None
    with response:
        _check_status(response, name)
        deadline = time.monotonic() + policy.file_timeout_s
        content = bytearray()
        try:
            for chunk in response.iter_content(2**14):
                content += chunk
                if time.monotonic() > deadline or len(content) > LARGEST_FILE_BYTES:
                    raise TransientError(f"{name} did not end in time")
        except requests.RequestException:
            raise TransientError(f"{name} stalled or was cut short") from None
    return bytes(content)


def _check_status(response: requests.Response, name: str) -> None:
    status = response.status_code
    if status in (408, 429) or status >= 500:
        error = TransientError(f"{name} was answered with HTTP {status}")
        asked = response.headers.get("Retry-After", "")
        error.wait_s = float(asked) if asked.isdecimal() else 0.0
        raise error
    if status != 200:
        raise FetchError(f"{name} was answered with HTTP {status}")
