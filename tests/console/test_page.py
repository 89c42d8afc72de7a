"""The console as a visitor operates it, in Chromium."""

import re

import pytest
from operating import (
    bundled,
    command_line,
    download,
    paper,
    press,
    start_at_full_speed,
    status,
    type_program,
    upload,
)

pytestmark = pytest.mark.slow

ENDLESS = "begin integer i;\nagain: i := 1 - i;\ngo to again end"


def test_the_flash_job_prints_what_the_command_line_prints(page, expect):
    expect(page.locator("#program-note")).to_contain_text("wrong Vi")
    expect(page.get_by_text("an illustration, not a replica")).to_be_visible()
    expect(page.get_by_text("decks are reconstructions")).to_be_visible()
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")

    printout = command_line("flash.alg", "--deck", "ethylene.crd").stdout
    assert "T of Tank=-2.1122E+01" in printout
    assert paper(page) == download(page, "Download paper") == printout
    expect(page.locator("#card-place")).to_contain_text("Card 13 of 13")
    expect(page.locator("#card-text")).to_contain_text("ETHY0130")


def test_switch_2_takes_effect_during_the_run(page, expect):
    press(page, "Start")
    # Once the coefficients are being printed, the first `sense (2, ...)` has been passed.
    expect(page.locator("#paper")).to_contain_text("Ae")
    press(page, "Pause")
    expect(status(page)).to_contain_text("Paused")
    before = paper(page)
    page.get_by_role("switch", name="Switch 2").check()
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")

    ignored = command_line("flash.alg", "--deck", "ethylene.crd").stdout
    jumped = command_line("flash.alg", "--deck", "ethylene.crd", "--jump", "2").stdout
    assert ignored.startswith(before) and not jumped.startswith(before)
    assert "K h H" in ignored and "K h H" not in paper(page)
    assert paper(page).partition("Tb=")[2] == jumped.partition("Tb=")[2] != ""


def test_a_switch_releases_a_running_loop(page, expect):
    type_program(page, "begin wait: sense(8, out); go to wait; out: printstring('out') end")
    start_at_full_speed(page)
    expect(page.locator("#statements")).to_contain_text(",")
    page.get_by_role("switch", name="Switch 8").check()
    expect(status(page)).to_contain_text("Finished")
    assert paper(page) == "out\n"


def test_stepping_by_keyboard_shows_each_line_and_word(page, expect):
    type_program(page, "begin integer i; real x;\ni := -2;\nx := 0.75;\ni := 0 end")
    page.get_by_role("button", name="Step").focus()

    def step_to(line):
        page.keyboard.press("Enter")
        expect(status(page)).to_have_text(f"Paused before line {line}.")
        expect(page.locator(".mark.current")).to_have_attribute("data-line", str(line))
        return page.locator(".lamp").evaluate_all(
            "lamps => lamps.map(lamp => +lamp.classList.contains('lit')).join('')"
        )

    assert step_to(2) == "0" * 48
    assert step_to(3) == "1" * 47 + "0"
    expect(page.locator("#stored")).to_have_text("i := -2")
    assert step_to(4) == "011" + "0" * 45
    expect(page.locator("#octal")).to_have_text("3000 0000 0000 0000")
    expect(page.locator(".mark.current mark")).to_have_text("i := 0")
    page.keyboard.press("Enter")
    expect(status(page)).to_have_text("Finished after 3 statements.")


def test_a_compile_error_is_shown_marked_and_mended(page, expect):
    type_program(page, "begin integer total;\ntotal := 2 × totl;\nprintinteger(1, total) end")
    press(page, "Start")
    expect(status(page)).to_contain_text("Rejected")
    expect(page.locator("#message-list")).to_contain_text("flash.alg:2:14: error:")
    expect(page.locator(".mark.error mark")).to_have_text("totl")

    press(page, "Go to line 2")
    for _ in "totl":
        page.keyboard.press("Delete")
    page.keyboard.type("4")
    expect(page.locator(".mark.error")).to_have_count(0)
    press(page, "Start")
    expect(status(page)).to_contain_text("Finished")
    expect(page.locator("#messages")).to_be_hidden()
    assert paper(page) == " 8\n"


