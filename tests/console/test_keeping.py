"""The console never changes or loses what its visitor has entered."""

import json
from pathlib import Path

import pytest
from operating import bundled, paper, press, start_at_full_speed, status, type_program, upload

pytestmark = pytest.mark.slow

MY_DECK = bundled("ethylene.crd").replace("100.0 ", "250.0 ")


@pytest.fixture
def page(fresh_page):
    return fresh_page


def reload(page, expect):
    page.reload()
    expect(status(page)).to_contain_text("Ready")


def test_ones_own_deck_stays_when_the_program_changes(page, expect):
    upload(page, "Load your decks", ("mine.crd", MY_DECK.encode()))
    expect(page.locator("#deck")).to_have_value("mine.crd")
    page.locator("#program").select_option("flash-corrected.alg")
    expect(page.locator("#notice")).to_contain_text("mine.crd stays in the hopper")
    start_at_full_speed(page)
    expect(status(page)).to_contain_text("Finished")
    assert "Feed= 2.5000E+02" in paper(page)

    page.locator("#program").select_option("heat-pump.alg")
    expect(page.locator("#deck")).to_have_value("mine.crd")
    press(page, "Use heat-pump.crd instead")
    expect(page.locator("#deck")).to_have_value("heat-pump.crd")


def test_a_chosen_bundled_deck_stays_with_the_programs_that_it_suits(page, expect):
    page.locator("#deck").select_option("ethylene-paper-order.crd")
    expect(page.get_by_label("Array order")).to_have_value("descending")
    page.locator("#program").select_option("flash-corrected.alg")
    start_at_full_speed(page)
    expect(page.locator("#paper")).to_contain_text("G= 5.5247E-02")

    page.locator("#program").select_option("heat-pump.alg")
    expect(page.locator("#notice")).to_contain_text("taken the place of ethylene-paper-order.crd")
    expect(page.get_by_label("Array order")).to_have_value("ascending")


def test_a_reload_keeps_the_job_and_there_is_a_way_back(page, expect):
    edited = bundled("flash.alg").replace("Flash calculation", "My flash")
    page.locator("#listing").fill(edited)
    upload(page, "Load your decks", ("mine.crd", MY_DECK.encode()))
    expect(page.locator("#deck")).to_have_value("mine.crd")
    page.get_by_role("switch", name="Switch 2").check()
    page.get_by_label("Arithmetic").select_option("ieee")
    reload(page, expect)
    expect(page.locator("#listing")).to_have_value(edited)
    expect(page.locator("#card-place")).to_contain_text("Card 1 of 13 · mine.crd")
    expect(page.get_by_role("switch", name="Switch 2")).to_be_checked()
    expect(page.get_by_label("Arithmetic")).to_have_value("ieee")

    press(page, "Back to the 1964 job")
    reload(page, expect)
    expect(page.locator("#listing")).to_have_value(bundled("flash.alg"))
    expect(page.locator("#deck")).to_have_value("ethylene.crd")
    expect(page.get_by_role("switch", name="Switch 2")).not_to_be_checked()
    page.locator("#program").select_option("flash.alg, edited")
    page.locator("#deck").select_option("mine.crd")
    start_at_full_speed(page)
    expect(page.locator("#paper")).to_contain_text("My flash\nFeed= 2.5000E+02")

    with page.expect_navigation():
        press(page, "Forget mine…")
    expect(status(page)).to_contain_text("Ready")
    assert page.locator("optgroup[label=Yours]").count() == 0


def test_typing_at_the_keypunch_outlives_closing_it_another_program_and_a_reload(page, expect):
    press(page, "Type cards")
    page.get_by_role("textbox", name="Cards").fill("1 2 3")
    press(page, "Close")
    expect(page.locator("#notice")).to_contain_text("not in the hopper yet")
    page.locator("#program").select_option("heat-pump.alg")
    reload(page, expect)
    press(page, "Type cards")
    expect(page.get_by_role("textbox", name="Cards")).to_have_value("1 2 3")
    press(page, "Put in the hopper")
    expect(page.locator("#card-text")).to_have_text("1 2 3")
    reload(page, expect)
    expect(page.locator("#card-text")).to_have_text("1 2 3")


def test_two_tabs_keep_both_their_versions(browser, console, expect):
    with browser.new_context() as context:
        first = context.new_page()
        first.goto(console.url)
        type_program(first, "begin end")
        second = context.new_page()
        second.goto(console.url)
        expect(second.locator("#listing")).to_have_value("begin end")
        second.locator("#listing").fill("begin comment second; end")
        first.wait_for_function("() => JSON.stringify(localStorage).includes('second')")
        first.locator("#listing").fill("begin comment first; end")
        second.locator("#program").select_option("hello.alg")
        second.get_by_role("switch", name="Switch 2").check()
        first.wait_for_function("() => localStorage['facom202 controls'].includes('[2]')")
        reload(first, expect)
        expect(first.get_by_role("switch", name="Switch 2")).not_to_be_checked()
        expect(first.locator("#listing")).to_have_value("begin comment first; end")
        first.locator("#program").select_option("flash.alg, edited")
        expect(first.locator("#listing")).to_have_value("begin comment second; end")


