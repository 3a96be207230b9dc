"""What Tab offers: commands, then names, and inside brackets the labels of that place."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping

from prompt_toolkit.completion import CompleteEvent, Completer, Completion, PathCompleter
from prompt_toolkit.document import Document

from geminate.runtime.output.messages import harmless
from geminate.shell.changes import quoted
from geminate.shell.dialogue import COMMANDS, Dialogue, usage_of

_IN_BRACKETS = re.compile(r"([\w.]+)\[((?:[^\],]*,)*)\s*([^\],]*)$")
_AFTER_EQUALS = re.compile(r'([\w.]+)\s*=\s*"?(\w*)$')
_MOST_OFFERED = 200


class Completions(Completer):
    def __init__(self, dialogue: Dialogue) -> None:
        self._dialogue = dialogue

    def get_completions(
        self, document: Document, complete_event: CompleteEvent
    ) -> Iterator[Completion]:
        text = document.text_before_cursor.lstrip()
        if found := re.fullmatch(r"(?:report|save\s+\S+)\s+(.*)", text):
            paths = PathCompleter(expanduser=True)
            yield from paths.get_completions(Document(found[1]), complete_event)
            return
        typed, choices = self._choices(text)
        fitting = [choice for choice in choices if choice.lstrip('"').startswith(typed.lstrip('"'))]
        for choice in fitting[:_MOST_OFFERED]:
            about = harmless(choices[choice])
            yield Completion(choice, -len(typed), harmless(choice), display_meta=about)

    def _choices(self, text: str) -> tuple[str, Mapping[str, str]]:
        """The word being typed, and what it may become, each with a description."""
        bench = self._dialogue.bench
        symbols, program = bench.symbols, bench.now.job.program
        if (found := _IN_BRACKETS.search(text)) and found[1] in symbols:
            return found[3], dict.fromkeys(
                self._labels(found[1], found[2].count(","), found[3]), ""
            )
        if (found := _AFTER_EQUALS.search(text)) and found[1] in program.switches:
            return found[2], dict.fromkeys(bench.switch_options[found[1]], "")
        typed = re.split(r"[^\w.]", text)[-1]
        before = text.removesuffix(typed).split()
        switches = {name: f"switch, now {value}" for name, value in program.switches.items()}
        names = {report.name: report.about for report in program.reports} | switches
        names |= {name: symbol.about or symbol.kind for name, symbol in symbols.items()}
        runs = {name: str(trial.prepared.setting) for name, trial in bench.run_names().items()}
        match before:
            case []:
                return typed, {name: usage_of(name)[1] for name in COMMANDS} | names
            case ["scenario"]:
                return typed, dict.fromkeys(bench.model.scenarios, "")
            case ["set"]:
                inputs = [name for name, symbol in symbols.items() if symbol.kind == "param"]
                return typed, switches | {name: names[name] for name in inputs}
            case [*_, "of"] | ["binding", *_]:
                return typed, runs
            case ["compare", *_]:
                return typed, runs | names
            case ["run" | "save", *_]:
                return typed, {}
        return typed, names

    def _labels(self, name: str, place: int, typed: str) -> Iterator[str]:
        bench = self._dialogue.bench
        for set_name in bench.symbols[name].axes[place : place + 1]:
            members = bench.now.inputs.sets.get(set_name)
            for label in map(str, members.places[0].labels if members is not None else []):
                is_plain = re.fullmatch(r"\w+", label) and not typed.startswith('"')
                yield label if is_plain else quoted(label)
