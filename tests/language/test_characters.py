"""Input that a comment cannot carry."""

import pytest

import facom202


@pytest.mark.parametrize(
    ("tape", "positions"),
    [(b"ab\0ba", "1 2 4 2 1"), (b"abab\0", "1 2 1 2 4"), (b"a;b\t\n", "1 3 2 0 0")],
)
def test_inchar_gives_one_past_the_string_for_a_nul(tape, positions):
    text = """begin integer i, c;
        for i := 1 step 1 until 5 do begin inchar(0, "ab;", c); outinteger(1, c) end end"""
    result = facom202.run(facom202.MemoryFile("p.alg", text), tape=facom202.MemoryFile("t", tape))
    assert result.printout == f"{positions}\n"
