"""Listings of one's own, links, the editor, the lesson and models, in Chromium."""

import base64
import json
import math
import random
import zlib

import pytest
from operating import (
    bundled,
    download,
    give_name,
    new_listing,
    own_listings,
    paper,
    press,
    show_view,
    start_at_full_speed,
    status,
    upload,
)

pytestmark = pytest.mark.slow

DOUBLING = "begin integer n; READINTEGER(n); sense(3, out); n := 0; out: printinteger(1, 2 × n) end"


def fragment(job):
    packed = zlib.compress(json.dumps({"decks": [], "jump": [], "options": {}} | job).encode())
    return "#job=" + base64.urlsafe_b64encode(packed).decode().rstrip("=")


def test_listings_are_made_renamed_and_deleted(fresh_page, expect):
    page = fresh_page
    expect(page.get_by_role("button", name="Delete")).to_be_disabled()
    new_listing(page, "one", "begin comment 1; end")
    new_listing(page, "two.alg", "begin comment 2; end")
    give_name(page, "Rename", "one.alg")
    assert "already" in page.locator("#name").evaluate("box => box.validationMessage")
    press(page, "Cancel")
    give_name(page, "Rename", "three.alg")
    give_name(page, "New", "four.alg")
    press(page, "Delete")
    page.reload()
    expect(own_listings(page)).to_have_text(["one.alg", "three.alg"])
    expect(page.locator("#listing")).to_have_value("begin comment 2; end")


def test_each_tab_keeps_its_own_keypunch_draft(browser, console, expect):
    with browser.new_context(device_scale_factor=0.25) as context:
        tabs = {text: context.new_page() for text in ("1 1", "2 2")}
        for text, tab in tabs.items():
            tab.goto(console.url)
            expect(status(tab)).to_contain_text("Ready")
            press(tab, "Type cards")
            expect(tab.locator("#typed-cards")).to_have_value(bundled("ethylene.crd"))
            tab.locator("#typed-cards").fill(text)
        first = tabs["1 1"]
        first.reload()
        expect(status(first)).to_contain_text("Ready")
        press(first, "Type cards")
        expect(first.locator("#typed-cards")).to_have_value("1 1")


def test_a_link_adds_its_job_and_neither_replaces_nor_runs(fresh_page, expect):
    page = fresh_page
    new_listing(page, "work.alg", DOUBLING)
    upload(page, "Load your decks", ("n.crd", b"21\n"))
    expect(page.locator("#deck")).to_have_value("n.crd")
    page.get_by_role("switch", name="Switch 3").check()
    page.get_by_label("Arithmetic").select_option("truncate")
    press(page, "Share")
    expect(page.locator("#link")).to_be_visible()
    link = page.locator("#link").input_value()
    press(page, "Close")
    page.locator("#listing").fill("begin comment mine; end")
    page.get_by_role("switch", name="Switch 3").uncheck()
    press(page, "Back to the 1964 job")

    page.goto("about:blank")
    for _ in ("in a new page", "in one that is open"):
        page.goto(link)
        expect(page.locator("#notice")).to_contain_text("work-2.alg came from a link")
        press(page, "Close the notice")
    expect(own_listings(page)).to_have_text(["work.alg", "work-2.alg"])
    expect(status(page)).to_contain_text("Ready")
    expect(page.get_by_label("Arithmetic")).to_have_value("truncate")
    start_at_full_speed(page)
    expect(page.locator("#paper")).to_have_text("42")
    page.locator("#program").select_option("work.alg")
    expect(page.locator("#listing")).to_have_value("begin comment mine; end")
    expect(page.get_by_label("Arithmetic")).to_have_value("facom202")


def test_a_bad_link_is_explained_and_a_good_ones_text_stays_text(page, expect, console):
    markup = "<i>x</i><script>document.title=1</script>"
    good = fragment({"name": "<i>n.alg", "text": markup})
    noise = random.Random(1).randbytes(60_000).hex()
    before = own_listings(page).count()
    for bad, words in [
        (good[:-3], "damaged"),
        (fragment({"name": "a.alg", "text": " " * 2_000_001}), "too large"),
        (good[:20] + good[20:].swapcase(), "damaged"),
        (fragment({"name": "a.alg", "text": noise}), "too large"),
        (fragment({"name": "a.alg", "text": ["x"]}), "damaged"),
        (fragment({"name": "a.alg", "text": "", "options": {"system": "x"}}), "damaged"),
    ]:
        page.locator("#trouble").evaluate("node => node.textContent = ''")
        page.goto(console.url + bad)
        expect(page.get_by_role("alert")).to_contain_text(words)
    assert own_listings(page).count() == before
    page.goto(console.url + good)
    expect(page.locator("#lines code")).to_have_text([markup])
    assert page.locator("body script, body i").count() == 0

    page.locator("#listing").fill(noise)
    press(page, "Share")
    expect(page.locator("#notice")).to_contain_text("too large to share")


def test_the_editor_colours_indents_marks_and_runs(page, expect):
    new_listing(page, "a.alg", "'BEGIN' 'INTEGER' N;\n   N := 4;")
    page.keyboard.type("\nPRINTINTEGER(1, M) 'END'")
    expect(page.locator(".keyword")).to_have_text(["'BEGIN'", "'INTEGER'", "'END'"])
    expect(page.locator(".mark.error mark")).to_have_text("M")
    expect(page.locator("#place")).to_contain_text("line 3: error: 'M' is not declared")
    text = page.locator("#listing").input_value()
    assert text.endswith(";\n   PRINTINTEGER(1, M) 'END'")
    page.locator("#listing").fill(text.replace("M)", "N)"))
    page.keyboard.press("Control+Enter")
    expect(page.locator("#paper")).to_have_text("4")


