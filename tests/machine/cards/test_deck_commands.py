"""`facom202 deck show`, `check` and `convert`, as a user meets them."""

import os
import stat
from pathlib import Path
from xml.etree import ElementTree

import pytest
from click.testing import CliRunner

from facom202.commands import facom202
from facom202.support.files import bundled_files

SVG = "{http://www.w3.org/2000/svg}"
ETHYLENE = Path(bundled_files()["ethylene.crd"]).read_text()
PICTURE = Path(__file__).parents[3] / "docs" / "images" / "card.svg"


@pytest.fixture(autouse=True)
def empty_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def command(line, input=None):
    return CliRunner().invoke(facom202, line, input, catch_exceptions=False)


def write(text):
    Path("d.crd").write_text(text, encoding="utf-8")


def test_show_draws_the_holes():
    write("A-0.")
    lines = command("deck show d.crd").stdout.splitlines()
    assert [line[1:5] for line in lines[2:15]] == [
        *("A-0.", "█  █", " █  ", "00█0", "█111", "2222", "333█"),
        *("4444", "5555", "6666", "7777", "888█", "9999"),
    ]
    assert {len(line) for line in lines[1:]} == {82}


def test_show_chooses_cards():
    shown = command("deck show ethylene.crd --cards 1,12-").stdout
    assert [line.split()[2] for line in shown.splitlines() if " of 13" in line] == ["1", "12", "13"]
    for wrong in ("14", "0", "5-3", "x"):
        assert command(f"deck show ethylene.crd --cards {wrong}").exit_code == 2


def test_show_says_what_it_cannot_draw():
    write("* 温\x1b[2J")
    result = command("deck show d.crd")
    assert "card 1, column 3: not drawn" in result.stderr
    assert "\x1b" not in result.output


def test_the_picture_has_a_real_cards_measurements():
    write("A" + " " * 78 + "9")
    picture = ElementTree.fromstring(command("deck show d.crd --svg -").stdout)
    centres = [
        (float(hole.get("x")) + 55 / 2, float(hole.get("y")) + 125 / 2)
        for hole in picture.iter(SVG + "rect")
    ]
    # In thousandths of an inch: columns are 87 apart and rows 250, on a card 7375 by 3250.
    assert centres == [(251, 250), (251, 1000), (7375 - 251, 3000)]


def test_a_cards_text_stays_text_in_the_picture():
    write("* <script>&\x01")
    picture = ElementTree.fromstring(command("deck show d.crd --svg -").stdout)
    assert picture.find(f".//{SVG}desc").text == "* <script>&\\x01"
    assert picture.find(f".//{SVG}script") is None


def test_the_picture_in_the_docs_is_current():
    assert command("deck show ethylene.crd --cards 4 --svg -").stdout == PICTURE.read_text()


def test_check_reports_each_fault_once():
    write("FLASH OF TWO\n0,60 0,40\n1O 5 2.O\n" + "1.0E-6".rjust(76) + "\n1.0 E-6 - 5\n~x\n")
    result = command("deck check d.crd")
    places = [line.split(": ")[0] for line in result.stderr.splitlines() if ": error: " in line]
    assert places == [
        f"d.crd:{place}"
        for place in ("1:1", "2:1", "2:6", "3:1", "3:6", "4:71", "5:1", "5:9", "6:1")
    ]
    assert (result.exit_code, result.stdout[-21:]) == (4, "9 errors, 0 warnings\n")


@pytest.mark.parametrize("line", ["1.5,,2.5", "1.5 ,05", "1,234.5"])
def test_check_sees_the_commas_that_a_run_would(line):
    write(line)
    assert command("deck check d.crd").stdout.endswith("1 error, 0 warnings\n")


def test_check_warns_without_failing():
    lines = ETHYLENE.splitlines(keepends=True)
    for text, warning in [
        ("".join(lines[:5] + lines[6:]), "is a card missing?"),
        ("".join(lines[:6] + lines[5:]), "is the card a copy?"),
        ("".join(lines[5:] + lines[:5]), "was the deck dropped?"),
        ("3,4", "only as integers"),
    ]:
        write(text)
        result = command("deck check d.crd")
        assert (result.exit_code, result.stdout[-20:]) == (0, "0 errors, 1 warning\n")
        assert warning in result.stderr


