import html
import json
import os
import re
import shutil
import subprocess

import pytest

import geminate

CHROMIUM = shutil.which("chromium")
FLAGS = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--window-size=900,700",
    "--dump-dom",
] + ["--no-sandbox"] * (hasattr(os, "geteuid") and os.geteuid() == 0)

PROBE = """<pre id="found"></pre><script>
addEventListener("load", () => {
  const all = (selector) => [...document.querySelectorAll(selector)];
  const seen = {};
  for (const view of ["levels", "changes", "both"]) {
    document.getElementById(view).click();
    seen[view] = all("#section-2 tbody tr").filter((row) => row.offsetHeight).slice(1, 4)
      .map((row) => row.innerText.trim().split(/\\s+/).join(" "));
  }
  found.textContent = JSON.stringify({
    seen,
    drawn: all("img").map((image) => image.naturalWidth > 100),
    fetched: performance.getEntriesByType("resource").length,
    dead: all("nav a").filter((link) => !document.querySelector(link.hash)).length,
    spills: document.documentElement.scrollWidth > innerWidth,
  });
});
</script>"""


@pytest.mark.skipif(not CHROMIUM, reason="needs chromium")
def test_the_page_stands_alone_fits_the_window_and_switches_views(farm, tmp_path):
    page = tmp_path / "page.html"
    made = geminate.report(farm.run(), farm.run(scenario="flood"))
    page.write_text(made.to_html().replace("</body>", f"{PROBE}</body>"), "utf-8")
    command = [CHROMIUM, *FLAGS, f"--user-data-dir={tmp_path / 'profile'}", page.as_uri()]
    dom = subprocess.run(command, capture_output=True, text=True, timeout=240, check=True).stdout
    found = json.loads(html.unescape(re.search('<pre id="found">(.*?)</pre>', dom)[1]))
    seen = found.pop("seen")
    assert found == {"drawn": [True], "fetched": 0, "dead": 0, "spills": False}
    assert seen["both"] == ["base 38 44 50", "flood 38 26 29", "change 0 -40.9% -42.0%"]
    assert seen["levels"] == ["base 38 44 50", "flood 38 26 29", "area (ha) Land sown"]
    assert seen["changes"][:2] == ["base 38 44 50", "flood 0 -40.9% -42.0%"]
