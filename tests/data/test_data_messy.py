"""Files as people save them give what the clean file gives."""

import csv
import io
import unicodedata

import pytest
from farm import Farm
from hypothesis import HealthCheck, given, settings
from hypothesis import strategies as st

from geminate.runtime.data import delimited, guard_text
from geminate.runtime.errors import DataError

CLEAN = "crop,value\nrice,-0.25\nwheat,1234.5\n"
seeded = settings(
    derandomize=True, deadline=None, max_examples=100, suppress_health_check=list(HealthCheck)
)

MESSY = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.encode("utf-16"),
    "utf-16 unmarked": CLEAN.encode("utf-16-be"),
    "utf-32": CLEAN.encode("utf-32"),
    "unicode text": CLEAN.replace(",", "\t").encode("utf-16"),
    "crlf": CLEAN.replace("\n", "\r\n"),
    "cr": CLEAN.replace("\n", "\r"),
    "end of file mark": CLEAN + "\x1a",
    "blank rows": "\n,\ncrop,value\n  \nrice,-0.25\n,\nwheat,1234.5\n\n,\n",
    "blank columns": ",crop,,value,\n,rice,,-0.25,\n,wheat,,1234.5,\n",
    "spaces": 'crop , value\n rice\xa0, -0.25 \n"wheat" , "1234.5" \n',
    "case": "CROP,Value\nRice,-0.25\nＷＨＥＡＴ,1234.5\n",
    "title": "Prices, by crop\n\n" + CLEAN,
    "title that is a name": "price\n" + CLEAN,
    "padded title": "Prices,\n" + CLEAN,
    "comments": "# Prices, by crop\n" + CLEAN.replace("wheat", "# checked\nwheat"),
    "footnote": CLEAN + "\nSource: a survey\n",
    "fence": f"```csv\n{CLEAN}```\n",
    "sep line": "sep=|\n" + CLEAN.replace(",", "|"),
    "decimal comma": "crop;value\nrice;-0,25\nwheat;1234,5\n",
    "thousands point": "crop;value\nrice;-0,25\nwheat;1.234,5\n",
    "thousands space": "crop;value\nrice;-0,25\nwheat;1\u202f234,5\n",
    "thousands comma": 'crop,value\nrice,-0.25\nwheat,"1,234.5"\n',
    "thousands apostrophe": "crop;value\nrice;-0.25\nwheat;1’234.5\n",
    "percent and minus": "crop,value\nrice,−25 %\nwheat,1.2345D3\n",
    "full width": "crop,value\nrice,-０．２５\nwheat,1234.5\n",
}


@pytest.mark.parametrize("form", MESSY)
def test_same_as_the_clean_file(tables, form):
    farm = tables(**{"Price.CSV": MESSY[form]})
    assert (farm["price"], farm.warnings) == ([1234.5, -0.25], [])


@pytest.mark.parametrize("above", ["Rows,2\nBy,someone\n\n", "Labels,Numbers\n"])
def test_full_rows_above_the_header_are_skipped_aloud(tables, above):
    farm = tables(price=above + CLEAN)
    assert farm["price"] == [1234.5, -0.25]
    assert farm.warnings[0].startswith("data/price.csv:1: this row is skipped")


@pytest.mark.parametrize("above", ["Crops\n\n", "All our crops\n", "By,someone\nOn,Monday\n\n"])
def test_a_title_above_a_set(tables, above):
    assert tables({}, crop=above + "crop\nrice\na;b\n").members("crop") == ["rice", "a;b"]


@pytest.mark.parametrize(
    ("label", "page"), [("blé d’été", "cp1252"), ("Озимая рожь", "cp1251"), ("żyto", "cp1250")]
)
def test_code_pages(tables, label, page):
    farm = tables({"crop": [label]}, price=f"crop,value\n{label},1\n".encode(page))
    assert farm["price"] == [1]
    assert f"Windows-{page[2:]}" in farm.warnings[0]


def test_accents_in_either_form_are_one_label(tables):
    apart = unicodedata.normalize("NFD", "blé")
    farm = tables({}, crop=f"crop\n{apart}\n", price="crop,value\nblé,1\n")
    assert (farm.members("crop"), farm["price"]) == (["blé"], [1])


def test_letter_case_counts_where_two_labels_could_be_meant(tables):
    twins = {"crop": ["ab", "AB"]}
    assert tables(twins, price="crop,value\nAB,1\n")["price"] == [None, 1]
    with pytest.raises(DataError, match="`Ab` is not a member"):
        tables(twins, price="crop,value\nAb,1\n")["price"]


@pytest.mark.parametrize("cell", ["", " ", "..", "#N/A", "NA", "n/a", "NaN"])
def test_missing_is_not_zero(tables, cell):
    assert tables(price=f"crop,value\nwheat,{cell}\nrice,0\n")["price"] == [None, 0]


