import sys
from pathlib import Path

# For `programmes.optimum_by`, which has other solvers read an MPS file.
sys.path.append(str(Path(__file__).resolve().parents[1] / "linear"))
