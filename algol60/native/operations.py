"""Operators, transfers of type, and the standard functions that need no call of Python.

`i + 1`, which can overflow only upward, is

    %t2 = add nsw i64 %t1, 1
    %t3 = icmp sle i64 %t2, 140737488355327
    br i1 %t3, label %b4, label %failed5

and `x × y` a call of @multiply in reals.ll, which LLVM puts in line where that is worth its time.
"""

from collections.abc import Callable
from functools import partial

from algol60 import tree
from algol60.diagnostics import Alarm
from algol60.environment import StandardProcedure
from algol60.native.module import Module, llvm_type
from algol60.native.protocol import LENGTH_BITS, Site, Tag, literal, tag_of
from algol60.runtime.numbers import DIVISION_BY_ZERO
from algol60.types import Type

_RELATIONS = {"<": "lt", "≤": "le", "=": "eq", "≥": "ge", ">": "gt", "≠": "ne"}
_LOGICAL = {"∧": "and", "∨": "or", "⊃": "icmp ule", "≡": "icmp eq"}
_ON_REALS = {"+": "add", "-": "add", "×": "multiply", "/": "divide"}
_INSTRUCTIONS = {"+": "fadd", "-": "fsub", "×": "fmul", "/": "fdiv"}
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
        check = out.check(out.numbers.to_number, given)
        return out.value(f"call %any @number(%any {code}, i64 {check})")
    if given in _TAGGED:
        check = out.check(out.numbers.transfer(wanted), given)
        word = out.value(f"call i64 @converted(%any {code}, i64 {tag_of(wanted)}, i64 {check})")
        return _from_word(out, word, wanted)
    if wanted in _TAGGED:
        word = out.value(f"bitcast double {code} to i64") if given is Type.REAL else code
        return tagged(out, tag_of(given), word)
    if wanted is Type.REAL:
        return out.value(f"call double @made_real(i64 {code})")
    check = out.check(out.numbers.rounded, Type.REAL)
    return out.value(f"call i64 @made_whole(double {code}, i64 {check})")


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
        if node.type is Type.INTEGER and not cannot_overflow(node.needless):
            return _product(out, left, left, lambda base, _: out.numbers.power(base, 2))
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
        if out.reals.spare_bits:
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
            real = out.value(f"fneg double {code}")
            if out.reals.spare_bits:
                real = out.value(f"call double @unless_too_small(double {real})")
            return converted(out, real, known, type)
        return converted(out, _arithmetic(out, "-", known, "0", code), known, type)

    return _by_type(out, operand, type, type, case)


def _arithmetic(
    out: Module, operator: str, type: Type, left: str, right: str, needless: Needless = ()
) -> str:
    if type is Type.REAL:
        return _real(out, operator, left, right)
    if operator == "÷":
        out.require(f"icmp ne i64 {right}, 0", lambda: Alarm(DIVISION_BY_ZERO))
        is_plain = {tree.Check.NEGATIVE_DIVIDEND, tree.Check.DIVISOR_BELOW_ONE} <= {*needless}
        result = out.value(f"{'udiv' if is_plain else 'sdiv'} i64 {left}, {right}")
        if tree.Check.DIVISOR_BELOW_ONE in needless:
            return result
        needless = (tree.Check.TOO_SMALL,)
    elif operator == "×" and not cannot_overflow(needless):
        return _product(out, left, right, partial(out.numbers.operate, "×"))
    else:
        instruction = {"+": "add", "-": "sub", "×": "mul"}[operator]
        result = out.value(f"{instruction} nsw i64 {left}, {right}")
    return _checked(out, result, needless)


def _checked(out: Module, integer: str, needless: Needless = ()) -> str:
    least, greatest = out.reals.arithmetic.min_integer, out.reals.arithmetic.max_integer
    if tree.Check.TOO_SMALL not in needless:
        test = f"icmp ule i64 {out.value(f'sub i64 {integer}, {least}')}, {greatest - least}"
    elif tree.Check.TOO_LARGE not in needless:
        test = f"icmp sle i64 {integer}, {greatest}"
    else:
        return integer
    out.require(test, out.numbers.checked, (integer, Type.INTEGER))
    return integer


def _product(out: Module, left: str, right: str, repeat: Callable[[int, int], object]) -> str:
    check = out.check(repeat, Type.INTEGER, Type.INTEGER)
    return out.value(f"call i64 @product(i64 {left}, i64 {right}, i64 {check})")


