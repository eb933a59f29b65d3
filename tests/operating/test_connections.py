"""Clients that talk to the real server, without a proxy."""

import json
import re
import socket
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from configurator.services.printing import pdf
from tests.server import (
    QUOTE,
    RINGDRIVE,
    issued_number,
    new_draft,
    running_site,
    token_for,
    wait_for,
)

# The real command, with little patience, and a sign of when a rendering begins.
WATCHED = f"""
import os, sys, pathlib, django
sys.path.insert(0, {str(Path(RINGDRIVE[1]).parent)!r})
os.environ["DJANGO_SETTINGS_MODULE"] = "configurator.settings"
django.setup()
from configurator import cli
from configurator.operating import silent_clients
from configurator.services.printing import pdf
silent_clients.LONGEST_SILENCE_S = 1
render = pdf._Child.render
pdf._Child.render = lambda *job: pathlib.Path("rendering").touch() or render(*job)
cli.main()
"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("site")
    with running_site(folder, command=(sys.executable, "-c", WATCHED)) as site:
        yield site


def test_chunked_json_is_read_within_the_limit(site):
    body, token = json.dumps(QUOTE).encode(), token_for(site.folder)

    def post(*chunks):
        with closing(HTTPConnection(urlsplit(site.address).netloc, timeout=60)) as connection:
            connection.request(
                "POST", "/api/v1/quotes", iter(chunks), {"Authorization": f"Bearer {token}"}
            )
            return connection.getresponse().read().decode()

    assert "Example Ltd" in post(body[:9], body[9:])
    assert "1 MB at most" in post(body, b" " * 1_000_000)


@pytest.mark.parametrize(
    ("rest", "answer"),
    [
        (b"Content-Length: 100\r\n\r\n{", b"HTTP/1.1 408"),
        (b"Transfer-Encoding: chunked\r\n\r\n9\r\n{", b"HTTP/1.1 408"),
        (b"Content-Le", b""),
    ],
)
def test_stalled_requests_give_their_threads_back(site, rest, answer):
    address = urlsplit(site.address)
    with ExitStack() as stack:
        stalled = [
            stack.enter_context(socket.create_connection((address.hostname, address.port), 60))
            for _ in range(8)
        ]
        for connection in stalled:
            connection.sendall(b"POST /api/v1/selection HTTP/1.1\r\nHost: localhost\r\n" + rest)
        assert [connection.recv(12) for connection in stalled] == [answer] * 8
        assert site.request("/healthz")[0] == 200
    assert "Error" not in site.output


@pytest.mark.parametrize("body", [b"zz\r\n{}\r\n0\r\n\r\n", b"2\r\n{}xx0\r\n\r\n", b"2\r\n{}\r\n"])
def test_malformed_chunks_are_the_clients_fault(site, body):
    address = urlsplit(site.address)
    with socket.create_connection((address.hostname, address.port), 60) as connection:
        head = b"POST /api/v1/selection HTTP/1.1\r\nHost: localhost\r\nTransfer-Encoding: chunked"
        connection.sendall(head + b"\r\n\r\n" + body)
        connection.shutdown(socket.SHUT_WR)
        reply = connection.makefile("rb").read()
    assert reply.startswith(b"HTTP/1.1 400")
    assert b"chunks of this request are malformed" in reply


def test_clients_that_stop_reading_a_file_give_their_threads_back(site):
    address = urlsplit(site.address)
    with ExitStack() as stack:
        for _ in range(8):
            connection = stack.enter_context(socket.socket())
            # Small buffers at both ends, so that the file does not fit into them.
            connection.setsockopt(socket.SOL_SOCKET, socket.SO_RCVBUF, 1024)
            connection.setsockopt(socket.IPPROTO_TCP, socket.TCP_MAXSEG, 536)
            connection.connect((address.hostname, address.port))
            connection.sendall(b"GET /static/ninja/swagger-ui-bundle.js HTTP/1.1\r\n")
            connection.sendall(b"Host: localhost\r\n\r\n")
            assert connection.recv(12) == b"HTTP/1.1 200"
        with closing(HTTPConnection(address.netloc, timeout=30)) as other:
            other.request("GET", "/healthz")
            assert other.getresponse().status == 200
    assert "Error" not in site.output


def test_the_documented_proxy_waits_as_long_as_a_pdf_may_take():
    docs = (Path(__file__).parents[2] / "docs" / "operating.md").read_text()
    waits_s = int(re.search(r"proxy_read_timeout (\d+)s", docs)[1])
    assert waits_s > pdf.LONGEST_WAIT_S + pdf.LONGEST_RENDERING_S


def test_a_rendering_finishes_when_the_main_process_is_told_to_stop(tmp_path):
    with running_site(tmp_path, command=(sys.executable, "-c", WATCHED)) as site:
        token = token_for(tmp_path)
        with ThreadPoolExecutor() as pool:
            number = pool.submit(issued_number, site, token, new_draft(site, token))
            wait_for((tmp_path / "rendering").exists)
            site.process.terminate()
            assert number.result().endswith("0001")
        assert site.process.wait(60) == 0
