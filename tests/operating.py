"""The moves of a visitor to the console, for the tests that drive it in Chromium."""

import subprocess
import sys
from pathlib import Path

from facom202.support.files import bundled_files


def command_line(*arguments, cwd=None):
    command = [sys.executable, "-m", "facom202", "run", *arguments]
    return subprocess.run(command, capture_output=True, encoding="utf-8", input="", cwd=cwd)


def bundled(name):
    return Path(bundled_files()[name]).read_text(encoding="utf-8")


def press(page, name):
    page.get_by_role("button", name=name, exact=True).click()


def status(page):
    return page.get_by_role("status")


def paper(page):
    return page.locator("#paper").text_content()


def type_program(page, text):
    page.locator("#deck").select_option("no cards")
    page.get_by_role("textbox", name="Listing").fill(text)


def start_at_full_speed(page):
    page.get_by_role("radio", name="Full speed").check()
    press(page, "Start")


def upload(page, label, *files):
    payloads = [{"name": name, "mimeType": "text/plain", "buffer": data} for name, data in files]
    page.get_by_label(label).set_input_files(payloads)


def download(page, button):
    with page.expect_download() as started:
        press(page, button)
    return Path(started.value.path()).read_text(encoding="utf-8")


def show_view(page, name):
    page.get_by_role("radio", name=name).check()


def give_name(page, button, name):
    press(page, button)
    page.get_by_role("textbox", name="Name").fill(name)
    page.keyboard.press("Enter")


def new_listing(page, name, text):
    give_name(page, "New", name)
    page.get_by_role("textbox", name="Listing").fill(text)


def own_listings(page):
    return page.locator("#program optgroup[label=Yours] option")
