"""Feed the surface readers damaged files. Not in the test suite: python tests/files/fuzz_surfaces.py SECONDS [SEED]

A reader may return a sound surface or raise InputError. Anything else, a warning included, is printed once per kind.
"""

import io
import random
import struct
import sys
import time
import traceback
import warnings
import zipfile
from pathlib import Path

import numpy as np

sys.path.insert(0, str(Path(__file__).parents[1]))

from simulators.microscope import plu, x3p

from dcc.errors import InputError
from dcc.files.surfaces import SurfaceOptions, iso, text
from dcc.files.surfaces.reading import parse_surface
from dcc.geometry.surfaces.maps import HeightMap
from dcc.units import parse_unit

GRID = HeightMap(np.arange(20.0).reshape(4, 5) * 1e-7, 1e-6, 2e-6)
WORDS = [
    b"nan",
    b"inf",
    b"-",
    b"1e999",
    b"1e308",
    b"1e-320",
    b",",
    b";",
    b"\t",
    b" ",
    b"\n",
    b"\r",
    b"#",
    b'"',
    b"\0",
    b"0",
]
WORDS += [
    b"x",
    b"z [",
    b"\xc2\xb5m]",
    b"\xff\xfe",
    b"1.#QNAN",
    b"No data",
    b"sep=",
    b"\xe2\x80\xa8",
    b"\x1c",
    b"_",
    b"9" * 30,
]
WORDS += [struct.pack("<I", n) for n in (0, 1, 2, 2**31, 2**32 - 1, 0x7F800001, 0x7F800000, 0x7F7FFFFF)]


def samples():
    rows = GRID.points() * 1e6
    yield "a.plu", plu([GRID.z * 1e6], 1.0, 2.0)
    yield "a.plu", plu([GRID.z * 1e6] * 2, 1.0, 2.0)
    for header in ("", "20\n", "# Lateral units: um\n# Value units: um\n", "x [µm]|y [µm]|z [µm]\n", "Title\nX|Y|Z\n"):
        for delimiter, mark in ((" ", "."), (",", "."), (";", ","), ("\t", ",")):
            body = "".join("|".join(f"{x:.2f}" for x in row) + "\n" for row in rows)
            yield "a.xyz", (header + body.replace(".", mark)).replace("|", delimiter).encode()
    yield "a.xyz", "".join(f"{x:.1f} {z:.3f}\n" for x, _, z in rows[:5]).encode()
    yield "a.sdf", iso.sdf_bytes(GRID)
    yield "a.x3p", x3p(GRID)
    yield "a.x3p", x3p(GRID, 0.1)


def mutated(data, chance):
    data = bytearray(data)
    for _ in range(chance.choice([1, 1, 2, 3, 8])):
        at, span = chance.randrange(len(data) + 1), chance.choice([1, 1, 2, 4, 16, 1000])
        word = chance.choice([chance.choice(WORDS), chance.randbytes(min(span, 4)), b"", data[at : at + span] * 2])
        if chance.random() < 0.5:
            at -= at % 4
            data[at : at + len(word)] = word
        else:
            data[at : at + span * (chance.random() < 0.5)] = word
    return bytes(data)


def repacked(data, chance):
    """Damage inside the container, without the checksum that would give it away."""
    result = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(result, "w") as new:
        for name in old.namelist():
            if "md5" not in name:
                new.writestr(name, mutated(old.read(name), chance) if name == "main.xml" else old.read(name))
    return result.getvalue()


def main(seconds, seed=0):
    warnings.simplefilter("error")
    chance, seeds, kinds, runs, read, end = random.Random(seed), list(samples()), set(), 0, 0, time.time() + seconds
    while time.time() < end:
        name, data = chance.choice(chance.choice([seeds, seeds[:2]]))
        data = (repacked if name == "a.x3p" and chance.random() < 0.7 else mutated)(data, chance)
        text._LONG_TABLE, runs = chance.choice([100, 300_000]), runs + 1  # so that short files take the fast way too
        unit = parse_unit("µm") if name == "a.xyz" and chance.random() < 0.9 else None
        try:
            surface = parse_surface(data, name, SurfaceOptions(unit, layer=chance.choice([None, None, 1, 2])))
            assert len(surface.points()) and np.isfinite(surface.points()).all()
            read += 1
            assert surface.height_map().dx > 0
        except InputError:
            pass
        except Exception as error:
            place = traceback.extract_tb(error.__traceback__)[-1]
            if (kind := (type(error), place.filename, place.lineno)) not in kinds:
                kinds.add(kind)
                print(name, repr(data[:400]), traceback.format_exc(limit=-3), sep="\n")
    print(f"{runs} files, {read} read, {len(kinds)} kinds of crash")
    return bool(kinds)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
