"""Runs the examples of the README and of docs/, page by page, each page in one scratch folder.

A block with `title="name"` is written to that file. An `eq` block must compile, a `python` block
must run, and in a `console` block each `$ geminate` line must succeed, or fail if the text under
it shows an error. That text must be what it prints; a line of `...` stands for any lines.
"""

import os
import re
import shlex
import textwrap
from pathlib import Path

import pytest

from geminate.model import Model

ROOT = Path(__file__).resolve().parents[1]
FENCE = re.compile(r'^( *)```(\w+)(?: +title="([^"]+)")?[^\n]*\n(.*?)^\1```$', re.M | re.S)
PAGES = [*ROOT.glob("README.md"), *ROOT.glob("docs/**/*.md"), *ROOT.glob("specs/*/README.md")]
FAILURE = re.compile(r"\berror: |^(stale|missing|left over): ", re.M)


def pages(having=""):
    chosen = [page for page in sorted(PAGES) if re.search(having, page.read_text("utf-8"), re.M)]
    return pytest.mark.parametrize("page", chosen, ids=lambda page: str(page.relative_to(ROOT)))


@pages(having=r"^ *```(eq|python|console)\b")
def test_examples_work(page, write, cli):
    namespace = {"__name__": "__main__"}
    for number, (_, language, title, text) in enumerate(FENCE.findall(page.read_text("utf-8"))):
        text = textwrap.dedent(text)
        if title or language == "eq":
            path = write(title or f"example_{number}.eq", text)
        if language == "eq":
            Model(path, on_warning=print)
        elif language == "python":
            exec(compile(text, f"{page.name}, block {number + 1}", "exec"), namespace)
        elif language == "console":
            run_session(text, cli)


def run_session(text, cli):
    for line, shown in re.findall(r"^\$ (.*)\n((?:(?!\$ ).*\n)*)", text.replace("\\\n", ""), re.M):
        program, *arguments = shlex.split(line, comments=True)
        if program == "cd":
            os.chdir(*arguments)
        elif program == "geminate":
            status, out, err = cli(*arguments)
            finds_difference = arguments[0] == "diff" and status == 1
            assert finds_difference or bool(status) == bool(FAILURE.search(shown)), (line, err)
            if shown.strip():
                printed = (err + out, out + err, out)
                assert any(shows(shown, each) for each in printed), f"$ {line}\n{err}{out}"


def shows(shown, printed):
    lines = [line.rstrip() for line in shown.strip("\n").splitlines()]
    pattern = "".join(r"(?:.*\n)*" if ln == "..." else re.escape(ln) + r" *\n" for ln in lines)
    return re.fullmatch(pattern, printed)


def test_shown_output_is_compared():
    assert shows("a\n...\nd\n", "a\nb\nc\nd\n")
    assert not shows("a\nd\n", "a\nb\nd\n")
    assert not shows("cost 1.5\n", "cost 1.51\n")


@pages()
def test_links_lead_somewhere(page):
    prose = re.sub(r"`[^`\n]*`", "", FENCE.sub("", page.read_text("utf-8")))
    targets = re.findall(r"\]\((?![a-z]+:|#)([^)#\s]+)[^)]*\)", prose)
    assert [target for target in targets if not (page.parent / target).exists()] == []
