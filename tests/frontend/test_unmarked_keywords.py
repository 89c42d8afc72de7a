"""A keyword that has lost its underline or its quotes is told so."""

import re

import pytest
from running import run

PROGRAM = """BEGIN INTEGER i; BOOLEAN b; ARRAY a[1:2];
  PROCEDURE p(x, y); VALUE x; REAL x; ARRAY y; y[1] := x;
  FOR i := 1 STEP 1 UNTIL 2 DO IF b AND b THEN p(i, a) ELSE b := TRUE;
  GOTO l; l: END"""
KEYWORDS = list(re.finditer("[A-Z]+", PROGRAM))
STYLES = {
    "underlined": lambda word: "".join(f"{letter}\u0332" for letter in word),
    "put in quotes": lambda word: f"'{word}'",
}


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("plain", KEYWORDS, ids=lambda keyword: keyword[0])
def test_each_keyword_in_turn(style, plain):
    def spelled(keyword):
        word = keyword[0].lower()
        return word if keyword.start() == plain.start() else STYLES[style](word)

    result = run(re.sub("[A-Z]+", spelled, PROGRAM))
    assert f"the keyword '{plain[0].lower()}' must be {style}" in result.messages
