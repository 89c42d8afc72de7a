"""The Modified Report's inreal takes blanks after the ten, and ISSP's READREAL does not."""

import io

import pytest
from running import run

from facom202 import MemoryFile

DATA = "1.5⏨ 3 2⏨- 1 -⏨ + 2 4#  12, 5E -1 6 7\n"
PROGRAM = "begin real x; integer i; for i := 1 step 1 until 7 do begin {}x); outreal(1, x) end end"


class Trickle(io.RawIOBase):
    def __init__(self):
        self.rest = io.BytesIO(DATA.encode())

    def read(self, size):
        return self.rest.read(1)


@pytest.mark.parametrize("device", ["tape", "decks", "pipe"])
def test_blanks_after_the_ten(device):
    def data():
        file = MemoryFile("data", DATA)
        return {"tape": {"tape": file}, "decks": {"decks": [file]}}.get(device, {"tape": Trickle()})

    result = run(PROGRAM.format("inreal(0, "), **data())
    assert (result.printout, result.messages) == ("1500 0.2 -100 4e+12 0.5 6 7\n", "")
    assert "with no blank" in run(PROGRAM.format("READREAL("), **data()).messages
