"""Operators and transfers of type."""

from algol60.diagnostics import Alarm
from algol60.generator.values import Value, atom, combined, computed, constant, span_of
from algol60.generator.writer import Writer
from algol60.source import Position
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


def binary(
    out: Writer, operator: str, type: Type, left: Value, right: Value, position: Position
) -> Value:
    """`type` is that of the operands."""
    if operator in _LOGICAL:
        # Both operands have been evaluated by now, so Python's short cuts skip nothing.
        out.count("Boolean operations")
        return combined(out, _LOGICAL[operator].format(left.code, right.code), left, right)
    if operator in _RELATIONS:
        out.count("comparisons")
        if type is not Type.NUMBER:
            return combined(out, f"{left.code} {_RELATIONS[operator]} {right.code}", left, right)
    if type is Type.NUMBER:
        result = computed(out, f"operate({operator!r}, {left.code}, {right.code})", position)
        if operator in _COUNTED_AS:
            _count_by_type(out, result, _COUNTED_AS[operator])
        return result
    out.count(f"{type.name.lower()} {_COUNTED_AS[operator]}")
    if type is Type.REAL:
        return _real(out, _REAL_METHODS[operator], left, right, position)
    if operator == "÷":
        return _quotient(out, left, right, position)
    return _integer(out, operator, left, right, position)


def _count_by_type(out: Writer, result: Value, kind: str) -> None:
    if out.watch.count:
        out.emit(f"counts[('integer ' if type({result.code}) is int else 'real ') + {kind!r}] += 1")


def power(out: Writer, base_type: Type, base: Value, exponent: Value, position: Position) -> Value:
    squared = type(exponent.constant) is int and exponent.constant == 2
    if out.optimise and squared and base_type is not Type.NUMBER:
        base = atom(out, base)
        if base_type is Type.REAL:
            return _real(out, "multiply", base, base, position)
        return _integer(out, "×", base, base, position, check=f"power({base.code}, 2)")
    out.count("powers")
    return computed(out, f"power({base.code}, {exponent.code})", position)


def negated(out: Writer, type: Type, operand: Value, position: Position) -> Value:
    if type is Type.BOOLEAN:
        out.count("Boolean operations")
        return combined(out, f"not {operand.code}", operand)
    if type is Type.INTEGER:
        return binary(out, "-", type, constant(out, 0), operand, position)
    if isinstance(operand.constant, float):
        return constant(out, -operand.constant)
    code = f"-{operand.code}" if type is Type.REAL else f"negate({operand.code})"
    result = computed(out, code, position)
    _count_by_type(out, result, "add/subtract")
    return result


def converted(out: Writer, operand: Value, given: Type, wanted: Type, position: Position) -> Value:
    if given is Type.INTEGER and wanted is Type.REAL:
        return _made_real(out, operand, position)
    if given is Type.REAL and wanted is Type.INTEGER:
        out.count("conversions")
        return computed(out, f"rounded({operand.code})", position)
    if out.watch.count and wanted in (Type.INTEGER, Type.REAL):
        operand = atom(out, operand)
        out.emit(f"watch.count_transfer({operand.code}, {out.bind(wanted, wanted.name)})")
    return computed(out, f"to_{wanted.name.lower()}({operand.code})", position)


def _made_real(out: Writer, operand: Value, position: Position) -> Value:
    if operand.constant is not None and (out.optimise or out.watch.count):
        return constant(out, out.arithmetic.from_integer(operand.constant))
    out.count("conversions")
    if not out.optimise:
        return computed(out, f"from_integer({operand.code})", position)
    exact = out.arithmetic.largest_exact_integer
    low, high = span_of(out, operand)
    if -exact <= low and high <= exact:
        return combined(out, f"{operand.code} + 0.0", operand)
    name, quick = atom(out, operand).code, min(exact, _QUICK_INTEGER)
    tests = [f"{name} <= {quick}"] * (high > exact) + [f"{name} >= {-quick}"] * (low < -exact)
    return computed(
        out, f"{name} + 0.0 if {' and '.join(tests)} else from_integer({name})", position
    )


def _real(out: Writer, method: str, left: Value, right: Value, position: Position) -> Value:
    if out.optimise and left.constant is not None and right.constant is not None:
        try:
            return constant(out, getattr(out.arithmetic, method)(left.constant, right.constant))
        except Alarm:
            pass  # It is an alarm only if the run gets here.
    template = out.arithmetic.inline(method)
    if not (template and out.optimise and out.may_repeat) or out.operations_in_line > _MOST_IN_LINE:
        return computed(out, f"{method}({left.code}, {right.code})", position)
    out.operations_in_line += 1
    left, right, result = atom(out, left), atom(out, right), out.temporary()
    for line in template.format(result=result, left=left.code, right=right.code).splitlines():
        out.emit(line, position)
    return Value(result)


def _integer(
    out: Writer, operator: str, left: Value, right: Value, position: Position, check: str = ""
) -> Value:
    """`check` is code that raises the alarm for an overflow, if the usual one would not do."""
    code = f"{left.code} {operator.replace('×', '*')} {right.code}"
    if not out.optimise:
        return computed(out, f"checked({code})", position)
    (a, b), (c, d) = span_of(out, left), span_of(out, right)
    if operator == "×":
        low, high = min(a * c, a * d, b * c, b * d), max(a * c, a * d, b * c, b * d)
    else:
        low, high = (a + c, b + d) if operator == "+" else (a - d, b - c)
    least, greatest = out.arithmetic.min_integer, out.arithmetic.max_integer
    if least <= low and high <= greatest:
        if left.constant is not None and right.constant is not None:
            return constant(out, low)
        return combined(out, code, left, right, span=(low, high))
    span = (min(max(low, least), greatest), max(min(high, greatest), least))
    result = computed(out, code, position, span)
    quick = min(_QUICK_INTEGER, greatest)
    tests = [f"{result.code} > {quick}"] * (high > greatest)
    tests += [f"{result.code} < {-quick}"] * (low < least)
    check = check or f"checked({result.code})"
    out.emit(f"if {' or '.join(tests)}: {check}", position)
    return result


def _quotient(out: Writer, dividend: Value, divisor: Value, position: Position) -> Value:
    """Python's // rounds down where ÷ truncates, so it serves only for positive operands."""
    if not out.optimise:
        return computed(out, f"quotient({dividend.code}, {divisor.code})", position)
    (low, high), (least_divisor, _) = span_of(out, dividend), span_of(out, divisor)
    span = (min(low, 0), max(high, 0)) if least_divisor > 0 else None
    if low >= 0 and least_divisor > 0:
        return combined(out, f"{dividend.code} // {divisor.code}", dividend, divisor, span=span)
    a, b = atom(out, dividend).code, atom(out, divisor).code
    tests = [f"{a} >= 0"] * (low < 0) + [f"{b} > 0"] * (least_divisor <= 0)
    code = f"{a} // {b} if {' and '.join(tests)} else quotient({a}, {b})"
    return computed(out, code, position, span)
