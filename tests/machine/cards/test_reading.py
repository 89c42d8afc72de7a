"""The card reader and the tape reader: what they read, and what they refuse to guess at."""

import codecs
import io
import subprocess
import sys
import tracemalloc

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algol60.diagnostics import Alarm
from algol60.limits import LITERAL_EXPONENT, LITERAL_LENGTH
from facom202.machine.cards import texts
from facom202.machine.reader import DECK_BYTES, CardReader, TapeReader, numbers
from facom202.support.files import MemoryFile, load

ETHYLENE = load("ethylene.crd", DECK_BYTES).content.decode()
LINES = ETHYLENE.splitlines()
NUMBERS = [float(word) for line in LINES[2:] for word in line[:72].split()]
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)} | {0x20: 0x3000}


class Pipe(io.RawIOBase):
    """Gives its pieces one at a time. To ask for more would be to wait for ever."""

    def __init__(self, pieces):
        self.pieces = iter(pieces)

    def read(self, size=-1):
        piece = next(self.pieces, None)
        assert piece is not None, "the reader waited for input that it did not need"
        return piece


def cards(*contents):
    return CardReader([MemoryFile(f"d{n}.crd", content) for n, content in enumerate(contents, 1)])


def tape(content):
    return TapeReader("t", io.BytesIO(content if isinstance(content, bytes) else content.encode()))


def reals(reader, count):
    return [reader.read_real(f"x[{index + 1}]", float) for index in range(count)]


def integers(reader, count):
    return [reader.read_integer(f"n[{index + 1}]", int) for index in range(count)]


def refusal(reader, read=reals):
    with pytest.raises(Alarm) as alarm:
        read(reader, 1000)
    return alarm.value.message


def card(data, identifier):
    return data.ljust(72) + identifier


def respelled(change):
    """The ethylene deck with its data changed and its identifiers in place."""
    return "\n".join(LINES[:2] + [card(change(x[:72].rstrip()), x[72:]) for x in LINES[2:]])


either_device = pytest.mark.parametrize("device", [cards, tape])

ENCODINGS = {
    "marked UTF-8": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "marked UTF-16BE": lambda text: codecs.BOM_UTF16_BE + text.encode("utf-16-be"),
    "bare UTF-16LE": lambda text: text.encode("utf-16-le"),
    "bare UTF-16BE": lambda text: text.encode("utf-16-be"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Shift_JIS": lambda text: ("* エチレンとエタン 表\n" + text).encode("shift_jis"),
    "Shift_JIS minus": lambda text: text.replace("-", "−").encode("shift_jis"),
    "Windows-1252": lambda text: ("* °C, éthylène\n" + text.replace("-", "–")).encode("cp1252"),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "Unicode line ends": lambda text: text.replace("\n", "\u2028").encode(),
    "rare blanks": lambda text: text.replace("\n", "\n\t\x1f\u2004\n").encode(),
    "CRLF and Ctrl-Z": lambda text: text.replace("\n", "\r\n").encode() + b"\x1a",
    "Ctrl-Z on the last line": lambda text: text.rstrip().encode() + b"\x1a",
    "no last newline": lambda text: text.rstrip().encode(),
    "blank lines": lambda text: ("\n" + text.replace("\n", "\n \t\n")).encode(),
    "trailing blanks": lambda text: text.replace("\n", " " * 30 + "\n").encode(),
    "full width": lambda text: text.translate(FULL_WIDTH).encode(),
}


@pytest.mark.parametrize("way", ENCODINGS)
@either_device
def test_files_as_people_save_them(device, way):
    text = ETHYLENE if device is cards else "".join(line[:72] + "\n" for line in LINES)
    reader = device(ENCODINGS[way](text))
    assert reals(reader, len(NUMBERS)) == NUMBERS
    assert reader.finish() == []


@pytest.mark.parametrize(
    "deck",
    [
        respelled(lambda data: ",".join(data.split())),
        respelled(lambda data: ", ".join(data.split()) + ","),
        respelled(lambda data: "\t".join(data.split())),
        respelled(lambda data: data.replace(" ", "\xa0")),
        *(respelled(lambda data, m=mark: data.replace("E", m)) for mark in "edD⏨#"),
        "\n".join("\t".join(line.split()) for line in LINES),
        ETHYLENE.replace(" ", "\t"),
    ],
)
def test_spellings_of_a_deck(deck):
    reader = cards(deck)
    assert reals(reader, len(NUMBERS)) == NUMBERS
    assert reader.finish() == []


@either_device
def test_forms_of_number(device):
    expected = [12, -0.5, 0.5, 5, 1e-6, 3, 1e-6, 200, 7, 123456789012]
    assert reals(device("12 -0.5 .5 5. 1.0E-6 +3, ⏨-6 2₁₀2 007 123456789012"), 10) == expected


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("0,60 0,40", 1, "decimal comma: write 0.60"),
        ("0,60, 0,40", 1, "decimal comma"),
        ("0,6", 1, "decimal comma"),
        ("7 1,0E-6", 3, "write 1.0E-6"),
        ("7 ,5", 3, "decimal comma"),
        ("1.234,5", 1, "write 1234.5"),
        ("1,234.5", 1, "thousands separator"),
        ("1,234,567", 1, "thousands separator"),
        ("1\u202f234.5", 1, "thousands"),
        ("1'234", 1, "thousands"),
        ("1.5,,2.5", 4, "nothing between two commas"),
        ("1.5, ,2.5", 4, "nothing between two commas"),
        ("1.0 E-6", 1, "blank before its exponent"),
        ("1.0 ⏨-6", 1, "blank before its exponent"),
        ("1.0 × 10-6", 1, "blank before its exponent"),
        ("1.0 E - 6", 1, "blank before its exponent"),
        ("1.0E -6", 1, "must follow its mark"),
        ("1.0E+ 6", 1, "must follow its mark"),
        ("1.0-6", 1, "write 1.0E-6"),
        ("1 - 5", 3, "a sign must touch"),
        ("0.6 O.4O", 5, "letter O for a zero; did you mean 0.40?"),
        ("l.5", 1, "digit 1"),
        ("1.52.5", 1, "run together"),
        ("10²", 1, "not a number"),
        ("60%", 1, "no unit"),
        ("1_000", 1, "thousands"),
        ("nan", 1, "not a number"),
        ("٣", 1, "not a number"),
        ('"1.5"', 1, "quotation marks"),
        ("FLASH DATA", 1, "`*` in column 1"),
        (" * INDENTED", 2, "`*` in column 1"),
        ("\x1a 5", 1, "Ctrl-Z"),
    ],
)
@either_device
def test_what_is_ambiguous_is_refused(device, line, column, cause):
    message = refusal(device(f"* comment\n{line}\n"))
    place = "d1.crd, card 2" if device is cards else "t, line 2"
    assert message.startswith(f"{place}, column {column}: reading x[")
    assert cause in message


