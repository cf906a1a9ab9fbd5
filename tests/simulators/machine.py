"""A machine made of exact homogeneous transforms, which shares no code with the product's first-order model."""

import json
from dataclasses import dataclass, field, replace

import made_up
import numpy as np
from scipy.spatial.transform import Rotation

ARCSECOND = np.pi / 648_000
NAMES = [f"E{direction}{axis}" for axis in "XYZ" for direction in "XYZABC"] + ["EC0Y", "EB0Z", "EA0Z"]
NODES = np.arange(0, 551, 50.0)
# Plane, carriage position across it, and stylus offset, in mm.
SIX = {
    "xy-low": ("xy", 0, (0, 0, -80)),
    "xy-high": ("xy", 500, (0, 0, -80)),
    "xz-front": ("xz", 100, (0, 150, 0)),
    "xz-back": ("xz", 400, (0, -150, 0)),
    "yz-left": ("yz", 100, (150, 0, 0)),
    "yz-right": ("yz", 400, (-150, 0, 0)),
}
HEAD = """
[laboratory]
name = "Test Laboratory"
email = "lab@lab.example"
city = "Exampleton"
country = "DE"
[[signatories]]
name = "Head of Laboratory"
[certificate]
id = "T-1"
started = 2026-03-02
finished = 2026-03-03
issued = 2026-03-04
location = "customer"
[customer]
name = "Test Works"
city = "Exampleton"
country = "DE"
[item]
name = "Machine"
manufacturer = "Test Instruments"
serial = "1"
[conditions]
temperature = { min = "19 °C", max = "21 °C" }
[[standards]]
name = "Standard"
certificate_id = "S-1"
"""


def stated_unit(name):
    """From mm and rad to µm and arcseconds."""
    return 1 / ARCSECOND if name[1] in "ABC" else 1e3


@dataclass(frozen=True)
class Machine:
    """Millimetres and radians."""

    errors: dict
    chain: str = "XYZ"
    nodes: tuple = (NODES, NODES, NODES)

    @classmethod
    def random(cls, rng, chain="XYZ", nodes=(NODES, NODES, NODES), size=1.0, zero=()):
        errors = {}
        for name in NAMES:
            x = nodes["XYZ".index(name[-1])]
            s = (x - x[0]) / np.ptp(x)
            wave = rng.normal() * s + sum(
                rng.normal() * np.sin(k * np.pi * s + rng.uniform(0, 7)) / k for k in (1, 2, 3)
            )
            if name[1] in "XYZ" and name[1] != name[2]:
                wave = wave - np.polyval(np.polyfit(x, wave, 1), x)
            value = 2 * rng.normal() if "0" in name else wave - wave[0]
            errors[name] = value * size / stated_unit(name) * (name not in zero)
        return cls(errors, chain, nodes)

    def tip(self, carriage, stylus=(0, 0, 0), strain=0.0):
        """Where the tip really is: the product of one 4 × 4 transform for each axis."""
        e = self.errors
        ways = {"X": (1, 0, 0), "Y": (-e["EC0Y"], 1, 0), "Z": (e["EB0Z"], -e["EA0Z"], 1)}
        total = np.tile(np.eye(4), (len(carriage), 1, 1))
        for axis in self.chain:
            r, nodes = carriage[:, "XYZ".index(axis)], self.nodes["XYZ".index(axis)]
            six = np.column_stack([np.interp(r, nodes, e[f"E{d}{axis}"]) for d in "XYZABC"])
            link = np.tile(np.eye(4), (len(r), 1, 1))
            link[:, :3, :3] = Rotation.from_rotvec(six[:, 3:]).as_matrix()
            link[:, :3, 3] = np.outer(r * (1 + strain), ways[axis] / np.linalg.norm(ways[axis])) + six[:, :3]
            total = total @ link
        return (total @ np.append(stylus, 1.0))[:, :3]

    def display(self, points, stylus, strain=0.0):
        """What the machine shows when its tip is at these points."""
        carriage = points - stylus
        for _ in range(3):
            carriage = carriage + points - self.tip(carriage, stylus, strain)
        return carriage + stylus


def rim(width=550, height=550, pitch=50):
    u, v = (grid.ravel() for grid in np.meshgrid(np.arange(0, width + 1, pitch), np.arange(0, height + 1, pitch)))
    return np.column_stack([u, v])[(u % width == 0) | (v % height == 0)].astype(float)


