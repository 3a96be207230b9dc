"""Mistakes that people bring from GAMS, AMPL, Python and paper, and how to mend each.

A pattern is matched against the faulty statement with one space after each token, every string as
`"…"`, and `‸` before the token that does not fit. The first match wins. The caret goes under the
group `at`, else under that token. `<group>` in a message stands for the group's text.
"""

from __future__ import annotations

from typing import NamedTuple

FORMS = {
    "model": "model harvest",
    "time": "time 1981 .. 1990 step 1 : yr",
    "use": 'use "harvest.eq" as north data "data/north"',
    "set": 'set stored within crop = {"wheat", "rye"}',
    "switch": 'switch trade in {"open", "closed"} = "open"',
    "param": "param price[crop](t) : usd/kt >= 0, default 1",
    "state": "state stock[crop] : kt = 0",
    "var": "var area[crop] : kha >= 0, integer",
    "let": "let output[i in crop] : kt = yield[i] * area[i]",
    "function": "function share(part, whole) = part / whole",
    "init": "init area[i in crop] = base_area[i]",
    "next": "next stock[i in crop] = stock[i] + surplus[i]",
    "d": "d/dt stock[i in crop] = inflow[i] - outflow[i]",
    "minimize": "minimize cost: price * amount",
    "maximize": "maximize profit: revenue - cost",
    "check": "check balance[i in crop]: supply[i] ~= demand[i]",
    "expect": "expect plausible[i in crop]: price[i] <= 900",
    "error": 'error "these switches do not go together"',
    "warning": 'warning "this setting is untested"',
    "module": "module planning { ... }",
    "when": 'when trade == "open" { ... } else { ... }',
    "procedure": "procedure allocate { ... }",
    "for": "for i in crop if price[i] > 0 by -price[i] { ... }",
    "while": "while left > 0 { ... }",
    "if": "if left > 0 { ... } else { ... }",
    "scenario": "scenario dear_drought extends drought { ... }",
    "fix": "fix rent = 0.9",
    "free": "free capital",
    "report": "report balance { ... }",
    "table": "table output, stock[i in stored]",
    "plot": "plot output, stock[i in stored]",
}

# The blocks in which a keyword begins a statement, if that is not just a module or the file.
HOMES = {
    "let": ("module", "procedure"),
    **dict.fromkeys(("for", "while", "if"), ("procedure",)),
    **dict.fromkeys(("fix", "free"), ("scenario",)),
    **dict.fromkeys(("table", "plot"), ("report",)),
}


class Habit(NamedTuple):
    pattern: str
    message: str
    hint: str
    block: str = ""


def _spelling(pattern: str, right: str) -> Habit:
    return Habit(f"(?P<at>{pattern}) ", "`<at>` is not an operator", f"write `{right}`")


def _opening(words: str, hint: str) -> Habit:
    """A statement that begins with another language's keyword."""
    pattern = f"^(?=\\S+ ‸(?![=(\\[]))(?P<at>(?i:{words})) "
    return Habit(pattern, "`<at>` does not begin a statement", hint, "module")


_NAME = r"[^\W\d]\w*"
_NUMBER = r"[\d.][\w.]*"
_DECLARES = "(?P<kind>param|var|let|state|set|init|next)"
_DOMAIN = r"(?:\[ [^‸]*?\] )?"
_RELATION = "(?:<=|>=|==|=|<|>)"
_SUM = "write `<sum>(x[i] for i in crop)`"
_CONDITIONAL = "write `if condition then a else b`"
_CONSTRAINT = "a constraint needs just a name: `need[i in crop]: x[i] >= target[i]`"