@either_device
def test_commas_that_can_only_separate(device):
    assert integers(device("3,4\n100,200,300\n1,2,3\n5 ,6"), 10) == [
        *(3, 4, 100, 200, 300, 1, 2, 3, 5, 6)
    ]
    assert reals(device("0.6,0.4\n1, 5,\n2,0.5"), 6) == [0.6, 0.4, 1, 5, 2, 0.5]


@pytest.mark.parametrize("line", ["2.5", "2.0", "1E3", "1,000", "12,345", "0,05", "0,60 0,40"])
@either_device
def test_an_integer_is_never_guessed(device, line):
    assert "column 1: reading n[1]" in refusal(device(line), integers)


@pytest.mark.parametrize(
    ("line", "column", "cause"),
    [
        ("1.2345".rjust(75), 70, "`1.2345` crosses column 72"),
        ("1.0E-6".rjust(75), 70, "crosses column 72"),
        ("1.0E10".rjust(75), 70, "crosses column 72"),
        ("-5".rjust(73), 72, "crosses column 72"),
        ("12".rjust(72) + "00000010", 71, "crosses column 72"),
        (card("1", "0.40"), 73, "looks like data"),
        (card("1", "      42"), 79, "write it 00000042"),
        (card("1", "-3 4"), 73, "looks like data"),
        (card("1", "1E5"), 73, "looks like data"),
        (card("1.0", "E-6"), 73, "looks like data"),
        ("1 " * 50, 81, "--tape"),
        ("*" + "x" * 80, 81, "--tape"),
        ("1".ljust(73) + "ETHY0010", 81, "must start in column 73"),
        ("1".ljust(71) + "ETHY0010", 72, "must start in column 73"),
        ("1".ljust(60) + "ETHY0010", 61, "must start in column 73"),
        ("1".ljust(60) + "00000010\n" + card("2", "00000020"), 61, "must start in column 73"),
        ("1" + "\t" * 9 + "5", 73, "looks like data"),
        ("1\t00000010\n2\t00000020", 9, "must start in column 73"),
        ("1" + "\t" * 18 + "010", 81, "--tape"),
        ("2 COMPONENT FLASH", 1, "`*` in column 1"),
        ("1;2", 1, "not semicolons"),
    ],
)
def test_column_rules(line, column, cause):
    message = refusal(cards(line))
    assert message.startswith(f"d1.crd, card 1, column {column}: reading x[")
    assert cause in message