@pytest.mark.parametrize(
    ("separator", "cell", "beside", "expected"),
    [
        (",", "1.234", "5", 1.234),
        (",", "1,234", "0.5", 1234),
        (",", "1,234", "1,234,567", 1234),
        (",", "1,234", "0,5", 1.234),
        (",", "1,234", "5", None),
        (",", "1,234", "1.234", None),
        (",", "1.234", "0,5", None),
        (";", "1.234", "0,5", 1234),
        (";", "1,234", "0,125", 1.234),
        (";", "1.234", "0.5", 1.234),
        (";", "1.234", "5", None),
        (";", "1,234", "5", None),
        ("\t", "1.234", "5", 1.234),
        ("\t", "1.234", "1.234.567", 1234),
        ("\t", "1.234", "0,5", 1234),
    ],
)
def test_the_other_numbers_of_a_table_settle_a_mark(tables, separator, cell, beside, expected):
    text = f'crop|price|share|note\nwheat|"{cell}"|"{beside}"|2.5\n'.replace("|", separator)
    farm = tables({}, crop=text)
    if expected is None:
        with pytest.raises(
            DataError, match=f"crop.csv:2:2: error: `{cell}` may mean 1234 or 1.234"
        ):
            farm["price"]
    else:
        assert farm["price"] == [expected]


@pytest.mark.parametrize(
    "cell",
    ["1_000", "10²", "1.2.3", "1,2,3", "1 2", "0x10", "1e999", "$5", "5 kt", "-", "1-2", "e5"],
)
def test_what_is_no_number_is_refused(tables, cell):
    with pytest.raises(DataError, match="price.csv:2:2"):
        tables(price=f'crop,value\nwheat,"{cell}"\n')["price"]


def as_csv(rows, **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue()


@seeded
@given(
    numbers=st.lists(st.integers(-(10**12), 10**12), min_size=1, max_size=4),
    decimals=st.integers(0, 4),
    marks=st.sampled_from([("", "."), (",", "."), ("'", "."), ("", ","), (".", ","), (" ", ",")]),
    separator=st.sampled_from(";\t"),
    encoding=st.sampled_from(["utf-8", "utf-8-sig", "utf-16"]),
)
def test_any_notation_is_read_rightly_or_questioned(
    tables, numbers, decimals, marks, separator, encoding
):
    values = [number / 10**decimals for number in numbers]
    local = str.maketrans(dict(zip(",.", marks, strict=True)))
    cells = [f"{value:,.{decimals}f}".translate(local) for value in values]
    text = as_csv([("crop", "price"), *enumerate(cells)], delimiter=separator)
    farm = tables({}, crop=text.encode(encoding))
    try:
        assert farm["price"] == values or (decimals == 0 and "mark thousands" in farm.warnings[0])
    except DataError as error:
        assert decimals in (0, 3) and "may mean" in error.message


@seeded
@given(st.lists(st.text("=+-@' \t\r\n\",;aA1#é", min_size=1), min_size=1, unique=True))
def test_guarded_labels_come_back(tables, labels):
    labels = [label for label in labels if label.strip()] + ["x"]
    cells = list(map(guard_text, labels))
    assert not any(cell[0] in "=+@\t\r" or (cell[0] == "-" and cell.strip("-1")) for cell in cells)
    text = as_csv([("crop", "value"), *zip(cells, range(len(cells)), strict=True)])
    assert tables({"crop": labels}, price=text)["price"] == list(range(len(labels)))


def outcome(read):
    try:
        farm = read()
        return farm.members("crop"), farm["price"], farm.warnings
    except DataError as error:
        return str(error)


@seeded
@given(st.binary(max_size=40) | st.text('crop,value;\t"\n\r 1.#', max_size=40).map(str.encode))
def test_any_bytes_give_values_or_a_placed_message(tables, content):
    result = outcome(lambda: tables(price=content))
    assert not isinstance(result, str) or result.startswith("data/price.csv")


LABELS = ["NA", "01", '"a,b"', " c", ' "d"', '"e"f', '"g\nh"', "", "'=i", "# j", "Note: k", 'l"']
NUMBERS = ["1.234", "", "nan", "nan(1)", "1e999", "inf", '"0,5"', '",5"', "5%", " 2", "+3", "1,2"]


@seeded
@given(
    rows=st.lists(st.tuples(st.sampled_from(LABELS), st.sampled_from(NUMBERS)), max_size=2),
    separator=st.sampled_from(",;\t"),
    line_end=st.sampled_from(["\n", "\r\n"]),
    title=st.sampled_from([[], ["Prices", ""], ["\ufeffPrices"]]),
)
def test_the_reader_of_large_files_agrees_with_the_careful_one(
    tables, monkeypatch, rows, separator, line_end, title
):
    clean = [(f"crop{k}", f"{k}.125") for k in range(70)]
    lines = [*title, *map(separator.join, [("crop", "price"), *clean, *rows]), ""]
    results = []
    for large in (1 << 30, 0):
        monkeypatch.setattr(delimited, "LARGE", large)
        results.append(outcome(lambda: tables({}, crop=line_end.join(lines))))
    assert results[0] == results[1]


def test_a_large_clean_file_is_read_by_pyarrow(tables, monkeypatch):
    values = [k / 7 for k in range(60_000)]
    tables({}, crop=as_csv([("crop", "price"), *((f"c, {v}", v) for v in values)]))
    lengths, rows = [], delimited._rows
    monkeypatch.setattr(delimited, "_rows", lambda *a: lengths.append(len(a[0])) or rows(*a))
    assert Farm("data")["price"] == values
    assert max(lengths) < 10_000
