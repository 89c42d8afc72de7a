"""Cards as SVG, at the size of the real thing. The unit is a thousandth of an inch."""

from collections.abc import Iterator, Sequence
from html import escape

from algol60.diagnostics import printable
from facom202.machine.cards.card import Card
from facom202.machine.cards.codes import ROWS, rows_of
from facom202.machine.cards.drawing import typed_line
from facom202.machine.cards.layout import COLUMNS, DATA_COLUMNS

WIDTH, HEIGHT = 7375, 3250
HOLE_WIDTH, HOLE_HEIGHT = 55, 125

_FIRST_COLUMN, _COLUMN_PITCH = 251, 87
_ROW_PITCH = 250
_CUT_WIDTH, _CUT_HEIGHT = 230, 400
_CORNER = 200
_MARGIN = 70

_STOCK, _EDGE, _INK, _RIBBON, _HOLE = "#efe1b9", "#b9a574", "#6f5f45", "#1d1b2a", "#211c16"
_PRINTING = "Helvetica, Arial, 'Liberation Sans', sans-serif"
_TYPING = "'DejaVu Sans Mono', Menlo, Consolas, monospace"


def _x(column: int) -> int:
    """The centre of a column, counted from 1."""
    return _FIRST_COLUMN + _COLUMN_PITCH * (column - 1)


def _y(row: int) -> int:
    return _ROW_PITCH * (ROWS.index(row) + 1)


def svg(cards: Sequence[Card]) -> str:
    """The cards, one below another."""
    width, height = WIDTH + 2 * _MARGIN, len(cards) * (HEIGHT + 2 * _MARGIN)
    title = "A punched card" if len(cards) == 1 else f"{len(cards)} punched cards"
    lines = [
        '<svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink"'
        f' width="{width / 1000}in" height="{height / 1000}in" viewBox="0 0 {width} {height}"'
        ' role="img" text-anchor="middle">',
        f"<title>{title}</title>",
        "<defs>",
        *_blank_card(),
        "</defs>",
    ]
    for index, card in enumerate(cards):
        top = _MARGIN + index * (HEIGHT + 2 * _MARGIN)
        lines += [f'<g transform="translate({_MARGIN} {top})">', *_punching(card), "</g>"]
    return "\n".join([*lines, "</svg>\n"])


def _blank_card() -> Iterator[str]:
    """What the printer of the stock supplies, drawn once for all the cards."""
    yield '<g id="digits" font-size="104">'
    yield from (f'<text y="{_y(row) + 37}">{row}</text>' for row in range(10))
    yield "</g>"
    arc = f"a{_CORNER} {_CORNER} 0 0 1"
    yield (
        f'<path id="outline" d="M{_CUT_WIDTH} 0H{WIDTH - _CORNER}{arc} {_CORNER} {_CORNER}'
        f"V{HEIGHT - _CORNER}{arc} -{_CORNER} {_CORNER}H{_CORNER}{arc} -{_CORNER} -{_CORNER}"
        f'V{_CUT_HEIGHT}Z"/>'
    )
    yield f'<g id="stock" fill="{_INK}" font-family="{_PRINTING}">'
    yield '<use xlink:href="#outline" x="14" y="22" fill="#000" opacity=".16"/>'
    yield f'<use xlink:href="#outline" fill="{_STOCK}" stroke="{_EDGE}" stroke-width="6"/>'
    for column in range(1, COLUMNS + 1):
        yield f'<use xlink:href="#digits" x="{_x(column)}"/>'
        for row in (0, 9):
            yield f'<text x="{_x(column)}" y="{_y(row) + 143}" font-size="49">{column}</text>'
    rule = _x(DATA_COLUMNS) + _COLUMN_PITCH / 2
    yield f'<path d="M{rule} {_y(12) - 70}V{_y(9) + 150}" stroke="{_INK}" stroke-width="5"/>'
    for first, last, legend in ((1, DATA_COLUMNS, "DATA"), (DATA_COLUMNS + 1, COLUMNS, "IDENT.")):
        place = f'x="{(_x(first) + _x(last)) // 2}" y="{_y(12) + 146}"'
        yield f'<text {place} font-size="62" letter-spacing="24">{legend}</text>'
    yield "</g>"


def _punching(card: Card) -> Iterator[str]:
    yield f"<desc>{escape(printable(card.text))}</desc>"
    yield '<use xlink:href="#stock"/>'
    yield f'<g class="typed" fill="{_RIBBON}" font-family="{_TYPING}" font-size="124">'
    for column, letter in enumerate(typed_line(card), 1):
        if letter != " ":
            yield f'<text x="{_x(column)}" y="146">{escape(letter)}</text>'
    yield f'</g><g class="holes" fill="{_HOLE}">'
    for column, holes in enumerate(card.columns, 1):
        for row in rows_of(holes):
            corner = f'x="{_x(column) - HOLE_WIDTH / 2}" y="{_y(row) - HOLE_HEIGHT / 2}"'
            yield f'<rect {corner} width="{HOLE_WIDTH}" height="{HOLE_HEIGHT}"/>'
    yield "</g>"
