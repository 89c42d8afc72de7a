"""The exported console, served by http.server from a sub-path. The export fetches Pyodide itself.

To export, and to start Python in a browser, take seconds. So one test makes one long visit.
"""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

import pytest
from operating import (
    command_line,
    new_listing,
    paper,
    press,
    start_at_full_speed,
    status,
    type_program,
    upload,
)

from facom202.console.export import runtime

pytestmark = pytest.mark.slow

NO_TOOLS = os.environ | {"PATH": ""}


def export(*arguments, env=None):
    command = [sys.executable, "-m", "facom202", "console", "--export", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, env=env)


@contextmanager
def static_host(root, port=0):
    command = [sys.executable, "-um", "http.server", str(port), "-b", "127.0.0.1", "-d", root]
    with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=subprocess.DEVNULL) as process:
        try:
            yield process, int(re.search(rb"port (\d+)", process.stdout.readline())[1])
        finally:
            process.kill()


class Site(NamedTuple):
    folder: Path
    host: subprocess.Popen
    port: int
    url: str
    requested: list


@pytest.fixture
def site(tmp_path):
    if not (shutil.which("npm") or os.environ.get("CI")):
        pytest.skip("there is no npm on PATH")
    root = tmp_path / "host"
    folder = root / "our class" / "algol"
    done = export(folder)
    assert (done.returncode, done.stderr) == (0, "")
    with static_host(root) as (host, port):
        yield Site(folder, host, port, f"http://127.0.0.1:{port}/our%20class/algol/", [])


def test_what_cannot_be_exported_is_explained_and_nothing_is_touched(tmp_path):
    done = export(tmp_path / "new", env=NO_TOOLS)
    assert done.returncode == 2 and "npm pack pyodide@" in done.stderr
    (tmp_path / "index.html").write_text("mine")
    done = export(tmp_path / "new", "--runtime", tmp_path / "index.html")
    assert done.returncode == 2 and "SHA-256" in done.stderr
    done = export(tmp_path)
    assert done.returncode == 2 and "not from an earlier export" in done.stderr
    assert [(each.name, each.read_text()) for each in tmp_path.iterdir()] == [
        ("index.html", "mine")
    ]


def test_a_visit_to_an_export(site, shared_tab, expect):
    tab = shared_tab
    tab.context.on("request", lambda request: site.requested.append(request.url))
    script_errors = []
    tab.on("pageerror", lambda error: script_errors.append(error.message))
    it_is_small_and_has_the_licence_of_each_part(site)
    a_browser_that_cannot_run_it_is_told(site, tab.context.browser, expect)
    tab.goto(site.url)
    expect(status(tab)).to_contain_text("Ready")
    for step in (
        it_shows_its_loading_and_prints_the_same_paper,
        the_operator_has_every_control,
        endless_recursion_gives_its_alarm_and_a_jump_leaves_a_deep_one,
        libraries_come_when_used_and_compiled_ones_are_explained,
        a_crashed_worker_is_replaced,
        it_works_offline_and_then_picks_up_a_newer_export,
    ):
        press(tab, "Back to the 1964 job")
        step(site, tab, expect)
    assert [each for each in script_errors if "WebAssembly.crash" not in each] == []


def it_shows_its_loading_and_prints_the_same_paper(site, tab, expect):
    start_at_full_speed(tab)
    expect(status(tab)).to_contain_text("Finished")
    assert paper(tab) == command_line("flash.alg", "--deck", "ethylene.crd").stdout
    assert tab.locator("#loaded").evaluate("bar => bar.value") == 1
    expect(tab.locator("#loading")).to_be_hidden()
    zips = {name for url in site.requested for name in re.findall(r"(\w+)-\w+\.zip", url)}
    assert zips == {"facom202", "ply", "python_stdlib"}


def it_is_small_and_has_the_licence_of_each_part(site):
    assert sum(path.stat().st_size for path in site.folder.rglob("*")) < 25_000_000
    parts = (site.folder / "licences.txt").read_text("utf-8").split("=" * 79 + "\n")[1:]
    licences = {part.split()[0].lower(): part for part in parts}
    for path in site.folder.rglob("*.zip"):
        for name in zipfile.ZipFile(path).namelist():
            if name.endswith("-info/METADATA"):
                assert "copyright" in licences[name.split("-")[0].lower()].lower()
    for words in ("Mozilla Public License", "PSF LICENSE", "Emscripten", "Beazley", "Inoue"):
        assert words in "".join(parts)


