"""Python expressions as trees, and their layout on lines of a fixed width."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from enum import IntEnum

WIDTH = 100
INDENT = 4


class Binding(IntEnum):
    LAMBDA = 0
    OR = 2
    AND = 3
    NOT = 4
    COMPARISON = 5
    UNION = 6
    INTERSECTION = 7
    SUM = 8
    PRODUCT = 9
    SIGN = 10
    POWER = 11
    ATOM = 12


class Code:
    """Text that cannot be broken. Subclasses break when `flat` does not fit."""

    def __init__(self, flat: str, binding: Binding = Binding.ATOM) -> None:
        self.flat, self.binding = flat, binding

    @property
    def head(self) -> int:
        """The width up to the first place where a line may end."""
        return len(self.flat)

    def render(self, column: int, indent: int, trailing: int = 0, bracketed: bool = False) -> str:
        """`trailing` characters follow on the last line; `bracketed` if it has lines to itself."""
        if column + len(self.flat) + trailing <= WIDTH:
            return self.flat
        return self._broken(column, indent, trailing, bracketed)

    def _broken(self, column: int, indent: int, trailing: int, bracketed: bool) -> str:
        return self.flat


Piece = Code | str


def _code(piece: Piece) -> Code:
    return Code(piece) if isinstance(piece, str) else piece


class Joined(Code):
    def __init__(self, *pieces: Piece, binding: Binding = Binding.ATOM) -> None:
        codes = map(_code, pieces)
        self.parts: list[Code] = [
            p for c in codes for p in (c.parts if isinstance(c, Joined) else [c])
        ]
        super().__init__("".join(part.flat for part in self.parts), binding)

    @property
    def head(self) -> int:
        return _head_of(self.parts, 0)

    def _broken(self, column: int, indent: int, trailing: int, bracketed: bool) -> str:
        text = ""
        for k, part in enumerate(self.parts):
            text += (own := part.render(column, indent, _head_of(self.parts[k + 1 :], trailing)))
            column = len(own.rpartition("\n")[2]) if "\n" in own else column + len(own)
        return text


def _head_of(parts: Sequence[Code], trailing: int) -> int:
    width = 0
    for part in parts:
        width += part.head
        if part.head < len(part.flat):
            return width
    return width + trailing


class Bracket(Code):
    def __init__(
        self, ends: str, items: Iterable[Piece], commas: bool = True, tall: bool = False
    ) -> None:
        self.ends, self.items, self.commas = ends, list(map(_code, items)), commas
        self.tall = tall and bool(self.items)  # One item a line, so that a change is one line.
        super().__init__(ends[0] + ", ".join(item.flat for item in self.items) + ends[1])

    @property
    def head(self) -> int:
        return 1 if len(self.flat) > 16 else len(self.flat)

    def render(self, column: int, indent: int, trailing: int = 0, bracketed: bool = False) -> str:
        return super().render(column, indent, trailing + WIDTH * self.tall, bracketed)

    def _broken(self, column: int, indent: int, trailing: int, bracketed: bool) -> str:
        if not self.items:
            return self.flat
        inner = indent + INDENT
        if not self.tall and inner + len(self.flat) - 2 <= WIDTH:
            lines = [self.flat[1:-1]]
        else:
            comma = "," * (self.commas and (len(self.items) > 1 or self.tall))
            lines = [item.render(inner, inner, len(comma), True) + comma for item in self.items]
        return _enclosed(self.ends, lines, indent)


def _enclosed(ends: str, lines: Iterable[str], indent: int) -> str:
    body = "".join(f"\n{' ' * (indent + INDENT)}{line}" for line in lines)
    return f"{ends[0]}{body}\n{' ' * indent}{ends[1]}"


class Infix(Code):
    """Broken before each operator, inside brackets of its own unless it already has some."""

    def __init__(self, first: Code, rest: Iterable[tuple[str, Code]], binding: Binding) -> None:
        self.lines = [
            first,
            *(Joined(f"{sign} " if sign else "", operand) for sign, operand in rest),
        ]
        super().__init__(" ".join(line.flat for line in self.lines), binding)

    @property
    def head(self) -> int:
        return 1

    def _broken(self, column: int, indent: int, trailing: int, bracketed: bool) -> str:
        if not bracketed:
            inner = indent + INDENT
            return _enclosed("()", [self.render(inner, inner, 0, True)], indent)
        return f"\n{' ' * indent}".join(
            line.render(indent, indent, trailing) for line in self.lines
        )


class Text(Code):
    """A string literal; a long one is broken into adjacent literals."""

    def __init__(self, value: str) -> None:
        self.value = value
        super().__init__(quoted(value))

    @property
    def head(self) -> int:
        return 1 if len(self.flat) > 40 else len(self.flat)

    def _broken(self, column: int, indent: int, trailing: int, bracketed: bool) -> str:
        room = max(WIDTH - indent - 2 * INDENT - 4, 20)
        chunks = re.findall(rf"(?s).{{1,{room}}}(?:\s|\Z)|.{{1,{room}}}", self.value)
        return _enclosed("()", map(quoted, chunks), indent) if len(self.flat) > 40 else self.flat


def escaped(text: str) -> str:
    """Safe inside a string or a comment: nothing ends the line or hides what follows."""
    text = text.replace("\\", "\\\\")
    return (
        text
        if text.isprintable()
        else "".join(c if c.isprintable() else ascii(c)[1:-1] for c in text)
    )


def quoted(text: str) -> str:
    return '"' + escaped(text).replace('"', '\\"') + '"'


def operand(code: Code, binding: int) -> Code:
    return code if code.binding >= binding else Bracket("()", [code], commas=False)


def infix(operands: Sequence[Code], signs: Sequence[str], binding: Binding) -> Code:
    """Operators of one level, grouping to the left."""
    first, *rest = operands
    if not rest:
        return first
    pairs = [(sign, operand(code, binding + 1)) for sign, code in zip(signs, rest, strict=True)]
    if isinstance(first, Infix) and first.binding == binding > Binding.COMPARISON:
        return Infix(first.lines[0], [("", line) for line in first.lines[1:]] + pairs, binding)
    return Infix(operand(first, binding + (binding <= Binding.COMPARISON)), pairs, binding)


def call(function: Piece, *arguments: Piece, **keywords: Piece | None) -> Code:
    named = [Joined(f"{name}=", value) for name, value in keywords.items() if value is not None]
    return Joined(function, Bracket("()", [*arguments, *named]))


def tuple_of(items: Sequence[Piece]) -> Code:
    return Joined("(", items[0], ",)") if len(items) == 1 else Bracket("()", items)


def function_of(parameters: Sequence[str], body: Code) -> Code:
    head = f"lambda {', '.join(parameters)}: " if parameters else "lambda: "
    return Joined(head, body, binding=Binding.LAMBDA)


def number(value: float, whole: bool = False) -> Code:
    """With `whole`, 2 rather than 2.0: for labels, exponents and times."""
    is_int = whole and abs(value) < 1e15 and float(value).is_integer()
    text = str(int(value)) if is_int else repr(float(value)).replace("inf", "np.inf")
    return Code(text, Binding.SIGN if text.startswith("-") else Binding.ATOM)
