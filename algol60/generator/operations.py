"""Operators and transfers of type.

An integer result is tested against the word's range, unless the test is marked as needless:

    t1 = i_1 * j_2
    if t1 > 1073741823 or t1 < -1073741823: checked(t1)

A real one is `t1 = multiply(x_3, y_4)` or, where it may be repeated, the arithmetic's own lines.
"""

from algol60 import tree
from algol60.generator import watching
from algol60.generator.values import Value, atom, combined, computed, constant
from algol60.generator.writer import Writer
from algol60.source import Position
from algol60.tree import Check
from algol60.types import Type

_QUICK_INTEGER = 2**30 - 1
"""CPython compares integers up to this size several times faster than larger ones."""

_MOST_IN_LINE = 1500
"""Real operations that are rounded in line. Each takes CPython long to compile."""

_RELATIONS = {"<": "<", "≤": "<=", "=": "==", "≥": ">=", ">": ">", "≠": "!="}
_LOGICAL = {"∧": "{} and {}", "∨": "{} or {}", "⊃": "not {} or {}", "≡": "{} == {}"}
_REAL_METHODS = {"+": "add", "-": "subtract", "×": "multiply", "/": "divide"}
_COUNTED_AS = {
    "+": "add/subtract",
    "-": "add/subtract",
    "×": "multiply",
    "/": "divide",
    "÷": "divide",
}


def binary(out: Writer, node: tree.Operation, left: Value, right: Value) -> Value:
    operator, type, position = node.operator, node.operand_type, node.position
    if operator in _RELATIONS:
        return relation(out, operator, type, left, right, position)
    if operator in _LOGICAL:
        # Both operands have been evaluated by now, so Python's short cuts skip nothing.
        watching.count(out, "Boolean operations")
        return combined(out, _LOGICAL[operator].format(left.code, right.code), left, right)
    if operator == "↑":
        return _power(out, node, left, right)
    if type is Type.NUMBER:
        result = computed(out, f"operate({operator!r}, {left.code}, {right.code})", position)
        watching.count_by_type(out, result, _COUNTED_AS[operator])
        return result
    watching.count(out, f"{'real' if type is Type.REAL else 'integer'} {_COUNTED_AS[operator]}")
    if type is Type.REAL:
        return _real(out, _REAL_METHODS[operator], left, right, position)
    if operator == "÷":
        return _quotient(out, node, left, right)
    return _integer(out, node, operator.replace("×", "*"), left, right)


def relation(
    out: Writer, operator: str, type: Type, left: Value, right: Value, position: Position
) -> Value:
    """`type` is that of the operands."""
    watching.count(out, "comparisons")
    if type is Type.NUMBER:
        return computed(out, f"operate({operator!r}, {left.code}, {right.code})", position)
    return combined(out, f"{left.code} {_RELATIONS[operator]} {right.code}", left, right)


def _power(out: Writer, node: tree.Operation, base: Value, exponent: Value) -> Value:
    if out.analysed.is_optimised and node.is_square and node.left.type is not Type.NUMBER:
        base = atom(out, base)
        if node.left.type is Type.REAL:
            return _real(out, "multiply", base, base, node.position)
        return _integer(out, node, "*", base, base, check=f"power({base.code}, 2)")
    watching.count(out, "powers")
    return computed(out, f"power({base.code}, {exponent.code})", node.position)


def negated(out: Writer, node: tree.Negate, operand: Value) -> Value:
    if node.type is Type.BOOLEAN:
        watching.count(out, "Boolean operations")
        return combined(out, f"not {operand.code}", operand)
    if node.type is Type.INTEGER:
        return binary(out, node.as_subtraction(), Value("0"), operand)
    code = f"-{operand.code}" if node.type is Type.REAL else f"negate({operand.code})"
    result = computed(out, code, node.position)
    if not isinstance(node.operand, tree.Constant):  # The sign of a number is no operation.
        watching.count_by_type(out, result, "add/subtract")
    return result


