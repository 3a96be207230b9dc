"""Imports run one way, and nothing heavy is loaded before it is needed."""

import ast
import graphlib
import re
import sys
import tomllib

import pytest

ABOVE_THE_COMPILER = ["numpy", "scipy", "highspy", "pandas", "click", "rich"]
# For each folder, the parts of Geminate that it may import, and the libraries that it may not.
RULES = {
    "grammar": (["grammar"], [*ABOVE_THE_COMPILER, "jinja2"]),
    "dsl": (["dsl", "grammar"], [*ABOVE_THE_COMPILER, "jinja2"]),
    "generators": (["generators", "dsl", "grammar", "runtime"], ["click"]),
    "geminate/runtime": (["runtime"], ["lark", "jinja2", "click"]),
}


def executed(node):
    yield node
    if not (isinstance(node, ast.If) and ast.unparse(node.test) == "TYPE_CHECKING"):
        for child in ast.iter_child_nodes(node):
            yield from executed(child)


def imports(path, walk=ast.walk):
    for node in walk(ast.parse(path.read_text("utf-8"))):
        if isinstance(node, ast.Import):
            yield from (alias.name for alias in node.names)
        elif isinstance(node, ast.ImportFrom):
            yield from (f"{'.' * node.level}{node.module}.{alias.name}" for alias in node.names)


@pytest.mark.parametrize("folder", RULES)
def test_imports_run_one_way(checkout, folder):
    allowed, banned = RULES[folder]
    found = {
        (path.name, name) for path in (checkout / folder).rglob("*.py") for name in imports(path)
    }
    wrong = [
        (file, name)
        for file, name in sorted(found)
        for top, part, *_ in [f"{name}.".split(".")]
        if top in [*banned, "", "dsl", "grammar", "generators"]
        or (top == "geminate" and part not in allowed)
    ]
    assert found and wrong == []


def test_no_imports_run_in_a_circle(checkout):
    paths = {
        ".".join(path.relative_to(checkout).with_suffix("").parts).removesuffix(".__init__"): path
        for path in (checkout / "geminate").rglob("*.py")
    }
    needs = {
        module: {name if name in paths else name.rpartition(".")[0] for name in names}
        for module, path in paths.items()
        for names in [imports(path, executed)]
    }
    order = list(graphlib.TopologicalSorter(needs).static_order())  # Or a CycleError.
    assert order.index("geminate.runtime.run") < order.index("geminate.runtime.job")


def test_every_imported_library_is_declared(checkout):
    project = tomllib.loads((checkout / "pyproject.toml").read_text())["project"]
    requirements = sum(project["optional-dependencies"].values(), project["dependencies"])
    declared = {re.match(r"[\w-]+", each)[0].replace("-", "_") for each in requirements}
    used = {
        name.partition(".")[0]
        for folder in ("geminate", "dsl", "generators", "grammar", "benchmarks")
        for path in (checkout / folder).rglob("*.py")
        for name in imports(path)
    }
    assert used - declared - sys.stdlib_module_names <= {"", "benchmarks"}


def test_the_runtime_imports_itself_in_the_one_form_that_standalone_builds_rewrite(checkout):
    for path in (checkout / "geminate/runtime").rglob("*.py"):
        assert "import geminate" not in path.read_text("utf-8"), path


def loaded_by(python, script):
    done = python("-c", f"import sys\n{script}\nprint(*sys.modules, file=sys.stderr)")
    assert done.returncode == 0, done.stderr
    return set(done.stderr.split())


def test_importing_the_package_loads_no_library(python, write):
    loaded = loaded_by(python, "import geminate, geminate.runtime")
    assert not loaded & {"numpy", "click", "lark", "geminate.dsl"}


def test_help_loads_no_heavy_library(python, write):
    loaded = loaded_by(python, "from geminate.cli import invoke; invoke(['--help'])")
    assert not loaded & {"numpy", "scipy", "highspy", "lark", "jinja2", "pandas"}


def test_a_cached_run_loads_no_compiler(python, cli, farm):
    cli("run", "farm")
    loaded = loaded_by(
        python, "from geminate.cli import invoke; assert not invoke(['run', 'farm'])"
    )
    assert "highspy" in loaded
    unwanted = {"lark", "jinja2", "geminate.dsl", "geminate.generators", "rich", "scipy", "pandas"}
    assert not loaded & unwanted
