"""Panels of lines, points and bars, drawn by matplotlib (the extra `plot`) for a file or notebook.

No window opens, and a user's matplotlib settings are neither used nor left changed. Labels are
users' text, so a `$` in one is a dollar sign and not the start of a formula.
"""

import io
import math
import os
import warnings
from collections.abc import Sequence
from typing import Any, Literal, NamedTuple

from algol60.diagnostics import printable
from facom202.support.extras import require

FORMATS = ("png", "svg", "pdf")

_PANEL_INCHES = (4.8, 3.6)
_LEGEND_ROWS = 15
_COLOURS = 10
# Each further ten lines have other dashes, so that no two in a legend look alike.
_DASHES = ((6, 2), (1, 1), (6, 2, 1, 2), (3, 3), (6, 2, 1, 2, 1, 2))
_LABEL_CHARACTERS = 70
_STYLES = {"line": "-", "points": "o", "both": "o-", "dashed": "--", "crosses": "x"}
_JAPANESE_FONTS = ("Noto Sans CJK JP", "IPAexGothic", "IPAGothic", "Hiragino Sans", "Yu Gothic")


class Series(NamedTuple):
    label: str
    """Left out of the legend if empty."""
    x: Sequence[float] | Sequence[str]
    y: Sequence[float | None]
    """None leaves a gap."""
    style: Literal["line", "points", "both", "dashed", "crosses", "bars"] = "line"
    colour: int | None = None
    """Series with the same number have the same colour. By default each has its own."""
    tag: str = ""
    """Written beside its last point, to tell it from others of its colour."""


class Panel(NamedTuple):
    x_label: str
    y_label: str
    series: Sequence[Series]
    title: str = ""
    logarithmic: bool = False


class Picture:
    """A drawing, which a notebook shows in its page."""

    def __init__(self, png: bytes) -> None:
        self.png = png

    def _repr_png_(self) -> bytes:
        return self.png

    def __repr__(self) -> str:
        return "<a picture for a notebook: give plot() a file's name to save it>"


def check(file: str | os.PathLike[str]) -> str:
    """The picture's format. Call it before long work: it raises what `draw` would.

    That is ValueError for a name with no known ending, or MissingExtra.
    """
    name = os.fspath(file)
    ending = os.path.splitext(name)[1].lower().lstrip(".")
    if ending not in FORMATS:
        raise ValueError(f"cannot draw {name}: end its name with .png, .svg or .pdf")
    require("plot", "a plot")
    return ending


def draw(
    file: str | os.PathLike[str] | None, panels: Sequence[Panel], title: str = ""
) -> Picture | None:
    """Writes the file or, given none, returns the picture. Raises as `check` does, or OSError."""
    if file is None:
        return Picture(picture(panels, title))
    content = picture(panels, title, check(file))
    with open(file, "wb") as stream:
        stream.write(content)
    return None


def picture(panels: Sequence[Panel], title: str = "", format: str = "png") -> bytes:
    require("plot", "a plot")
    from matplotlib import style
    from matplotlib.figure import Figure
    from matplotlib.font_manager import fontManager

    installed = {font.name for font in fontManager.ttflist}
    settings: Any = {
        "text.parse_math": False,
        "text.usetex": False,
        "svg.fonttype": "none",
        "svg.hashsalt": "facom202",
        "font.family": ["DejaVu Sans", *(font for font in _JAPANESE_FONTS if font in installed)],
        "axes.formatter.useoffset": False,
    }
    if format != "svg":  # which leaves the fonts to whatever shows it
        fonts = settings["font.family"]
        title = _if_drawable(title, fonts)
        panels = [panel._replace(title=_if_drawable(panel.title, fonts)) for panel in panels]
    across = 1 if len(panels) < 2 else 2 if len(panels) < 7 else 3
    down = max(1, math.ceil(len(panels) / across))
    content = io.BytesIO()
    with style.context(["default", settings]), warnings.catch_warnings():
        warnings.simplefilter("ignore")  # of glyphs that no font has, and of crowded layouts
        size = (
            (_PANEL_INCHES[0] + max(map(_legend_inches, panels), default=0)) * across,
            _PANEL_INCHES[1] * down,
        )
        figure = Figure(figsize=size, layout="constrained")
        if title:
            figure.suptitle(_text(title))
        for number, panel in enumerate(panels, 1):
            _draw_panel(figure.add_subplot(down, across, number), panel)
        figure.savefig(content, format=format, dpi=110)
    return content.getvalue()


def _if_drawable(title: str, families: Sequence[str]) -> str:
    """No title is better than a row of empty boxes."""
    from matplotlib.font_manager import FontProperties, findfont, get_font

    fonts = [get_font(findfont(FontProperties(family=[family]))) for family in families]
    has_glyphs = (any(font.get_char_index(ord(each)) for font in fonts) for each in _text(title))
    return title if all(has_glyphs) else ""


def _draw_panel(axes: Any, panel: Panel) -> None:
    from matplotlib.ticker import LogFormatter

    legend = []
    for index, series in enumerate(panel.series):
        x = [_text(each) if isinstance(each, str) else each for each in series.x]
        y = [math.nan if each is None else each for each in series.y]
        cycles, shade = divmod(index if series.colour is None else series.colour, _COLOURS)
        colour = f"C{shade}"
        if series.style == "bars":  # side by side, above each name in x
            width = 0.8 / len(panel.series)
            places = [place - 0.4 + (index + 0.5) * width for place in range(len(x))]
            line = axes.bar(places, y, width, color=colour, zorder=2)
            axes.set_xticks(range(len(x)), x, rotation=30 if len(x) > 4 else 0)
        else:
            (line,) = axes.plot(x, y, _STYLES[series.style], color=colour, markersize=4)
            if cycles and series.style in ("line", "both"):
                line.set_dashes(_DASHES[(cycles - 1) % len(_DASHES)])
        if series.tag:
            axes.annotate(f" {_text(series.tag)}", (x[-1], y[-1]), color=colour, size="x-small")
            axes.margins(x=0.12)
        if series.label:
            legend.append((line, _text(series.label)))
    axes.set(title=_text(panel.title), xlabel=_text(panel.x_label), ylabel=_text(panel.y_label))
    axes.grid(alpha=0.3)
    if panel.logarithmic:
        axes.set_yscale("log")
        # The usual labels of a logarithmic axis are formulas, which are turned off.
        axes.yaxis.set_major_formatter("{x:g}")
        axes.yaxis.set_minor_formatter(LogFormatter())
    if legend:
        lines, labels = zip(*legend, strict=True)
        beside = {"loc": "upper left", "bbox_to_anchor": (1, 1), "frameon": False}
        columns = math.ceil(len(lines) / _LEGEND_ROWS)
        box = axes.legend(lines, ["-"] * len(lines), fontsize="small", ncols=columns, **beside)
        # Set afterwards, since matplotlib hides a label that begins with `_`.
        for text, label in zip(box.get_texts(), labels, strict=True):
            text.set_text(label)


def _legend_inches(panel: Panel) -> float:
    """About how wide a legend is. It stands beside its panel, where it covers nothing."""
    lengths = [len(_text(series.label)) for series in panel.series if series.label]
    return math.ceil(len(lengths) / _LEGEND_ROWS) * (0.6 + 0.07 * max(lengths, default=0))


def _text(text: str) -> str:
    text = printable(text)
    return text if len(text) <= _LABEL_CHARACTERS else f"{text[: _LABEL_CHARACTERS - 3]}..."
