"""The typewriter, breakpoints, and what the page tells a newcomer."""

import ast
import re
from pathlib import Path

import pytest
from operating import paper, press, start_at_full_speed, status, type_program, upload

from algol60.diagnostics import Diagnostic
from facom202.console.wording import for_the_page

pytestmark = pytest.mark.slow

ROOT = Path(__file__).parents[2]
ASKING = """begin integer a, b; outstring(1, "Two numbers? ");
ininteger(0, a); ininteger(0, b); outinteger(1, a + b) end"""
SQUARES = """begin integer i, sum;
for i := 1 step 1 until 2 do
  begin sum := sum + i × i; crlf end;
printinteger(1, sum) end"""


def answer(page, text):
    page.get_by_role("textbox", name="Typewriter").fill(text)
    page.keyboard.press("Enter")


def test_a_program_of_ones_own_asks_at_the_typewriter(page, expect):
    upload(page, "Load your program", ("ask.alg", ASKING.encode()))
    expect(page.locator("#notice")).to_contain_text("ethylene.crd is out of the hopper")
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Waiting for input")
    assert paper(page) == "Two numbers? "
    answer(page, "40")
    answer(page, "2")
    expect(status(page)).to_contain_text("Finished")
    assert paper(page).split()[-1] == "42"

    page.reload()
    expect(status(page)).to_contain_text("Ready")
    press(page, "Start")
    press(page, "Repeat the last answers")
    expect(page.locator("#paper")).to_contain_text("42")


def test_a_program_typed_over_a_bundled_one_does_not_read_its_deck(page, expect):
    page.locator("#listing").fill("begin\ninteger a; ininteger(0, a)\nend")
    expect(page.locator("#deck")).to_have_value("no cards")
    page.locator("#forget").scroll_into_view_if_needed()
    expect(page.locator("#notice")).to_be_in_viewport()
    expect(page.locator("#program-note")).to_be_hidden()
    start_at_full_speed(page)
    press(page, "End input")
    expect(status(page)).to_contain_text("Stopped")
    expect(page.locator("#message-list")).to_contain_text("there is no data")
    assert "--" not in page.locator("#message-list").text_content()


def test_another_systems_listing_runs_and_advice_names_the_menu(page, expect):
    elliott = 'DOUBLE;\n"BEGIN" "INTEGER" N; "READ" N; "PRINT" 2 * N "END";\n21\n'
    upload(page, "Load your program", ("double.txt", elliott.encode()))
    expect(page.locator("#program")).to_have_value("double.txt")
    start_at_full_speed(page)
    expect(page.locator("#message-list")).to_contain_text("Elliott 903 ALGOL; the")
    assert paper(page) == "\n     42\n"

    type_program(page, r"'begin' outstring(1, `one\n') 'end'")
    press(page, "Start")
    expect(page.locator("#message-list")).to_contain_text("the menu “system” set to nase")
    page.get_by_label("System").select_option("nase")
    press(page, "Start")
    expect(status(page)).to_contain_text("Finished")
    assert paper(page) == "one\n"


def test_a_breakpoint_holds_each_pass_and_shows_the_variables(page, expect):
    type_program(page, SQUARES)
    page.locator("#lines b").get_by_text("3").click()
    start_at_full_speed(page)
    expect(status(page)).to_have_text("Paused before line 3.")
    expect(page.locator("#variables li")).to_have_text(["i = 1", "sum = 0"])
    press(page, "Start")
    expect(page.locator("#variables li")).to_have_text(["i = 2", "sum = 1"])
    press(page, "Start")
    expect(status(page)).to_contain_text("Finished")
    expect(page.locator("#variables li")).to_have_count(0)

    page.locator("#listing").fill(f"\n{SQUARES}")
    expect(page.locator(".breakpoint")).to_have_text("4")
    page.keyboard.press("F9")
    expect(page.locator(".breakpoint")).to_have_text(["4", "5"])


def test_a_small_laptop_shows_the_switches_the_newest_line_and_what_they_mean(
    blank_page, expect, console
):
    page = blank_page
    # A screen of 768 lines, less the browser's own bars.
    page.set_viewport_size({"width": 1366, "height": 630})
    page.goto(console.url)
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    for part in ("#switches", "#roll"):
        expect(page.locator(part)).to_be_in_viewport(ratio=1)
    roll, printout = (page.locator(part).bounding_box() for part in ("#roll", "#paper"))
    assert roll["y"] < printout["y"] + printout["height"] <= roll["y"] + roll["height"]
    for words in ("lower pressure", "switch 2 leaves out", "mole fraction in the liquid (Xi)"):
        expect(page.get_by_text(words)).to_be_in_viewport()


def test_no_message_advises_a_flag():
    converting_only = {"saving.py", "conversion.py", "card.py"}
    folders = ["algol60", "facom202/machine", "facom202/systems"]
    paths = [path for folder in folders for path in (ROOT / folder).rglob("*.py")]
    advice = []
    for path in paths:
        if path.name not in converting_only and "--" in (text := path.read_text("utf-8")):
            nodes = list(ast.walk(ast.parse(text)))
            docstrings = {node.value for node in nodes if isinstance(node, ast.Expr)}
            texts = [n.value for n in nodes if isinstance(n, ast.Constant) and n not in docstrings]
            advice += [each for each in texts if re.search(" --[a-z]", str(each))]
    assert len(advice) > 5
    reworded = [for_the_page(Diagnostic("error", each)).message for each in advice]
    assert [each for each in reworded if re.search("--[a-z]", each)] == []
