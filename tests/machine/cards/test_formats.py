"""The punch codes and the file formats, against published patterns and by round trips."""

import string

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algol60.diagnostics import Alarm
from facom202.machine.cards import DeckError, read_deck
from facom202.machine.cards.codes import IBM_026, IBM_029, rows_of
from facom202.machine.cards.content import format_of
from facom202.machine.cards.conversion import convert
from facom202.machine.cards.numbering import identifiers
from facom202.machine.reader import DECK_BYTES, CardReader
from facom202.support.files import MemoryFile, load

ETHYLENE = load("ethylene.crd", DECK_BYTES).content

COMMON = "- 11 / 0-1 . 12-8-3 $ 11-8-3 * 11-8-4 , 0-8-3 A 12-1 I 12-9 J 11-1 R 11-9 S 0-2 Z 0-9"
SPECIAL = {
    IBM_026: "+ 12 = 8-3 ' 8-4 ) 12-8-4 ( 0-8-4",
    IBM_029: "& 12 : 8-2 # 8-3 @ 8-4 ' 8-5 = 8-6 \" 8-7 ¢ 12-8-2 < 12-8-4 ( 12-8-5 + 12-8-6 "
    "| 12-8-7 ! 11-8-2 ) 11-8-5 ; 11-8-6 ¬ 11-8-7 % 0-8-4 _ 0-8-5 > 0-8-6 ? 0-8-7",
}


def converted(content, format, **options):
    return convert(MemoryFile("d", content), format, **options).content


def error_of(action, *arguments, **options):
    with pytest.raises(DeckError) as error:
        action(*arguments, **options)
    return str(error.value)


@pytest.mark.parametrize("code", SPECIAL, ids=lambda code: code.name)
def test_the_codes(code):
    words = f"{COMMON} {SPECIAL[code]} 0 0 1 1 9 9".split()
    for character, rows in zip(words[::2], words[1::2], strict=True):
        assert set(rows_of(code.holes[character])) == set(map(int, rows.split("-")))
    assert set(code.holes) == {" ", *string.ascii_uppercase, *string.digits, *words[::2]}
    assert len(code.characters) == len(code.holes)


def test_worked_bytes():
    assert converted("A", "simh") == b"\x00\x90" + bytes(158)
    assert converted("AB", "h80") == b"H80\x82\x91\x80\x90\x08\x80" + bytes(117)
    assert converted("AB", "h80", code=IBM_029)[:6] == b"H80\x82\xa1\x80"
    assert converted("~raw4400", "text") == b"A\n"


@pytest.mark.parametrize(
    ("line", "rows"), [("~eor", [7, 8, 9]), ("~eof", [6, 7, 9]), ("~eoi", [6, 7, 8, 9])]
)
def test_separator_cards(line, rows):
    (card,) = read_deck(MemoryFile("d", converted(line, "simh")))
    assert (card.text, rows_of(card.columns[0]), any(card.columns[1:])) == (line, rows, False)


def test_the_end_of_file_mark_survives_only_as_text():
    assert converted("1\n~\n", "text") == b"1\n~\n"
    assert "card 2, column 1" in error_of(converted, "1\n~\n", "simh")


@pytest.mark.parametrize("format", ["simh", "h80"])
@pytest.mark.parametrize("code", SPECIAL, ids=lambda code: code.name)
def test_a_deck_comes_back_without_being_told_its_code(format, code):
    binary = converted(ETHYLENE, format, code=code)
    assert format_of(binary) == format
    assert converted(binary, "text") == ETHYLENE


@pytest.mark.parametrize(
    ("line", "code"), [("+1.5E+2", IBM_026), ("+1.5E+2", IBM_029), ("1.5#2", IBM_029)]
)
def test_the_holes_outweigh_an_h80_header(line, code):
    holes = converted(line, "h80", code=code)[6:]
    for header in (b"H80\x82\x91\x80", b"H80\x82\xa1\x80"):
        assert CardReader([MemoryFile("d", header + holes)]).read_real("x", float) == 150


def test_recoding():
    in_029 = converted(converted(ETHYLENE, "simh"), "simh", code=IBM_029)
    assert in_029 == converted(ETHYLENE, "simh", code=IBM_029)


def test_holes_that_do_not_show_their_code_draw_a_warning():
    content, _, (warning,) = convert(MemoryFile("d", "* 60%"), "simh", code=IBM_029)
    assert "`%` will be read as `(`" in warning.message
    assert converted(content, "text", code=IBM_029) == b"* 60%\n"


patterns = st.integers(0, 0xFFF) | st.sampled_from(sorted(IBM_029.characters))


