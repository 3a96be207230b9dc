import math
import random
import re

import pytest
from geminate.dsl import tree
from geminate.dsl.diagnostics import Source, SpecError
from geminate.dsl.limits import MAX_NESTING, MAX_SYNTAX_ERRORS
from geminate.dsl.parser import parse, parse_leniently
from geminate.dsl.printer import show
from geminate.grammar.tables import load_tables
from random_text import expression, spec_text

KEYWORDS = [word for word in load_tables().literals if word.isalpha()]


def statements(text):
    return parse(Source("model.eq", text)).statements


def value(text):
    return statements(f"let y = {text}")[0].value


def faults(text):
    with pytest.raises(SpecError) as raised:
        statements(text)
    return raised.value.diagnostics


def ref(name):
    return tree.Reference(tree.Name(name))


@pytest.mark.parametrize(
    ("bare", "bracketed"),
    [
        ("-a^2", "-(a^2)"),
        ("a^b^c", "a^(b^c)"),
        ("a^-b * c", "(a^(-b)) * c"),
        ("a + b * c", "a + (b * c)"),
        ("a - b - c", "(a - b) - c"),
        ("not a < b and c or d", "((not (a < b)) and c) or d"),
        ("i not in a | b - c", "i not in (a | (b - c))"),
        ("i in 1 .. n + 1", "i in (1 .. (n + 1))"),
        ("if a then b else c + 1", "if a then b else (c + 1)"),
    ],
)
def test_precedence(bare, bracketed):
    assert value(bare) == value(bracketed)
    assert show(value(bracketed)) == bare


@pytest.mark.parametrize("text", ["a - (b - c)", "(-a)^2", "(a^b)^c", "(a < b) < c", "a / (b * c)"])
def test_brackets_that_matter_are_kept(text):
    assert show(value(text)) == text
    assert value(text) != value(re.sub("[()]", "", text))


def test_numbers_and_ranges():
    assert value("1..n") == tree.Range(tree.Number(1, ""), ref("n"))
    assert [value(t).value for t in (".5", "5.", "1_000", "2E-3")] == [0.5, 5, 1000, 0.002]
    assert value("d/dt") == tree.Chain((ref("d"), ref("dt")), ("/",))


def test_text_escapes():
    assert value(r'"a \"b\" \\ c\d # e"').value == r'a "b" \ c\d # e'


def test_units_are_multiplied_out():
    unit = statements("param p : usd * kt / (kt * yr^2) / ha^-1")[0].unit
    assert unit.powers == (("usd", 1), ("yr", -2), ("ha", 1))
    assert statements("param p : 1")[0].unit.powers == ()


def test_periods():
    changes = statements("scenario s {\np(1) = 0\np(1 .. 2) = 0\np(-1 ..) *= 2\n}")[0].changes
    assert [change.period for change in changes] == [(1, 1), (1, 2), (-1, math.inf)]


@pytest.mark.parametrize("word", KEYWORDS)
def test_any_word_is_a_name(word):
    text = """
        set @
        param @[@] : @ default 1 = 2 * @
        var @ >= 0, start @
        @: @ * 2 <= @[@]
        @[@ in @]: x >= 1
        check @: x == @
        scenario @ {
            @(1984) *= 2
            @ = 1
        }
        procedure @ {
            let x = 1
            @ := 2
            @[i] := 3
        }
        report @ { table @, @ }
    """

    def nodes(name):
        file = parse(Source("", text.replace("@", name)))
        return [(type(n), n == tree.Name(name)) for n in tree.walk(file)]

    assert nodes(word) == nodes("plain")


@pytest.mark.parametrize(
    ("broken", "whole"),
    [
        ("let y =\n a +\n b", "let y = a + b"),
        ("let y = a\n\n # why\n - b\n ^ 2", "let y = a - b^2"),
        ("let y = if a\n then b\n else c", "let y = if a then b else c"),
        ("let y = f(\n a\n [i],\n b\n)", "let y = f(a[i], b)"),
        ("c:\n a\n >= b\n perp x", "c: a >= b perp x"),
        ("let y = a\n and b\n not in c", "let y = a and b not in c"),
        ('set s = {\n "a",\n "b",\n}', 'set s = {"a", "b"}'),
        ("when a {\n var x\n}\nelse\n{\n var y\n}", "when a { var x } else { var y }"),
    ],
)
def test_continuation_lines(broken, whole):
    assert statements(broken) == statements(whole)


def test_a_bracket_on_the_next_line_is_no_call():
    assert faults("let y = a\n(b)")[0].span.line == 2


