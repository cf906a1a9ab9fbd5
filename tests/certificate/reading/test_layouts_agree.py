"""One set of results in many layouts: every use gives the numbers that were written, or refuses.

Expected values are computed from the made-up results themselves, without the reader.
DCC_LAYOUTS sets how many layouts are tried.
"""

import os
import random
from contextlib import contextmanager

import layouts
import numpy as np
import pytest
from pytest import approx
from support import drafted

import dcc
from dcc.units.quantities import quantity

SEEDS = range(int(os.environ.get("DCC_LAYOUTS", "80")))
PLAIN = layouts.Layout("en", True, ("reference", "index", "indication", "error"), "error", "lists", False, False)


class Case:
    def __init__(self, seed):
        rng = random.Random(seed)
        self.results, self.layout = layouts.results(rng), layouts.layout(rng)
        self.xml, self.plain = (layouts.written(self.results, each, rng) for each in (self.layout, PLAIN))
        self.unit, self.step = self.results.unit, layouts.STEPS[self.results.unit]
        index = self.results.index
        value = rng.choice(self.results.values)
        self.where = (
            {index: f"{value} Hz" if index == "frequency" else value} if index in ("frequency", "channel") else {}
        )
        # The second point, which up and down is the mean of two rows, with their spread.
        rows = self.results.at(value) if self.where else self.results.rows
        rows = [row for row in rows if row["nominal"] == sorted({row["nominal"] for row in rows})[1]]
        errors = [float(row["error"]) for row in rows]
        self.reading, self.error = np.mean([float(row["indication"]) for row in rows]), np.mean(errors)
        self.u = np.hypot(max(float(row["U"]) for row in rows) / 2, np.ptp(errors) / np.sqrt(12))

    @contextmanager
    def or_refused(self):
        """A refusal must say how to settle it, and only a layout that is not plain may get one."""
        try:
            yield
        except dcc.InputError as error:
            if self.layout.is_plain:
                raise
            assert error.faults[0].hint


@pytest.mark.parametrize("seed", SEEDS)
def test_every_use_agrees_with_what_was_written(seed, tmp_path):
    case = Case(seed)
    check_correct(case)
    check_compare(case)
    check_policy(case)
    check_link(case, tmp_path)


def check_correct(case):
    reading = quantity(case.reading, case.unit)
    if case.where:
        with pytest.raises(dcc.InputError, match=r"--where|--error"):
            dcc.correct(case.xml, reading)
    with case.or_refused():
        result = dcc.correct(case.xml, reading, where=case.where)
        assert (result.corrections.magnitude, result.standard.magnitude) == approx((-case.error, case.u), rel=1e-6)


def check_compare(case):
    with case.or_refused():
        for pair in ((case.plain, case.xml), (case.xml, case.plain)):
            result = dcc.compare(*pair)
            assert [row.en for row in result.differences] == approx([0] * len(result.differences), abs=1e-6)
            assert all(row.first_expanded == approx(row.second_expanded) for row in result.differences)
            is_complete = len(result.differences) == len(case.results.rows)
            assert is_complete or (not case.layout.is_plain and result.notes)


def check_policy(case):
    def is_met(key, limit):
        return dcc.validate(case.xml, policy={"results": [{key: f"{limit:f} {case.step}"}]}).valid

    for key, column in (("max_error", "error"), ("max_uncertainty", "U")):
        largest = float(max(abs(row[column]) for row in case.results.rows))
        assert not is_met(key, 0.98 * largest)
        assert is_met(key, 1.02 * largest) or not case.layout.is_plain


def check_link(case, folder):
    where = ", ".join(f'{name} = "{value}"' for name, value in case.where.items())
    keys = f'certificate = "s.xml", quantity = "basic_measurementError", at = "{case.reading:.10f} {case.unit}"'
    job = f'procedure = "model"\ninputs.x = {{ {keys}, where = {{ {where} }} }}\n'
    job += f'outputs.e = {{ equation = "x", unit = "{case.step}" }}\ncoverage = {{ k = 2 }}'
    with case.or_refused():
        found = drafted(folder, job, {"s.xml": case.xml})[0].find("model_e")
        # A certificate rounds U to two digits, and the value to match.
        assert found.standard.m_as(case.step) == approx(case.u, rel=0.1)
        assert found.magnitudes(case.step, difference=True) == approx(case.error, abs=0.1 * case.u)