@given(st.lists(st.lists(patterns, max_size=80), min_size=1, max_size=3))
def test_any_holes_survive_every_format(deck):
    simh = b"".join(
        b"".join((holes * 16).to_bytes(2, "little") for holes in card).ljust(160, b"\0")
        for card in deck
    )
    assert converted(converted(simh, "h80"), "simh") == simh
    text, cards, _ = convert(MemoryFile("d", simh), "text")
    assert converted(text, "simh", code=cards[0].code) == simh


@pytest.mark.parametrize("line", ["1" * 80, "0" * 80, "-" * 80, "", "A" * 80])
def test_a_binary_card_is_not_taken_for_text(line):
    assert format_of(converted(line + "\n", "simh")) == "simh"


@pytest.mark.parametrize(
    "content", [b"0 0\n", b" 1 2", b"0\n" * 80, b"H80 IS A TITLE", ("1 " * 40).encode("utf-16-be")]
)
def test_text_is_not_taken_for_binary(content):
    assert format_of(content) == "text"


def test_h82():
    blank_margins = b"H82\x82\xa1\x80\x00\x09\x00" + bytes(120)
    assert converted(blank_margins, "text") == b"A\n"
    punched_margin = b"H82\x82\xa1\x80\x80\x09\x00" + bytes(120)
    assert converted(punched_margin, "h80") == punched_margin
    assert "card 1, column 0" in error_of(converted, punched_margin, "simh")


def test_appearance_is_kept_or_its_loss_is_told():
    pink = b"H80\x8a\xa1\x80" + bytes(120)
    assert converted(pink, "h80") == pink
    assert "appearance" in convert(MemoryFile("d", pink), "simh").warnings[0].message


@pytest.mark.parametrize(
    ("format", "length", "place"),
    [
        ("simh", 160 * 2 + 21, "card 3, column 11"),
        ("simh", 20, "card 1, column 11"),
        ("h80", 3 + 123 + 3 + 30, "card 2, column 21"),
        ("h80", 4, "card 1, column 1"),
    ],
)
def test_a_cut_off_file(format, length, place):
    with pytest.raises(Alarm, match=f"d, {place}: the file is cut off"):
        CardReader([MemoryFile("d", converted(ETHYLENE, format)[:length])])


def test_damage():
    simh = bytearray(converted(ETHYLENE, "simh"))
    simh[160 + 8] |= 1
    assert "card 2, column 5: bits are set" in error_of(converted, bytes(simh), "text")
    h80 = converted(ETHYLENE, "h80")
    assert "card 2, column 1" in error_of(converted, h80[:50] + h80[53:], "text")


@pytest.mark.parametrize("line", ["~raw440", "~raw4408", "~raw" + "0" * 324, "~end"])
def test_bad_tilde_cards(line):
    with pytest.raises(Alarm, match="d, card 2, column"):
        CardReader([MemoryFile("d", f"1\n{line}")])


def test_holes_that_are_no_character_stop_a_read():
    with pytest.raises(Alarm, match="card 1, column 1: reading x: the holes"):
        CardReader([MemoryFile("d", "~raw04007777")]).read_real("x", float)


def test_what_cannot_be_punched():
    message = error_of(converted, "1.0e-6\n* 5%\n* 温\n" + "1" * 81, "simh")
    assert "card 1, column 4: `e`" in message
    assert (
        "card 2, column 4: `%` cannot be punched in the IBM 026 FORTRAN code; --code 029" in message
    )
    assert "card 3, column 3" in message
    assert "card 4, column 81" in message
    assert converted("−１.0e-6 2⏨3", "simh", respelled=True) == converted("-1.0E-6 2E3", "simh")


@pytest.mark.parametrize("format", ["text", "simh"])
def test_renumbering(format):
    deck = converted(f"{'1':72}OLD00090\n~eor\n2\n", format)
    expected = f"{'1':72}NEW00010\n~eor\n{'2':72}NEW00020\n"
    assert converted(converted(deck, format, label="NEW"), "text") == expected.encode()


@pytest.mark.parametrize("line", ["1.2345".rjust(75), "1".ljust(73) + "2.5", "* " + "WORD " * 15])
def test_renumbering_overwrites_nothing_but_identifiers(line):
    assert "card 1, column 7" in error_of(converted, line, "text", label="NEW")


@pytest.mark.parametrize("column", [10, 70, 75])
def test_renumbering_takes_away_an_identifier_that_has_moved(column):
    deck = "0.6 0.4".ljust(column) + "ETHY0130"
    assert converted(deck, "text", label="NEW") == f"{'0.6 0.4':72}NEW00010\n".encode()


def test_renumbering_does_not_turn_a_moved_identifier_into_data():
    deck = f"{'1':72}00000010\n{'2':60}00000020"
    assert "card 2, column 61" in error_of(converted, deck, "text", label="NEW")


def test_a_long_deck_stays_in_sequence():
    assert identifiers("ETHY", 999)[-1] == "ETHY9990"
    assert identifiers("ETHY", 1000)[::999] == ["ETH00010", "ETH10000"]
