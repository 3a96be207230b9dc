"""Numbers and lists as `diff` and `explain` write them."""

from __future__ import annotations

import textwrap
from collections.abc import Sequence


def number(value: float) -> str:
    return f"{value + 0.0:.0f}" if 1e6 <= abs(value) < 1e12 else f"{value + 0.0:.6g}"


def listed(names: Sequence[str], most: int | None = None) -> str:
    shown = names[:most]
    rest = len(names) - len(shown)
    return ", ".join(shown) + (f" and {rest:,} more" if rest else "")


def wrapped(text: str, width: int) -> str:
    """Further lines go deeper than the first."""
    indent = " " * (len(text) - len(text.lstrip()) + 4)
    return textwrap.fill(
        text, width, subsequent_indent=indent, break_long_words=False, break_on_hyphens=False
    )
