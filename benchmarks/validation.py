"""`dcc validate`, with all rules on, beside PTB's dcclib and beside bare libxml2.

    python benchmarks/validation.py [batch|single|memory|million]... [--files 3000] [--repeat 3]

The certificates are PTB's good-practice example of 20 kB, each with its own id and numbers. It and PTB's XSD are
read from ../shared; dcclib gets the XSD as local files, so it downloads nothing. Each time is the best of the repeats.
"""

import argparse
import os
import random
import re
import subprocess
import sys
import tempfile
import time
from pathlib import Path

SHARED = Path(__file__).resolve().parents[2] / "shared"
EXAMPLE, VERSION = SHARED / "certificates/dcc_gp_temperature_typical_v12.xml", "3.1.1"
TOOLS = Path(sys.executable).parent

DCCLIB_LOOP = """
import pathlib, sys
from dcclib.validation import SchematronValidator, XsdValidator
xsd, schematron = XsdValidator.from_file(sys.argv[1]), SchematronValidator.for_dcc()
for path in sorted(pathlib.Path(sys.argv[2]).iterdir()):
    assert xsd.validate_file(str(path)).is_valid
    schematron.validate_file(str(path))
"""
BARE = """
import sys, time, numpy
from lxml import etree
schema = etree.XMLSchema(etree.parse(sys.argv[1]))
start = time.perf_counter()
tree = etree.parse(sys.argv[2], etree.XMLParser(huge_tree=True))
assert schema.validate(tree)
for element in tree.iter("{*}valueXMLList", "{*}uncertaintyXMLList"):
    numpy.array(element.text.split(), dtype=float)
print(time.perf_counter() - start)
"""
OURS = """
import sys, time, numpy
from dcc.api.validate import validate
validate(sys.argv[1])
start = time.perf_counter()
assert validate(sys.argv[2]).valid
print(time.perf_counter() - start)
"""


def run(*command, statuses=(0,)):
    """Seconds, and the megabytes of the largest process."""
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    seconds, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
    if process.returncode not in statuses:
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    return seconds, usage.ru_maxrss / 1024


def printed(*command):
    return float(subprocess.run([str(part) for part in command], check=True, stdout=subprocess.PIPE).stdout)


def official_xsd(folder):
    """PTB's files, with their imports pointing at each other."""
    script = (
        "import pathlib, sys; from dcc.certificate.schemas import find, installing; "
        "installing.install(sys.argv[1], sys.argv[2]); "
        "[pathlib.Path(sys.argv[3], name).write_bytes(data) for name, data in find(sys.argv[1]).linked.items()]"
    )
    command = [sys.executable, "-c", script, VERSION, SHARED / "ptb-schemas", folder]
    subprocess.run(command, check=True, env=os.environ | {"DCC_HOME": str(folder / "official")})
    return folder / "dcc.xsd"


def certificate(number, rows=5):
    """The example with other numbers, which still agree with each other. It has eight lists of `rows` values."""
    seeded = random.Random(number)
    reference = [seeded.randrange(306_000, 593_000) / 1000 for _ in range(rows)]
    measured = [round(x + seeded.uniform(-0.2, 0.2), 2) for x in reference]
    lists = {
        "306.248 ": (f"{x:.3f}" for x in reference),
        "33.098 ": (f"{x - 273.15:.3f}" for x in reference),
        "306 ": (f"{x:.0f}" for x in reference),
        "32.85 ": (f"{round(x) - 273.15:.2f}" for x in reference),
        "306.32 ": (f"{x:.2f}" for x in measured),
        "33.17 ": (f"{x - 273.15:.2f}" for x in measured),
        "0.072 ": (f"{x - true:.3f}" for x, true in zip(measured, reference, strict=True)),
        "-0.23 ": ("-0.23" for _ in reference),
        "0.23 ": ["0.23"],
    }
    text = EXAMPLE.read_text(encoding="utf-8").replace(">GP_DCC_temperature_typical_1.2<", f">GP-{number}<")
    starts = "|".join(map(re.escape, lists))
    return re.sub(f"(?<=valueXMLList>)({starts})[^<]*", lambda match: " ".join(lists[match[1]]), text).encode()


def inbox(folder, files):
    folder.mkdir(exist_ok=True)
    for number in range(files):
        (folder / f"{number:06}.xml").write_bytes(certificate(number))
    return folder


def batch(folder, xsd, options):
    files = inbox(folder / "batch", options.files)
    pairs = [
        (run(TOOLS / "dcc", "validate", files)[0], run(sys.executable, "-c", DCCLIB_LOOP, xsd, files)[0])
        for _ in range(min(2, options.repeat))
    ]
    ours, theirs = map(min, zip(*pairs, strict=True))
    print(
        f"{options.files} files: dcc {ours:.2f} s, dcclib {theirs:.1f} s: {theirs / ours:.1f} times as fast (aim: 10)"
    )


def single(folder, xsd, options):
    peer = TOOLS / "dcclib", "validate", "all", "--xsd-schema", xsd, EXAMPLE
    pairs = [(run(TOOLS / "dcc", "validate", EXAMPLE), run(*peer, statuses=(0, 1))) for _ in range(3 * options.repeat)]
    (ours, our_memory), (theirs, their_memory) = map(min, zip(*pairs, strict=True))
    print(f"one file: dcc {ours:.2f} s, dcclib {theirs:.2f} s: {theirs / ours:.1f} times as fast (aim: 5)")
    print(
        f"  memory: dcc {our_memory:.0f} MB, dcclib {their_memory:.0f} MB: {our_memory / their_memory:.2f} (aim: 0.5)"
    )


def million(folder, xsd, options):
    for rows in (125_000, 1_250_000) if options.large else (125_000,):
        (path := folder / "long.xml").write_bytes(certificate(0, rows))
        pairs = [
            (printed(sys.executable, "-c", OURS, EXAMPLE, path), printed(sys.executable, "-c", BARE, xsd, path))
            for _ in range(options.repeat)
        ]
        ours, bare = map(min, zip(*pairs, strict=True))
        seconds, megabytes = run(TOOLS / "dcc", "validate", path)
        print(f"{8 * rows:,} values: dcc {ours:.2f} s, bare {bare:.2f} s: {ours / bare:.1f} times as long (aim: 3)")
        print(f"  the whole process: {seconds:.2f} s, {megabytes:.0f} MB")


def memory(folder, xsd, options):
    for files in (options.files // 10, options.files, *[10 * options.files] * options.large):
        megabytes = run(TOOLS / "dcc", "validate", inbox(folder / "growing", files))[1]
        print(f"{files} files: {megabytes:.0f} MB in the largest process")


def main():
    parts = {part.__name__: part for part in (batch, single, memory, million)}  # a child inherits our size
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--files", type=int, default=3000)
    parser.add_argument("--repeat", type=int, default=3)
    parser.add_argument("--large", action="store_true", help="also at ten times the size")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["DCC_HOME"] = str(folder / "home")  # dcc judges by its built-in schema
        # Both sides start from compiled bytecode, as after `pip install`, whatever this shell's settings.
        os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        xsd = official_xsd(folder)
        run(TOOLS / "dcc", "validate", inbox(folder / "warm", 2))
        run(TOOLS / "dcclib", "validate", "all", "--xsd-schema", xsd, EXAMPLE, statuses=(0, 1))
        print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
        for part in options.parts:
            parts[part](folder, xsd, options)


if __name__ == "__main__":
    main()
