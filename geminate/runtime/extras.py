"""Libraries that come only with an extra of pyproject.toml."""

from __future__ import annotations

import importlib
from typing import Any

from geminate.runtime.errors import UsageError

_EXTRAS = {
    "SALib": "sensitivity",
    "distributed": "dask",
    "pandas": "frames",
    "pyarrow": "parquet",
    "pygls": "lsp",
    "xarray": "frames",
}


def require(module: str) -> Any:
    """Import a module, or say how to install it."""
    try:
        return importlib.import_module(module)
    except ModuleNotFoundError as error:
        missing = (error.name or module).partition(".")[0]
        message = f"this needs {missing}, which is not installed"
        raise UsageError(message, how_to_install(module)) from None


def how_to_install(module: str) -> str:
    library = module.partition(".")[0]
    if library in _EXTRAS:
        return f'in a clone of Geminate: pip install ".[{_EXTRAS[library]}]"'
    return f"pip install {library}"
