"""Golden messages. Each .txt file of a folder holds cases, in this form:

    === the name of the case
    the text of model.eq
    --- other.eq
    the text of a further file, if the case needs one
    --- says
    every error or warning, as it is printed

To add one, write it with nothing under `--- says`, run the tests with GEMINATE_UPDATE_GOLDEN=1,
and read what it filled in.
"""

import os
import re

import pytest

SAYS = "--- says\n"


def cases_in(folder):
    cases = []
    for file in sorted(folder.glob("*.txt")):
        parts = re.split(r"^=== (.*)\n", file.read_text(encoding="utf-8"), flags=re.MULTILINE)
        for name, case in zip(parts[1::2], parts[2::2], strict=True):
            cases.append(pytest.param(file, name, case, id=f"{file.stem}: {name}"))
    return cases


def verify(file, name, case, write, messages):
    given, expected = case.split(SAYS)
    parts = ["model.eq", *re.split(r"^--- (\S+)\n", given, flags=re.MULTILINE)]
    for path, text in zip(parts[::2], parts[1::2], strict=True):
        write(path, "").write_text(text, encoding="utf-8")
    said = messages()
    assert said, "the spec is accepted without a word"
    if os.environ.get("GEMINATE_UPDATE_GOLDEN") and said != expected.strip():
        gap = "\n" * expected.endswith("\n\n")
        old, new = f"=== {name}\n{case}", f"=== {name}\n{given}{SAYS}{said}\n{gap}"
        file.write_text(file.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
    assert said == expected.strip()
