"""Boxes and text as LaTeX. The output is ASCII, and no text of a spec can become a command."""

from __future__ import annotations

import unicodedata
from collections.abc import Callable

from geminate.generators.documents.boxes import Box, Row


def _table(pairs: str) -> dict[str, str]:
    return {pair[0]: "\\" + pair[1:] for pair in pairs.split()}


_MATH = _table(
    "≤le ≥ge ≠ne ≈approx ·cdot ∪cup ∩cap ∖setminus ∧land ∨lor ¬lnot ←leftarrow →rightarrow ∈in "
    "∉notin ⊆subseteq ×times ⊥perp ∀forall ∞infty …dots ∑sum ∏prod ⋁bigvee ⋀bigwedge ⌊lfloor "
    "⌋rfloor ⌈lceil ⌉rceil ±pm ÷div ∂partial ℤmathbb{Z} {{ }} µmu αalpha βbeta γgamma δdelta "
    "εvarepsilon ζzeta ηeta θtheta ιiota κkappa λlambda μmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau "
    "υupsilon φvarphi ϕphi χchi ψpsi ωomega ΓGamma ΔDelta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon "
    "ΦPhi ΨPsi ΩOmega"
) | {"−": "-", "²": "{}^2", "³": "{}^3", "°": r"{}^\circ"}
_TEXT = _table(
    "## $$ %% && __ {{ }} \\textbackslash{} ^textasciicircum{} ~textasciitilde{} <textless{} "
    ">textgreater{} |textbar{} –textendash{} —textemdash{} ‘textquoteleft{} ’textquoteright{} "
    "“textquotedblleft{} ”textquotedblright{} ßss{} øo{} ØO{} æae{} ÆAE{} łl{} ŁL{} §S{} £pounds{}"
) | {'"': r"\texttt{\char34}", "`": "{`}", "[": "{[}", "]": "{]}", "*": "{*}"}
_ACCENTS = _table(
    "\u0300` \u0301' \u0302^ \u0303~ \u0304= \u0306u \u0307. "
    '\u0308" \u030ar \u030bH \u030cv \u0327c'
)
_STYLES = {"index": r"\textit", "label": r"\textsf", "word": r"\textrm", "keyword": r"\Keyword"}


def escaped(text: str) -> str:
    return "".join(map(_letter, unicodedata.normalize("NFC", text)))


def _letter(letter: str) -> str:
    if letter in _TEXT:
        return _TEXT[letter]
    if letter.isspace() or not letter.isprintable():
        return " "
    if letter.isascii():
        return letter
    if letter in _MATH:
        return rf"\ensuremath{{{_MATH[letter]}}}"
    base, *marks = list(unicodedata.normalize("NFD", letter))
    if base.isascii() and base.isalpha() and len(marks) == 1 and marks[0] in _ACCENTS:
        return f"{_ACCENTS[marks[0]]}{{{base}}}"
    return rf"\Letter{{{ord(letter):04X}}}"


class LaTeX:
    def __init__(self, link: Callable[[Box], str]) -> None:
        self._link = link

    def __call__(self, row: Row) -> str:
        """For mathematics mode. There is a box a line, since TeX limits the length of lines."""
        return "\n".join(map(self._box, row))

    def _box(self, box: Box) -> str:
        sign = "".join(_MATH.get(letter, letter) for letter in box.text)
        rows = [" ".join(map(self._box, row)) for row in box.rows]
        match box.kind:
            case "name":
                return rf"\text{{{self._link(box)}}}"
            case "open" | "close":
                size = r"\bigg" + "lr"[box.kind == "close"] if box.is_tall else rf"\math{box.kind}"
                return size + sign
            case "scripts":
                below, above = (
                    f"{m}{{{r}}}" * bool(r) for m, r in zip("_^", rows[1:], strict=True)
                )
                return rows[0] + below + above
            case "fraction":
                return rf"\frac{{{rows[0]}}}{{{rows[1]}}}"
            case "group":
                return f"{{{rows[0]}}}"
            case "root":
                return rf"\sqrt{{{rows[0]}}}"
            case "big":
                operator = sign if box.text in _MATH else rf"\operatorname*{{{sign}}}"
                return operator + r"_{\substack{" + " \\\\\n{}".join(rows) + "}}"
            case "cases":
                arms = (
                    rf"\displaystyle {a} & {b}" for a, b in zip(rows[::2], rows[1::2], strict=True)
                )
                return "\\begin{cases}\n" + " \\\\\n".join(arms) + "\n\\end{cases}"
            case "gap":
                return r"\quad"
            case "sign":
                return sign + r"\allowbreak"
            case "infix" if sign == "/":
                return r"\mathbin/"
        return f"{_STYLES[box.kind]}{{{escaped(box.text)}}}" if box.kind in _STYLES else sign
