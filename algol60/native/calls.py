"""Calls, and their actual parameters.

Every actual that is more than a value or an array is a protocol.Record in the caller's frame, and
the callee is given its address. For `p(x + 1)` with a formal called by name, that is

    %t5 = insertvalue %actual {ptr @f4, ptr null, ptr null, i16 0, i16 1, i32 0}, ptr %frame1, 2
    store %actual %t5, ptr %v6
    %t7 = call i64 @f2(ptr null, i64 %room, ptr %v6)

where the getter @f4 returns x + 1, with its tag. It reaches x through the link, `%frame1`.
"""

from collections.abc import Callable

from algol60 import symbols, tree
from algol60.environment import Parameter
from algol60.native import arrays, expressions, jumps, operations, places, statements
from algol60.native.module import Module, llvm_type
from algol60.native.protocol import TAG_BITS, Kind, Site, Tag, tag_of
from algol60.runtime.actuals import Actual, miscounted, not_assignable
from algol60.types import Type


def formal_type(formal: symbols.Symbol) -> str:
    if isinstance(formal, symbols.Variable):
        return llvm_type(formal.type)
    return "i64" if isinstance(formal, symbols.Array) else "ptr"


def called(
    out: Module, returns: str, function: str, link: str, arguments: str, frames: int = 0
) -> str:
    """`frames` are those that Python would put between the caller's and the function's own."""
    out.function.calls = True
    room = out.value(f"sub i64 %room, {int(frames)}") if frames else "%room"
    listed = f"ptr {link}, i64 {room}, {arguments}".removesuffix(", ")
    result = out.value(f"call {returns} {function}({listed})")
    jumps.after_call(out)
    return result


def use(out: Module, actual: str, kind: Kind, explain: Callable[[Actual], object]) -> str:
    """The actual's `use`. If it is of another kind, `explain` is given it for the alarm."""
    out.require(f"call i1 @is(ptr {actual}, i16 {kind})", explain, (actual, Parameter.ITEM))
    return out.value(f"call ptr @use(ptr {actual})")


def through(out: Module, actual: str, function: str, arguments: str, frames: int = 0) -> str:
    """Call one of an actual's functions."""
    link = out.value(f"call ptr @link(ptr {actual})")
    return called(out, "%any", function, link, arguments, frames)


def call(out: Module, node: tree.Expression) -> str:
    """The result is in the node's type, but that of a FormalCall is an %any."""
    match node:
        case tree.Call():
            return _declared(out, node)
        case tree.Inlined():
            return _inlined(out, node)
        case tree.StandardCall():
            return _standard(out, node)
    assert isinstance(node, tree.FormalCall)
    listed = out.alloca(f"[{len(node.arguments)} x ptr]")
    for number, argument in enumerate(node.arguments):
        out.emit(f"store ptr {_actual(out, argument)}, ptr {out.word(listed, number)}")
    actual, out.at = out.load(node.formal, "ptr"), node.position
    entry = use(out, actual, Kind.PROCEDURE, lambda given: given.call(()))
    return through(out, actual, entry, f"i64 {len(node.arguments)}, ptr {listed}")


def _declared(out: Module, node: tree.Call) -> str:
    copies = any(isinstance(each, tree.Whole) and each.copied for each in node.arguments)
    with arrays.claiming(out, copies):
        arguments = []
        for formal, argument in zip(node.procedure.formals, node.arguments, strict=True):
            type = formal_type(formal)
            code = _actual(out, argument) if type == "ptr" else expressions.value(out, argument)
            arguments.append(f"{type} {code}")
        name, link = out.declared_function(node.procedure)
        return called(out, llvm_type(node.type), name, link, ", ".join(arguments))


def _inlined(out: Module, node: tree.Inlined) -> str:
    values = [expressions.value(out, each) for each in node.values]
    for formal, code in zip(node.value_formals, values, strict=True):
        out.declare(formal)
        out.store(formal, llvm_type(formal.type), code)
    result = node.stand_ins[node.procedure.result] if node.procedure.result else None
    if result:
        statements.new_variable(out, result)
    statements.statement(out, node.body)
    return out.load(result, llvm_type(result.type)) if result else "0"


