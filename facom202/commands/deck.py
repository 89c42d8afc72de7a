"""`facom202 deck`: show, check and convert. The work is done in cards/ and reader/."""

import re
import shutil
import sys

import click

from algol60.diagnostics import Diagnostic, printable
from facom202.commands import BAD_DATA, BAD_USAGE, complain, report
from facom202.commands.completion import completing
from facom202.commands.deck_fit import fit
from facom202.commands.hints import DECK_SUFFIXES
from facom202.commands.reading import given
from facom202.commands.writing import force_option, format_for, refuse_to_overwrite, write
from facom202.machine.cards.codes import CODES
from facom202.machine.cards.content import FORMAT_TITLES, FORMATS, Format, format_of
from facom202.machine.cards.formats import read_deck
from facom202.machine.cards.layout import COLUMNS, DECK_BYTES, DeckError, describe
from facom202.machine.cards.numbering import LABEL_LETTERS, is_label
from facom202.support import files

_code = click.Choice(list(CODES))
_deck_names = completing(*DECK_SUFFIXES)


class _DeckGroup(click.Group):
    def invoke(self, ctx: click.Context) -> None:
        try:
            super().invoke(ctx)
        except DeckError as error:
            report(error.diagnostics)
            ctx.exit(BAD_DATA)


@click.group(cls=_DeckGroup, commands=[fit])
def command() -> None:
    """Draw, check, convert and punch decks of cards.

    A deck named - is read from standard input.

    \b
    Example: facom202 deck show ethylene.crd --cards 4
    """


def _load(deck: str) -> files.MemoryFile:
    return files.load(given(deck, DECK_BYTES), DECK_BYTES)


def _counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def _chosen(selection: str, count: int) -> list[int]:
    numbers: list[int] = []
    for part in selection.replace(" ", "").split(","):
        span = re.fullmatch("([0-9]{1,9})(?:(-)([0-9]{0,9}))?", part)
        if not span:
            raise click.BadParameter("write it like 3, 5-8 or 1,10-", param_hint="--cards")
        first, last = int(span[1]), int(span[3] or count) if span[2] else int(span[1])
        if not 1 <= first <= last <= count:
            cause = f"{part} is not within the deck, which has {_counted(count, 'card')}"
            raise click.BadParameter(cause, param_hint="--cards")
        numbers += range(first, last + 1)
    return numbers


@command.command()
@click.argument("deck", shell_complete=_deck_names)
@click.option("--cards", "selection", metavar="LIST", help="Only these cards: 3, 5-8 or 1,10-.")
@click.option("--svg", "picture", metavar="FILE", help="Write a picture (- for standard output).")
@click.option("--code", type=_code, help="The punch code, if not the one that the deck suggests.")
@force_option
def show(
    deck: str, selection: str | None, picture: str | None, code: str | None, force: bool
) -> None:
    """Draw the cards of DECK with their holes.

    \b
    Example: facom202 deck show ethylene.crd --cards 1,3-5 --svg cards.svg
    """
    from facom202.machine.cards.drawing import FRAMED_WIDTH, draw
    from facom202.machine.cards.svg import svg

    refuse_to_overwrite("--svg", picture, [deck])
    file = _load(deck)
    cards = read_deck(file, CODES.get(code or ""))
    if not cards:
        raise DeckError([Diagnostic("error", f"{file.name}: the deck has no cards")])
    numbers = _chosen(selection or "1-", len(cards))
    if picture:
        write(picture, svg([cards[number - 1] for number in numbers]).encode(), force)
    else:
        framed = not sys.stdout.isatty() or shutil.get_terminal_size().columns >= FRAMED_WIDTH
        ascii_only = "utf" not in (sys.stdout.encoding or "").lower()
        for number in numbers:
            card = cards[number - 1]
            click.echo(printable(f"{file.name}, card {number} of {len(cards)} ({card.code.title})"))
            click.echo(draw(card, framed, ascii_only))
    for number in numbers:
        card = cards[number - 1]
        for fault in card._replace(text=card.spelling + card.text[COLUMNS:]).punching_faults():
            warning = fault._replace(cause=f"not drawn: {fault.cause}", severity="warning")
            report([describe(file.name, number, card.text, warning)])


@command.command()
@click.argument("decks", metavar="DECK...", nargs=-1, required=True, shell_complete=_deck_names)
def check(decks: tuple[str, ...]) -> None:
    """Report every fault in each DECK.

    The status is 4 if any would stop a run.

    \b
    Example: facom202 deck check ethylene.crd
    """
    statuses = [_check_one(deck) for deck in decks]
    sys.exit(BAD_USAGE if BAD_USAGE in statuses else max(statuses))


def _check_one(deck: str) -> int:
    from facom202.machine.reader.inspection import inspect

    try:
        file = _load(deck)
        cards, numbers, diagnostics = inspect(file)
    except files.UnreadableFile as error:
        complain(error)
        return BAD_USAGE
    except DeckError as error:
        report(error.diagnostics)
        return BAD_DATA
    report(diagnostics)
    errors = sum(diagnostic.severity == "error" for diagnostic in diagnostics)
    verdict = f"{_counted(errors, 'error')}, {_counted(len(diagnostics) - errors, 'warning')}"
    size = f"{_counted(cards, 'card')}, {_counted(numbers, 'number')}"
    kind = FORMAT_TITLES[format_of(file.content)]
    click.echo(printable(f"{file.name}: {kind}, {size}: {verdict if diagnostics else 'no faults'}"))
    return BAD_DATA if errors else 0


@command.command()
@click.argument("source", shell_complete=_deck_names)
@click.argument("target", shell_complete=completing())
@click.option(
    "--to",
    "--format",
    "format",
    type=click.Choice(FORMATS),
    help="TARGET's format. By default .h80 is h80, .bin and .simh are simh, and the rest text.",
)
@click.option("--code", type=_code, help="The binary deck's punch code. Text is punched in 026.")
@click.option("--from-code", type=_code, help="SOURCE's code, when both decks are binary.")
@click.option("--respell", is_flag=True, help="Use capitals, ASCII for full-width forms, E for ⏨.")
@click.option("--renumber", "label", metavar="LABEL", help="Punch LABEL0010, ... in columns 73-80.")
@force_option
def convert(
    source: str,
    target: str,
    format: Format | None,
    code: str | None,
    from_code: str | None,
    respell: bool,
    label: str | None,
    force: bool,
) -> None:
    """Copy a deck into another format, code or numbering.

    As SOURCE, - is standard input, and as TARGET standard output.

    \b
    Example: facom202 deck convert ethylene.crd ethylene.h80
    """
    from facom202.machine.cards import conversion

    if label is not None and not is_label(label := label.upper()):
        cause = f"the label is 1 to {LABEL_LETTERS} letters, such as ETHY"
        raise click.BadParameter(cause, param_hint="--renumber")
    format = format or format_for(target)
    content, cards, warnings = conversion.convert(
        _load(source),
        format,
        code=CODES.get(code or ""),
        from_code=CODES.get(from_code or ""),
        respelled=respell,
        label=label,
    )
    write(target, content, force)
    report(warnings)
    if target != "-":
        used = f", {cards[0].code.title} code" if cards and format != "text" else ""
        summary = f"{target}: {FORMAT_TITLES[format]}, {_counted(len(cards), 'card')}{used}"
        click.echo(printable(summary), err=True)
