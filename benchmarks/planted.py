"""Planted faults: how many `dcc validate` catches, and how many dcclib's XSD and Schematron do.

    python benchmarks/planted.py

Prints the table of docs/validating.md. dcc counts only if the expected rule newly reports an error or a warning. dcclib
counts if it reports any error or warning more than on the unchanged file. It gets PTB's XSDs as local files.
"""

import os
import sys
import tempfile
from collections import Counter
from functools import cache
from pathlib import Path

from dcclib.validation import SchematronValidator, XsdValidator
from lxml import etree

import dcc
from dcc.certificate.schemas import find, installing

ROOT = Path(__file__).resolve().parents[1]
SHARED, SEEDS = ROOT.parent / "shared", 3
sys.path.insert(0, str(ROOT / "tests"))

from planting import FAULTS, good_certificates, planted  # noqa: E402


def main(folder):
    os.environ["DCC_HOME"] = str(folder / "official")
    for version in installing.install(None, str(SHARED / "ptb-schemas")):
        (folder / version).mkdir()
        for name, content in find(version).linked.items():
            (folder / version / name).write_bytes(content)
    os.environ["DCC_HOME"] = str(folder / "none")
    schematron = SchematronValidator.for_dcc()
    xsd = cache(lambda version: XsdValidator.from_file(str(folder / version / "dcc.xsd")))

    def theirs(xml):
        result = schematron.validate_str(xml.decode())
        reports = [*result.failed_assertions, *result.successful_reports]
        invalid = not xsd(etree.fromstring(xml).get("schemaVersion")).validate_str(xml.decode()).is_valid
        return Counter([report.test for report in reports if report.role != "information"] + ["xsd"] * invalid)

    def ours(xml):
        return Counter(finding.rule for finding in dcc.validate(xml).findings if finding.severity != "note")

    good = [(xml, ours(xml), theirs(xml)) for xml in map(Path.read_bytes, good_certificates(SHARED))]
    total = Counter()
    print("| Fault | Planted | dcc | dcclib |\n|---|--:|--:|--:|")
    for what, (rules, _, _) in FAULTS.items():
        row = Counter()
        for xml, our_own, their_own in good:
            for faulty in {planted(xml, what, seed) for seed in range(SEEDS)} - {None}:
                row.update(
                    n=1, dcc=int(bool(rules & set(ours(faulty) - our_own))), lib=int(bool(theirs(faulty) - their_own))
                )
        print(f"| {what} | {row['n']} | {row['dcc']} | {row['lib']} |")
        total.update(row)
    print(f"| **All** | **{total['n']}** | **{total['dcc']}** | **{total['lib']}** |")


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as name:
        main(Path(name))
