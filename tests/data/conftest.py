import shutil
from pathlib import Path

import pytest
from farm import CROPS, Farm


@pytest.fixture
def tables(tmp_path, monkeypatch):
    """tables(price=text or bytes) writes data/price.csv, and binds it on top of `CROPS`."""
    monkeypatch.chdir(tmp_path)

    def tables(base=CROPS, **contents):
        shutil.rmtree("data", ignore_errors=True)
        Path("data").mkdir()
        for name, content in contents.items():
            path = Path("data", name if "." in name else f"{name}.csv")
            path.write_bytes(content.encode() if isinstance(content, str) else content)
        return Farm(base, "data")

    return tables
