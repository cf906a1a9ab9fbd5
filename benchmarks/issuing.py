"""`dcc issue` for the thermometer, with every check, beside PTB's dcclib validating one file.

    python benchmarks/issuing.py [--repeat 9]

Both are whole processes, run in turn. Each time is the best of the repeats.
"""

import argparse
import os
import shutil
import tempfile
from pathlib import Path

from validation import EXAMPLE, TOOLS, best, official_xsds, run


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--repeat", type=int, default=9)
    repeat = parser.parse_args().repeat
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ |= {"DCC_HOME": str(folder / "home"), "XDG_CACHE_HOME": str(folder / "cache")}
        # Both sides start from compiled bytecode, as after `pip install`, whatever this shell's settings.
        os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        peer = TOOLS / "dcclib", "validate", "all", "--xsd-schema", official_xsds(folder), EXAMPLE
        run(TOOLS / "dcc", "new", "comparison", folder)
        run(TOOLS / "dcc", "new", "comparison", folder, "--workbook")

        def issue(job):
            return run(TOOLS / "dcc", "issue", folder / job, "-o", folder / "out", "--force")

        def first_ever():
            shutil.rmtree(folder / "cache", ignore_errors=True)
            return issue("job.toml")

        cases = {
            "dcclib": lambda: run(*peer, statuses=(0, 1)),
            "job file, first run on a machine": first_ever,
            "job file": lambda: issue("job.toml"),
            "workbook": lambda: issue("comparison.xlsx"),
        }
        rounds = [[case() for case in cases.values()] for _ in range(repeat + 1)][1:]  # the first compiles
    costs = dict(zip(cases, map(best, zip(*rounds, strict=True)), strict=True))
    theirs = costs["dcclib"]
    print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
    for case, cost in costs.items():
        print(
            f"{case}: {cost.cpu:.2f} s of CPU ({cost.cpu / theirs.cpu:.2f} times), "
            f"{cost.elapsed:.2f} s elapsed ({cost.elapsed / theirs.elapsed:.2f} times), {cost.megabytes:.0f} MB"
        )


if __name__ == "__main__":
    main()
