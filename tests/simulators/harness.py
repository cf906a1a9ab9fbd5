"""Does U cover the truth? Whole jobs are drawn from seeds, issued, and read back from their certificates.

Each file of tests/scenarios has a list `SCENARIOS`. A scenario writes a job and returns its true values, and uses no
code of dcc for either. tests/procedures/test_coverage.py runs a few jobs of each, and benchmarks/coverage.py many.
"""

import re
import tempfile
import zlib
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from importlib import import_module
from pathlib import Path

import numpy as np

import dcc
from dcc.errors import DccError
from dcc.job.running import run

FAR = 3  # in units of U: no result may be further from the truth


@dataclass(frozen=True)
class Truth:
    """The true value of one result, or of a column of results."""

    key: str  # a refType or name, as `Certificate.find` takes it; with `read`, only a label
    value: object  # a number, or an array with one for each row
    unit: str  # as pint spells it
    optional: bool = False  # the certificate may leave this result out
    # For what `find` cannot reach, such as corrected readings: from the certificate to (values, U), both in `unit`.
    read: Callable | None = None


@dataclass(frozen=True)
class DrawnJob:
    path: Path
    truths: Sequence[Truth]
    about: str = ""  # what was drawn, for whoever looks into a miss


@dataclass(frozen=True)
class Scenario:
    procedure: str
    name: str  # what it varies, for the table of the manual
    draw: Callable[[np.random.Generator, Path], DrawnJob]  # writes the job into an empty folder
    quick: int  # jobs in the test
    full: int  # jobs in the benchmark
    # Warnings that cast no doubt on a number, as a regular expression. Jobs that have only these still count.
    routine: str | None = None
    least_counted: float = 0.75  # the share of jobs that must be issued without a doubt: refusing all would pass

    def job(self, seed, folder):
        """The job of this seed. It does not depend on how many others are drawn."""
        return self.draw(np.random.default_rng([zlib.crc32(self.procedure.encode()), seed]), folder)


def scenarios():
    files = sorted((Path(__file__).parent.parent / "scenarios").glob("[!_]*.py"))
    return [scenario for file in files for scenario in import_module(f"scenarios.{file.stem}").SCENARIOS]


def _stated(certificate, truth):
    """The values, and how far their coverage interval reaches below and above them."""
    if truth.read:
        values, expanded = truth.read(certificate)
        return values, expanded, expanded
    found = certificate.find(truth.key)
    assert found.interval is not None, f"{truth.key} is stated without an uncertainty"
    values, low, high = (each.m_as(truth.unit) for each in (found.values, *found.interval))
    return values, values - low, high - values


def misses(certificate, truth):
    """How far each value is from the truth, in units of U. Of an interval, the side towards the truth counts."""
    if truth.optional and not truth.read and not certificate.find_all(truth.key):
        return np.zeros(0)
    values, below, above = map(np.atleast_1d, _stated(certificate, truth))
    true = np.atleast_1d(truth.value)
    assert true.shape == values.shape, f"{truth.key} has {values.size} values, and the truth {true.size}"
    distance, reach = np.abs(true - values), np.where(true < values, below, above)
    is_datum = (reach == 0) & (distance <= 1e-9 * np.abs(true).max())  # exact by definition, so no result
    with np.errstate(divide="ignore", invalid="ignore"):
        ratios = np.where(reach > 0, distance / reach, np.inf)
    return np.nan_to_num(ratios, nan=np.inf, posinf=np.inf)[~is_datum]


@dataclass
class Tally:
    scenario: Scenario
    jobs: int = 0
    # For each job without a doubt, by its seed: the misses of each result.
    counted: dict = field(default_factory=dict)
    about: dict = field(default_factory=dict)
    warned: dict = field(default_factory=dict)  # the first doubt, by seed
    refused: dict = field(default_factory=dict)  # the reason, by seed

    def add(self, seed, folder):
        drawn, routine = self.scenario.job(seed, folder), self.scenario.routine
        self.jobs += 1
        self.about[seed] = drawn.about
        try:
            draft = run(drawn.path)
        except DccError as error:
            self.refused[seed] = error.faults[0].message
            return
        if doubts := [text for text in draft.warnings if not (routine and re.search(routine, text))]:
            self.warned[seed] = doubts[0]
            return
        certificate, found = dcc.read(draft.xml), defaultdict(list)
        for truth in drawn.truths:
            found[truth.key].extend(misses(certificate, truth))
        self.counted[seed] = {key: np.array(ratios) for key, ratios in found.items() if ratios}

    def by_job(self, key=None):
        """The misses of each counted job: of one result, or of all."""
        return {
            seed: np.concatenate([np.zeros(0), *(ratios for name, ratios in job.items() if key in (None, name))])
            for seed, job in self.counted.items()
        }

    def ratios(self, key=None):
        return np.concatenate([np.zeros(0), *self.by_job(key).values()])

    @property
    def within(self):
        return float(np.mean(self.ratios() <= 1))

    @property
    def sampling_error(self):
        """The standard error of `within`. One job's results share their inputs, so the jobs are the sample."""
        total = self.ratios().size
        surplus = [np.sum(ratios <= 1) - self.within * ratios.size for ratios in self.by_job().values()]
        between_jobs = np.linalg.norm(surplus) / total
        if_independent, if_alike = np.sqrt(0.95 * 0.05 / np.array([total, len(self.counted)]))
        return float(np.clip(between_jobs, if_independent, max(if_independent, if_alike)))

    def faults(self):
        """What keeps this scenario from passing."""
        if not self.ratios().size or len(self.counted) < self.scenario.least_counted * self.jobs:
            return [f"only {len(self.counted)} of {self.jobs} jobs were issued without a doubt"]
        found = []
        if self.within < 0.95 - 3 * self.sampling_error:
            found.append(f"only {self.within:.1%} of the results are within U")
        if (worst := self.ratios().max()) > FAR:
            found.append(f"a result is {worst:.1f} U from the truth")
        return found

    def details(self):
        """Each result by itself, since a good total can hide a bad one; and why jobs were warned or refused."""
        lines = []
        for key in dict.fromkeys(key for job in self.counted.values() for key in job):
            ratios, jobs = self.ratios(key), self.by_job(key)
            seed = max(jobs, key=lambda seed: jobs[seed].max(initial=-1))
            lines.append(
                f"{key}: {np.mean(ratios <= 1):.1%} of {ratios.size} within U; "
                f"worst {ratios.max():.2f} U, seed {seed} {self.about[seed]}"
            )
        for verb, messages in (("warned", self.warned), ("refused", self.refused)):
            kinds = {seed: re.sub(r"[-+]?\d[\d.]*", "#", text)[:60] for seed, text in messages.items()}
            for kind, count in Counter(kinds.values()).most_common(8):
                seed = next(seed for seed in kinds if kinds[seed] == kind)
                lines.append(f"{verb} {count} times, as with seed {seed} {self.about[seed]}: {messages[seed]}")
        return "\n".join(lines)


def tally(scenario, seeds):
    found = Tally(scenario)
    for seed in seeds:
        with tempfile.TemporaryDirectory() as folder:
            try:
                found.add(seed, Path(folder))
            except Exception as error:
                error.add_note(f"with seed {seed} of {scenario.procedure}: {scenario.name}")
                raise
    return found
