"""`dcc validate`, with all rules on, beside PTB's dcclib and beside bare libxml2.

    python benchmarks/validation.py [batch|single|memory|million|separate]... [--files 2800] [--repeat 3]

The batch is an even mix of PTB's seven good-practice examples, each copy with its own id. They and PTB's XSDs are read
from ../shared; dcclib gets the XSDs as local files, so it downloads nothing. Times are CPU time, of all processes
together, and the best of the repeats.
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
from typing import NamedTuple

SHARED = Path(__file__).resolve().parents[2] / "shared"
EXAMPLE, VERSION = SHARED / "certificates/dcc_gp_temperature_typical_v12.xml", "3.1.1"
MIX = sorted((SHARED / "certificates").glob("dcc_gp_*.xml"))
TOOLS = Path(sys.executable).parent

DCCLIB_LOOP = """
import pathlib, sys
from dcclib.validation import SchematronValidator, XsdValidator
xsds = {path.parent.name: XsdValidator.from_file(str(path)) for path in pathlib.Path(sys.argv[1]).glob("*/dcc.xsd")}
schematron = SchematronValidator.for_dcc()
for path in sorted(pathlib.Path(sys.argv[2]).iterdir()):
    assert xsds[path.stem.partition("-")[2]].validate_file(str(path)).is_valid
    schematron.validate_file(str(path))
"""
BARE = """
import sys, time, numpy
from lxml import etree
schema = etree.XMLSchema(etree.parse(sys.argv[1]))
start = time.process_time()
tree = etree.parse(sys.argv[2], etree.XMLParser(huge_tree=True))
assert schema.validate(tree)
for element in tree.iter("{*}valueXMLList", "{*}uncertaintyXMLList"):
    numpy.array(element.text.split(), dtype=float)
print(time.process_time() - start)
"""
OURS = """
import sys, time, numpy
from dcc.api.validate import validate
validate(sys.argv[1])
start = time.process_time()
assert validate(sys.argv[2]).valid
print(time.process_time() - start)
"""


class Cost(NamedTuple):
    cpu: float  # seconds, with those of its workers
    elapsed: float
    megabytes: float  # of the largest process


def run(*command, statuses=(0,)):
    start = time.perf_counter()
    process = subprocess.Popen([str(part) for part in command], stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    elapsed, process.returncode = time.perf_counter() - start, os.waitstatus_to_exitcode(status)
    if process.returncode not in statuses:
        sys.exit(f"{command[0]} ended with status {process.returncode}")
    return Cost(usage.ru_utime + usage.ru_stime, elapsed, usage.ru_maxrss / 1024)


def best(costs):
    return Cost(*map(min, zip(*costs, strict=True)))


def printed(*command):
    return float(subprocess.run([str(part) for part in command], check=True, stdout=subprocess.PIPE).stdout)


def version_of(path):
    return re.search(r'schemaVersion="([^"]*)"', path.read_text(encoding="utf-8"))[1]


def official_xsds(folder):
    """PTB's files in a folder for each version, with their imports pointing at each other."""
    script = (
        "import pathlib, sys; from dcc.certificate.schemas import find, installing; "
        "installing.install(sys.argv[1], sys.argv[2]); "
        "[pathlib.Path(sys.argv[3], name).write_bytes(data) for name, data in find(sys.argv[1]).linked.items()]"
    )
    for version in set(map(version_of, MIX)):
        (folder / version).mkdir()
        command = [sys.executable, "-c", script, version, SHARED / "ptb-schemas", folder / version]
        subprocess.run(command, check=True, env=os.environ | {"DCC_HOME": str(folder / "official")})
    return folder / VERSION / "dcc.xsd"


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


def of_separate_quantities(rows):
    """The example with a list for each point in place of its table: a reference, an indication and an error with U."""
    seeded = random.Random(rows)
    uncertainty = (
        "<si:expandedUnc><si:uncertainty>0.061</si:uncertainty><si:coverageFactor>2</si:coverageFactor>"
        "<si:coverageProbability>0.95</si:coverageProbability></si:expandedUnc>"
    )

    def quantity(ref_type, english, german, value, more=""):
        name = f'<dcc:content lang="de">{german}</dcc:content><dcc:content lang="en">{english}</dcc:content>'
        number = f"<si:real><si:value>{value:.3f}</si:value><si:unit>\\kelvin</si:unit>{more}</si:real>"
        return f'<dcc:quantity refType="basic_{ref_type}"><dcc:name>{name}</dcc:name>{number}</dcc:quantity>\n'

    def point():
        reference, error = seeded.randrange(306_000, 593_000) / 1000, seeded.randrange(-200, 200) / 1000
        return (
            quantity("referenceValue", "Reference value", "Bezugswert", reference)
            + quantity("measuredValue", "Indication", "Anzeige", reference + error)
            + quantity("measurementError", "Error", "Messabweichung", error, uncertainty)
        )

    points = "".join(f"<dcc:list>{point()}</dcc:list>\n" for _ in range(rows))
    before, _, rest = EXAMPLE.read_text(encoding="utf-8").partition('<dcc:list refType="gp_table1">')
    return f"{before}<dcc:list>{points}</dcc:list>{rest.rpartition('</dcc:list>')[2]}".encode()


