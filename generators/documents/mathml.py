"""Boxes as MathML Core, which browsers set with no script."""

from __future__ import annotations

from collections.abc import Callable

from geminate.generators.documents.boxes import Box, Row, phrases
from markupsafe import Markup, escape

_TOKENS = {
    "index": '<mi class="index" mathvariant="normal">{}</mi>',
    "number": "<mn>{}</mn>",
    "label": '<mtext class="label">{}</mtext>',
    "word": '<mi mathvariant="normal">{}</mi>',
    "keyword": '<mtext class="keyword">{}</mtext>',
    "sign": "<mo>{}</mo>",
    "infix": '<mo form="infix" stretchy="false">{}</mo>',
    "prefix": '<mo lspace="0" rspace="0.06em">{}</mo>',
    "gap": '<mspace width="1em"></mspace>',
}
_TALL = 'stretchy="true" symmetric="true" minsize="2.1em" maxsize="2.1em"'


class MathML:
    def __init__(self, link: Callable[[Box], Markup]) -> None:
        self._link = link

    def __call__(self, row: Row) -> Markup:
        """An element for each phrase, since browsers break lines only between formulas."""
        parts = (f'<math displaystyle="true">{self._boxes(p)}</math>' for p in phrases(row))
        return Markup("<wbr>".join(parts))

    def _boxes(self, row: Row) -> str:
        return "".join(map(self._box, row))

    def _box(self, box: Box) -> str:
        text = escape(box.text)
        rows = [f"<mrow>{self._boxes(row)}</mrow>" for row in box.rows]
        match box.kind:
            case "name":
                return f"<mi>{self._link(box)}</mi>"
            case "open" | "close":
                size = _TALL if box.is_tall else 'stretchy="false"'
                return f'<mo {size} lspace="0" rspace="0">{text}</mo>'
            case "scripts":
                tag = "m" + "sub" * bool(box.rows[1]) + "sup" * bool(box.rows[2])
                used = (part for part, row in zip(rows, box.rows, strict=True) if row)
                return f"<{tag}>{''.join(used)}</{tag}>"
            case "fraction":
                return f"<mfrac>{''.join(rows)}</mfrac>"
            case "group":
                return rows[0]
            case "root":
                return f"<msqrt>{rows[0]}</msqrt>"
            case "big":
                stacked = f'<mo movablelimits="false" lspace="0.1em" rspace="0.2em">{text}</mo>'
                limits = "".join(f"<mtr><mtd>{row}</mtd></mtr>" for row in rows)
                below = rows[0] if len(rows) == 1 else f'<mtable class="limits">{limits}</mtable>'
                return f"<munder>{stacked}{below}</munder>"
            case "cases":
                arms = zip(rows[::2], rows[1::2], strict=True)
                cells = "".join(f"<mtr><mtd>{a}</mtd><mtd>{b}</mtd></mtr>" for a, b in arms)
                return f'<mrow><mo>{{</mo><mtable class="cases">{cells}</mtable></mrow>'
        return _TOKENS[box.kind].format(text)