def the_operator_has_every_control(site, tab, expect):
    program = """begin integer n; READINTEGER(n);
    n := n + 1;
    wait: sense(8, out); go to wait;
    out: printinteger(1, n); crlf; again: go to again end"""
    upload(tab, "Load your program", ("a.alg", program.encode("utf-16")))
    expect(tab.locator("#program")).to_have_value("a.alg")
    tab.locator("#lines b").get_by_text("2").click()
    start_at_full_speed(tab)
    tab.get_by_role("textbox", name="Typewriter").fill("41")
    tab.keyboard.press("Enter")
    expect(status(tab)).to_have_text("Paused before line 2.")
    press(tab, "Step")
    expect(tab.locator("#variables li")).to_have_text(["n = 42"])
    press(tab, "Start")
    expect(tab.locator("#statements")).to_contain_text(",")
    tab.get_by_role("switch", name="Switch 8").check()
    expect(tab.locator("#paper")).to_have_text("42")
    press(tab, "Pause")
    expect(status(tab)).to_have_text("Paused before line 4.")
    press(tab, "Start")
    press(tab, "Reset")
    upload(tab, "Load your decks", ("a.crd", b"7\n"))
    expect(tab.locator("#card-text")).to_have_text("7")


def endless_recursion_gives_its_alarm_and_a_jump_leaves_a_deep_one(site, tab, expect):
    type_program(
        tab,
        """begin procedure p(n); value n; integer n; if n = 0 then go to out else p(n - 1);
        procedure q; q;
        p(50000); out: printstring('out'); q end""",
    )
    start_at_full_speed(tab)
    expect(tab.locator("#message-list")).to_contain_text("recursion too deep")
    assert paper(tab) == "out\n"


def libraries_come_when_used_and_compiled_ones_are_explained(site, tab, expect):
    new_listing(tab, "a.eqs", 'VAR p = 1 "[kPa]"\nx + y = p\nx - y = 2\nOUTPUT x')
    tab.get_by_label("Set", exact=True).fill("p=1 bar")
    press(tab, "Start")
    expect(tab.locator("#table .numeric")).to_have_text("51")

    new_listing(tab, "b.eqs", "COMPONENTS methane\nVAR h(_NC)\nPHYGTDHV(1 -> h)")
    press(tab, "Start")
    expect(tab.get_by_role("alert")).to_contain_text("thermo, which cannot run in a browser")
    press(tab, "Back to the 1964 job")
    upload(tab, "Load your decks", ("a.crd", b"\x00\x04".ljust(160, b"\0")))
    expect(tab.get_by_role("alert")).to_contain_text("numpy, which cannot run in a browser")
    expect(tab.get_by_role("alert")).to_contain_text("needs the installed command")
    assert [url for url in site.requested if not url.startswith(site.url)] == []


def a_crashed_worker_is_replaced(site, tab, expect):
    program = "begin printstring('kept'); crlf; wait: sense(1, out); go to wait; out: end"
    type_program(tab, program)
    start_at_full_speed(tab)
    expect(tab.locator("#paper")).to_have_text("kept")
    tab.workers[-1].evaluate("setTimeout(() => { WebAssembly.crash() })")
    expect(tab.get_by_role("alert")).to_contain_text("The machine crashed")
    assert paper(tab) == "kept\n"
    tab.get_by_role("switch", name="Switch 1").check()
    press(tab, "Start")
    expect(status(tab)).to_contain_text("Finished")
    assert paper(tab) == "kept\n"


def a_browser_that_cannot_run_it_is_told(site, browser, expect):
    with browser.new_page(device_scale_factor=0.25) as tab:
        tab.goto((site.folder / "index.html").as_uri())
        expect(tab.get_by_role("alert")).to_contain_text("cannot run from a file")
        tab.add_init_script("delete WebAssembly.Suspending")
        tab.goto(site.url)
        expect(tab.get_by_role("alert")).to_contain_text("This browser cannot run the console")
        expect(tab.locator("#start")).to_be_hidden()


def it_works_offline_and_then_picks_up_a_newer_export(site, tab, expect):
    tab.evaluate("navigator.serviceWorker.ready.then(() => true)")
    tab.context.new_cdp_session(tab).send("Network.clearBrowserCache")
    site.host.kill()
    site.host.wait()
    tab.reload()
    tab.locator("#program").select_option("a.eqs")
    press(tab, "Start")
    expect(tab.locator("#table .numeric")).to_have_text("51")

    (package := site.folder.parent / "pyodide.tgz").write_bytes(runtime._fetched())
    (site.folder / "CNAME").write_text("mine")
    done = export(site.folder, "--runtime", package, "hello.alg", env=NO_TOOLS)
    assert done.returncode == 0 and "Node.js" in done.stderr
    assert (site.folder / "CNAME").exists()
    with static_host(site.folder.parents[1], site.port):
        tab.reload()
        expect(tab.locator("#program")).to_have_value("hello.alg")