def test_the_editor_fills_a_laptops_screen_and_a_phone_has_start_and_all_the_paper(
    blank_page, expect, console
):
    page = blank_page
    page.set_viewport_size({"width": 1366, "height": 768})
    page.goto(console.url)
    expect(status(page)).to_contain_text("Ready")
    show_view(page, "Editor")
    assert page.locator("#sheet").bounding_box()["height"] > 30 * 18
    cabinet = page.locator("#program-sheet").bounding_box()
    assert cabinet["width"] * cabinet["height"] > 1366 * 768 / 2
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")

    page.set_viewport_size({"width": 320, "height": 640})
    for view in ("Panel", "Lesson", "Editor"):
        show_view(page, view)
        assert page.evaluate("document.documentElement.scrollWidth") == 320
        page.locator("#sheet").scroll_into_view_if_needed()
        for key in ("#start", "#reset"):
            expect(page.locator(key)).to_be_in_viewport(ratio=1)
    # Long lines are folded, and alike in the text area and in the rows behind it.
    heights = page.evaluate(
        """() => {
            listing.style.height = 0;
            return [listing.scrollHeight, lines.offsetHeight, lines.children.length * 18];
        }"""
    )
    assert heights[0] == heights[1] > heights[2]
    press(page, "Slide the paper sideways")
    roll, printout = (page.locator(part).bounding_box() for part in ("#roll", "#paper"))
    assert printout["x"] < roll["x"] < printout["x"] + printout["width"] < roll["x"] + roll["width"]


def test_japanese_is_shown_only_with_a_font_for_it(page):
    is_drawn = page.evaluate(
        """() => {
            const drawing = (character) => {
                const context = document.createElement("canvas").getContext("2d");
                context.font = "40px sans-serif";
                context.fillText(character, 0, 50);
                return context.canvas.toDataURL();
            };
            return drawing("起") !== drawing("動");
        }"""
    )
    assert any(character > "\u3000" for character in page.inner_text("body")) == is_drawn


def test_each_exercise_loads_and_is_marked(page, expect):
    show_view(page, "Lesson")
    solutions = [
        {"until 3": "until 5", "crlf": "printinteger(3, n ^ 3); crlf"},
        {"100, 1 / k": "1000, 1 / k ^ 2"},
        {"value n;": "value n, term;"},
        {"printreal(6": "printreal(12"},
    ]
    assert page.get_by_role("button", name="Load exercise").count() == len(solutions)
    for number, changes in enumerate(solutions, 1):
        press(page, f"Load exercise-{number}.alg")
        press(page, "Start")
        expect(page.locator("#verdict")).to_contain_text("Not yet: line 1 is")
        text = page.locator("#listing").input_value()
        for old, new in changes.items():
            text = text.replace(old, new)
        page.locator("#listing").fill(text)
        if number == 4:
            page.get_by_label("Arithmetic").select_option("truncate")
        press(page, "Start")
        expect(page.locator("#verdict")).to_contain_text("Right")

    press(page, "Load exercise-2.alg")
    assert "1000" in page.locator("#listing").input_value()
    expect(page.get_by_label("Arithmetic")).to_have_value("facom202")


def test_a_model_is_marked_solved_drawn_saved_and_stepped(page, expect):
    new_listing(page, "rate.eqs", "k = 2")
    model = 'VAR t "[s]", x "[m]"\nx\' = -k*x; x # 1\nINTEGRAL t[0,1]\nTREND x STEP 0.25'
    model += '\nINCLUDE "rate.eqs"'
    new_listing(page, "decay.eqs", model.replace("-k*x", "-k*"))
    expect(page.locator(".mark.error")).to_have_attribute("data-line", "2")
    page.locator("#listing").fill(model)
    press(page, "Start")
    expect(status(page)).to_have_text("Solved.")
    expect(page.locator("#table th")).to_have_text(["t [s]", "x [m]"])
    exact = [math.exp(-2 * quarter / 4) for quarter in range(5)]
    shown = page.locator("#table td:last-child").all_text_contents()
    saved = [row.split(",")[1] for row in download(page, "Download CSV").split()[1:]]
    for column in (shown, saved):
        assert [*map(float, column)] == pytest.approx(exact, rel=1e-5)
    y = page.locator("#chart circle").evaluate_all("all => all.map(one => one.cy.baseVal.value)")
    fallen = [(each - y[0]) / (y[-1] - y[0]) for each in y]
    assert fallen == pytest.approx([(1 - each) / (1 - exact[-1]) for each in exact], abs=1e-3)

    press(page, "Open its ALGOL")
    press(page, "Step")
    expect(status(page)).to_contain_text("Paused before line")
    expect(page.locator("#lamps")).to_be_visible()
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    assert "1.35335" in paper(page)
    press(page, "Back to the 1964 job")
    page.locator("#program").select_option("pipe.eqs")
    page.get_by_label("Sweep").fill("bore=60,80; flow=10:50:10")
    page.keyboard.press("Enter")
    expect(page.locator("#legend li")).to_have_text(["speed, bore = 60", "speed, bore = 80"])
    expect(page.locator("#chart .name")).to_have_text("flow [m3/h]")
