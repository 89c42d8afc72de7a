"""The console never changes or loses what its visitor has entered."""

from operating import bundled, paper, press, start_at_full_speed, status, type_program, upload

MY_DECK = bundled("ethylene.crd").replace("100.0 ", "250.0 ")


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
        reload(first, expect)
        expect(first.locator("#listing")).to_have_value("begin comment first; end")
        first.locator("#program").select_option("flash.alg, edited")
        expect(first.locator("#listing")).to_have_value("begin comment second; end")


def test_a_browser_with_no_room_says_so(page, expect):
    page.evaluate("() => { Storage.prototype.setItem = () => { throw new Error('full') } }")
    upload(page, "Load your decks", ("mine.crd", b"1\n"))
    expect(page.get_by_role("alert")).to_contain_text("no room")
    expect(page.locator("#card-text")).to_have_text("1")
