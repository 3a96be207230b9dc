"""Specs as editors and word processors save them."""

import unicodedata

import pytest
from geminate.dsl.diagnostics import Source, SpecError
from geminate.dsl.limits import MAX_SPEC_BYTES
from geminate.dsl.parser import parse, read_source

TEXT = 'set crop = {"maïs"}  # Céréales\nlet coût = 2\n'


@pytest.fixture
def read(write):
    def read(content):
        path = write("model.eq", "")
        path.write_bytes(content)
        return read_source(path)

    return read


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r", "\r\r\n"])
@pytest.mark.parametrize(
    "encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252"]
)
def test_encodings_and_line_ends(read, encoding, line_end):
    assert read(TEXT.replace("\n", line_end).encode(encoding)).text == TEXT


@pytest.mark.parametrize(
    ("content", "place"),
    [
        ('set a\nset b = {"рожь"}'.encode("cp1251"), "2:11"),
        ("set a  # 小麦".encode("shift_jis"), "1:10"),
        ('set a = {"é"}\n'.encode() + "# é".encode("cp1252"), "2:3"),
    ],
)
def test_other_code_pages_are_not_guessed(read, content, place):
    with pytest.raises(SpecError) as raised:
        read(content)
    lines = str(raised.value).splitlines()
    assert lines[0] == f"model.eq:{place}: error: this is not UTF-8 text"
    assert lines[-1] == "  hint: save the file with the encoding UTF-8"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        (b"PK\x03\x04word/document.xml", "this is a document, not plain text"),
        (b"{\\rtf1 set crop}", "this is a document, not plain text"),
        (b"\x7fELF\x02\x01\x01" + bytes(40), "this is not a text file"),
        (b"#" * (MAX_SPEC_BYTES + 1), "a spec file may hold at most 5 MB"),
    ],
    ids=["docx", "rtf", "binary", "huge"],
)
def test_what_is_no_spec(read, content, message):
    with pytest.raises(SpecError, match=f"model.eq:1:1: error: {message}"):
        read(content)


@pytest.mark.parametrize(
    ("pasted", "plain"),
    [
        ("c: 2 × a − b ÷ 3 ≤ c·d – 1", "c: 2 * a - b / 3 <= c * d - 1"),
        ("c[i ∈ 1…n]: a ≥ −∞ and a ≠ b", "c[i in 1 .. n]: a >= -inf and a != b"),
        ("set s = {“a”, „b“} ∪ t", 'set s = {"a", "b"} | t'),
        ("\tlet\u00a0y\u202f=\u200b\u3000（1）", "let y = (1)"),
        ("let y = a\n  − b", "let y = a - b"),
        (unicodedata.normalize("NFD", TEXT), TEXT),
    ],
)
def test_pasted_signs(pasted, plain):
    assert parse(Source("", pasted)) == parse(Source("", plain))


def test_text_keeps_its_signs():
    assert parse(Source("", 'error "a − “b” ≤ c"')).statements[0].message.value == "a − “b” ≤ c"


@pytest.mark.parametrize("name", ["σ", "урожай", "小麦", "गेहूं", "ข้าว"])
def test_names_in_any_script(name):
    assert parse(Source("", f"param {name}")).statements[0].name.text == name