_SIGNS = (
    Habit(
        "(?P<at>(‸?[<>] ){7}|(‸?== ){3}=)",
        "this is the mark of a merge conflict",
        "keep one of the two versions and remove the marks",
    ),
    Habit("‸; ", "a statement does not end in `;`", "remove it: a line break ends a statement"),
    _spelling("‸?= ‸?[eE] ‸?=", "=="),
    _spelling("‸?= ‸?[lL] ‸?=", "<="),
    _spelling("‸?= ‸?[gG] ‸?=", ">="),
    _spelling(r"\* ‸\*", "^"),
    _spelling("& ‸&", "and"),
    _spelling(r"\| ‸\|", "or"),
    _spelling("< ‸>|‸ne", "!="),
    _spelling("‸= <|< ‸=|‸le", "<="),
    _spelling("‸= >|> ‸=|‸ge", ">="),
    _spelling("== ‸=|‸eq|‸is", "=="),
    _spelling("‸lt", "<"),
    _spelling("‸gt", ">"),
    _spelling("‸!|‸¬", "not"),
    _spelling("‸union", "|"),
    _spelling("‸inter", "&"),
    _spelling("‸diff", "-"),
    _spelling("‸mod", "mod(a, b)"),
    _spelling("‸√", "sqrt(x)"),
    _spelling("‸[∑Σ]", "sum(x[i] for i in crop)"),
    Habit(
        "(?P<at>/ ‸/|‸/ /) ",
        "`//` is not an operator",
        "begin a comment with `#`; for whole division write `floor(a / b)`",
    ),
    Habit(
        r"(?P<at>/ ‸\*|‸/ \*) ",
        "`/*` does not begin a comment",
        "begin each line of a comment with `#`",
    ),
    Habit(": ‸[%$€£]", "a unit is made of names", "write a word, such as `percent` or `usd`"),
    Habit("‸% ", "`%` is not an operator", "write 5% as `0.05`, and a remainder as `mod(a, b)`"),
    Habit(
        r"‸\$ ",
        "`$` does not make a condition",
        "filter with `if`, as in `[i in crop if price[i] > 0]`; or " + _CONDITIONAL,
    ),
    Habit(r"‸\? ", "`?` is not an operator", _CONDITIONAL),
    Habit(
        r"‸\\ $",
        "a line is not continued with `\\`",
        "remove it, and end this line or begin the next with an operator",
    ),
    Habit(
        f"^{_NAME} {_DOMAIN}‸['’] = ",
        "a prime does not make a derivative",
        f"write it as in `{FORMS['d']}`",
    ),
    Habit(
        "(?P<at>‸['‘’`] (?P<label>[^'‘’`]+) ['‘’`]) ",
        "text stands in double quotes",
        'replace each of the two marks with `"`',
    ),
    Habit('‸["“”„] ', "this text is never closed", 'end it with `"` on the same line'),
    Habit(
        "‸[–—] ",
        "this dash could be a minus or a range",
        "write `-` to subtract, or `..` for a range",
    ),
    Habit("‸· ", "this dot could be a product or a decimal point", "write `*` or `.`"),
    Habit(
        r"‸[^ ]*[⁰¹²³⁴⁵⁶⁷⁸⁹]",
        "a raised digit is not a power",
        "write the power with `^`, as in `m^2`",
    ),
    Habit(r"(?P<at>\b[\d.]+ ‸[dD]\d+) ", "an exponent is written with `e`", "write it as in `2e5`"),
    Habit(
        r"(?P<at>\b\d+ ‸, \d[\d.]*) ",
        "a number cannot hold a comma",
        "write a decimal as `1.5`, and thousands as `1500` or `1_500`",
    ),
    Habit(
        r"(?P<at>\b\d+ ‸\d\d\d) ",
        "a number cannot hold a space",
        "write thousands as `1500` or `1_500`",
    ),
)

