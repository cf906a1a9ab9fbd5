import json
import tomllib

import jsonschema
from support import ROOT

from dcc.job.schema import job_schema

SCHEMA = json.loads((ROOT / "schemas/job.schema.json").read_text(encoding="utf-8"))


def faults(text):
    as_json = json.loads(json.dumps(tomllib.loads(text), default=str))
    return [error.message for error in jsonschema.Draft202012Validator(SCHEMA).iter_errors(as_json)]


def test_the_file_is_current():
    assert job_schema() == SCHEMA, "run: python -m dcc.job.schema > schemas/job.schema.json"


def test_it_accepts_the_starters_and_the_shared_cases(shared):
    jobs = [
        *(ROOT / "examples").glob("*/job.toml"),
        *shared.glob("cases/*/job.toml"),
        shared / "cases/lab.toml",
    ]
    assert len(jobs) >= 20
    assert {job: found for job in jobs if (found := faults(job.read_text(encoding="utf-8")))} == {}


def test_it_knows_the_keys_of_each_procedure():
    assert "'reading' was unexpected" in str(faults('[[measurements]]\nprocedure = "comparison"\nreading = "a"'))
