"""Fixtures that write a spec and run it, in this process and in a scratch folder."""

import textwrap
from pathlib import Path
from typing import NamedTuple

import pytest

import geminate
from geminate import cli as command_line


class Outcome(NamedTuple):
    status: int
    out: str
    err: str


@pytest.fixture(scope="session", autouse=True)
def private_environment(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("GEMINATE_CACHE", str(tmp_path_factory.mktemp("cache")))
        patch.setenv("GEMINATE_DEBUG", "1")
        patch.setenv("COLUMNS", "100")
        yield


@pytest.fixture(scope="session")
def checkout():
    return Path(__file__).resolve().parents[1]


@pytest.fixture
def write(tmp_path, monkeypatch):
    """write("data/crop.csv", text) gives a path relative to the scratch folder, the current one."""
    monkeypatch.chdir(tmp_path)

    def write(name, text):
        path = Path(name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_text(textwrap.dedent(text).lstrip("\n"), encoding="utf-8", newline="")
        return path

    return write


@pytest.fixture
def spec(write):
    """spec(text, crop="crop\\nwheat\\n") writes model.eq and data/crop.csv."""

    def spec(text, **tables):
        for name, table in tables.items():
            write(f"data/{name}.csv", table)
        return write("model.eq", text)

    return spec


@pytest.fixture
def load(spec):
    """load(text, **tables) gives a geminate.Model."""
    return lambda text, **tables: geminate.load(spec(text, **tables))


@pytest.fixture
def run(load):
    """run(text, data, scenario=...) gives a geminate.Result."""
    return lambda text, data=None, **options: load(text).run(data, **options)


@pytest.fixture
def cli(write, capsys):
    """cli("run", path, "--json") gives the exit status and both streams."""

    def cli(*arguments):
        capsys.readouterr()
        status = command_line.invoke([str(argument) for argument in arguments])
        return Outcome(status, *capsys.readouterr())

    return cli