def test_descriptions():
    text = """
        # Not a description

        # Two lines
        #   above
        param a
        # A heading
        param b  # Beside
        param c
        let d =  # First line
            1
        let e =
            1  # Last line
        # ------
        module m {
            var x
        }  # Nobody's
    """
    found = [statement.description for statement in statements(text)]
    assert found == ["Two lines above", "Beside", "", "First line", "Last line", ""]


def test_spans():
    (rule,) = statements("\n  next s[i in c] = (a + b) * north.p[i](t - 1)  # Note\n")
    assert [node.span.text for node in tree.walk(rule)][:9] == [
        "next s[i in c] = (a + b) * north.p[i](t - 1)",
        *("s", "[i in c]", "i in c", "i", "c", "c"),
        *("(a + b) * north.p[i](t - 1)", "a + b"),
    ]
    assert str(rule.value.operands[1].name.span) == "model.eq:2:30"


def test_a_long_sum_is_flat():
    total = value(" + ".join(f"{n} * x[{n}]" for n in range(5000)))
    assert len(total.operands) == 5000
    assert value(show(total)) == total


def test_a_hundred_cases_pass():
    cases = "".join(f"if x[i] > {n} * (a + 1) then {n} else " for n in range(100))
    (module,) = statements(f"module m {{ let y = {cases} 0 }}")
    assert show(module.body[0]).count("else") == 100


@pytest.mark.parametrize("depth", [MAX_NESTING + 1, 3000])
@pytest.mark.parametrize(
    ("before", "after"), [("(", ")"), ("-", ""), ("a^", ""), ("a[", "]"), ("if a then 1 else ", "")]
)
def test_deep_nesting_is_refused(before, after, depth):
    (fault,) = faults(f"let y = {before * depth}1{after * depth}")
    assert fault.message == "this is nested more than 120 levels deep"


def test_deep_blocks_are_refused():
    (fault,) = faults("when a {\n" * 500 + "}\n" * 500)
    assert fault.message == "this is nested more than 120 levels deep"


def test_errors_are_capped():
    found = faults("set a;\n" * 999)
    assert len(found) == MAX_SYNTAX_ERRORS + 1
    assert found[-1].message == "reading stopped here, after 50 errors"


def test_lenient_parsing_keeps_the_sound_statements():
    file = parse_leniently(Source("", "set a\nlet b = \nmodule m {\nvar c\nvar ?\nvar d"))
    assert [n.text for n in tree.walk(file) if isinstance(n, tree.Name)] == ["a", "m", "c", "d"]


def test_printed_expressions_read_back():
    rng = random.Random(1)
    for _ in range(300):
        written = value(expression(rng))
        assert value(show(written)) == written


def test_printed_statements_read_back():
    rng = random.Random(2)
    homes = {tree.Change: "scenario", tree.View: "report", tree.Assign: "procedure"}
    homes |= dict.fromkeys((tree.For, tree.While, tree.If), "procedure")
    for _ in range(100):
        for node in tree.walk(parse(Source("", spec_text(rng)))):
            if isinstance(node, tree.Statement):
                blocks = [
                    f for f in ("body", "changes", "views") if type(vars(node).get(f)) is tuple
                ]
                text = (
                    f"{homes.get(type(node), 'module')} m {{ {show(node)} {'{}' * len(blocks)} }}"
                )
                _, read = tree.children(statements(text)[0])
                own = [
                    child for child in tree.children(node) if not isinstance(child, tree.Statement)
                ]
                assert (list(tree.children(read)), show(read)) == (own, show(node))


def test_damaged_text_gives_located_errors_and_nothing_worse():
    rng = random.Random(3)
    debris = [*"(){}[]\n\"'=:,;*$²\\", "", "", "if ", "else ", "module ", "\n/*", "\n}\n"]
    refused = 0
    for _ in range(400):
        text = spec_text(rng)
        for _ in range(rng.randint(1, 4)):
            at = rng.randrange(len(text) + 1)
            text = text[:at] + rng.choice(debris) + text[at + rng.choice([0, 1, 5, 9999]) :]
        try:
            statements(text)
        except SpecError as error:
            refused += 1
            assert len(error.diagnostics) <= text.count("\n") + 4
            for diagnostic in error.diagnostics:
                assert 0 <= diagnostic.span.start <= len(text)
                assert "``" not in diagnostic.message.replace("```", ""), text
    assert refused > 250


def test_an_error_at_the_end_of_a_long_statement_is_explained():
    terms = " + ".join(["sum(x[i] for i in s if a[i] > 0)"] * 1000)
    (fault,) = faults(f"c: {terms} = 1")
    assert (fault.span.text, fault.hint) == ("=", "write `==`")
