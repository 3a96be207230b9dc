"""The comparison with history that the READMEs of both SOVAMs print."""

import numpy as np
import pandas as pd

TOTALS = ["grain_output", "meat_output", "milk_output", "net_grain_imports"]


def history(folder):
    return pd.read_csv(folder.with_name("sovam") / "data" / "history.csv", index_col="t")


def errors(result, folder):
    """Mean absolute error of the three outputs, then the error of mean imports, as printed."""
    real = history(folder)
    outputs = [np.mean(abs(result[name].values / real[name] - 1)) for name in TOTALS[:3]]
    imports = result["net_grain_imports"].values.mean() / real["net_grain_imports"].mean() - 1
    return [*(f"{error:.1%}" for error in outputs), f"{imports:+.0%}"]


def readme_row(folder, label):
    """The other cells of the one table row that starts with this label."""
    lines = (folder / "README.md").read_text(encoding="utf-8").splitlines()
    (row,) = [line for line in lines if line.startswith(f"| {label} |")]
    return [cell.strip() for cell in row.split("|")[2:-1]]