_STATEMENTS = (
    Habit(r"^(?P<at>subject ‸to|s ‸\. t \.) ", "`<at>` is not needed", _CONSTRAINT),
    _opening("constraints?|equations?|con|eq|st", _CONSTRAINT),
    _opening("parameters?|scalars?|const|params", "declare each input with `param`"),
    _opening("variables?|vars", "declare each unknown with `var`"),
    _opening("positive|nonnegative", "write `var x >= 0`"),
    _opening("binary|integer", "write it after the name: `var x <at>`"),
    _opening("sets", "declare each set with `set`"),
    _opening("alias", "bind two indices to the one set: `[i in crop, j in crop]`"),
    _opening("min|minimise", f"write it as in `{FORMS['minimize']}`"),
    _opening("max|maximise", f"write it as in `{FORMS['maximize']}`"),
    _opening("solve", "remove it: a module that has an objective or equations is solved"),
    _opening("display|print", "name what to show in a report: `report results { table x }`"),
    _opening("import|include|from", 'write `use "file.eq"`'),
    _opening("def|func|fn", f"write it as in `{FORMS['function']}`"),
    _opening("assert", f"write it as in `{FORMS['check']}`"),
    _opening("end", "close a block with `}`"),
    _opening("data", "keep data in CSV files, in a folder `data` beside the spec"),
    Habit(
        r"^(?P<at>if) ",
        "`if` cannot begin a statement here",
        'choose between equations with `when switch == "value" { ... }`, or between values '
        "with `if condition then a else b`",
        "module",
    ),
    Habit(
        r"^(?P<at>for|forall) ‸?(\( |\{ )?\w+ in ",
        "only a procedure has loops",
        "give the statement a domain: `need[i in crop]: x[i] >= target[i]`",
        "module",
    ),
    Habit(
        r"^when .*(?P<at>‸elif|‸elseif|else ‸if) ",
        "`<at>` does not follow `when`",
        "write `else when`",
    ),
    Habit(r"(?:^|‸)(?P<at>elif|elseif|elsif) ", "`<at>` is not a keyword", "write `else if`"),
    Habit(
        r"^(module|when|procedure|scenario|report|for|while|if) [^{]*‸(:|then|do)? $",
        "a block stands in braces",
        "open it with `{` on this line, and close it with `}`",
    ),
    Habit(
        f"^(?P<at>d(?P<name>{_NAME}) ‸/ dt) ",
        "this is not how a derivative is written",
        "write `d/dt <name> = ...`",
    ),
    Habit(r"^d / dt ‸\( (?P<name>\w+)", "`d/dt` takes no brackets", "write `d/dt <name> = ...`"),
    Habit(
        f"^(?P<name>{_NAME}) (‸\\( [^)]*\\) \\.\\.|‸\\.\\.) ",
        "this is not how a constraint begins",
        "write `<name>[i in crop]: ...` or `<name>: ...`",
    ),
    Habit(
        f"^(?P<at>(?P<name>{_NAME}) ‸\\. (lo|up|fx|l)) ",
        "a variable has no suffixes",
        "give bounds where it is declared: `var <name> >= 0, <= 10, start 1`",
        "module",
    ),
    Habit(
        f"^(?P<name>{_NAME}) {_DOMAIN}‸:?= ",
        "this defines `<name>` without saying what it is",
        "put `let` before a formula or `param` before an input, and follow it with `=`",
        "module",
    ),
    Habit(
        f"^(?P<name>{_NAME}) {_DOMAIN}‸[-+*]= ",
        "a quantity cannot be updated in place",
        "move a `state` with `next <name> = ...`, or change a parameter in a `scenario`",
        "module",
    ),
    Habit(
        f"^(?P<name>{_NAME}) {_DOMAIN}‸= ",
        "a procedure assigns with `:=`",
        "write `<name> := ...`",
        "procedure",
    ),
    Habit(
        f"^(?P<name>{_NAME}) {_DOMAIN}‸(?P<sign>[-+*])= ",
        "`<at>` is only for scenarios",
        "write `<name> := <name> <sign> ...`",
        "procedure",
    ),
    Habit(
        f"^(?P<name>{_NAME}) (‸\\( [^)]*\\)|‸\\{{ [^}}]*\\}}) : ",
        "a domain stands in square brackets",
        "write `<name>[i in crop]: ...`",
        "module",
    ),
    Habit(
        f"^(?!(?:{'|'.join(FORMS)}) )(?=(?:{_NAME} {_DOMAIN}‸[-+*/^(<>=]|‸[-(\\d]))(?P<at>\\S+) "
        f"(?:[^:]* )?‸?{_RELATION} ",
        "a constraint needs a name",
        "put one before it: `limit: ...`",
        "module",
    ),
    Habit(
        f"^(?P<sense>m..imize) (?:‸|{_NAME} ‸(?![=:]))",
        "an objective needs a name and a colon",
        "write `<sense> total: ...`",
    ),
    Habit(
        f"^(?P<kind>check|expect) (?:‸|{_NAME} {_DOMAIN}‸)(?:.* )?(?:{_RELATION}|~=) ",
        "`<kind>` needs a name and a colon",
        "write `<kind> balance: ...`",
    ),
    Habit(r"^use ‸\w", "a file's name stands in double quotes", 'write `use "file.eq"`'),
    Habit(r"^time [^.]*‸(to |: |, | $)", "the clock needs a range", "write `time 1981 .. 1990`"),
    Habit(
        r"^switch \w+ in \{ .*\} ‸ $",
        "a switch needs a default",
        'add one of its values: `= "value"`',
    ),
    Habit(
        r"^switch .*\} = ‸(?P<word>\w+) ",
        "a switch's value stands in double quotes",
        'write `"<word>"`',
    ),
    Habit(
        r"^\S+ [^=]*\( \d+ ‸[-,:] ",
        "a period is one time or a range",
        "write `(1984)`, `(1984 .. 1986)` or `(1984 ..)`",
        "scenario",
    ),
)

