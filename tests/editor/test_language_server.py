"""The server as an editor meets it: a process, spoken to over its standard streams."""

import itertools
import json
import queue
import subprocess
import sys
import textwrap
import threading

import pytest

FILES = {
    "farm/farm.eq": """
        model farm
        set crop = {"wheat", "rye"}
        param price[crop] : usd = 2  # At the *gate*
        param max = 9
        use "parts/trade.eq"
        function twice(price) = 2 * price
        let cost[i in crop] = twice(price[i]) + max(max, 1)
        scenario dear { price[i in crop] *= 2 }
        scenario dearer extends dear { max = 1 }
    """,
    "farm/parts/trade.eq": """
        set route within (crop, crop) = {("wheat", "rye")}
        module price {
            let 𝛼 = 1
            let value[i in crop] = 𝛼 * price[i] + sum(price[j] for (i, j) in route)
            let total = sum(value[i] for i in crop)
        }
    """,
    "world/world.eq": """
        model world
        param price = 1
        use "../farm/farm.eq" as north { price["rye"] = price }
        let dearest = north.price["rye"] + north.total
    """,
}
FARM, TRADE, WORLD = FILES


class Editor:
    def __init__(self, folder):
        self.folder = folder
        self.texts = {name: textwrap.dedent(text).lstrip() for name, text in FILES.items()}
        for name, text in self.texts.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_text(text, encoding="utf-8")
        command = [sys.executable, "-m", "geminate", "lsp"]
        self.process = subprocess.Popen(command, stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.inbox, self.numbers, self.opened = queue.Queue(), itertools.count(1), set()
        threading.Thread(target=self.listen, daemon=True).start()
        self.ask("initialize", capabilities={}, processId=None, rootUri=folder.as_uri())
        self.send("initialized", {})

    def listen(self):
        while header := self.process.stdout.readline():
            while self.process.stdout.readline().strip():
                pass
            self.inbox.put(json.loads(self.process.stdout.read(int(header.split()[1]))))

    def send(self, method, params, **more):
        body = json.dumps({"jsonrpc": "2.0", "method": method, "params": params, **more}).encode()
        self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
        self.process.stdin.flush()

    def wait_for(self, wanted):
        while not wanted(message := self.inbox.get(timeout=60)):
            assert message.get("params", {}).get("type") != 1, "the server reports a fault"
        return message

    def ask(self, method, **params):
        """The result, or the text of the error."""
        self.send(method, params or None, id=(number := next(self.numbers)))
        reply = self.wait_for(lambda message: message.get("id") == number)
        return reply["error"]["message"] if "error" in reply else reply["result"]

    def uri(self, name):
        return name if ":" in name else (self.folder / name).as_uri()

    def type(self, name, text):
        self.texts[name] = text
        document = {"uri": self.uri(name), "version": next(self.numbers)}
        if name in self.opened:
            changes = {"textDocument": document, "contentChanges": [{"text": text}]}
            self.send("textDocument/didChange", changes)
        else:
            self.opened.add(name)
            document |= {"languageId": "geminate", "text": text}
            self.send("textDocument/didOpen", {"textDocument": document})

    def close_all(self):
        while self.opened:
            self.send(
                "textDocument/didClose", {"textDocument": {"uri": self.uri(self.opened.pop())}}
            )
        self.texts = {name: (self.folder / name).read_text(encoding="utf-8") for name in FILES}

    def at(self, method, name, place, **more):
        """`place` is a piece of the file, with a `|` for the cursor."""
        text = self.texts[name]
        self.type(name, text)
        lines = text[: text.index(place.replace("|", "")) + place.index("|")].split("\n")
        position = {"line": len(lines) - 1, "character": len(lines[-1].encode("utf-16-le")) // 2}
        document = {"uri": self.uri(name)}
        return self.ask(f"textDocument/{method}", textDocument=document, position=position, **more)

    def problems(self, name, some):
        """The next report on a file that has problems, or that has none."""

        def wanted(message):
            params = message.get("params", {})
            return params.get("uri") == self.uri(name) and bool(params["diagnostics"]) == some

        return self.wait_for(wanted)["params"]["diagnostics"]

    def renamed(self, name, place, new_name):
        """The lines that a rename changes, as they become; or its refusal."""
        reply = self.at("rename", name, place, newName=new_name)
        if isinstance(reply, str):
            return reply
        changed = []
        for file, text in self.texts.items():
            lines = [line.encode("utf-16-le") for line in text.split("\n")]
            edits = reply["changes"].get(self.uri(file), [])
            for edit in reversed(edits):
                row, (first, last) = span(edit)[0], span(edit)[1:]
                new = edit["newText"].encode("utf-16-le")
                lines[row] = lines[row][: 2 * first] + new + lines[row][2 * last :]
            rows = sorted({span(edit)[0] for edit in edits})
            changed += [lines[row].decode("utf-16-le").strip() for row in rows]
        return changed


def span(item):
    start, end = item["range"]["start"], item["range"]["end"]
    return start["line"], start["character"], end["character"]


@pytest.fixture(scope="module")
def session(tmp_path_factory):
    pytest.importorskip("pygls")
    editor = Editor(tmp_path_factory.mktemp("my specs é"))
    with editor.process:
        yield editor
        editor.ask("shutdown")
        editor.send("exit", None)
        assert editor.process.wait(timeout=60) == 0


@pytest.fixture
def editor(session):
    yield session
    session.close_all()


def test_errors_come_and_go_with_unsaved_text(editor):
    sound = editor.texts[TRADE]
    editor.type(TRADE, sound.replace("𝛼 * price", "𝛼 ** price"))
    (problem,) = editor.problems(TRADE, some=True)
    assert problem["message"] == "`**` is not an operator\nhint: write `^`"
    assert (span(problem), problem["severity"]) == ((3, 30, 32), 1)
    editor.type(TRADE, sound)
    assert editor.problems(TRADE, some=False) == []


def test_a_module_file_is_checked_through_its_main_spec(editor):
    editor.type(TRADE, editor.texts[TRADE].replace("price[j]", "prise[j]"))
    (problem,) = editor.problems(TRADE, some=True)
    assert "did you mean `price`?" in problem["message"]


def test_a_buffer_that_was_never_saved(editor):
    editor.type("untitled:Untitled-1", "param a = 1\nlet b = a + c\n")
    (problem,) = editor.problems("untitled:Untitled-1", some=True)
    assert span(problem) == (1, 12, 13)


def test_hover(editor):
    shown = editor.at("hover", TRADE, "pri|ce[i]")["contents"]["value"]
    assert shown == "```geminate\nparam price[crop] : usd = 2\n```\nAt the \\*gate\\*"
    assert "the greatest" in editor.at("hover", FARM, "m|ax(max")["contents"]["value"]
    assert "param max" in editor.at("hover", FARM, "max(m|ax")["contents"]["value"]
    assert editor.at("hover", FARM, "At th|e") is None


@pytest.mark.parametrize(
    ("file", "place", "home", "where"),
    [
        (TRADE, "𝛼 * |price", FARM, (2, 6, 11)),
        (TRADE, "for (|i, j)", TRADE, (3, 14, 15)),
        (WORLD, "north.to|tal", TRADE, (4, 8, 13)),
        (WORLD, "nor|th.total", WORLD, (2, 25, 30)),
        (FARM, "parts/|trade", TRADE, (0, 0, 0)),
    ],
)
def test_definition(editor, file, place, home, where):
    (found,) = editor.at("definition", file, place)
    assert (found["uri"], span(found)) == (editor.uri(home), where)


def test_references(editor):
    found = editor.at("references", TRADE, "let |total", context={"includeDeclaration": False})
    assert [(item["uri"], span(item)) for item in found] == [(editor.uri(WORLD), (3, 41, 46))]


def test_rename_crosses_files_and_instances_and_spares_namesakes(editor):
    assert editor.renamed(TRADE, "* |price[i]", "p") == [
        "param p[crop] : usd = 2  # At the *gate*",
        "let cost[i in crop] = twice(p[i]) + max(max, 1)",
        "scenario dear { p[i in crop] *= 2 }",
        "let value[i in crop] = 𝛼 * p[i] + sum(p[j] for (i, j) in route)",
        'use "../farm/farm.eq" as north { p["rye"] = price }',
        'let dearest = north.p["rye"] + north.total',
    ]


@pytest.mark.parametrize(
    ("file", "place", "lines"),
    [
        (FARM, "2 * |price", ["function twice(k) = 2 * k"]),
        (
            TRADE,
            "value[|i in",
            ["let value[k in crop] = 𝛼 * price[k] + sum(price[j] for (k, j) in route)"],
        ),
        (TRADE, "module |price", ["module k {"]),
        (
            FARM,
            "extends |dear",
            ["scenario k { price[i in crop] *= 2 }", "scenario dearer extends k { max = 1 }"],
        ),
    ],
)
def test_rename_keeps_to_the_scope(editor, file, place, lines):
    assert editor.renamed(file, place, "k") == lines


@pytest.mark.parametrize(
    ("file", "place", "name", "refusal"),
    [
        (FARM, "let |cost", "total", "`total` is taken"),
        (FARM, "param |price", "i", "`i` is taken"),
        (TRADE, "(i, |j)", "i", "`i` is taken"),
        (FARM, "let |cost", "a b", "`a b` is not a name"),
        (TRADE, "|sum(price", "add", "there is no name"),
    ],
)
def test_a_rename_that_would_change_the_meaning_is_refused(editor, file, place, name, refusal):
    assert editor.renamed(file, place, name).startswith(refusal)


def test_no_rename_past_a_syntax_error(editor):
    editor.type(TRADE, editor.texts[TRADE] + "let y = price +\n")
    assert editor.renamed(FARM, "param |price", "p") == "mend the syntax errors of trade.eq first"


def test_completion_in_an_unfinished_statement(editor):
    def offered(file, line):
        editor.close_all()
        editor.texts[file] += line
        return {item["label"] for item in editor.at("completion", file, f"{line}|")}

    plain = offered(TRADE, "let y[m in crop] = pr")
    assert {"price", "total", "m", "sum", "then"} <= plain and not {"j", "dear"} & plain
    assert offered(WORLD, "let y = north.t") == {
        *("crop", "price", "max", "twice", "cost", "route", "𝛼", "value", "total")
    }
    assert offered(FARM, 'let y = price["') == {"wheat", "rye"}
    assert offered(FARM, "scenario s extends ") == {"dear", "dearer"}
    assert offered(FARM, "# A note on pr") == set()


def test_formatting(editor):
    def edits(text):
        editor.type(FARM, text)
        options = {"tabSize": 2, "insertSpaces": True}
        document = {"uri": editor.uri(FARM)}
        return editor.ask("textDocument/formatting", textDocument=document, options=options)

    (edit,) = edits("set  a\r\nlet y=1")
    assert (edit["newText"], edit["range"]["end"]) == (
        "set a\nlet y = 1\n",
        {"line": 1, "character": 7},
    )
    assert edits("set a\n") == edits("set  a;\n") == []