# Standard procedures


def _standard(out: Module, node: tree.StandardCall, *more: str) -> str:
    procedure = node.procedure
    if operations.is_built_in(node):
        return operations.built_in(out, node, expressions.value(out, node.arguments[0]))
    if procedure.pure and not (node.arguments or procedure.receives_a_tuple):
        return expressions.constant(out, node.type, procedure.function())
    if procedure.name in ("÷", "↑"):
        return _hosts_operator(out, node)
    arguments = []
    for kind, argument in zip(procedure.kinds(len(node.arguments)), node.arguments, strict=True):
        if isinstance(kind, Type):
            arguments.append(expressions.typed(out, argument, Type.ANY))
        elif isinstance(argument, tree.Whole) and argument.kind is symbols.Array:
            arguments.append(arrays.for_python(out, argument))
        else:
            address = out.value(f"ptrtoint ptr {_actual(out, argument)} to i64")
            arguments.append(operations.tagged(out, Tag.ACTUAL.value, address))
    arguments += more
    result = to_python(out, Site(node.position, procedure, len(arguments)), arguments)
    if not all(kind in _PLAIN for kind in procedure.kinds(len(arguments))):
        jumps.after_call(out)
    return operations.untagged(out, result, node.type)


def _hosts_operator(out: Module, node: tree.StandardCall) -> str:
    codes = [expressions.value(out, each) for each in node.arguments]

    def ask() -> str:
        tagged = [
            operations.converted(out, code, each.type, Type.ANY)
            for code, each in zip(codes, node.arguments, strict=True)
        ]
        answer = to_python(out, Site(node.position, node.procedure, 2), tagged)
        return operations.untagged(out, answer, node.type)

    return operations.hosts_operator(out, node, codes, ask)


_PLAIN = (Type.INTEGER, Type.REAL, Type.NUMBER, Type.BOOLEAN, Type.STRING)
"""A standard procedure that takes only these cannot jump."""


def to_python(out: Module, site: Site, arguments: list[str]) -> str:
    for number, argument in enumerate(arguments):
        out.emit(f"store %any {argument}, ptr getelementptr (%any, ptr @mailbox, i64 {number})")
    return out.value(f"call %any @standard(i64 {out.site(site)}, i64 %room)")


# Actual parameters


def _actual(out: Module, node: tree.Expression) -> str:
    """The address of its record."""
    if isinstance(node, tree.Whole):
        return _whole(out, node, text=0)
    assert isinstance(node, tree.Passed)
    inner, place, text = node.value, node.place, 0
    if isinstance(node, tree.ByName):
        is_assigned = node.formal in out.analysed.assigned_formals
        # A formal that is passed on must not be wrapped, or recursion would build a chain.
        if isinstance(inner, tree.Evaluate) and (place or not is_assigned):
            return out.load(inner.formal, "ptr")
        if is_assigned and not place:
            text = out.strings.number(not_assignable(node.formal.name, node.position.quotation))
        place = place if is_assigned else None
    else:
        assert isinstance(node, tree.Described)
        if isinstance(place, tree.Evaluate) and isinstance(place.formal, symbols.Unspecified):
            return out.load(place.formal, "ptr")
        text = out.strings.number(node.text)
    if isinstance(inner, tree.Whole):
        return _whole(out, inner, text)
    if isinstance(inner, tree.Entry):
        entry, link = _entry(out, inner), out.frame(out.function)
        return _record(out, Kind.PROCEDURE, "@get_procedure", entry, link, text=text)
    kind = Kind.VARIABLE if place else Kind.CALL if node.type is Type.NONE else Kind.VALUE
    if isinstance(inner, tree.Load | tree.Constant):
        address, tag = _address(out, inner), tag_of(inner.type)
        return _record(out, kind, "@get_variable", "@locate_variable", address, tag, text)
    locator = _locator(out, place) if place else "null"
    return _record(
        out, kind, _getter(out, node, locator), locator, out.frame(out.function), 0, text
    )