def _real(out: Module, operator: str, left: str, right: str) -> str:
    if operator == "÷":  # An operand has turned out to be real.
        out.require("icmp ne i64 0, 0", partial(out.numbers.operate, "÷", 0.0, 0.0))
        return "0.0"
    if not out.reals.spare_bits:
        return _on_doubles(out, operator, left, right)
    if operator == "-":
        right = out.value(f"fneg double {right}")
    result, name = out.unique("%t"), _ON_REALS[operator]
    check = out.check(getattr(out.reals.arithmetic, name), Type.REAL, Type.REAL)
    call = f"{result} = call double @{name}(double {left}, double {right}, i64 {check})"
    heat = 2 * out.function.loops + (out.function is not out.main)
    out.operations.append(heat)
    out.emit(lambda: f"{call} {'alwaysinline' if heat >= out.least_in_line else 'noinline'}")
    return result


def _on_doubles(out: Module, operator: str, left: str, right: str) -> str:
    """There is nothing to round. reals.ll would do, but only once LLVM has polished it."""
    result = out.value(f"{_INSTRUCTIONS[operator]} double {left}, {right}")
    is_finite = f"fcmp ord double {out.value(f'fsub double {result}, {result}')}, 0.0"
    arithmetic = out.reals.arithmetic
    # Only a zero divisor is not an overflow, so no other operand need be kept for the alarm.
    overflow = partial(arithmetic.multiply, arithmetic.maxreal, 2.0)
    if operator == "/":
        out.require(
            is_finite, lambda by: overflow() if by else Alarm(DIVISION_BY_ZERO), (right, Type.REAL)
        )
    else:
        out.require(is_finite, overflow)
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
    # The routines for powers fail in many ways, so the check is left ready before they start.
    out.emit(out.suspecting(out.numbers.power, (base, base_type), (exponent, exponent_type)))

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


def hosts_operator(
    out: Module, node: tree.StandardCall, operands: list[str], ask: Callable[[], str]
) -> str:
    """A host's own ÷ or ↑. `ask` calls Python, which only the unusual operands need."""
    symbol, wanted, out.at = node.procedure.name, node.type, node.position
    first, second = node.arguments
    usual = tree.Operation(node.position, wanted, symbol, first, second)

    def known(a: str, a_type: Type, b: str, b_type: Type) -> str:
        are_integers = a_type is b_type is Type.INTEGER
        if symbol == "÷":
            return _arithmetic(out, symbol, a_type, a, b) if are_integers else ask()
        if are_integers:
            is_usual = out.value(f"call i1 @is_small_power(i64 {a}, i64 {b})")
        else:
            is_usual = compared(out, "≠", a_type, a, "0.0" if a_type is Type.REAL else "0")
        power = partial(_power, out, usual, a, a_type, b, b_type)
        return out.either(is_usual, llvm_type(wanted), power, ask)

    return _by_types(out, (operands[0], first.type), (operands[1], second.type), wanted, known)


# Standard functions


def is_built_in(node: tree.StandardCall) -> bool:
    names = (*_FROM_THE_LIBRARY, "abs", "fabs", "iabs", "length", "sign", "entier")
    return node.procedure.pure and node.procedure.name in names and len(node.arguments) == 1


def built_in(out: Module, node: tree.StandardCall, code: str) -> str:
    name, type, out.at = node.procedure.name, node.arguments[0].type, node.position
    if name in _FROM_THE_LIBRARY:
        most = literal(out.reals.most_easy_for_exp if name == "exp" else out.reals.easy[1])
        site = out.site(Site(node.position, node.procedure, 1))
        arguments = f"ptr @{_FROM_THE_LIBRARY[name]}, double {code}, double {most}, i64 {site}"
        return out.value(f"call double @applied({arguments})")
    if name in ("abs", "fabs"):
        return out.value(f"call double @llvm.fabs.f64(double {code})")
    if name == "iabs":
        return _checked(out, out.value(f"call i64 @llvm.abs.i64(i64 {code}, i1 false)"))
    if name == "length":
        return out.value(f"urem i64 {code}, {1 << LENGTH_BITS}")

    def sign(x: str, known: Type) -> str:
        zero = "0.0" if known is Type.REAL else "0"
        above, below = (_boolean(out, compared(out, each, known, x, zero)) for each in "><")
        return out.value(f"sub i64 {above}, {below}")

    def entier(x: str, known: Type) -> str:
        if known is Type.INTEGER:
            return x
        check = out.check(out.numbers.entier, Type.REAL)
        return out.value(f"call i64 @entier(double {x}, i64 {check})")

    return _by_type(out, code, type, Type.INTEGER, sign if name == "sign" else entier)
