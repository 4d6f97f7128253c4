"""One request to a web server, and what its failure means."""

import os
import ssl
import threading
import time
from collections.abc import Mapping
from concurrent.futures import Future, wait
from email.utils import mktime_tz, parsedate_tz
from functools import cache
from typing import Any
from urllib.parse import urlsplit

import requests
from requests.adapters import HTTPAdapter
from requests.utils import get_environ_proxies, select_proxy

from tachogram import __version__
from tachogram.errors import TachogramError
from tachogram.settings.run import Download

LARGEST_FILE_BYTES = 2**31
CERTIFICATE_FILES = ("SSL_CERT_FILE", "REQUESTS_CA_BUNDLE", "CURL_CA_BUNDLE")

_sessions = threading.local()


class FetchError(TachogramError):
    """A source did not give a file."""


class TransientError(FetchError):
    """Trying again may help. `wait_s` is how long the server asked to be left alone."""

    wait_s = 0.0


class UnreachableError(TransientError):
    """No server answered at all."""


class BlockedError(FetchError):
    """A certificate or a proxy stands in the way, which the user can cure."""


class _TrustingAdapter(HTTPAdapter):
    """Trusts the system's authorities and those of SSL_CERT_FILE, which requests alone ignores."""

    def build_connection_pool_key_attributes(self, *arguments: Any, **named: Any) -> Any:
        """Add those authorities to the ones that requests brings."""
        host, pool = super().build_connection_pool_key_attributes(*arguments, **named)
        if host["scheme"] == "https":
            pool["ssl_context"] = _authorities(tuple(map(os.environ.get, CERTIFICATE_FILES)))
        return host, pool


@cache
def _authorities(files: tuple[str | None, ...]) -> ssl.SSLContext:
    context = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    context.load_default_certs()
    for variable, file in zip(CERTIFICATE_FILES, files, strict=True):
        try:
            if file:
                context.load_verify_locations(*((None, file) if os.path.isdir(file) else (file,)))  # noqa: PTH112
        except OSError:
            raise BlockedError(
                f"{variable} is {file}, which is not a readable file of PEM certificates. Correct "
                "it, or unset it"
            ) from None
    return context


def _proxy_for(url: str) -> str:
    """The proxy that the environment names. Desktops write `socks://` for SOCKS 5."""
    proxy = select_proxy(url, get_environ_proxies(url)) or ""
    return "socks5h" + proxy[5:] if proxy.lower().startswith("socks://") else proxy


def request(url: str, name: str, policy: Download) -> bytes:
    """The body of a response. Errors speak of the file as `name`.

    A socket's timeout starts anew with each byte, so a server that trickles would never meet it.
    The request therefore runs in a thread of its own, which is left behind when its time is up.
    """
    if not hasattr(_sessions, "session"):
        _sessions.session = requests.Session()
        _sessions.session.headers["User-Agent"] = f"tachogram/{__version__}"
        _sessions.session.mount("https://", _TrustingAdapter())
    session, given_up = _sessions.session, threading.Event()
    outcome: Future[bytes] = Future()

    def work() -> None:
        try:
            outcome.set_result(_body(session, url, name, policy, given_up))
        except BaseException as error:
            outcome.set_exception(error)

    threading.Thread(target=work, daemon=True).start()
    if not wait([outcome], policy.file_timeout_s).done:
        given_up.set()
        del _sessions.session
        raise TransientError(f"{name} did not finish downloading in time")
    return outcome.result()


def _body(
    session: requests.Session, url: str, name: str, policy: Download, given_up: threading.Event
) -> bytes:
    timeout, proxy = (policy.connect_timeout_s, policy.read_timeout_s), _proxy_for(url)
    proxies = {urlsplit(url).scheme: proxy} if proxy else {}
    try:
        response = session.get(url, stream=True, timeout=timeout, proxies=proxies)
    except (OSError, ValueError) as error:
        if isinstance(error.__context__, FetchError):  # requests wraps the adapter's own errors.
            raise error.__context__ from None
        raise _explained(error, name, urlsplit(url).hostname, proxy) from None
    with response:
        _check_status(response, name, proxy)
        content = bytearray()
        try:
            for chunk in response.iter_content(2**14):
                content += chunk
                if given_up.is_set() or len(content) > LARGEST_FILE_BYTES:
                    raise TransientError(f"{name} did not finish downloading in time")
        except requests.RequestException:
            raise TransientError(f"{name} stalled or was cut short") from None
    return bytes(content)


