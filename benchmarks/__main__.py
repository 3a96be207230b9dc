"""Every benchmark in turn: `python -m benchmarks [NAME...] [--plot FILE]`."""

import argparse
import subprocess
import sys

from benchmarks import matrices

NAMES = ["matrices", "reading", "startup", "equilibrium", "ensemble", "penalty"]


def draw(seconds, path):
    """One panel for each piece of work, with a bar for each tool."""
    from matplotlib.figure import Figure

    heights = [len(tools) + 0.6 for tools in seconds.values()]
    figure = Figure(figsize=(7.5, 0.3 * sum(heights) + 0.6), layout="constrained")
    panels = figure.subplots(len(seconds), height_ratios=heights, squeeze=False)[:, 0]
    for panel, (work, tools) in zip(panels, seconds.items(), strict=True):
        colours = ["#1f6fb2" if tool.startswith("geminate") else "#b8bec6" for tool in tools]
        bars = panel.barh(list(tools), list(tools.values()), color=colours)
        panel.bar_label(bars, fmt=" %.2f s", fontsize=8)
        panel.set_title(work, loc="left", fontsize=9, fontweight="bold")
        panel.set(xticks=[], xlim=(0, 1.12 * max(tools.values())))
        panel.invert_yaxis()
        panel.tick_params(length=0, labelsize=8)
        panel.spines[:].set_visible(False)
    figure.savefig(path, dpi=110)


parser = argparse.ArgumentParser(prog="python -m benchmarks", description=__doc__)
parser.add_argument("names", nargs="*", metavar="NAME", help=", ".join(NAMES))
parser.add_argument("--plot", metavar="FILE", help="draw the times of `matrices`")
options = parser.parse_args()
for name in options.names or NAMES:
    if name not in NAMES:
        parser.error(f"there is no benchmark {name}; choose from {', '.join(NAMES)}")
    print(f"\n## {name}\n", flush=True)
    if name != "matrices":
        subprocess.run([sys.executable, "-m", f"benchmarks.{name}"], check=True)
    elif (seconds := matrices.main()) and options.plot:
        draw(seconds, options.plot)
