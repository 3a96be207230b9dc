import base64
import csv
import re
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path
from xml.etree import ElementTree

import numpy as np
import openpyxl
import pytest
from markdown_it import MarkdownIt

import geminate


class Parsed(HTMLParser):
    """The tags of a page, the texts of each table row, and the address of each image."""

    def __init__(self, text):
        super().__init__()
        self.tags, self.rows, self.images, self.cell = set(), [], [], None
        self.feed(text)

    def handle_starttag(self, tag, attributes):
        self.tags.add(tag)
        if tag == "tr":
            self.rows.append([])
        elif tag in ("td", "th"):
            self.cell = []
        elif tag == "img":
            self.images.append(dict(attributes)["src"])

    def handle_endtag(self, tag):
        if tag in ("td", "th"):
            self.rows[-1].append(" ".join(" ".join(self.cell).split()))
            self.cell = None

    def handle_data(self, data):
        if self.cell is not None:
            self.cell.append(data)

    def after(self, start, count=1):
        at = next(k for k, row in enumerate(self.rows) if row[0].startswith(start))
        return self.rows[at + 1 : at + 1 + count]

    def plot_texts(self):
        drawings = (base64.b64decode(address.partition(",")[2]) for address in self.images)
        return [text for each in drawings for text in ElementTree.fromstring(each).itertext()]


def from_markdown(path):
    return Parsed(MarkdownIt().enable("table").render(Path(path).read_text("utf-8")))


def sheet(path, name):
    return list(openpyxl.load_workbook(path)[name].values)


def test_a_scenario_is_shown_in_levels_and_percent_from_the_base(farm, cli):
    assert cli("report", "model.eq", "--scenario", "flood") == (0, "", "wrote farm.html\n")
    text = Path("farm.html").read_text("utf-8")
    page = Parsed(text)
    assert ["profit (usd) Gross margin"] in page.rows
    assert page.after("profit", 3) == [
        ["", "base", "38", "44", "50"],
        ["", "flood", "38", "26", "29"],
        ["", "flood change", "0", "-40.9%", "-42.0%"],
    ]
    assert ["flood", "Half of the land is lost"] in page.rows
    assert {"profit (usd)", "Gross margin", "flood"} <= set(page.plot_texts())
    assert all(link.startswith(("#", "data:")) for link in re.findall('(?:src|href)="(.*?)"', text))


def test_the_same_runs_give_the_same_page(farm):
    assert geminate.report(farm.run()).to_html() == geminate.report(farm.run()).to_html()


def test_only_what_binds_is_listed_with_its_price(farm):
    rows = Parsed(geminate.report(farm.run()).to_html()).rows
    assert ["room (usd per ha) All the land there is", "3", "3", "3"] in rows
    assert ["permit (usd per ha)", "2", "2", "2"] in rows
    assert rows[-2:] == [["area (usd per ha) Land sown"], ["oats", "-2", "-2", "-2"]]
    assert not any("roomy" in row[0] for row in rows)


def test_what_binds_in_one_scenario_shows_a_zero_in_the_other(farm):
    page = Parsed(geminate.report(farm.run(), farm.run(scenario="free_wheat")).to_html())
    assert page.after("permit", 2) == [["", "base", *"222"], ["", "free_wheat", *"000"]]
    assert page.rows[-6:-4] == [["rice", "base", *"000"], ["", "free_wheat", "-2", "-2", "-2"]]


def test_the_highest_prices_are_kept_when_there_are_too_many(run):
    result = run("""
        set item = 1 .. 50
        module pick {
            var x[item]
            maximize gain: sum(i * x[i] for i in item)
            cap[i in item]: x[i] <= 1
        }
    """)
    text = repr(geminate.report(result, rows=2))
    assert re.search(r"\n50 +50\n49 +49\n48 more rows of cap are not shown", text)


def test_an_integer_programme_says_why_it_has_no_prices(run):
    result = run("module m {\n var n integer\n maximize z: n\n cap: n <= 2.5\n}")
    assert "it has none for integer unknowns" in geminate.report(result).to_html()