@pytest.mark.parametrize("identifier", ["ETHY0010", "00000010", "010", "FLASH 10", "A", "1ST CARD"])
def test_identifiers_are_not_data(identifier):
    reader = cards(card("1.5", identifier) + "\n2.5")
    assert reals(reader, 2) == [1.5, 2.5]


def test_a_number_may_end_in_column_72():
    assert reals(cards("1.5".rjust(72) + "ETHY0010\n" + "2.5".rjust(72)), 2) == [1.5, 2.5]


def test_tabs_that_run_past_the_card_are_only_separators():
    assert reals(cards("\t".join("123456789" * 2)), 18) == [*range(1, 10)] * 2


def test_the_alarm_shows_the_card_and_names_the_variable():
    with pytest.raises(Alarm) as alarm:
        reals(cards("1", "* c\n2 3x"), 3)
    assert alarm.value.message.startswith("d2.crd, card 2, column 3: reading x[3]:")
    assert str(alarm.value.notes[0]).splitlines()[1:] == ["    2 3x", "      ^~"]


@either_device
def test_a_conversions_alarm_gains_the_place(device):
    def too_large(text):
        raise Alarm(f"{text} is too large")

    with pytest.raises(Alarm, match=r"1, column 3: reading y: 1\.5e7 is too large"):
        device("  1.5D7").read_real("y", too_large)


def test_running_out():
    assert "card 2, column 2: reading x[3]: the hopper is empty" in refusal(cards("1\n2"))
    assert "there are no cards in d1.crd" in refusal(cards(b""))
    assert "line 2, column 2: reading x[3]: the data has run out" in refusal(tape("1\n2\n\n"))
    assert "there is no data" in refusal(tape(""))


def test_decks_stack_and_cards_enter_only_when_needed():
    seen = []
    decks = [MemoryFile("a", "* c\n1\n"), MemoryFile("b", "2\n3\n")]
    reader = CardReader(decks, lambda number, text: seen.append((number, text)))
    assert reals(reader, 2) == [1, 2]
    assert (seen, reader.cards_read) == ([(1, "* c"), (2, "1"), (3, "2")], 3)


@either_device
def test_unread_data_is_mentioned_only_after_a_finished_run(device):
    reader = device("1 2\n* c\n3\n")
    reals(reader, 1)
    assert reader.finish(False) == []
    (warning,) = reader.finish(True)
    assert "1, column 3: the program ended with data left unread" in warning.message


def test_a_dropped_deck_draws_one_warning():
    (warning,) = cards("\n".join(reversed(LINES))).finish(False)
    assert warning.severity == "warning"
    assert "ETHY0120 comes after ETHY0130" in warning.message
    assert cards(ETHYLENE, ETHYLENE).finish(False) == []
    assert cards("\n".join([card("1", "FLASH001")] * 3)).finish(False) == []


def test_separator_cards():
    reader = cards("~raw0400\n~eof\n", "2\n~\n")
    assert (reals(reader, 2), reader.finish()) == ([1, 2], [])
    reader = cards("1\n~\n2")
    assert reals(reader, 2) == [1, 2]
    assert "past this separator" in reader.finish()[0].message


@either_device
def test_characters_between_numbers(device):
    reader = device("12 aｂ\r\n3\n\nc")
    assert integers(reader, 1) == [12]
    assert [reader.read_character("c") for _ in range(3)] == ["a", "ｂ", "\n"]
    assert integers(reader, 1) == [3]
    assert [reader.read_character("c") for _ in range(3)] == ["\n", "c", "\n"]
    with pytest.raises(Alarm, match="reading c"):
        reader.read_character("c")


@pytest.mark.parametrize("text", ["1 2 3 4\0 5", "a\0b", "ab\0c\n", "\0abc"])
def test_a_nul_does_not_make_a_tape_utf_16(text):
    reader = tape(text)
    assert "".join(reader.read_character("c") for _ in text) == text


def test_a_tape_has_no_columns():
    assert reals(tape("1.5;" * 40_000 + "2"), 40_001) == [1.5] * 40_000 + [2]
    assert integers(tape("0 " * 160), 160) == [0] * 160
    assert "line 2, column 160001:" in refusal_after(tape("\n" + "1.5 " * 40_000 + "x"), 40_000)


