"""The look of every plot. Importing this loads matplotlib, so do it only where one is drawn."""

from __future__ import annotations

import contextlib
import io
import re
import textwrap
import warnings
from collections.abc import Iterator, Sequence
from typing import Any

import matplotlib
from matplotlib import rcsetup
from matplotlib.artist import Artist
from matplotlib.axes import Axes
from matplotlib.axis import Axis
from matplotlib.backends.backend_agg import FigureCanvasAgg
from matplotlib.figure import Figure
from matplotlib.ticker import Formatter, MaxNLocator

# After Okabe and Ito's palette, which people with any common colour blindness can tell apart.
COLOURS = ("#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#7a4fa3", "#8c6d31")
INK, MUTED, RULE = "#1c2128", "#5c6672", "#e3e6ea"
PANEL_WIDTH, PANEL_HEIGHT = 3.7, 2.7  # Inches.

_LETTERS_AN_INCH = 13
_NOT_IN_XML = re.compile("[\0-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")
_SETTINGS: dict[Any, Any] = {
    # A label with dollar signs or backslashes is only text.
    "text.parse_math": False,
    "text.usetex": False,
    "axes.formatter.use_mathtext": False,
    "axes.formatter.useoffset": False,
    "svg.fonttype": "none",
    "svg.hashsalt": "geminate",
    "font.size": 9,
    "text.color": INK,
    "axes.prop_cycle": rcsetup.cycler("color", COLOURS),
    "axes.titlelocation": "left",
    "axes.titlesize": 10,
    "axes.titleweight": "bold",
    "axes.labelcolor": MUTED,
    "axes.labelsize": 8,
    "axes.edgecolor": MUTED,
    "axes.linewidth": 0.6,
    "axes.spines.top": False,
    "axes.spines.right": False,
    "axes.spines.left": False,
    "axes.grid": True,
    "axes.grid.axis": "y",
    "axes.axisbelow": True,
    "axes.xmargin": 0.02,
    "grid.color": RULE,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "xtick.labelsize": 8,
    "ytick.labelsize": 8,
    "ytick.major.size": 0,
    "lines.linewidth": 1.6,
    "legend.frameon": False,
    "legend.fontsize": 8,
    "legend.handlelength": 1.5,
    "legend.columnspacing": 1.2,
    "figure.autolayout": False,
    "figure.constrained_layout.use": False,
    "figure.constrained_layout.w_pad": 0.1,
    "figure.constrained_layout.h_pad": 0.06,
}


@contextlib.contextmanager
def styled() -> Iterator[None]:
    """Draw inside this, as a `with` or a decorator; the user's own settings stay as they are."""
    with matplotlib.rc_context(_SETTINGS), warnings.catch_warnings():
        # A browser draws an SVG's text with its own fonts, which have the glyphs.
        warnings.filterwarnings("ignore", "Glyph .* missing|Matplotlib currently does not support")
        yield


class Chart(Figure):
    """Keeps its style whenever it is drawn, and shows in a notebook without pyplot."""

    def __init__(self, width: float, height: float, layout: Any = "constrained") -> None:
        super().__init__((width, height), layout=layout, facecolor="white")
        FigureCanvasAgg(self)

    def draw(self, renderer: Any) -> None:
        with styled():
            super().draw(renderer)

    def savefig(self, *arguments: Any, **options: Any) -> None:
        with styled():
            super().savefig(*arguments, **options)

    def _repr_png_(self) -> bytes:
        return picture(self, "png", dots_an_inch=100)


def new_chart(panels: int, columns: int = 3) -> tuple[Chart, list[Axes]]:
    """A grid of empty panels."""
    columns = max(1, min(panels, columns))
    rows = max(1, -(-panels // columns))
    chart = Chart(max(columns, 1.6) * PANEL_WIDTH, rows * PANEL_HEIGHT)
    return chart, [chart.add_subplot(rows, columns, k + 1) for k in range(panels)]


def picture(figure: Figure, form: str, dots_an_inch: int = 150) -> bytes:
    """The bytes of a `png` or `svg` file; the same figure always gives the same ones."""
    content = io.BytesIO()
    undated = {"Date": None, "Creator": None} if form == "svg" else {"Software": None}
    figure.savefig(content, format=form, dpi=dots_an_inch, metadata=undated)
    return content.getvalue()


def label(text: object, longest: int = 28) -> str:
    """Users' text on one line, cut in the middle if it would crowd out the plot."""
    line = _NOT_IN_XML.sub(" ", str(text))
    half = longest // 2
    return line if len(line) <= longest else f"{line[:half]}…{line[1 - half :]}"


def set_heading(axes: Axes, title: str, about: str = "", width: float = PANEL_WIDTH) -> None:
    """A title with the description under it, for a panel `width` inches wide."""
    letters = int((width - 0.5) * _LETTERS_AN_INCH)
    lines = textwrap.wrap(label(about, 1000), int(1.2 * letters), max_lines=2, placeholder=" …")
    axes.set_title(label(title, letters - 4), y=1, pad=7 + 10 * len(lines))
    if lines:
        place: dict[str, Any] = {"xycoords": "axes fraction", "textcoords": "offset points"}
        note = axes.annotate("\n".join(lines), (0, 1), (0, 5), color=MUTED, size=8, **place)
        note.set_verticalalignment("bottom")
        note.set_in_layout(False)


def add_legend(
    owner: Axes | Figure, handles: Sequence[Artist], names: Sequence[str], **placing: Any
) -> None:
    """Names are passed outright, since matplotlib hides a label that starts with `_`."""
    owner.legend(handles, list(map(label, names)), **placing)


def number_ticks(axis: Axis, most: int = 5, suffix: str = "") -> None:
    axis.set_major_locator(MaxNLocator(most, steps=[1, 2, 2.5, 5, 10]))
    axis.set_major_formatter(_Numbers(suffix))


def time_ticks(axis: Axis, times: Sequence[float]) -> None:
    whole = all(float(time).is_integer() for time in times)
    axis.set_major_locator(MaxNLocator(6, steps=[1, 2, 5, 10], integer=whole, min_n_ticks=1))


class _Numbers(Formatter):
    """Whole values with no common offset or factor, which readers overlook."""

    def __init__(self, suffix: str) -> None:
        self._suffix, self._largest = suffix, 0.0

    def set_locs(self, locs: Sequence[float]) -> None:
        self._largest = max(map(abs, locs), default=0.0)

    def __call__(self, x: float, pos: int | None = None) -> str:
        size = max(self._largest, abs(x))
        number = 0.0 if abs(x) < 1e-12 * size else x
        text = f"{number:,.10g}" if size < 1e9 else f"{number:.7g}"
        return text.replace("-", "\N{MINUS SIGN}") + self._suffix