@dataclass
class Calibration:
    """A hole-plate measurement. With `honest`, plate and temperature are as far off as the job says they may be."""

    machine: Machine
    rng: np.random.Generator
    setups: dict = field(default_factory=lambda: dict(SIX))
    holes: np.ndarray = field(default_factory=rim)
    runs: int = 2
    noise: float = 0.2e-3
    warmth: float = 0.15
    honest: bool = False
    misalignment: float = 5e-5
    backlash: float = 0.0
    points: int = 0

    def __post_init__(self):
        rng, off = self.rng, float(self.honest)
        self.stated = np.round(self.holes + rng.normal(0, 0.004, self.holes.shape), 5)
        true = self.stated + off * rng.normal(0, 0.34e-3 / np.sqrt(2), self.holes.shape)
        strain = (11e-6 + off * rng.uniform(-1e-6, 1e-6)) * (self.warmth + off * rng.normal(0, 0.04))
        self.rows = []
        for name, (plane, across, stylus, *shift) in self.setups.items():
            u, v = ("xyz".index(letter) for letter in plane)
            corner = np.array([nodes[0] for nodes in self.machine.nodes]) + (shift[0] if shift else 0)
            corner[3 - u - v] = across
            flat = np.eye(3)[[u, v]] @ Rotation.from_rotvec(rng.normal(0, self.misalignment, 3)).as_matrix()
            angles = np.arange(max(self.points, 1)) * 2 * np.pi / max(self.points, 1) + 0.3
            wall = 10.0 * bool(self.points) * np.column_stack([np.cos(angles), np.sin(angles)])
            centres = self.machine.display(true @ flat + corner + stylus, np.array(stylus), strain)
            shown = (centres[:, None] + wall @ flat).reshape(-1, 3)
            for run in range(self.runs):
                slack = (-1) ** run * self.backlash / 2 * (true[:, :1] > 200).repeat(len(wall), axis=0) * flat[0]
                read = np.round(shown + slack + rng.normal(0, self.noise, shown.shape), 5)
                self.rows += [
                    [name, run + 1, "+-"[run % 2], i // len(wall) + 1, *p] for i, p in enumerate(read.tolist())
                ]

    def keys(self):
        nodes = {axis: {"at": [f"{x} mm" for x in own]} for axis, own in zip("xyz", self.machine.nodes, strict=True)}
        return {
            "readings": "readings.csv",
            "coverage": {"probability": 0.95},
            "nodes": nodes,
            "temperature": {"value": f"{20 + self.warmth} °C", "U": "0.08 K", "k": 2},
            "plate": {"holes": "plate.csv", "uncertainty": {"U": "0.68 µm", "k": 2}, "expansion": "0 /K"},
            "machine": {
                "chain": self.machine.chain,
                "resolution": "0.01 µm",
                "expansion": {"value": "11e-6 /K", "half_width": "1e-6 /K"},
            },
            "setups": {name: {"stylus": [f"{x} mm" for x in setup[2]]} for name, setup in self.setups.items()},
        }

    def write(self, folder, **changes):
        """The job's path. A change to a table is merged into it."""
        folder.mkdir(parents=True, exist_ok=True)
        write_csv(folder / "readings.csv", "setup,run,direction,hole,x [mm],y [mm],z [mm]", self.rows)
        write_csv(folder / "plate.csv", "hole,u [mm],v [mm]", [[i + 1, *p] for i, p in enumerate(self.stated.tolist())])
        keys = self.keys()
        for key, change in changes.items():
            merged = keys[key] | change if key in ("plate", "machine", "setups") else change
            keys[key] = {k: v for k, v in merged.items() if v is not None} if isinstance(merged, dict) else merged
        return write_job(folder, {"procedure": "hole-plate"} | keys)


def write_csv(path, header, rows):
    path.write_text("\n".join([header, *(",".join(map(str, row)) for row in rows)]) + "\n", encoding="utf-8")


def toml(value):
    if isinstance(value, dict):
        return "{ " + ", ".join(f'"{key}" = {toml(each)}' for key, each in value.items()) + " }"
    return f"[{', '.join(map(toml, value))}]" if isinstance(value, list) else json.dumps(value, ensure_ascii=False)


def write_job(folder, *measurements, head=HEAD):
    entries = ["[[measurements]]\n" + "".join(f"{k} = {toml(v)}\n" for k, v in keys.items()) for keys in measurements]
    (folder / "job.toml").write_text(head + "".join(entries), encoding="utf-8")
    return folder / "job.toml"


def with_errors(machine, **errors):
    return replace(machine, errors=machine.errors | errors)


def laser_keys(folder, targets, up, down, name="runs.csv", **keys):
    """An `axis` measurement whose mean deviations, in µm, are exactly `up` and `down`, each with s = √0.025 µm."""
    # Each target has the scatter in an order of its own, or the runs would seem to drift as a whole.
    orders = np.random.default_rng(0).permuted(np.tile([-0.2, 0.1, 0.2, -0.1], (2, len(targets), 1)), axis=2)
    scatter = np.insert(orders, 2, 0, axis=2)
    rows = [
        [run + 1, way, target, round(mean + scatter[side, place, run], 6)]
        for run in range(5)
        for side, (way, means) in enumerate((("+", up), ("-", down)))
        for place, (target, mean) in enumerate(zip(targets, means, strict=True))
    ]
    folder.mkdir(parents=True, exist_ok=True)
    write_csv(folder / name, "run,direction,target [mm],deviation [µm]", rows)
    return {"procedure": "axis", "readings": name, "budget": [{"name": "Laser", "u": "0.05 µm"}]} | keys


def plate_certificate(centres, expanded):
    """Another laboratory's certificate of a plate, with U (k = 2) for each coordinate. Both are holes × 2, in mm."""

    def numbers(column):
        return " ".join(f"{x:.6f}" for x in column)

    columns = [
        made_up.quantity(name, made_up.listed(numbers(centres[:, i]), r"\milli\metre", numbers(expanded[:, i])))
        for i, name in enumerate("uv")
    ]
    return made_up.certificate(made_up.table("Holes", *columns)).decode()