def _record(
    out: Module, kind: Kind, get: str, use: str, link: str, tag: int = 0, text: int = 0
) -> str:
    fixed = f"{{ptr {get}, ptr {use}, ptr null, i16 {kind}, i16 {tag}, i32 {text}}}"
    record, address = (
        out.value(f"insertvalue %actual {fixed}, ptr {link}, 2"),
        out.alloca("%actual"),
    )
    out.emit(f"store %actual {record}, ptr {address}")
    return address


def _address(out: Module, node: tree.Load | tree.Constant) -> str:
    if isinstance(node, tree.Load):
        return out.address(out.slots[node.variable])
    name, code = out.unique("@constant"), expressions.value(out, node)
    out.globals.append(f"{name} = private constant {llvm_type(node.type)} {code}")
    return name


def _whole(out: Module, node: tree.Whole, text: int) -> str:
    if isinstance(node.symbol, symbols.Array):
        array = out.value(f"inttoptr i64 {arrays.reference(out, node.symbol)} to ptr")
        return _record(out, Kind.ARRAY, "@refuse", "null", array, tag_of(node.type), text)
    if node.symbol in out.switch_lists:
        name, link = out.declared_function(node.symbol)
        return _record(out, Kind.SWITCH, "@refuse", name, link, text=text)
    actual = out.load(node.symbol, "ptr")
    if node.kind is symbols.Switch:
        out.at = node.position
        use(out, actual, Kind.SWITCH, Actual.switch)
    return actual


def _thunk(out: Module, node: tree.Expression, parameters: str, body: Callable[[], str]) -> str:
    function = out.new_function("%any", parameters)
    with out.writing(function, node.position):
        out.emit(f"ret %any {body()}")
    return function.name


def _getter(out: Module, node: tree.Passed, locator: str) -> str:
    inner, place = node.value, node.place

    def body() -> str:
        if node.type is Type.NONE:
            call(out, inner)
            return "zeroinitializer"
        if isinstance(inner, tree.Call) and not inner.arguments:
            out.function.python_frames = 0
        if locator == "null" or not isinstance(place, tree.Element) or place.type is Type.ANY:
            return expressions.typed(out, inner, Type.ANY)
        # The subscripts are written once, or the code for s(a[s(a[...])]) would keep doubling.
        found = places.Place(called(out, "%any", locator, "%link", "ptr %self", frames=-1))
        out.at = inner.position
        code = places.fetch(out, found, place.type)
        code = operations.converted(out, code, place.type, inner.type)
        return operations.converted(out, code, inner.type, Type.ANY)

    return _thunk(out, node, ", ptr %self", body)


def _locator(out: Module, place: tree.Place) -> str:
    def body() -> str:
        found = places.locate(out, place, is_for_later=True)().tagged(out)
        if isinstance(place, tree.Evaluate) and place.type is not Type.ANY:
            return out.value(f"call %any @through(%any {found}, i64 {tag_of(place.type)})")
        return found

    return _thunk(out, place, ", ptr %self", body)


def _entry(out: Module, node: tree.Entry) -> str:
    def body() -> str:
        wanted, out.at = len(node.formals), node.position
        out.require(
            f"icmp {'uge' if node.takes_more else 'eq'} i64 %count, {wanted}",
            lambda count: miscounted(node.name, wanted, node.takes_more, range(count)),
            ("%count", Type.INTEGER),
        )
        for number, formal in enumerate(node.formals):
            out.declare(formal)
            out.store(formal, "ptr", out.value(f"load ptr, ptr {out.word('%actuals', number)}"))
        if not (node.takes_more and isinstance(node.call, tree.StandardCall)):
            return operations.converted(out, call(out, node.call), node.call.type, Type.ANY)
        carried = out.value(f"shl i64 {out.value(f'sub i64 %count, {wanted}')}, {TAG_BITS}")
        rest = out.value(f"ptrtoint ptr {out.word('%actuals', wanted)} to i64")
        more = operations.tagged(out, out.value(f"or i64 {carried}, {Tag.ACTUALS}"), rest)
        return operations.converted(out, _standard(out, node.call, more), node.type, Type.ANY)

    return _thunk(out, node, ", i64 %count, ptr %actuals", body)
