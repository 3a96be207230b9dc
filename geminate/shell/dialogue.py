"""The shell's commands. Each is a method, and its docstring is its help."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from pathlib import Path

from geminate.reporting.contents import shadow_prices
from geminate.reporting.report import report
from geminate.runtime.errors import UsageError, did_you_mean
from geminate.runtime.output import render, tables
from geminate.runtime.output.messages import counted, harmless, say
from geminate.runtime.output.render import Block, Heading, Table
from geminate.shell import listings, saving
from geminate.shell.changes import scenario_lines, switch_of
from geminate.shell.showing import blocks_for, name_meant
from geminate.shell.workbench import Setting, Trial, Workbench

Command = Callable[["Dialogue", str], None]

COMMANDS: dict[str, Command] = {}
_ALIASES = {"explain": "what", "exit": "quit", "parameters": "params", "reports": "tables"}
_WORD = re.compile(r'(?:\[(?:"[^"]*"|[^\]])*\]|[^\s,])+')
_CHANGE = re.compile(r"(fix|free)\s+[^\s=]|[^\s\[(=]+\s*(\[.*\])?\s*(\(.*\))?\s*[-+*/]?=")
# These still work after an edit of the spec that the changes no longer fit.
_WAYS_OUT = ("quit", "help", "changes", "reset", "scenario", "undo")


def _command(method: Command) -> Command:
    COMMANDS[method.__name__.removeprefix("_")] = method
    return method


def usage_of(name: str) -> tuple[str, str]:
    usage, _, purpose = (COMMANDS[name].__doc__ or name).partition(": ")
    return usage, purpose


class Dialogue:
    def __init__(self, bench: Workbench) -> None:
        self.bench = bench
        self.is_over = False
        self._saved: set[Setting] = set()

    @property
    def unsaved(self) -> Setting | None:
        setting = self.bench.now.setting
        return setting if setting.lines and setting not in self._saved else None

    def answer(self, line: str) -> None:
        line = re.sub(r"^\?", "what ", line.strip())
        if not line or line.startswith("#"):
            return
        word, rest, *_ = [*line.split(maxsplit=1), ""]
        name = _ALIASES.get(word.lower(), word.lower())
        if name not in _WAYS_OUT and self.bench.follow_edits():
            say("note: the spec or its data changed, and were read again; earlier runs are kept")
        is_name = word.partition("[")[0] in self.showable()
        if _CHANGE.match(line):
            self._set(line)
        elif name in COMMANDS and not (is_name and word != word.lower()):
            if rest and " " not in usage_of(name)[0]:
                raise UsageError(f"`{name}` takes nothing after it")
            COMMANDS[name](self, rest)
        elif is_name or word.isdigit():
            self._show(line)
        else:
            hint = did_you_mean(word, [*COMMANDS, *self.showable()]) or "`help` lists the commands"
            raise UsageError(f"`{word}` is neither a command nor a name of the model", hint)

    def showable(self) -> list[str]:
        program = self.bench.now.job.program
        return [*(r.name for r in program.reports), *self.bench.symbols, *program.switches]

    # Asking

    @_command
    def _what(self, text: str) -> None:
        """what NAME: what a name means and where it appears; with labels, its numbers too"""
        from geminate.review.explain import explain

        if not text:
            return self._help("")
        bench, (subject, at) = self.bench, _subject_and_time(text)
        options = bench.options.keywords() | {"at": at}
        said = explain(bench.now.model, subject, bench.sources(), bench.now.job.scenario, **options)
        print(harmless(bench.without_scratch(said)))

    @_command
    def _find(self, text: str) -> None:
        """find WORD: the names with this word in them or in their descriptions"""
        _list(listings.of_names(self.bench.symbols, text), f"no name or description has `{text}`")

    @_command
    def _switches(self, _: str) -> None:
        """switches: each switch, its value and its options"""
        _list(listings.of_switches(self.bench), "this model has no switches")

    @_command
    def _params(self, _: str) -> None:
        """params: each parameter and its values"""
        _list(listings.of_parameters(self.bench), "this model has no parameters")

    @_command
    def _tables(self, _: str) -> None:
        """tables: the spec's reports, by number"""
        _list(listings.of_reports(self.bench), "the spec has no reports; `show` takes any name")

    @_command
    def _show(self, text: str) -> None:
        """show [NAME ...] [of RUN]: reports, quantities, sets or switches; or type just a name"""
        words = _WORD.findall(text)
        trial = self.bench.trial(words.pop()) if words[-2:-1] == ["of"] else None
        words = words[:-1] if trial else words
        prepared = trial.prepared if trial else self.bench.now
        program, inputs = prepared.job.program, prepared.inputs
        blocks: list[Block] = []
        for word in words or [""]:
            name = word.partition("[")[0]
            is_report = any(report.name == word for report in program.reports)
            if word in program.switches and not is_report:
                blocks.append(Heading(word, program.switches[word]))
            elif word in inputs.sets and not is_report:
                blocks.append(listings.of_members(word, inputs))
            elif name in inputs and inputs[name].kind == "param" and not is_report:
                blocks += blocks_for([inputs], word)
            else:
                name_meant(word, [inputs])  # Refuse a wrong name before a long run.
                blocks += blocks_for([(trial or self._present_trial()).result], word)
        render.show(blocks)

    # Changing

    @_command
    def _set(self, text: str) -> None:
        """set CHANGE[; CHANGE]: change a switch or parameter; or type just the change"""
        bench = self.bench
        lines = list(bench.now.setting.lines)
        new = scenario_lines(text, bench.symbols, bench.switch_options)
        for line in new:
            if switch := switch_of(line):
                lines = [old for old in lines if (switch_of(old) or [""])[0] != switch[0]]
            lines.append(line)
        bench.go_to(Setting(bench.now.setting.start, tuple(lines)))
        print(harmless("\n".join(new)))

    @_command
    def _changes(self, _: str) -> None:
        """changes: what has been changed"""
        setting = self.bench.now.setting
        start = f"scenario {setting.start}, " + ("with:" if setting.lines else "unchanged")
        print(harmless("\n    ".join([start, *setting.lines])))

    @_command
    def _undo(self, _: str) -> None:
        """undo: take back the last change"""
        self.bench.undo()
        self._changes("")

    @_command
    def _reset(self, _: str) -> None:
        """reset: drop all changes"""
        self._scenario(self.bench.now.setting.start)

    @_command
    def _scenario(self, text: str) -> None:
        """scenario [NAME]: list the spec's scenarios, or start afresh from one"""
        if not text:
            return render.show([listings.of_scenarios(self.bench)])
        self.bench.go_to(Setting(text))
        self._changes("")

    # Running

    @_command
    def _run(self, text: str) -> None:
        """run [NAME]: run the model as it stands, and keep the run"""
        if len(_WORD.findall(text)) > 1:
            raise UsageError("the name of a run is one word")
        print(harmless(_summary(self.bench.run(text))))

    @_command
    def _runs(self, _: str) -> None:
        """runs: the runs so far, and their changes"""
        _list(listings.of_runs(self.bench), "there are no runs yet")

    @_command
    def _compare(self, text: str) -> None:
        """compare [RUN ...] [NAME ...]: runs side by side; by default, now against no changes"""
        words, known = _WORD.findall(text), self.bench.run_names()
        names = [word for word in words if word not in known]
        for name in names:
            if name.isdigit():
                self.bench.trial(name)
            name_meant(name, [self.bench.now.inputs, *(t.result for t in known.values())])
        trials = self._compared([known[word] for word in words if word in known])
        results = [trial.result for trial in trials]
        legend = [[trial.result.scenario, str(trial.prepared.setting)] for trial in trials]
        blocks = [block for name in names or [""] for block in blocks_for(results, name)]
        render.show([listings.listing(["run"], legend), *blocks])

    @_command
    def _binding(self, text: str) -> None:
        """binding [RUN ...]: the constraints that bind, and their shadow prices"""
        trials = list(map(self.bench.trial, _WORD.findall(text))) or [self._present_trial()]
        blocks: list[Block] = []
        for chapter in shadow_prices([trial.result for trial in trials], tables.MOST_ROWS):
            blocks.append(Heading(chapter.title, chapter.about))
            blocks += [table for exhibit in chapter.exhibits for table in exhibit.tables()]
        render.show(blocks or [Heading("", "this model optimises nothing")])

    # Keeping

    @_command
    def _report(self, text: str) -> None:
        """report FILE: write all runs as `geminate report` would"""
        if not text:
            raise UsageError("`report` needs a file", "for example: report runs.html")
        self._present_trial()
        runs = self.bench.trials
        abouts = {name: str(trial.prepared.setting) for name, trial in runs.items()}
        path = _path(text)
        report({name: trial.result for name, trial in runs.items()}, about=abouts).write(path)
        say(f"wrote {path}")

    @_command
    def _save(self, text: str) -> None:
        """save NAME [FILE.eq]: keep the changes as a scenario, in the spec or in a new one"""
        if not text:
            raise UsageError("`save` needs a name for the scenario", "for example: save dear_oil")
        name, file, *_ = [*text.split(maxsplit=1), ""]
        setting = self.bench.now.setting
        written, command = saving.save(self.bench, name, _path(file) if file else None)
        self._saved.add(setting)
        print(harmless(f"saved `{name}` in {written}; to repeat it:\n    {command}"))

    @_command
    def _help(self, _: str) -> None:
        """help: this list"""
        render.show([listings.listing(["command"], map(usage_of, COMMANDS))])

    @_command
    def _quit(self, _: str) -> None:
        """quit: leave, as Ctrl-D does"""
        self.is_over = True

    def _trial_of(self, setting: Setting) -> Trial:
        """The latest run of a setting, which is made now if there is none."""
        bench = self.bench
        if (trial := bench.trial_of(setting)) is None:
            trial = bench.run("", None if setting == bench.now.setting else bench.prepare(setting))
            say(_summary(trial))
        return trial

    def _present_trial(self) -> Trial:
        return self._trial_of(self.bench.now.setting)

    def _compared(self, named: Sequence[Trial]) -> list[Trial]:
        setting = self.bench.now.setting
        trials = list(named) or [
            self._trial_of(Setting(setting.start if setting.lines else "base"))
        ]
        trials += [self._present_trial()] if len(trials) == 1 else []
        distinct = list({trial.result.scenario: trial for trial in trials}.values())
        if len(distinct) < 2:
            hint = "change something first, or name two runs: compare 1 2"
            raise UsageError(
                f"there is nothing to compare {distinct[0].result.scenario} with", hint
            )
        return distinct


def _subject_and_time(text: str) -> tuple[str, float | None]:
    found = re.fullmatch(r"(.+?)\s*\(\s*(-?\d+(?:\.\d+)?)\s*\)", text)
    return (found[1], float(found[2])) if found else (text, None)


def _summary(trial: Trial) -> str:
    result = trial.result
    sizes = [(len(result.periods), "period"), (len(result.solves), "solve")]
    counts = "".join(f", {counted(number, noun)}" for number, noun in sizes if number)
    return f"{result.scenario} done{counts}: {trial.prepared.setting}"


def _list(table: Table, if_empty: str) -> None:
    render.show([table if table.rows else Heading("", if_empty)])


def _path(text: str) -> Path:
    return Path(text.strip("\"'")).expanduser()
