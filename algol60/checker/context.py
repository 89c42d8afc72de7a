"""Where the checker is in the program, and what it has to report."""

from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count

from algol60 import limits, symbols, syntax, tree
from algol60.diagnostics import Diagnostic
from algol60.environment import Environment
from algol60.library import Library
from algol60.source import Position
from algol60.types import Type


class TooManyErrors(Exception):
    """Checking is given up."""


class Context:
    def __init__(self, environment: Environment, program: syntax.Program, library: Library) -> None:
        self.environment = environment
        self.library = library
        self.own_procedures = Library(program.procedures)
        self.is_part = program.body is None
        """Whether there are only procedures, whose callees may be in files that are not given."""
        self.diagnostics: list[Diagnostic] = []
        self.errors = 0
        self.outermost = symbols.Scope(None)
        """The host's standard and library procedures, entered as they are first used."""
        self.scope = self.outermost
        self.procedures: list[symbols.Procedure] = []
        """The declarations that enclose this point, the innermost last."""
        self.bounded_scope: symbols.Scope | None = None
        """The block whose array bounds are being checked."""
        self.undeclared: dict[str, symbols.Faulty] = {}
        self.elsewhere: dict[str, symbols.Faulty] = {}
        """The names that are taken for procedures of other files."""
        self.unusable: dict[symbols.Symbol, Diagnostic] = {}
        """Names that do no harm unless they are used. An error with no place is put at the use."""
        self.headings: dict[syntax.ProcedureDeclaration, symbols.Procedure] = {}
        self.linked: list[tuple[symbols.Procedure, syntax.ProcedureDeclaration]] = []
        self.linked_from_host: list[tuple[symbols.Procedure, syntax.ProcedureDeclaration]] = []
        self.given_a_value: set[symbols.Procedure] = set()
        self.has_gaps = False
        """Whether statements are missing, which the parser dropped for their errors."""
        self.loop_around: dict[symbols.Label, syntax.For] = {}
        self.loop_labels: dict[syntax.For, symbols.Scope] = {}
        self.in_switch_list = False
        self.region_numbers = count(1)
        self._depth = 0

    @property
    def owner(self) -> symbols.Procedure | None:
        return self.procedures[-1] if self.procedures else None

    def error(self, position: Position, message: str, *notes: Diagnostic) -> tree.Expression:
        """Report an error, and give an expression to carry on with."""
        self.diagnostics.append(Diagnostic("error", message, position, notes))
        self.errors += 1
        if self.errors >= limits.ERRORS:
            raise TooManyErrors
        return faulty(position)

    def give_up(self, position: Position, message: str) -> TooManyErrors:
        self.error(position, message)
        return TooManyErrors()

    def warn(self, position: Position, message: str, *notes: Diagnostic) -> None:
        self.diagnostics.append(Diagnostic("warning", message, position, notes))

    @contextmanager
    def within(self, scope: symbols.Scope) -> Iterator[None]:
        outer, self.scope = self.scope, scope
        yield
        self.scope = outer

    @contextmanager
    def nested(self, position: Position) -> Iterator[None]:
        """For what can nest without brackets, which the parser does not count."""
        self._depth += 1
        if self._depth > limits.NESTING:
            raise self.give_up(
                position, f"this is nested more than {limits.NESTING:,} deep, which is the limit"
            )
        yield
        self._depth -= 1


def faulty(position: Position) -> tree.Expression:
    return tree.Constant(position, Type.ERROR, None)


def faulty_symbol(name: syntax.Name) -> symbols.Faulty:
    return symbols.Faulty(name.text, name.position, None, Type.ERROR)


def declared_here(symbol: symbols.Symbol) -> tuple[Diagnostic, ...]:
    if isinstance(symbol, symbols.Standard):
        return ()
    return (Diagnostic("note", f"'{symbol.name}' is declared here", symbol.position),)
