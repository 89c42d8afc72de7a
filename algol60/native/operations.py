"""Operators, transfers of type, and the standard functions that need no call of Python.

`i + 1`, which can overflow only upward, is

    %t2 = add nsw i64 %t1, 1
    %t3 = icmp sle i64 %t2, 140737488355327
    br i1 %t3, label %b4, label %give_up

and `x × y` a call of @multiply in reals.ll, which LLVM puts in line where that is worth its time.
"""

from collections.abc import Callable
from functools import partial

from algol60 import tree
from algol60.environment import StandardProcedure
from algol60.native.module import Module, llvm_type
from algol60.native.protocol import LENGTH_BITS, Site, Tag, literal, tag_of
from algol60.types import Type

_RELATIONS = {"<": "lt", "≤": "le", "=": "eq", "≥": "ge", ">": "gt", "≠": "ne"}
_LOGICAL = {"∧": "and", "∨": "or", "⊃": "icmp ule", "≡": "icmp eq"}
_ON_REALS = {"+": "add", "-": "add", "×": "multiply", "/": "divide"}
_FROM_THE_LIBRARY = {
    "sqrt": "sqrt",
    "sin": "sin",
    "cos": "cos",
    "arctan": "atan",
    "ln": "log",
    "exp": "exp",
}
_TAGGED = (Type.NUMBER, Type.ANY)

Needless = tuple[tree.Check, ...]


def cannot_overflow(needless: Needless) -> bool:
    return tree.Check.TOO_LARGE in needless and tree.Check.TOO_SMALL in needless


# Transfers


def tagged(out: Module, tag: int | str, word: str) -> str:
    half = f"{{i64 {tag}, i64 0}}"
    if isinstance(tag, str):
        half = out.value(f"insertvalue %any poison, i64 {tag}, 0")
    return out.value(f"insertvalue %any {half}, i64 {word}, 1")


def _from_word(out: Module, word: str, type: Type) -> str:
    return out.value(f"bitcast i64 {word} to double") if type is Type.REAL else word


def untagged(out: Module, code: str, type: Type) -> str:
    """For an %any that is known to be of the type."""
    if type in _TAGGED:
        return code
    return _from_word(out, out.value(f"extractvalue %any {code}, 1"), type)


def converted(out: Module, code: str, given: Type, wanted: Type) -> str:
    if given is wanted or (given, wanted) == (Type.NUMBER, Type.ANY):
        return code
    if given is Type.ANY and wanted is Type.NUMBER:
        return out.value(f"call %any @number(%any {code})")
    if given in _TAGGED:
        word = out.value(f"call i64 @converted(%any {code}, i64 {tag_of(wanted)})")
        return _from_word(out, word, wanted)
    if wanted in _TAGGED:
        word = out.value(f"bitcast double {code} to i64") if given is Type.REAL else code
        return tagged(out, tag_of(given), word)
    if wanted is Type.REAL:
        return out.value(f"call double @made_real(i64 {code})")
    return out.value(f"call i64 @made_whole(double {code})")


def _by_type(out: Module, code: str, type: Type, wanted: Type, case: Callable[..., str]) -> str:
    """`case(code, type)`, for a number that may turn out to be an integer or a real."""
    if type is not Type.NUMBER:
        return case(code, type)
    tag = out.value(f"extractvalue %any {code}, 0")
    return out.either(
        out.value(f"icmp eq i64 {tag}, {Tag.INTEGER}"),
        llvm_type(wanted),
        lambda: case(untagged(out, code, Type.INTEGER), Type.INTEGER),
        lambda: case(untagged(out, code, Type.REAL), Type.REAL),
    )


def _by_types(
    out: Module,
    left: tuple[str, Type],
    right: tuple[str, Type],
    wanted: Type,
    case: Callable[[str, Type, str, Type], str],
) -> str:
    def left_known(a: str, a_type: Type) -> str:
        return _by_type(out, *right, wanted, lambda b, b_type: case(a, a_type, b, b_type))

    return _by_type(out, *left, wanted, left_known)


# Operators


def binary(out: Module, node: tree.Operation, left: str, right: str) -> str:
    operator = node.operator
    if operator in _LOGICAL:
        result = out.value(f"{_LOGICAL[operator]} i64 {left}, {right}")
        return _boolean(out, result) if operator in "⊃≡" else result
    if node.is_square and node.left.type is not Type.NUMBER:
        return _arithmetic(out, "×", node.type, left, left, node.needless)
    operands = (left, node.left.type), (right, node.right.type)
    if operator == "↑":
        return _by_types(out, *operands, node.type, partial(_power, out, node))
    return operate(out, operator, *operands, node.type, node.needless)


def operate(
    out: Module,
    operator: str,
    left: tuple[str, Type],
    right: tuple[str, Type],
    wanted: Type,
    needless: Needless = (),
) -> str:
    """Each operand is its code and its type."""

    def known(a: str, a_type: Type, b: str, b_type: Type) -> str:
        type = a_type if a_type is b_type else Type.REAL
        a, b = converted(out, a, a_type, type), converted(out, b, b_type, type)
        if operator in _RELATIONS:
            return _boolean(out, compared(out, operator, type, a, b))
        return converted(out, _arithmetic(out, operator, type, a, b, needless), type, wanted)

    return _by_types(out, left, right, wanted, known)


def compared(out: Module, operator: str, type: Type, left: str, right: str) -> str:
    relation = _RELATIONS[operator]
    if type is Type.REAL:
        both = out.value(f"call %aligned @comparable(double {left}, double {right})")
        left, right = (out.value(f"extractvalue %aligned {both}, {at}") for at in (0, 1))
        return out.value(f"fcmp o{relation} double {left}, {right}")
    return out.value(f"icmp {'' if operator in '=≠' else 's'}{relation} i64 {left}, {right}")