def test_an_alarm_keeps_the_paper_and_marks_its_line(page, expect):
    type_program(page, "begin real x; printstring('before');\nx := 0;\nx := 1 / x end")
    press(page, "Start")
    expect(status(page)).to_contain_text("Stopped")
    expect(page.locator("#message-list")).to_contain_text("division by zero")
    expect(page.locator(".mark.alarm")).to_have_attribute("data-line", "3")
    assert paper(page) == "before\n"


@pytest.mark.parametrize("loop", [ENDLESS, "begin integer i; for i := 1 while true do ; end"])
def test_an_endless_loop_can_be_paused_and_reset(page, expect, loop):
    type_program(page, loop)
    start_at_full_speed(page)
    expect(page.locator("#statements")).to_contain_text(",")
    press(page, "Pause")
    expect(status(page)).to_contain_text("Paused")
    press(page, "Reset")
    expect(status(page)).to_contain_text("Ready")
    type_program(page, "begin printinteger(1, 7) end")
    press(page, "Start")
    expect(page.locator("#paper")).to_have_text("7")


def test_closing_the_page_ends_its_worker(blank_page, expect, start_console):
    page, console = blank_page, start_console("--no-browser")
    page.goto(console.url)
    type_program(page, ENDLESS)
    start_at_full_speed(page)
    expect(status(page)).to_have_text("Running.")
    assert console.workers()
    page.close()
    console.wait_until(lambda: not console.workers())


@pytest.mark.parametrize("line_end", ["crlf;", ""])
def test_endless_printing_is_bounded_and_says_so(page, expect, line_end):
    type_program(page, f"begin again: printstring('{'x' * 5000}'); {line_end} go to again end")
    start_at_full_speed(page)
    expect(page.locator("#torn")).to_contain_text("characters are discarded")
    press(page, "Pause")
    expect(status(page)).to_contain_text("Paused")
    assert len(paper(page)) == 60_000
    notice, _, kept = download(page, "Download paper").partition("\n")
    assert re.match(r"\[The first [\d,]+ characters are discarded", notice)
    assert len(kept) == 10_000_000


@pytest.mark.parametrize("lines", [2000, 2001])
def test_a_long_printout_downloads_whole(page, expect, lines):
    loop = f"for i := 1 step 1 until {lines} do begin printinteger(4, i); crlf end"
    type_program(page, f"begin integer i; {loop} end")
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    numbers = [str(number + 1) for number in range(lines)]
    assert paper(page).split() == numbers[-2000:]
    assert page.locator("#torn").is_visible() == (lines > 2000)
    assert download(page, "Download paper").split() == numbers


def test_markup_stays_text(page, expect):
    markup = "<script>document.title=1</script><i>&amp;</i>"
    program = f"begin real x; printstring('{markup}'); READREAL(x) end"
    upload(page, "Load your program", ("<i>p.alg", program.encode()))
    expect(page.locator("#program")).to_have_value("<i>p.alg")
    upload(page, "Load your decks", ("<i>d.crd", markup.encode()))
    expect(page.locator("#card-text")).to_have_text(markup)
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Stopped")
    assert paper(page) == markup + "\n"
    expect(page.locator("#message-list")).to_contain_text(markup)
    assert page.locator("body script, body i").count() == 0
    assert page.title() == "FACOM 202 console"


def test_uploaded_files_are_read_as_bytes_and_decks_stack(page, expect):
    program = "begin integer a, b; printstring('合計は'); READINTEGER(a); READINTEGER(b);\r\n"
    program += "printinteger(1, a + b) end"
    upload(page, "Load your program", ("sum.alg", program.encode("shift_jis")))
    expect(page.locator("#listing")).to_have_value(program.replace("\r", ""))
    # SIMH binary: a 3 in column 1 is row 3, 0x040, times 16 in a little-endian word.
    three = b"\x00\x04".ljust(160, b"\0")
    upload(page, "Load your decks", ("a.crd", three), ("b.crd", "4\r\n".encode("utf-16")))
    expect(page.locator("#card-place")).to_contain_text("Card 1 of 2")
    # One hole, centred 0.25 inch from the left edge and 1.5 inches from the top.
    hole = page.locator("#card .holes").evaluate(
        "path => { const b = path.getBBox(); return [b.x + b.width / 2, b.y + b.height / 2] }"
    )
    assert hole == [25, 150]
    press(page, "Show the next card")
    expect(page.locator("#card-text")).to_have_text("4")
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    assert paper(page) == "合計は 7\n"


