import pytest
from geminate.dsl.calls import CONSTANTS
from geminate.dsl.expressions import AGGREGATES
from geminate.dsl.references import BUILT_IN_FUNCTIONS
from geminate.grammar.tables import load_tables
from pygments.token import Comment, Keyword, Name, Number, Operator, String

from geminate.editor.highlighting import GeminateLexer
from geminate.editor.vocabulary import BUILT_INS

EVERY_KEYWORD = """\
model m
time 1 .. 2 step 1
use "a.eq" as n data "d"
set a within b
switch k in {"a"} = "a"
param p default 0
state s
var x integer, binary, start 1
let y = if a and b or not c then 1 else 2
function f(a) = a
init y = 1
next s = 1
d/dt s = 1
minimize c: x
maximize c: x
c: x >= 0 perp x
check c: x
expect c: x
when k { error "a" } else when k { warning "b" }
module m {}
procedure p { for i in a by i { while x {} } }
scenario s extends r {
    fix x = 1
    free p
}
report r {
    table x
    plot x
}
"""


def words(text, kind):
    return [word for token, word in GeminateLexer().get_tokens(text) if token in kind]


def test_every_keyword_of_the_grammar_is_marked():
    marked = {*words(EVERY_KEYWORD, Keyword), *words(EVERY_KEYWORD, Operator.Word)}
    keywords = {word for word in load_tables().literals if word.isalpha()}
    assert marked == keywords - {"d", "dt"} | {"d/dt"}


@pytest.mark.parametrize(
    ("text", "kind", "expected"),
    [
        ("set state\ntime: start + step * data <= default", Keyword, ["set"]),
        ("set state\nneed[i in crop]: x >= 1", Name.Function, ["state", "need"]),
        ("let y = sum(x) + max", Name.Builtin, ["sum"]),
        ("let y = 1..2 + .5e3 + x2", Number, ["1", "2", ".5e3"]),
        ('error "a # b" # "c"', String, ['"a # b"']),
        ('error "a # b" # "c"', Comment, ['# "c"']),
    ],
)
def test_tokens(text, kind, expected):
    assert words(text, kind) == expected


def test_every_built_in_is_marked_and_described():
    calls = " ".join(f"{name}(x)" for name in BUILT_IN_FUNCTIONS)
    assert words(calls, Name.Builtin) == list(BUILT_IN_FUNCTIONS)
    assert set(BUILT_INS) == {*AGGREGATES, *BUILT_IN_FUNCTIONS, *CONSTANTS}


def test_no_text_is_lost(checkout):
    text = "".join(path.read_text(encoding="utf-8") for path in checkout.glob("specs/h*/*.eq"))
    text += EVERY_KEYWORD
    assert "".join(word for _, word in GeminateLexer().get_tokens(text)) == text
