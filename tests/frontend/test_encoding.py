"""Programs as they are saved."""

import codecs

import pytest
from hypothesis import given
from hypothesis import strategies as st

from algol60 import limits
from algol60.diagnostics import Rejected
from algol60.encoding import StreamDecoder, decode, readings, text_of

TEXT = "begin\n  x := a × b ÷ 2;\n  p('温度 ≠ 0')\nend\n"


def refusal(data, encoding=None):
    with pytest.raises(Rejected) as caught:
        decode("p.alg", data, encoding)
    return str(caught.value).split("\n")[0]


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "shift_jis", "iso2022_jp"],
)
def test_encodings_are_detected(encoding, line_end):
    source, warnings = decode("p.alg", TEXT.replace("\n", line_end).encode(encoding), None)
    assert (source.name, source.text, warnings) == ("p.alg", TEXT, [])


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("x := a×b", "cp1252"),
        ("x := a÷b", "cp1252"),
        ("b := ¬c", "cp1252"),
        ("p(‘T=’); q(“a”)", "cp1252"),
        ("comment température, Größe;", "cp1252"),
        ("x\xa0\xa0\xa0:= a – b", "cp1252"),
        ("comment フラッシュ蒸溜;", "cp932"),
        ("comment ﾌﾗｯｼｭ;", "cp932"),
        ("p('円')", "cp932"),
        ("p('表示')", "cp932"),  # the second byte of 表 is a backslash
        ("x := a×b", "cp932"),
    ],
)
def test_shift_jis_is_told_from_windows_1252(text, encoding):
    source, warnings = decode("p.alg", text.encode(encoding), None)
    assert (source.text, warnings) == (text, [])


def test_a_doubtful_guess_is_warned_of_and_can_be_settled():
    data = "begin\ncomment процедура ;".encode("cp1251")
    _, (warning,) = decode("p.alg", data, None)
    assert str(warning).startswith(
        "p.alg:2:9: warning: read as Windows-1252, but this looks wrong; "
        "if it is, name its encoding with --encoding"
    )
    source, warnings = decode("p.alg", data, "cp1251")
    assert (source.text, warnings) == ("begin\ncomment процедура ;", [])


def test_an_ambiguous_file_is_refused():
    assert refusal(b"p('\xe0\xe9')") == (
        "p.alg:1:4: error: this could be Shift_JIS or Windows-1252; "
        "choose with --encoding cp932 or --encoding cp1252"
    )


def test_twice_encoded_text_is_warned_of():
    _, (warning,) = decode("p.alg", "a×b".encode().decode("cp1252").encode(), None)
    assert warning.message == "this looks like UTF-8 that has been read as Windows-1252"


def test_damaged_utf8_is_not_taken_for_another_encoding():
    assert refusal(TEXT.encode() + b"ab\xff") == (
        "p.alg:5:3: error: the byte 0xff is not valid UTF-8 here; "
        "if the file is not damaged, name its encoding with --encoding"
    )


def test_a_mark_is_dropped_under_a_named_encoding():
    assert decode("p.alg", codecs.BOM_UTF8 + b"begin", "utf-8")[0].text == "begin"


def test_one_byte_of_control_z_may_follow_utf16():
    assert decode("p.alg", TEXT.encode("utf-16") + b"\x1a", None)[0].text == TEXT


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (b"\x7fELF\x02\x01\x01\0\0\0\0\0\xff\x03", "is not a text file"),
        (b"%PDF-1.4\n", "is a PDF document; save the program as plain text"),
        (b"{\\rtf1 begin end}", "is a rich-text document"),
        (b"p('\x81')", "is not UTF-8, UTF-16, Shift_JIS or Windows-1252 text"),
    ],
)
def test_other_files_are_refused(data, cause):
    assert cause in refusal(data)


@pytest.mark.parametrize("name", ["klingon", "base64", "rot13", "", "a\0"])
def test_unknown_encodings(name):
    with pytest.raises(LookupError, match="unknown encoding"):
        decode("p.alg", b"", name)


def test_size_of_a_source():
    assert len(decode("p.alg", b" " * limits.SOURCE_BYTES, None)[0].text) == limits.SOURCE_BYTES
    assert refusal(b" " * (limits.SOURCE_BYTES + 1)) == (
        "error: p.alg is larger than the limit of 1,000,000 bytes for a program"
    )


@given(st.binary(max_size=30), st.sampled_from([None, "utf-16", "cp932", "idna", "utf-7"]))
def test_any_bytes_give_text_or_a_refusal(data, encoding):
    try:
        source, _ = decode("p.alg", data, encoding)
    except Rejected as rejected:
        assert "error: " in str(rejected)
    else:
        assert "\r" not in source.text


def streamed(data, size):
    decoder = StreamDecoder()
    pieces = [data[start : start + size] for start in range(0, len(data), size)]
    return "".join(map(decoder.decode, [*pieces, b""]))


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("x := 1.5º-3; 'if' a ± b 'then' c := a×b÷d\n", "latin-1"),
        ("format(_[±d.dddº±nd_])\n", "latin-1"),
        ("x := y×º-3\n", "latin-1"),  # valid UTF-8, by chance
        ("b := x±º3×º2÷¬c\n", "latin-1"),
        ("1.5  水\n20.0  ℃\n", "cp932"),
        ("* ﾃｽﾄ\n", "cp932"),  # mostly valid UTF-8
        ("* 上の表\n1.5 2.5 3.5\n", "utf-16-le"),
        ("12 x\0y\0z\0, and so on\n", "ascii"),
    ],
)
def test_every_way_in_gives_the_same_text(text, encoding):
    data = text.encode(encoding)
    source, warnings = decode("p.alg", data)
    assert (source.text, warnings, text_of(data)) == (text, [], text)
    assert readings(data)[:1] == ([] if "\0" in text else [text])


@pytest.mark.parametrize("text", ["2\nx\0y\0", "2 x\0y\0", "1\na\0b\0c\0d\0\n"])
def test_zero_bytes_among_ascii_are_not_utf16(text):
    assert streamed(text.encode(), 100) == text_of(text.encode()) == text


def test_a_stream_may_be_cut_inside_a_character():
    assert streamed("* 温度と圧力\n".encode("cp932"), 7) == "* 温度と圧力\n"


def test_data_joined_from_two_encodings():
    assert text_of("−1 −2\n".encode() + "* °C\n".encode("cp1252")) == "−1 −2\n* °C\n"
