"""The model's variables as the program's: `f(3,2)` is `f[3, 2]`, and `Reactor.T'` is
`Reactor T dot`. A name that ALGOL or the program itself has taken gets a number after it.
"""

import re
import unicodedata
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from algol60.lexer.tokens import KEYWORDS, OPERATOR_WORDS
from facom202.equations.algol import codes, support
from facom202.equations.algol.formatting import DeckWriter
from facom202.equations.core.expressions import Variable

_WORDS = {*KEYWORDS, *OPERATOR_WORDS, "go"}
_STANDARD = (
    "abs sign entier sqrt sin cos arctan ln exp maxreal epsilon printreal printinteger "
    "printstring crlf sense READREAL READINTEGER READARRAY INTERPOLATE INTERPOLATE2 MINIMISE "
    "LEASTSQUARES"
)
_GENERATED = (
    "TRIAL MISFIT SIZE SLOPE START LOW HIGH COEFFICIENT CONSTANT ANSWER ASKED PART HEIGHT CLOCK "
    "STARTS TORN WHOLE JACOBIAN FETCH RESIDUALS SPAN SAVED FINDTRIAL COMPONENTS FIRST SECOND "
    "ENTRIES RESTORE ANOTHERROOT UNCONSTRAINED LEVENBERG"
)
_NUMBERED = re.compile(r"(BLOCK|TABLE|PROPERTY)\d+|PHY[A-Z]+|SRK[A-Z]+|vector(z|x|y|Hf)")


class _Group(NamedTuple):
    """A scalar, or the elements of one array."""

    identifier: str
    title: str
    shape: tuple[int, ...]
    members: list[Variable]


class Names:
    """Gives each variable an ALGOL identifier, and writes what declares, reads and prints it."""

    def __init__(self, variables: Iterable[Variable]) -> None:
        self._taken = {name.replace(" ", "") for name in (*support.all_names(), *codes.BY_NAME)}
        self._taken.update(_STANDARD.split(), _GENERATED.split())
        members: dict[object, list[Variable]] = {}
        for each in variables:
            members.setdefault(_array_of(each) if each.subscripts else each, []).append(each)
        self._groups: list[_Group] = []
        self._texts: dict[Variable, str] = {}
        for key, elements in members.items():
            title = _in_ascii(key if isinstance(key, str) else elements[0].name)
            identifier = self._identifier(title)
            shape = tuple(map(max, zip(*(each.subscripts for each in elements), strict=True)))
            elements.sort(key=lambda each: each.subscripts)
            self._groups.append(_Group(identifier, title, shape, elements))
            for each in elements:
                subscripts = f"[{', '.join(map(str, each.subscripts))}]" if shape else ""
                self._texts[each] = identifier + subscripts

    def __getitem__(self, variable: Variable) -> str:
        return self._texts[variable]

    def _identifier(self, title: str) -> str:
        """An identifier like the title, which is no keyword and has not been taken."""
        words = re.findall("[A-Za-z0-9]+", title)
        if not words or words[0][0].isdigit():
            words.insert(0, "v")
        if _WORDS.intersection(word.lower() for word in words):
            words = ["".join(words)]
        stem = identifier = " ".join(words)
        count = 0
        while (
            (joined := identifier.replace(" ", "")) in self._taken
            or joined.lower() in _WORDS
            or _NUMBERED.fullmatch(joined)
        ):
            count += 1
            identifier = f"{stem}v{count}"
        self._taken.add(joined)
        return identifier

    def declarations(self) -> list[str]:
        """The scalars in one declaration, and the arrays in one for each shape."""
        scalars = [group.identifier for group in self._groups if not group.shape]
        by_shape: dict[tuple[int, ...], list[str]] = {}
        for group in self._groups:
            if group.shape:
                by_shape.setdefault(group.shape, []).append(group.identifier)
        return [f"real {', '.join(scalars)};"] * bool(scalars) + [
            f"array {', '.join(names)}[{', '.join(f'1:{size}' for size in shape)}];"
            for shape, names in by_shape.items()
        ]

    def whole_array(self, elements: Sequence[Variable]) -> str | None:
        """The array that has just these elements, in this order."""
        for group in self._groups:
            if _is_full(group) and group.members == list(elements):
                return group.identifier
        return None

    def read(self, values: Mapping[Variable, float], deck: DeckWriter) -> list[str]:
        """Punch the values, and give the statements that read them."""
        statements = []
        for group in self._groups:
            given = [each for each in group.members if each in values]
            if given:
                deck.punch(group.title, [values[each] for each in given])
            if _is_full(group) and given == group.members:
                statements.append(f"READARRAY({group.identifier});")
            elif given:
                statements.append(" ".join(f"READREAL({self[each]});" for each in given))
        return statements

    def show(self, variables: Iterable[Variable]) -> tuple[list[str], list[Variable]]:
        """Statements that print the variables, and the order in which they do.

        A whole array is printed at once, so the order may have givens in it too.
        """
        wanted = set(variables)
        statements, order = [], []
        for group in self._groups:
            shown = [each for each in group.members if each in wanted]
            if shown and _is_full(group):
                kind = "VECTOR" if len(group.shape) == 1 else "MATRIX"
                sizes = ", ".join(map(str, group.shape))
                statements.append(f"SHOW {kind}('{group.title}', {sizes}, {group.identifier});")
                order += group.members
            else:
                statements += [
                    f"SHOW('{' '.join([group.title, *map(str, each.subscripts)])}', {self[each]});"
                    for each in shown
                ]
                order += shown
        return statements, order


def _is_full(group: _Group) -> bool:
    size = group.shape[0] * group.shape[-1] if len(group.shape) == 2 else sum(group.shape)
    return len(group.members) == size


def _array_of(variable: Variable) -> str:
    return re.sub(r"\([\d,]*\)", "", variable.name)


def _in_ascii(name: str) -> str:
    """A name that is safe in an identifier or a string.

    Greek letters are spelled out, and those of other scripts are numbered.
    """

    def spelled(match: re.Match[str]) -> str:
        if match[0] == "'":
            return " dot"
        words = unicodedata.name(match[0], "").split()
        if words[:1] != ["GREEK"]:
            return f"u{ord(match[0]):x}" if match[0].isalnum() else " "
        return words[-1].lower() if "SMALL" in words else words[-1].title()

    return re.sub("[^A-Za-z0-9_. ]", spelled, name[:60]).strip()
