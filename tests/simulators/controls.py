"""Stand-ins for the controls: each reads our files by its manual's rules, and says what it adds to a command, in mm.

They share no code with the product's own readers.
"""

import io
import json
import re

import numpy as np
from simulators.machine import NAMES, Machine


def linuxcnc(files, axis, positions, way=1):
    rows = np.loadtxt(io.BytesIO(files[f"{axis.lower()}.comp"]), comments=None)
    return np.interp(positions, rows[:, 0], rows[:, 1 if way > 0 else 2])


def _siemens_table(text, variable, index, points):
    key = {
        name: float(re.search(re.escape(f"${variable}_{name}[{index}]=") + "(.*)", text)[1])
        for name in ("MIN", "MAX", "STEP")
    }
    values = [float(value) for value in re.findall(rf"\${variable}\[{points}\]=(.*)", text)]
    assert abs(key["MIN"] + (len(values) - 1) * key["STEP"] - key["MAX"]) < 1e-9
    return key["MIN"] + key["STEP"] * np.arange(len(values)), values


def sinumerik(files, axis, positions, way=1):
    """A positive value drives the axis towards negative."""
    return -np.interp(
        positions, *_siemens_table(files["AX_EEC.INI"].decode(), "AA_ENC_COMP", f"0,{axis}1", rf"0,\d+,{axis}1")
    )


def sinumerik_cross(files, points):
    text, added = files["NC_CEC.INI"].decode(), np.zeros(points.shape)
    for index, source, target in re.findall(r"INPUT_AXIS\[(\d)\]=\((\w)1\)\n.*OUTPUT_AXIS\[\d\]=\((\w)1\)", text):
        table = _siemens_table(text, "AN_CEC", index, rf"{index},\d+")
        added[:, "XYZ".index(target)] -= np.interp(points[:, "XYZ".index(source)], *table)
    return added


class Sinumerik:
    """The control's memory. A file sets the variables that it names, and all others keep their values."""

    def __init__(self, *texts, axes=("X1", "Y1", "Z1"), encoder=0):
        self.memory, self.axes, self.encoder = {}, axes, encoder
        for text in texts:
            self.load(text)

    def load(self, text):
        for line in text.splitlines():
            name, _, value = line.split(";")[0].split("'")[0].replace(" ", "").partition("=")
            if "$" in name:
                self.memory[name[name.index("$") + 1 :]] = value.strip("()")
        return self

    def _table(self, variable, index, point, positions):
        first, last, step = (float(self.memory.get(f"{variable}_{key}[{index}]", 0)) for key in ("MIN", "MAX", "STEP"))
        if not step:
            return 0
        count = round((last - first) / step) + 1
        values = [float(self.memory[f"{variable}[{point.format(n)}]"].replace("EX", "e")) for n in range(count)]
        return np.interp(positions, first + step * np.arange(count), values)

    def taken_out(self, points, way=1):
        """The error that all tables together take out at each row of x, y, z."""
        total = np.zeros(points.shape)
        for i, axis in enumerate(self.axes):
            total[:, i] += self._table(
                "AA_ENC_COMP", f"{self.encoder},{axis}", f"{self.encoder},{{}},{axis}", points[:, i]
            )
        for t in range(62):
            source, target = (self.memory.get(f"AN_CEC_{end}_AXIS[{t}]") for end in ("INPUT", "OUTPUT"))
            if {source, target} <= set(self.axes) and int(self.memory.get(f"AN_CEC_DIRECTION[{t}]", 0)) in (0, way):
                total[:, self.axes.index(target)] += self._table(
                    "AN_CEC", t, f"{t},{{}}", points[:, self.axes.index(source)]
                )
        return total


def twincat(files, axis, positions, way=1):
    text = files[f"leadscrew_{axis.lower()}.lis"].decode()
    at, errors = (
        [int(x) / 1e4 for x in re.findall(rf"ssfk\.table\[\d+\]\.{key} +(\S+)", text)]
        for key in ("setpoint", "pos" if way > 0 else "neg")
    )
    assert int(re.search(r"kw_nr_max +(\d+)", text)[1]) == len(at)
    return -np.interp(positions, at, errors)


def fanuc(files, axis, positions, way=1, unit=1e-3, home=0.0):
    """From the parameters and the values alone: point n covers (n − r − 1)·I to (n − r)·I."""
    block = files["pitch.txt"].decode().split(f"AXIS {axis}\n")[1].split("AXIS")[0]
    r, first, last, times, interval = (float(re.search(rf"{n} = (\S+)", block)[1]) for n in range(3620, 3625))
    rows = np.array(re.findall(r"(?m)^ +(\d+) +\S+ +\S+ +(-?\d+)$", block), dtype=int)
    assert list(rows[:, 0]) == list(range(int(first), int(last) + 1))
    total = np.r_[0, np.cumsum(rows[:, 1])] - rows[rows[:, 0] <= r, 1].sum()
    return np.interp(positions, home + (np.r_[first - 1, rows[:, 0]] - r) * interval, total * times * unit)


def _machine(columns, chain):
    return Machine({name: columns[name] for name in NAMES}, chain, tuple(columns[axis] for axis in "XYZ"))


def twincat_model(files):
    columns = {}
    for block in re.sub("//.*\n", "", files["volumetric.csv"].decode()).split("#\n"):
        header, *rows = map(str.split, block.splitlines())
        columns |= dict(zip(header, np.array(rows, dtype=float).T, strict=True))
    columns |= {f"E{name}": columns[name][0] for name in ("C0Y", "B0Z", "A0Z")}
    return _machine(columns, re.search(r"chain +(\w+)", files["volumetric.lis"].decode())[1])


def json_model(files):
    content = json.loads(files["errors.json"])
    columns = dict(content["squareness"])
    for axis, table in content["axes"].items():
        columns |= {axis if name == "position" else name: np.array(values) for name, values in table.items()}
    return _machine(columns, content["chain"])
