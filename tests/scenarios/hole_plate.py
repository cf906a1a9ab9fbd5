"""Machines of exact transforms, measured with a plate that is as far off as its job says it may be."""

from simulators.harness import DrawnJob, Scenario, Truth
from simulators.machine import NAMES, Calibration, Machine, stated_unit


def six_setups(rng, folder):
    machine = Machine.random(rng, str(rng.choice(["XYZ", "YXZ"])))
    measured = Calibration(machine, rng, honest=True, runs=int(rng.integers(1, 4)), warmth=rng.uniform(-1, 1))
    truths = [
        Truth(f"cmm_{name}", machine.errors[name] * stated_unit(name), "arcsecond" if name[1] in "ABC" else "µm")
        for name in NAMES
    ]
    return DrawnJob(measured.write(folder), truths, f"({machine.chain}, {measured.runs} runs)")


SCENARIOS = [Scenario("hole-plate", "six setups", six_setups, quick=6, full=100)]
