"""The Revised Report, obeyed directly on the syntax tree, to judge the compiler by.

It shares only the parser with the product, and takes programs to be correct. Where the Report is
silent it follows the rulings in docs/language.md. An integer is an int and a real is a Fraction.
A scope is a ChainMap from names to the classes below. Numbers that are printed go to a list.
"""

import operator
from collections import ChainMap
from fractions import Fraction
from itertools import product
from math import floor, log2, prod

from machine.arithmetic.reference import OVERFLOW, rounded
from trees import tree

from algol60 import syntax

OPERATORS = {
    **{"+": operator.add, "-": operator.sub, "×": operator.mul, "/": operator.truediv},
    **{"<": operator.lt, "≤": operator.le, "=": operator.eq},
    **{">": operator.gt, "≥": operator.ge, "≠": operator.ne},
    **{"∧": operator.and_, "∨": operator.or_, "⊃": operator.le, "≡": operator.eq},
}
INITIAL = {"integer": 0, "real": Fraction(0), "Boolean": False}


class Alarm(Exception):
    """With words that the product's message must contain."""


class Jump(Exception):
    """With the Label."""


class Thing:
    """What a name stands for. It has a `type`, and whatever else its kind needs."""

    def __init__(self, type=None, **parts):
        vars(self).update(parts, type=type)


class Variable(Thing):
    """Has a `value`."""


class Array(Thing):
    """Has `bounds`, and `elements` by their subscripts, which are None once it is replaced."""


class Own(Thing):
    """An own array, which is its latest `array`."""


class Label(Thing):
    """Has the `statement` that it labels. Each entry to its block makes a new one."""


class Declared(Thing):
    """A switch or a procedure: its `node`, and the `scope` of its declaration."""


class ByName(Thing):
    """A formal: the actual parameter's `node`, and the `scope` of the call."""


