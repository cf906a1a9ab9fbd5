"""Fuzz the reader, the pages and the exports, outside CI: python tests/reader/fuzz.py SECONDS [SEED] [FILE...]

Any exception that is not a DccError is a crash. The first input of each kind of crash is kept in fuzz-crashes/.
"""

import copy
import random
import sys
import time
import traceback
from contextlib import suppress
from pathlib import Path

from lxml import etree

sys.path.insert(0, str(Path(__file__).parents[2]))

from made_up import EVERY_FORM

import dcc
from dcc.certificate.reading.data import Quantity, Table
from dcc.rendering import outputs
from dcc.rendering.pdf.tamper_check import differences

TEXTS = [
    "", " ", "NaN", "INF", "-INF", "1e999", "1e-999", "1e99999999999999999999", "0", "-0", "1,5", "1 2", "0 0 0", ".",
    "1 1 1 1 1", "1e300 -1e300 1e-300", "1" * 400, "\\", "\\one", "\\metre \\second", "\\kelvin", "|x", "\\degree", "%",
    "\\metre\\tothe{999}", "{", "}", "{0}", "a\nb\nc", "\n", "校", "🦄", "\u202e", "\u200b", "\u0301", "\u00a0", "pass",
    "fail pass", "true false", "0000-00-00", "0001-01-01", "9999-12-31", "P1Y", "AAAA", "beforeAdjustment", "x " * 300,
]  # fmt: skip
REF_TYPES = [
    *(f"plot_{kind}" for kind in ("x", "y", "panels", "lines", "points", "polar", "histogram", "map", "dashed")),
    "uncertainty_budget", "basic_measurementError", "basic_toleranceLimitUpper", "basic_recalibration", "_", "",
]  # fmt: skip
NUMERIC = ("values", "standard", "expanded", "k", "probability", "interval", "covariance", "unit", "tolerance")


def mutated_tree(xml, others, choose):
    root = etree.fromstring(xml)
    for _ in range(choose.choice([1, 2, 4, 12])):
        elements = list(root.iter(etree.Element))[1:]
        if not elements:
            break
        element = choose.choice(elements[len(elements) // 2 :] if choose.random() < 0.6 else elements)
        stranger = copy.deepcopy(choose.choice(choose.choice([others, elements])))
        match choose.randrange(9):
            case 0:
                element.getparent().remove(element)
            case 1:
                element.addnext(copy.deepcopy(element))
            case 2:
                element.append(stranger)
            case 3:
                element.tag = stranger.tag if choose.random() < 0.9 else etree.QName(element).localname
            case 4:
                element.clear()
            case 5:
                for holder in root.iter("{*}list", "{*}quantity"):
                    if choose.random() < 0.3:
                        holder.set("refType", choose.choice(REF_TYPES))
            case 6:
                element.set(choose.choice(["lang", "id", "refId", "refType"]), choose.choice(TEXTS))
            case _:
                choose.choice([each for each in elements if not len(each)]).text = choose.choice(TEXTS)
    return etree.tostring(root)


def mutated_bytes(data, choose):
    data = bytearray(data)
    for _ in range(choose.choice([1, 3, 20])):
        at = choose.randrange(len(data))
        data[at : at + choose.choice([0, 1, 1, 1, 50])] = choose.choice([choose.randbytes(1), b"9", b"/", b""])
    return bytes(data)


def read_all_numbers(certificate):
    _ = certificate.verdict, certificate.recalibration, certificate.replaces, repr(certificate)
    for node in certificate.walk():
        for name in NUMERIC if isinstance(node, Quantity) else ():
            with suppress(dcc.DccError):
                getattr(node, name)
        if isinstance(node, Table):
            with suppress(dcc.DccError):
                node.arrays()


def check_twin(certificate, languages):
    pdf = outputs.pdf_bytes(certificate, languages=languages)
    assert differences(dcc.read(pdf)) == [], differences(dcc.read(pdf))


def uses(certificate, choose):
    languages = choose.choice([None, ["en"], ["de", "en"]])
    yield lambda: differences(certificate)
    yield lambda: read_all_numbers(certificate)
    yield lambda: dcc.attachments(certificate)
    yield lambda: outputs.terminal_text(certificate, languages=languages, width=60)
    yield lambda: outputs.html_text(certificate, languages=languages)
    yield lambda: dcc.export(certificate, format="csv")
    if choose.random() < 0.3:
        yield lambda: dcc.export(certificate, format=choose.choice(["json", "xlsx"]))
    if choose.random() < 0.15 and certificate.pdf is None:
        yield lambda: check_twin(certificate, languages)


def main(seconds, seed="1", *files):
    choose, crashes, count = random.Random(seed), set(), 0
    corpus = [EVERY_FORM] * (1 + len(files) // 5) + [Path(file).read_bytes() for file in files]
    others = [element for xml in corpus for element in etree.fromstring(xml).iter(etree.Element) if len(element) < 9]
    pdf = dcc.render(EVERY_FORM)

    def attempt(use, data):
        try:
            return use()
        except dcc.DccError:
            return None
        except Exception as error:
            frames = [
                frame for frame in traceback.extract_tb(error.__traceback__) if "site-packages" not in frame.filename
            ]
            kind = f"{type(error).__name__}-{Path(frames[-1].filename).stem}-{frames[-1].lineno}"
            if kind not in crashes:
                crashes.add(kind)
                Path("fuzz-crashes").mkdir(exist_ok=True)
                Path("fuzz-crashes", kind).write_bytes(data)
                print(kind, str(error)[:200], flush=True)

    end = time.monotonic() + float(seconds)
    while time.monotonic() < end:
        xml, kind, count = choose.choice(corpus), choose.random(), count + 1
        data = mutated_tree(xml, others, choose) if kind < 0.6 else mutated_bytes(xml if kind < 0.8 else pdf, choose)
        if certificate := attempt(lambda data=data: dcc.read(data), data):
            for use in uses(certificate, choose):
                attempt(use, data)
    print(f"{count} inputs, {len(crashes)} kinds of crash")
    return bool(crashes)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
