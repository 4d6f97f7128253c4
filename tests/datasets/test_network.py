"""Certificates and proxies, with servers on loopback."""

import select
import socket
import socketserver
import ssl
import threading
from contextlib import contextmanager

import pytest
import trustme
from support.mirrors import closed_port, serve, write_checksums
from support.workflow import snakemake

from tachogram.datasets.catalogue import Dataset
from tachogram.datasets.fetch import fetch
from tachogram.settings.run import Download

POLICY = Download(2, 3, 0.001, 2, 2, 5)
DATASET = Dataset("demo", "demo/1.0.0", [], pattern=r".*\.atr")


@pytest.fixture
def source(tmp_path, monkeypatch):
    (folder := tmp_path / "source" / DATASET.folder).mkdir(parents=True)
    (folder / "a.atr").write_bytes(b"beats")
    write_checksums(folder)
    monkeypatch.chdir(tmp_path)
    return tmp_path / "source"


@pytest.fixture
def secure(source, tmp_path):
    """A server whose certificate comes from an authority of its own, and that authority's file."""
    authority, context = trustme.CA(), ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
    authority.issue_cert("127.0.0.1").configure_cert(context)
    authority.cert_pem.write_to_path(tmp_path / "authority.pem")
    with serve(source, context) as server:
        yield server, str(tmp_path / "authority.pem")


@contextmanager
def proxy(talk):
    class Handler(socketserver.BaseRequestHandler):
        def handle(self):
            talk(self.request)

    with socketserver.ThreadingTCPServer(("127.0.0.1", 0), Handler) as server:
        server.daemon_threads = True
        threading.Thread(target=server.serve_forever, args=(0.01,), daemon=True).start()
        yield f"127.0.0.1:{server.server_address[1]}"
        server.shutdown()


def answering(status):
    def talk(client):
        client.recv(4096)
        client.sendall(f"HTTP/1.1 {status}\r\nContent-Length: 0\r\n\r\n".encode())

    return talk


def socks(client):
    client.recv(16)
    client.sendall(b"\x05\x00")
    port = int.from_bytes(client.recv(300)[-2:])
    with socket.create_connection(("127.0.0.1", port)) as server:
        client.sendall(b"\x05\x00\x00\x01" + bytes(6))
        while data := (ready := select.select([client, server], [], [])[0][0]).recv(4096):
            (server if ready is client else client).sendall(data)


def test_an_untrusted_certificate_is_named_and_ssl_cert_file_cures_it(secure, monkeypatch):
    server, authority = secure
    manifest = fetch(DATASET, server.url, POLICY)
    assert manifest.status == "blocked"
    assert "is not trusted" in manifest.reason
    assert "SSL_CERT_FILE" in manifest.reason
    monkeypatch.setenv("SSL_CERT_FILE", authority)
    assert fetch(DATASET, server.url, POLICY).status == "fetched"


def test_a_trusted_certificate_for_another_name_is_refused(secure, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", secure[1])
    manifest = fetch(DATASET, secure[0].url.replace("127.0.0.1", "localhost"), POLICY)
    assert (manifest.status, "is not trusted" in manifest.reason) == ("blocked", True)


def test_a_certificate_file_that_is_not_there(secure, monkeypatch):
    monkeypatch.setenv("SSL_CERT_FILE", "gone.pem")
    assert "SSL_CERT_FILE is gone.pem" in fetch(DATASET, secure[0].url, POLICY).reason


@pytest.mark.parametrize("scheme", ["http", "https"])
def test_a_proxy_that_wants_a_login(source, monkeypatch, scheme):
    with proxy(answering("407 Proxy Authentication Required")) as address:
        monkeypatch.setenv(f"{scheme.upper()}_PROXY", f"http://anna:secret@{address}")
        manifest = fetch(DATASET, closed_port().replace("http", scheme), POLICY)
    assert manifest.status == "blocked"
    assert f"the proxy {address} needs a valid login" in manifest.reason
    assert "secret" not in manifest.reason


def test_a_proxy_that_leads_nowhere_is_no_network_and_is_named(source, monkeypatch):
    mirror = closed_port().replace("http", "https")
    with proxy(answering("403 Forbidden")) as address:
        for named, said in (
            (f"http://{address}", "HTTP 403"),
            (closed_port(), "through the proxy"),
        ):
            monkeypatch.setenv("HTTPS_PROXY", named)
            manifest = fetch(DATASET, mirror, POLICY)
            assert (manifest.status, said in manifest.reason) == ("unreachable", True)


@pytest.mark.parametrize("scheme", ["socks", "socks5", "socks5h"])
def test_a_socks_proxy_is_used(source, monkeypatch, scheme):
    uses = []
    with serve(source) as server, proxy(lambda c: (uses.append(1), socks(c))) as address:
        monkeypatch.setenv("ALL_PROXY", f"{scheme}://{address}/")
        assert fetch(DATASET, server.url, POLICY).status == "fetched"
    assert len(uses) == 2


def test_a_socks_proxy_that_wants_a_login(source, monkeypatch):
    with proxy(lambda client: (client.recv(16), client.sendall(b"\x05\xff"))) as address:
        monkeypatch.setenv("ALL_PROXY", f"socks5://{address}")
        assert "needs a valid login" in fetch(DATASET, closed_port(), POLICY).reason


@pytest.mark.slow
def test_a_blocked_way_stops_the_study_and_does_not_send_it_to_the_archive(secure, tmp_path):
    table = "results/long_term_hrv/table_2.csv"
    printed = snakemake(tmp_path / "run", table, mirror=secure[0].url, ok=False)
    assert printed.count("set SSL_CERT_FILE") == 1
    assert len(printed.splitlines()) < 6
    assert not (tmp_path / "run" / table).exists()
