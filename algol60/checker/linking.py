"""The names that a program uses and does not declare, and the procedures that it only heads.

A name is sought in the user's libraries, then among the standard procedures, and then in the
host's library. A procedure that is found has its heading checked at once, and its body after
the program's, so only what is used is checked and compiled.
"""

from algol60 import symbols, syntax, tree
from algol60.checker import declarations
from algol60.checker.context import Context, faulty_symbol
from algol60.diagnostics import Diagnostic
from algol60.library import Library
from algol60.parser import parse
from algol60.syntax import ProcedureDeclaration
from algol60.types import DECLARED

ADVICE = "name the file that holds it with --library"


def find(context: Context, name: syntax.Name) -> symbols.Symbol | None:
    library = context.library
    return (
        _link_first(context, library.named(name.text))
        or _from_host(context, name)
        # A collection in capitals may be called from a program in small letters.
        or _link_first(context, library.named(name.text, any_case=True))
    )


def stub(context: Context, node: ProcedureDeclaration, number: str) -> symbols.Symbol:
    """What `procedure f(x); code 34010;` stands for. Its parameters count for nothing."""
    name, libraries = node.name, (context.own_procedures, context.library)
    named = [each for library in libraries for each in library.named(name.text)]
    named = named or [each for library in libraries for each in library.named(name.text, True)]
    numbered = [each for library in libraries for each in library.numbered(number)]
    found = [each for each in numbered if each in named] or numbered or named
    if numbered and not context.own_procedures.numbered(number):
        found = _with_its_replacements(context.library, found[0]) + found
    if found and named and found[0] not in named:
        context.warn(
            node.body.position,
            f"code {number} is '{found[0].name.text}', so that is what '{name.text}' calls here",
        )
    if symbol := _link_first(context, found):
        _compare_types(context, node, symbol)
        return symbol
    # A number belongs to some collection, so a name of the host's would be a mere coincidence.
    standard = context.environment.standard_procedure(name.text)
    may_be_hosts = not number or (standard and standard.was_machine_code)
    if may_be_hosts and (hosts := _from_host(context, name)):
        return hosts
    missing = faulty_symbol(name)
    if not context.is_part:
        message = (
            f"'{name.text}' has no body here, only '{f'code {number}'.strip()}': "
            f"if it is written in ALGOL, {ADVICE}; machine code cannot be run"
        )
        context.unusable[missing] = Diagnostic("error", message, name.position)
    return missing


def _with_its_replacements(
    library: Library, numbered: ProcedureDeclaration
) -> list[ProcedureDeclaration]:
    """An earlier file replaces a procedure by having its name, unless under another number."""
    return [
        each
        for each in library.named(numbered.name.text)
        if each.code_number in (None, numbered.code_number)
    ]


def _compare_types(context: Context, stub: ProcedureDeclaration, linked: symbols.Procedure) -> None:
    if stub.type and DECLARED[stub.type] is not linked.type:
        context.warn(
            stub.name.position,
            f"'{stub.name.text}' is {stub.type} here, but its library says otherwise, "
            "and that is what counts",
            Diagnostic("note", "it is declared here", linked.position),
        )


def bodies(context: Context) -> tuple[tree.ProcedureBody, ...]:
    """Check the body of each procedure that is linked. The lists grow as one calls for another."""
    found = [declarations.body(context, procedure, node) for procedure, node in context.linked]
    # The host's procedures call one another, whatever names the user's have.
    context.library = Library()
    for procedure, node in context.linked_from_host:
        found.append(declarations.body(context, procedure, node))
    return tuple(found)


def _link_first(context: Context, found: list[ProcedureDeclaration]) -> symbols.Procedure | None:
    """The first file that has a name wins, even for a caller in a file that has it too."""
    if not found:
        return None
    chosen, *others = found
    if chosen not in context.headings:
        context.linked.append((_heading(context, chosen, symbols.Scope(context.outermost)), chosen))
        context.diagnostics += context.library.warnings_in(chosen)
        if rival := next((each for each in others if _words(each) != _words(chosen)), None):
            context.warn(
                chosen.name.position,
                f"the libraries have more than one '{chosen.name.text}', and this one is used",
                Diagnostic("note", "this one is not", rival.name.position),
            )
    return context.headings[chosen]


def _words(declaration: ProcedureDeclaration) -> list[str]:
    return declaration.position.text.split()


def _from_host(context: Context, name: syntax.Name) -> symbols.Symbol | None:
    if known := context.outermost.symbols.get(name.text):
        return known
    if procedure := context.environment.standard_procedure(name.text):
        symbol = symbols.Standard(name.text, name.position, None, procedure.result)
        symbol.procedure = procedure
        context.outermost.symbols[name.text] = symbol
        return symbol
    source = context.environment.source_from_library(name.text)
    if source is None:
        return None
    file, diagnostics = parse(source)
    declared = [each for each in file.procedures if each.name.text == name.text] if file else []
    if diagnostics or not declared:
        context.diagnostics += diagnostics
        raise context.give_up(
            name.position, f"{source.name} does not declare '{name.text}' properly"
        )
    linked = _heading(context, declared[0], context.outermost)
    context.linked_from_host.append((linked, declared[0]))
    return linked


def _heading(
    context: Context, node: ProcedureDeclaration, scope: symbols.Scope
) -> symbols.Procedure:
    enclosing, context.procedures = context.procedures, []
    with context.within(scope):
        procedure = declarations.heading(context, node)
    context.procedures = enclosing
    return procedure