def converted(out: Writer, node: tree.Convert, operand: Value) -> Value:
    given = node.operand.type
    if given is Type.INTEGER and node.type is Type.REAL:
        return _made_real(out, node, operand)
    if given is Type.REAL and node.type is Type.INTEGER:
        watching.count(out, "conversions")
        return computed(out, f"rounded({operand.code})", node.position)
    return transferred(out, operand, node.type, node.position)


def transferred(out: Writer, operand: Value, wanted: Type, position: Position) -> Value:
    """From a type that only the run knows."""
    if out.watch.count and wanted in (Type.INTEGER, Type.REAL):
        operand = atom(out, operand)
        kind = out.names.constant(wanted, wanted.name)
        out.emit(f"watch.count_transfer({operand.code}, {kind})")
    return computed(out, f"to_{wanted.name.lower()}({operand.code})", position)


def _made_real(out: Writer, node: tree.Convert, operand: Value) -> Value:
    if isinstance(node.operand, tree.Constant):  # Any compiler does this one, so it is not counted.
        return constant(out, out.arithmetic.from_integer(node.operand.value))
    watching.count(out, "conversions")
    large, small = Check.TOO_LARGE not in node.needless, Check.TOO_SMALL not in node.needless
    quick = min(out.arithmetic.largest_exact_integer, _QUICK_INTEGER)
    if not (large or small):
        return combined(out, f"{operand.code} + 0.0", operand)
    name = atom(out, operand).code
    tests = [f"{name} <= {quick}"] * large + [f"{name} >= {-quick}"] * small
    code = f"{name} + 0.0 if {' and '.join(tests)} else from_integer({name})"
    return computed(out, code, node.position)


def _real(out: Writer, method: str, left: Value, right: Value, position: Position) -> Value:
    module, function = out.module, out.function
    may_repeat = function is not module.main or function.loops
    pays = out.analysed.is_optimised and may_repeat and module.operations_in_line <= _MOST_IN_LINE
    template = out.arithmetic.inline(method) if pays else None
    if not template:
        return computed(out, f"{method}({left.code}, {right.code})", position)
    module.operations_in_line += 1
    left, right, result = atom(out, left), atom(out, right), function.temporary()
    for line in template.format(result=result, left=left.code, right=right.code).splitlines():
        out.emit(line, position)
    return Value(result)


def _integer(
    out: Writer, node: tree.Operation, operator: str, left: Value, right: Value, check: str = ""
) -> Value:
    """`check` is code that raises the alarm for an overflow, if the usual one would not do."""
    code = f"{left.code} {operator} {right.code}"
    large, small = Check.TOO_LARGE not in node.needless, Check.TOO_SMALL not in node.needless
    if not (large or small):
        return combined(out, code, left, right)
    result = computed(out, code, node.position)
    quick = min(_QUICK_INTEGER, out.arithmetic.max_integer)
    tests = [f"{result.code} > {quick}"] * large + [f"{result.code} < {-quick}"] * small
    out.emit(f"if {' or '.join(tests)}: {check or f'checked({result.code})'}", node.position)
    return result


def _quotient(out: Writer, node: tree.Operation, dividend: Value, divisor: Value) -> Value:
    """Python's // rounds down where ÷ truncates, so it serves only for positive operands."""
    negative = Check.NEGATIVE_DIVIDEND not in node.needless
    below_one = Check.DIVISOR_BELOW_ONE not in node.needless
    if not (negative or below_one):
        return combined(out, f"{dividend.code} // {divisor.code}", dividend, divisor)
    a, b = atom(out, dividend).code, atom(out, divisor).code
    tests = [f"{a} >= 0"] * negative + [f"{b} > 0"] * below_one
    code = f"{a} // {b} if {' and '.join(tests)} else quotient({a}, {b})"
    return computed(out, code, node.position)