_DECLARATIONS = (
    Habit(f"^{_DECLARES} .*‸:= ", "`:=` is only for procedures", "write `=`"),
    Habit(
        f"^set (?P<name>{_NAME}) (.* )?(‸/|= ‸\\[|‸\\{{|‸\\[|= \\S+ ‸,) ",
        "a set lists its labels in braces, after `=`",
        'write `set <name> = {"a", "b"}`',
    ),
    Habit(
        f"^set (?P<name>{_NAME}) ‸(\\(|in|<=) ",
        "a subset is declared with `within`",
        "write `set <name> within crop`",
    ),
    Habit(
        f"^set (?P<name>{_NAME}) within \\w+ ‸(cross|\\*|x|,) ",
        "the places of a tuple stand in round brackets",
        "write `set <name> within (plant, market)`",
    ),
    Habit(
        f"^(?P<kind>var|let|state|init|next) (?P<name>{_NAME}) {_DOMAIN}‸\\( t ",
        "only a `param` is marked with `(t)`",
        "remove it: `<name>` has a value in every period anyway",
    ),
    Habit(
        f"^{_DECLARES} (?P<name>{_NAME}) (‸[({{]|\\( \\w+ ‸(,|in)) ",
        "a domain stands in square brackets",
        "write `<kind> <name>[i in crop]`",
    ),
    Habit(
        f"^(?:{_DECLARES}|model|module) (?P<at>{_NAME} ‸- {_NAME}) ",
        "a name cannot hold `-`",
        "join its words with `_`",
    ),
    Habit(
        f"^(?:{_DECLARES}|model|module|scenario) ‸\\d",
        "a name cannot begin with a digit",
        "put a letter first",
    ),
    Habit(
        f"^{_DECLARES} {_NAME} {_DOMAIN}‸, {_NAME} ",
        "a statement declares one name",
        "give each its own `<kind>` line",
    ),
    Habit(
        f'^{_DECLARES} {_NAME} {_DOMAIN}‸"…" ',
        "a description is not quoted",
        "write it as a comment at the end of the line: `# ...`",
    ),
    Habit(
        f"^(?P<kind>param|state) .*= (?:{_NUMBER} ‸{_NAME} (?:[/*] \\w+ )*$|[^\\[({{]*‸: )",
        "the unit comes before the value",
        "write `<kind> land : kha = 200`",
    ),
    Habit(
        f"^{_DECLARES} {_NAME} : [^=<>]*‸\\[ ",
        "the domain comes before the unit",
        "write `<kind> price[crop] : usd/kt`",
    ),
    Habit(
        "^var [^:]*(: [^:]*)?‸= ",
        "a `var` is an unknown, so it has no formula",
        "use `let` for a formula or `param` for an input; give a first guess with `start`",
    ),
    Habit(
        "^state [^=]*‸(>=|<=|>|<) ",
        "a `state` has no bounds",
        "verify them instead: `check in_stock: stock >= 0`",
    ),
    Habit(
        r"^[^=:]*\[ [^\]]*\w ‸[-+] ",
        "a domain holds sets, binders and labels, not formulas",
        "bind an index, as in `[i in crop - stored]`; for the next period, use `next`",
    ),
)