class Interpreter:
    def __init__(self, arithmetic, data):
        self.arithmetic, self.data, self.printed, self.owns = arithmetic, iter(data), [], {}

    def run(self, text):
        """The cause of the alarm, if there is one."""
        try:
            self.execute(tree(text).body, ChainMap())
        except Alarm as alarm:
            return alarm.args[0]
        return None

    # Numbers (3.3)

    def real(self, exact):
        try:
            if self.arithmetic == "ieee":
                return Fraction(float(exact))
            return Fraction(rounded(Fraction(exact), self.arithmetic))
        except (OverflowError, ValueError):  # Fraction(OVERFLOW) is a ValueError
            raise Alarm(OVERFLOW) from None

    def integer(self, exact):
        if not -(2**47) <= exact < 2**47:
            raise Alarm("integer overflow")
        return exact

    def transfer(self, value, wanted):
        if wanted == "real" and type(value) is int:
            return self.real(value)
        if wanted == "integer" and type(value) is Fraction:
            return self.integer(floor(value + Fraction(1, 2)))
        return value

    def operate(self, symbol, a, b):
        if symbol == "↑":
            return self.power(a, b)
        if symbol in "/÷" and b == 0:
            raise Alarm("division by zero")
        if symbol == "÷":
            return self.integer(int(Fraction(a, b)))
        if symbol == "/" or Fraction in (type(a), type(b)):
            a, b = self.transfer(a, "real"), self.transfer(b, "real")
        exact = OPERATORS[symbol](a, b)
        return {int: self.integer, Fraction: self.real, bool: bool}[type(exact)](exact)

    def power(self, base, n):
        if base == 0 and n <= 0:
            raise Alarm("is undefined")
        if type(base) is int and n >= 0:
            return self.integer(base**n if abs(base) < 2 or n < 50 else 2**50)
        base = self.transfer(base, "real")
        if abs(n) <= 32 and (n >= 0 or 1e-9 < abs(base) < 1e9):
            result = Fraction(1)
            for _ in range(abs(n)):
                result = self.real(result * base)
            return result if n >= 0 else self.real(1 / result)
        bits = n * (log2(abs(base.numerator)) - log2(base.denominator))
        return self.real(base**n if abs(bits) < 3000 else 0 if bits < 0 else 2**3000)

    # Expressions (3)

    def value(self, node, scope):
        """Of an expression of any kind. A switch designator that is undefined gives None."""
        match node:
            case syntax.Number(text=text):
                return int(text) if text.isdigit() else self.real(Fraction(text))
            case syntax.LogicalValue():
                return node.value
            case syntax.Parenthesised():
                return self.value(node.inner, scope)
            case syntax.Unary(operator="¬"):
                return not self.value(node.operand, scope)
            case syntax.Unary():
                return self.operate(node.operator, 0, self.value(node.operand, scope))
            case syntax.Binary():
                left = self.value(node.left, scope)
                return self.operate(node.operator, left, self.value(node.right, scope))
            case syntax.Conditional():
                chosen = node.if_true if self.value(node.condition, scope) else node.if_false
                wanted = "real" if self.is_real(node, scope) else None
                return self.transfer(self.value(chosen, scope), wanted)
            case syntax.Call():
                return self.call(node.name, scope, node.arguments, scope)
            case syntax.Subscripted():
                return self.element(node, scope)
        match thing := scope[node.text]:
            case Variable():
                return thing.value
            case ByName():
                return self.transfer(self.value(thing.node, thing.scope), thing.type)
            case Label():
                return thing
        return self.call(node, scope, (), scope)

    def is_real(self, node, scope):
        """Whether the declarations alone show it. One real branch makes a conditional real."""
        match node:
            case syntax.Number():
                return not node.text.isdigit()
            case syntax.Name():
                return scope[node.text].type == "real" if node.text in scope else node.text == "abs"
            case syntax.Call() | syntax.Subscripted():
                return self.is_real(node.name, scope)
            case syntax.Parenthesised(inner=part) | syntax.Unary(operand=part):
                return self.is_real(part, scope)
            case syntax.Conditional():
                return self.is_real(node.if_true, scope) or self.is_real(node.if_false, scope)
            case syntax.Binary(operator="+" | "-" | "×" | "↑"):
                return self.is_real(node.left, scope) or self.is_real(node.right, scope)
        return isinstance(node, syntax.Binary) and node.operator == "/"

    def subscripts(self, nodes, scope):
        return tuple(self.transfer(self.value(each, scope), "integer") for each in nodes)

    def whole(self, name, scope):
        """The array or the switch that a name stands for."""
        thing = scope[name.text]
        if isinstance(thing, ByName):
            return self.whole(thing.node, thing.scope)
        return thing.array if isinstance(thing, Own) else thing

    def element(self, node, scope):
        subscripts, thing = self.subscripts(node.subscripts, scope), self.whole(node.name, scope)
        if isinstance(thing, Array):
            return self.fetch(thing, subscripts)
        choices = thing.node.destinations
        (index,) = subscripts
        return self.value(choices[index - 1], thing.scope) if 1 <= index <= len(choices) else None

    def fetch(self, array, subscripts):
        """An array may be an `actual` one, seen through a formal of another type."""
        if array.actual:
            return self.transfer(self.fetch(array.actual, subscripts), array.type)
        return self.elements(array, subscripts).get(subscripts, INITIAL[array.type])

    def store(self, array, subscripts, value):
        value = self.transfer(value, array.type)
        if array.actual:
            self.store(array.actual, subscripts, value)
        else:
            self.elements(array, subscripts)[subscripts] = value

    def elements(self, array, subscripts):
        if array.elements is None:
            raise Alarm("was given new bounds")
        if not all(map(range.__contains__, array.bounds, subscripts)):
            raise Alarm("subscript out of bounds")
        return array.elements

    def place(self, node, scope):
        """Evaluate a variable's subscripts, and give a function that assigns to it."""
        if isinstance(node, syntax.Subscripted):
            subscripts = self.subscripts(node.subscripts, scope)
            return lambda value: self.store(self.whole(node.name, scope), subscripts, value)
        thing = scope[node.text] if isinstance(node, syntax.Name) else None
        if isinstance(thing, ByName):
            assign = self.place(thing.node, thing.scope)
            return lambda value: assign(self.transfer(value, thing.type))
        if not isinstance(thing, Variable):
            raise Alarm("parameter mismatch")
        return lambda value: setattr(thing, "value", self.transfer(value, thing.type))

    # Procedures (4.7, 5.4)

    def call(self, name, scope, actuals, caller):
        thing = scope.get(name.text)
        if thing is None:
            return self.standard(name.text, actuals, caller)
        if isinstance(thing, ByName):
            return self.transfer(self.call(thing.node, thing.scope, actuals, caller), thing.type)
        node, result = thing.node, Variable(thing.type, value=INITIAL.get(thing.type))
        inner = thing.scope.new_child({f"value of {node.name.text}": result})
        for formal, actual in zip(node.formals, actuals, strict=True):
            inner[formal.text] = self.parameter(node, formal.text, actual, caller)
        self.body((node.body,), inner.new_child())
        return result.value

    def parameter(self, procedure, formal, actual, caller):
        by_value = formal in [name.text for name in procedure.values]
        specifier = type = None
        for each in procedure.specifications:
            if formal in [name.text for name in each.names]:
                specifier, type = each.specifier, each.type
        if specifier == "array":
            array = self.whole(actual, caller)
            seen = Array(type or "real", bounds=array.bounds, actual=array)
            return self.copy(seen) if by_value else seen
        if by_value:
            return Variable(type, value=self.transfer(self.value(actual, caller), type))
        return ByName(type, node=actual, scope=caller)

    def copy(self, array):
        stored = array
        while stored.actual:
            stored = stored.actual
        elements = None
        if stored.elements is not None:
            elements = {each: self.fetch(array, each) for each in stored.elements}
        return Array(array.type, bounds=array.bounds, actual=None, elements=elements)

    def standard(self, name, actuals, scope):
        if name in ("READINTEGER", "READREAL"):
            self.place(actuals[0], scope)(next(self.data))
            return None
        if name == "READARRAY":
            array = self.whole(actuals[0], scope)
            for subscripts in product(*array.bounds):
                self.store(array, subscripts, next(self.data))
            return None
        x = [self.value(each, scope) for each in actuals][-1]
        if name == "sign":
            return (x > 0) - (x < 0)
        if name == "abs":
            return self.real(abs(self.transfer(x, "real")))
        self.printed.append(
            self.transfer(x, {"printinteger": "integer", "printreal": "real"}[name])
        )
        return None

    # Statements (4)

    def body(self, statements, scope):
        """Those of a block, a procedure or a for statement, with the labels that they have."""
        labels = {each.label.text: Label(statement=each) for each in labelled(statements)}
        scope.update(labels)
        start = None
        while True:
            try:
                return self.sequence(statements, scope, start)
            except Jump as jump:
                if jump.args[0] not in labels.values():
                    raise
                start = jump.args[0].statement

    def sequence(self, statements, scope, start):
        for statement in statements:
            if start is None or start in labelled((statement,)):
                self.execute(statement, scope, start)
                start = None

    def execute(self, node, scope, start=None):
        """From its beginning, or from the labelled statement `start` within it."""
        match node:
            case syntax.Labelled():
                self.execute(node.statement, scope, None if start is node else start)
            case syntax.Block(declarations=()):
                self.sequence(node.statements, scope, start)
            case syntax.Block():
                inner = scope.new_child()
                for declaration in node.declarations:
                    self.declare(declaration, inner, scope)
                self.body(node.statements, inner)
            case syntax.If():
                if start:
                    holds = start in labelled((node.if_true,))
                else:
                    holds = self.value(node.condition, scope)
                self.execute(node.if_true if holds else node.if_false, scope, start)
            case syntax.Assignment():
                places = [self.left_part(each, scope) for each in node.targets]
                value = self.value(node.value, scope)
                for assign in places:
                    assign(value)
            case syntax.Goto():
                if label := self.value(node.destination, scope):
                    raise Jump(label)
            case syntax.ProcedureStatement():
                self.call(node.name, scope, node.arguments, scope)
            case syntax.For():
                for element in node.elements:
                    self.for_element(node, element, scope)

    def left_part(self, node, scope):
        if isinstance(node, syntax.Name) and isinstance(scope[node.text], Declared):
            node = node.changed(text=f"value of {node.text}")
        return self.place(node, scope)

    def for_element(self, node, element, scope):
        """The expansions of 4.6.4."""

        def value(part):
            return self.value(part, scope)

        def statement():
            self.body((node.body,), scope.new_child())

        self.place(node.variable, scope)(value(element.value))
        if element.condition:
            while value(element.condition):
                statement()
                self.place(node.variable, scope)(value(element.value))
        elif element.step:
            while True:
                current, limit, step = map(value, (node.variable, element.limit, element.step))
                if step != 0 and self.operate(">" if step > 0 else "<", current, limit):
                    break
                statement()
                assign = self.place(node.variable, scope)
                assign(self.operate("+", value(node.variable), value(element.step)))
        else:
            statement()

    # Declarations (5)

    def declare(self, node, scope, outer):
        match node:
            case syntax.TypeDeclaration():
                for name in node.names:
                    fresh = Variable(node.type, value=INITIAL[node.type])
                    scope[name.text] = self.owns.setdefault(name, fresh) if node.own else fresh
            case syntax.ArrayDeclaration():
                for segment in node.segments:
                    pairs = [self.subscripts(pair, outer) for pair in segment.bounds]
                    bounds = [range(lower, upper + 1) for lower, upper in pairs]
                    if prod(map(len, bounds)) > 50_000_000:
                        raise Alarm("no room")
                    for name in segment.names:
                        array = Array(
                            node.type, bounds=bounds, actual=None, elements={}, pairs=pairs
                        )
                        scope[name.text] = self.own_array(name, array) if node.own else array
            case _:
                scope[node.name.text] = Declared(
                    getattr(node, "type", None), node=node, scope=scope
                )

    def own_array(self, name, new):
        own = self.owns.setdefault(name, Own(new.type, array=new))
        if own.array.pairs != new.pairs:
            for subscripts, value in own.array.elements.items():
                if all(map(range.__contains__, new.bounds, subscripts)):
                    new.elements[subscripts] = value
            own.array.elements, own.array = None, new
        return own


def labelled(statements):
    """The labelled statements among these, and within them short of a block or a for statement."""
    found = []
    for node in statements:
        match node:
            case syntax.Labelled():
                found += [node, *labelled((node.statement,))]
            case syntax.If():
                found += labelled((node.if_true, node.if_false))
            case syntax.Block(declarations=()):
                found += labelled(node.statements)
    return found
