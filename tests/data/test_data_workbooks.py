"""xlsx and Parquet."""

import datetime
import io

import openpyxl
import pandas as pd
import pytest

from geminate.runtime.errors import DataError


def workbook(change=lambda sheet: None, **sheets):
    book = openpyxl.Workbook()
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
        change(sheet)
    content = io.BytesIO()
    book.save(content)
    return content.getvalue()


def test_every_form_as_a_sheet(tables):
    content = workbook(
        About=[["Made by hand"]],
        Crop=[["Our crops"], [], [None, "crop", "price"], [None, "01", 2.5], [None, 7.0, "1,5"]],
        scalars=[["name", "value"], ["land", True]],
        target=[["crop", 1981, 1982.0], [7, 1, "#N/A"]],
        rain=[["t", "value"], [1981, "1.5"]],
    )
    farm = tables({}, **{"book.xlsx": content})
    assert (farm.members("crop"), farm["price"], farm["land"]) == (["01", "7"], [2.5, 1.5], 1)
    assert (farm["target"], farm["rain"]) == ({1981: [None, 1]}, {1981: 1.5})
    assert farm.given("price").place(1, None) == "data/book.xlsx[Crop]:5:3"
    assert [warning.split(":")[0] for warning in farm.warnings] == ["data/book.xlsx[About]"]


def test_a_workbook_lends_its_name_to_its_table(tables):
    content = workbook(Notes=[["Read me"]], Sheet1=[["crop", "value"], ["rice", 2]])
    assert tables(**{"price.xlsx": content})["price"] == [None, 2]


def test_a_percent_format_follows_the_unit(tables):
    def as_percent(sheet):
        sheet["B2"].number_format = sheet["B3"].number_format = "0%"

    content = workbook(as_percent, scalars=[["name", "value"], ["land", 0.07], ["tax", 0.07]])
    farm = tables(**{"book.xlsx": content})
    assert (farm["land"], farm["tax"]) == (0.07, 7)


def test_a_merged_label_stands_for_its_rows(tables):
    rows = [["t", "crop", "value"], [1981, "wheat", 1], [None, "rice", 2]]
    content = workbook(lambda sheet: sheet.merge_cells("A2:A3"), target=rows)
    assert tables(**{"book.xlsx": content})["target"] == {1981: [1, 2]}


def test_a_merged_value_is_refused(tables):
    rows = [["crop", "value"], ["wheat", 1], ["rice"]]
    content = workbook(lambda sheet: sheet.merge_cells("B2:B3"), price=rows)
    with pytest.raises(DataError, match=r"\[price\]:3:2: error: the cell is merged"):
        tables(**{"book.xlsx": content})["price"]


@pytest.mark.parametrize(
    ("row", "message"),
    [
        (["rice", "=1+1"], "2:2: error: the formula `=1+1` was saved without its value"),
        (["=A9", 1], "2:1: error: the formula `=A9` was saved without its value"),
        (
            ["rice", datetime.date(2020, 5, 1)],
            "2:2: error: the cell holds the date or time 2020-05",
        ),
        (["rice", "#DIV/0!"], "2:2: error: the cell holds the error #DIV/0!"),
    ],
)
def test_cells_that_hold_no_value(tables, row, message):
    with pytest.raises(DataError) as caught:
        tables({}, **{"book.xlsx": workbook(crop=[["crop", "price"], row])})["price"]
    assert str(caught.value).startswith(f"data/book.xlsx[crop]:{message}")


FRAME = pd.DataFrame({"crop": ["rice", "wheat"] * 2, "t": [1981, 1981, 1982, 1982]})
FRAME["value"] = [1, 2, 3, None]


@pytest.mark.parametrize(
    "frame",
    [
        FRAME,
        FRAME.iloc[[2, 0, 1]],
        FRAME.astype({"crop": "category", "value": "Int64"}),
        FRAME.astype({"value": "string"}),
        FRAME.set_index(["t", "crop"]),
        FRAME.pivot(index="t", columns="crop", values="value"),
        FRAME.astype({"t": str}).pivot(index="crop", columns="t", values="value"),
    ],
)
def test_parquet(tables, frame):
    farm = tables(**{"target.parquet": frame.to_parquet()})
    assert (farm["target"], farm.warnings) == ({1981: [2, 1], 1982: [None, 3]}, [])
