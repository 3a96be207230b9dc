"""Which statements have to run before which, within one period."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from enum import IntEnum

from geminate.dsl import relations
from geminate.dsl.algebra import line_in_time
from geminate.dsl.diagnostics import Findings
from geminate.dsl.graph import components, shortest_path
from geminate.dsl.ir import FALSE, TRUE, Ref, references, walk
from geminate.dsl.model import (
    Assign,
    Blank,
    Delay,
    Input,
    Model,
    Procedure,
    Solve,
    Statement,
    Symbol,
)


class Need(IntEnum):
    """A need that is not certain gives way in a cycle; the run then verifies each read."""

    IF_LAG_IS_ZERO = 0
    IF_PIECES_MEET = 1
    CERTAIN = 2


class Dependencies:
    def __init__(self, model: Model, steps: Sequence[Statement], findings: Findings) -> None:
        self._step = model.clock.step if model.clock else 1.0
        self._findings = findings
        self.position = {step: k for k, step in enumerate(steps)}
        self.blanks = {step.symbol: step for step in steps if isinstance(step, Blank)}
        self._writers: dict[Symbol, list[Statement]] = defaultdict(list)
        self._by_labels: dict[tuple[object, ...], Statement] = {}
        for step in steps:
            for symbol in () if isinstance(step, Blank) else step.writes:
                self._writers[symbol].append(step)
                if isinstance(step, Assign) and not step.domain:
                    self._by_labels[symbol, *map(relations.text_of, step.keys)] = step
        self.reads = {step: list(references(*step.expressions())) for step in steps}
        self.needs = {step: self.needs_of(step, self.reads[step]) for step in steps}

    def needs_of(self, step: Statement, reads: Iterable[Ref]) -> dict[Statement, Need]:
        needs: dict[Statement, Need] = {}
        opened = [s for s in step.writes if s in self.blanks and not isinstance(step, Blank)]
        for reference in reads:
            opened += [reference.symbol] * (reference.symbol in self.blanks)
            for source, need in self.sources(reference, step):
                needs[source] = max(need, needs.get(source, need))
        needs |= {self.blanks[symbol]: Need.CERTAIN for symbol in opened}
        if isinstance(step, Procedure | Solve):  # It gives values to its own names as it goes.
            needs.pop(step, None)
        return needs

    def sources(self, reference: Ref, reader: Statement) -> list[tuple[Statement, Need]]:
        symbol = reference.symbol
        writers = self._writers[symbol.written_as]
        if reference.time is not None:
            is_live = any(isinstance(writer, Input) and writer.is_live for writer in writers)
            if symbol.kind == "param" and not is_live:
                return [(writer, Need.CERTAIN) for writer in writers if writer is not reader]
            line = line_in_time(reference.time, self._step)
            is_past = line is not None and line[0] == 1 and line[1] < 0
            return [] if is_past else [(writer, Need.IF_LAG_IS_ZERO) for writer in writers]
        if isinstance(reader, Input) and symbol is reader.symbol:
            own = references(*filter(None, [reader.default]), *reader.bounds.values())
            if not any(reference is each for each in own):
                return []  # A scenario's change reads the value before it.
        if not symbol.in_pieces:
            return [(writer, Need.CERTAIN) for writer in writers]
        return self._pieces(reference, reader, writers)

    def _pieces(
        self, reference: Ref, reader: Statement, writers: list[Statement]
    ) -> list[tuple[Statement, Need]]:
        if exact := self._by_labels.get(
            (reference.symbol, *map(relations.text_of, reference.keys))
        ):
            return [(exact, Need.CERTAIN)]
        found: list[tuple[Statement, Need]] = []
        is_plain = not any(node.kind == "condition" for node in walk(*reader.expressions()))
        for piece in writers:
            assert isinstance(piece, Assign)
            if len(reference.keys) != len(piece.keys):
                found.append((piece, Need.IF_PIECES_MEET))
                continue
            covered = relations.coverage(piece.domain, piece.keys, reference.keys)[0]
            if covered == TRUE:
                return [(piece, Need.CERTAIN)]
            if covered != FALSE:
                is_certain = is_plain and _reads_all_of(reference, piece)
                found.append((piece, Need.CERTAIN if is_certain else Need.IF_PIECES_MEET))
        return found

    def untimed_sources(self, reference: Ref, reader: Statement, of: Statement) -> list[Statement]:
        """The statements that supply a reference, as far as `of` still waits for them."""
        if reference.time is not None:
            return []
        return [source for source, _ in self.sources(reference, reader) if source in self.needs[of]]

    def untangle(self, steps: Sequence[Statement]) -> list[Statement]:
        """The steps in an order that meets their needs among themselves. Tells of each cycle."""
        inside = set(steps)

        def needs(step: Statement) -> list[Statement]:
            return [need for need in self.needs[step] if need in inside]

        order: list[Statement] = []
        for component in components(steps, needs):
            if len(component) == 1 and component[0] not in self.needs[component[0]]:
                order += component
            else:
                order += self._loosened(sorted(component, key=self.position.__getitem__))
        return order

    def _loosened(self, tangle: list[Statement]) -> list[Statement]:
        inside = set(tangle)
        doubtful = [
            (step, source, need)
            for step in tangle
            for source, need in self.needs[step].items()
            if source in inside and need != Need.CERTAIN
        ]
        for step, source, _ in doubtful:
            del self.needs[step][source]

        def needs(step: Statement) -> list[Statement]:
            return [need for need in self.needs[step] if need in inside]

        # Those that point backwards in the text are the likelier to be real.
        doubtful.sort(key=lambda edge: (-edge[2], self.position[edge[1]] > self.position[edge[0]]))
        for step, source, need in doubtful:
            if source is not step and shortest_path(source, step, needs) is None:
                self.needs[step][source] = need
        order = []
        for component in components(tangle, needs):
            order += component
            first = min(component, key=self.position.__getitem__)
            if len(component) > 1 or first in self.needs[first]:
                self._tell_of_cycle(first, needs)
        return order

    def _tell_of_cycle(
        self, first: Statement, needs: Callable[[Statement], list[Statement]]
    ) -> None:
        cycle = shortest_path(first, first, needs) or []
        names = [describe(step) for step in cycle]
        shown = names if len(names) < 14 else [*names[:8], "...", *names[-3:]]
        hint = "use a lag, such as x(t - 1); or make one a `var`, and its formula an equation"
        if delay := next((step for step in cycle if isinstance(step, Delay)), None):
            hint = (
                f"a delay starts from its first inflow unless it has `init {describe(delay)} = ...`"
            )
        elif isinstance(first, Solve) and len(cycle) == 2:
            hint = "it names its own objective or duals; to share a formula, give it a `let`"
        elif isinstance(first, Assign) and first.domain and len(cycle) == 2:
            hint = (
                "all its elements are computed at once: sum over the earlier labels, "
                "loop in a `procedure`, or make it a `var` with an equation"
            )
        elif any(isinstance(step, Solve) for step in cycle):
            hint = "an optimisation cannot depend on its own results in the same period: use a lag"
        span = getattr(first.node, "name", first.node).span
        self._findings.error(span, f"these depend on each other: {' -> '.join(shown)}", hint)


def _reads_all_of(reference: Ref, piece: Assign) -> bool:
    pairs = zip(
        map(relations.range_of, piece.keys), map(relations.range_of, reference.keys), strict=True
    )
    is_unfiltered = not any(clause.kind == "condition" for clause in piece.domain)
    is_product = len(set(reference.keys)) == len(reference.keys)
    return (
        is_unfiltered
        and is_product
        and all(
            own is not None and read is not None and relations.surely_within(own, read)
            for own, read in pairs
        )
    )


def describe(step: Statement) -> str:
    if isinstance(step, Solve | Procedure):
        return f"{'module' if isinstance(step, Solve) else 'procedure'} {step.prefix}{step.name}"
    domain = getattr(step.node, "domain", None)
    is_piece = isinstance(step, Assign) and step.role == "let" and not step.is_whole
    return step.writes[0].name + (domain.span.text if is_piece and domain else "")
