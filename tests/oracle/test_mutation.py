"""A slip in a spec never gives a traceback or a hang."""

import shutil
import signal

import pytest
from agreement import as_given
from campaign import for_seeds
from mutation import mutated, try_out
from random_specs import computation, optimisation, system

pytestmark = pytest.mark.skipif(not hasattr(signal, "SIGPROF"), reason="no processor timer")


def kind_of(outcome):
    assert outcome == "ran" or "error: " in outcome
    return outcome if outcome == "ran" else "refused"


def test_slips_in_the_bundled_specs(checkout, tmp_path):
    files = sorted(shutil.copytree(checkout / "specs", tmp_path / "specs").glob("*/*.eq"))

    def attempt(random):
        file = random.choice(files)
        sound = file.read_text(encoding="utf-8")
        file.write_text(mutated(sound, random), encoding="utf-8")
        outcome = try_out(file.parent)
        file.write_text(sound, encoding="utf-8")
        return kind_of(outcome)

    assert for_seeds(12, attempt)["refused"]


def test_slips_in_random_specs(tmp_path):
    def attempt(random):
        case, path = random.choice([computation, optimisation, system])(random), tmp_path / "a.eq"
        path.write_text(mutated(case.text, random), encoding="utf-8")
        data = {name: as_given(values) for name, values in case.data.items()}
        return kind_of(try_out(path, data, case.scenario))

    assert for_seeds(100, attempt).keys() == {"ran", "refused"}
