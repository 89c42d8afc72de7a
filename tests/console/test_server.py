"""The command, the server's guards and the lives of its workers, without a browser."""

import asyncio
import http.client
import json
import os
import signal
import socket
import subprocess
import sys
from base64 import b64encode
from contextlib import asynccontextmanager
from pathlib import Path

import pytest

from facom202.console.limits import DRAWN_CARDS, UNSENT_CHARACTERS, UPLOAD_BYTES, WORKERS

ENDLESS = "begin again: go to again end"
UPGRADE = {
    "Connection": "Upgrade",
    "Upgrade": "websocket",
    "Sec-WebSocket-Version": "13",
    "Sec-WebSocket-Key": b64encode(bytes(16)).decode(),
}
ROUTES = [
    ("GET", "/", {}, 200),
    ("GET", "/shelf", {}, 200),
    ("POST", "/deck", {}, 200),
    ("GET", "/run", UPGRADE, 101),
]


def request(console, method, path, headers=(), body=None):
    """Whatever the headers claim, the connection is to the console that the test started."""
    connection = http.client.HTTPConnection("127.0.0.1", console.port, timeout=60)
    try:
        connection.request(method, path, body, dict(headers))
        response = connection.getresponse()
        response.body = response.read()
        return response
    finally:
        connection.close()


def refusal(*arguments, before=""):
    script = f"{before}\nfrom facom202.commands import main\nmain()"
    command = [sys.executable, "-c", script, "console", "--no-browser", *arguments]
    done = subprocess.run(command, capture_output=True, text=True, timeout=60)
    assert done.stdout == "" and "Traceback" not in done.stderr
    return done.returncode, done.stderr


@asynccontextmanager
async def run_socket(console):
    import aiohttp

    async with (
        asyncio.timeout(60),
        aiohttp.ClientSession() as session,
        session.ws_connect(console.url + "run") as run,
    ):
        yield run


async def start(run, text, pace=None):
    """Starts a program and gives the first frame."""
    program = {"name": "test.alg", "text": text}
    await run.send_json(
        {"program": program, "decks": [], "arithmetic": "facom202", "arrayOrder": "ascending"}
    )
    await run.send_json({"order": "set", "jump": [], "pace": pace})
    await run.send_json({"order": "start"})
    return await run.receive_json()


async def next_frame(run):
    await run.send_json({"order": "next"})
    return await run.receive_json()


@pytest.mark.parametrize(("method", "path", "headers", "success"), ROUTES)
def test_only_its_own_host_and_origin_are_served(console, method, path, headers, success):
    def answer(**claims):
        return request(console, method, path, headers | claims).status

    port = console.port
    for host in (f"127.0.0.1:{port}", f"localhost:{port}"):
        assert answer(Host=host, Origin=f"http://{host}") == success
    for host in (f"other.invalid:{port}", f"localhost.invalid:{port}", f"localhost:{port}0", ""):
        assert answer(Host=host) == 403
        assert answer(Origin=f"http://{host}") == 403
    assert answer(Origin="null") == 403


def test_it_listens_on_loopback_only(console):
    from facom202.console.server import listen

    with listen(0) as listener:
        assert listener.getsockname()[0] == "127.0.0.1"


@pytest.mark.parametrize("path", ["/", "/main.js", "/missing"])
def test_every_answer_carries_a_strict_policy(console, path):
    policy = request(console, "GET", path).headers["Content-Security-Policy"]
    assert policy.startswith("default-src 'none'; script-src 'self';")
    assert "frame-ancestors 'none'" in policy and "unsafe" not in policy


def test_no_request_can_name_a_file(start_console, tmp_path):
    private = tmp_path / "private.alg"
    private.write_text("begin printstring('private') end")
    console = start_console("--no-browser")
    for path in ("/private.alg", f"/{private}", f"/../../../../../..{private}", "/../server.py"):
        assert request(console, "GET", path).status == 404
    assert json.loads(request(console, "POST", f"/program?name={private}").body)["text"] == ""
    assert json.loads(request(console, "POST", f"/deck?name={private}").body)["cards"] == []

    async def run_by_name():
        async with run_socket(console) as run:
            job = {"decks": [], "arithmetic": "facom202", "arrayOrder": "ascending"}
            await run.send_json(job | {"program": str(private)})
            return await run.receive_json()

    assert list(asyncio.run(run_by_name())) == ["fault"]


@pytest.mark.slow
def test_the_limits_of_uploads(console):
    def deck(content):
        return request(console, "POST", "/deck", body=content)

    # An archive is the quickest thing for the card reader to turn down.
    assert deck(b"PK\x03\x04".ljust(UPLOAD_BYTES)).status == 200
    assert deck(b"PK\x03\x04".ljust(UPLOAD_BYTES + 2)).status == 413
    assert len(json.loads(deck(b"1\n" * DRAWN_CARDS).body)["cards"]) == DRAWN_CARDS
    assert "too many to draw" in json.loads(deck(b"1\n" * (DRAWN_CARDS + 1)).body)["note"]


@pytest.mark.parametrize("order", ["[", '{"order": "fly"}', '{"order":"set","jump":[],"pace":0}'])
def test_a_bad_order_ends_only_its_run(console, order):
    async def scenario():
        async with run_socket(console) as run:
            await start(run, ENDLESS, pace=4)
            await run.send_str(order)
            return await run.receive_json()

    assert "could not run this job" in asyncio.run(scenario())["fault"]
    assert request(console, "GET", "/").status == 200


