"""A real `facom202 console` in a process of its own, and a real Chromium to look at it with."""

import os
import shutil
import subprocess
import sys
import time
from contextlib import ExitStack, contextmanager
from pathlib import Path

import pytest

PATIENCE_SECONDS = 60
"""How long to wait for a condition. Only a failing test waits so long."""

QUIET_BROWSER = [
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
]


def unavailable(reason):
    if os.environ.get("CI"):
        pytest.fail(f"{reason}, and in CI the console's tests may not be skipped")
    pytest.skip(reason)


def require(module):
    try:
        __import__(module)
    except ImportError:
        unavailable(f"{module} is not installed")


class Console:
    def __init__(self, process):
        self.process = process
        greeting = process.stdout.readline()
        assert greeting.startswith("The console is at "), process.stderr.read()
        self.url = greeting.split()[-1]
        self.port = int(self.url.rstrip("/").rpartition(":")[2])

    def workers(self):
        if not Path("/proc/self/stat").exists():
            unavailable("there is no /proc in which to find the workers")
        pids = [int(name) for name in os.listdir("/proc") if name.isdigit()]
        return [pid for pid in pids if self._stat(pid)[1] == str(self.process.pid)]

    def is_alive(self, pid):
        return self._stat(pid)[0] not in "ZX"

    @staticmethod
    def _stat(pid):
        """The state and the parent."""
        try:
            return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[:2]
        except OSError:
            return ["X", ""]

    @staticmethod
    def wait_until(condition):
        deadline = time.monotonic() + PATIENCE_SECONDS
        while not condition():
            assert time.monotonic() < deadline, "the condition never came true"
            time.sleep(0.02)


@contextmanager
def running_console(folder, *arguments, env=None):
    require("aiohttp")
    with subprocess.Popen(
        [sys.executable, "-m", "facom202", "console", "--port=0", *arguments],
        cwd=folder,
        env=env,
        stdout=subprocess.PIPE,
        stderr=subprocess.PIPE,
        text=True,
        start_new_session=True,
    ) as process:
        try:
            yield Console(process)
        finally:
            process.kill()
        assert process.stderr.read() == ""


@pytest.fixture
def start_console(tmp_path):
    """Starts consoles that belong to one test, in its temporary folder."""
    with ExitStack() as stack:
        yield lambda *arguments, env=None: stack.enter_context(
            running_console(tmp_path, *arguments, env=env)
        )


@pytest.fixture(scope="module")
def console(tmp_path_factory):
    with running_console(tmp_path_factory.mktemp("console"), "--no-browser") as console:
        yield console


# Not for the session: while Playwright is open, no other test can run an event loop.
@pytest.fixture(scope="module")
def browser():
    names = ("chromium", "chromium-browser", "google-chrome")
    path = next(filter(None, map(shutil.which, names)), None)
    if path is None:
        unavailable("there is no Chromium on PATH")
    require("playwright")
    from playwright.sync_api import sync_playwright

    with sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=path, args=QUIET_BROWSER)


@pytest.fixture
def expect(browser):
    from playwright.sync_api import expect

    expect.set_options(timeout=PATIENCE_SECONDS * 1000)
    return expect


def open_tab(browser, scale=0.25):
    """Nobody looks at it, and fewer pixels are quicker to paint."""
    tab = browser.new_page(viewport={"width": 1300, "height": 950}, device_scale_factor=scale)
    tab.set_default_timeout(PATIENCE_SECONDS * 1000)
    # The page asks before it throws anything away.
    tab.on("dialog", lambda dialog: dialog.accept())
    return tab


@contextmanager
def faultless(tab):
    """Any script error, and anything that the security policy had to block, fails the test."""
    faults = []
    listeners = {
        "pageerror": lambda error: faults.append(error),
        "console": lambda line: "Content Security" in line.text and faults.append(line.text),
    }
    for event, listener in listeners.items():
        tab.on(event, listener)
    yield tab
    for event, listener in listeners.items():
        tab.remove_listener(event, listener)
    assert faults == []


@pytest.fixture
def blank_page(browser):
    """A tab for one test alone, which may resize, measure or close it."""
    with open_tab(browser, scale=1) as tab, faultless(tab):
        yield tab


@pytest.fixture(scope="module")
def shared_tab(browser):
    """A new tab costs several times what a reload does."""
    return open_tab(browser)


@pytest.fixture
def fresh_page(shared_tab, console, expect):
    """As on a first visit."""
    with faultless(shared_tab) as tab:
        tab.goto(f"{console.url}icon.svg")
        tab.evaluate("localStorage.clear(); sessionStorage.clear()")
        tab.goto(console.url)
        expect(tab.get_by_role("status")).to_contain_text("Ready")
        yield tab


@pytest.fixture
def page(shared_tab, console, expect):
    """At the 1964 job, but with earlier tests' listings in its menu. To load it takes a second."""
    with faultless(shared_tab) as tab:
        if tab.url != console.url:
            tab.goto(console.url)
            expect(tab.locator("#program")).not_to_have_value("")
        controls = "[value=panel], [name=pace][value='40'], #bundled-job, #notice-close"
        tab.locator(controls).evaluate_all("all => all.forEach(each => each.click())")
        yield tab
