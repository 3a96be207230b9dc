from dataclasses import dataclass
from typing import Any
from geminate.dsl.diagnostics import Diagnostic, Span
@dataclass
class Mishap:
    source: Any
    tokens: Any
    first: int
    at: int
    expected: Any
    block: str
    open_brackets: Any
    open_blocks: Any
    def span(self, t): return Span(self.source, t.start, t.end)
    def skip(self):
        at = self.at
        while self.tokens[at].kind not in ("_NL", "$END"): at += 1
        return at
def diagnose(m): return Diagnostic(m.span(m.tokens[m.at]), "unexpected text")
