"""From a model's file, its data files and the options to a Model that is ready to be solved."""

import re
from collections.abc import Callable, Sequence
from typing import Literal

from algol60.diagnostics import Diagnostic, Rejected, WholeFile, printable
from algol60.encoding import decode, foreign_kind
from algol60.limits import SOURCE_BYTES
from algol60.source import Position, Source
from facom202.equations.core.messages import listed
from facom202.equations.core.model import Model, Quantity
from facom202.equations.expansion import expand
from facom202.equations.expansion.scopes import Draft
from facom202.equations.language import syntax
from facom202.equations.language.lexer import tokens_of
from facom202.equations.language.parser import parse
from facom202.equations.loading import data_table, options, variable_sheet
from facom202.equations.loading.includes import Includer, Texts
from facom202.equations.loading.overrides import Overrides
from facom202.equations.planning import component_data
from facom202.spreadsheets.workbook import is_workbook
from facom202.support import files
from facom202.support.files import File

_ROWS_FOR_A_CHECK = 10
"""What `_ROWS` is when a model is checked without its data."""

Ask = Callable[[str], str | None]
"""Is given the question for a missing input, and gives the text of its value, or None."""


def read_model(
    file: File,
    data: Sequence[File] = (),
    *,
    values: Sequence[str] = (),
    free: Sequence[str] = (),
    sweeps: Sequence[str] = (),
    units: Sequence[str] = (),
    partial: bool = False,
    missing: Ask | Literal["refuse", "allow"] = "refuse",
    encoding: str | None = None,
    includes: Texts | None = None,
) -> Model:
    """Read a model and apply its data and options, which are as typed: `P=1.5 atm`.

    Raises Rejected, BadOption or UnreadableFile.
    """
    loaded = [files.load(each, SOURCE_BYTES) for each in (file, *data)]
    # Among several files, the encoding that is named is of those that need it.
    encodings = [None if data and _is_utf8(each.content) else encoding for each in loaded]
    source, doubts = _decoded(loaded[0], encodings[0], "model")
    draft = Draft(source.name, is_rule_sheet(source), partial)
    draft.diagnostics += doubts
    try:
        includer = Includer(lambda file: _parsed(file, encoding, draft), includes)
        tree = includer.whole(parse(source, draft.rule_sheet), source.name)
        inputs = _listed_names(tree, "INPUT")
        pairs = zip(loaded[1:], encodings[1:], strict=True)
        contents = [_contents(each, its_encoding, inputs, draft) for each, its_encoding in pairs]
    except Rejected as rejected:
        raise Rejected([*draft.diagnostics, *rejected.diagnostics]) from None
    lengths = [len(x.columns[0].values) for x in contents if isinstance(x, data_table.DataTable)]
    draft.rows = next(iter(lengths), _ROWS_FOR_A_CHECK if missing == "allow" else None)
    draft.adjusted = options.names_in(*values, *free, *sweeps) | _listed_names(tree, "REPEAT")
    overrides = Overrides(expand(tree, draft))
    if not draft.model.equations and not draft.model.givens and not draft.model.find:
        raise Rejected(
            [
                *draft.diagnostics,
                Diagnostic("error", "there are no equations", WholeFile.named(source.name)),
            ]
        )
    for content in contents:
        if isinstance(content, data_table.DataTable):
            data_table.apply(content, overrides)
        elif isinstance(content, variable_sheet.VariableSheet):
            variable_sheet.read_sheet(content, overrides)
        else:
            overrides.read_data(content)
    draft.stop_if_faulty()
    options.apply_options(overrides, values, free, sweeps, units, _items(tree, "REPEAT"))
    _supply_inputs(overrides, missing)
    model = overrides.finish()
    model.warnings += component_data.doubts(
        model.components, {each.procedure for each in model.property_calls}
    )
    return model


def _is_utf8(content: str | bytes) -> bool:
    return isinstance(content, str) or content.decode("utf-8", "ignore").encode() == content


def _decoded(
    file: files.MemoryFile, encoding: str | None, noun: str
) -> tuple[Source, list[Diagnostic]]:
    """A file's text, and doubts about its encoding.

    Those are dropped if only comments depend on it.
    """
    try:
        source, doubts = decode(*file, encoding, noun)
    except LookupError:
        raise ValueError(f"unknown encoding {encoding!r}") from None
    except Rejected:
        content = file.content
        if encoding or isinstance(content, str) or foreign_kind(content) or b"\0" in content:
            raise
        source = Source(file.name, content.decode("utf-8-sig", "replace"))
        if len(content) > SOURCE_BYTES or not _is_plain_but_for_comments(source):
            raise
        return source, []
    return source, [] if doubts and _is_plain_but_for_comments(source) else doubts


