import os
import resource
import shlex
import signal
from pathlib import Path

import click
import pytest

from geminate import cli as command_line
from geminate.runtime.output import render

COMMANDS = command_line.group.list_commands(None)


@pytest.mark.parametrize("name", COMMANDS)
def test_help_has_an_example_that_the_command_accepts(cli, name):
    status, out, _ = cli(name, "--help")
    examples = [line for line in out.partition("Example")[2].splitlines() if "geminate " in line]
    assert status == 0 and examples
    command = command_line.group.get_command(None, name)
    for words in (shlex.split(example, comments=True) for example in examples):
        if words[:2] == ["geminate", name]:
            context = click.Context(command)
            command.make_parser(context).parse_args(words[2:])


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("farn/farm.eq", 1, "error: there is no spec `farn/farm.eq`\n  hint: name an .eq file"),
        ("farm/farn.eq", 1, "  hint: did you mean `farm/farm.eq`?\n"),
        ("farm/data", 1, "error: the folder farm/data has no data.eq\n"),
        ("farm --scenario deer", 2, "there is no scenario `deer`\n  hint: did you mean `dear`?\n"),
        ("farm --solver gurobi", 2, "  hint: choose from highs, penalty, cbc, glpk\n"),
        ("farm --set taxed=maybe", 2, "`taxed` cannot be `maybe`\n  hint: choose from no, yes\n"),
        ("farm --set land", 2, "error: `land` is not an assignment\n"),
        ("farm --set lend=1", 1, "did you mean `land`?"),
        ("farm --with farm/date", 1, "farm/date: error: no such file or folder\n  hint: did you"),
        ("farm --solver-option quiet", 2, "--solver-option needs a name and a value, not `quiet`"),
        ("farm --seed -1", 2, "error: the seed must be a whole number, 0 or more, not -1\n"),
        ("farm --time-limit 0", 2, "error: the time limit must be above 0, not 0\n"),
        ("farm --until nan", 2, "error: `until` must be a finite number, not nan\n"),
        ("farm --at 1", 2, "--module and --at say which solve a --solution answers"),
        ("farm --report arae", 2, "no report or quantity `arae`\n  hint: did you mean `area`?\n"),
        ("farm --out farm/farm.eq", 1, "farm/farm.eq: error: Not a directory\n"),
        ("farm --set land=-1", 3, "farm/farm.eq:16:"),
        ("farm --frobnicate", 2, "No such option"),
    ],
)
def test_mistakes_get_a_message_and_a_status(cli, farm, arguments, status, message):
    outcome = cli("run", *arguments.split())
    assert (outcome.status, outcome.out) == (status, "")
    assert message in outcome.err
    assert "Traceback" not in outcome.err


def test_an_unknown_command_gets_the_nearest(cli):
    status, _, err = cli("biuld")
    assert status == 2
    assert "there is no command `biuld`; did you mean `build`?" in err


@pytest.mark.parametrize(
    ("fault", "status", "message"),
    [
        (KeyboardInterrupt(), 130, "interrupted\n"),
        (MemoryError(), 1, "error: out of memory\n"),
        (KeyError("x"), 70, "internal error: KeyError: 'x'\n    in fail (test_command_line.py:"),
    ],
)
def test_other_faults_show_no_traceback(cli, farm, monkeypatch, fault, status, message):
    def fail(blocks):
        raise fault

    monkeypatch.delenv("GEMINATE_DEBUG")
    monkeypatch.setattr(render, "show", fail)
    outcome = cli("run", farm)
    assert outcome.status == status
    assert outcome.err.startswith(message)


def test_a_closed_pipe_ends_quietly(python, farm):
    reader, writer = os.pipe()
    os.close(reader)
    done = python("-m", "geminate", "run", "farm", stdout=writer)
    os.close(writer)
    assert (done.returncode, done.stderr) == (141, "")


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="needs /dev/full")
def test_printing_to_a_full_disk_is_an_error(python, farm):
    with open("/dev/full", "w") as full:
        done = python("-m", "geminate", "run", "farm", stdout=full)
    assert done.returncode == 1
    assert done.stderr == (
        "error: No space left on device\n"
        "  hint: free some space and try again; earlier files are as they were\n"
    )


@pytest.mark.parametrize("command", ["run", "build"])
def test_running_out_of_room_leaves_earlier_output_whole(cli, python, farm, edit, command):
    def little_room():
        signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
        resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

    def snapshot():
        return {path: path.is_file() and path.read_bytes() for path in Path("out").rglob("*")}

    cli(command, "farm", "--out", "out")
    before = snapshot()
    edit(farm, "<= land", "<= 2 * land")
    done = python("-B", "-m", "geminate", command, "farm", "--out", "out", preexec_fn=little_room)
    assert done.returncode == 1
    assert done.stderr.startswith("out/") and done.stderr.endswith("error: File too large\n")
    assert before and snapshot() == before
