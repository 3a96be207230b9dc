"""Reads a model's data: from files, mappings and `--set`, to labelled arrays.

A file becomes rows (delimited, workbook, arrow), the rows a table (grid), and the table entries
for the names that it gives (header, forms). Python objects become entries directly (memory,
frames). Once the sets are known, entries are matched with them (matching) and layered (given).
"""

from geminate.runtime.data.given import Given
from geminate.runtime.data.inputs import DataSource, Inputs
from geminate.runtime.data.reference import parse_assignment
from geminate.runtime.data.reuse import Readings
from geminate.runtime.data.text import csv_cell, guard_text

__all__ = [
    "DataSource",
    "Given",
    "Inputs",
    "Readings",
    "csv_cell",
    "guard_text",
    "parse_assignment",
]