def inbox(folder, files):
    folder.mkdir(exist_ok=True)
    examples = [(version_of(path), path.read_bytes()) for path in MIX]
    for number in range(files):
        version, xml = examples[number % len(examples)]
        own = re.sub(b"(?<=<dcc:uniqueIdentifier>)[^<]*", b"GP-%d" % number, xml)
        (folder / f"{number:06}-{version}.xml").write_bytes(own)
    return folder


def batch(folder, xsd, options):
    files = inbox(folder / "batch", options.files)
    peer = sys.executable, "-c", DCCLIB_LOOP, folder, files
    pairs = [(run(TOOLS / "dcc", "validate", files), run(*peer)) for _ in range(min(2, options.repeat))]
    ours, theirs = map(best, zip(*pairs, strict=True))
    for clock in ("cpu", "elapsed"):
        own, other = getattr(ours, clock), getattr(theirs, clock)
        print(f"{options.files} files, {clock}: dcc {own:.2f} s, dcclib {other:.1f} s: {other / own:.1f} times as fast")


def single(folder, xsd, options):
    peer = TOOLS / "dcclib", "validate", "all", "--xsd-schema", xsd, EXAMPLE
    pairs = [(run(TOOLS / "dcc", "validate", EXAMPLE), run(*peer, statuses=(0, 1))) for _ in range(3 * options.repeat)]
    ours, theirs = map(best, zip(*pairs, strict=True))
    print(f"one file: dcc {ours.cpu:.2f} s, dcclib {theirs.cpu:.2f} s: {theirs.cpu / ours.cpu:.1f} times as fast")
    print(f"  memory: dcc {ours.megabytes:.0f} MB, dcclib {theirs.megabytes:.0f} MB")


def against_libxml2(what, xml, folder, xsd, options):
    (path := folder / "large.xml").write_bytes(xml)
    pairs = [
        (printed(sys.executable, "-c", OURS, EXAMPLE, path), printed(sys.executable, "-c", BARE, xsd, path))
        for _ in range(options.repeat)
    ]
    ours, bare = map(min, zip(*pairs, strict=True))
    whole = run(TOOLS / "dcc", "validate", path)
    print(f"{what}: dcc {ours:.2f} s, bare {bare:.3f} s: {ours / bare:.1f} times as long")
    print(f"  the whole process: {whole.cpu:.2f} s, {whole.megabytes:.0f} MB")


def million(folder, xsd, options):
    for rows in (125_000, 1_250_000) if options.large else (125_000,):
        against_libxml2(f"{8 * rows:,} values", certificate(0, rows), folder, xsd, options)


def separate(folder, xsd, options):
    for rows in (2000, 20_000) if options.large else (2000,):
        against_libxml2(f"{3 * rows:,} separate quantities", of_separate_quantities(rows), folder, xsd, options)


def memory(folder, xsd, options):
    for files in (options.files // 10, options.files, *[10 * options.files] * options.large):
        megabytes = run(TOOLS / "dcc", "validate", inbox(folder / "growing", files)).megabytes
        print(f"{files} files: {megabytes:.0f} MB in the largest process")


def main():
    parts = {part.__name__: part for part in (batch, single, memory, million, separate)}  # a child inherits our size
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("parts", nargs="*", default=list(parts))
    parser.add_argument("--files", type=int, default=2800)
    parser.add_argument("--repeat", type=int, default=3)
    parser.add_argument("--large", action="store_true", help="also at ten times the size")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        os.environ["DCC_HOME"] = str(folder / "home")  # dcc judges by its built-in schema
        # Both sides start from compiled bytecode, as after `pip install`, whatever this shell's settings.
        os.environ["PYTHONPYCACHEPREFIX"] = str(folder / "bytecode")
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        xsd = official_xsds(folder)
        run(TOOLS / "dcc", "validate", inbox(folder / "warm", 2))
        run(TOOLS / "dcclib", "validate", "all", "--xsd-schema", xsd, EXAMPLE, statuses=(0, 1))
        print(f"{os.cpu_count()} cores, load {os.getloadavg()[0]:.1f}")
        for part in options.parts:
            parts[part](folder, xsd, options)


if __name__ == "__main__":
    main()