def test_a_page_that_takes_no_paper_holds_the_printer(console):
    line = "x" * 999

    async def scenario():
        async with run_socket(console) as run:
            await start(run, f"begin again: printstring('{line}'); crlf; go to again end")
            # Dawdle until a frame shows that the worker's buffer has filled.
            while len((frame := await next_frame(run))["paper"]) < UNSENT_CHARACTERS:
                await asyncio.sleep(0.2)
            return frame["paper"]

    assert len(asyncio.run(scenario())) == UNSENT_CHARACTERS


def test_a_statement_in_the_library_is_not_placed_in_the_listing(console):
    from facom202.support.files import bundled_files

    async def scenario():
        async with run_socket(console) as run:
            text = Path(bundled_files()["tenth-root.alg"]).read_text(encoding="utf-8")
            frame = await start(run, text, pace=4)
            await run.send_json({"order": "pause"})
            while not frame["place"] or frame["place"]["file"] == "test.alg":
                assert not frame["place"] or frame["place"]["listed"]
                await run.send_json({"order": "step"})
                frame = await next_frame(run)
            return frame["place"]

    assert asyncio.run(scenario())["listed"] is False


def test_a_ninth_run_is_taken_but_there_is_a_limit(monkeypatch):
    from aiohttp.test_utils import TestClient, TestServer

    from facom202.console import server

    async def echo(page):
        async for message in page:
            await page.send_str(message.data)

    # So many real workers would take half a minute to start.
    monkeypatch.setattr(server, "relay", echo)

    async def scenario():
        with server.listen(0) as listener:
            app = server._application({}, listener.getsockname()[1])
            site = TestServer(app, socket_factory=lambda *_: listener)
            async with TestClient(site) as client:
                pages = [await client.ws_connect("/run") for _ in range(WORKERS + 1)]
                assert "pages of this console" in (await pages[-1].receive_json())["fault"]
                await pages[-2].send_str("taken")
                assert await pages[-2].receive_str() == "taken"

    assert WORKERS > 30
    asyncio.run(scenario())


def test_a_job_as_release_3f0021f_sent_it_runs_and_closes_its_socket(console):
    async def scenario():
        async with run_socket(console) as run:
            frames = [await start(run, "begin printinteger(1, 6 * 7) end")]
            while "ending" not in frames[-1]:
                frames.append(await next_frame(run))
            await run.receive()
            return frames, run.closed

    frames, is_closed = asyncio.run(scenario())
    assert "".join(frame["paper"] for frame in frames).split() == ["42"]
    assert frames[-1]["ending"] == "finished" and is_closed


def test_a_worker_that_dies_is_reported(start_console):
    console = start_console("--no-browser")

    async def scenario():
        async with run_socket(console) as run:
            await start(run, ENDLESS)
            (worker,) = console.workers()
            os.kill(worker, signal.SIGKILL)
            return await run.receive_json()

    assert "died" in asyncio.run(scenario())["fault"]


@pytest.mark.parametrize(("sign", "status"), [("SIGINT", 130), ("SIGKILL", -9)])
def test_the_end_of_the_server_is_quiet_and_ends_its_workers(start_console, sign, status):
    console = start_console("--no-browser")

    async def scenario():
        async with run_socket(console) as run:
            frame = await start(run, ENDLESS)
            while not frame["statements"]:
                frame = await next_frame(run)
            (worker,) = console.workers()
            # To the whole group, as a terminal sends Ctrl-C.
            os.killpg(console.process.pid, getattr(signal, sign))
            await run.receive()
            return worker

    worker = asyncio.run(scenario())
    assert console.process.wait(60) == status
    console.wait_until(lambda: not console.is_alive(worker))
    assert console.process.stderr.read() == ""


def test_it_opens_the_address_in_a_browser(start_console, tmp_path):
    browser, opened = tmp_path / "browser", tmp_path / "opened"
    browser.write_text(f'#!/bin/sh\necho "$1" > "{opened}"\n')
    browser.chmod(0o755)
    console = start_console(env=os.environ | {"BROWSER": str(browser)})
    console.wait_until(lambda: opened.exists() and opened.read_text() == console.url + "\n")


def test_a_port_in_use_is_explained(console):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = taken.getsockname()[1]
        status, message = refusal("--port", str(port))
    assert status == 2
    assert f"cannot listen on port {port}: it is already in use" in message


def test_without_aiohttp_it_says_what_to_install():
    status, message = refusal(before="import sys; sys.modules['aiohttp'] = None")
    assert status == 2
    assert "install" in message and message.endswith(" aiohttp\n")


def test_files_that_cannot_be_loaded_are_refused(console, tmp_path):
    big = tmp_path / "big"
    big.write_bytes(b" " * (UPLOAD_BYTES + 1))
    for arguments, expected, words in [
        ([str(tmp_path / "missing.alg")], 2, "no such file"),
        (["--deck", str(big)], 2, "8,000,000 bytes"),
        ([str(big)], 3, "1,000,000 bytes"),
    ]:
        status, message = refusal(*arguments)
        assert status == expected and words in message
