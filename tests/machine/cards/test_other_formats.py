"""The formats and codes that SIMH and other card tools write, built here from their definitions."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from facom202.machine.cards import DeckError, read_deck
from facom202.machine.cards.codes import BITS, CODES, IBM_026
from facom202.machine.cards.content import format_of
from facom202.machine.cards.conversion import convert
from facom202.support.files import MemoryFile

DECK = ["* TWO NUMBERS", "1.5 2.5"]


def holes(*rows):
    return sum(BITS[row] for row in rows)


SMALL = {"a": holes(12, 0, 1), "j": holes(12, 11, 1), "s": holes(11, 0, 2)}


def columns(text, code="026", width=80, **more):
    return [(CODES[code].holes | more)[letter] for letter in text.ljust(width)]


def simh(card):
    return b"".join((column * 16).to_bytes(2, "little") for column in card)


def cbn(card):
    halves = [half for column in card for half in divmod(column, 64)]
    first, *rest = [half if half.bit_count() % 2 else half | 0x40 for half in halves]
    return bytes([first | 0x80, *rest])


def h80(appearance, card):
    return b"H80" + appearance + bytes.fromhex("".join(f"{column:03x}" for column in card))


def texts(content):
    return [card.text for card in read_deck(MemoryFile("d", content))]


def error_of(content):
    with pytest.raises(DeckError) as error:
        texts(content)
    return str(error.value)


WRITERS = {
    "cbn": lambda line: cbn(columns(line)),
    "short cbn": lambda line: cbn(columns(line, width=1)),
    "ebcdic": lambda line: line.ljust(80).encode("cp037"),
    "ebcdic lines": lambda line: f"{line}\n".encode("cp037"),
    "ascii records": lambda line: line.ljust(80).encode(),
}


def test_the_published_example_of_column_binary():
    assert cbn(columns("A"))[:2] == b"\xe4\x40"


@pytest.mark.slow
@pytest.mark.parametrize("writer", WRITERS)
@given(st.lists(st.from_regex(r"\* [A-Z0-9]{1,9}|-?[0-9]{1,3}(\.5)?", fullmatch=True), max_size=3))
def test_any_deck_is_recognised(writer, deck):
    assert texts(b"".join(map(WRITERS[writer], deck))) == deck


def test_records_of_shift_jis():
    deck = ["* 温度と圧力", "1.5"]
    assert texts(b"".join(line.encode("cp932").ljust(80) for line in deck)) == deck


def test_the_end_of_a_file_in_column_binary():
    assert texts(cbn(columns("1")) + b"\x8f" + cbn(columns("2")) + b"\x8f") == ["1", "~", "2", "~"]


@pytest.mark.parametrize(
    "order", ["tb", "bt", "btb", "tc", "ct", "bc", "t" + "b" * 20, "b" * 20 + "t"]
)
def test_the_format_may_change_from_card_to_card(order):
    writers = {"t": lambda line: f"{line}\r\n".encode(), "b": lambda line: simh(columns(line))}
    deck = [str(number) for number in range(len(order))]
    write = [writers.get(kind, WRITERS["cbn"]) for kind in order]
    content = b"".join(writer(line) for writer, line in zip(write, deck, strict=True))
    assert (format_of(content), texts(content)) == ("mixed", deck)


def test_damaged_records_are_refused_at_their_place():
    whole = b"".join(map(WRITERS["cbn"], DECK))
    assert "card 2, column 3: the parity" in error_of(whole[:164] + b"\x03" + whole[165:])
    assert "card 2, column 80: the card is cut off" in error_of(whole[:-1])
    cut = b"".join(map(WRITERS["ebcdic"], DECK))[:100]
    assert "card 2, column 21: the file is cut off" in error_of(cut)


def test_bcd_is_refused_by_name():
    assert "BCD" in error_of(b"\xc1\x7b\x05".ljust(80, b"\x50"))


@pytest.mark.parametrize("text", ["２", "－２", "２　４"])
def test_a_short_text_is_not_column_binary(text):
    assert texts(text.encode("cp932")) == [text]


@pytest.mark.parametrize(
    ("line", "card"),
    [("~78", "~78"), ("~EOR  END OF DATA", "~eor"), ("~  THE END", "~"), ("~raw4400 AN A", "A")],
)
def test_a_remark_may_follow_a_special_card(line, card):
    assert texts(f"1\n{line}\n") == ["1", card]


def test_a_separator_keeps_the_holes_of_its_remark():
    content = simh([holes(7, 8, 9), *columns(" END", width=79)])
    assert texts(content) == ["~eor"]
    as_text = convert(MemoryFile("d", content), "text").content
    assert convert(MemoryFile("d", as_text), "simh").content == content


def test_small_letters():
    content = simh(columns("* Aajs", **SMALL))
    assert texts(content) == ["* Aajs"]
    assert convert(MemoryFile("d", "* Aajs"), "simh", code=CODES["026-simh"]).content == content


@pytest.mark.parametrize("line", ["* FEED (KMOL/H): X=A+B", "* NOTE: A+B", "* (A); B"])
def test_simhs_additions_to_the_026_do_not_make_it_an_029(line):
    card = columns(line, **{":": holes(8, 5), ";": holes(11, 8, 6)})
    (read,) = read_deck(MemoryFile("d", simh(card)))
    assert (read.text, read.code.keypunch) == (line, IBM_026)


@pytest.mark.parametrize("line", ["* RAOULT'S LAW", "* 60% (A) < B", "* A: 60%"])
def test_the_029_is_still_known_by_its_holes(line):
    assert texts(simh(columns(line, "029"))) == [line]


@pytest.mark.parametrize("appearance", [b"\x82\xe1\x80", b"\x82\x89\x80", b"\x82\xc9\x80"])
def test_the_keypunch_of_an_h80_file(appearance):
    assert texts(h80(appearance, columns("* 60% & #4", "029"))) == ["* 60% & #4"]


def test_a_case_file_is_not_a_deck():
    assert "this is a case file, not a deck" in error_of("# mine\nformat = 1\n")
