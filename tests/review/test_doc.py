import re
import shutil
import subprocess
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import pytest
from geminate.dsl.diagnostics import Source
from geminate.dsl.parser import parse
from geminate.generators.documents.diagram import diagram_of
from geminate.generators.documents.formulas import formulas_of
from geminate.generators.documents.latex import LaTeX

from geminate.locate import package_folder, specs_in
from geminate.review.version import Version

HOSTILE = r"""
# <script>alert(1)</script> \input{secret} ^^5cinput 100% & $x$ #1 ~ é σ 쌀 "q" `[
model odd
switch how in {"<i>", "\\end{document}"} = "<i>"
set σ_set = {"</math><img src=x>", "\\write18{x}", "}{", "쌀"}

# [Heading] <b> \\ & }

param naïve[σ_set] : euro/쌀 = 1  # " onmouseover="x \\ & }
module модуль {
    when how == "<i>" {
        let λ = naïve["</math><img src=x>"] + naïve["\\write18{x}"] + naïve["}{"]  # \par ]
    }
}
let end = sqrt(λ^2) / 1e-3
"""


class Page(HTMLParser):
    def __init__(self, path):
        super().__init__()
        self.tags, self.attributes, self.text = set(), [], Path(path).read_text("utf-8")
        self.feed(self.text)

    def handle_starttag(self, tag, attrs):
        self.tags.add(tag)
        self.attributes += attrs

    def values(self, attribute):
        return [value for name, value in self.attributes if name == attribute]


@pytest.mark.parametrize("name", specs_in(package_folder("specs")))
def test_a_page_stands_alone_and_its_links_lead_somewhere(cli, name):
    assert cli("doc", name).status == 0
    page = Page(f"{name}.html")
    anchors = page.values("id")
    assert len(set(anchors)) == len(anchors)
    assert set(page.values("href")) <= {"data:,", *(f"#{anchor}" for anchor in anchors)}
    assert not page.values("src")
    assert not re.search(r"url\(|@import", page.text)
    formulas = re.findall("<math.*?</math>", page.text)
    assert len(formulas) > 100
    for element in ElementTree.fromstring(f"<all>{''.join(formulas)}</all>").iter():
        arity = {"msub": 2, "msup": 2, "msubsup": 3, "mfrac": 2, "munder": 2}
        assert len(element) == arity.get(element.tag, len(element))


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("a - (b - c)", "a-(b-c)"),
        ("a * b / c * d", r"\frac{a\cdot b}{c}\cdot d"),
        ("a / (b + c) / d", r"\frac{a}{(b+c)\cdot d}"),
        ("-a^2 + (-a)^2", "-a^{2}+(-a)^{2}"),
        ("(a^b)^c * a^b^c", r"(a^{b})^{c}\cdot a^{b^{c}}"),
        ("x[i]^(1 / (1 - e))", r"x_{i}^{1\mathbin/(1-e)}"),
        ("sum(x[i] + 1 for i in S)", r"\sum_{\substack{i\in S}}(x_{i}+1)"),
        ("sum(x[i] for i in S) * a", r"(\sum_{\substack{i\in S}}x_{i})\cdot a"),
        ("-sum(x[i] for i in S) * a", r"(-\sum_{\substack{i\in S}}x_{i})\cdot a"),
        ("a * -b + 2e-3", r"a\cdot(-b)+2\times 10^{-3}"),
        ("not (a > b or c > d)", r"\lnot(a>b\lor c>d)"),
        ("(a > b) * x(t - 1)", r"(a>b)\cdot x(t-1)"),
    ],
)
def test_brackets_keep_the_meaning(text, expected):
    (statement,) = parse(Source("", f"check c: {text}\n")).statements
    (formula,) = formulas_of(statement, lambda name: name, lambda name: False)
    written = LaTeX(lambda box: box.text)(formula.row)
    written = re.sub(r"\\text(?:it)?\{(\w+)\}", r"\1", written)
    written = re.sub(r"\\(?:mathopen|mathclose|bigg[lr])", "", written)
    written = re.sub(r"\s", "", written)
    while (
        bare := re.sub(r"\(\{((?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*)\}\)", r"(\1)", written)
    ) != written:
        written = bare
    assert written == expected.replace(" ", "")


def test_flows(load):
    version = Version(
        load("""
            time 1 .. 3
            param p = 1
            module selling {
                let sales = price * harvest
            }
            module growing {
                let harvest = p + sales(t - 1)
                let price = 1 / harvest
                init sales = 0
            }
        """)
    )
    diagram = diagram_of(version.spec, version.flows)
    assert [part.name for part in diagram.parts] == ["growing", "selling"]
    assert {
        (line.source.name, stop.part.name, line.is_lagged): stop.names
        for line in diagram.lines
        for stop in line.stops
    } == {
        ("growing", "selling", False): ["price", "harvest"],
        ("selling", "growing", True): ["sales"],
    }


def test_copies_of_a_model_are_set_once(write, cli):
    write("part.eq", "param p = 1\nlet y = 12345 * p\n")
    cli("doc", write("m.eq", 'use "part.eq" as a\nuse "part.eq" as b {\np = a.y\n}\nlet z = b.y\n'))
    assert Path("m.html").read_text("utf-8").count("12345") == 1


def test_every_piece_of_a_quantity_flows_to_its_reader(load):
    pieces = "module a {\nlet y[1] = 1\n}\nmodule b {\nlet y[2] = 2\n}\n"
    total = "module c {\nlet z = sum(y[k] for k in s)\n}\n"
    version = Version(load("set s = 1 .. 2\nlet y[s]\n" + pieces + total))
    lines = diagram_of(version.spec, version.flows).lines
    assert {(line.source.name, line.stops[0].part.name) for line in lines} == {
        ("a", "c"),
        ("b", "c"),
    }


def test_text_stays_text_in_html(spec, cli):
    assert cli("doc", spec(HOSTILE)).status == 0
    page = Page("odd.html")
    assert not page.tags & {"script", "img"}
    assert not page.values("onmouseover")
    assert "&lt;/math&gt;&lt;img src=x&gt;" in page.text


def test_text_stays_text_in_latex(spec, cli):
    cli("doc", spec(HOSTILE), "-o", "odd.tex")
    text = Path("odd.tex").read_text("ascii")
    assert not re.search(r"\\input|\\write|\^\^", text)
    assert text.count(r"\end{document}") == 1
    assert r"\textbackslash{}input\{secret\}" in text


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex")
@pytest.mark.parametrize("name", ["", "sovam", "kass"])
def test_latex_compiles(spec, cli, name):
    cli("doc", name or spec(HOSTILE), "-o", "out.tex")
    command = ["pdflatex", "-no-shell-escape", "-halt-on-error", "-interaction=nonstopmode", "out"]
    done = subprocess.run(command, capture_output=True, text=True, errors="replace")
    assert done.returncode == 0, done.stdout[-1500:]
    assert "Missing character" not in Path("out.log").read_text("latin-1")


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (("-o", "model.eq"), "cannot tell what kind of document model.eq is to be"),
        (("--set", "hwo=1"), "there is no switch `hwo`"),
    ],
)
def test_wrong_usage(spec, cli, arguments, message):
    status, _, err = cli("doc", spec(HOSTILE), *arguments)
    assert (status, err.splitlines()[0]) == (2, f"error: {message}")
