"""Reading models that a test writes out."""

import pytest

from algol60.diagnostics import Rejected
from facom202 import MemoryFile
from facom202.equations.core.expressions import variables_in
from facom202.equations.loading.load import read_model


def read(text, *data, name="m.eqs", **options):
    files = [each if isinstance(each, MemoryFile) else MemoryFile("d.dat", each) for each in data]
    return read_model(MemoryFile(name, text), files, **options)


def givens(text, *data, **options):
    model = read(text, *data, **options)
    return {variable.name: given.value for variable, given in model.givens.items()}


def mentions(text, **options):
    """The names in each equation."""
    return [
        " ".join(variable.name for variable in variables_in(equation.left, equation.right))
        for equation in read(text, **options).equations
    ]


def errors(text, *data, **options):
    with pytest.raises(Rejected) as rejected:
        read(text, *data, **options)
    return [each for each in rejected.value.diagnostics if each.severity == "error"]
