import difflib
import os
import re
import subprocess
import sys

import pytest
from geminate.dsl.compiler import compile_spec
from geminate.generators.python import generate, naming

from geminate.runtime import v1
from geminate.runtime.model import Model


@pytest.fixture
def harvest(checkout):
    return (checkout / "tests/examples/harvest.eq").read_text()


@pytest.fixture
def code(spec):
    return lambda text: generate(compile_spec(spec(text))).files


def changed_lines(old, new):
    assert old.keys() == new.keys()
    return {
        name: [
            line
            for line in difflib.ndiff(old[name].splitlines(), new[name].splitlines())
            if line[0] in "+-"
        ]
        for name in old
        if old[name] != new[name]
    }


def test_editing_one_constraint_changes_only_its_own_lines(code, harvest):
    edited = harvest.replace("imports[i] >= target[i]\n}", "0.9 * imports[i] >= target[i]\n}")
    assert changed_lines(code(harvest), code(edited)) == {
        "planning.py": [
            '-     """need[i in crop]: planned[i] + imports[i] >= target[i]"""',
            '+     """need[i in crop]: planned[i] + 0.9 * imports[i] >= target[i]"""',
            '-     row.add(domain, lp["imports"][i], 1.0)',
            '+     row.add(domain, lp["imports"][i], 0.9)',
        ]
    }


def test_layout_and_stray_comments_change_nothing(code, harvest):
    relaid = "# A remark\n\n\n" + harvest.replace(" * ", "*").replace(" <= land", "\n  <= (land)")
    assert code(relaid) == code(harvest)


def test_the_order_of_lets_changes_no_line_but_their_order(code, harvest):
    lines = harvest.splitlines()
    at = next(k for k, line in enumerate(lines) if "let yield" in line)
    lines[at : at + 3] = lines[at : at + 3][::-1]
    old, new = code(harvest), code("\n".join(lines))
    assert old != new
    assert all(sorted(old[name].splitlines()) == sorted(new[name].splitlines()) for name in old)


def test_new_data_change_no_python(cli, write, checkout):
    def built(plants):
        write("t/transport.eq", (checkout / "tests/examples/transport.eq").read_text())
        write("t/data/plant.csv", "plant,capacity\n" + "".join(f"{p},9\n" for p in plants))
        write("t/data/market.csv", "market,demand\nrome,4\n")
        write(
            "t/data/route.csv", "plant,market,freight\n" + "".join(f"{p},rome,2\n" for p in plants)
        )
        assert cli("build", "t/transport.eq", "--out", "out").status == 0
        files = write("out/transport/x", "").parent.glob("*.*")
        return {file.name: file.read_bytes() for file in files}

    one, other = built(["pisa"]), built(["bari", "como"])
    assert [name for name in one if one[name] != other[name]] == ["shipping.mps"]


def test_the_same_spec_gives_the_same_bytes_under_any_hash_seed(checkout):
    script = """if 1:
        import hashlib, pathlib, sys
        from geminate.dsl.compiler import compile_spec
        from geminate.generators.python import generate
        files = [generate(compile_spec(pathlib.Path(path))).files for path in sys.argv[1:]]
        print(hashlib.sha256(repr(files).encode()).hexdigest())
    """
    specs = [f"specs/{name}/{name}.eq" for name in ("humus", "world")]
    digests = {
        subprocess.check_output(
            [sys.executable, "-c", script, *(os.path.relpath(checkout / s, folder) for s in specs)],
            env=os.environ | {"PYTHONHASHSEED": seed},
            cwd=folder,
        )
        for seed, folder in (("1", checkout), ("2", checkout / "docs"))
    }
    assert len(digests) == 1


def test_the_generator_keeps_clear_of_every_name_of_the_runtime():
    public = {name for name in [*vars(Model), *Model.__annotations__] if name[0] != "_"}
    assert public <= naming.MODEL_NAMES
    assert set(v1.__all__) == naming.RUNTIME_NAMES


def test_the_readme_shows_the_code_that_its_spec_becomes(code, checkout):
    blocks = re.findall(r"```\w+.*\n((?:.*\n)*?)```", (checkout / "README.md").read_text())
    assert blocks[1] in code(blocks[0])["diet.py"]