def test_a_card_can_be_retyped(page, expect):
    for flow in ("250.0", "250", "250.0000"):
        page.locator("#deck").select_option("ethylene.crd")
        press(page, "Type cards")
        cards = page.get_by_role("textbox", name="Cards")
        expect(cards).to_have_value(bundled("ethylene.crd"))
        cards.fill(bundled("ethylene.crd").replace("100.0 ", f"{flow} "))
        press(page, "Put in the hopper")
        expect(page.locator("#deck")).to_have_value(re.compile("^typed.crd"))
        start_at_full_speed(page)
        expect(page.locator("#paper")).to_contain_text("Feed= 2.5000E+02")


def test_files_that_cannot_be_used_are_explained(page, expect, tmp_path):
    (tmp_path / "big.alg").write_bytes(b" " * 1_000_001)
    (tmp_path / "big.crd").write_bytes(b" " * 8_000_001)
    page.get_by_label("Load your program").set_input_files(tmp_path / "big.alg")
    expect(page.get_by_role("alert")).to_contain_text("1,000,000 bytes")
    page.get_by_label("Load your decks").set_input_files(tmp_path / "big.crd")
    expect(page.get_by_role("alert")).to_contain_text("big.crd: the console takes at most")
    expect(page.locator("#program")).to_have_value("flash.alg")
    upload(page, "Load your decks", ("cut.crd", b"\x00\x04".ljust(200, b"\0")))
    expect(page.locator("#deck-note")).to_contain_text("cut.crd")


def test_a_bundled_program_brings_its_deck_and_its_library(page, expect):
    page.locator("#program").select_option("btx-flash.alg")
    expect(page.locator("#deck")).to_have_value("btx-flash.crd")
    expect(page.locator("#program-note")).to_be_hidden()
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    assert paper(page) == command_line("btx-flash.alg", "--deck", "btx-flash.crd").stdout


def test_arithmetic_and_array_order_reach_the_run(page, expect):
    page.locator("#deck").select_option("ethylene-paper-order.crd")
    page.get_by_label("Arithmetic").select_option("truncate")
    page.get_by_label("Array order").select_option("descending")
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    job = ["flash.alg", "--deck", "ethylene-paper-order.crd", "--array-order", "descending"]
    assert paper(page) == command_line(*job, "--arithmetic", "truncate").stdout
    assert paper(page) != command_line(*job).stdout


def test_an_edited_listing_survives_choosing_another(fresh_page, expect):
    page = fresh_page
    type_program(page, ENDLESS)
    page.locator("#program").select_option("flash.alg")
    expect(page.locator("#listing")).to_have_value(bundled("flash.alg"))
    page.locator("#program").select_option("flash.alg, edited")
    assert download(page, "Save listing") == ENDLESS


def test_it_opens_with_the_files_named_and_notices_a_lost_server(
    blank_page, expect, start_console, tmp_path
):
    (tmp_path / "flash.alg").write_text(ENDLESS)
    (tmp_path / "mine.crd").write_text("1\n2\n")
    console = start_console("flash.alg", "--deck=mine.crd", "--deck=ethylene.crd", "--no-browser")
    page = blank_page
    page.goto(console.url)
    expect(page.locator("#listing")).to_have_value(ENDLESS)
    expect(page.locator("#card-place")).to_contain_text("Card 1 of 15 · mine.crd")
    expect(page.locator("#program-note")).to_be_hidden()
    press(page, "Start")
    expect(status(page)).to_have_text("Running.")
    console.process.kill()
    expect(page.get_by_role("alert")).to_contain_text("server does not answer")


def test_it_fits_a_phone_and_asks_only_its_own_server(blank_page, expect, console):
    page, requested = blank_page, []
    page.on("request", lambda request: requested.append(request.url))
    page.set_viewport_size({"width": 320, "height": 640})
    page.emulate_media(reduced_motion="reduce")
    page.goto(console.url)
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    expect(page.locator("#card-place")).to_contain_text("13 cards read")
    for width in (320, 375, 801, 1217):
        page.set_viewport_size({"width": width, "height": 640})
        assert page.evaluate("document.documentElement.scrollWidth") == width
    assert {url[: len(console.url)] for url in requested} == {console.url}