_EXPRESSIONS = (
    Habit(
        r"(?P<at>\b(?P<sum>sum|prod|min|max) ‸\{) ",
        "`<sum>` takes round brackets, body first",
        _SUM,
    ),
    Habit(
        r"\b(?P<sum>sum|prod|min|max) \( (\[ |‸\[ |\w+ in \w+ \) ‸|\w+ in \w+ ‸:)",
        "this is not how `<sum>` is written",
        _SUM,
    ),
    Habit(
        r"\bin \S+ ‸, (?P<next>\w+|\( [^)]*\)) in ",
        "each binder has its own `for`",
        "write `for <next> in ...` in place of the comma",
    ),
    Habit(
        r"\bfor \w+ ‸, ",
        "the names of a tuple stand in round brackets",
        "write `for (p, m) in route`",
    ),
    Habit(
        r"\bfor .* if .*‸for ",
        "the filter comes after the last `for`",
        "write `for i in crop for k in tech if a and b`",
    ),
    Habit(
        r"‸(for|forall|∀) \w+ in [^)}]*$",
        "a statement's domain follows its name",
        "write `name[i in crop]`, and remove this `<at>`",
    ),
    Habit(
        r"\bin [^:]*‸(where|with|when|:) [^\])]*[\])] ",
        "a filter begins with `if`",
        "write `i in crop if price[i] > 0`",
    ),
    Habit(r"(?P<at>\] ‸\[) ", "all indices stand in one pair of brackets", "write `x[i, j]`"),
    Habit(r"(?P<at>\) ‸\[) ", "indices come before the time", "write `x[i](t - 1)`"),
    Habit(r"(?P<at>\( ‸\)|\[ ‸\]) ", "these brackets are empty", "fill them or remove them"),
    Habit(
        r"(?:[-+*/^<>]=?|==) (?P<at>if) (‸|\([^‸]*‸then)",
        "`if` needs brackets after an operator",
        "write `(if condition then a else b)`",
    ),
    Habit(r"‸if ", "the condition comes first", _CONDITIONAL),
    Habit(
        r"\bif \( [^‸]*\) ‸(?!then)|\bif (?:(?!then )\S+ )*‸(:|else) ",
        "this `if` has no `then`",
        _CONDITIONAL,
    ),
    Habit(
        r"\bthen (?:(?!else )\S+ )*‸(\) .*|, .*| )$",
        "this `if` has no `else`",
        "give the value for the other case, such as `else 0`",
    ),
    Habit(
        r"^(?!m..imize |param |let |state )(?:[^=]|[<>=!]=)*? : .*‸= "
        r"|^(when|while|if) .*‸= |\bif .*‸= ",
        "`=` defines; it does not compare",
        "write `==`",
    ),
)

HABITS = _SIGNS + _STATEMENTS + _DECLARATIONS + _EXPRESSIONS