def _shown(proxy: str) -> str:
    """A proxy's address without its password."""
    return f"the proxy {proxy.rpartition('@')[2].rpartition('://')[2].rstrip('/')}".strip()


def _login_wanted(proxy: str, sign: str) -> BlockedError:
    scheme = proxy.partition("://")[0] if "://" in proxy else "http"
    return BlockedError(
        f"{_shown(proxy)} needs a valid login ({sign}). Put one in HTTPS_PROXY, "
        f"HTTP_PROXY or ALL_PROXY, whichever names it: {scheme}://USER:PASSWORD@HOST:PORT"
    )


def _explained(error: Exception, name: str, host: str | None, proxy: str) -> FetchError:
    text = str(error)
    if "CERTIFICATE_VERIFY_FAILED" in text or "doesn't match" in text:
        why = text.partition("certificate verify failed: ")[2].partition(" (_ssl")[0]
        return BlockedError(
            f"the certificate of {host} is not trusted ({why.rstrip('.') or 'another name'}). If "
            "your network inspects traffic, set SSL_CERT_FILE to its authority's certificate. "
            "Otherwise check this computer's clock, and whether the network wants you to sign in"
        )
    if "Tunnel connection failed: 407" in text:
        return _login_wanted(proxy, "HTTP 407")
    if "SOCKS" in text and "authentication" in text:
        return _login_wanted(proxy, "SOCKS")
    if "Missing dependencies for SOCKS" in text:
        return BlockedError(f"{_shown(proxy)} speaks SOCKS, which needs: pip install pysocks")
    if "TLS CA certificate bundle" in text:
        return BlockedError(f"{text}. Correct REQUESTS_CA_BUNDLE, or unset it")
    if isinstance(error, requests.ReadTimeout):
        return TransientError(f"{name} stalled")
    if isinstance(error, requests.exceptions.SSLError) and "EOF" not in text:
        return BlockedError(
            f"no secure connection could be made to {host}. Check that its address, and any "
            "proxy's, rightly begins with https"
        )
    if isinstance(error, requests.ConnectionError):
        if "Connection aborted" in text:
            return TransientError(f"{name} was cut short")
        if refusal := text.partition("Tunnel connection failed: ")[2][:3]:
            return UnreachableError(
                f"{_shown(proxy)} refuses to connect to {host} (HTTP {refusal})"
            )
        route = f" through {_shown(proxy)}" if proxy else ""
        return UnreachableError(f"no answer from {host}{route}")
    if proxy:
        return BlockedError(
            f"{_shown(proxy)} cannot be used as it is written. Write it as http://HOST:PORT or "
            "socks5h://HOST:PORT"
        )
    return FetchError(f"{name} cannot be requested ({type(error).__name__})")


def _check_status(response: requests.Response, name: str, proxy: str) -> None:
    status = response.status_code
    if status == 407:
        raise _login_wanted(proxy, "HTTP 407")
    if status in (408, 429) or status >= 500:
        error = TransientError(f"{name} was answered with HTTP {status}")
        error.wait_s = _asked_wait_s(response.headers)
        raise error
    if status != 200:
        raise FetchError(f"{name} was answered with HTTP {status}")


def _asked_wait_s(headers: Mapping[str, str]) -> float:
    """Retry-After is seconds or a date.

    A date counts from the server's clock, as ours may differ.
    """
    if (asked := headers.get("Retry-After", "").strip()).isdecimal():
        return float(asked)
    then, now = (parsedate_tz(text) for text in (asked, headers.get("Date", "")))
    try:
        return max(mktime_tz(then) - (mktime_tz(now) if now else time.time()), 0.0) if then else 0.0
    except (OverflowError, ValueError):
        return 0.0
