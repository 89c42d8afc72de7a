"""Whether a variable's degrees are a temperature, or a difference of two. 10 °C is 50 °F, or 18.

A variable is a difference if an equation makes it one: `rise = T2 - T1`. That form alone does not
say whether `rise` or `T1` is the difference, so a name or a description that speaks of one
settles it. Whatever remains in doubt is said when it is converted.
"""

import re
from collections.abc import Iterator

from facom202.equations.core.algebra import defined_by, residual, terms_of
from facom202.equations.core.expressions import Expression, Function, Negation, Number, Variable
from facom202.equations.core.model import Equation, Model
from facom202.support import units

_NAME = re.compile(r"(?i:d_?t|del|Δ|lmtd)|.*(?i:diff|rise|drop|approach|superheat|subcool)")
_WORDS = re.compile(
    r"(?i)Δ|\b(differen|rise|drop|approach|superheat\b|subcooling|delta|lmtd|change|increase|range)"
)


def sounds_like_difference(variable: Variable) -> bool:
    return bool(
        _NAME.match(variable.name.rpartition(".")[2]) or _WORDS.search(variable.description)
    )


def differences(model: Model) -> set[Variable]:
    """The variables that the model's equations make differences of two others."""
    return {each for equation in model.equations for each in _differences(equation)}


def _signed_terms(equation: Equation) -> list[tuple[Expression, int]]:
    """An equation's terms as if all were on its left, each with 1 if it is added, or else -1."""
    terms = []
    for term in terms_of(residual(equation)):
        size, sign = (term.operand, -1) if type(term) is Negation else (term, 1)
        terms.append((size, -sign if type(size) is Number and size.value < 0 else sign))
    return terms


def _differences(equation: Equation) -> Iterator[Variable]:
    defined = defined_by(equation)
    if defined and type(equation.right) is Function and equation.right.name == "lmtd":
        yield defined
    terms = _signed_terms(equation)
    if len(terms) != 3 or not all(type(each) in (Variable, Number) for each, _ in terms):
        return
    signs = [sign for _, sign in terms]
    # In T2 = T1 + dT, the difference is one of the two terms that have the same sign.
    pair = [each for each, sign in terms if signs.count(sign) == 2]
    named = [each for each in pair if type(each) is Variable and sounds_like_difference(each)]
    if named:
        yield from named
    elif defined and defined in pair and all(type(each) is Variable for each, _ in terms):
        yield defined


def has_own_zero(source: str, target: str) -> bool:
    """Whether a temperature and a difference convert differently between these units."""
    if units.is_a_difference(source) or units.is_a_difference(target):
        return False
    return (
        units.unit(source).measures("K") and units.unit(source).offset != units.unit(target).offset
    )


def doubt(variable: Variable, is_difference: bool, source: str, target: str) -> str | None:
    """What to say of a conversion of degrees, if the equations and the name do not agree."""
    if is_difference == sounds_like_difference(variable) or not has_own_zero(source, target):
        return None
    name = variable.array or variable.name
    if is_difference:
        return (
            f"{name} is converted as a difference of temperatures, since an equation subtracts two "
            "for it; if what is subtracted is the difference, call that by a name such as dT"
        )
    return (
        f"{name} is converted as a temperature, though it may be a difference of two; "
        "a difference is written in delta_degC or delta_degF"
    )