def refusal_after(reader, count):
    reals(reader, count)
    return refusal(reader)


def test_cards_given_as_a_tape_are_recognised():
    assert "--deck" in refusal(tape(ETHYLENE))
    assert "--deck" in refusal(tape(card("1", "00000010")))
    assert "--deck" in refusal(tape(b"\x00\x10" + bytes(158)))


@pytest.mark.parametrize("end", [b"\n", b"\r", b" ", b";"])
def test_a_tape_waits_for_nothing_it_does_not_need(end):
    events = []
    reader = TapeReader("t", Pipe([b"1", b"2" + end, b"3" + end]), lambda: events.append("wait"))
    assert (integers(reader, 1), events) == ([12], ["wait", "wait"])
    assert integers(reader, 1) == [3]
    assert reader.finish() == []


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16"])
def test_a_tape_that_arrives_a_byte_at_a_time(encoding):
    content = "* é\r\n−1.5 ２\r\n0,60\n".encode(encoding)
    reader = TapeReader("t", Pipe(bytes([byte]) for byte in content))
    assert reals(reader, 2) == [-1.5, 2]
    assert "line 3, column 1" in refusal(reader)


def test_a_long_stream_fills_no_memory():
    pieces = [b"*", *[b"x" * 50_000] * 100, b"\n", *[b" " * 50_000] * 100, b"7\n"]
    tracemalloc.start()
    assert integers(TapeReader("t", Pipe(pieces)), 1) == [7]
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    assert peak < 2_000_000
    assert "at most" in refusal(TapeReader("t", Pipe(iter(lambda: b"1" * 500, None))))


def test_limits_of_a_number():
    longest = "0" * (LITERAL_LENGTH - 1) + "1"
    assert integers(tape(longest), 1) == [1]
    assert "at most 1,000 characters" in refusal(tape("0" + longest))
    assert cards(f"1E-{LITERAL_EXPONENT}").read_real("x", str) == f"1e-{LITERAL_EXPONENT}"
    assert "exponent is past the limit" in refusal(cards(f"1E-{LITERAL_EXPONENT + 1}"))


@pytest.mark.parametrize(("limit", "size"), [("DECK_BYTES", 20), ("DECK_CARDS", 10)])
def test_limits_of_a_deck(monkeypatch, limit, size):
    monkeypatch.setattr(texts, limit, size)
    assert reals(cards("1\n" * 10), 10) == [1] * 10
    with pytest.raises(Alarm, match=f"past the limit of {size}"):
        cards("1\n" * 10 + "1")


def test_a_spreadsheet_is_not_a_deck():
    with pytest.raises(Alarm, match=r"d1\.crd: this is not a deck: it is a spreadsheet"):
        cards(b"PK\x03\x04\x14\x00")


@given(
    st.lists(st.floats(allow_nan=False, allow_infinity=False), min_size=1, max_size=2),
    st.sampled_from([" ", ", ", "\t", "\n", "   "]),
)
def test_numbers_come_back_as_written(values, separator):
    text = separator.join(f"{value:.15e}" for value in values)
    expected = [float(f"{value:.15e}") for value in values]
    assert reals(cards(text), len(values)) == reals(tape(text), len(values)) == expected


@given(
    st.text("0123456789.,+-Ee⏨#*~; \t\n\r\x1aO−\xa0", max_size=120).map(str.encode) | st.binary()
)
def test_any_input_gives_numbers_or_an_alarm(content):
    for device in (cards, tape):
        with pytest.raises(Alarm) as alarm:
            reals(device(content), 1000)
        assert all(str(note) for note in alarm.value.notes)


@given(st.lists(st.sampled_from(["1", "234", "0", ".", ",", " ", "-", "E", "\n", ".5", "\xa0"])))
def test_the_quick_patterns_agree_with_the_full_rules(parts):
    text = "".join(parts) + "\n"
    for integer, easy in ((True, numbers.EASY_INTEGER), (False, numbers.EASY_REAL)):
        if match := easy.match(text):
            assert numbers.scan(text, match.start(1), integer) == (match[1].lower(), match.end(1))


def test_a_text_deck_loads_no_other_format():
    script = (
        "import sys; from facom202.support.files import load\n"
        "from facom202.machine.reader import CardReader\n"
        "CardReader([load('ethylene.crd', 9999)]).read_integer('i', int)\n"
        "slow = {'numpy', 'facom202.machine.cards.formats', 'facom202.machine.cards.codes'}\n"
        "print(slow & set(sys.modules))"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True) == "set()\n"


