from __future__ import annotations

import json

import click

from geminate.commands import examples, run_options, spec_argument
from geminate.runtime.options import DATA, RunOptions
from geminate.runtime.output.messages import counted, say


@click.command("check", epilog=examples("geminate check sovam", "geminate check farm.eq --json"))
@spec_argument
@run_options(*DATA)
@click.option("--json", "as_json", is_flag=True, help="Print the findings as JSON.")
def command(spec: str, as_json: bool, options: RunOptions) -> int:
    """Report the errors in a spec and its data, without solving.

    Every scenario is checked, unless --scenario names some.
    """
    from geminate.checking import findings

    found = findings(spec, options)
    errors = [finding for finding in found if finding.exit_status]
    if as_json:
        diagnostics = [finding.as_json() for finding in found]
        print(json.dumps({"format": 1, "ok": not errors, "diagnostics": diagnostics}, indent=2))
    else:
        for finding in found:
            only_there = f"\n  note: in scenario `{finding.scenario}`"
            say(finding.text + only_there * (finding.scenario != "base"))
        counts = ((len(errors), "error"), (len(found) - len(errors), "warning"))
        say(f"{spec}: {', '.join(counted(*count) for count in counts if count[0]) or 'no faults'}")
    return min((error.exit_status for error in errors), default=0)