def test_lines_hold_the_levels_and_the_changes(farm):
    figure = geminate.report(farm.run(), farm.run(scenario="flood")).figures()["outcome"]
    levels, changes = figure.axes
    assert [list(line.get_ydata()) for line in levels.lines] == [[38, 44, 50], [38, 26, 29]]
    assert list(levels.lines[0].get_xdata()) == [2001, 2002, 2003]
    assert changes.lines[0].get_ydata() == pytest.approx([0, -1800 / 44, -42])


def test_a_base_that_crosses_zero_is_compared_by_difference(load):
    model = load("time 1 .. 3\nparam p = 0\nlet y = t - 2 + p")
    _, changes = geminate.report(model.run(), model.run({"p": 5})).figure().axes
    assert (changes.get_title("left"), list(changes.lines[0].get_ydata())) == (
        "difference",
        [5] * 3,
    )


def test_a_static_spec_with_no_report_gets_bars_of_its_largest_elements(load):
    model = load("set s\nparam p[s]\nlet y[i in s] = 2 * p[i]")
    labels = [f"n{k}" for k in range(300)]
    made = geminate.report(model.run({"s": labels, "p": np.arange(300.0)}))
    (axes,) = made.figures()["quantities"].axes
    assert [bar.get_width() for bar in axes.patches] == list(range(552, 600, 2))
    assert [tick.get_text() for tick in axes.get_yticklabels()] == labels[-24:]
    text = made.to_html()
    assert "y: the 24 largest of 300 elements." in text
    assert "100 more rows of y are not shown." in text
    made.write("all.xlsx")
    assert [row[3] for row in sheet("all.xlsx", "quantities")[1:]] == list(range(0, 600, 2))


def test_a_long_run_is_thinned_in_tables_but_not_in_plots_or_the_workbook(run):
    made = geminate.report(run("time 0 .. 400\nlet y = t / 3"))
    assert Parsed(made.to_html()).rows[0] == ["", *map(str, range(0, 401, 50))]
    assert len(made.figure().axes[0].lines[0].get_ydata()) == 401
    made.write("long.xlsx")
    assert sheet("long.xlsx", "quantities")[1][3:-1] == tuple(t / 3 for t in range(401))


def test_the_workbook_holds_numbers_units_and_percentages(farm, cli):
    assert cli("report", "model.eq", "--scenario", "flood", "-o", "r.xlsx").status == 0
    rows = sheet("r.xlsx", "outcome")
    assert rows[0] == ("quantity", "crop", "unit", "scenario", 2001, 2002, 2003, "description")
    assert rows[2] == ("profit", None, "usd", "flood", 38, 26, 29, "Gross margin")
    assert rows[3][3:7] == ("flood, % from base", 0, pytest.approx(-1800 / 44), -42)
    assert len(rows) == 1 + 4 * 3


def test_markdown_links_to_plots_beside_it(farm, cli):
    arguments = "--scenario", "flood", "-o", "out/my farm.md", "--plot-format", "svg"
    assert cli("report", "model.eq", *arguments).status == 0
    page = from_markdown("out/my farm.md")
    assert ["", "flood, change", "0", "-40.9%", "-42.0%"] in page.rows
    assert page.images == ["my%20farm-plots/outcome.svg"]
    assert "profit (usd)" in Path("out/my farm-plots/outcome.svg").read_text("utf-8")


def test_pictures_of_one_quantity(farm, cli):
    assert cli("report", "model.eq", "--report", "area", "-o", "a.svg", "--plots", "p").status == 0
    assert {"area (ha)", "wheat", "rice", "oats"} <= set(
        ElementTree.parse("a.svg").getroot().itertext()
    )
    assert Path("p/area.png").read_bytes().startswith(b"\x89PNG")


def test_a_failed_scenario_is_reported_as_far_as_it_got(farm, cli):
    assert cli("report", "model.eq", "--scenario", "ruin").status == 3
    text = Path("farm.html").read_text("utf-8")
    assert "ruin stops after t = 2002." in text
    assert Parsed(text).after("profit", 2)[1] == ["", "ruin", "38", "44", "-"]


def test_two_runs_of_one_scenario_stay_apart_and_show_in_a_notebook(farm):
    runs = farm.run(), farm.run({"quota": 5})
    shown = Parsed(geminate.report(*runs)._repr_html_())
    assert ["", "base (2)", "40", "46", "52"] in shown.rows
    assert len(shown.images) == 1 and "style" not in shown.tags
    assert re.search("new +40 +46 +52", repr(geminate.report({"old": runs[0], "new": runs[1]})))


