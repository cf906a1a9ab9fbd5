"""What makes the command start sooner changes no byte of a certificate, and drops no check."""

import os
import re
import subprocess
import sys

import pytest
import xmlschema
from support import ROOT

import dcc
from dcc.certificate.schemas.store import VERSIONS, built_in

JOB = ROOT / "examples/comparison/job.toml"


def test_the_command_gives_the_same_bytes_with_a_new_a_kept_a_damaged_and_no_cache(tmp_path):
    cache, expected = tmp_path / "cache", dcc.issue(JOB).pdf  # which holds the XML

    def issued(cache):
        command = [sys.executable, "-m", "dcc", "issue", JOB, "-o", tmp_path, "--force"]
        ended = subprocess.run(command, env=os.environ | {"XDG_CACHE_HOME": str(cache)}, capture_output=True)
        assert (ended.returncode, ended.stderr) == (0, b"")
        return (tmp_path / "EX-COMPARISON-1.pdf").read_bytes()

    assert [issued(cache), issued(cache)] == [expected] * 2
    kept = list(cache.glob("dcc/pint-*/*.pickle"))
    assert kept or sys.platform != "linux"
    for file in kept:
        file.write_bytes(file.read_bytes()[:20])
    assert issued(cache) == expected
    assert all(file.stat().st_size > 20 for file in kept)
    assert issued(tmp_path / "EX-COMPARISON-1.xml") == expected  # no folder can be made there


@pytest.mark.parametrize("version", VERSIONS)
def test_our_own_xsd_is_valid_so_that_no_run_needs_to_check_it(version):
    files = built_in(version).files
    sources = [re.sub(rb'schemaLocation="[^"]*"', b"", content) for content in files.values()]
    assert xmlschema.XMLSchema10(sources, validation="strict", allow="none", use_fallback=False).validity == "valid"