def test_a_browser_with_no_room_says_so(page, expect):
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    upload(page, "Load your decks", ("mine.crd", b"1\n"))
    expect(page.get_by_role("alert")).to_contain_text("no room")
    expect(page.locator("#card-text")).to_have_text("1")


def test_a_deck_with_a_fault_can_be_mended_at_the_keypunch(page, expect):
    press(page, "Type cards")
    cards = page.get_by_role("textbox", name="Cards")
    cards.fill("* 20 °C\n~1.5\n")
    press(page, "Put in the hopper")
    expect(page.locator("#deck-note")).to_contain_text("card 2")
    press(page, "Type cards")
    expect(cards).to_have_value("* 20 °C\n~1.5\n")

    cards.fill("1.5")
    reload(page, expect)
    expect(page.locator("#notice")).to_contain_text("not in the hopper yet")
    press(page, "Put it in the hopper")
    expect(page.locator("#card-text")).to_have_text("1.5")


def test_a_program_has_its_own_system_breakpoints_and_encoding(page, expect):
    page.get_by_label("System").select_option("nase")
    upload(page, "Load your program", ("a.alg", "begin comment é; end".encode()))
    expect(page.locator("#program")).to_have_value("a.alg")
    page.get_by_label("Encoding").select_option("latin-1")
    expect(page.locator("#listing")).to_have_value("begin comment Ã©; end")
    upload(page, "Load your program", ("b.alg", "begin comment ö; end".encode()))
    expect(page.locator("#listing")).to_have_value("begin comment ö; end")
    page.locator("#lines b").get_by_text("1").click()

    page.locator("#program").select_option("hello.alg")
    expect(page.get_by_label("System")).to_have_value("")
    page.get_by_label("Encoding").select_option("cp932")
    expect(page.locator("#notice")).to_contain_text("Now load the program’s file")
    reload(page, expect)
    expect(page.locator("#program")).to_have_value("hello.alg")
    page.locator("#program").select_option("b.alg")
    expect(page.get_by_label("System")).to_have_value("nase")
    expect(page.locator(".breakpoint")).to_have_text("1")


def test_the_hopper_and_its_order_never_change_in_silence(page, expect):
    page.locator("#deck").select_option("ethylene-paper-order.crd")
    page.locator("#deck").select_option("no cards")
    expect(page.get_by_label("Array order")).to_have_value("ascending")
    page.locator("#program").select_option("flash-corrected.alg")
    expect(page.locator("#notice")).to_contain_text("taken the place of the typewriter")

    page.get_by_label("Array order").select_option("descending")
    press(page, "Back to the 1964 job")
    upload(page, "Load your decks", ("mine.crd", MY_DECK.encode()))
    expect(page.locator("#deck")).to_have_value("mine.crd")
    expect(page.get_by_label("Array order")).to_have_value("ascending")


def test_a_program_named_at_the_next_start_keeps_ones_own_deck(page, expect):
    def name_a_program(route):
        shelf = route.fetch().json()
        [program] = [each for each in shelf["programs"] if each["name"] == "flash-corrected.alg"]
        route.fulfill(json=shelf | {"named": {"id": "next", "program": program, "decks": []}})

    upload(page, "Load your decks", ("mine.crd", MY_DECK.encode()))
    expect(page.locator("#deck")).to_have_value("mine.crd")
    page.route("**/shelf.json", name_a_program, times=1)
    reload(page, expect)
    expect(page.locator("#program")).to_have_value("flash-corrected.alg")
    expect(page.locator("#notice")).to_contain_text("mine.crd stays in the hopper")


def test_work_stored_by_release_3f0021f_opens_whole(page, console, expect):
    sample = Path(__file__).parents[1] / "released" / "3f0021f" / "console-storage.json"
    page.goto(f"{console.url}icon.svg")
    page.evaluate(
        """stored => Object.entries(stored).forEach(([name, items]) => {
            window[name].clear();
            Object.entries(items).forEach(([key, value]) => window[name].setItem(key, value));
        })""",
        json.loads(sample.read_text(encoding="utf-8")),
    )
    page.goto(console.url)
    expect(page.locator("#program")).to_have_value("double.alg")
    expect(page.locator("#deck")).to_have_value("mine.crd")
    expect(page.get_by_role("switch", name="Switch 2")).to_be_checked()
    expect(page.get_by_label("Arithmetic")).to_have_value("ieee")
    start_at_full_speed(page)
    expect(page.locator("#paper")).to_contain_text("42")
    press(page, "Type cards")
    expect(page.get_by_role("textbox", name="Cards")).to_have_value("1 2 3")
    press(page, "Close")
    page.locator("#program").select_option("hello.alg, edited")
    assert page.locator("#listing").input_value().endswith("crlf\n  end\nend\n\n")