@pytest.mark.parametrize(
    ("line", "cause"),
    [
        ("0,60,0,40", "write 0.60 0.40"),
        ("0,2,0,3,0,5", "write 0.2 0.3 0.5"),
        ("5,1,000", "thousands separator"),
        ("1,05,2,5", "decimal comma"),
        ("1,0E-6,2,5", "decimal comma"),
    ],
)
@either_device
def test_commas_of_two_kinds_in_one_run(device, line, cause):
    assert cause in refusal(device(line))


@either_device
def test_long_runs_of_commas_that_are_in_no_doubt(device):
    assert reals(device("2,2,2,30,10,1\n0,1,0,1\n01,02,03"), 13) == [
        *(2, 2, 2, 30, 10, 1, 0, 1, 0, 1, 1, 2, 3)
    ]
    assert integers(device("0,60,0,40\n1964,05,01"), 7) == [0, 60, 0, 40, 1964, 5, 1]


@pytest.mark.parametrize("line", ["1,2", "100,200", "300,101.325", "-28,0", "100,1E-6", "1.125,3"])
def test_a_deck_can_show_that_its_commas_separate(line):
    expected = [*map(float, line.split(",")), 0.6, 0.4]
    assert reals(cards(f"{line}\n0.6,0.4"), 4) == expected
    assert "seems to have" in refusal(cards(f"{line}\n* 0.6,0.4\n0.6 0.4"))


@pytest.mark.parametrize("line", ["0,60", "1,000", "1,05", ",5", "1,5 2,5"])
def test_some_commas_are_doubted_in_any_deck(line):
    assert "seems to have" in refusal(cards(f"{line}\n0.6,0.4"))


@pytest.mark.parametrize("style", ["{:08}", "     {:03}", "    {:04}", "1964{:04}"])
def test_a_number_that_slid_out_of_the_identifier_is_not_data(style):
    first, second = card("1", style.format(10)), card("2.00000000", style.format(20))
    assert reals(cards(f"{first}\n{second}"), 2) == [1, 2]
    edited = second.replace("2.00000000", "2")
    assert "looks like the card's identifier" in refusal(cards(f"{first}\n{edited}"))


@pytest.mark.parametrize(
    ("new", "advice"), [("0.6 0.4", "2 to the right"), ("0.600 0.4000", "3 to the left")]
)
def test_an_edit_that_moves_the_identifier_is_explained(new, advice):
    assert f"move it {advice}" in refusal(cards(ETHYLENE.replace("0.60 0.40", new)))


@pytest.mark.parametrize("identifier", ["ETHY0010", "00000010"])
def test_full_width_data_lined_up_in_an_editor(identifier):
    line = "−１．５　２".encode("shift_jis").ljust(72) + identifier.encode()
    reader = cards(line + b"\n3")
    assert (reals(reader, 3), reader.finish()) == ([-1.5, 2, 3], [])


def test_cards_without_line_ends():
    assert reals(cards("".join(LINES)), len(NUMBERS)) == NUMBERS
    assert "fold -w 80" in refusal(cards("* TITLE\n" + "".join(LINES[2:])))


@pytest.mark.parametrize(
    "deck",
    [
        b"* TITLE".ljust(80) + b"1.5".ljust(72) + b"DECK0020" + b"2.5\n",
        (b"1.5".ljust(80) + b"2.5".ljust(80)).ljust(512, b"\0"),
        b"1.5\n2.5\n".ljust(512, b"\0"),
        b"\0" * 30 + b"1.5\r\n2.5\r\n" + b"\0" * 30,
    ],
)
def test_text_that_an_editor_has_trimmed_or_a_tape_has_padded(deck):
    reader = cards(deck)
    assert (reals(reader, 2), reader.finish()) == ([1.5, 2.5], [])


@pytest.mark.parametrize(
    ("line", "values"),
    [
        ("1.00E+00-2.00E+00", [1, -2]),
        ("-1.5D-1-2.5D+1+3", [-0.15, -25, 3]),
        ("100.000-28.000-.5 7", [100, -28, -0.5, 7]),
        ("2-1.5", [2, -1.5]),
    ],
)
@either_device
def test_fields_that_touch(device, line, values):
    assert reals(device(line), len(values)) == values


@either_device
def test_unread_data_points_at_spaced_thousands(device):
    reader = device("2 30 10\n1 500.0 1.0E-6\n")
    reals(reader, 5)
    (warning,) = reader.finish()
    assert "`1 500.0` is read as more than one number" in warning.notes[-1].message
