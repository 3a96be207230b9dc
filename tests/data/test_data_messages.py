"""The text of every error and warning about data, against tests/data/messages.txt."""

import os
from pathlib import Path

import numpy as np
import xarray as xr
from farm import CROPS, SYMBOLS, Farm

from geminate.runtime.data import parse_assignment
from geminate.runtime.errors import GeminateError

GOLDEN = Path(__file__).with_name("messages.txt")
PAIRS = "crop,tech\nwheat,low\n"

FILES = [
    {"price": "crop,value\nwhaet,1\nrice,x\nrice,2\nrice,3\nwhaet,4\n,5\nTotal,6\nzzz,7\n"},
    {"price": 'crop,value\nwheat,"1,234"\nrice,1e999\n'},
    {"dose": "crop,low,high\nwheat,(3),-\nrice,#REF!,1.5.2020\n"},
    {"dose": "crop,low,hihg\nwheat,1,2\n"},
    {"dose": "crop,value\nwheat,1\n"},
    {"price": "crop,value\nwheat,3,5\n"},
    {"price": 'crop,value\n"wheat,3\nrice,4\n'},
    {"price": "wheat,3\nrice,4\n"},
    {"price": "crop,low,high\nwheat,1,2\n"},
    {"price": "crop,value,value\nwheat,1,2\n"},
    {"price": "crop,t,value\nwheat,1981,1\n"},
    {"price": "crop,value,unit\nwheat,1,usd/t\nrice,1,usd per kt\n"},
    {"price": "crop,value\nwheat,1\n", "more": "crop,price,shaer\nwheat,2,3\n"},
    {"price.tsv": "crop\tvalue\nwheat\t1.234\nrice\t900\n"},
    {"price": "", "scalars": "\n"},
    {"price": "", "other": ""},
    {"price": "crop,value\n,usd\nwheat,1\n"},
    {"dose": "crop,low,high,checked by\nwheat,1,2,me\n"},
    {"price": "crop,value\n小麦,1\n".encode("gbk")},
    {"price": b"PK\3\4"},
    {"price.xlsx": "text", "share.parquet": "text"},
    {"price.xls": "", "prise": "crop,value\nwheat,1\n", "scalars": "name,value\nlnad,1\n"},
    {"scalars": "land,5\n"},
    {"more": "crop,tech,price\nwheat,low,1\n"},
    {"target": "crop,t,value\nwheat,1981-01-01,1\nrice,1981,1\nrice,1981.0,2\n"},
    {"target": "crop,id,value\nwheat,7,1\n"},
    {"sown": "crop,value\nwheat,1\n"},
    {"crop": "crop\nwheat\nwheat\n"},
    {"crop": "wheat\nrice\nTotal\nNote: rough\n"},
    {"crop": "crop\nwheat\n", "crop.tsv": "crop\nrice\n"},
    {"stored": "wheat\nrice\n"},
    {"flow": "source,value\nwell,1\n"},
    {"pair": PAIRS, "cost": "crop,tech,value\nrice,low,1\n"},
    {"pair": PAIRS + "wheat,low\n"},
]
MAPPINGS = [
    {"prise": 1, "crop[a]": 1, "sown": 1},
    {"price": np.zeros(3), "target": np.zeros((3, 2)), "dose": [[1], [1, 2]]},
    {"price": {"rise": 1, "wheat": "x"}, "dose": {"wheat": 1}, "target": {"wheat": [1]}},
    {"land": None, "price[wheat]": [1], "dose": xr.DataArray([[1]], dims=["crop", "tech"])},
    {"crop": [("a", "b")], "tech": 3},
    {"flow": 1},
]
ASSIGNMENTS = ["land", "land=1,234", "price[a,b]=1", "rain(x)=1", "rain(1..2)=1", "land(1981)=1"]


def said(bind):
    """All that is said while every name that has data is bound."""
    try:
        farm = bind()
    except GeminateError as error:
        return [str(error)]
    errors = []
    for name, symbol in SYMBOLS.items():
        try:
            if symbol.kind == "set":
                farm.set(name)
            elif all(farm.set(axis) is not None for axis in symbol.over):
                farm.given(name)
        except GeminateError as error:
            errors.append(str(error))
    return [*dict.fromkeys(errors), *(f"warning: {warning}" for warning in farm.warnings)]


def test_messages(tables):
    groups = [said(lambda files=files: tables(**files)) for files in FILES]
    groups += [said(lambda data=data: Farm(CROPS, data)) for data in [*MAPPINGS, "dta", 5]]
    groups += [said(lambda text=text: Farm(CROPS, parse_assignment(text))) for text in ASSIGNMENTS]
    assert all(groups)
    text = "\n\n".join(map("\n".join, groups)) + "\n"
    if os.environ.get("GEMINATE_UPDATE_GOLDEN"):
        GOLDEN.write_text(text, encoding="utf-8")
    assert text == GOLDEN.read_text(encoding="utf-8")


def test_a_table_that_is_wrong_throughout_is_cut_short(tables):
    rows = "".join(f"crop{k},1\n" for k in range(5000))
    lines = said(lambda: tables(price="crop,value\n" + rows))[0].splitlines()
    assert (len(lines), lines[-1]) == (101, "error: and 4,950 more like these")