def _is_plain_but_for_comments(source: Source) -> bool:
    return all(
        token.type == "COMMENT" or source.text[token.start : token.end].isascii()
        for token in tokens_of(source, is_rule_sheet(source))
    )


def is_rule_sheet(source: Source) -> bool:
    """Whether a model is TK!Solver's: by its name, or by a line that begins as only those do."""
    name = source.name.lower()
    if name.endswith((".tk", ".eqs")):
        return name.endswith(".tk")
    has_our_marks = re.search(r"/\*|//|\.\.[ \t]*$", source.text, re.MULTILINE)
    return not has_our_marks and bool(re.search(r'^[ \t]*[*"]', source.text, re.MULTILINE))


def _parsed(file: files.MemoryFile, encoding: str | None, draft: Draft) -> list[syntax.Node]:
    """The statements of an included file."""
    source, doubts = _decoded(file, None if _is_utf8(file.content) else encoding, "model")
    draft.diagnostics += doubts
    return parse(source)


def _items(tree: list[syntax.Node], keyword: str) -> list[syntax.Item]:
    """The items of the lists with that keyword, outside macros."""
    lists = (each for each in tree if isinstance(each, syntax.ListStatement))
    return [item for each in lists if each.keyword == keyword for item in each.items]


def _listed_names(tree: list[syntax.Node], keyword: str) -> set[str]:
    return options.names_in(*(item.target.position.text for item in _items(tree, keyword)))


def _contents(
    file: files.MemoryFile, encoding: str | None, inputs: set[str], draft: Draft
) -> variable_sheet.VariableSheet | data_table.DataTable | Source:
    """A data file as a variable sheet, a table, or lines of `name = constant`. Raises Rejected."""
    if isinstance(file.content, bytes) and is_workbook(file.content):
        try:
            return variable_sheet.in_workbook(file.name, file.content)
        except Rejected as rejected:
            if table := data_table.in_workbook(file.name, file.content, inputs):
                return table
            [error] = rejected.diagnostics
            if inputs and error.message.startswith(variable_sheet.NO_HEADINGS):
                error = error._replace(message=error.message + _or_a_table(inputs))
            raise Rejected([error]) from None
    source, doubts = _decoded(file, encoding, "data file")
    draft.diagnostics += doubts
    if sheet := variable_sheet.as_sheet(source):
        return sheet
    # A `#` can begin no statement, so it is the comment that it is in other data files.
    statements = Source(source.name, re.sub(r"(?m)^[ \t]*#.*", "", source.text))
    if "=" in statements.text and _can_be_parsed(statements):
        return statements
    if table := data_table.in_text(source, inputs):
        return table
    if source.name.lower().endswith((".csv", ".tsv")) and "=" not in source.text:
        message = variable_sheet.NO_HEADINGS + _or_a_table(inputs)
        raise Rejected([Diagnostic("error", message, WholeFile.named(source.name))])
    return statements


def _can_be_parsed(source: Source) -> bool:
    try:
        parse(source)
    except Rejected:
        return False
    return True


def _or_a_table(inputs: set[str]) -> str:
    names = f": {listed(sorted(inputs))}" if inputs else ", and the model has none"
    return f", and a table of data needs headings that are names in INPUT{names}"


def _supply_inputs(overrides: Overrides, missing: Ask | Literal["refuse", "allow"]) -> None:
    """Deal with each input that still has no value: free it, ask for it, or report it."""
    draft = overrides.draft
    for quantity in overrides.missing_inputs():
        origin = draft.model.givens[quantity.elements[0]].origin
        if draft.partial and missing != "allow":
            overrides.free(quantity, origin.position)
        elif callable(missing):
            _ask_for(quantity, origin.position, missing, overrides)
        elif missing == "refuse":
            example = f"{quantity.name}={'V1,V2,...' if quantity.shape else 'VALUE'}"
            example = f'"{example}"' if "(" in example else example
            message = f"the input {quantity.name} has no value; give --set {example} or --data FILE"
            draft.report(origin.diagnostic("error", message))
    draft.stop_if_faulty()


def _ask_for(quantity: Quantity, position: Position, ask: Ask, overrides: Overrides) -> None:
    """Ask until the answer makes sense. A new question begins with what was wrong with the last."""
    first, count = quantity.elements[0], len(quantity.elements)
    parts = (
        quantity.name,
        first.description,
        first.unit and f"[{first.unit}]",
        f"({count} numbers, with commas)" if quantity.shape else "",
    )
    question = printable(" ".join(filter(None, parts))) + ": "
    complaint = ""
    while (text := ask(complaint + question)) is not None:
        try:
            with options.explained():
                options.set_value(overrides, quantity, text, position)
            return
        except options.BadOption as error:
            complaint = printable(str(error)) + "\n"
    raise Rejected([Diagnostic("error", f"the input {quantity.name} has no value")])
