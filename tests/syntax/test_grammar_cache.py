import subprocess
import sys

import pytest
from geminate.grammar import tables


def test_the_kept_tables_are_those_of_the_grammar_so_lark_is_not_imported():
    code = (
        "import sys; from geminate.dsl import parser; parser.parse(parser.Source('', 'set a'));"
        "print('lark' in sys.modules)"
    )
    imported = subprocess.check_output([sys.executable, "-c", code], text=True)
    assert imported == "False\n", "run: python -m geminate.grammar.tables"


@pytest.mark.parametrize("content", ['{"grammar": 0}', '{"gram', None])
def test_stale_damaged_or_missing_tables_are_built_anew(content, tmp_path, monkeypatch):
    monkeypatch.setattr(tables, "KEPT", tmp_path / "tables.json")
    monkeypatch.setattr(tables, "_build", lambda grammar: "built")
    if content is not None:
        tables.KEPT.write_text(content)
    assert tables.load_tables.__wrapped__() == "built"


def test_lark_gives_the_kept_rules_with_no_conflict():
    built, kept = tables._build(tables.GRAMMAR.read_text(encoding="utf-8")), tables.load_tables()
    assert [list(rule) for rule in built.rules] == kept.rules
    assert len(built.actions) == len(kept.actions)