TRICKY = ["<script>alert(1)</script>", "$x^$", "$\\frac$", "=1+1", "a|b *c* [d](e)", "_low", "米"]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("clock", ["", "time 1 .. 2"])
def test_text_stays_text(load, clock):
    model = load(f"""
        {clock}
        set s
        let y[i in s] = ord(i) + {"t" if clock else 0}  # <img src=x> $a_$ costs
    """)
    result = model.run({"s": TRICKY})
    made = geminate.report(result)
    for form in ("md", "xlsx"):
        made.write(f"r.{form}")
    page, markdown = Parsed(made.to_html()), from_markdown("r.md")
    for parsed in (page, markdown, Parsed(made._repr_html_())):
        assert [row[0] for row in parsed.rows[-len(TRICKY) :]] == TRICKY
        assert len(parsed.images) == 1 and not parsed.tags & {"script", "em"}
    drawn = page.plot_texts()
    assert {*TRICKY[1:], "<img src=x> $a_$ costs"} <= set(drawn)
    assert made.figure()._repr_png_().startswith(b"\x89PNG")
    cells = [row[1] for row in openpyxl.load_workbook("r.xlsx")["quantities"].rows][1:]
    assert [cell.value.removeprefix("'") for cell in cells] == TRICKY
    assert {cell.data_type for cell in cells} == {"s"}


def test_a_section_title_is_no_path(tmp_path):
    from geminate.reporting.page import Page, Plot, Section
    from geminate.reporting.style import Chart

    sections = [Section(title, "", [Plot("", lambda: Chart(1, 1))]) for title in ("../x", "../X")]
    written = Page("", sections=sections).write_plots(tmp_path, "svg")
    assert written == [tmp_path / "___x.svg", tmp_path / "___X-2.svg"]


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        (
            ["-o", "farm.pdf"],
            "error: a report cannot be written as farm.pdf\n"
            "  hint: end its name in one of .html, .md, .xlsx, .png, .svg\n",
        ),
        (
            ["--report", "proft"],
            "error: there is no report or quantity `proft`\n  hint: did you mean `profit`?\n",
        ),
        (
            ["--with", "in.xlsx", "-o", "in.xlsx"],
            "error: the report would overwrite in.xlsx, which is data of this run\n"
            "  hint: write it to another file\n",
        ),
    ],
)
def test_wrong_usage(farm, cli, arguments, message):
    book = openpyxl.Workbook()
    book.active.title = "scalars"
    for row in csv.reader(["name,value", "quota,3"]):
        book.active.append(row)
    book.save("in.xlsx")
    assert cli("report", "model.eq", *arguments) == (2, "", message)


def test_matplotlib_is_loaded_only_to_draw(farm):
    script = (
        "import sys, geminate; geminate.report(geminate.load('model.eq').run()).write('r.xlsx');"
        "sys.exit('matplotlib' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script]).returncode == 0


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("clock", ["", "time 5 .. 5"])
def test_odd_shapes_come_out_in_every_form(load, clock):
    model = load(f"""
        {clock}
        set s = {{"a", "b"}}
        set none = {{i for i in s if ord(i) > 2}}
        set pair within (s, s) = {{("a", "b"), ("b", "a")}}
        param cap = inf
        param p = 1
        let nothing[none] = 1
        module m {{
            var x[pair] <= cap
            maximize z: sum(x[i, j] for (i, j) in pair)
            c[(i, j) in pair]: x[i, j] <= p * ord(i)
        }}
        report history {{
            table nothing, cap, c, x
            plot nothing, cap, c, x, z
        }}
    """)
    made = geminate.report(model.run(), model.run({"p": 2}))
    for form in ("html", "md", "xlsx", "svg"):
        made.write(f"r.{form}")
    assert {"z", "x[b, a]" if clock else "b, a"} <= set(Parsed(made.to_html()).plot_texts())
    rows = [row for page in openpyxl.load_workbook("r.xlsx") for row in page.values]
    assert any(row[:3] == ("x", "b", "a") and 4 in row for row in rows)
    assert any(row[:3] == ("c", "b", "a") and 1 in row for row in rows)
