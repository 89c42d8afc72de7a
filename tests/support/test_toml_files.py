import pytest

from algol60.diagnostics import Rejected
from facom202 import MemoryFile
from facom202.support import toml_files


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp932"])
def test_encodings(encoding):
    file = MemoryFile("a.toml", 'name = "エタン"\r\n'.encode(encoding))
    assert toml_files.read(file) == {"name": "エタン"}


@pytest.mark.parametrize(
    ("line", "advice"),
    [
        ("flow = 1.0D+02", "write the exponent with E"),
        ("flow = 1,5", "decimal point"),
        ("flow = 1 000", "no thousands separator"),
        ("flow = .5", "a digit on each side"),
        ("to = 4 atm", 'as in "8 atm"'),
        ("title = “a”", "plain ASCII"),
        ('file = "c:\\data"', "single quotes"),
    ],
)
def test_advice(line, advice):
    with pytest.raises(Rejected, match=f"a.toml:2:.*{advice}"):
        toml_files.read(MemoryFile("a.toml", f"# first\n{line}\n"))