def test_check_goes_on_after_a_missing_file():
    result = command("deck check nowhere.crd ethylene.crd")
    assert result.exit_code == 2
    assert result.stdout == "ethylene.crd: text, 13 cards, 38 numbers: no faults\n"


@pytest.mark.parametrize("name", [name for name in bundled_files() if name.endswith(".crd")])
def test_bundled_decks_have_no_faults(name):
    assert command(f"deck check {name}").output.endswith("no faults\n")


@pytest.mark.parametrize("how", ["d.h80", "d.bin --code 029", "d.crd --to simh"])
def test_a_binary_deck_prints_the_same(how):
    assert command(f"deck convert ethylene.crd {how}").exit_code == 0
    name = how.split()[0]
    assert b"ETHY" not in Path(name).read_bytes()
    printout = command(f"run flash.alg --deck {name}").stdout
    assert "Tb=-2.7163E+01" in printout
    assert printout == command("run flash.alg --deck ethylene.crd").stdout


@pytest.mark.parametrize("line", ["convert ethylene.crd", "show ethylene.crd --svg"])
def test_nothing_is_overwritten_without_force(line):
    write("precious")
    os.chmod("d.crd", 0o640)
    result = command(f"deck {line} d.crd")
    assert (result.exit_code, Path("d.crd").read_text()) == (2, "precious")
    assert "--force" in result.stderr
    assert command(f"deck {line} d.crd --force").exit_code == 0
    assert "ETHY0130" in Path("d.crd").read_text()
    assert (os.listdir(), stat.S_IMODE(os.stat("d.crd").st_mode)) == (["d.crd"], 0o640)


def test_a_failure_leaves_the_old_file_and_no_other(monkeypatch):
    def full_disk(descriptor):
        raise OSError(28, "No space left on device")

    write("1.0e-6")
    assert command("deck convert d.crd d.crd --to simh --force").exit_code == 4
    monkeypatch.setattr(os, "fsync", full_disk)
    assert "d.crd: No space" in command("deck convert ethylene.crd d.crd --force").stderr
    assert (os.listdir(), Path("d.crd").read_text()) == (["d.crd"], "1.0e-6")


def test_saving_where_there_are_no_links(monkeypatch):
    def no_links(source, target):
        raise PermissionError(1, "Operation not permitted")

    monkeypatch.setattr(os, "link", no_links)
    assert command("deck convert ethylene.crd d.crd").exit_code == 0
    assert command("deck convert ethylene-deep.crd d.crd").exit_code == 2
    assert Path("d.crd").read_text() == ETHYLENE


def test_an_empty_file_is_not_called_faultless():
    write("")
    assert "the deck has no cards" in command("deck check d.crd").stderr


def test_fit_writes_the_format_that_the_name_asks_for():
    text = command("deck fit ethylene.toml").stdout
    command("deck fit ethylene.toml -o d.h80")
    assert Path("d.h80").read_bytes().startswith(b"H80")
    assert command("deck convert d.h80 -").stdout == text


def test_a_deck_on_standard_input():
    assert command("deck check -", "1 2\n").stdout.startswith("standard input: text, 1 card, 2")
    assert command("deck convert - -", "1 2".ljust(80).encode("cp037")).stdout == "1 2\n"
    assert "standard input, card 1 of 1" in command("deck show -", "1 2\n").stdout


@pytest.mark.parametrize("line", ["check {}", "show {}", "convert {} -"])
def test_a_case_file_given_as_a_deck(line):
    result = command("deck " + line.format("ethylene.toml"))
    assert (result.exit_code, "facom202 deck fit" in result.stderr) == (4, True)


def test_a_picture_does_not_replace_its_deck():
    write("1 2")
    assert command("deck show d.crd --svg d.crd --force").exit_code == 2
    assert Path("d.crd").read_text() == "1 2"
