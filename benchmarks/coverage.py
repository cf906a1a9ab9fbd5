"""How often U covers the truth, on simulated jobs of every procedure. Prints the table of docs/verification.md.

    python benchmarks/coverage.py [PROCEDURE ...] [--count N] [--details]

The scenarios are in tests/scenarios. The exit status is 1 if one of them falls short.
"""

import argparse
import sys
import time
from pathlib import Path

sys.path.insert(0, str(Path(__file__).resolve().parents[1] / "tests"))

from simulators.harness import FAR, scenarios, tally

HEADER = """\
| Procedure | What is drawn | Jobs | Warned | Refused | Results of the rest | Within U | Beyond 3 U | Worst, in U |
|---|---|--:|--:|--:|--:|--:|--:|--:|"""


def row(found):
    ratios = found.ratios()
    cells = [
        f"`{found.scenario.procedure}`",
        found.scenario.name,
        f"{found.jobs}",
        f"{100 * len(found.warned) / found.jobs:.1f} %",
        f"{100 * len(found.refused) / found.jobs:.1f} %",
        f"{ratios.size}",
        f"{100 * found.within:.1f} %" if ratios.size else "",
        f"{(ratios > FAR).sum()}",
        f"{ratios.max():.2f}" if ratios.size else "",
    ]
    return f"| {' | '.join(cells)} |"


def arguments(known):
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("procedures", nargs="*", metavar="PROCEDURE", help=f"of {', '.join(known)}; by default all")
    parser.add_argument("--count", type=int, help="jobs for each scenario, in place of its own number")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--only", default="", metavar="WORD", help="only scenarios with this in their name")
    parser.add_argument("--details", action="store_true", help="also each result by itself, on standard error")
    parser.add_argument("--write", type=Path, metavar="DIR", help="only write the jobs there, to look into a miss")
    given = parser.parse_args()
    if unknown := [name for name in given.procedures if name not in known]:
        parser.error(f"there is no scenario for {unknown[0]}")
    return given


def main():
    every = scenarios()
    given = arguments(list(dict.fromkeys(scenario.procedure for scenario in every)))
    chosen = [each for each in every if each.procedure in (given.procedures or [each.procedure])]
    chosen = [each for each in chosen if given.only in each.name]
    status = 0
    print(HEADER)
    for place, scenario in enumerate(chosen):
        seeds = range(given.first, given.first + (given.count or scenario.full))
        if given.write:
            for seed in seeds:
                folder = given.write / f"{scenario.procedure}-{place}-{seed}"
                folder.mkdir(parents=True, exist_ok=True)
                print(scenario.job(seed, folder), file=sys.stderr)
            continue
        start = time.process_time()
        found = tally(scenario, seeds)
        print(row(found), flush=True)
        if given.details:
            print(f"{found.details()}\n{time.process_time() - start:.0f} s of CPU time\n", file=sys.stderr)
        for fault in found.faults():
            print(f"{scenario.procedure}, {scenario.name}: {fault}", file=sys.stderr)
            status = 1
    return status


if __name__ == "__main__":
    sys.exit(main())
