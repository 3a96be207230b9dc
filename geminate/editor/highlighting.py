"""A Pygments lexer, which reads its rules from the TextMate grammar so that the two agree."""

from __future__ import annotations

import json
from typing import Any

from pygments.lexer import RegexLexer, bygroups
from pygments.token import Comment, Keyword, Name, Number, Operator, Punctuation, String, Text

from geminate.grammar.tables import GRAMMAR

_TOKENS = {
    "comment.line.number-sign": Comment.Single,
    "string.quoted.double": String.Double,
    "constant.numeric": Number,
    "constant.language": Name.Constant,
    "storage.type": Keyword.Declaration,
    "keyword.control": Keyword,
    "keyword.operator": Operator,
    "keyword.operator.word": Operator.Word,
    "entity.name.function": Name.Function,
    "support.function": Name.Builtin,
    "variable.other": Name,
    "punctuation": Punctuation,
    "meta.space": Text,
}


def _token(rule: dict[str, Any]) -> Any:
    if "captures" in rule:
        return bygroups(*map(_token, rule["captures"].values()))
    return _TOKENS[rule["name"].removesuffix(".geminate")]


def _rules() -> list[tuple[str, Any]]:
    grammar = json.loads(GRAMMAR.with_name("geminate.tmLanguage.json").read_bytes())
    return [*((rule["match"], _token(rule)) for rule in grammar["patterns"]), (r"(?s:.)", Text)]


class GeminateLexer(RegexLexer):  # type: ignore[misc]
    name = "Geminate"
    aliases = ("geminate", "eq")
    filenames = ("*.eq",)
    tokens = {"root": _rules()}