def _boolean(out: Module, bit: str) -> str:
    return out.value(f"zext i1 {bit} to i64")


def negated(out: Module, type: Type, operand: str) -> str:
    if type is Type.BOOLEAN:
        return out.value(f"xor i64 {operand}, 1")

    def case(code: str, known: Type) -> str:
        if known is Type.REAL:
            negative = out.value(f"fneg double {code}")
            real = out.value(f"call double @unless_too_small(double {negative})")
            return converted(out, real, known, type)
        return converted(out, _arithmetic(out, "-", known, "0", code), known, type)

    return _by_type(out, operand, type, type, case)


def _arithmetic(
    out: Module, operator: str, type: Type, left: str, right: str, needless: Needless = ()
) -> str:
    if type is Type.REAL:
        return _real(out, operator, left, right)
    if operator == "÷":
        out.require(f"icmp ne i64 {right}, 0")
        is_plain = {tree.Check.NEGATIVE_DIVIDEND, tree.Check.DIVISOR_BELOW_ONE} <= {*needless}
        result = out.value(f"{'udiv' if is_plain else 'sdiv'} i64 {left}, {right}")
        if tree.Check.DIVISOR_BELOW_ONE in needless:
            return result
        needless = (tree.Check.TOO_SMALL,)
    elif operator == "×" and not cannot_overflow(needless):
        return out.value(f"call i64 @product(i64 {left}, i64 {right})")
    else:
        instruction = {"+": "add", "-": "sub", "×": "mul"}[operator]
        result = out.value(f"{instruction} nsw i64 {left}, {right}")
    least, greatest = out.reals.arithmetic.min_integer, out.reals.arithmetic.max_integer
    if tree.Check.TOO_SMALL not in needless:
        out.require(f"icmp ule i64 {out.value(f'sub i64 {result}, {least}')}, {greatest - least}")
    elif tree.Check.TOO_LARGE not in needless:
        out.require(f"icmp sle i64 {result}, {greatest}")
    return result


def _real(out: Module, operator: str, left: str, right: str) -> str:
    if operator == "÷":  # An operand has turned out to be real.
        out.leave("br label %give_up")
        return "0.0"
    if operator == "-":
        right = out.value(f"fneg double {right}")
    result = out.unique("%t")
    call = f"{result} = call double @{_ON_REALS[operator]}(double {left}, double {right})"
    heat = 2 * out.function.loops + (out.function is not out.main)
    out.operations.append(heat)
    out.emit(lambda: f"{call} {'alwaysinline' if heat >= out.least_in_line else 'noinline'}")
    return result


def _power(
    out: Module,
    node: tree.Operation,
    base: str,
    base_type: Type,
    exponent: str,
    exponent_type: Type,
) -> str:
    wanted = node.type

    def real() -> str:
        x = converted(out, base, base_type, Type.REAL)
        power = StandardProcedure("", (Type.REAL,) * 2, Type.REAL, out.reals.arithmetic.power)
        site = f"i64 {out.site(Site(node.position, power, 2))}"
        if exponent_type is Type.INTEGER:
            result = out.value(f"call double @repeated_product(double {x}, i64 {exponent}, {site})")
        else:
            out.branch(compared(out, "≥", Type.REAL, x, "0.0"), "give_up")
            result = out.value(f"call double @real_power(double {x}, double {exponent}, {site})")
        return converted(out, result, Type.REAL, wanted)

    def whole() -> str:
        result = out.value(f"call i64 @integer_power(i64 {base}, i64 {exponent})")
        return converted(out, result, Type.INTEGER, wanted)

    if Type.REAL in (base_type, exponent_type, wanted):
        return real()
    if wanted is Type.INTEGER:
        return whole()
    return out.either(out.value(f"icmp sge i64 {exponent}, 0"), "%any", whole, real)


# Standard functions


def is_built_in(node: tree.StandardCall) -> bool:
    names = (*_FROM_THE_LIBRARY, "abs", "fabs", "iabs", "length", "sign", "entier")
    return node.procedure.pure and node.procedure.name in names and len(node.arguments) == 1


def built_in(out: Module, node: tree.StandardCall, code: str) -> str:
    name, type = node.procedure.name, node.arguments[0].type
    if name in _FROM_THE_LIBRARY:
        most = literal(out.reals.most_easy_for_exp if name == "exp" else out.reals.easy[1])
        site = out.site(Site(node.position, node.procedure, 1))
        arguments = f"ptr @{_FROM_THE_LIBRARY[name]}, double {code}, double {most}, i64 {site}"
        return out.value(f"call double @applied({arguments})")
    if name in ("abs", "fabs"):
        return out.value(f"call double @llvm.fabs.f64(double {code})")
    if name == "iabs":
        size = out.value(f"call i64 @llvm.abs.i64(i64 {code}, i1 false)")
        return out.value(f"call i64 @checked(i64 {size})")
    if name == "length":
        return out.value(f"urem i64 {code}, {1 << LENGTH_BITS}")

    def sign(x: str, known: Type) -> str:
        zero = "0.0" if known is Type.REAL else "0"
        above, below = (_boolean(out, compared(out, each, known, x, zero)) for each in "><")
        return out.value(f"sub i64 {above}, {below}")

    def entier(x: str, known: Type) -> str:
        if known is Type.INTEGER:
            return x
        whole = out.value(f"call i64 @floored(double {x})")
        return out.value(f"call i64 @checked(i64 {whole})")

    return _by_type(out, code, type, Type.INTEGER, sign if name == "sign" else entier)
