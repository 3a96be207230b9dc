"""A small model's symbols, bound to data the way a run does it, with no compiler involved."""

import numpy as np

from geminate.runtime.data import Inputs
from geminate.runtime.domain import Domain
from geminate.runtime.errors import DataError
from geminate.runtime.symbols import Symbol

CLOCK = np.array([1981.0, 1982.0])
CROPS = {"crop": ["wheat", "rice"], "tech": ["low", "high"]}


def _set(name, *within):
    return Symbol(name, "set", within or (name,))


def _param(name, *over, kind="param", **details):
    axes = ("crop", "tech") if over == ("pair",) else over
    return Symbol(name, kind, axes, over, **details)


SYMBOLS = {
    symbol.name: symbol
    for symbol in (
        _set("crop"),
        _set("tech"),
        _set("source"),
        _set("stored", "crop"),
        _set("pair", "crop", "tech"),
        _param("land", unit="kha"),
        _param("tax", unit="percent"),
        _param("rain", series=True),
        _param("heat", series=True),
        _param("price", "crop", unit="usd/kt"),
        _param("share", "crop"),
        _param("loss", "stored"),
        _param("flow", "source"),
        _param("dose", "crop", "tech"),
        _param("swap", "crop", "crop"),
        _param("cost", "pair"),
        _param("target", "crop", series=True),
        _param("stock", "crop", kind="state"),
        _param("sown", "crop", kind="let"),
        _param("need", "crop", kind="constraint"),
    )
}


class Farm:
    def __init__(self, *sources, clock=CLOCK, **options):
        self.inputs = Inputs(SYMBOLS, sources, **options)
        self.clock = clock
        self._sets = {}
        if problems := self.inputs.problems():
            raise DataError.of(problems)

    def set(self, name):
        if name not in self._sets:
            within = [self.set(axis) for axis in SYMBOLS[name].axes if axis != name]
            self._sets[name] = self.inputs.members(name, within)
        return self._sets[name]

    def members(self, name):
        members = self.set(name)
        rows = [members.member(row) for row in range(members.size)]
        return [row if len(row) > 1 else row[0] for row in rows]

    def given(self, name):
        return self.inputs.values(name, Domain(map(self.set, SYMBOLS[name].over)), self.clock)

    def __getitem__(self, name):
        """Nested lists with None for no value; by time, if any value has one."""
        given = self.given(name)
        constant = np.nan if given.constant is None else given.constant
        if not given.times.size:
            return _listed(constant)
        values = np.where(np.isnan(given.by_time), constant, given.by_time)
        return dict(zip(given.times.tolist(), _listed(values), strict=True))

    @property
    def warnings(self):
        return self.inputs.warnings


def _listed(values):
    return np.where(np.isnan(values), None, values).tolist()
